/** Save the look under a name, and recall or delete the looks that are saved. */

/** @import { Light } from "./light.js" */

import { button, element, icon, keyedChildren, labelled } from "./dom.js";

export class Presets {
  /** @type {Light | undefined} */
  #light;
  #name = element("input", {
    type: "text",
    required: "",
    placeholder: "Name this look",
    "aria-label": "Preset name",
    enterkeyhint: "done",
  });
  #form = element("form", {}, this.#name, element("button", { type: "submit" }, "Save preset"));
  #list = element("ul", { "aria-label": "Presets" });
  #setList = keyedChildren(this.#list);
  root = element("div", { class: "presets" }, this.#form, this.#list);

  constructor() {
    this.#form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const saved = await this.#light?.call("sk6812.save_preset", { name: this.#name.value });
      if (saved) this.#form.reset();
    });
  }

  /** @param {Light} light */
  update(light) {
    this.#light = light;
    const { presets } = light;
    this.#setList(presets, () => presets.map((name) => this.#chip(name)));
  }

  /** @param {string} name */
  #chip(name) {
    const recall = button({ title: name }, () => this.#light?.turnOn({ effect: name }), name);
    // Deleting cannot be undone, so it takes a second press.
    const confirm = button(
      { class: "confirm", hidden: "", "aria-label": `Really delete ${name}` },
      () => {
        this.#name.focus();
        this.#light?.call("sk6812.delete_preset", { name });
      },
      "Delete",
    );
    /** @param {boolean} asking */
    const ask = (asking) => {
      confirm.hidden = !asking;
      if (asking) confirm.focus();
      remove.hidden = asking;
    };
    const remove = button(labelled(`Delete ${name}`), () => ask(true), icon("mdi:close"));
    confirm.addEventListener("blur", () => ask(false));
    // Safari gives no focus to a pressed button, and would blur this one before its click.
    confirm.addEventListener("mousedown", (event) => event.preventDefault());
    return element("li", {}, recall, remove, confirm);
  }
}
