// The sign page: the list of messages, and the editor for the chosen one.
import { attempt, button, notify, onClick, onFiles } from "./actions.js";
import { call, limited, mayControl, state } from "./api.js";
import { all, controls, element, input, make, textarea } from "./dom.js";
import { loadGlyphs } from "./glyphs.js";
import { INKS, inkButton } from "./inks.js";
import { isThai, t } from "./language.js";
import { fromPlaylist, paint, retype, runsOf, splice, symbolOf, toPlaylist } from "./message.js";
import { preview } from "./preview.js";

/** @typedef {import("./message.js").Message} Message */

const EFFECTS = ["auto", "still", "scroll-left", "scroll-right", "scroll-up", "scroll-down", "wipe",
  "curtain", "blink", "dissolve", "fade"];

const box = textarea("text");
/** @type {Message[]} */
let messages = [];
let chosen = fromPlaylist("");
/** @type {Record<string, any>} */
let head = {}; // the stored playlist's other members, which are kept as they are

/**
 * Null if they are all empty.
 * @param {Message[]} some
 */
function playlistOf(some) {
  const filled = some.filter((message) => message.text);
  return filled.length ? { ...head, messages: filled.map(toPlaylist) } : null;
}

/**
 * @param {number} at
 * @param {number} to
 */
function move(at, to) {
  if (to < 0 || to >= messages.length) return;
  messages.splice(to, 0, ...messages.splice(at, 1));
  choose(messages[to]);
  all(`#messages li:nth-child(${to + 1}) button`)[to < at ? 1 : 2].focus();
}

/** @param {number} at */
function remove(at) {
  messages.splice(at, 1);
  if (!messages.length) messages.push(fromPlaylist(""));
  choose(messages[Math.min(at, messages.length - 1)]);
  all("#messages [aria-current=true]")[0].focus();
}

/**
 * @param {Message} message
 * @param {number} at
 */
function row(message, at) {
  const pick = button(message.text ? "" : t("Empty message"), () => {
    choose(message);
    all("#messages [aria-current=true]")[0].focus();
  }, { "aria-current": String(message === chosen) });
  for (const { text, look } of runsOf(message)) {
    const colour = look.colour || message.settings.colour || "white";
    pick.appendChild(make("span", {}, text)).style.color = INKS[colour] || colour;
  }
  const tools = [
    button("↑", () => move(at, at - 1), { "aria-label": t("Move up") }),
    button("↓", () => move(at, at + 1), { "aria-label": t("Move later") }),
    button("×", () => remove(at), { "aria-label": t("Remove") }),
  ];
  return make("li", {}, pick, ...(mayControl() ? tools : []));
}

function changed() {
  element("messages").replaceChildren(...messages.map(row));
  preview(playlistOf([chosen]));
}

/** @param {Message} message */
function choose(message) {
  chosen = message;
  box.value = message.text;
  const settings = { enter: "auto", exit: "auto", ...head.defaults, ...message.settings };
  for (const control of controls("motion")) {
    control.value = control.name in settings ? settings[control.name] : "";
    control.checked = control.value === "true";
  }
  changed();
}

/**
 * With nothing selected, all of the message.
 * @param {string} ink
 */
function colourSelection(ink) {
  const { selectionStart: start, selectionEnd: end } = box;
  paint(chosen, start < end ? start : 0, start < end ? end : box.value.length, ink);
  changed();
  box.focus();
}

/** @param {import("./message.js").Look} look */
function insert(look) {
  splice(chosen, box.selectionStart, box.selectionEnd, symbolOf(look), look);
  box.setRangeText(symbolOf(look), box.selectionStart, box.selectionEnd, "end");
  changed();
  box.focus();
}

async function send() {
  const playlist = playlistOf(messages);
  if (!playlist) throw new Error(t("Type a message first."));
  await call("PUT", "sign/playlist", {}, JSON.stringify(playlist));
  notify(t("Sent to the sign"));
}

function render() {
  const isColumn = state.rig && state.rig.features.includes("column");
  const inks = Object.keys(INKS).slice(0, isColumn ? 3 : -1);
  all("#inks button").forEach((old) => old.remove());
  element("inks").append(...inks.map((ink) => inkButton(ink, () => colourSelection(ink))));
  for (const menu of all("#motion select")) {
    menu.replaceChildren(...EFFECTS.map((value) => make("option", { value }, t(value))));
  }
  choose(chosen);
}

// Edits that are not sent yet outlast a visit to another page.
async function enter() {
  if (!messages.length) {
    head = await call("GET", "sign/playlist");
    messages = (head.messages.length ? head.messages : [""]).map(fromPlaylist);
    chosen = messages[0];
  }
  const sign = state.rig && state.rig.sign;
  if (sign) input("sign-brightness").valueAsNumber = sign.brightness;
  render();
  await loadGlyphs();
}

box.addEventListener("input", () => {
  retype(chosen, box.value, box.selectionEnd);
  changed();
});
for (const control of controls("motion")) {
  control.addEventListener("change", () => {
    chosen.settings[control.name] = control.type === "checkbox" ? control.checked : control.value;
    if (chosen.settings[control.name] === "") delete chosen.settings[control.name];
    preview(playlistOf([chosen])); // not the list, whose button may be in mid-click
  });
}
onClick("add-message", () => {
  messages.push(fromPlaylist(""));
  choose(messages[messages.length - 1]);
  box.focus();
});
onClick("send", send);
onClick("insert-time", () => insert({ clock: "%H:%M" }));
onClick("insert-date", () => {
  insert({ clock: "%e %b %Y", ...(isThai ? { language: "thai", era: "buddhist" } : {}) });
});
onFiles("insert-picture", async ([file]) => {
  insert(await call("POST", "sign/pictures", {}, limited(file, 1)));
});
onClick("set-clock", async () => {
  notify((await call("POST", "sign/clock", { time: new Date().toLocaleString("sv") })).time);
});
input("sign-brightness").addEventListener("change", () => {
  attempt(() => call("POST", "sign/brightness", { brightness: input("sign-brightness").value }));
});
addEventListener("glyphs", changed);
addEventListener("language", () => messages.length && render());

/** @type {import("./api.js").Page} */
export const signPage = { enter };
