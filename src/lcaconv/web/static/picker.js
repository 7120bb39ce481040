// A place to drop or choose files, which says what it recognised in them.

import { run, upload } from "./requests.js";
import { note } from "./results.js";

export const named = (files) => Array.from(files, (file) => [file.webkitRelativePath || file.name, file]);

async function walk(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))]];
  const reader = entry.createReader();
  const found = [];
  // Each call gives only the next hundred or so.
  for (let batch; (batch = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
    found.push(await Promise.all(batch.map(walk)));
  }
  return found.flat(2);
}

async function dropped(transfer) {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter(Boolean);
  if (!entries.some((entry) => entry.isDirectory)) return named(transfer.files);
  return (await Promise.all(entries.map(walk))).flat();
}

function describe(files) {
  const tops = [...new Set(files.map(([name]) => name.split("/")[0]))];
  return tops.length > 2 ? `${tops[0]} and ${(tops.length - 1).toLocaleString("en")} more` : tops.join(", ");
}

export class Picker {
  // A promise of the upload's id, or null while there is nothing to work on.
  uploaded = null;
  #controller = new AbortController();

  constructor(fieldset, onChange) {
    fieldset.append(document.getElementById("picker").content.cloneNode(true));
    this.found = fieldset.querySelector(".found");
    this.buttons = fieldset.querySelectorAll("button");
    this.onChange = onChange;
    fieldset.querySelectorAll("input").forEach((input, i) => {
      this.buttons[i].addEventListener("click", () => input.click());
      input.addEventListener("change", () => {
        this.#take(named(input.files));
        // Choosing the same file again, once it is repaired, must count as a change.
        input.value = "";
      });
    });
    fieldset.addEventListener("dragover", () => fieldset.classList.add("over"));
    fieldset.addEventListener("dragleave", () => fieldset.classList.remove("over"));
    fieldset.addEventListener("drop", (event) => {
      fieldset.classList.remove("over");
      this.#take(dropped(event.dataTransfer));
    });
  }

  clear() {
    this.#controller.abort();
    this.uploaded = null;
    this.found.replaceChildren();
    this.onChange();
  }

  async #take(chosen) {
    this.clear();
    const { signal } = (this.#controller = new AbortController());
    let name = "";
    const show = (tone, ...rest) => signal.aborted || this.found.replaceChildren(note(tone, name, ...rest));
    const busy = (verb) => (share) => show("", `${verb} ${Math.floor(100 * share)}%`);
    try {
      // The order in which the command line reads a folder.
      const files = (await chosen).sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
      if (!files.length) throw new Error("There are no files in what you chose.");
      name = `${describe(files)}:`;
      busy("copying,")(0);
      this.uploaded = upload(files, signal, busy("copying,"));
      const { result } = await run({ action: "inspect", input: await this.uploaded }, signal, busy("reading,"));
      show(result.tone, `${result.lead} ${result.text}`, result.problems);
    } catch (error) {
      if (error.message.includes(name)) name = "";
      show("bad", error.message);
    }
  }
}
