/** The card's options: their checks, their form in the visual editor, and a first choice. */

/** @import { CardConfig, Hass } from "./types.js" */

export const TABS = { color: "Colour", effects: "Effects", paint: "Paint" };
const HIDEABLE = { brightness: "Brightness", ...TABS, current: "Current" };
/** @type {Record<string, string>} */
const LABELS = { entity: "Strip or segment", name: "Name", tab: "Opens on", hide: "Hide" };

/**
 * Throw an error that the dashboard shows, unless the options make sense.
 * @param {CardConfig} config
 */
export function checkConfig({ entity, tab, hide = [] }) {
  if (typeof entity !== "string" || !entity.startsWith("light.")) {
    throw new Error("Set entity to the light of an SK6812 strip or segment");
  }
  if (tab && !Object.hasOwn(TABS, tab)) {
    throw new Error(`tab must be one of: ${Object.keys(TABS).join(", ")}`);
  }
  if (!Array.isArray(hide) || !hide.every((part) => Object.hasOwn(HIDEABLE, part))) {
    throw new Error(`hide must be a list of: ${Object.keys(HIDEABLE).join(", ")}`);
  }
}

/** @param {Record<string, string>} labels */
function options(labels) {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export const CONFIG_FORM = {
  schema: [
    {
      name: "entity",
      required: true,
      selector: { entity: { filter: { integration: "sk6812", domain: "light" } } },
    },
    { name: "name", selector: { text: {} } },
    { name: "tab", selector: { select: { mode: "dropdown", options: options(TABS) } } },
    {
      name: "hide",
      selector: { select: { mode: "list", multiple: true, options: options(HIDEABLE) } },
    },
  ],
  computeLabel: (/** @type {{name: string}} */ { name }) => LABELS[name],
};

/**
 * @param {Hass} hass
 * @param {string} entityId
 */
export function isOurLight(hass, entityId) {
  return entityId.startsWith("light.") && hass.entities[entityId]?.platform === "sk6812";
}
