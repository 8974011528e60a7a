// Reads /stream.mjpg part by part. An <img> would show it, but not tell when a frame has come.
import { request } from "./api.js";

/** @typedef {{picture: Blob, aspect: number}} Frame */

const DASH = 45; // with which a part begins
const LINE_FEED = 10;

/**
 * The place after the first empty line that follows some text, or 0.
 * @param {Uint8Array} bytes
 */
function findBody(bytes) {
  for (let at = bytes.indexOf(DASH) + 4; at >= 4 && at <= bytes.length; at++) {
    if (bytes[at - 1] === LINE_FEED && bytes[at - 3] === LINE_FEED) return at;
  }
  return 0;
}

/**
 * @param {Uint8Array} bytes
 * @returns {?{frame: Frame, end: number}}
 */
function splitPart(bytes) {
  const start = findBody(bytes);
  const head = new TextDecoder().decode(bytes.subarray(0, start));
  const field = (/** @type {string} */ name) => (head.split(`${name}: `)[1] || "").split("\r")[0];
  const end = start + Number(field("Content-Length"));
  if (!start || end > bytes.length) return null;
  const picture = new Blob([bytes.subarray(start, end)], { type: "image/jpeg" });
  const aspect = Number(field("X-Scanrig-Aspect"));
  return { frame: { picture, aspect }, end };
}

/**
 * Goes on until the stream ends or `signal` aborts it. Of frames that pile up, it takes the last.
 * @param {number} interval seconds between frames, or 0
 * @param {AbortSignal} signal
 * @param {(frame: Frame) => Promise<void>} take
 */
export async function watch(interval, signal, take) {
  const reply = await request(`stream.mjpg?interval=${interval}`, { signal });
  const reader = /** @type {ReadableStream<Uint8Array>} */ (reply.body).getReader();
  let bytes = new Uint8Array();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const joined = new Uint8Array(bytes.length + piece.value.length);
    joined.set(bytes);
    joined.set(piece.value, bytes.length);
    bytes = joined;
    let newest = null;
    for (let part = splitPart(bytes); part; part = splitPart(bytes)) {
      newest = part.frame;
      bytes = bytes.subarray(part.end);
    }
    if (newest) await take(newest);
  }
}
