"use strict";
// A unit is [level, cells, children, file names]; its first cell is the title.
// Rows are made only when their parent opens, so that a large tree costs nothing up front.
const units = JSON.parse(document.getElementById("units").textContent);
const leftOut = JSON.parse(document.getElementById("left-out").textContent);
const tree = document.getElementById("tree");
const PAGE = 200;

function element(tag, className, ...content) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

function row(entry, budget) {
  if (typeof entry === "string") return element("div", "row file", element("span", "", entry));
  const [level, texts, children, names] = entry;
  const cells = texts.map((text) => element("span", "", text));
  const details = element("details", "", element("summary", "row " + level, ...cells));
  const fill = (left) => details.children.length > 1 || show(details, children.concat(names), 0, left);
  details.addEventListener("toggle", () => fill({ rows: 0 }));
  if (budget.rows > 0 && budget.opens(entry)) {
    details.open = true;
    fill(budget);
  }
  return details;
}

function show(parent, entries, start, budget) {
  const page = entries.slice(start, start + PAGE);
  budget.rows -= page.length;
  for (const entry of page) parent.append(row(entry, budget));
  if (entries.length > start + PAGE) {
    const more = element("button", "", tree.dataset.more + " (" + (entries.length - start - PAGE) + ")");
    more.onclick = () => {
      more.remove();
      show(parent, entries, start + PAGE, { rows: 0 });
    };
    parent.append(more);
  }
}

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function matching(entries, word, above) {
  return entries.flatMap((entry) => {
    if (plain(entry[1][0]).includes(word)) return [entry];
    const children = matching(entry[2], word, above);
    const names = entry[3].filter((name) => plain(name).includes(word));
    if (!children.length && !names.length) return [];
    const cut = [...entry.slice(0, 2), children, names];
    above.add(cut);
    return [cut];
  });
}

function draw(word) {
  const above = new Set();
  const entries = word ? matching(units, word, above) : units;
  const omitted = word ? leftOut.filter((line) => plain(line).includes(word)) : [];
  if (omitted.length) {
    entries.unshift(["position", [tree.dataset.leftOut], [], omitted]);
    above.add(entries[0]);
  }
  const opens = (entry) => (word ? above.has(entry) : entry[0] === "position");
  tree.replaceChildren(entries.length ? "" : tree.dataset.none);
  show(tree, entries, 0, { rows: word ? 500 : 30, opens });
}

let timer;
document.getElementById("search").addEventListener("input", (event) => {
  clearTimeout(timer);
  timer = setTimeout(() => draw(plain(event.target.value.trim())), 150);
});
draw("");
