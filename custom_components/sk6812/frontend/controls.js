/** Everything below the live view: brightness, and the tabs with their panels. */

/** @import { Light } from "./light.js" */
/** @import { CardConfig, Tab } from "./types.js" */

import { ColorPanel } from "./color-panel.js";
import { TABS } from "./config.js";
import { button, element, keyedChildren } from "./dom.js";
import { EffectsPanel } from "./effects-panel.js";
import { PaintPanel } from "./paint-panel.js";
import { rove } from "./roving.js";
import { Slider } from "./slider.js";

export class Controls {
  /** @type {Tab | undefined} */
  tab;
  /** @type {Tab[]} */
  #offered = [];
  /** @type {Light | undefined} */
  #light;
  #brightness = new Slider({ label: "Brightness", min: 1 }, (percent) =>
    this.#light?.turnOn({ brightness_pct: percent }),
  );
  #tabs = element("div", { class: "tabs", role: "tablist" });
  #setTabs = keyedChildren(this.#tabs);
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.panels = {
      color: new ColorPanel(),
      effects: new EffectsPanel(onChange),
      paint: new PaintPanel(),
    };
    this.root = element("div", { class: "controls" }, this.#brightness.root, this.#tabs);
    for (const [tab, { root }] of Object.entries(this.panels)) {
      root.className = "panel";
      root.setAttribute("role", "tabpanel");
      root.setAttribute("aria-labelledby", tab);
      this.root.append(root);
    }
    rove(this.#tabs, (tab) => tab.click());
  }

  /** @param {CardConfig} config */
  configure({ tab, hide = [] }) {
    this.#offered = /** @type {Tab[]} */ (Object.keys(TABS)).filter((id) => !hide.includes(id));
    this.tab = tab && this.#offered.includes(tab) ? tab : this.#offered[0];
    this.#brightness.root.hidden = hide.includes("brightness");
    this.#tabs.hidden = this.#offered.length < 2;
  }

  /**
   * @param {Light | undefined} light
   * @param {boolean} visible
   */
  update(light, visible) {
    this.#light = light;
    this.root.hidden = !light || (!this.tab && this.#brightness.root.hidden);
    this.panels.effects.player.playing = visible && Boolean(light) && this.tab === "effects";
    if (!light) return;
    this.#brightness.show(light.percent);
    const label = (/** @type {Tab} */ tab) =>
      tab === "color" && !light.hasColor ? "White" : TABS[tab];
    this.#setTabs(this.#offered.map(label), () =>
      this.#offered.map((id) => button({ id, role: "tab" }, () => this.#open(id), label(id))),
    );
    for (const node of this.#tabs.querySelectorAll("button")) {
      node.setAttribute("aria-selected", String(node.id === this.tab));
      node.tabIndex = node.id === this.tab ? 0 : -1;
    }
    for (const [tab, { root }] of Object.entries(this.panels)) root.hidden = tab !== this.tab;
    if (this.tab) this.panels[this.tab].update(light);
  }

  /** @param {Tab} tab */
  #open(tab) {
    this.tab = tab;
    this.#onChange();
  }
}
