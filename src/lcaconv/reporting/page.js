"use strict";
// Users' text reaches the page through append() and textContent only, so it stays text.

const byId = (id) => document.getElementById(id);
const number = (value) => value.toLocaleString("en");
const has = (text, input) => text.toLowerCase().includes(input.value.trim().toLowerCase());

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}
const small = (text) => element("small", text);
const cell = (...children) => element("td", ...children);

async function unpack(script) {
  const text = atob(script.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).json();
}

// Shows a page of what select() returns, and again whenever a filter of the section changes.
function paged(section, size, select, cells) {
  const status = element("span");
  const buttons = [element("button", "Previous"), element("button", "Next")];
  let rows = [];
  let start = 0;
  let latest = 0;
  async function show() {
    const turn = ++latest;
    const shown = Array.from(rows.slice(start, start + size));
    const lines = await Promise.all(shown.map(async (row) => element("tr", ...(await cells(row)))));
    if (turn !== latest) return;
    section.querySelector("tbody").replaceChildren(...lines);
    status.textContent = rows.length
      ? `${number(start + 1)} to ${number(start + lines.length)} of ${number(rows.length)}`
      : "Nothing matches.";
    buttons[0].ariaDisabled = start === 0;
    buttons[1].ariaDisabled = start + size >= rows.length;
    for (const button of buttons) button.hidden = rows.length <= size;
  }
  function refresh() {
    rows = select();
    start = 0;
    show();
  }
  [-size, size].forEach((step, i) => buttons[i].addEventListener("click", () => {
    if (start + step >= 0 && start + step < rows.length) start += step;
    show();
  }));
  status.role = "status";
  section.querySelector("table").before(element("nav", status, ...buttons));
  section.addEventListener("input", refresh);
  section.hidden = false;
  refresh();
  return refresh;
}

function searchable(section, rows, cells) {
  const input = section.querySelector("input");
  if (rows.length) paged(section, 10, () => rows.filter((row) => has(row.join(" "), input)), cells);
}

// Its name, which opens to its compartment, unit and id.
function candidate(text) {
  const [, name, rest] = text.match(/^(.*) (\[.*\].*)$/s) ?? [];
  return name ? element("details", element("summary", name), small(rest)) : element("div", text);
}

function valuesOf(occurrences, values, lines) {
  const aligned = values.length === lines.length;
  const shown = values.map((value, i) => small(aligned ? `${value} (line ${lines[i]})` : value));
  if (!aligned && lines.length) shown.push(small(`line ${lines.join(", ")}`));
  const rest = occurrences - Math.max(values.length, lines.length, 1);
  if (rest) shown.push(small(`and ${number(rest)} more, which the JSON report lists`));
  return shown.length > 2 ? [element("details", element("summary", `${number(occurrences)} times`), ...shown)] : shown;
}

async function showEntries(index) {
  const keys = await Promise.all(Array.from(document.querySelectorAll("script.keys"), unpack));
  if (!keys.length) return;
  const blocks = document.querySelectorAll("script.details");
  const total = keys.reduce((sum, [datasets]) => sum + datasets.length, 0);
  const [datasetOf, topicOf] = [new Uint32Array(total), new Uint32Array(total)];
  keys.forEach(([datasets, topics], block) => {
    datasetOf.set(datasets, block * index.block);
    topicOf.set(topics, block * index.block);
  });
  keys.length = 0;

  // The most serious kind comes first.
  const rank = index.topics.map(([kind]) => index.kinds.indexOf(kind));
  const order = new Uint32Array(total);
  let filled = 0;
  index.kinds.forEach((kind, wanted) => {
    if (!rank.includes(wanted)) return;
    byId("kind").append(new Option(kind));
    for (let row = 0; row < total; row++) if (rank[topicOf[row]] === wanted) order[filled++] = row;
  });

  const unpacked = new Map();
  function details(block) {
    if (unpacked.size > 50) unpacked.clear();
    if (!unpacked.has(block)) unpacked.set(block, unpack(blocks[block]));
    return unpacked.get(block);
  }
  const names = index.datasets.map((dataset) => dataset.join("\n"));
  const [dataset, kind, field] = ["dataset", "kind", "field"].map(byId);
  const refresh = paged(byId("entries"), 20, () => {
    const wanted = dataset.value.trim().toLowerCase();
    const datasets = names.map((name) => name.toLowerCase().includes(wanted));
    const topics = index.topics.map((topic) => ["", topic[0], topic[2]].includes(kind.value) && has(topic[1], field));
    return order.filter((row) => datasets[datasetOf[row]] && topics[topicOf[row]]);
  }, async (row) => {
    const [name, file] = index.datasets[datasetOf[row]];
    const [what, where] = index.topics[topicOf[row]];
    const [message, ...values] = (await details(Math.floor(row / index.block)))[row % index.block];
    return [cell(name, small(file)), cell(what, small(where)), cell(message, ...valuesOf(...values))];
  });
  for (const link of document.querySelectorAll("[data-kind]")) {
    // A point to check is one more choice of kind, for the entries behind it.
    if (!index.kinds.includes(link.dataset.kind)) {
      kind.append(new Option(link.parentElement.querySelector("strong").textContent, link.dataset.kind));
    }
    link.addEventListener("click", () => {
      [dataset.value, kind.value, field.value] = ["", link.dataset.kind, ""];
      refresh();
    });
  }
}

async function start() {
  const index = await unpack(document.querySelector("script.index"));
  searchable(byId("unmapped"), index.unmapped, ([name, compartment, unit, reason, candidates]) => [
    cell(name, small([compartment, unit].filter(Boolean).join(", "))),
    cell(reason),
    cell(...(candidates.length ? candidates.map(candidate) : [small("no candidate")])),
  ]);
  searchable(byId("unlinked"), index.unlinked, ([name, reason, times, first]) => [
    cell(name),
    cell(reason),
    cell(first, small(times > 1 ? `${number(times)} times in all` : "")),
  ]);
  await showEntries(index);
  byId("loading").hidden = true;
}

// The page of `lcaconv serve` shows the report in a frame, which it cannot measure from outside.
if (parent !== window) {
  document.body.className = "framed";
  const tell = () => parent.postMessage({ height: document.documentElement.offsetHeight }, "*");
  new ResizeObserver(tell).observe(document.documentElement);
  tell();
  // A link to a fragment would scroll only the frame, which has nothing to scroll.
  addEventListener("click", ({ target }) => target.hash && byId(target.hash.slice(1)).scrollIntoView());
}
start().catch((error) => {
  byId("loading").textContent = `This browser cannot show the lists (${error.message}). The JSON report has them.`;
});
