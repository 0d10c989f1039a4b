/** The live view: the pixels, the light they throw, and the segments beneath them. */

/** @import { Layout, Part } from "./types.js" */

import { button, element, keyedChildren, markPressed } from "./dom.js";
import { drawRow } from "./pixels.js";

// Any closer, and single pixels are drawn as one unbroken line.
const MIN_PITCH_PX = 4.5;

export class Stage {
  #glow = element("canvas", { class: "glow", height: 1, "aria-hidden": "true" });
  #leds = element("canvas", { class: "leds", height: 1, role: "img" });
  #notice = element("p", { class: "notice", role: "status" });
  #segments = element("div", { class: "segments", role: "group", "aria-label": "Segments" });
  #setSegments = keyedChildren(this.#segments);
  #onSelect;
  root = element(
    "div",
    { class: "stage", dir: "ltr" },
    this.#glow,
    element("div", { class: "tape" }, this.#leds),
    this.#segments,
    this.#notice,
  );

  /** @param {(entityId: string) => void} onSelect */
  constructor(onSelect) {
    this.#onSelect = onSelect;
  }

  /**
   * @param {Layout | null} layout
   * @param {{selected: string | undefined, notice: string, width: number}} view
   */
  update(layout, { selected, notice, width }) {
    const pixels = layout?.light.length ?? 1;
    const segments = layout?.segments ?? [];
    this.#notice.textContent = notice;
    this.#leds.setAttribute("aria-label", `Live view of ${pixels} pixels`);
    this.root.style.setProperty("--pixels", String(pixels));
    this.root.classList.toggle("dotted", width / pixels >= MIN_PITCH_PX);
    this.root.classList.toggle("dark", !layout || notice !== "");
    this.#setSegments(segments, () => segments.map((segment) => this.#mark(segment)));
    markPressed(this.#segments, selected);
  }

  /** @param {Uint8Array} rgb */
  draw(rgb) {
    drawRow(this.#leds, rgb);
    drawRow(this.#glow, rgb);
  }

  /** @param {Part} segment */
  #mark({ entity_id, name, start, length }) {
    const title = `${name}: pixels ${start}–${start + length - 1}`;
    const node = button({ value: entity_id, title }, () => this.#onSelect(entity_id), name);
    node.style.setProperty("--start", String(start));
    node.style.setProperty("--length", String(length));
    return node;
  }
}
