/** The colour tab: hue, saturation and temperature, as far as the chip allows. */

/** @import { Light } from "./light.js" */

import { element, keyedChildren } from "./dom.js";
import { Slider } from "./slider.js";
import { swatchButton, swatchesFor, WHITES } from "./swatches.js";

const HUES = [0, 60, 120, 180, 240, 300, 360].map((hue) => `hsl(${hue} 100% 55%)`);

export class ColorPanel {
  /** @type {Light | undefined} */
  #light;
  #hue = new Slider({ label: "Hue", max: 360, unit: "°" }, (hue) =>
    // A hue with no saturation would change nothing.
    this.#light?.turnOn({ hs_color: [hue, this.#saturation.value || 100] }),
  );
  /** @type {Slider} */
  #saturation = new Slider({ label: "Saturation" }, (saturation) =>
    this.#light?.turnOn({ hs_color: [this.#hue.value, saturation] }),
  );
  #temperature = new Slider({ label: "Temperature", step: 50, unit: " K" }, (kelvin) =>
    this.#light?.turnOn({ color_temp_kelvin: kelvin }),
  );
  #swatches = element("div", { class: "swatches", role: "group", "aria-label": "Colours" });
  #setSwatches = keyedChildren(this.#swatches);
  root = element(
    "div",
    {},
    this.#swatches,
    this.#hue.root,
    this.#saturation.root,
    this.#temperature.root,
  );

  /** @param {Light} light */
  update(light) {
    this.#light = light;
    const { attributes, hasColor } = light;
    this.#setSwatches(hasColor, () =>
      swatchesFor(hasColor).map((swatch) =>
        swatchButton(swatch, () => this.#light?.turnOn(swatch.data)),
      ),
    );

    const isWhite = attributes.color_mode === "color_temp";
    const [hue, saturation] = (!isWhite && attributes.hs_color) || [];
    this.#hue.root.hidden = this.#saturation.root.hidden = !hasColor;
    this.#hue.show(hue);
    this.#hue.setTrack(HUES);
    this.#saturation.show(saturation);
    this.#saturation.setTrack(["#f4f4f4", `hsl(${this.#hue.value} 100% 55%)`]);

    const { min_color_temp_kelvin: min = 2000, max_color_temp_kelvin: max = 6500 } = attributes;
    this.#temperature.setRange(min, max);
    this.#temperature.show(attributes.color_temp_kelvin ?? undefined);
    this.#temperature.setTrack(
      [...WHITES].map(([kelvin, css]) => `${css} ${(100 * (kelvin - min)) / (max - min)}%`),
    );
  }
}
