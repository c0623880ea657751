// The share as columns: each folder is as high as its weight, with its content to the right.

import {button, h} from "./dom.js";
import {amount, say} from "./words.js";

export const COLOURS = {
  fate: ["#a9d3ba", "#a9c6e8", "#f3d287", "#eeaaa3", "#d3d7dc"],
  age: ["#d9ab6b", "#ecd2a5", "#dfe3dc", "#b3d0e6", "#7fb0d9"],
  format: ["#eeb4a8", "#a9c6e8", "#a9d3ba", "#f3d287", "#cdb9e3", "#9fd8d8", "#d3d7dc"],
};
const LABEL_HEIGHT = 15;

function stripes(shares, colours) {
  const total = shares.reduce((sum, share) => sum + share, 0) || 1;
  let at = 0;
  const stops = shares.map((share, index) => `${colours[index]} ${at}% ${(at += (share / total) * 100)}%`);
  return `linear-gradient(90deg, ${stops})`;
}

/** Up and down stay in the column; left and right go to what lies beside. */
function step(event) {
  const from = event.target.getBoundingClientRect();
  const fits = {
    ArrowDown: (box) => box.left === from.left && box.top > from.top,
    ArrowUp: (box) => box.left === from.left && box.top < from.top,
    ArrowRight: (box) => box.left > from.left && box.top >= from.top - 1 && box.top < from.bottom,
    ArrowLeft: (box) => box.left < from.left && box.top <= from.top + 1,
  }[event.key];
  if (!fits) return;
  event.preventDefault();
  const cells = [...event.currentTarget.querySelectorAll("button")].filter((cell) => fits(cell.getBoundingClientRect()));
  cells.at(["ArrowUp", "ArrowLeft"].includes(event.key) ? -1 : 0)?.focus();
}

export function icicle(top, {columns, height, colouring, onzoom, onpoint}) {
  const cells = [];
  const place = (depth, y, span) =>
    `left: ${(depth * 100) / columns}%; width: ${100 / columns}%; top: ${y}px; height: ${span}px;`;

  function add(entry, depth, y, span) {
    const name = entry.name || say("term.source");
    const label = span >= LABEL_HEIGHT && [h("b", name), span >= 2.2 * LABEL_HEIGHT && h("small", amount(entry))];
    cells.push(button(label, () => onzoom(entry, depth), {
      "data-key": `${top.path}//${entry.path}`,
      class: entry.folder ? "folder" : "file",
      style: `${place(depth, y, span)} background: ${stripes(entry.shares[colouring], COLOURS[colouring])}`,
      tabindex: depth ? -1 : 0,
      "aria-label": `${name}: ${amount(entry)}`,
      onfocus: () => onpoint(entry),
      onmouseenter: () => onpoint(entry),
    }));
    let at = y;
    for (const child of entry.children) {
      const own = (span * child.weight) / entry.weight;
      add(child, depth + 1, at, own);
      at += own;
    }
    const rest = y + span - at;
    if (entry.smaller && rest >= 2) {
      cells.push(h("div.rest", {style: place(depth + 1, at, rest)},
        rest >= LABEL_HEIGHT && say("smaller", {count: entry.smaller})));
    }
  }

  add(top, 0, 0, height);
  const attributes = {role: "group", "aria-label": say("step-survey"), style: `height: ${height}px`};
  return h("div.icicle", {...attributes, onkeydown: step, onmouseleave: () => onpoint(top)}, cells);
}
