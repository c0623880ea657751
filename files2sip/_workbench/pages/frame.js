// The frame around the five steps: navigation, undo, notices and the status line.
// A step has `mount(element)`; `load()`, called when the plan has changed; and perhaps `tick()`.

import * as arrange from "./arrange.js";
import * as build from "./build.js";
import * as decide from "./decide.js";
import {button, draw, h, select} from "./dom.js";
import {banner, findings, link, progress} from "./parts.js";
import {act, edit, follow, state, trouble} from "./server.js";
import * as start from "./start.js";
import * as survey from "./survey.js";
import {amount, LANGUAGES, number, say} from "./words.js";

const STEPS = {start, survey, arrange, decide, build};
const [top, notices, main, foot] = ["top", "notices", "step", "foot"].map((id) => document.getElementById(id));
const seen = {mounted: "", loaded: "", outside: null, news: -1};

const stepName = () => (Object.hasOwn(STEPS, location.hash.slice(1)) ? location.hash.slice(1) : "start");
const isBusy = () => Object.values(state.jobs).some((job) => job.running);

function history(action) {
  if (state.recipe?.[action] && !isBusy()) edit(action);
}

function header() {
  const {plan, recipe} = state;
  const open = {arrange: plan?.unmapped, decide: plan && plan.problems + plan.errors};
  const stepLink = (name, index) =>
    h("a", {href: `#${name}`, "aria-current": name === stepName() ? "step" : null},
      h("i", index + 1), h("span", say(`step-${name}`)),
      open[name] > 0 && h("b.badge", {title: say("still-open")}, number(open[name])));
  const historyButton = (action, keys) =>
    button(say(`history-${action}`), () => history(action), {
      id: action, title: keys, "aria-disabled": !recipe[action] || isBusy(),
    });
  const language = select("language", LANGUAGES, state.language, (name) => act("speak", {language: name}));
  language.setAttribute("aria-label", say("language"));
  return [
    h("strong", "files2sip"),
    h("nav", {"aria-label": say("steps")}, Object.keys(STEPS).map(stepLink)),
    h("div.tools", recipe && [historyButton("undo", "Ctrl+Z"), historyButton("redo", "Ctrl+Y")], language),
  ];
}

function notice(key, tone, content, dismiss) {
  const close = () => {
    dismiss();
    refresh();
  };
  return h(`div.notice.${tone}`, {"data-key": key}, h("div", content), dismiss && button(say("close"), close));
}

function currentNotices() {
  const outside = state.recipe?.outside ?? 0;
  seen.outside = Math.min(seen.outside ?? outside, outside);
  const hasNews = state.news.length > 0 && seen.news !== state.revision && stepName() !== "start";
  return [
    trouble.isOffline && notice("offline", "error", say("offline")),
    trouble.refusal.length > 0 && notice("refusal", "error", findings(trouble.refusal), () => (trouble.refusal = [])),
    outside > seen.outside && notice("outside", "note", say("edited-outside"), () => (seen.outside = outside)),
    hasNews && notice("news", "warning", findings(state.news), () => (seen.news = state.revision)),
    state.plan && state.faults.length > 0 && notice("faults", "error", findings(state.faults)),
  ];
}

function footer() {
  const activity = Object.values(state.jobs).find((job) => job.running)?.activity ?? state.activity;
  return [
    h("span", state.plan && `${state.plan.name}: ${amount(state.plan)}`),
    h("div", activity && progress(activity)),
    h("span", {role: "status", title: state.recipe?.path},
      state.recipe && (trouble.saving ? say("saving") : say("saved", {name: state.recipe.name}))),
  ];
}

function withoutPlan() {
  const back = h("div.actions", link(say("to-start"), "start", "primary"));
  if (!state.recipe) return banner("note", say("nothing-open"), back);
  if (state.current && state.faults.length) return [banner("error", say("cannot-plan"), back), findings(state.faults)];
  return banner("note", say("listing"), say("listing-help"), state.activity && progress(state.activity));
}

function refresh() {
  const name = stepName();
  const step = (name === "start" || state.plan) && STEPS[name];
  draw(top, header());
  draw(notices, currentNotices());
  draw(foot, footer());
  document.title = `${say(`step-${name}`)} – files2sip`;
  document.body.setAttribute("aria-busy",
    Boolean(trouble.saving || state.activity || (state.recipe && !state.current)));
  const mounted = [name, Boolean(step), state.language, state.recipe?.path].join();
  if (mounted !== seen.mounted) {
    Object.assign(seen, {mounted, loaded: ""});
    main.replaceChildren();
    main.className = step ? name : "";
    if (step) step.mount(main);
  }
  if (!step) return draw(main, withoutPlan());
  const loaded = [state.plans, Object.values(state.jobs).map((job) => job.running)].join();
  if (loaded !== seen.loaded) step.load();
  seen.loaded = loaded;
  step.tick?.();
}

addEventListener("hashchange", () => {
  if (notices.querySelector("[data-key=news]")) seen.news = state.revision;
  trouble.refusal = [];
  refresh();
  main.focus({preventScroll: true});
  main.scrollTo(0, 0);
});

addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  const isTyping = event.target.matches("input:not([type=checkbox])") || document.querySelector("dialog");
  if (!(event.ctrlKey || event.metaKey) || isTyping || !["z", "y"].includes(key)) return;
  event.preventDefault();
  history(key === "y" || event.shiftKey ? "redo" : "undo");
});

follow(refresh);
