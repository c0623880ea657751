// Step 3: the folders beside the classification.

import {leaveOut, moveByDialog, showDetails} from "./details.js";
import {checkbox, draw, h} from "./dom.js";
import {next} from "./parts.js";
import {asker, edit, state} from "./server.js";
import {Tree} from "./tree.js";
import {closure, files, number, say} from "./words.js";

const [askFolders, askUnits] = [asker("folders"), asker("units")];
let filter, folders, units, head, panel, wanted, mapping;

/** Go to a folder or file from another step. */
export function reveal(path) {
  wanted = path;
  if (location.hash === "#arrange") load();
  else location.hash = "#arrange";
}

const selection = () => [...folders.selected.values(), ...units.selected.values()];

const years = (row) => h(`span.years.${row.years.at(-1) === null ? "soft" : ""}`, closure(row.years));

function destination(row) {
  if (row.out) return h("span.where.soft", row.files ? say("fate-left-out") : say("empty"));
  if (row.unmapped) {
    const isAll = !row.positions;
    return h("span.where", h("mark", isAll ? say("fate-unmapped") : say("some-unmapped", {count: row.unmapped})));
  }
  const text = row.position || (row.positions ? say("positions", {count: row.positions}) : "");
  return h("span.where", {title: text}, text);
}

const folderCells = (row) => [
  h(`span.name.${row.out ? "out" : ""}`, {title: row.path}, row.name),
  row.problems > 0 && h("b.badge.error", {title: say("fate-problem")}, number(row.problems)),
  destination(row),
  row.out ? h("span.years") : years(row),
];

const unitCells = (row) => [
  h(`span.name.${row.files ? "" : "soft"}`, {title: row.name},
    row.apart && row.kind === "position" ? h("mark", row.name) : row.name),
  h("span.count", row.files > 0 && number(row.files)),
  years(row),
];

function onkey(event, selectCursor) {
  const command = {
    m: () => moveByDialog(selection()),
    delete: () => leaveOut(selection()),
    enter: () => details().then(() => panel.querySelector("input, select, .actions button")?.focus()),
    escape: unselect,
  }[event.key.toLowerCase()];
  if (!command || event.ctrlKey || event.metaKey) return false;
  selectCursor();
  command();
  return true;
}

function unselect() {
  folders.clear();
  units.clear();
  details();
}

const details = () => showDetails(panel, selection(), {reveal, unselect});

function onselect(tree) {
  (tree === folders ? units : folders).clear();
  details();
}

function makeTrees() {
  filter = {sought: "", unmapped: false};
  const shared = {onkey, onselect, empty: () => say("no-rows")};
  folders = new Tree("folders", {...shared, cells: folderCells, fetch: (opened) => askFolders({opened, ...filter})});
  units = new Tree("units", {
    ...shared,
    cells: unitCells,
    fetch: (opened) => askUnits({opened}),
    ondrop: (rows, target) => edit("move", {paths: rows.map((row) => row.path), target: target.id}),
  });
}

function refilter(change) {
  Object.assign(filter, change);
  folders.element.scrollTop = 0;
  folders.load();
  tick();
}

function pane(tree, title, ...columns) {
  tree.element.setAttribute("aria-label", title);
  tree.element.setAttribute("aria-describedby", "keys");
  return h("section.pane", h("div.heads", h("h2", title), columns, h("span.years", say("term.schutzfrist"))),
    tree.element);
}

export function mount(main) {
  if (mapping !== state.recipe.path) makeTrees();
  mapping = state.recipe.path;
  head = h("div.bar");
  panel = h("aside", {id: "details", "aria-label": say("details")});
  panel.onkeydown = (event) => {
    if (event.key === "Escape") (units.selected.size ? units : folders).element.focus();
  };
  main.append(head, h("div.panes",
    pane(folders, say("folders"), h("span.where", say("term.position"))),
    pane(units, say("term.ordnungssystem"), h("span.count", say("term.files"))),
    panel), h("div.bar", h("p.soft", {id: "keys"}, say("keys")), next("decide")));
}

async function loadUnits() {
  const isFirst = !units.isLoaded;
  await units.load();
  if (!isFirst || !state.plan?.filingPlan || units.rows.length > 30) return;
  for (const row of units.rows) if (row.branch && !row.apart) units.opened.set(row.id, 1);
  await units.load();
}

export async function load() {
  const path = wanted;
  wanted = null;
  if (path) Object.assign(filter, {sought: "", unmapped: false});
  const parents = path?.split("/").slice(0, -1).map((_, depth, names) => names.slice(0, depth + 1).join("/"));
  await Promise.all([path ? folders.reveal(path, parents) : folders.load(), loadUnits(), details()]);
  if (path) folders.element.focus();
}

export function tick() {
  const {filingPlan, unmapped, out} = state.plan;
  const search = h("input", {
    id: "search", type: "search", value: filter.sought, placeholder: say("search"), "aria-label": say("search"),
    oninput: (event) => refilter({sought: event.target.value}),
  });
  draw(head,
    h("h1", say("arrange-title")),
    h("span", {id: "balance"},
      filingPlan && (unmapped
        ? h("mark", say("unmapped-files", {files: files(unmapped)}))
        : h("span.good", say("all-mapped"))),
      out > 0 && h("span.soft", say("out-files", {files: files(out)}))),
    filingPlan && checkbox("only-unmapped", say("only-unmapped"), filter.unmapped, (on) => refilter({unmapped: on})),
    search);
}
