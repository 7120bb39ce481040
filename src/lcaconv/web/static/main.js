// The form: what to do, with which files and options.

import { Picker, named } from "./picker.js";
import { run, settings, upload } from "./requests.js";
import { element, note, results } from "./results.js";

const PROGRAMS = [
  ["Brightway", "es2", "brightway"],
  ["openLCA", "jsonld", ""],
  ["SimaPro", "simapro", ""],
  ["ecoEditor", "es2", ""],
];
const WORDS = {
  convert: ["Convert", "Converting", "Nothing was converted."],
  validate: ["Validate", "Validating", "Nothing was validated."],
  diff: ["Compare", "Comparing", "Nothing was compared."],
};

const byId = (id) => document.getElementById(id);
const form = byId("form");
const formats = new Map(settings.formats.map(([name, title, oneFile]) => [name, { title, oneFile }]));
const pickers = ["first", "second"].map((id) => new Picker(byId(id), forget));
let running = null;

function say(text, tone = "") {
  Object.assign(byId("status"), { textContent: text, className: tone });
}

// A result must not stay beside files that it is not about.
function forget() {
  running?.abort();
  byId("result").replaceChildren();
  say("");
}

function addTarget(row, value, title, detail, to, profile) {
  const input = element("input", { type: "radio", name: "target", value });
  Object.assign(input.dataset, { to, profile });
  byId(row).append(element("label", {}, input, element("span", {}, title, element("small", {}, detail))));
}

const target = () => form.querySelector("[name=target]:checked")?.dataset;

function arrange() {
  const action = form.elements.action.value;
  for (const part of form.querySelectorAll("[data-for]")) part.hidden = part.dataset.for !== action;
  byId("go").textContent = WORDS[action][0];
  byId("one-file").disabled = Boolean(target()) && !formats.get(target().to).oneFile;
  byId("flows").disabled = byId("mapping").files.length > 0;
}

function missing(action) {
  const needed = pickers.slice(0, action === "diff" ? 2 : 1);
  const empty = needed.find((picker) => !picker.uploaded);
  if (empty) return [empty.buttons[0], `Choose ${empty === pickers[0] ? "your data" : "what to compare it with"} first.`];
  if (action === "convert" && !target()) return [form.elements.target[0], "Choose what to convert to."];
}

async function order(action, signal) {
  const extra = (id) => (byId(id).files.length ? upload(named(byId(id).files), signal) : null);
  const common = { action, input: await pickers[0].uploaded, lookup: await extra("lookup") };
  if (action === "diff") return { ...common, other: await pickers[1].uploaded };
  if (action === "validate") return common;
  const mapping = await extra("mapping");
  return {
    ...common,
    mapping,
    to: target().to,
    profile: target().profile || null,
    flows: (!mapping && byId("flows").value) || null,
    carry: byId("carry").checked,
    split: byId("split").checked,
    one_file: byId("one-file").checked && !byId("one-file").disabled,
  };
}

function setRunning(controller) {
  running = controller;
  byId("progress").hidden = byId("cancel").hidden = !controller;
  byId("go").ariaDisabled = Boolean(controller);
  byId("progress").removeAttribute("value");
}

async function submit() {
  const action = form.elements.action.value;
  const [where, lack] = missing(action) ?? [];
  if (lack) {
    say(lack, "bad");
    return where.focus();
  }
  forget();
  setRunning(new AbortController());
  const { signal } = running;
  const [, doing, undone] = WORDS[action];
  say(`${doing}…`);
  try {
    const job = await run(await order(action, signal), signal, (share) => {
      if (share) byId("progress").value = share;
    });
    byId("result").replaceChildren(...results(job));
  } catch (error) {
    if (!signal.aborted) byId("result").replaceChildren(note("bad", undone, error.message));
  }
  setRunning(null);
  say(signal.aborted ? `Cancelled. ${undone}` : "");
  byId(signal.aborted ? "go" : "result").focus();
}

for (const [name, { title }] of formats) addTarget("formats", name, title, "", name, "");
for (const [title, to, profile] of PROGRAMS) {
  addTarget("programs", title.toLowerCase(), title, formats.get(to).title, to, profile);
}
for (const [name, text] of Object.entries(settings.flow_lists)) {
  byId("flows").append(new Option(text.replace(/^the/, "The"), name));
}
byId("footer").textContent = `lcaconv ${settings.version}. Up to ${settings.limits.size} at a time. `
  + `The copies of your files are removed ${settings.limits.minutes} minutes after their last use, `
  + "or when lcaconv stops.";

form.addEventListener("change", ({ target: changed }) => {
  arrange();
  if (changed.name === "action") forget();
  else if (!running) say("");
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!running) submit();
});
form.addEventListener("reset", () => {
  for (const picker of pickers) picker.clear();
  // The fields are reset only after this event.
  setTimeout(arrange);
});
byId("cancel").addEventListener("click", () => running?.abort());
// A file that is dropped beside its place would replace the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
arrange();
