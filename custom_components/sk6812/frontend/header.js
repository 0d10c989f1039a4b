/** The card's first row: the name, a line of state, and the power switch. */

/** @import { Light } from "./light.js" */

import { button, element, icon } from "./dom.js";

const DEFAULT_ICON = "mdi:led-strip-variant";

export class Header {
  /** @type {Light | undefined} */
  #light;
  #icon = icon(DEFAULT_ICON);
  #name = element("span", { class: "name" });
  #status = element("span", { class: "status" });
  #power = button({ class: "power", role: "switch", "aria-label": "Power" }, () =>
    this.#light?.call(this.#light.isOn ? "light.turn_off" : "light.turn_on"),
  );

  /** @param {() => void} onDetails */
  constructor(onDetails) {
    const badge = element("span", { class: "badge" }, this.#icon);
    const text = element("span", { class: "heading" }, this.#name, this.#status);
    const details = button({ class: "details" }, onDetails, badge, text);
    this.root = element("div", { class: "header" }, details, this.#power);
  }

  /**
   * @param {string} name
   * @param {Light | undefined} light
   * @param {string} trouble What to say where there is no light to control.
   */
  update(name, light, trouble) {
    this.#light = light;
    this.#name.textContent = name;
    this.#status.textContent = light ? describe(light) : trouble;
    this.#icon.setAttribute("icon", light?.attributes.icon ?? DEFAULT_ICON);
    this.#power.disabled = !light;
    this.#power.setAttribute("aria-checked", String(Boolean(light?.isOn)));
  }
}

/** @param {Light} light */
function describe(light) {
  const { hass, entity, attributes, effect, percent } = light;
  const kelvin = attributes.color_mode === "color_temp" && `${attributes.color_temp_kelvin} K`;
  const look = effect ? light.effectName(effect) : kelvin;
  return [hass.formatEntityState(entity), percent && `${percent}%`, look]
    .filter(Boolean)
    .join(" · ");
}
