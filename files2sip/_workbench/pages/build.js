// Step 5: build, look at the result, and reconcile it with the source.

import {pathInput} from "./chooser.js";
import {button, draw, field, h} from "./dom.js";
import {banner, dialog, findings, link, progress} from "./parts.js";
import {act, asker, state} from "./server.js";
import * as viewer from "./viewer.js";
import {files, lastName, number, say} from "./words.js";

const askOutcome = asker("outcome");
let main, parts, outcome, shownBuild;

export function mount(element) {
  [main, outcome, shownBuild] = [element, null, null];
  parts = Object.fromEntries(["building", "viewing", "proving"].map((id) => [id, h("section", {id})]));
  main.append(h("h1", say("build-title")), ...Object.values(parts));
}

export async function load() {
  const jobs = JSON.stringify(Object.values(state.jobs).map((job) => job.running));
  const answer = await askOutcome();
  if (!answer || !main.matches(".build")) return;
  outcome = {...answer, jobs};
  tick();
  const build = JSON.stringify([outcome.packages, outcome.comparisons, state.jobs.build?.running]);
  if (build !== shownBuild) viewer.show(parts.viewing, state.jobs.build?.running ? {} : outcome.comparisons);
  shownBuild = build;
}

async function build() {
  const replace = outcome.taken;
  const agrees = () => dialog(say("replace-package"), h("p", say("replace-package-help")), say("build-again"), () => true);
  if (!replace || (await agrees())) act("build", {replace});
}

function underWay(job, heading) {
  return banner("note", heading, progress(job.activity ?? {stage: "scan"}), h("div.actions",
    button(job.stopping ? say("stopping") : say("stop"), () => act("stop"), {id: "stop"})));
}

function obstacles() {
  const {unmapped, refusesUnmapped, problems, errors} = state.plan;
  const item = (text, step) => h("li", h("a", {href: `#${step}`}, text));
  return [
    refusesUnmapped && unmapped > 0 && item(say("unmapped-files", {files: files(unmapped)}), "arrange"),
    problems > 0 && item(say("to-decide", {files: files(problems)}), "decide"),
    errors > 0 && item(say("other-errors", {count: errors}), "decide"),
  ].filter(Boolean);
}

function verdict(job) {
  const open = obstacles();
  const list = open.length > 0 && h("ul", open);
  const isLatest = job?.revision === state.revision;
  if (job && job.status === null) return ["note", say("stopped"), say("stopped-help"), list];
  if (job?.status && isLatest) return ["error", job.status === 1 ? say("verdict.refused") : say("failed"),
    say("refused-help"), list];
  if (outcome.packages.length && !outcome.outdated) {
    return ["good", say("verdict.built"), say("verdict.built-more"), outcome.packages.map((path) => h("p.path", path))];
  }
  const outdated = outcome.outdated && say("outdated");
  if (list) return ["warning", say("not-ready"), outdated, list];
  return ["note", say("ready"), outdated, say("will-build", {names: state.plan.packages.join(", ")})];
}

function toReconciling() {
  parts.proving.scrollIntoView();
  document.getElementById("keep").focus({preventScroll: true});
}

function building() {
  const job = state.jobs.build;
  if (job?.running) return underWay(job, say("building"));
  const [tone, heading, ...rest] = verdict(job);
  const label = job?.status === null ? say("resume") : outcome.packages.length ? say("build-again") : say("build");
  const reports = outcome.reports.map((name) =>
    h(`a.button.${tone === "good" ? "primary" : ""}`,
      {href: `reports/${encodeURIComponent(name)}`, target: "_blank", rel: "noopener"},
      outcome.reports.length > 1 ? name : say("open-report")));
  const said = job?.revision === state.revision ? outcome.findings.build ?? [] : [];
  return [
    banner(tone, heading, ...rest, h("div.actions",
      button(label, build, {id: "build", class: tone === "note" ? "primary" : null,
        disabled: state.jobs.reconcile?.running}),
      reports, tone === "good" && button(`${say("to-reconcile")} ↓`, toReconciling),
      tone === "error" && state.plan.problems > 0 && link(say("step-decide"), "decide", "primary"))),
    findings(said.filter((group) => group.severity !== "note" || group.remedy)),
    h("p.soft.repeat", say("repeat"), h("code", `files2sip build "${state.recipe.path}"`)),
  ];
}

function proof(job) {
  if (job.running) return underWay(job, say("reconciling"));
  if (job.status === null) return banner("note", say("stopped"));
  const tone = job.status ? "error" : job.complete ? "good" : "warning";
  return [
    job.verdict && banner(tone, tone === "good" ? say("complete") : say("keep-source"), job.verdict,
      tone === "warning" && job.worth_keeping && !document.getElementById("keep")?.value && say("keep-now")),
    h("ul.figures", Object.entries(job.counts ?? {}).map(([name, count]) => h("li", h("b", number(count)),
      say(`state-${name}`)))),
    findings(outcome.findings.reconcile ?? []),
  ];
}

function proving() {
  if (!outcome.packages.length || state.jobs.build?.running) return [];
  const job = state.jobs.reconcile;
  const start = () => act("reconcile", {keep: document.getElementById("keep").value});
  return [
    h("h2", say("reconcile-title")),
    h("p", say("reconcile-help", {name: lastName(state.recipe.source)})),
    field(say("keep"), pathInput("keep", {title: say("keep"), start: state.recipe.folder}), say("keep-help")),
    h("div.actions", button(say("reconcile"), start, {id: "reconcile", "aria-disabled": Boolean(job?.running)})),
    h("div", {id: "proof", "aria-live": "polite"}, job && proof(job)),
  ];
}

export function tick() {
  const jobs = Object.values(state.jobs).map((job) => job.running);
  if (!outcome || (outcome.jobs !== JSON.stringify(jobs) && !jobs.includes(true))) return;  // `load` is under way
  const hadFocus = parts.building.contains(document.activeElement);
  draw(parts.building, building());
  draw(parts.proving, proving());
  if (hadFocus && document.activeElement === document.body) main.focus({preventScroll: true});
}
