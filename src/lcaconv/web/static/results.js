// Showing what a job found. Users' text goes through append() only, so it stays text.

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The lines of a text after its first, like the problems, read "file: what is wrong".
export function note(tone, lead, text = "", problems = []) {
  const [first, ...rest] = text.split("\n");
  const lines = [...rest, ...problems].map((line) => {
    const [, file = "", problem] = line.trim().match(/^(.*?: )?(.*)$/s);
    return element("li", {}, element("b", {}, file), problem);
  });
  const list = lines.length ? [element("ul", {}, ...lines)] : [];
  return element("div", { className: `note ${tone}` }, element("strong", {}, lead), lead && " ", first, ...list);
}

function checks(points) {
  const list = (items) => element("ul", {}, ...items.map((item) => element("li", {}, item)));
  return element("ul", { id: "checks" }, ...points.map(({ finding, advice, items }) => (
    element("li", {}, element("b", {}, finding), " ", advice, ...(items.length ? [list(items)] : []))
  )));
}

function table({ caption, header, rows }) {
  const cell = (text, column) => {
    const made = element("td", {}, text);
    made.dataset.title = header[column];
    return made;
  };
  return element(
    "table", {},
    element("caption", {}, caption),
    element("thead", {}, element("tr", {}, ...header.map((title) => element("th", {}, title)))),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map(cell)))),
  );
}

const DOWNLOADS = {
  result: "Download the result",
  report: "Report (HTML)",
  unmapped: "Unmapped flows (CSV)",
  list: "Download the whole list",
};

export function results({ result, files, address }) {
  const links = files.map((key) => element("a", {
    id: `download-${key}`,
    className: key === "result" ? "button primary" : "button",
    href: `${address}/${key}`,
    download: "",
  }, DOWNLOADS[key]));
  const report = files.includes("report")
    ? [element("iframe", { title: "Report", sandbox: "allow-scripts", src: `${address}/report` })]
    : [];
  const verdict = note(result.tone, result.lead, result.text, result.problems);
  if (result.checks.length) verdict.append(checks(result.checks));
  return [
    verdict,
    element("div", { className: "buttons" }, ...links),
    ...result.tables.map(table),
    ...report,
  ];
}

addEventListener("message", ({ source, data }) => {
  const frame = document.querySelector("iframe");
  if (frame && source === frame.contentWindow) frame.style.height = `${Number(data.height) + 2}px`;
});
