/** One light as the controls see it: its state, and the ordinary actions that change it. */

/** @import { EntityState, Hass, Layout, Part } from "./types.js" */

/** @typedef {"speed" | "intensity" | "palette" | "reverse"} Setting */

const NO_EFFECT = "off";

export class Light {
  /**
   * @param {Hass} hass
   * @param {EntityState} entity
   * @param {Part} part
   * @param {Layout} layout
   */
  constructor(hass, entity, part, layout) {
    this.hass = hass;
    this.entity = entity;
    this.part = part;
    this.layout = layout;
    this.attributes = entity.attributes;
    this.isOn = entity.state === "on";
    this.hasColor = Boolean(this.attributes.supported_color_modes?.includes("rgb"));
  }

  get percent() {
    const { brightness } = this.attributes;
    return brightness ? Math.max(1, Math.round(brightness / 2.55)) : undefined;
  }

  /** The effect or preset that is showing. */
  get effect() {
    const { effect } = this.attributes;
    return effect && effect !== NO_EFFECT ? effect : undefined;
  }

  get presets() {
    const builtIn = new Set([NO_EFFECT, ...this.layout.effects]);
    return (this.attributes.effect_list ?? []).filter((name) => !builtIn.has(name));
  }

  /** @param {string} effect */
  effectName(effect) {
    return this.hass.formatEntityAttributeValue(this.entity, "effect", effect);
  }

  /**
   * Return the entity of an effect setting, unless it is disabled.
   * @param {Setting} setting
   */
  setting(setting) {
    return this.hass.states[this.part[setting] ?? ""];
  }

  /**
   * Run an action, and return whether it worked. Home Assistant itself shows why not.
   * @param {string} action
   * @param {object} data
   * @param {Setting} [setting] Target this setting's entity instead of the light.
   */
  async call(action, data = {}, setting = undefined) {
    const [domain = "", service = ""] = action.split(".");
    const entity_id = this.part[setting ?? "entity_id"];
    try {
      await this.hass.callService(domain, service, { entity_id, ...data });
      return true;
    } catch {
      return false;
    }
  }

  /** @param {object} data */
  turnOn(data) {
    return this.call("light.turn_on", data);
  }
}
