// Finding and making elements. Text is only ever added as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 */
function find(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export const element = (/** @type {string} */ id) => find(id, HTMLElement);
export const input = (/** @type {string} */ id) => find(id, HTMLInputElement);
export const select = (/** @type {string} */ id) => find(id, HTMLSelectElement);
export const textarea = (/** @type {string} */ id) => find(id, HTMLTextAreaElement);
export const canvas = (/** @type {string} */ id) => find(id, HTMLCanvasElement);

/** @param {string} selector */
export function all(selector) {
  return /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
}

/**
 * The inputs and selects of a form.
 * @param {string} id
 */
export function controls(id) {
  return /** @type {HTMLInputElement[]} */ (all(`#${id} [name]`));
}

/** @param {HTMLCanvasElement} surface */
export function context(surface) {
  return /** @type {CanvasRenderingContext2D} */ (surface.getContext("2d"));
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {HTMLElement} toggle
 * @param {boolean} isOn
 */
export function press(toggle, isOn) {
  toggle.setAttribute("aria-pressed", String(isOn));
}

/**
 * Hands a file to the browser to save.
 * @param {Blob} blob
 * @param {string} name
 */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
