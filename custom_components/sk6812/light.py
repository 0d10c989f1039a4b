"""The light of a strip and of each segment."""

from typing import Any, Final, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_TRANSITION,
    FLASH_LONG,
    ColorMode,
    LightEntity,
    LightEntityDescription,
    LightEntityFeature,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from . import parse
from .const import DOMAIN
from .controller import SK6812ConfigEntry
from .entity import SK6812Entity, async_add_for_each_light
from .leds.color import Color, Mode, kelvin
from .leds.effects import EFFECTS
from .leds.layout import STRIP
from .leds.report import (
    EFFECT_OFF,
    EFFECT_PAINTED,
    EFFECT_SOLID,
    STATE_EFFECTS,
    Report,
    kelvin_range,
    reportable,
)
from .names import find
from .targets import async_targeted_together

PARALLEL_UPDATES = 0

DESCRIPTION: Final = LightEntityDescription(
    key="light", translation_key="strip", name=None
)
COLOR_MODES: Final = {
    Mode.RGB: ColorMode.RGB,
    Mode.RGBW: ColorMode.RGBW,
    Mode.KELVIN: ColorMode.COLOR_TEMP,
}
SHORT_FLASH: Final = 2
LONG_FLASH: Final = 10


async def async_setup_entry(
    hass: HomeAssistant,
    entry: SK6812ConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the lights."""
    async_add_for_each_light(
        entry, async_add_entities, lambda light: [StripLight(entry, light)]
    )


class StripLight(SK6812Entity, LightEntity):
    """Reports what was asked, at once, and does not follow fades or frames."""

    _attr_supported_features = (
        LightEntityFeature.EFFECT
        | LightEntityFeature.FLASH
        | LightEntityFeature.TRANSITION
    )

    def __init__(self, entry: SK6812ConfigEntry, light: str) -> None:
        """Offer the colour modes that the chip has."""
        super().__init__(entry, light, DESCRIPTION)
        self._strip_unique_id = f"{entry.entry_id}_{DESCRIPTION.key}"
        chip = self.controller.strip.chip
        modes = {ColorMode.COLOR_TEMP}
        if chip.has_color:
            modes.add(ColorMode.RGB)
        if chip.channels == 4:
            modes.add(ColorMode.RGBW)
        self._attr_supported_color_modes = modes
        self._attr_min_color_temp_kelvin, self._attr_max_color_temp_kelvin = (
            kelvin_range(chip)
        )
        self._read()

    @property
    def pixels(self) -> int:
        """Return the light's length."""
        return self.controller.strip.layout.spans[self.light].length

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn on. A colour without an effect ends the effect."""
        if await self._async_left_to_strip():
            return
        controller, color = self.controller, self._color_in(kwargs)
        if ATTR_FLASH in kwargs:
            self._flash(kwargs[ATTR_FLASH], color)
            return
        brightness = kwargs.get(ATTR_BRIGHTNESS)
        effect = preset = None
        if ATTR_EFFECT in kwargs:
            name = parse.text(kwargs[ATTR_EFFECT], ATTR_EFFECT)
            if not (preset := controller.presets.find(self.light, name)):
                effect = self._find_effect(name)
        with controller.command(
            self.light, self._transition(kwargs), self._context
        ) as now:
            if preset is None:
                controller.strip.turn_on(self.light, now, brightness, color, effect)
            else:
                looks = controller.presets.looks(self.light, preset)
                controller.strip.recall(self.light, preset, looks, now, brightness)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn off."""
        if await self._async_left_to_strip():
            return
        if ATTR_FLASH in kwargs:
            self._flash(kwargs[ATTR_FLASH], None)
        with self.controller.command(
            self.light, self._transition(kwargs), self._context
        ):
            self.controller.strip.turn_off(self.light)

    @override
    def _read(self) -> tuple[Report, list[str]]:
        report = self.controller.strip.report(self.light)
        presets = self.controller.presets.names(self.light)
        self._attr_is_on = report.on
        self._attr_brightness = report.brightness
        self._attr_effect = report.effect
        self._attr_effect_list = [EFFECT_OFF, *presets, *sorted(EFFECTS)]
        self._attr_color_mode = ColorMode.BRIGHTNESS
        match report.color:
            case (Mode.RGB, (red, green, blue)):
                self._attr_rgb_color = (red, green, blue)
            case (Mode.RGBW, (red, green, blue, white)):
                self._attr_rgbw_color = (red, green, blue, white)
            case (Mode.KELVIN, (temperature,)):
                self._attr_color_temp_kelvin = temperature
        if report.color:
            self._attr_color_mode = COLOR_MODES[report.color.mode]
        return report, presets

    async def _async_left_to_strip(self) -> bool:
        """Return whether this is a segment whose strip gets the same call."""
        if self.light == STRIP:
            return False
        strip = er.async_get(self.hass).async_get_entity_id(
            Platform.LIGHT, DOMAIN, self._strip_unique_id
        )
        return await async_targeted_together(
            self.hass, self._context, {self.entity_id, strip}
        )

    def _find_effect(self, name: str) -> str:
        """Return an effect, or one of the words that the light's state may hold."""
        if name in STATE_EFFECTS and self.light == STRIP:
            return name
        if name.casefold() in ("", "none", EFFECT_SOLID):
            return EFFECT_OFF
        known = [
            EFFECT_OFF,
            EFFECT_PAINTED,
            *EFFECTS,
            *self.controller.presets.names(self.light),
        ]
        return find(name, known, "unknown_effect")

    def _color_in(self, kwargs: dict[str, Any]) -> Color | None:
        if ATTR_RGB_COLOR in kwargs:
            return Color(Mode.RGB, tuple(kwargs[ATTR_RGB_COLOR]))
        if ATTR_RGBW_COLOR in kwargs:
            return Color(Mode.RGBW, tuple(kwargs[ATTR_RGBW_COLOR]))
        if ATTR_COLOR_TEMP_KELVIN in kwargs:
            # Voice assistants and converted colours ask for more than the slider has.
            asked = kelvin(round(kwargs[ATTR_COLOR_TEMP_KELVIN]))
            return reportable(asked, self.controller.strip.chip)
        return None

    def _transition(self, kwargs: dict[str, Any]) -> float | None:
        if ATTR_TRANSITION not in kwargs:
            return None
        return parse.seconds(kwargs[ATTR_TRANSITION], ATTR_TRANSITION)

    def _flash(self, length: str, color: Color | None) -> None:
        duration = LONG_FLASH if length == FLASH_LONG else SHORT_FLASH
        self.controller.async_blink(self.light, duration, color)
