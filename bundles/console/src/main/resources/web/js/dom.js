// Builds the page from nodes. Nothing here parses markup, so text from the air stays text.

export const find = (selector, root = document) => root.querySelector(selector);

/** An element such as `span.tag.bad`, with children that are nodes or text; absent ones are left out. */
export function el(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...present(children));
  return node;
}

const present = (children) => children.flat(Infinity).filter((child) => child != null && child !== false);

export function button(name, text, onClick) {
  return Object.assign(el(name, text), { type: 'button', onclick: onClick });
}

export function icon(name) {
  const space = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(space, 'svg');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(space, 'use')).setAttribute('href', `#i-${name}`);
  return svg;
}

/** A state. Each tone has a shape of its own, so that colour is never the only sign. */
export const badge = (tone, text, shape = tone) => el(`span.badge.${tone}`, icon(shape), text);

export const notice = (tone, text) => el(`span.notice.${tone}`, icon(tone), el('span', text));

export const fact = (name, ...value) => el('div.fact', el('small', name), el('strong', value));

/** Gives a node these children, and leaves it alone if it has their like, so that a selection lasts. */
export function fill(node, ...children) {
  const next = el('div', children).childNodes;
  const same = next.length === node.childNodes.length
    && [...next].every((child, i) => child.isEqualNode(node.childNodes[i]));
  if (!same) node.replaceChildren(...next);
}

/**
 * Keeps one lasting child for each item, so that focus and clicks survive an update.
 * `make(item)` gives a node and `update(node, item)` brings it up to date.
 */
export function keyed(container, items, keyOf, make, update = () => {}) {
  const wanted = new Map(items.map((item) => [String(keyOf(item)), item]));
  const known = new Map();
  for (const node of [...container.children]) {
    if (wanted.has(node.dataset.key)) known.set(node.dataset.key, node);
    else node.remove();
  }
  let place = container.firstChild;
  for (const [key, item] of wanted) {
    const node = known.get(key) ?? make(item);
    node.dataset.key = key;
    if (node === place) place = place.nextSibling;
    else container.insertBefore(node, place);
    update(node, item);
  }
}

const colours = new Map();
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => colours.clear());

/** One of the theme's colours, for a canvas. */
export function colour(name) {
  if (!colours.has(name)) {
    colours.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim());
  }
  return colours.get(name);
}
