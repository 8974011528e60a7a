// The server's API, and the state that it last gave. Every URL is relative, for any sub-path.
import { t } from "./language.js";

/**
 * @typedef {Record<string, string | number | boolean>} Fields
 * @typedef {{present: boolean, standard: ?string, colour: ?string, lines: number,
 *   level_percent: number, clipped: boolean}} Signal
 * @typedef {{board: string, profile: string, features: string[], signal?: Signal, camera?: Fields,
 *   sign?: {width: number, height: number, brightness: number}}} Rig
 * @typedef {{user: ?string, role: string, line_rate: ?number, rig: ?Rig, trouble: ?string,
 *   monitor: string}} State
 * @typedef {{enter: () => unknown, leave?: () => void, update?: () => void}} Page
 */

/** @type {State} */
export const state = {
  user: null, role: "view", line_rate: null, rig: null, trouble: null, monitor: "camera",
};

export const mayControl = () => state.role === "control";

/**
 * Fails with the server's own words.
 * @param {string} address
 * @param {RequestInit} options
 */
export async function request(address, options = {}) {
  const reply = await fetch(address, options).catch(() => {
    throw new Error(t("The server does not answer."));
  });
  if (reply.ok) return reply;
  if (reply.status === 401) location.assign("login");
  const { error } = await reply.json().catch(() => ({}));
  throw new Error(error ? `${error.message}. ${error.hint}` : `HTTP ${reply.status}`);
}

/**
 * @param {string} route
 * @param {Fields} fields
 */
export function url(route, fields = {}) {
  const pairs = Object.entries(fields).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return `api/v1/${route}${pairs.length ? "?" : ""}${pairs.join("&")}`;
}

/**
 * @param {string} method
 * @param {string} route
 * @param {Fields} fields
 * @param {Blob | string} [body]
 */
export async function call(method, route, fields = {}, body = undefined) {
  return (await request(url(route, fields), { method, body })).json();
}

/**
 * Refuses a file before it is sent in vain.
 * @param {File} file
 * @param {number} mebibytes
 */
export function limited(file, mebibytes) {
  if (file.size <= mebibytes * 2 ** 20) return file;
  throw new Error(`${file.name}: ${t("The file is over the limit of")} ${mebibytes} MiB`);
}

export async function refreshState() {
  Object.assign(state, await call("GET", "state"));
  dispatchEvent(new Event("state"));
}
