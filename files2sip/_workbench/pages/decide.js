// Step 4: problem files by cause, with one decision for a group or for a file.

import {choose} from "./chooser.js";
import {button, draw, h} from "./dom.js";
import {askReason, banner, findings, next, progress} from "./parts.js";
import {asker, configure, edit, state} from "./server.js";
import {flag} from "./settings.js";
import {amount, files, lastName, say} from "./words.js";

const askProblems = asker("problems");
const limits = {};
let main, data;

export function mount(element) {
  [main, data] = [element, null];
}

export async function load() {
  data = (await askProblems({limits})) ?? data;
  if (main.matches(".decide")) tick();
}

async function settle(group, path, choice) {
  let text = "";
  if (choice === "skip") text = await askReason(path ? lastName(path) : files(group.count));
  if (choice === "replace") text = await choose(say("replace-what", {what: lastName(path)}), state.recipe.folder, [""]);
  if (text !== null) edit("settle", {group: group.id, path, choice, text});
}

/** A decision that is pressed again is taken back. */
function choices(group, path, decisions) {
  const offered = group.choices.filter((choice) => path || choice !== "replace");
  return h("div.toggles", {role: "group", "aria-label": path ?? title(group)}, offered.map((choice) => {
    const isTaken = decisions.length === 1 && decisions[0] === choice;
    return button(say(`choice-${choice}`), () => settle(group, path, isTaken ? "" : choice), {
      "aria-pressed": isTaken, "data-key": choice, title: say(`choice-${choice}-help`),
    });
  }));
}

const title = (group) => group.format || say(`kind-${group.kind}`);

function card(group) {
  const isAlike = group.files.every((file) => file.cause === group.cause);
  const more = () => {
    limits[group.id] = group.files.length + 500;
    load();
  };
  const only = group.count === 1 ? group.files[0].path : null;
  return h(`section.card.${group.open ? "open" : "settled"}`, {"data-key": group.id},
    h("div.bar",
      h("div.what", h("h2", title(group)),
        h("p.soft", group.format && `${say(`kind-${group.kind}`)} · `,
          `${amount({files: group.count, bytes: group.bytes})} · `,
          group.open ? h("b", say("undecided", {count: group.open})) : h("span.good", say("decided")))),
      choices(group, only, group.decisions)),
    isAlike && h("p", group.cause),
    only ? h("p.path.soft", only) : h("details", h("summary", say("one-by-one")),
      group.files.map((file) => h("div.row.bar", {"data-key": file.path},
        h("span.what", h("span.path", file.path), !isAlike && h("small", file.cause)),
        choices(group, file.path, [file.decision]))),
      group.count > group.files.length && button(say("show-more", {count: group.count - group.files.length}), more)));
}

function summary() {
  const {examined, problems} = state.plan;
  if (!examined) return banner("note", say("examining"), say("examining-help"),
    state.activity && progress(state.activity));
  const converts = state.recipe.settings.convert === "true";
  const convertAll = !converts && data.groups.some((group) => group.open && group.choices.includes("convert")) &&
    h("div.actions", button(say("convert-all"), () => configure("convert", "true"), {class: "primary"}));
  if (problems) return banner("warning", say("to-decide", {files: files(problems)}), say("to-decide-help"), convertAll);
  return banner("good", data.groups.length ? say("all-decided") : say("no-problems"), converts && say("found-later"));
}

export function tick() {
  if (!data) return;
  const {plan, recipe} = state;
  draw(main, h("div.columns",
    h("div", h("h1", say("decide-title")), summary(), data.groups.map(card),
      data.remarks.length > 0 && h("section", {id: "remarks"}, h("h2", say("remarks")), findings(data.remarks)),
      h("div.actions", {"data-key": "next"}, next("build"))),
    h("aside", h("h2", say("for-all")),
      flag("convert", "convert"),
      recipe.settings.convert === "true" && flag("convert.originals", "originals", ["drop", "keep"]),
      !recipe.database && flag("policy.duplicates", "duplicates", ["keep", "skip"]),
      plan.filingPlan && flag("policy.unmapped", "unmapped", ["refuse", "keep"]))));
}
