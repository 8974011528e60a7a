// A sign message as the editor holds it: plain text, with a look for each UTF-16 unit. A clock or a
// picture stands in the text as one symbol, so that an ordinary text box can edit it all.

/**
 * @typedef {Record<string, any>} Look a span's settings, with `clock` or `picture` for a symbol
 * @typedef {{text: string, looks: Look[], settings: Record<string, any>}} Message
 */

/** @param {Look} look */
const isSymbol = (look) => "clock" in look || "picture" in look;

/** @param {Look} look */
export function symbolOf(look) {
  if ("picture" in look) return "▣";
  return /%[HIlMS]/.test(look.clock) ? "◷" : "▦";
}

/**
 * @param {any} entry one of a playlist's messages
 * @returns {Message}
 */
export function fromPlaylist(entry) {
  const members = typeof entry === "object" ? entry : { text: entry };
  const { text, clock, picture, ...settings } = members;
  /** @type {Message} */
  const message = { text: "", looks: [], settings };
  const alone = clock ? { clock } : picture ? { picture } : text;
  for (const span of Array.isArray(text) ? text : [alone]) {
    const { text: words, ...look } = typeof span === "object" ? span : { text: span };
    const end = message.text.length;
    splice(message, end, end, isSymbol(look) ? symbolOf(look) : String(words), look);
  }
  return message;
}

/**
 * The message in runs of one look.
 * @param {Message} message
 */
export function runsOf({ text, looks }) {
  /** @type {{text: string, look: Look}[]} */
  const runs = [];
  looks.forEach((look, at) => {
    const last = runs[runs.length - 1];
    const joins = last && !isSymbol(look) && JSON.stringify(last.look) === JSON.stringify(look);
    if (joins) last.text += text[at];
    else runs.push({ text: text[at], look });
  });
  return runs;
}

/** @param {Message} message */
export function toPlaylist(message) {
  const spans = runsOf(message).map(({ text, look }) => isSymbol(look) ? look : { text, ...look });
  return { text: spans, ...message.settings };
}

/**
 * @param {Message} message
 * @param {number} start
 * @param {number} end
 * @param {string} text
 * @param {Look} look
 */
export function splice(message, start, end, text, look) {
  message.text = message.text.slice(0, start) + text + message.text.slice(end);
  message.looks.splice(start, end - start, ...new Array(text.length).fill(look));
}

/**
 * Follows an edit in the text box. New text takes the colour of what is before it.
 * @param {Message} message
 * @param {string} text
 * @param {number} caret where the edit ends
 */
export function retype(message, text, caret) {
  const old = message.text;
  let start = 0;
  let tail = 0;
  while (tail < Math.min(old.length, text.length - caret) &&
    old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  while (start < Math.min(old.length, text.length) - tail && old[start] === text[start]) start++;
  if (/[\uD800-\uDBFF]/.test(text.charAt(start - 1))) start--;
  const { colour } = message.looks[Math.max(start - 1, 0)] || {};
  const typed = text.slice(start, text.length - tail);
  splice(message, start, old.length - tail, typed, colour ? { colour } : {});
}

/**
 * @param {Message} message
 * @param {number} start
 * @param {number} end
 * @param {string} colour
 */
export function paint(message, start, end, colour) {
  for (let at = start; at < end; at++) message.looks[at] = { ...message.looks[at], colour };
}
