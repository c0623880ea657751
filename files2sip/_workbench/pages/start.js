// Step 1: the source, the office, the archive, and what is installed.

import {choose, pathInput} from "./chooser.js";
import {button, draw, field, h, select} from "./dom.js";
import {banner, findings, next, progress} from "./parts.js";
import {act, ask, configure, state, trouble} from "./server.js";
import {flag, path, text} from "./settings.js";
import {amount, LANGUAGES, lastName, say} from "./words.js";

const PROFILES = ["standard", "kost", "bar"];
const PICKS = {share: [], siard: [".siard", ".siard_part001"], mapping: [".yaml", ".yml"]};
let main, recent = [], programs = null, programsLanguage;

export function mount(element) {
  main = element;
  ask("recent").then((paths) => (recent = paths)).then(redraw);
  if (programsLanguage !== state.language) askPrograms();
}

const redraw = () => main.matches(".start") && tick();

function askPrograms() {
  programsLanguage = state.language;
  ask("programs").then((found) => (programs = found), () => (programsLanguage = null)).then(redraw);
}

async function addSchemas() {
  const file = await choose(say("add-schemas"), "", [".zip", "arelda.xsd"]);
  if (file) act("add_schemas", {path: file}).then(askPrograms);
}

export function load() {}

export function tick() {
  const view = h("div", state.recipe ? settings() : state.proposal.source ? beginning() : picking());
  const marked = [...view.querySelectorAll("[aria-invalid]")].map((control) => control.id);
  const unmarked = state.faults.filter((group) => !group.keys.every((key) => marked.includes(key)));
  const faults = h("div", {id: "faults", role: "alert"}, !state.plan && state.faults.length > 0 &&
    banner("error", say("cannot-plan"), marked.length > 0 && say("see-marked"), findings(unmarked)));
  const hadOffice = document.getElementById("office");
  draw(main, h("div.columns", view, h("div", faults, h("aside", installed()))));
  if (!hadOffice) document.getElementById("office")?.focus();
}

function picking() {
  const pick = async (kind) => {
    const chosen = await choose(say(`pick-${kind}`), "", PICKS[kind]);
    if (chosen) act("open", {path: chosen});
  };
  return [
    h("h1", say("welcome")),
    h("p.lead", say("welcome-help")),
    h("div.picks", Object.keys(PICKS).map((kind) =>
      button([h("b", say(`pick-${kind}`)), h("small", say(`pick-${kind}-help`))], () => pick(kind),
        {id: `pick-${kind}`}))),
    recent.length > 0 && h("h2", say("recent")),
    recent.map((one) => h("p", button(one, () => act("open", {path: one}), {class: "plain path"}))),
  ];
}

const other = () => button(say("other-source"), () => act("open", {path: ""}), {id: "other"});

function beginning() {
  const {source, folder} = state.proposal;
  const onsubmit = (event) => {
    event.preventDefault();
    const typed = (id) => document.getElementById(id).value;
    if (!trouble.saving) act("begin", {source, folder: typed("folder"), office: typed("office")});
  };
  return h("form", {onsubmit},
    h("h1", lastName(source)),
    h("p.lead.path", source),
    field(say("term.ablieferndeStelle"), h("input", {id: "office", required: true}), say("office-help")),
    field(say("work-folder"), pathInput("folder", {value: folder, title: say("work-folder"), start: folder}),
      say("work-folder-help")),
    h("div.actions", h("button.primary", {id: "begin"}, say("begin")), other()),
    state.activity && progress(state.activity));
}

function profile() {
  const current = state.recipe.settings.profile || "standard";
  const options = PROFILES.map((name) => [name, say(`profile-${name}`)]);
  if (!PROFILES.includes(current)) options.push([current, lastName(current)]);
  const ownFile = async () => {
    const file = await choose(say("profile-file"), state.recipe.folder, PICKS.mapping);
    if (file) configure("profile", file);
  };
  const control = select("profile", options, current, (name) => configure("profile", name));
  return field(say("term.profile"), h("div.with-button", control, button(say("profile-file"), ownFile)),
    say("profile-help"), state.wrong.profile);
}

function language() {
  const key = "package.language";
  const control = select(key, LANGUAGES, state.recipe.settings[key] || "de", (name) => configure(key, name));
  return field(say("package-language"), control, say("package-language-help"));
}

function settings() {
  const {recipe, plan} = state;
  return [
    h("h1", {"data-key": "name"}, lastName(recipe.source || recipe.path)),
    h("p.lead", h("span.path", recipe.source), plan && amount(plan)),
    h("div.actions", button(say("list-again"), () => act("list_again"), {id: "list-again"}), other()),
    h("section", {"data-key": "office"}, h("h2", say("the-office")), h("div.fields",
      text("submission.ablieferndeStelle", say("term.ablieferndeStelle")),
      text("provenance.aktenbildnerName", say("term.aktenbildnerName"), say("creator-help")),
      text("submission.schutzfrist", say("field-schutzfrist"), say("closure-help")),
      text("submission.schutzfristenkategorie", say("field-schutzfristenkategorie"), say("category-help")))),
    h("section", {"data-key": "archive"}, h("h2", say("the-archive")), h("div.fields",
      profile(),
      text("submission.ablieferungsnummer", say("term.ablieferungsnummer"), say("number-help")),
      recipe.database
        ? [path("documentation", say("documentation"), say("documentation-help")),
          text("submission.entstehungszeitraum", say("term.entstehungszeitraum"), say("period-help"))]
        : path("classification.file", say("filing-plan"), say("filing-plan-help"),
          {endings: [".xlsx", ".xls", ".ods", ".csv"]}),
      path("output", say("output"), say("output-help"), {placeholder: "out"}),
      language()),
    flag("convert", "convert"), flag("package.split", "split")),
    h("div.actions", {"data-key": "next"}, next("survey")),
  ];
}

function installed() {
  if (!programs) return [h("h2", say("installed")), h("p.soft", say("looking"))];
  const missing = programs.filter((one) => !one.found);
  const found = programs.filter((one) => one.found);
  return [
    h("h2", say("installed")),
    h("p", {id: "doctor"}, missing.length ? say("doctor.incomplete", {count: missing.length}) : say("doctor.complete")),
    missing.map((one) => h("details.missing", h("summary", one.name),
      h("small", say("doctor.rules-out", {what: one.rules_out})), one.install && h("code", one.install))),
    missing.some((one) => !one.install) &&
      h("p.schemas", button(say("add-schemas"), addSchemas, {id: "add-schemas"}), h("small", say("add-schemas-help"))),
    h("details.found", h("summary", say("found", {count: found.length})),
      found.map((one) => h("p", one.name, h("small.path", one.detail)))),
  ];
}
