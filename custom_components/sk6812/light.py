"""The light of a strip, of each segment, and of joined strips."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import Any, Final, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_EFFECT_LIST,
    ATTR_WHITE,
    ColorMode,
    LightEntity,
    LightEntityDescription,
    LightEntityFeature,
    filter_turn_off_params,
    filter_turn_on_params,
    process_turn_off_params,
    process_turn_on_params,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.group import IntegrationSpecificGroup

from .commands import light_fields
from .commands.light_fields import LONG_FLASH as LONG_FLASH, SHORT_FLASH as SHORT_FLASH
from .commands.player import Player
from .commands.queue import Turn
from .commands.values import Command
from .controller import SK6812ConfigEntry
from .entity import SK6812Entity, async_add_for_each_light
from .joined.fixture import Joined
from .leds.chips import CHIPS, Chip
from .leds.color import Mode
from .leds.layout import STRIP
from .leds.mixer import kelvin_range
from .leds.report import EFFECT_OFF

PARALLEL_UPDATES = 0

DESCRIPTION: Final = LightEntityDescription(
    key="light", translation_key="strip", name=None
)
COLOR_MODES: Final = {
    Mode.RGB: ColorMode.RGB,
    Mode.RGBW: ColorMode.RGBW,
    Mode.KELVIN: ColorMode.COLOR_TEMP,
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: SK6812ConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the lights."""
    async_add_for_each_light(
        entry, async_add_entities, lambda light: [StripLight(entry, light)]
    )


def _color_modes(chips: Sequence[Chip]) -> set[ColorMode]:
    """Return the modes that any of the chips has."""
    modes = {ColorMode.COLOR_TEMP}
    for chip in chips:
        if chip.has_color:
            modes.add(ColorMode.RGB)
        if chip.channels == 4:
            modes.add(ColorMode.RGBW)
        if chip.has_color and "W" in chip.dies:
            modes.add(ColorMode.WHITE)
    return modes


class StripLight(SK6812Entity, LightEntity):
    """Reports what was asked, at once, and does not follow fades or frames."""

    _attr_supported_features = (
        LightEntityFeature.EFFECT
        | LightEntityFeature.FLASH
        | LightEntityFeature.TRANSITION
    )

    _chips: Sequence[Chip] | None = None

    def __init__(self, entry: SK6812ConfigEntry, light: str) -> None:
        """Declare the lights that this one is made of."""
        super().__init__(entry, light, DESCRIPTION)
        owners: Collection[str] = ()
        if isinstance(self.fixture, Joined):
            owners = [e if part == STRIP else part for e, part in self.fixture.members]
        elif light == STRIP:
            owners = self.controller.strip.layout.segments
        if owners:
            self.group = IntegrationSpecificGroup(
                self, [f"{owner}_{DESCRIPTION.key}" for owner in owners]
            )
        self._read()
        self._registered_effects = self.effect_list

    @property
    def pixels(self) -> int:
        """Return the light's length."""
        return self.fixture.geometry.count

    @property
    @override
    def capability_attributes(self) -> dict[str, Any]:
        """Keep the effect list that core has registered, while the state can outrank it.

        Each preset or playlist would change it, and core warns at 100 changes an hour.
        """
        if not self.available:
            self._registered_effects = self.effect_list
        capabilities = super().capability_attributes
        return capabilities | {ATTR_EFFECT_LIST: self._registered_effects}

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """Return the effect list as it is now."""
        return {ATTR_EFFECT_LIST: self.effect_list}

    @override
    async def async_added_to_hass(self) -> None:
        """Follow the light's playlists, and play them."""
        await super().async_added_to_hass()
        library = self.fixture.library
        library.lights[self.fixture.id] = self.fixture
        self.async_on_remove(partial(library.lights.__delitem__, self.fixture.id))
        self.async_on_remove(library.playlists.listeners.async_add(self._async_changed))
        self.async_on_remove(Player(self.hass, self.fixture).async_start())

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn on. A colour without an effect ends the effect."""
        await self._async_command(
            partial(light_fields.turn_on, self.fixture, kwargs), yields=True
        )

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn off."""
        await self._async_command(
            partial(light_fields.turn_off, self.fixture, kwargs), yields=True
        )

    @override
    async def async_toggle(self, **kwargs: Any) -> None:
        """Toggle as core does, but from where the calls before this one leave the light."""

        def read(turn: Turn) -> list[Command]:
            if not self.is_on:
                fields = process_turn_on_params(self.hass, self, kwargs)
                if 0 not in (fields.get(ATTR_BRIGHTNESS), fields.get(ATTR_WHITE)):
                    fields = filter_turn_on_params(self, fields)
                    return light_fields.turn_on(self.fixture, fields, turn)
            fields = process_turn_off_params(self.hass, self, kwargs)
            fields = filter_turn_off_params(self, fields)
            return light_fields.turn_off(self.fixture, fields, turn)

        await self._async_command(read, yields=True)

    def _take_chips(self, chips: Sequence[Chip]) -> None:
        """Offer what the chips can do. A joined light's can change."""
        self._chips = [*chips]
        self._attr_supported_color_modes = _color_modes(chips)
        ends = [end for chip in chips or CHIPS.values() for end in kelvin_range(chip)]
        self._attr_min_color_temp_kelvin = min(ends)
        self._attr_max_color_temp_kelvin = max(ends)

    @override
    def _read(self) -> object:
        fixture = self.fixture
        report, chips = fixture.report(), fixture.chips
        if chips != self._chips:
            self._take_chips(chips)
        self._attr_is_on = report.on
        self._attr_brightness = report.brightness
        self._attr_effect = report.effect
        self._attr_effect_list = [
            EFFECT_OFF,
            *fixture.playlists,
            *fixture.presets,
            *fixture.effects,
        ]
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
        return report, self._attr_effect_list, chips
