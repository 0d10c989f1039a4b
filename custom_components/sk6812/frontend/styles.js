/** The card's look. Colours come from the theme, except the dark ground behind the pixels. */

export const STYLES = `
:host { display: block; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }

ha-card {
  --accent: var(--primary-color);
  --lit: var(--state-light-active-color, #ffc107);
  --ground: #0d0e12;
  --well: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
  --line: color-mix(in srgb, var(--primary-text-color) 16%, transparent);
  --surface: var(--ha-card-background, var(--card-background-color));
  container-type: inline-size;
  display: flex;
  flex-direction: column;
  gap: 14px;
  height: 100%;
  padding: 14px 16px 16px;
  }
button, input, select { font: inherit; color: inherit; margin: 0; }
button { padding: 0; border: 0; background: none; cursor: pointer; }
button:disabled { cursor: default; opacity: 0.4; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
select, input[type="text"] {
  min-width: 0;
  height: 36px;
  padding: 0 10px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
.label, .value, .status { font-size: 12px; color: var(--secondary-text-color); }
.value { font-variant-numeric: tabular-nums; white-space: nowrap; }
.name, .status, .segments button, .tiles span, .presets li button {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.header { display: flex; align-items: center; gap: 12px; }
.details { display: flex; flex: 1; align-items: center; gap: 12px; min-width: 0; border-radius: 20px; }
.badge {
  display: grid;
  flex: none;
  place-items: center;
  width: 40px;
  height: 40px;
  border-radius: 50%;
  color: var(--state-inactive-color);
  background: color-mix(in srgb, currentColor 18%, transparent);
}
.on .badge { color: var(--lit); }
.heading { display: grid; text-align: start; line-height: 1.35; }
.name { font-size: 16px; font-weight: 500; }
.power { flex: none; width: 52px; height: 32px; padding: 4px; border-radius: 16px; background: var(--line); }
.power::before {
  content: "";
  display: block;
  width: 24px;
  height: 24px;
  border-radius: 50%;
  background: #fff;
  box-shadow: 0 1px 3px #0005;
  transition: margin 0.15s;
}
.on .power { background: var(--accent); }
.on .power::before { margin-inline-start: 20px; }

.stage {
  position: relative;
  isolation: isolate;
  flex: none;
  height: 104px;
  border-radius: 12px;
  background: var(--ground);
  overflow: hidden;
}
.glow {
  position: absolute;
  inset: 0 12px;
  width: calc(100% - 24px);
  height: 100%;
  filter: blur(8px) saturate(1.15);
  transform: scaleX(1.08);
  mask: linear-gradient(#0000000a, #0003 16%, #0008 32%, #000e 50%, #0008 68%, #0003 84%, #0000000a);
}
.tape { position: absolute; inset: 43px 8px; padding: 4px; border-radius: 6px; background: #08090c80; }
/* The filter lifts black, so that dark pixels can be counted too. */
.leds { display: block; width: 100%; height: 100%; border-radius: 2px; filter: contrast(0.84) brightness(1.09); }
.dotted .leds {
  image-rendering: pixelated;
  mask: linear-gradient(to right, #0000 0.3px, #000 1.1px calc(100% - 1.1px), #0000 calc(100% - 0.3px))
    0 0 / calc(100% / var(--pixels)) 100% round;
}
.dark > :not(.notice) { visibility: hidden; }
.notice { position: absolute; inset: 0; display: grid; place-items: center; margin: 0; padding: 12px;
  color: #c4c7d0; text-align: center; overflow-wrap: anywhere; pointer-events: none; }
.segments { position: absolute; inset: auto 12px 5px; height: 30px; }
.segments button {
  position: absolute;
  left: calc(100% * var(--start) / var(--pixels) + 1px);
  width: max(2px, 100% * var(--length) / var(--pixels) - 2px);
  height: 100%;
  padding-top: 6px;
  font-size: 12px;
  color: #fff;
  text-shadow: 0 1px 3px #000;
  border-radius: 0 0 6px 6px;
  outline-offset: -2px;
}
.segments button::before {
  content: "";
  position: absolute;
  inset: 0 0 auto;
  height: 6px;
  border: 1.5px solid #fff9;
  border-top: 0;
  border-radius: 0 0 4px 4px;
}
.segments [aria-pressed="true"] { font-weight: 700; background: #fff3; }
.segments [aria-pressed="true"]::before { border-color: #fff; }

.controls, .panel, .grid, .presets { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
.controls { gap: 14px; }
.pair { display: flex; gap: 12px; }
.pair > * { flex: 1; min-width: 0; }

.slider { --towards: to right; display: grid; grid-template-columns: 1fr auto; gap: 4px; }
.slider:dir(rtl) { --towards: to left; }
.slider input {
  --thumb: calc(14px + var(--share) * (100% - 28px));
  grid-column: 1 / -1;
  width: 100%;
  height: 28px;
  border-radius: 14px;
  appearance: none;
  cursor: pointer;
  touch-action: pan-y;
  background:
    radial-gradient(circle closest-side, var(--accent) 96%, #0000) calc(var(--share) * 100%) 0 / 28px 28px no-repeat,
    linear-gradient(var(--towards), var(--accent) var(--thumb), var(--well) 0);
}
.slider:dir(rtl) input { background-position-x: calc(100% - var(--share) * 100%), 0; }
.slider.unset input { background: var(--well); }
.slider.gradient input {
  background: linear-gradient(var(--towards), var(--stops));
  box-shadow: inset 0 0 0 1px #0000001a;
}
${["::-webkit-slider-thumb", "::-moz-range-thumb"]
  .map(
    (thumb) => `
