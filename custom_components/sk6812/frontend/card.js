/** The card: joins Home Assistant's states and the strip's frames to the parts that show them. */

/** @import { CardConfig, EntityState, FrameEvent, Hass, Layout } from "./types.js" */

import { CONFIG_FORM, checkConfig, isOurLight } from "./config.js";
import { Controls } from "./controls.js";
import { element } from "./dom.js";
import { Feed } from "./feed.js";
import { Header } from "./header.js";
import { Light } from "./light.js";
import { Meter } from "./meter.js";
import { decode } from "./pixels.js";
import { Stage } from "./stage.js";
import { STYLES } from "./styles.js";
import { Visibility } from "./visibility.js";

// The view asks for about a point for every two of the screen's, in steps, so that
// resizing a window seldom subscribes anew.
const POINTS_STEP = 64;

export class StripCard extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  /** @type {CardConfig | undefined} */
  #config;
  /** @type {Layout | null} */
  #layout = null;
  /** @type {string | undefined} The segment that the controls act on, if not the whole. */
  #selected;
  /** @type {Feed | undefined} */
  #feed;
  #feedKey = "";
  /** @type {{reason: string, entity: EntityState | undefined} | undefined} */
  #refusal;

  #visibility = new Visibility(this, () => this.#update());
  #header = new Header(() => this.#showDetails());
  #stage = new Stage((entityId) => {
    this.#selected = entityId === this.#selected ? undefined : entityId;
    this.#update();
  });
  #controls = new Controls(() => this.#update());
  #meter = new Meter();
  #card = document.createElement("ha-card");

  static getConfigForm() {
    return CONFIG_FORM;
  }

  /** @param {Hass} hass */
  static getStubConfig(hass) {
    return { entity: Object.keys(hass.states).find((id) => isOurLight(hass, id)) ?? "" };
  }

  constructor() {
    super();
    this.#card.append(this.#header.root, this.#stage.root, this.#controls.root, this.#meter.root);
    this.attachShadow({ mode: "open" }).append(element("style", {}, STYLES), this.#card);
  }

  /** @param {CardConfig} config */
  setConfig(config) {
    checkConfig(config);
    if (config.entity !== this.#config?.entity) this.#layout = null;
    this.#config = config;
    this.#controls.configure(config);
    this.#update();
  }

  /** @param {Hass} hass */
  set hass(hass) {
    const before = this.#inputs();
    this.#hass = hass;
    // This runs for every change of state in the home.
    if (this.#inputs().some((input, index) => input !== before[index])) this.#update();
  }

  getCardSize() {
    return this.#controls.tab ? 9 : 4;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9, rows: "auto" };
  }

  connectedCallback() {
    this.#visibility.start();
  }

  disconnectedCallback() {
    this.#visibility.stop();
  }

  get #part() {
    const segment = this.#layout?.segments.find(({ entity_id }) => entity_id === this.#selected);
    return segment ?? this.#layout?.light;
  }

  get #entity() {
    return this.#hass?.states[this.#config?.entity ?? ""];
  }

  #inputs() {
    const hass = this.#hass;
    const { entity_id, speed, intensity, palette, reverse } = this.#part ?? {};
    const states = [entity_id, speed, intensity, palette, reverse].map(
      (id) => hass?.states[id ?? ""],
    );
    return [hass?.connected, hass?.formatEntityState, this.#entity, ...states];
  }

  #update() {
    const [hass, config, layout, part] = [this.#hass, this.#config, this.#layout, this.#part];
    if (!hass || !config) return;
    this.#watch(hass, config.entity);

    const notice = this.#notice(hass, config.entity);
    const entity = part && hass.states[part.entity_id];
    const light = layout && entity && !notice ? new Light(hass, entity, part, layout) : undefined;
    const name = config.name || this.#entity?.attributes.friendly_name || config.entity;
    const title = part && part !== layout?.light ? `${name} › ${part.name}` : name;
    const { visible, width } = this.#visibility;

    this.#header.update(title, light, notice && "Unavailable");
    this.#stage.update(layout, { selected: this.#selected, notice, width });
    this.#controls.update(light, visible);
    this.#meter.update(layout?.limit_ma ?? 0, hass.language);
    this.#meter.root.hidden = !light || Boolean(config.hide?.includes("current"));
    this.#card.classList.toggle("on", Boolean(light?.isOn));
  }

  /**
   * Return why there is nothing to show, or nothing.
   * @param {Hass} hass
   * @param {string} entityId
   */
  #notice(hass, entityId) {
    if (!hass.connected) return "No connection to Home Assistant";
    if (!this.#entity) return `${entityId} does not exist`;
    if (this.#refusal?.reason === "not_found") return `${entityId} is not an SK6812 light`;
    if (this.#entity.state === "unavailable") return "The strip cannot be reached";
    return "";
  }

  /**
   * Hold a subscription just while the card can be seen.
   * @param {Hass} hass
   * @param {string} entity_id
   */
  #watch(hass, entity_id) {
    const { visible, width } = this.#visibility;
    const fitting = Math.ceil(width / 2 / POINTS_STEP) * POINTS_STEP;
    const all = this.#controls.tab === "paint" ? (this.#layout?.light.length ?? 0) : 0;
    const points = Math.max(fitting, all);
    // A refused subscription is tried again when the light next changes.
    if (this.#refusal && this.#refusal.entity !== this.#entity) {
      this.#refusal = undefined;
      this.#feedKey = "retry";
    }
    const key = visible && hass.connected && this.#entity ? `${entity_id} ${points}` : "";
    if (key === this.#feedKey) return;
    this.#feedKey = key;
    this.#feed?.close();
    this.#feed = undefined;
    if (!key) return;
    this.#feed = new Feed(
      hass.connection,
      { entity_id, points },
      {
        onLayout: (layout) => {
          // Keeping an equal layout keeps the previews, when the card comes back into view.
          if (JSON.stringify(layout) !== JSON.stringify(this.#layout)) this.#layout = layout;
          this.#refusal = undefined;
          this.#update();
        },
        onFrame: (frame) => this.#draw(frame),
        onEnd: (reason) => {
          this.#refusal = { reason, entity: this.#entity };
          this.#update();
        },
      },
    );
  }

  /** @param {FrameEvent} frame */
  #draw(frame) {
    const rgb = decode(frame.rgb);
    this.#stage.draw(rgb);
    this.#meter.draw(frame);
    this.#controls.panels.paint.grid.draw(rgb);
  }

  #showDetails() {
    const detail = { entityId: this.#part?.entity_id ?? this.#config?.entity };
    this.dispatchEvent(
      new CustomEvent("hass-more-info", { bubbles: true, composed: true, detail }),
    );
  }
}
