/** Fetch short clips of the effects, as this strip would show them, and play them in a loop. */

/** @import { Light } from "./light.js" */
/** @import { Previews } from "./types.js" */

import { reducedMotion } from "./dom.js";
import { decode, drawRow } from "./pixels.js";

export class PreviewPlayer {
  playing = false;
  /** @type {Map<string, HTMLCanvasElement>} */
  canvases = new Map();
  /** @type {Map<string, Uint8Array>} */
  palettes = new Map();
  /** @type {Map<string, Uint8Array[]>} */
  #clips = new Map();
  /** @type {unknown[]} */
  #fetchedFor = [];
  #fps = 0;
  #tick = 0;
  #timer = 0;
  #onLoad;

  /** @param {() => void} onLoad */
  constructor(onLoad) {
    this.#onLoad = onLoad;
  }

  /** @param {Light} light */
  update(light) {
    if (!this.playing) return;
    // Effects with no palette of their own play in the light's colour.
    const wanted = [light.part, String(light.attributes.rgb_color)];
    if (wanted.some((input, index) => input !== this.#fetchedFor[index])) {
      this.#fetchedFor = wanted;
      this.#fetch(light);
    }
    if (!this.#timer) this.#step();
  }

  /** @param {Light} light */
  async #fetch({ hass, part }) {
    /** @type {Previews} */
    let previews;
    try {
      const message = { type: "sk6812/previews", entity_id: part.entity_id };
      previews = await hass.connection.sendMessagePromise(message);
    } catch {
      // The strip is reloading, and its new layout brings another try.
      return;
    }
    const size = previews.points * 3;
    for (const [effect, data] of Object.entries(previews.effects)) {
      const clip = decode(data);
      const frames = Array.from({ length: clip.length / size }, (_, index) =>
        clip.subarray(index * size, (index + 1) * size),
      );
      this.#clips.set(effect, frames);
    }
    for (const [palette, data] of Object.entries(previews.palettes)) {
      this.palettes.set(palette, decode(data));
    }
    this.#fps = previews.fps;
    this.#onLoad();
  }

  #step = () => {
    this.#timer = 0;
    if (!this.playing || !this.#fps) return;
    const still = reducedMotion.matches;
    this.#tick++;
    for (const [effect, canvas] of this.canvases) {
      const frames = this.#clips.get(effect) ?? [];
      const frame = still ? brightest(frames) : frames[this.#tick % frames.length];
      if (frame) drawRow(canvas, frame);
    }
    if (!still) this.#timer = setTimeout(this.#step, 1000 / this.#fps);
  };
}

/** @param {Uint8Array[]} frames */
function brightest(frames) {
  const totals = frames.map((frame) => frame.reduce((sum, level) => sum + level, 0));
  return frames[totals.indexOf(Math.max(...totals))];
}
