// Elements are made here and nowhere else, so that every text stays text.

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** `h("p.soft", {title: "…", onclick}, "text")`. Children that are false or empty are dropped. */
export function h(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (attributes?.constructor !== Object) [attributes, children] = [{}, [attributes, children]];
  if (classes.length) element.className = classes.filter(Boolean).join(" ");
  element.handlers = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = element.handlers[name] = value;
    else if (name === "style") element.style.cssText = value;
    else if (value == null) continue;
    else if (name.startsWith("aria-") || name === "draggable") element.setAttribute(name, value);
    else if (value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

export const button = (text, onclick, attributes = {}) =>
  h("button", {type: "button", onclick, ...attributes}, text);

/** Gives `parent` these children. What is there is changed in place, so focus and typing stay. */
export function draw(parent, ...children) {
  const wanted = present(children).map((child) => (child instanceof Node ? child : new Text(child)));
  const keys = new Set(wanted.map(keyOf));
  for (const old of [...parent.childNodes]) if (keyOf(old) && !keys.has(keyOf(old))) old.remove();
  wanted.forEach((node, index) => {
    const rest = [...parent.childNodes].slice(index);
    const old = rest.find((one) => one.nodeName === node.nodeName && keyOf(one) === keyOf(node));
    if (!old) return void parent.insertBefore(node, rest[0] ?? null);
    for (const between of rest.slice(0, rest.indexOf(old))) between.remove();
    update(old, node);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

const keyOf = (node) => node.dataset?.key || node.id || "";

function update(old, node) {
  if (old instanceof Text) {
    if (old.data !== node.data) old.data = node.data;
    return;
  }
  const {value, checked} = node;
  const isTyping = old === document.activeElement && old.value !== old.defaultValue;
  const hasNewValue = old.defaultValue !== node.defaultValue;
  for (const name of new Set([...old.getAttributeNames(), ...node.getAttributeNames()])) {
    if (name === "open" || old.getAttribute(name) === node.getAttribute(name)) continue;
    if (name === "style") old.style.cssText = node.style.cssText;
    else if (node.hasAttribute(name)) old.setAttribute(name, node.getAttribute(name));
    else old.removeAttribute(name);
  }
  for (const name in {...old.handlers, ...node.handlers}) old[name] = node.handlers[name] ?? null;
  old.handlers = node.handlers;
  draw(old, [...node.childNodes]);
  if (old.type === "checkbox" || old.type === "radio") old.checked = checked;
  else if (old.nodeName === "SELECT" || (hasNewValue && !isTyping)) old.value = value;
}

/** A labelled control, with a line of help below it, or with what is wrong. */
export function field(label, control, help, fault) {
  const input = control.matches("input, select") ? control : control.querySelector("input, select");
  const below = (fault || help) && h(`small.${fault ? "fault" : ""}`, {id: `${input.id}-help`}, fault || help);
  if (below) input.setAttribute("aria-describedby", below.id);
  if (fault) input.setAttribute("aria-invalid", true);
  return h("div.field", {"data-key": input.id}, h("label", {for: input.id}, label), control, below);
}

export function select(id, options, value, onchange) {
  return h("select", {id, onchange: (event) => onchange(event.target.value)},
    options.map(([name, text]) => h("option", {value: name, selected: name === value}, text)));
}

export function checkbox(id, text, checked, onchange, help) {
  const input = h("input", {id, type: "checkbox", checked, onchange: (e) => onchange(e.target.checked)});
  return h("label.check", {"data-key": id}, input, h("span", text, help && h("small", help)));
}

/** Buttons of which one is pressed. */
export function toggles(label, options, value, onchange) {
  return h("div.toggles", {role: "group", "aria-label": label}, h("span", label),
    options.map(([name, text]) =>
      button(text, () => onchange(name), {"aria-pressed": name === value, "data-key": name})));
}
