// Talks to the server, which holds all state. `state` is its latest status.

import {learn} from "./words.js";

export const state = {version: -1};
export const trouble = {refusal: [], isOffline: false, saving: 0};
let changed = () => {};
let edits = Promise.resolve();

export class Refusal extends Error {
  constructor(findings) {
    super(findings[0]?.heading);
    this.findings = findings;
  }
}

export async function ask(action, values = {}) {
  const response = await fetch(`api/${action}`, {method: "POST", body: JSON.stringify(values)});
  if (response.status === 409) throw new Refusal((await response.json()).findings);
  if (!response.ok) throw new Error(`${response.status} ${response.statusText}`);
  return response.json();
}

/** Like `ask`, for what is shown: an answer that a later one has overtaken is null. */
export function asker(action) {
  let latest = 0;
  return async (values) => {
    const own = ++latest;
    const answer = await ask(action, values).catch(() => null);  // the status says why
    return own === latest ? answer : null;
  };
}

async function take(status) {
  if (status.language !== state.language) learn(await ask("words"), status.language);
  if (status.version >= state.version) Object.assign(state, status);
  changed();
}

/** Has the server do something, in the order of asking. False if it has refused. */
export function act(action, values = {}) {
  trouble.refusal = [];
  trouble.saving += 1;
  changed();
  edits = edits.then(() => ask(action, values)).then(take).then(() => true, (fault) => {
    trouble.refusal = fault.findings ?? [{severity: "error", heading: fault.message, cases: []}];
    return false;
  }).finally(() => {
    trouble.saving -= 1;
    changed();
  });
  return edits;
}

/** A change to the mapping or the sheet, as this page last knew them. */
export const edit = (action, values) => act(action, {outside: state.recipe.outside, ...values});

export const configure = (key, value) => edit("configure", {key, value});

export async function follow(onchange) {
  changed = onchange;
  for (;;) {
    const status = await ask("wait", {version: state.version}).catch(() => null);
    trouble.isOffline = !status;
    if (status) await take(status);
    else if (state.language) changed();
    if (!status) await new Promise((resume) => setTimeout(resume, 2000));
  }
}
