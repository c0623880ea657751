// Controls that set a key of the mapping, each with what is wrong with it.

import {pathInput} from "./chooser.js";
import {checkbox, field, h} from "./dom.js";
import {configure, state} from "./server.js";
import {say} from "./words.js";

export function text(key, label, help) {
  const onchange = (event) => configure(key, event.target.value);
  return field(label, h("input", {id: key, value: state.recipe.settings[key], onchange}), help, state.wrong[key]);
}

export function path(key, title, help, options) {
  const {settings, folder} = state.recipe;
  const onchange = (value) => configure(key, value);
  const input = pathInput(key, {value: settings[key], title, start: folder, onchange, ...options});
  return field(title, input, help, state.wrong[key]);
}

/** A checkbox for a key of the mapping that has two values. */
export function flag(key, name, [off, on] = ["false", "true"]) {
  const onchange = (checked) => configure(key, checked ? on : off);
  return checkbox(key, say(`flag-${name}`), state.recipe.settings[key] === on, onchange, say(`flag-${name}-help`));
}
