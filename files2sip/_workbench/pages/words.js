// The sentences of the catalogue, and numbers as the report writes them.

export const LANGUAGES = [["de", "Deutsch"], ["fr", "Français"], ["it", "Italiano"], ["en", "English"]];
let entries = {};

export function learn(words, language) {
  entries = words;
  document.documentElement.lang = language;
}

export const number = (value) =>
  value < 10000 ? String(value) : String(value).replace(/\B(?=(\d{3})+$)/g, "'");

export const say = (key, values = {}) =>
  entries[key].replace(/\{(\w+)\}/g, (_, name) =>
    typeof values[name] === "number" ? number(values[name]) : values[name]);

export function size(bytes) {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  const text = `${(bytes / 1000 ** power).toFixed(power && 1)}\u00a0${["B", "kB", "MB", "GB", "TB"][power]}`;
  return document.documentElement.lang === "fr" ? text.replace(".", ",").replace("B", "o") : text;
}

export const files = (count) => (count === 1 ? say("one-file") : say("files", {count}));

export const amount = (entry) => `${files(entry.files)}, ${size(entry.bytes)}`;

/** The closure periods that hold, shortest first; null stands for none. */
export function closure(years) {
  if (!years.length) return "";
  if (years.at(-1) === null) return say("no-closure");
  return say("years", {years: years.length > 1 ? `${years[0] ?? 0}–${years.at(-1)}` : years[0]});
}

export const lastName = (path) => path.split(/[\\/]/).findLast(Boolean) ?? path;
