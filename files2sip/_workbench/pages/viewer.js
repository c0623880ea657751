// Converted files beside their originals, page by page. The server sends pictures, never the file.

import {button, draw, h} from "./dom.js";
import {findings} from "./parts.js";
import {asker} from "./server.js";
import {lastName, number, say} from "./words.js";

const [askList, askLook] = [asker("conversions"), asker("look")];
let element, counts, list, pages, at, shown;

export async function show(section, comparisons) {
  [element, counts, pages, list] = [section, comparisons, 0, []];
  if (!Object.keys(counts).length) return draw(element);
  [at, shown] = [{index: 0, page: 0}, null];
  await more();
  await look(0, 0);
}

async function more() {
  list = (await askList({pages: ++pages})) ?? list;
  redraw();
}

async function look(index, page) {
  at = {index, page};
  redraw();
  const answer = await askLook(at);
  if (answer) shown = {...answer, ...at};
  redraw();
}

function side(name) {
  const seen = shown[name];
  const caption = h("figcaption", h("b", say(`side-${name}`)),
    seen && h("a", {href: `files/${shown.index}/${name}`, download: ""}, say("download")));
  const content = seen?.png
    ? h("img", {src: `data:image/png;base64,${seen.png}`, alt: `${say(`side-${name}`)}: ${list[shown.index].source}`})
    : seen?.pages ? h("pre", {tabindex: 0}, seen.text) : h("p.blank", seen ? say("cannot-show") : say("not-at-hand"));
  return h(`figure.${seen?.pages ? "" : "absent"}`, caption, content);
}

function leaves() {
  const count = Math.max(shown.original?.pages ?? 0, shown.result?.pages ?? 0);
  const turn = (sign, label, page) => {
    const exists = page >= 0 && page < count;
    return button(sign, () => exists && look(at.index, page), {"aria-label": label, "aria-disabled": !exists});
  };
  const file = list[shown.index];
  return [
    h("div.bar", h("div.what", h("b.path", file.source), h("small", say(`comparison.${file.comparison}`))),
      count > 1 && h("div.pager", turn("‹", say("page-before"), at.page - 1),
        say("page", {page: at.page + 1, count}), turn("›", say("page-after"), at.page + 1))),
    findings(shown.findings),
    h("div.sides", side("original"), side("result")),
  ];
}

function redraw() {
  if (!list.length) return;
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  const groups = Object.entries(counts).map(([comparison, count]) => {
    const options = list.map((file, index) => file.comparison === comparison &&
      h("option", {value: index, selected: index === at.index, title: file.source},
        `${lastName(file.source)} → ${file.name.split(".").at(-1)}`));
    return h("optgroup", {label: `${say(`compared-${comparison}`)} (${number(count)})`}, options);
  });
  draw(element, h("h2", say("viewer-title")), h("p.soft", say("viewer-help")), h("div.viewer",
    h("div", h("select", {id: "conversions", size: 18, "aria-label": say("viewer-title"),
      onchange: (e) => look(+e.target.value, 0)}, groups),
      total > list.length && button(say("show-more", {count: total - list.length}), more)),
    h("div", {id: "leaves", "aria-busy": shown?.index !== at.index || shown.page !== at.page},
      shown ? leaves() : h("p.soft", say("looking")))));
}
