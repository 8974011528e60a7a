// The camera page's picture, with its zoom, pixel inspector and histogram.
import { ARROWS, within } from "./arrows.js";
import { canvas, context, element, input } from "./dom.js";
import { t } from "./language.js";

const view = canvas("view");
const marker = element("marker");
/** @type {?ImageData} */
let pixels = null;
let isExact = false;
let spot = { x: -1, y: -1 };

/**
 * @param {number} x
 * @param {number} y
 */
function inspect(x, y) {
  if (!pixels) return;
  const { width, height, data } = pixels;
  spot = { x: within(x, width), y: within(y, height) };
  const at = 4 * (spot.y * width + spot.x);
  const [red, green, blue] = data.subarray(at, at + 3);
  const value = red === green && green === blue ? red : `R ${red} G ${green} B ${blue}`;
  element("pixel").textContent = `x ${spot.x}, y ${spot.y} ${isExact ? "=" : "≈"} ${value}`;
  marker.hidden = false;
  Object.assign(marker.style, {
    left: `${(100 * spot.x) / width}%`,
    top: `${(100 * spot.y) / height}%`,
    width: `${100 / width}%`,
    height: `${100 / height}%`,
  });
}

function drawHistogram() {
  if (!pixels) return;
  const { data, width, height } = pixels;
  const counts = new Array(256).fill(0);
  for (let at = 0; at < data.length; at += 4) {
    counts[Math.round(0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2])]++;
  }
  const chart = canvas("histogram");
  const pen = context(chart);
  const most = Math.max(...counts);
  pen.clearRect(0, 0, chart.width, chart.height);
  pen.fillStyle = "#ffc24b";
  counts.forEach((count, level) => {
    pen.fillRect(level, chart.height, 1, -Math.ceil(chart.height * Math.sqrt(count / most)));
  });
  const used = counts.map(Boolean);
  const mean = counts.reduce((sum, count, level) => sum + count * level, 0) / (width * height);
  element("levels").textContent = `${width}×${height} · ${t("darkest")} ${used.indexOf(true)}, ` +
    `${t("mean")} ${mean.toFixed(1)}, ${t("brightest")} ${used.lastIndexOf(true)}`;
}

/**
 * @param {Blob} picture
 * @param {number} aspect 0 for square pixels
 * @param {AbortSignal} signal drops the picture if it is no longer wanted once it is decoded
 */
export async function display(picture, aspect, signal) {
  const bitmap = await createImageBitmap(picture, { colorSpaceConversion: "none" });
  if (!signal.aborted) {
    Object.assign(view, { width: bitmap.width, height: bitmap.height });
    context(view).drawImage(bitmap, 0, 0);
    pixels = context(view).getImageData(0, 0, view.width, view.height);
    isExact = picture.type !== "image/jpeg";
    element("viewport").style.setProperty("--aspect", String(aspect || view.width / view.height));
    drawHistogram();
    if (!marker.hidden) inspect(spot.x, spot.y);
  }
  bitmap.close();
}

/** @param {PointerEvent} event */
function follow(event) {
  const box = view.getBoundingClientRect();
  inspect(
    ((event.clientX - box.left) * view.width) / box.width,
    ((event.clientY - box.top) * view.height) / box.height
  );
}

view.addEventListener("pointermove", follow);
view.addEventListener("pointerdown", follow);
view.addEventListener("keydown", (event) => {
  const step = ARROWS[event.key];
  if (!step) return;
  event.preventDefault();
  const stride = event.shiftKey ? 10 : 1;
  if (marker.hidden) inspect(view.width / 2, view.height / 2);
  else inspect(spot.x + stride * step[0], spot.y + stride * step[1]);
  marker.scrollIntoView({ block: "nearest", inline: "nearest" });
});

// Zooming keeps the middle of the view where it is.
input("zoom").addEventListener("input", () => {
  const port = element("viewport");
  const zoom = input("zoom").valueAsNumber;
  const across = (port.scrollLeft + port.clientWidth / 2) / port.scrollWidth;
  const down = (port.scrollTop + port.clientHeight / 2) / port.scrollHeight;
  element("stage").style.setProperty("--zoom", String(zoom));
  element("stage").classList.toggle("zoomed", zoom > 1);
  port.scrollTo(
    across * port.scrollWidth - port.clientWidth / 2,
    down * port.scrollHeight - port.clientHeight / 2
  );
});
addEventListener("language", drawHistogram);
