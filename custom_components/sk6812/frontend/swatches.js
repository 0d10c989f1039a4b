/** The ready-made colours and whites that the colour and paint tabs offer. */

import { button, labelled } from "./dom.js";

/** @typedef {{name: string, css: string, color: string, data: object}} Swatch */

/** @type {[string, number[]][]} */
const COLORS = [
  ["Red", [255, 0, 0]],
  ["Orange", [255, 136, 0]],
  ["Green", [0, 255, 0]],
  ["Cyan", [0, 255, 255]],
  ["Blue", [0, 0, 255]],
  ["Magenta", [255, 0, 255]],
];

/** How each temperature is drawn: paler than it is, since the eye adapts to a room's light. */
export const WHITES = new Map([
  [1800, "#ff9328"],
  [2200, "#ffb054"],
  [2700, "#ffcb8a"],
  [3300, "#ffe0b8"],
  [4000, "#fff0dc"],
  [5000, "#faf7f2"],
  [6500, "#e2edff"],
]);

/**
 * Each has `color` for the integration's actions, and `data` for light.turn_on.
 * @param {boolean} hasColor
 * @returns {Swatch[]}
 */
export function swatchesFor(hasColor) {
  const whites = [...WHITES]
    .filter(([kelvin]) => !hasColor || kelvin === 2700 || kelvin === 6500)
    .map(([kelvin, css]) => ({
      name: `${kelvin} K`,
      css,
      color: `${kelvin}K`,
      data: { color_temp_kelvin: kelvin },
    }));
  const colors = COLORS.map(([name, rgb]) => ({
    name,
    css: `rgb(${rgb})`,
    color: rgb.join(),
    data: { rgb_color: rgb },
  }));
  return hasColor ? [...whites, ...colors] : whites;
}

/**
 * @param {Swatch} swatch
 * @param {() => unknown} onClick
 */
export function swatchButton({ name, css, color }, onClick) {
  const node = button({ class: "swatch", value: color, ...labelled(name) }, onClick);
  node.style.setProperty("--swatch", css);
  return node;
}
