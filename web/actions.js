// Running what the user asks for, and saying how it went.
import { element, input, make } from "./dom.js";

const NOTICE_MS = 6000;
let timer = 0;

/**
 * A failure stays up until the next action.
 * @param {string} text
 */
export function notify(text, isBad = false) {
  const notice = element("notice");
  notice.textContent = text;
  notice.classList.toggle("bad", isBad);
  clearTimeout(timer);
  if (text && !isBad) timer = setTimeout(notify, NOTICE_MS, "");
}

/** @param {unknown} error */
export const explain = (error) => (error instanceof Error ? error.message : String(error));

/** @param {() => unknown} action */
export async function attempt(action) {
  try {
    notify("");
    await action();
  } catch (error) {
    notify(explain(error), true);
  }
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export function onClick(id, action) {
  element(id).addEventListener("click", () => attempt(action));
}

/**
 * @param {string} id
 * @param {(files: File[]) => unknown} action
 */
export function onFiles(id, action) {
  const chooser = input(id);
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files || [])];
    chooser.value = ""; // so that the same file can be chosen again
    if (files.length) attempt(() => action(files));
  });
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Record<string, string>} attributes
 */
export function button(label, action, attributes = {}) {
  const made = make("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", () => attempt(action));
  return made;
}
