// Moving about a grid with the arrow keys.

/** @type {Record<string, number[]>} */
export const ARROWS = {
  ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1],
};

/**
 * The whole number from 0 to `size` - 1 that `value` falls on, or the nearer end.
 * @param {number} value
 * @param {number} size
 */
export const within = (value, size) => Math.max(0, Math.min(size - 1, Math.floor(value)));
