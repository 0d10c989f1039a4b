/** The module that Home Assistant loads: puts the card in the dashboard's picker. */

/** @import { Hass } from "./types.js" */

const TAG = "sk6812-card";

// Home Assistant may replace the element registry and HTMLElement as it starts, so the
// card's class is made only once its own first element exists.
await customElements.whenDefined("home-assistant");
const [{ StripCard }, { isOurLight }] = await Promise.all([
  import("./card.js"),
  import("./config.js"),
]);

// A user may have added the card as a dashboard resource as well.
if (!customElements.get(TAG)) {
  customElements.define(TAG, StripCard);
  window.customCards ??= [];
  window.customCards.push({
    type: TAG,
    name: "SK6812 strip",
    description: "A live view of an LED strip, with colour, effects and painting.",
    preview: true,
    getEntitySuggestion: (/** @type {Hass} */ hass, /** @type {string} */ entity) =>
      isOurLight(hass, entity) ? { config: { type: `custom:${TAG}`, entity } } : null,
  });
}

export {};
