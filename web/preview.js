// Plays the server's preview of a playlist, which is its frames in one tall picture, as LEDs.
import { explain } from "./actions.js";
import { request, state, url } from "./api.js";
import { canvas, context, element, make } from "./dom.js";
import { t } from "./language.js";

const FRAMES_A_SECOND = 30;
const PITCH = 8; // pixels from one LED to the next
const TYPING_MS = 250;

const panel = canvas("preview");
/** @type {?HTMLImageElement} */
let film = null;
let startMs = 0;
let timer = 0;
let asked = 0;

function makeMask() {
  const tile = make("canvas", { width: String(PITCH), height: String(PITCH) });
  const pen = context(tile);
  pen.rect(0, 0, PITCH, PITCH);
  pen.arc(PITCH / 2, PITCH / 2, PITCH * 0.44, 0, 2 * Math.PI);
  pen.fill("evenodd");
  return /** @type {CanvasPattern} */ (pen.createPattern(tile, "repeat"));
}

const mask = makeMask();

function draw() {
  const sign = state.rig && state.rig.sign;
  if (!sign || element("sign-page").hidden) return;
  const { width, height } = sign;
  const pen = context(Object.assign(panel, { width: width * PITCH, height: height * PITCH }));
  pen.fillStyle = "#1c1c1c";
  pen.fillRect(0, 0, panel.width, panel.height);
  if (film) {
    const step = Math.floor(((performance.now() - startMs) * FRAMES_A_SECOND) / 1000);
    pen.imageSmoothingEnabled = false;
    pen.globalCompositeOperation = "lighten";
    const top = (step * height) % film.naturalHeight;
    pen.drawImage(film, 0, top, width, height, 0, 0, panel.width, panel.height);
    pen.globalCompositeOperation = "source-over";
  }
  pen.fillStyle = mask;
  pen.fillRect(0, 0, panel.width, panel.height);
}

/** @param {object} playlist */
async function fetchFilm(playlist) {
  const body = JSON.stringify(playlist);
  const reply = await request(url("sign/preview"), { method: "POST", body });
  const image = make("img", { src: URL.createObjectURL(await reply.blob()) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

/**
 * Waits for a pause in the typing.
 * @param {?object} playlist null for a dark panel
 */
export function preview(playlist) {
  const turn = ++asked;
  clearTimeout(timer);
  timer = setTimeout(async () => {
    let trouble = "";
    const next = playlist && await fetchFilm(playlist).catch((error) => {
      trouble = explain(error);
      return null;
    });
    if (turn !== asked) return;
    film = next;
    startMs = performance.now();
    element("preview-note").textContent = trouble || t("Preview");
    element("preview-note").classList.toggle("bad", Boolean(trouble));
  }, TYPING_MS);
}

setInterval(draw, 1000 / FRAMES_A_SECOND);
