// English and Thai. The English text is the key.
import { all, element } from "./dom.js";
import { THAI } from "./thai.js";

const STORED = "scanrig-language";
export let isThai = (localStorage.getItem(STORED) || navigator.language).startsWith("th");

/** @param {string} english */
export const t = (english) => (isThai && THAI[english]) || english;

export function translatePage() {
  document.documentElement.lang = isThai ? "th" : "en";
  for (const each of all("[data-t]")) {
    each.dataset.t = each.dataset.t || String(each.textContent).trim();
    each.textContent = t(each.dataset.t);
  }
  Object.assign(element("language"), {
    textContent: isThai ? "English" : "ไทย",
    lang: isThai ? "en" : "th",
  });
}

export function switchLanguage() {
  isThai = !isThai;
  localStorage.setItem(STORED, isThai ? "th" : "en");
  translatePage();
}
