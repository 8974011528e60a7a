// The camera page: where its picture comes from, the signal, and the settings.
import { attempt, onClick, onFiles } from "./actions.js";
import { call, refreshState, request, state } from "./api.js";
import { canvas, controls, download, element, input, make, press } from "./dom.js";
import { display } from "./inspector.js";
import { t } from "./language.js";
import { watch } from "./stream.js";

/** @typedef {"live" | "refresh" | "still"} Mode */

/** @type {Mode} */
let mode = "live";
let source = new AbortController();
let isStreaming = false;
let changing = 0; // settings that are on their way to the rig

/**
 * Ends whatever was feeding the picture.
 * @param {Mode} next
 */
function switchTo(next) {
  source.abort();
  source = new AbortController();
  isStreaming = false;
  mode = next;
  press(element("live"), mode === "live");
  press(element("refresh"), mode === "refresh");
  return source.signal;
}

/**
 * A stream that breaks is started again by update().
 * @param {Mode} next
 */
async function stream(next) {
  const signal = switchTo(next);
  const interval = mode === "refresh" ? Math.max(input("interval").valueAsNumber || 0, 1) : 0;
  if (mode === "still") return;
  isStreaming = true;
  await watch(interval, signal, (frame) => display(frame.picture, frame.aspect, signal))
    .catch(() => {});
  if (!signal.aborted) isStreaming = false;
}

async function shoot() {
  const signal = switchTo("still");
  const reply = await request(state.line_rate ? "snapshot.jpg" : "snapshot.png");
  await display(await reply.blob(), Number(reply.headers.get("X-Scanrig-Aspect")), signal);
}

/** @param {import("./api.js").Signal | undefined} signal */
function describe(signal) {
  if (!signal || !signal.present) return t("No signal");
  const timing = `${signal.colour || signal.standard}, ${signal.lines} ${t("lines")}`;
  return `${signal.standard ? timing : t("Not locked")}, ${t("level")} ${signal.level_percent}%` +
    (signal.clipped ? `, ${t("clipped")}` : "");
}

/** @param {import("./api.js").Fields} camera */
function showSettings(camera) {
  for (const control of controls("settings")) {
    const value = String(camera[control.name]);
    if (control.matches(":active")) continue;
    control.value = value;
    control.checked = value === "true";
    if (control.value !== value) control.append(make("option", { selected: "" }, value));
  }
}

/** @param {import("./api.js").Fields} fields */
async function adjust(fields) {
  changing++;
  await call("POST", "camera", fields).then(refreshState).finally(() => changing--);
  update();
}

// Only a press of a button takes the camera back from a picture that someone has put up.
function update() {
  const isFree = state.monitor === "camera";
  element("paused").hidden = isFree;
  element("signal").textContent = describe(state.rig ? state.rig.signal : undefined);
  if (state.rig && state.rig.camera && !changing) showSettings(state.rig.camera);
  if (mode !== "still" && !isStreaming && isFree && !document.hidden) stream(mode);
}

function save() {
  const stamp = new Date().toLocaleString("sv").replace(/\D/g, "-");
  canvas("view").toBlob((blob) => blob && download(blob, `scanrig-${stamp}.png`));
}

onClick("live", () => stream(mode === "live" && isStreaming ? "still" : "live"));
onClick("refresh", () => stream(mode === "refresh" && isStreaming ? "still" : "refresh"));
onClick("shot", shoot);
onClick("save", save);
onClick("print", () => print());
onClick("defaults", () => adjust({ reset: true }));
onClick("to-monitor", () => {
  switchTo("still");
  const camera = state.rig && state.rig.camera;
  return call("POST", "live", { colour: Boolean(camera && camera.colour) });
});
onFiles("open", ([file]) => display(file, 0, switchTo("still")));
input("interval").addEventListener("change", () => mode === "refresh" && stream(mode));
for (const control of controls("settings")) {
  const read = () => (control.type === "checkbox" ? control.checked : control.value);
  control.addEventListener("change", () => attempt(() => adjust({ [control.name]: read() })));
}
document.addEventListener("visibilitychange", () => document.hidden && switchTo(mode));

/** @type {import("./api.js").Page} */
export const cameraPage = { enter: update, leave: () => void switchTo(mode), update };
