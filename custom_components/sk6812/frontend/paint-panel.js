/** The paint tab: a brush, the pixels to paint with it, and the presets. */

/** @import { Light } from "./light.js" */

import { button, element, icon, keyedChildren, labelled, markPressed } from "./dom.js";
import { PixelGrid } from "./pixel-grid.js";
import { Presets } from "./presets.js";
import { swatchButton, swatchesFor } from "./swatches.js";

const ERASER = "black";

export class PaintPanel {
  /** @type {Light | undefined} */
  #light;
  #brush = "";
  /** @type {{light: Light, color: string, pixels: number[]}[]} */
  #unsent = [];
  #sending = false;
  #brushes = element("div", { class: "swatches", role: "group", "aria-label": "Brush" });
  #setBrushes = keyedChildren(this.#brushes);
  #picker = element("input", { type: "color", value: "#ff5c8a", ...labelled("Other colour") });
  #custom = element("span", { class: "swatch custom" }, this.#picker);
  #presets = new Presets();
  grid = new PixelGrid((pixel) => this.#paint(pixel));
  root = element("div", {}, this.#brushes, this.grid.root, this.#presets.root);

  constructor() {
    for (const type of ["click", "input"]) {
      this.#picker.addEventListener(type, () => this.#choose(this.#picker.value));
    }
  }

  /** @param {Light} light */
  update(light) {
    this.#light = light;
    const { hasColor } = light;
    this.#setBrushes(hasColor, () => {
      const swatches = swatchesFor(hasColor);
      this.#brush = swatches[0]?.color ?? ERASER;
      const eraser = button(
        { class: "swatch eraser", value: ERASER, ...labelled("Eraser") },
        () => this.#choose(ERASER),
        icon("mdi:eraser"),
      );
      return [
        ...swatches.map((swatch) => swatchButton(swatch, () => this.#choose(swatch.color))),
        ...(hasColor ? [this.#custom] : []),
        eraser,
      ];
    });
    this.#choose(this.#brush);
    this.grid.update(light.part);
    this.#presets.update(light);
  }

  /** @param {string} brush */
  #choose(brush) {
    this.#brush = brush;
    markPressed(this.#brushes, brush);
    this.#custom.classList.toggle("chosen", brush === this.#picker.value);
    this.#custom.style.setProperty("--swatch", this.#picker.value);
  }

  /**
   * One action is under way at a time. What is painted meanwhile goes in the next.
   * @param {number} pixel
   */
  async #paint(pixel) {
    const light = this.#light;
    if (!light) return;
    const last = this.#unsent.at(-1);
    if (last?.color === this.#brush && last.light.part === light.part) last.pixels.push(pixel);
    else this.#unsent.push({ light, color: this.#brush, pixels: [pixel] });
    if (this.#sending) return;
    this.#sending = true;
    for (let next = this.#unsent.shift(); next; next = this.#unsent.shift()) {
      const { pixels, color } = next;
      await next.light.call("sk6812.set_pixels", { pixels, color, transition: 0 });
    }
    this.#sending = false;
  }
}
