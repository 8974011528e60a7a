// Starts the console, and shows the pages that the rig and the user are able to use.
import { attempt, explain, onClick } from "./actions.js";
import { refreshState, state } from "./api.js";
import { cameraPage } from "./camera.js";
import { all, element } from "./dom.js";
import { switchLanguage, t, translatePage } from "./language.js";
import { logPage } from "./log.js";
import { picturesPage } from "./pictures.js";
import { signPage } from "./sign.js";

const POLL_MS = 2000;
const LINE_POLL_MS = 60000;

/** @type {Record<string, import("./api.js").Page>} */
const pages = { camera: cameraPage, pictures: picturesPage, sign: signPage, log: logPage };
let current = "";
/** @type {string[]} */
let features = []; // kept while the rig is unplugged, so that the page stays

function findAbilities() {
  features = state.rig ? state.rig.features : features;
  const has = (/** @type {string[]} */ ...names) => names.some((name) => features.includes(name));
  const abilities = new Set([...features, state.role, state.monitor]);
  if (state.user) abilities.add("account");
  if (has("vga", "dvi", "tv")) abilities.add("monitor");
  if (has("hub75", "column")) abilities.add("sign");
  if (!has("card")) abilities.add("no-card");
  if (has("card") || (features.length && state.role === "control")) abilities.add("pictures");
  return abilities;
}

/** @param {string} name */
function turnTo(name) {
  const old = pages[current];
  if (old && old.leave) old.leave();
  current = name;
  for (const each of Object.keys(pages)) element(`${each}-page`).hidden = each !== name;
  for (const link of all("nav a")) {
    link.setAttribute("aria-current", link.getAttribute("href") === `#${name}` ? "page" : "false");
  }
  if (name) attempt(pages[name].enter);
}

/** @param {string} text */
function showTrouble(text) {
  const banner = element("trouble");
  banner.hidden = !text;
  if (banner.textContent !== text) banner.textContent = text;
}

function render() {
  const abilities = findAbilities();
  for (const each of all("[data-needs]")) {
    each.hidden = !String(each.dataset.needs).split(" ").every((need) => abilities.has(need));
  }
  element("rig-name").textContent = state.rig && `${state.rig.board} · ${state.rig.profile}`;
  element("user").textContent = state.user;
  showTrouble(state.trouble ? `${t("Waiting for the rig:")} ${state.trouble}` : "");

  const offered = all("nav a:not([hidden])").map((a) => String(a.getAttribute("href")).slice(1));
  const wanted = [location.hash.slice(1), "camera", "sign", ...offered];
  const name = wanted.find((each) => offered.includes(each)) || "";
  if (name !== current) turnTo(name);
  const page = pages[current];
  if (page && page.update) page.update();
}

async function look() {
  if (document.hidden && current) return;
  await refreshState().catch((error) => showTrouble(explain(error)));
}

async function poll() {
  await look();
  setTimeout(poll, state.line_rate ? LINE_POLL_MS : POLL_MS);
}

addEventListener("state", render);
addEventListener("hashchange", render);
document.addEventListener("visibilitychange", look); // on a phone line, the next poll is far off
onClick("language", () => {
  switchLanguage();
  dispatchEvent(new Event("language"));
  render();
});
translatePage();
poll();
