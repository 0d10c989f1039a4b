/** Build elements. Text only ever becomes text nodes, so users' names cannot become markup. */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/**
 * @param {Record<string, string | number>} attributes
 * @param {() => unknown} onClick
 * @param {(Node | string)[]} children
 */
export function button(attributes, onClick, ...children) {
  const node = element("button", { type: "button", ...attributes }, ...children);
  node.addEventListener("click", onClick);
  return node;
}

/** @param {string} name */
export function icon(name) {
  const node = document.createElement("ha-icon");
  node.setAttribute("icon", name);
  return node;
}

/**
 * Attributes that name a control that shows no text.
 * @param {string} label
 */
export function labelled(label) {
  return { "aria-label": label, title: label };
}

/**
 * Return a function that replaces a parent's children, but only when their key has changed.
 * Rebuilding them on every update would take the keyboard's focus away.
 * @param {Element} parent
 * @returns {(key: unknown, build: () => Node[]) => void}
 */
export function keyedChildren(parent) {
  let shown = "";
  return (key, build) => {
    const wanted = JSON.stringify(key);
    if (wanted === shown) return;
    shown = wanted;
    parent.replaceChildren(...build());
  };
}

/**
 * Mark the button with this value as pressed, and the parent's other buttons as not.
 * @param {Element} parent
 * @param {string | undefined} value
 */
export function markPressed(parent, value) {
  for (const node of parent.querySelectorAll("button")) {
    node.setAttribute("aria-pressed", String(node.value === value));
  }
}

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
