"""A strip's files: its looks, which change often, and its presets, which must last."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Final, override

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError

from .codec import Json, decode_colors, decode_looks, encode_colors, encode_looks
from .const import DOMAIN, LOGGER
from .leds.palettes import Palette
from .leds.report import Looks
from .leds.strip import Strip

VERSION: Final = 1
SAVE_DELAY: Final = 3

# For each light, each preset's looks by its name.
type PresetTable = Mapping[str, Mapping[str, Looks]]

UNREADABLE: Final = (
    HomeAssistantError,
    NotImplementedError,
    ArithmeticError,
    AttributeError,
    LookupError,
    RecursionError,
    TypeError,
    ValueError,
)


class StripStore(Store[Json]):
    """A file that is set aside and reported when it cannot be read."""

    def __init__(self, hass: HomeAssistant, entry_id: str, kind: str) -> None:
        """Write atomically, and encode off the event loop."""
        super().__init__(
            hass,
            VERSION,
            f"{DOMAIN}.{entry_id}.{kind}",
            atomic_writes=True,
            serialize_in_event_loop=False,
        )

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Json
    ) -> Json:
        """Refuse a newer minor version, which core would rewrite as ours."""
        raise ValueError(f"Unknown version {old_major_version}.{old_minor_version}")

    async def _async_read[T](self, name: str, decode: Callable[[Json], T]) -> T | None:
        try:
            if (data := await self.async_load()) is None:
                return None
            return await self.hass.async_add_executor_job(decode, data)
        except UNREADABLE as err:
            await self._async_set_aside(name, err)
            return None

    async def _async_set_aside(self, name: str, error: Exception) -> None:
        path = Path(self.path)
        kept = path.with_name(
            f"{path.name}.unreadable.{dt_util.utcnow():%Y%m%d%H%M%S%f}"
        )
        try:
            await self.hass.async_add_executor_job(path.rename, kept)
        except OSError:
            self.make_read_only()
            kept = path
        LOGGER.warning(
            "Could not read %s, and kept it as %s: %r", self.key, kept, error
        )
        ir.async_create_issue(
            self.hass,
            DOMAIN,
            f"unreadable_storage_{kept.name}",
            is_fixable=True,
            is_persistent=True,
            severity=ir.IssueSeverity.ERROR,
            translation_key="unreadable_storage",
            translation_placeholders={
                "name": name,
                "path": str(path),
                "kept": str(kept),
            },
        )


class LookStore(StripStore):
    """What each part of a strip shows."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        """Name the file."""
        super().__init__(hass, entry_id, "looks")
        # The looks of segments that do not fit the strip at its present length.
        self.idle_looks: Looks = {}

    async def async_load_looks(self, name: str) -> tuple[Looks, list[Palette]]:
        """Return the looks, and the colours lately given to effects."""

        def decode(data: Json) -> tuple[Looks, list[Palette]]:
            recent = [decode_colors(colors) for colors in data["recent_palettes"]]
            return decode_looks(data["looks"]), recent

        return await self._async_read(name, decode) or ({}, [])

    async def async_save_looks(self, strip: Strip) -> None:
        """Write the looks."""
        await self.async_save(
            await self.hass.async_add_executor_job(self._encoder_for(strip))
        )

    @callback
    def async_save_looks_later(self, strip: Strip) -> None:
        """Write the looks once commands pause."""
        self.async_delay_save(self._encoder_for(strip), SAVE_DELAY)

    def _encoder_for(self, strip: Strip) -> Callable[[], Json]:
        looks, recent = {**self.idle_looks, **strip.looks}, strip.recent_palettes
        return lambda: {
            "looks": encode_looks(looks),
            "recent_palettes": [encode_colors(colors) for colors in recent],
        }


class PresetStore(StripStore):
    """A strip's presets."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        """Name the file."""
        super().__init__(hass, entry_id, "presets")
        self._written = False

    async def async_load_presets(self, name: str) -> PresetTable:
        """Return the presets."""

        def decode(data: Json) -> PresetTable:
            table: dict[str, dict[str, Looks]] = {}
            for preset in data["presets"]:
                looks, light = decode_looks(preset["looks"]), preset["light"]
                if light not in looks:
                    raise KeyError(light)
                table.setdefault(light, {})[str(preset["name"])] = looks
            return table

        return await self._async_read(name, decode) or {}

    async def async_save_presets(self, table: PresetTable) -> None:
        """Return once the presets are on disk, or raise."""

        def encode() -> Json:
            return {
                "presets": [
                    {"light": light, "name": name, "looks": encode_looks(looks)}
                    for light, presets in table.items()
                    for name, looks in presets.items()
                ]
            }

        data = await self.hass.async_add_executor_job(encode)
        self._written = False
        await self.async_save(data)
        if not self._written:
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="presets_not_written",
                translation_placeholders={"path": self.path},
            )

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        """Note success, since core only logs a write that fails."""
        try:
            await super()._async_write_data(data)
        except OSError as err:
            raise WriteError(err) from err
        self._written = True