.slider input${thumb} {
  appearance: none;
  width: 28px;
  height: 28px;
  border: 0;
  border-radius: 50%;
  background: #fff;
  box-shadow: 0 0 0 1px #0002, 0 1px 5px #0006;
  transform: scale(0.72);
}
.slider.unset input:not(:focus-visible)${thumb} { opacity: 0; }`,
  )
  .join("")}

.tabs { display: flex; padding: 3px; border-radius: 12px; background: var(--well); }
.tabs button { flex: 1; height: 32px; border-radius: 9px; font-weight: 500; color: var(--secondary-text-color); }
.tabs [aria-selected="true"] {
  color: var(--primary-text-color);
  background: color-mix(in srgb, #fff 16%, var(--surface));
  box-shadow: 0 0 0 1px var(--well), 0 1px 3px #0002;
}

.swatches { display: flex; justify-content: space-between; gap: 5px; padding: 2px; }
.swatch {
  position: relative;
  flex: 0 1 34px;
  min-width: 0;
  aspect-ratio: 1;
  align-self: center;
  border-radius: 50%;
  background: var(--swatch, var(--well));
  box-shadow: inset 0 0 0 1px #0002;
}
.swatch[aria-pressed="true"], .swatch.chosen {
  box-shadow: inset 0 0 0 1px #0002, 0 0 0 2px var(--surface), 0 0 0 4px var(--primary-text-color);
}
.swatch:focus-visible, .custom:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 4px; }
.eraser { --mdc-icon-size: 18px; display: grid; place-items: center; line-height: 0; }
.custom { background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red); }
.custom.chosen { background: var(--swatch); }
.custom input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }

.tiles {
  position: relative;
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(92px, 1fr));
  gap: 6px;
  max-height: 188px;
  overflow-y: auto;
  scrollbar-width: thin;
}
.tiles button {
  --mdc-icon-size: 16px;
  display: grid;
  grid-template: 16px auto / minmax(0, 1fr);
  gap: 3px;
  padding: 7px 7px 4px;
  border-radius: 10px;
  font-size: 12px;
  background: var(--well);
  outline-offset: -4px;
}
.tiles ha-icon { line-height: 0; color: var(--secondary-text-color); }
.tiles canvas { width: 100%; height: 16px; border-radius: 5px; background: var(--ground); }
.reverse { --mdc-icon-size: 20px; flex: none; width: 36px; height: 36px; line-height: 0; border-radius: 10px; background: var(--well); }
.tiles [aria-pressed="true"], .reverse[aria-pressed="true"] {
  font-weight: 500;
  background: color-mix(in srgb, var(--accent) 16%, transparent);
  box-shadow: inset 0 0 0 2px var(--accent);
}
.palette { display: flex; align-items: center; gap: 12px; }
.palette canvas { flex: 1; width: 0; min-width: 24px; height: 16px; border-radius: 8px; }
.palette select { flex: 0 1 auto; margin-inline-start: auto; }

.cells {
  display: grid;
  grid-template-columns: repeat(15, 1fr);
  padding: 6px;
  border-radius: 12px;
  background: var(--ground);
  touch-action: none;
  user-select: none;
}
.cells button {
  aspect-ratio: 1;
  border: 2px solid #0000;
  border-radius: 8px;
  background-clip: padding-box;
  box-shadow: inset 0 0 0 1px #ffffff24;
  cursor: crosshair;
  outline-color: #fff;
  outline-offset: -1px;
}
@container (width < 380px) { .cells { grid-template-columns: repeat(12, 1fr); } }
@container (width > 620px) { .cells { grid-template-columns: repeat(30, 1fr); } }

.presets form { display: flex; gap: 8px; }
.presets input { flex: 1; }
.presets form button {
  flex: none;
  padding: 0 14px;
  border-radius: 10px;
  font-weight: 500;
  background: color-mix(in srgb, var(--accent) 18%, transparent);
}
.presets ul { display: flex; flex-wrap: wrap; gap: 6px; max-height: 124px; margin: 0; padding: 0; overflow-y: auto; }
.presets ul:empty { display: none; }
.presets li { --mdc-icon-size: 16px; display: flex; max-width: 100%; border-radius: 16px; background: var(--well); }
.presets li button { height: 32px; padding: 0 4px 0 12px; border-radius: 16px; outline-offset: -2px; }
.presets li button + button { flex: none; padding: 0 8px; line-height: 0; color: var(--secondary-text-color); }
.presets li .confirm { padding: 0 12px; line-height: 1; color: #fff; background: var(--error-color); }

.meter { --mdc-icon-size: 16px; --level: var(--secondary-text-color); display: flex; align-items: center;
  gap: 8px; min-height: 20px; margin-top: auto; }
.meter ha-icon { margin-inline-end: -4px; line-height: 0; color: var(--level); }
.meter.limited { --level: var(--warning-color); }
.bar { flex: 1; height: 4px; border-radius: 2px; background: var(--well); overflow: hidden; }
.bar span { display: block; height: 100%; border-radius: 2px; background: var(--level); transition: width 0.25s linear; }
.warning { font-size: 12px; font-weight: 500; white-space: nowrap; }

@media (prefers-reduced-motion: reduce) { *, ::before { transition: none !important; } }
@media (forced-colors: active) {
  .stage, .swatch, .cells, .slider input, .power, .bar { forced-color-adjust: none; }
  .tabs [aria-selected="true"], .tiles [aria-pressed="true"] { border: 2px solid; }
}
`;
