// Step 2: what is there, how old it is, and what becomes of it.

import {reveal} from "./arrange.js";
import {button, draw, h, toggles} from "./dom.js";
import {COLOURS, icicle} from "./icicle.js";
import {more, next} from "./parts.js";
import {asker, state} from "./server.js";
import {amount, files, number, say, size} from "./words.js";

const view = {path: "", colouring: "age", measure: "size"};
const askSurvey = asker("survey");
let main, data, pointed;

const columns = () => (innerWidth < 760 ? 2 : 4);

export function mount(element) {
  [main, data] = [element, null];
}

export async function load() {
  const answer = await askSurvey({path: view.path, depth: columns() - 1, by_size: view.measure === "size"});
  if (!answer || !main.matches(".survey")) return;
  [data, pointed, view.path] = [answer, answer.top, answer.top.path];
  show();
}

const above = (path) => path.split("/").slice(0, -1).join("/");

async function zoom(path) {
  view.path = path;
  await load();
  main.querySelector(".icicle button")?.focus({preventScroll: true});
  main.scrollTo(0, 0);
}

function classNames() {
  const classes = data.classes[view.colouring];
  if (view.colouring !== "age") return classes.map((name) => say(`${view.colouring}-${name}`));
  const between = classes.slice(1).map((year, index) => `${classes[index]}–${year - 1}`);
  return [say("before", {year: classes[0]}), ...between, say("since", {year: classes.at(-1)})];
}

function legend() {
  const shares = pointed.shares[view.colouring];
  return [
    h("p", h("b.path", pointed.path || state.plan.name), h("span.soft", amount(pointed))),
    h("ul", classNames().map((name, index) => h(`li.${shares[index] ? "" : "none"}`,
      h("i", {style: `background: ${COLOURS[view.colouring][index]}`}), name,
      h("span.soft", view.measure === "size" ? size(shares[index]) : number(shares[index]))))),
  ];
}

function crumbs() {
  const names = view.path ? view.path.split("/") : [];
  return h("nav.crumbs", {"aria-label": say("path")}, [state.plan.name, ...names].map((name, depth) =>
    button(name, () => zoom(names.slice(0, depth).join("/")), {class: "plain"})));
}

function twins() {
  const found = data.twins;
  if (!found) return h("p.soft", say("seeking-twins"));
  if (!found.copies) return h("p.soft", say("no-twins"));
  return [
    h("p.soft", say("twins", {count: found.copies, size: size(found.bytes)})),
    found.groups.map(({paths, count, bytes}) => h("details.row", {"data-key": paths[0]},
      h("summary.line", h("span.what.path", paths[0]), h("span.soft", `${count} ×`), h("span.figure", size(bytes))),
      h("ul.inside", paths.map((path) => h("li", button(path, () => reveal(path), {class: "plain path"}))),
        count > paths.length && h("li", more(count - paths.length))))),
    more(found.more),
  ];
}

function show() {
  const choice = (key, names, then) =>
    toggles(say(`by-${key}`), names.map((name) => [name, say(`by-${name}`)]), view[key], (name) => {
      view[key] = name;
      then();
    });
  const chart = icicle(data.top, {
    columns: columns(),
    height: Math.max(320, Math.min(innerHeight - 350, 640)),
    colouring: view.colouring,
    onzoom: (entry, depth) => (entry.folder ? zoom(depth ? entry.path : above(entry.path)) : reveal(entry.path)),
    onpoint: (entry) => {
      pointed = entry;
      draw(document.getElementById("legend") ?? h("div"), legend());
    },
  });
  draw(main,
    h("div.bar", h("h1", say("survey-title")),
      choice("colouring", ["age", "format", "fate"], show), choice("measure", ["size", "count"], load)),
    h("div.bar", crumbs(), view.path
      ? button(say("show-in-tree"), () => reveal(view.path))
      : h("span.soft", say("zoom-help"))),
    chart,
    h("div.bar", h("div.legend", {id: "legend"}, legend()), next("arrange")),
    h("div.halves",
      h("section", {id: "largest"}, h("h2", say("largest")), h("p.soft", say("largest-help")),
        data.largest.map((folder) => h("div.row.line",
          h("span.what", button(folder.path || state.plan.name, () => zoom(folder.path), {class: "plain path"})),
          h("span.soft", files(folder.files)), h("span.figure", size(folder.bytes))))),
      h("section", {id: "twins"}, h("h2", say("twins-title")), twins())));
}

addEventListener("resize", () => main?.matches(".survey") && load());
