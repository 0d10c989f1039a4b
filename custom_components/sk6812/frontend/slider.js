/** A labelled slider that sends while it is dragged, a few times a second. */

import { element } from "./dom.js";

const SEND_EVERY_MS = 200;
// States that answer earlier positions must not pull the thumb back.
const IGNORE_STATE_MS = 1000;

export class Slider {
  #input = element("input", { type: "range" });
  #output = element("span", { class: "value", "aria-hidden": "true" });
  #unit;
  /** @type {number | undefined} */
  #reported;
  #sendTimer = 0;
  #holdTimer = 0;

  /**
   * @param {{label: string, min?: number, max?: number, step?: number, unit?: string}} options
   * @param {(value: number) => unknown} send
   */
  constructor({ label, min = 0, max = 100, step = 1, unit = "%" }, send) {
    this.#unit = unit;
    this.#input.step = String(step);
    this.#input.setAttribute("aria-label", label);
    this.setRange(min, max);
    const name = element("span", { class: "label" }, label);
    this.root = element("label", { class: "slider" }, name, this.#output, this.#input);
    this.#input.addEventListener("input", () => {
      this.#draw(this.value);
      clearTimeout(this.#holdTimer);
      this.#holdTimer = setTimeout(() => {
        this.#holdTimer = 0;
        this.show(this.#reported);
      }, IGNORE_STATE_MS);
      this.#sendTimer ||= setTimeout(() => {
        this.#sendTimer = 0;
        send(this.value);
      }, SEND_EVERY_MS);
    });
  }

  get value() {
    return this.#input.valueAsNumber;
  }

  /**
   * @param {number} min
   * @param {number} max
   */
  setRange(min, max) {
    this.#input.min = String(min);
    this.#input.max = String(max);
  }

  /** @param {string[]} colors The track's gradient, in place of a fill. */
  setTrack(colors) {
    this.root.classList.add("gradient");
    this.root.style.setProperty("--stops", colors.join());
  }

  /** @param {number | undefined} value Nothing, where the light has no such setting just now. */
  show(value) {
    this.#reported = value;
    if (this.#holdTimer) return;
    this.#input.value = String(value ?? this.#input.min);
    this.#draw(value);
  }

  /** @param {number | undefined} value */
  #draw(value) {
    const { min, max } = this.#input;
    const text = value === undefined ? "" : `${Math.round(value)}${this.#unit}`;
    this.#output.textContent = text;
    this.#input.setAttribute("aria-valuetext", text || "Not set");
    this.root.classList.toggle("unset", value === undefined);
    const share = (this.value - Number(min)) / (Number(max) - Number(min));
    this.root.style.setProperty("--share", String(share));
  }
}
