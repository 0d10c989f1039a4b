/** The effects tab: a picker with previews, and the settings of the effect. */

/** @import { Light } from "./light.js" */

import { button, element, icon, keyedChildren, labelled, markPressed } from "./dom.js";
import { drawRow } from "./pixels.js";
import { PreviewPlayer } from "./previews.js";
import { rove } from "./roving.js";
import { Slider } from "./slider.js";

export class EffectsPanel {
  /** @type {Light | undefined} */
  #light;
  #tiles = element("div", { class: "tiles", role: "toolbar", "aria-label": "Effects" });
  #setTiles = keyedChildren(this.#tiles);
  /** @type {string | undefined} */
  #revealed;
  #sliders = /** @type {const} */ ([
    ["speed", this.#slider("Speed", "speed")],
    ["intensity", this.#slider("Intensity", "intensity")],
  ]);
  #palette = element("select", { "aria-label": "Palette" });
  #setPalettes = keyedChildren(this.#palette);
  #paletteSample = element("canvas", { height: 1, "aria-hidden": "true" });
  #reverse = button(
    { class: "reverse", ...labelled("Reverse direction") },
    () => this.#light?.call("switch.toggle", {}, "reverse"),
    icon("mdi:swap-horizontal"),
  );
  #paletteRow = element(
    "label",
    { class: "palette" },
    element("span", { class: "label" }, "Palette"),
    this.#paletteSample,
    this.#palette,
  );
  root = element(
    "div",
    {},
    this.#tiles,
    element("div", { class: "pair" }, ...this.#sliders.map(([, slider]) => slider.root)),
    element("div", { class: "pair" }, this.#paletteRow, this.#reverse),
  );

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.player = new PreviewPlayer(onChange);
    rove(this.#tiles);
    this.#palette.addEventListener("change", () =>
      this.#light?.call("select.select_option", { option: this.#palette.value }, "palette"),
    );
  }

  /** @param {Light} light */
  update(light) {
    this.#light = light;
    this.#updateTiles(light);
    for (const [setting, slider] of this.#sliders) {
      const value = Number(light.setting(setting)?.state);
      slider.root.hidden = Number.isNaN(value);
      slider.show(value);
    }
    this.#updatePalette(light);
    const reverse = light.setting("reverse");
    this.#reverse.hidden = !reverse;
    this.#reverse.setAttribute("aria-pressed", String(reverse?.state === "on"));
    this.player.update(light);
  }

  /** @param {Light} light */
  #updateTiles(light) {
    const effects = light.layout.effects.map((id) => ({ id, name: light.effectName(id) }));
    this.#setTiles(effects, () => {
      effects.sort((a, b) => a.name.localeCompare(b.name));
      const none = button(
        { value: "" },
        () => this.#light?.call("sk6812.stop_effect"),
        icon("mdi:stop"),
        element("span", {}, "No effect"),
      );
      return [none, ...effects.map(({ id, name }) => this.#tile(id, name))];
    });
    const effect = light.effect ?? "";
    markPressed(this.#tiles, effect);
    const tile = this.#tiles.querySelector("[aria-pressed=true]");
    if (effect !== this.#revealed && tile instanceof HTMLElement && tile.offsetHeight) {
      this.#revealed = effect;
      reveal(tile, this.#tiles);
    }
  }

  /**
   * @param {string} effect
   * @param {string} name
   */
  #tile(effect, name) {
    const canvas = element("canvas", { height: 1, "aria-hidden": "true" });
    this.player.canvases.set(effect, canvas);
    return button(
      { value: effect, title: name, tabindex: -1 },
      () => this.#light?.turnOn({ effect }),
      canvas,
      element("span", {}, name),
    );
  }

  /** @param {Light} light */
  #updatePalette(light) {
    const entity = light.setting("palette");
    this.#paletteRow.hidden = !entity;
    if (!entity) return;
    const options = (entity.attributes.options ?? []).map((value) => ({
      value,
      name: light.hass.formatEntityState(entity, value),
    }));
    this.#setPalettes(options, () => options.map(({ value, name }) => new Option(name, value)));
    if (this.#palette.value !== entity.state) this.#palette.value = entity.state;
    const sample = this.player.palettes.get(entity.state);
    this.#paletteSample.hidden = !sample;
    if (sample) drawRow(this.#paletteSample, sample);
  }

  /**
   * @param {string} label
   * @param {"speed" | "intensity"} setting
   */
  #slider(label, setting) {
    return new Slider({ label }, (value) =>
      this.#light?.call("number.set_value", { value }, setting),
    );
  }
}

/**
 * Scroll a list to a tile that is out of sight. scrollIntoView would move the page too.
 * @param {HTMLElement} tile
 * @param {HTMLElement} list
 */
function reveal(tile, list) {
  const top = tile.offsetTop - list.scrollTop;
  if (top >= 0 && top + tile.offsetHeight <= list.clientHeight) return;
  list.scrollTop = tile.offsetTop - (list.clientHeight - tile.offsetHeight) / 2;
}
