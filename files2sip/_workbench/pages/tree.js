// A tree of any length: only the rows in sight are elements. The server says which rows there are.

import {draw, h} from "./dom.js";
import {say} from "./words.js";

const HEIGHT = 28, SPARE = 12;
let dragged = null;

export class Tree {
  rows = [];
  opened = new Map();  // for each open row, how many pages of it are shown
  selected = new Map();
  cursor = null;
  #anchor = null;

  /** `hooks` has fetch(opened), cells(row), empty(), onselect(), onkey(event), and ondrop(rows, target). */
  constructor(id, hooks) {
    this.hooks = hooks;
    this.sheet = h("div", {role: "none"});
    this.element = h("div.tree", {
      id, role: "tree", tabindex: 0, "aria-multiselectable": true,
      onscroll: () => this.draw(),
      onkeydown: (event) => this.#key(event),
    }, this.sheet);
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  async load() {
    const rows = await this.hooks.fetch(Object.fromEntries(this.opened));
    if (!rows) return;
    const before = Math.max(this.#at, 0);
    [this.rows, this.isLoaded] = [rows, true];
    if (this.#at < 0) this.cursor = rows[Math.min(before, rows.length - 1)]?.id;
    // What is out of the list must not be moved unseen by the next key.
    const count = this.selected.size;
    this.selected = new Map(rows.filter((row) => this.selected.has(row.id)).map((row) => [row.id, row]));
    this.draw();
    if (this.selected.size < count) this.hooks.onselect(this);
  }

  get #at() {
    return this.rows.findIndex((row) => row.id === this.cursor);
  }

  draw() {
    const {scrollTop, clientHeight, id} = this.element;
    const first = Math.max(0, Math.floor(scrollTop / HEIGHT) - SPARE);
    const shown = this.rows.slice(first, first + Math.ceil(clientHeight / HEIGHT) + 2 * SPARE);
    this.sheet.style.height = `${this.rows.length * HEIGHT}px`;
    draw(this.sheet, shown.map((row, index) => this.#row(row, first + index)),
      this.isLoaded && !this.rows.length && h("p.soft", this.hooks.empty()));
    this.element.setAttribute("aria-activedescendant", `${id}-${this.#at}`);
  }

  #row(row, index) {
    const isOpen = this.opened.has(row.id);
    const twist = (event) => {
      event.stopPropagation();
      this.toggle(row);
    };
    return h(`div.item.${row.kind ?? "more"}.${row.id === this.cursor ? "cursor" : ""}`, {
      id: `${this.element.id}-${index}`, "data-key": row.id, role: "treeitem",
      "aria-level": row.depth + 1, "aria-posinset": row.place, "aria-setsize": row.of,
      "aria-selected": this.selected.has(row.id), "aria-expanded": row.branch ? isOpen : null,
      style: `top: ${index * HEIGHT}px; --depth: ${row.depth}`,
      draggable: !row.more && row.movable !== false,
      onclick: (event) => (row.more ? this.toggle(row) : this.#go(index, event, true)),
      ondblclick: () => this.toggle(row),
      ...this.#dragging(row, index),
    },
    h("span.twist", {onclick: twist, ondblclick: (event) => event.stopPropagation()}),
    row.more ? h("span.name", say("show-more", {count: row.more})) : this.hooks.cells(row));
  }

  #dragging(row, index) {
    const over = (event, isOver) => {
      if (!dragged || !row.target) return;
      event.preventDefault();
      event.currentTarget.classList.toggle("over", isOver);
    };
    return {
      ondragstart: (event) => {
        if (!this.selected.has(row.id)) this.#go(index, {});
        dragged = [...this.selected.values()];
        event.dataTransfer.effectAllowed = "move";
        event.dataTransfer.setData("application/x-files2sip", "rows");
      },
      ondragend: () => (dragged = null),
      ondragenter: (event) => over(event, true),
      ondragover: (event) => over(event, true),
      ondragleave: (event) => over(event, false),
      ondrop: (event) => {
        over(event, false);
        if (dragged && row.target) this.hooks.ondrop(dragged, row);
        dragged = null;
      },
    };
  }

  toggle(row) {
    if (row.more) this.opened.set(row.parent, (this.opened.get(row.parent) ?? 1) + 1);
    else if (!row.branch) return;
    else if (!this.opened.delete(row.id)) this.opened.set(row.id, 1);
    this.load();
  }

  /** Selects a row, wherever in its folder it is. */
  async reveal(id, parents) {
    for (const parent of parents) this.opened.set(parent, this.opened.get(parent) ?? 1);
    for (;;) {
      await this.load();
      const index = this.rows.findIndex((row) => row.id === id);
      if (index >= 0) return this.#go(index, {});
      const more = this.rows.findLast((row) => row.more && ["", ...parents].includes(row.parent));
      if (!more) return;
      this.opened.set(more.parent, (this.opened.get(more.parent) ?? 1) * 4);
    }
  }

  clear() {
    this.selected.clear();
    this.draw();
  }

  /** As in a file manager: Shift selects a range; Ctrl adds a row, or only moves the cursor. */
  #go(wanted, {shiftKey, ctrlKey, metaKey}, toggles) {
    const index = Math.max(0, Math.min(wanted, this.rows.length - 1));
    const [row, adds] = [this.rows[index], ctrlKey || metaKey];
    if (!row) return;
    const anchor = shiftKey ? this.rows.findIndex((one) => one.id === this.#anchor) : -1;
    if (!adds) this.selected.clear();
    if (anchor >= 0) {
      const range = this.rows.slice(Math.min(anchor, index), Math.max(anchor, index) + 1);
      for (const one of range) if (!one.more) this.selected.set(one.id, one);
    } else if (!adds || toggles) {
      if (!this.selected.delete(row.id) && !row.more) this.selected.set(row.id, row);
      this.#anchor = row.id;
    }
    this.cursor = row.id;
    const {element} = this;
    element.scrollTop = Math.min(index * HEIGHT,
      Math.max(element.scrollTop, (index + 1) * HEIGHT - element.clientHeight));
    this.draw();
    this.hooks.onselect(this);
  }

  #key(event) {
    const at = this.#at, row = this.rows[at];
    if (!row || event.altKey) return;
    const page = Math.floor(this.element.clientHeight / HEIGHT) - 1;
    const isOpen = this.opened.has(row.id);
    const parent = () => this.rows.findLastIndex((one, index) => index < at && one.depth < row.depth);
    const steps = {ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity};
    if (event.key in steps) this.#go(at + steps[event.key], event);
    else if (event.key === "ArrowRight") isOpen ? this.#go(at + 1, event) : this.toggle(row);
    else if (event.key === "ArrowLeft") isOpen ? this.toggle(row) : row.depth && this.#go(parent(), event);
    else if (row.more && ["Enter", " "].includes(event.key)) this.toggle(row);
    else if (event.key === " ") this.#go(at, {ctrlKey: true}, true);
    else if (event.key === "a" && (event.ctrlKey || event.metaKey)) this.#selectSiblings(row, parent());
    else if (!this.hooks.onkey(event, () => this.selected.size || this.#go(at, {}))) return;
    event.preventDefault();
  }

  #selectSiblings(row, parent) {
    for (const one of this.rows.slice(parent + 1)) {
      if (one.depth < row.depth) break;
      if (one.depth === row.depth && !one.more) this.selected.set(one.id, one);
    }
    this.draw();
    this.hooks.onselect(this);
  }
}
