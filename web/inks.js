// The sign's colours, as the page shows them.
import { button } from "./actions.js";
import { t } from "./language.js";

/** @type {Record<string, string>} */
export const INKS = {
  red: "#ff4033", green: "#2fe04a", yellow: "#ffe030",
  white: "#ffffff", blue: "#5078ff", cyan: "#30e0f0", magenta: "#f050f0",
  dark: "#2b313b",
};

/**
 * @param {string} ink
 * @param {() => unknown} action
 */
export function inkButton(ink, action) {
  const made = button("", action, { class: "ink", title: t(ink), "data-ink": ink });
  made.setAttribute("aria-label", t(ink));
  made.style.background = INKS[ink];
  return made;
}
