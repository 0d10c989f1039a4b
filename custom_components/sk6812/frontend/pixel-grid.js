/** A light's pixels as cells large enough to paint, a page at a time. */

/** @import { Part } from "./types.js" */

import { element, keyedChildren } from "./dom.js";
import { cssColor } from "./pixels.js";
import { rove } from "./roving.js";

const PAGE = 120;
// A quick stroke skips cells between two pointer events, so its path is sampled.
const STROKE_STEP_PX = 8;

export class PixelGrid {
  #cells = element("div", { class: "cells", role: "toolbar", "aria-label": "Pixels", dir: "ltr" });
  #setCells = keyedChildren(this.#cells);
  #page = element("select", { "aria-label": "Pixels shown" });
  #setPages = keyedChildren(this.#page);
  /** @type {Part | undefined} */
  #part;
  /** @type {Uint8Array} */
  #rgb = new Uint8Array();
  /** @type {{x: number, y: number, cell?: Element} | undefined} */
  #stroke;
  #onPaint;
  root = element("div", { class: "grid" }, this.#page, this.#cells);

  /** @param {(pixel: number) => void} onPaint */
  constructor(onPaint) {
    this.#onPaint = onPaint;
    this.#page.addEventListener("change", () => this.#part && this.update(this.#part));
    rove(this.#cells, (cell, event) => event.shiftKey && this.#paint(cell));
    this.#cells.addEventListener("click", (event) => {
      // Keyboards and screen readers. A pointer has painted already.
      if (event.detail === 0) this.#paint(event.target);
    });
    this.#cells.addEventListener("pointerdown", (event) => {
      if (event.button !== 0 || !event.isPrimary) return;
      this.#cells.setPointerCapture(event.pointerId);
      this.#stroke = { x: event.clientX, y: event.clientY };
      this.#strokeTo(event);
    });
    this.#cells.addEventListener("pointermove", (event) => this.#strokeTo(event));
    this.#cells.addEventListener("lostpointercapture", () => {
      this.#stroke = undefined;
    });
  }

  /** @param {Part} part */
  update(part) {
    this.#part = part;
    const { length } = part;
    this.#page.hidden = length <= PAGE;
    this.#setPages(length, () =>
      Array.from({ length: Math.ceil(length / PAGE) }, (_, page) => {
        const last = Math.min((page + 1) * PAGE, length) - 1;
        return new Option(`Pixels ${page * PAGE}–${last}`, String(page * PAGE));
      }),
    );
    const first = Number(this.#page.value);
    this.#setCells([first, length], () =>
      Array.from({ length: Math.min(PAGE, length - first) }, (_, index) => {
        const value = first + index;
        const title = `Pixel ${value}`;
        return element("button", { value, title, tabindex: index ? -1 : 0 });
      }),
    );
    this.draw(this.#rgb);
  }

  /** @param {Uint8Array} rgb Every pixel of the card's light. */
  draw(rgb) {
    this.#rgb = rgb;
    if (!this.#part || this.root.closest("[hidden]")) return;
    const { start, length, reversed } = this.#part;
    for (const cell of this.#cells.querySelectorAll("button")) {
      const pixel = Number(cell.value);
      cell.style.backgroundColor = cssColor(rgb, start + (reversed ? length - 1 - pixel : pixel));
    }
  }

  /** @param {PointerEvent} event */
  #strokeTo({ clientX, clientY, isPrimary }) {
    const stroke = this.#stroke;
    if (!stroke || !isPrimary) return;
    const root = /** @type {ShadowRoot} */ (this.root.getRootNode());
    const [dx, dy] = [clientX - stroke.x, clientY - stroke.y];
    const steps = Math.ceil(Math.hypot(dx, dy) / STROKE_STEP_PX) || 1;
    for (let step = 1; step <= steps; step++) {
      const along = step / steps;
      const cell = root.elementFromPoint(stroke.x + dx * along, stroke.y + dy * along);
      if (!cell || cell === stroke.cell) continue;
      stroke.cell = cell;
      this.#paint(cell);
    }
    stroke.x = clientX;
    stroke.y = clientY;
  }

  /** @param {EventTarget | null} cell */
  #paint(cell) {
    if (cell instanceof HTMLButtonElement && cell.parentElement === this.#cells) {
      this.#onPaint(Number(cell.value));
    }
  }
}
