// The log page.
import { attempt } from "./actions.js";
import { call, state } from "./api.js";
import { element, make } from "./dom.js";
import { isThai } from "./language.js";

let shown = "";

/** @param {Record<string, ?string>} entry */
function row({ time, user, from, action, detail, error }) {
  const when = new Date(String(time)).toLocaleString(isThai ? "th" : "sv");
  const cells = [when, user, from, action].map((text) => make("td", {}, text || ""));
  const fault = make("span", { class: "bad" }, error || "");
  return make("tr", {}, ...cells, make("td", {}, detail || "", " ", fault));
}

// The table is left alone while nothing is new, so that a selection in it lasts.
async function load() {
  const { entries } = await call("GET", "log", state.line_rate ? { count: 30 } : {});
  const latest = JSON.stringify([isThai, entries]);
  if (latest !== shown) element("entries").replaceChildren(...entries.map(row));
  shown = latest;
}

/** @type {import("./api.js").Page} */
export const logPage = { enter: () => {}, update: () => void attempt(load) };
