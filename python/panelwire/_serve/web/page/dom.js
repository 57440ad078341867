// Elements are made once and then updated in place, so that focus and a held slider survive.
// Whatever comes from the service is only ever set as text.

export const $ = (selector, within = document) => within.querySelector(selector);
export const copy = (template) => $(template).content.firstElementChild.cloneNode(true);
export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function kept(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return map.get(key);
}

/** Makes `nodes` the children. The one with the focus stays put, as moving would blur it. */
export function arrange(parent, nodes) {
  const wanted = new Set(nodes);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const node of nodes) {
    if (node === next || node.contains(document.activeElement)) next = node.nextElementSibling;
    else parent.insertBefore(node, next);
  }
}

/** Opens a list of plain lines, each with its detail a tap away. */
export function showList(title, lines) {
  const item = ({ text, detail }) => {
    if (!detail) return make("p", { textContent: text });
    const element = make("details", { open: lines.length === 1 });
    element.append(make("summary", { textContent: text }), make("p", { textContent: detail, className: "quiet" }));
    return element;
  };
  say($("#list h2"), title);
  $("#list .lines").replaceChildren(...lines.map(item));
  $("#list").showModal();
}

/** What this device remembers of this site. A browser may refuse to keep anything. */
export const memory = {
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(`${location.pathname} ${key}`));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      localStorage.setItem(`${location.pathname} ${key}`, JSON.stringify(value));
    } catch {}
  },
};
