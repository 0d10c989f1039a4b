/** Rows of screen colours, three bytes a point, as the integration sends them. */

/** @param {string} base64 */
export function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/**
 * Make a canvas one point high, holding the row. CSS stretches it.
 * @param {HTMLCanvasElement} canvas
 * @param {Uint8Array} rgb
 */
export function drawRow(canvas, rgb) {
  const points = rgb.length / 3;
  if (canvas.width !== points) canvas.width = points;
  const image = new ImageData(points, 1);
  image.data.fill(255);
  for (let index = 0; index < rgb.length; index++) {
    image.data[index + Math.floor(index / 3)] = rgb[index] ?? 0;
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/**
 * @param {Uint8Array} rgb
 * @param {number} point
 */
export function cssColor(rgb, point) {
  return `rgb(${rgb.subarray(point * 3, point * 3 + 3).join(" ")})`;
}
