"""A strip's saved looks, by light and by name."""

import asyncio

from .const import MAX_PRESETS
from .errors import InputError
from .leds.report import Looks
from .names import find, fold
from .storage import PresetStore, PresetTable


class Presets:
    """A change counts only once it is on disk."""

    def __init__(self, store: PresetStore, table: PresetTable) -> None:
        """Start from the stored presets."""
        self._store = store
        self._table = table
        self._lock = asyncio.Lock()

    def __len__(self) -> int:
        """Return the number of presets of the strip and its segments."""
        return sum(map(len, self._table.values()))

    def names(self, light: str) -> list[str]:
        """Return a light's presets, as they were spelt when saved."""
        return sorted(self._table.get(light, ()), key=str.casefold)

    def find(self, light: str, name: str) -> str | None:
        """Return the saved spelling of a name."""
        wanted = fold(name)
        return next(
            (known for known in self.names(light) if fold(known) == wanted), None
        )

    def require(self, light: str, name: str) -> str:
        """Return the saved spelling of a name, or refuse it."""
        if not self.names(light):
            raise InputError("no_presets", value=name)
        return find(name, self.names(light), "unknown_preset")

    def looks(self, light: str, name: str) -> Looks:
        """Return a preset by its saved spelling."""
        return self._table[light][name]

    def check_room(self, lights: list[str], name: str) -> None:
        """Refuse a name that would take these lights past the strip's limit."""
        if (
            len(self) + sum(not self.find(light, name) for light in lights)
            > MAX_PRESETS
        ):
            raise InputError("too_many_presets", limit=MAX_PRESETS)

    async def async_wait_for_writes(self) -> None:
        """Return once every change that was begun is on disk."""
        async with self._lock:
            pass

    async def async_put(self, light: str, name: str, looks: Looks | None) -> None:
        """Save a preset over any of that name, or with no looks delete it."""
        async with self._lock:
            presets = dict(self._table.get(light, {}))
            presets.pop(self.find(light, name) or name, None)
            if looks is not None:
                self.check_room([light], name)
                presets[name] = looks
            table = {**self._table, light: presets}
            await self._store.async_save_presets(table)
            self._table = table
