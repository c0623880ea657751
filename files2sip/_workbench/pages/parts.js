// What several steps show: findings, progress, dialogs.

import {button, h} from "./dom.js";
import {number, say, size} from "./words.js";

export const more = (count) => count > 0 && h("p.soft", say("list.more", {count}));

function places(group) {
  const cases = group.cases.map((one) => h("div.case",
    one.message !== group.heading && h("p", one.message),
    h("ul", one.places.filter(Boolean).map((place) => h("li.path", place))),
    more(one.count - one.places.length)));
  return [cases, more(group.cases.reduce((rest, one) => rest - one.count, group.count))];
}

export function findings(groups) {
  return groups.map((group) => {
    const place = group.count === 1 && group.cases[0].places[0];
    const head = [
      h("span.tag", say(`severity.${group.severity}`)),
      h("span.what", place && h("span.path", place), group.heading, h("small", group.remedy)),
    ];
    if (!(group.count > 1)) return h(`div.finding.${group.severity}`, h("div.line", head));
    return h(`details.finding.${group.severity}`, {"data-key": group.heading},
      h("summary.line", head, h("span.soft", number(group.count))), h("div.inside", places(group)));
  });
}

export function progress({stage, done, total}) {
  const name = say(`stage.${stage}`);
  return h("div.progress",
    h("span", `${name} …`),
    h("progress", {"aria-label": name, max: total || null, value: total ? done : null}),
    h("span.soft", total ? `${size(done)} / ${size(total)}` : done > 0 && number(done)));
}

export const banner = (tone, heading, ...rest) =>
  h(`div.banner.${tone}`, h("h2", heading), rest.map((one) => (one && typeof one === "string" ? h("p", one) : one)));

export const link = (text, step, kind = "") => h(`a.button.${kind}`, {href: `#${step}`}, text);

export const next = (step) => link(say("next", {step: say(`step-${step}`)}), step, "primary");

/** A modal form. Resolves to what `result` gives on submitting, or to null. */
export function dialog(title, body, confirm, result) {
  return new Promise((resolve) => {
    const close = (value) => {
      resolve(value);
      element.close();
    };
    const onsubmit = async (event) => {
      event.preventDefault();
      const value = await result();
      if (value !== undefined) close(value);
    };
    const element = h("dialog", {"aria-labelledby": "dialog-title"},
      h("form", {onsubmit}, h("h2", {id: "dialog-title"}, title), body,
        h("div.actions", h("button.primary", confirm), button(say("cancel"), () => close(null)))));
    element.onclose = () => {
      resolve(null);
      element.remove();
    };
    document.body.append(element);
    element.showModal();
  });
}

let lastReason = "";

export async function askReason(what) {
  const input = h("input", {id: "reason", value: lastReason, required: true, autofocus: true});
  const body = h("div.field", h("label", {for: "reason"}, say("reason")), input, h("small", say("reason-help")));
  input.select();
  const reason = await dialog(say("leave-out-what", {what}), body, say("leave-out"), () => input.value.trim());
  lastReason = reason ?? lastReason;
  return reason;
}
