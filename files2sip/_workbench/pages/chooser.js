// Picks a folder or file of this machine. A page cannot learn a path from the browser's own dialog.

import {button, draw, h} from "./dom.js";
import {dialog, findings, more} from "./parts.js";
import {ask} from "./server.js";
import {say} from "./words.js";

/** Without `endings`, a folder is wanted. Resolves to its path, or to null. */
export function choose(title, start, endings = []) {
  const input = h("input", {id: "chooser-path", value: start, spellcheck: "false", autofocus: true});
  const [places, list, fault] = [h("div.actions"), h("div.names", {onkeydown: step}), h("div", {role: "alert"})];

  function step(event) {
    const way = {ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling"}[event.key];
    const named = (name) => name.textContent.toLowerCase().startsWith(event.key.toLowerCase());
    const next = way ? event.target[way] : event.key.length === 1 && [...list.children].find(named);
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  function pick(entry) {
    if (entry.folder) return show(entry.path, true);
    input.value = entry.path;
    input.form.requestSubmit();
  }

  async function show(path, takesFocus) {
    const typed = input.value;
    try {
      const found = await ask("browse", {path, endings});
      const up = found.parent && {name: say("folder-up"), path: found.parent, folder: true, up: true};
      if (input.value === typed && (takesFocus || !typed || endings.length)) input.value = found.path;
      input.scrollLeft = input.scrollWidth;
      draw(places, found.places.map((place) => button(place, () => show(place, true))));
      list.replaceChildren(...[up, ...found.entries].filter(Boolean).map((entry, index) =>
        button(entry.name, () => pick(entry), {
          class: entry.up ? "up" : entry.folder ? "folder" : "file",
          tabindex: index ? -1 : 0,
        })));
      if (found.more) list.append(more(found.more));
      if (!found.entries.length) list.append(h("p.soft", say("nothing-to-choose")));
      if (takesFocus) list.querySelector("button")?.focus();
      draw(fault);
      return found.path;
    } catch (refusal) {
      draw(fault, findings(refusal.findings ?? []));
    }
  }

  function result() {
    const path = input.value.trim().replace(/^"|"$/g, "");
    const isFile = endings.some((ending) => path.toLowerCase().endsWith(ending));
    return path && (isFile || !endings.length) ? path : void show(path, true);
  }

  show(start, false);
  const where = h("div.with-button", input, button(say("go-there"), () => show(input.value, true)));
  const body = [h("div.field", h("label", {for: input.id}, say("path")), where), places, fault, list];
  return dialog(title, body, endings.length ? say("choose-file") : say("choose-folder"), result);
}

/** A path that is typed or chosen. */
export function pathInput(id, {value, title, start, endings, placeholder, onchange}) {
  const browse = async () => {
    const path = await choose(title, start, endings);
    if (!path) return;
    document.getElementById(id).value = path;
    onchange?.(path);
  };
  return h("div.with-button",
    h("input", {id, value, placeholder, spellcheck: "false", onchange: (e) => onchange?.(e.target.value)}),
    button(say("browse"), browse, {id: `${id}-browse`, "aria-label": `${say("browse")} ${title}`}));
}
