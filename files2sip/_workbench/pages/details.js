// Beside the trees: what is selected and how to change it, or else what is still unmapped.

import {button, draw, field, h, select} from "./dom.js";
import {askReason, dialog, findings, more} from "./parts.js";
import {ask, asker, edit, state} from "./server.js";
import {amount, closure, say} from "./words.js";

const [askDetails, askUnmapped] = [asker("details"), asker("unmapped")];
const MOST_TARGETS = 2000;
let latest;

const pathsOf = (rows) => rows.map((row) => row.path);
const nameOf = (rows) => (rows.length === 1 ? rows[0].name : say("selected", {count: rows.length}));
const areMovable = (rows) => rows.every((row) => row.movable !== false);

export async function leaveOut(rows) {
  const reason = areMovable(rows) && (await askReason(nameOf(rows)));
  if (reason) edit("change", {paths: pathsOf(rows), values: {as: "skip", reason}});
}

export async function moveByDialog(rows) {
  if (!areMovable(rows)) return;
  const targets = await ask("targets");
  const list = h("select", {id: "targets", size: 12, required: true, "aria-label": say("term.position")});
  const narrow = () => {
    const words = input.value.toLowerCase().trim();
    const fits = (one) => (words ? one.name.toLowerCase().includes(words) : one.kind === "position");
    const fitting = targets.filter(fits).slice(0, MOST_TARGETS);
    const title = (one) => (one.kind === "dossier" ? `${one.above} › ${one.name}` : one.name);
    list.replaceChildren(...fitting.map((one) =>
      h(`option.${one.lowest ? "" : "upper"}`, {value: one.id}, `${title(one)} · ${closure(one.years)}`)));
    const exact = fitting.findIndex((one) => one.name.toLowerCase().startsWith(`${words} `));
    list.selectedIndex = exact >= 0 ? exact : Math.max(0, fitting.findIndex((one) => one.lowest));
  };
  const onkeydown = (event) => {
    const way = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (way) list.selectedIndex = Math.max(0, Math.min(list.length - 1, list.selectedIndex + way));
  };
  const input = h("input", {id: "target", autofocus: true, autocomplete: "off", oninput: narrow, onkeydown});
  list.ondblclick = () => list.form.requestSubmit();
  narrow();
  let role = "";
  const roles = [["", say("role-usual")], ["dossier", say("as-one")], ["folder", say("as-several")]];
  const body = [field(say("find-position"), input), list,
    rows.some((row) => row.branch) && field(say("role"), select("move-as", roles, role, (name) => (role = name)))];
  const target = await dialog(say("move-what", {what: nameOf(rows)}), body, say("move"), () => list.value);
  if (target) edit("move", {paths: pathsOf(rows), target, role});
}

function suggestions(entry) {
  const move = (one) => () => edit("move", {paths: [entry.path], target: one.id});
  return h("div.suggestions", entry.suggestions.map((one) =>
    button(`→ ${one.name}`, move(one),
      {title: say("move-there"), "aria-label": `${say("move")}: ${entry.path} → ${one.name}`})));
}

function unselected({first, count}, {reveal}) {
  const couldHavePlan = !state.plan.filingPlan && !state.recipe.database;
  const help = [say("select-help"), couldHavePlan && say("no-filing-plan")];
  if (!count) return [h("h2", say("details")), help.map((text) => text && h("p.soft", text))];
  return [
    h("h2", say("unmapped-title")),
    h("p.soft", say("unmapped-help")),
    first.map((entry) => h("div.row",
      button(entry.path, () => reveal(entry.path), {class: "plain path"}),
      h("small", amount(entry)), suggestions(entry))),
    more(count - first.length),
  ];
}

function form(rows, about) {
  const change = (name) => (value) => edit("change", {paths: pathsOf(rows), values: {[name]: value.trim()}});
  const text = (name, help, shown = about.shown[name]) => field(say(`field-${name}`), h("input", {
    id: `unit-${name}`, value: about.decided[name], placeholder: shown, autocomplete: "off",
    onchange: (event) => change(name)(event.target.value),
  }), help);
  const usual = about.level && !about.decided.as
    ? say("role-as-now", {role: say(`role-${about.level}`)}) : say("role-usual");
  const roles = [["", usual], ...about.roles.map((role) => [role, say(`role-${role}`)])];
  const role = about.roles.length > 0 && field(say("role"), select("unit-as", roles, about.decided.as, change("as")));
  if (about.level === "folder") return [role, text("schutzfrist"), h("p.soft", say("no-level"))];
  return [
    rows.length === 1 && text("titel"),
    rows.length === 1 && about.level === "position" && text("nummer"),
    role,
    about.level !== "position" && text("entstehungszeitraum", say("period-help")),
    text("schutzfrist"),
    text("schutzfristenkategorie"),
  ];
}

function selected(rows, about, {unselect}) {
  const holder = about.holder === null ? "" : say("closure-from", {unit: about.holder || say("whole-delivery")});
  const takeBack = () => edit("take_back", {paths: pathsOf(rows)});
  const putBack = () => edit("change", {paths: pathsOf(rows), values: {as: "", reason: ""}});
  return h("div", {"data-key": JSON.stringify(rows.map((row) => row.id))},
    h("div.bar", h("h2", nameOf(rows)),
      button("×", unselect, {class: "plain close", tabindex: -1, "aria-label": say("close")})),
    about.files > 0 && h("p.soft", amount(about)),
    about.out ? h("p.state", about.out) : about.years.length > 0 &&
      h("p.state", {id: "closure"}, `${say("term.schutzfrist")}: `, h("b", closure(about.years)), h("small", holder)),
    about.editable && h("div", {"data-key": "form"}, form(rows, about)),
    h("div.actions", {"data-key": "actions"},
      about.movable && button(say("move-to"), () => moveByDialog(rows), {id: "move"}),
      about.movable && !about.out && button(say("leave-out-why"), () => leaveOut(rows), {id: "leave-out"}),
      about.decided.as === "skip" && button(say("put-back"), putBack, {id: "put-back"}),
      about.changed && about.decided.as !== "skip" && button(say("take-back"), takeBack, {id: "take-back"})),
    about.unmapped.map(suggestions),
    findings(about.findings));
}

export async function showDetails(panel, rows, commands) {
  latest = rows;
  const about = await (rows.length ? askDetails({paths: pathsOf(rows)}) : askUnmapped());
  if (about && rows === latest) draw(panel,
    rows.length ? selected(rows, about, commands) : unselected(about, commands));
}
