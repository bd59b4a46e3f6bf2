// Fetches the squares of which a sheet's picture is made, those on view first, and keeps the last few.

import { address } from "./parts.js";

export const TILE = 512;
const MOST_KEPT = 160;
const AT_ONCE = 2;

export class Tiles {
  #kept = new Map();
  #fetching = new Set();
  #wanted = [];

  constructor(onArrival) {
    this.onArrival = onArrival;
  }

  // The squares at one scale that a box touches, from its middle outwards.
  covering(sheet, overlay, scale, [left, top, right, bottom]) {
    const side = TILE / scale;
    const squares = [];
    for (let row = Math.max(Math.floor(top / side), 0); row * side < Math.min(bottom, sheet.height); row += 1) {
      for (let column = Math.max(Math.floor(left / side), 0); column * side < Math.min(right, sheet.width); column += 1) {
        const key = address(`/${sheet.position}/tile`, { scale, column, row, overlay });
        const [x, y] = [column * side, row * side];
        squares.push({ key, x, y, side, off: Math.hypot(2 * x + side - left - right, 2 * y + side - top - bottom) });
      }
    }
    return squares.sort((one, other) => one.off - other.off);
  }

  // A picture, false if it could not be had, or nothing if it has not come.
  get(key) {
    const picture = this.#kept.get(key);
    if (this.#kept.delete(key)) this.#kept.set(key, picture);
    return picture;
  }

  want(squares) {
    this.#wanted = squares.map(({ key }) => key).filter((key) => !this.#kept.has(key));
    for (const key of this.#wanted) if (this.#fetching.size < AT_ONCE && !this.#fetching.has(key)) this.#fetch(key);
    return this.#wanted.length;
  }

  forgetFailures() {
    for (const [key, picture] of this.#kept) if (!picture) this.#kept.delete(key);
  }

  async #fetch(key) {
    this.#fetching.add(key);
    const picture = await fetch(key)
      .then(async (response) => response.ok && createImageBitmap(await response.blob()))
      .catch(() => false);
    this.#fetching.delete(key);
    this.#kept.set(key, picture);
    for (const [old, bitmap] of [...this.#kept].slice(0, -MOST_KEPT)) {
      if (bitmap) bitmap.close();
      this.#kept.delete(old);
    }
    this.onArrival();
  }
}
