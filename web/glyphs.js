// The glyph editor: dots in three colours, bound to a key.
import { button, notify, onClick } from "./actions.js";
import { call } from "./api.js";
import { ARROWS, within } from "./arrows.js";
import { all, context, element, input, make, press } from "./dom.js";
import { INKS, inkButton } from "./inks.js";
import { t } from "./language.js";

/** @typedef {{character: string, rows: string}} Glyph */

/** @type {Record<string, string>} */
const DOTS = { R: "red", G: "green", Y: "yellow", ".": "dark" };
const BLANK = `${".".repeat(16)}\n`.repeat(12);

const grid = element("dots");
/** @type {Glyph[]} */
let glyphs = [];
/** @type {string[][]} */
let rows = [];
let pen = "R";

/** @param {string} text */
const parse = (text) => text.toUpperCase().trim().split(/\s+/).map((row) => [...row]);

/**
 * @param {number} at
 * @param {string} dot
 */
function setDot(at, dot) {
  const [x, y] = [at % rows[0].length, Math.floor(at / rows[0].length)];
  const cell = /** @type {HTMLElement} */ (grid.children[at]);
  rows[y][x] = dot;
  cell.style.background = INKS[DOTS[dot]];
  cell.setAttribute("aria-label", `${x + 1}, ${y + 1}: ${t(DOTS[dot])}`);
}

/**
 * The grid is one stop for the Tab key, and the arrow keys move within it.
 * @param {string} text
 */
function edit(text) {
  rows = parse(text);
  const dots = rows.flat();
  grid.style.gridTemplateColumns = `repeat(${rows[0].length}, 1fr)`;
  grid.replaceChildren(...dots.map((_, at) => make("button", { tabindex: at ? "-1" : "0" })));
  dots.forEach((dot, at) => setDot(at, dot));
}

/** @param {EventTarget | null} cell */
const placeOf = (cell) => [...grid.children].findIndex((each) => each === cell);

/** @param {PointerEvent} event */
function drag(event) {
  const at = placeOf(document.elementFromPoint(event.clientX, event.clientY));
  if (event.buttons === 1 && at >= 0) setDot(at, pen);
}

/** @param {KeyboardEvent} event */
function takeKey(event) {
  const at = placeOf(event.target);
  const width = rows[0].length;
  const step = ARROWS[event.key];
  if (event.key.toUpperCase() in DOTS) setDot(at, event.key.toUpperCase());
  if (!step) return;
  event.preventDefault();
  const row = within(at / width + step[1], rows.length);
  const to = row * width + within((at % width) + step[0], width);
  all("#dots button").forEach((cell, each) => (cell.tabIndex = each === to ? 0 : -1));
  all("#dots button")[to].focus();
}

/** @param {Glyph} glyph */
function glyphButton(glyph) {
  const dots = parse(glyph.rows);
  const icon = make("canvas", { width: String(dots[0].length), height: String(dots.length) });
  const brush = context(icon);
  dots.forEach((row, y) => row.forEach((dot, x) => {
    brush.fillStyle = INKS[DOTS[dot]];
    brush.fillRect(x, y, 1, 1);
  }));
  const made = button(glyph.character, () => {
    input("glyph-key").value = glyph.character;
    edit(glyph.rows);
  });
  made.append(icon);
  return made;
}

function renderPens() {
  element("pens").replaceChildren(...Object.entries(DOTS).map(([dot, ink]) => {
    const made = inkButton(ink, () => {
      pen = dot;
      all("#pens button").forEach((each) => press(each, each === made));
    });
    press(made, dot === pen);
    return made;
  }));
}

export async function loadGlyphs() {
  ({ glyphs } = await call("GET", "sign/glyphs"));
  element("glyphs").replaceChildren(...glyphs.map(glyphButton));
}

/**
 * Replaces the key's glyph in the list as it is now on the server.
 * @param {boolean} keeps
 */
async function store(keeps) {
  const character = input("glyph-key").value.trim();
  await loadGlyphs();
  const others = glyphs.filter((glyph) => glyph.character !== character);
  const own = keeps ? [{ character, rows: rows.map((row) => row.join("")).join("\n") }] : [];
  await call("PUT", "sign/glyphs", {}, JSON.stringify({ version: 1, glyphs: [...others, ...own] }));
  await loadGlyphs();
  notify(t("Saved"));
  dispatchEvent(new Event("glyphs"));
}

grid.addEventListener("pointerdown", drag);
grid.addEventListener("pointermove", drag);
grid.addEventListener("keydown", takeKey);
grid.addEventListener("click", ({ target }) => target !== grid && setDot(placeOf(target), pen));
onClick("glyph-save", () => store(true));
onClick("glyph-remove", () => store(false));
onClick("glyph-clear", () => edit(BLANK));
addEventListener("language", renderPens);
renderPens();
edit(BLANK);
