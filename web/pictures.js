// The pictures page: the card's folders, uploads, showing, and the slideshow.
import { attempt, button, notify, onClick, onFiles } from "./actions.js";
import { call, limited, mayControl, refreshState, state, url } from "./api.js";
import { all, element, input, make, press, select } from "./dom.js";
import { t } from "./language.js";

/**
 * @typedef {{name: string, path: string, size: number, modified: string, folder: boolean,
 *   hidden: boolean, system: boolean}} Entry
 */

const MOST_MIB = 16;
/** @type {string[]} */
let folders = [];
/** @type {Entry[]} */
let entries = [];
let thumbnails = Promise.resolve(); // one at a time, so that other requests get their turn

const hasCard = () => Boolean(state.rig && state.rig.features.includes("card"));
const openFolder = () => ["", ...folders, ""].join("/");

/**
 * @param {string} name
 * @param {import("./api.js").Fields} fields
 * @param {File} [file]
 */
async function show(name, fields, file) {
  notify(`${t("Sending")} ${name}`);
  await call("POST", "show", { ...fields, fit: select("fit").value }, file);
  notify(`${t("Showing")} ${name}`);
  await refreshState();
}

/** @param {File[]} files */
const showFile = ([file]) => show(file.name, { name: file.name }, limited(file, MOST_MIB));

/** @param {Entry} entry */
async function remove(entry) {
  if (!confirm(`${t("Remove this from the card?")}\n${entry.name}`)) return;
  await call("DELETE", "card/file", { path: entry.path });
  await browse(folders);
}

/** @param {HTMLElement} holder */
function loadThumbnail(holder) {
  return new Promise((done) => {
    if (!holder.isConnected) return done(undefined);
    const image = make("img", { alt: "", src: String(holder.dataset.src) });
    image.onload = () => done(holder.replaceWith(image));
    image.onerror = done;
  });
}

const onScreen = new IntersectionObserver((sightings) => {
  for (const { target, isIntersecting } of sightings) {
    if (!isIntersecting) continue;
    onScreen.unobserve(target);
    thumbnails = thumbnails.then(() => loadThumbnail(/** @type {HTMLElement} */ (target)));
  }
});

/** @param {Entry} entry */
function tile(entry) {
  const { name, path, folder } = entry;
  const icon = make("span", { class: "icon" }, t(folder ? "Folder" : "File"));
  const actions = make("div", { class: "row" });
  const add = (/** @type {string} */ label, /** @type {() => unknown} */ action) =>
    actions.append(button(label, action, { "aria-label": `${label} ${name}` }));
  if (folder) {
    add(t("Open"), () => browse([...folders, name]));
  } else {
    // The browser keeps a thumbnail, so its address changes when the file does.
    icon.dataset.src = url("card/thumbnail", { path, v: `${entry.size}-${entry.modified}` });
    onScreen.observe(icon);
    if (mayControl()) add(t("Show"), () => show(name, { path }));
  }
  if (mayControl()) add(t("Remove"), () => remove(entry));
  return make("li", {}, icon, make("span", { class: "name" }, name), actions);
}

function render() {
  const steps = [t("Card"), ...folders];
  const order = new Intl.Collator(undefined, { numeric: true });
  const shown = entries.filter((each) => !each.hidden && !each.system && each.name[0] !== ".");
  shown.sort((a, b) => Number(b.folder) - Number(a.folder) || order.compare(a.name, b.name));
  onScreen.disconnect();
  element("files").replaceChildren(...shown.map(tile));
  element("path").replaceChildren(
    ...steps.map((name, depth) => button(`${name} /`, () => browse(folders.slice(0, depth))))
  );
}

/** @param {string[]} next */
async function browse(next) {
  if (!hasCard()) return;
  ({ entries } = await call("GET", "card/folder", { path: `/${next.join("/")}` }));
  folders = next;
  render();
}

/**
 * They all go to the folder that is open now, wherever the user browses meanwhile.
 * @param {File[]} files
 */
async function upload(files) {
  if (!hasCard()) return showFile(files);
  const folder = openFolder();
  const taken = new Set(entries.map((each) => each.name.toLowerCase()));
  for (const file of files) {
    const exists = taken.has(file.name.toLowerCase());
    if (exists && !confirm(`${t("Replace this on the card?")}\n${file.name}`)) continue;
    notify(`${t("Sending")} ${file.name}`);
    await call("PUT", "card/file", { path: folder + file.name }, limited(file, MOST_MIB));
    taken.add(file.name.toLowerCase());
    await browse(folders);
    notify(`${t("Saved")} ${file.name}`);
  }
}

function toggleSlideshow() {
  if (state.monitor === "slideshow") return call("DELETE", "slideshow");
  const plan = { path: openFolder(), delay: input("delay").value, fit: select("fit").value };
  return call("PUT", "slideshow", { ...plan, loop: true });
}

/** @param {DragEvent} event */
function takeDrag(event) {
  if (element("pictures-page").hidden || !mayControl() || !event.dataTransfer) return;
  event.preventDefault();
  element("drop").classList.toggle("ready", event.type === "dragover");
  const files = [...event.dataTransfer.files];
  if (event.type === "drop" && files.length) attempt(() => upload(files));
}

onFiles("upload", upload);
onFiles("show-file", showFile);
onClick("bars", () => call("POST", "pattern", { pattern: "bars" }).then(refreshState));
onClick("slideshow", () => toggleSlideshow().then(refreshState));
for (const each of all("[data-press]")) {
  const fields = { press: String(each.dataset.press) };
  each.addEventListener("click", () => attempt(() => call("POST", "slideshow", fields)));
}
addEventListener("dragover", takeDrag);
addEventListener("dragleave", takeDrag);
addEventListener("drop", takeDrag);
addEventListener("language", render);

/** @type {import("./api.js").Page} */
export const picturesPage = {
  enter: () => {
    render();
    return browse(folders);
  },
  update: () => press(element("slideshow"), state.monitor === "slideshow"),
};
