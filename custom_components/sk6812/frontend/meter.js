/** The whole strip's estimated current, against its limit. */

/** @import { FrameEvent } from "./types.js" */

import { element, icon } from "./dom.js";

// Figures that change with every frame cannot be read.
const REFRESH_MS = 250;

export class Meter {
  #fill = element("span");
  #bar = element(
    "span",
    { class: "bar", role: "meter", "aria-label": "Estimated current", "aria-valuemin": 0 },
    this.#fill,
  );
  #text = element("span", { class: "value" });
  #warning = element("span", { class: "warning", hidden: "" }, "Dimmed by the limit");
  #format = new Intl.NumberFormat();
  #language = "";
  #limit = 0;
  #latest = { current_ma: 0, limited: false };
  #timer = 0;
  root = element(
    "div",
    { class: "meter", title: "Estimated current of the whole strip" },
    icon("mdi:flash"),
    this.#text,
    this.#bar,
    this.#warning,
  );

  /**
   * @param {number} limit In mA; 0 is no limit.
   * @param {string} language
   */
  update(limit, language) {
    if (limit === this.#limit && language === this.#language) return;
    this.#limit = limit;
    this.#language = language;
    const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
    this.#format = new Intl.NumberFormat(language, digits);
    this.#refresh();
  }

  /** @param {FrameEvent} frame */
  draw(frame) {
    this.#latest = frame;
    this.#timer ||= setTimeout(() => {
      this.#timer = 0;
      this.#refresh();
    }, REFRESH_MS);
  }

  #refresh() {
    const { current_ma, limited } = this.#latest;
    const [current, limit] = [current_ma, this.#limit].map((ma) => this.#format.format(ma / 1000));
    const text = this.#limit ? `${current} of ${limit} A` : `${current} A, no limit`;
    this.#text.textContent = text;
    this.#bar.hidden = !this.#limit;
    this.#bar.setAttribute("aria-valuemax", String(this.#limit));
    this.#bar.setAttribute("aria-valuenow", String(Math.round(current_ma)));
    this.#bar.setAttribute("aria-valuetext", text);
    this.#fill.style.width = `${(100 * current_ma) / (this.#limit || 1)}%`;
    this.#warning.hidden = !limited;
    this.root.classList.toggle("limited", limited);
  }
}
