/** The subscription to a light's frames. The next frame comes once the last has been drawn. */

/** @import { Connection, FeedEvent, FrameEvent, Layout } from "./types.js" */

import { reducedMotion } from "./dom.js";

const REDUCED_MOTION_PAUSE_MS = 1000;

/**
 * @typedef {object} Viewer
 * @property {(layout: Layout | null) => void} onLayout Null while the strip is not loaded.
 * @property {(frame: FrameEvent) => void} onFrame
 * @property {(reason: string) => void} onEnd The subscription was refused, or lost.
 */

export class Feed {
  #connection;
  #viewer;
  #unsubscribe;
  #open = true;
  #lost = false;

  /**
   * @param {Connection} connection
   * @param {{entity_id: string, points: number}} request
   * @param {Viewer} viewer
   */
  constructor(connection, request, viewer) {
    this.#connection = connection;
    this.#viewer = viewer;
    connection.addEventListener("disconnected", this.#onDisconnect);
    // The card subscribes again by itself: after a restart, the command is unknown at first.
    this.#unsubscribe = connection
      .subscribeMessage(
        this.#onEvent,
        { type: "sk6812/subscribe", ...request },
        { resubscribe: false },
      )
      .catch((error) => this.#end(error?.code ?? "disconnected"));
  }

  async close() {
    this.#open = false;
    const unsubscribe = await this.#unsubscribe;
    this.#connection.removeEventListener("disconnected", this.#onDisconnect);
    // On a new connection, the old number may be another card's subscription.
    if (!this.#lost) await unsubscribe?.().catch(() => {});
  }

  /** @param {string} reason */
  #end(reason) {
    if (this.#open) this.#viewer.onEnd(reason);
    this.#open = false;
    return undefined;
  }

  #onDisconnect = () => {
    this.#lost = true;
    this.#end("disconnected");
  };

  /** @param {FeedEvent} event */
  #onEvent = (event) => {
    if (!this.#open) return;
    if ("layout" in event) {
      this.#viewer.onLayout(event.layout);
      return;
    }
    this.#viewer.onFrame(event.frame);
    const next = () => this.#askForNext(event.frame.subscription);
    if (reducedMotion.matches) setTimeout(next, REDUCED_MOTION_PAUSE_MS);
    else requestAnimationFrame(next);
  };

  /** @param {number} subscription */
  #askForNext(subscription) {
    if (!this.#open) return;
    // This fails only with the connection, which is dealt with above.
    this.#connection
      .sendMessagePromise({ type: "sk6812/next_frame", subscription })
      .catch(() => {});
  }
}
