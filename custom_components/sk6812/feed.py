"""One browser's subscription to one light's layout and frames."""

import asyncio
from base64 import b64encode
import math
from typing import Any, Final

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from .controller import Controller, SK6812ConfigEntry
from .leds.effects import EFFECTS
from .leds.layout import STRIP, Span
from .leds.screen import Screen

# Just under two frames at 60 a second, so that every other one is in time.
MIN_INTERVAL: Final = 0.032
# The entities that the card commands: a light, and by translation key its effect settings.
ROLES: Final = {"entity_id", "speed", "intensity", "palette", "reverse"}


def part_of(entity: er.RegistryEntry) -> str:
    """Return the strip or the segment that an entity belongs to."""
    return entity.config_subentry_id or STRIP


class Feed:
    """Has one frame under way at most, so a slow browser misses frames and queues none."""

    def __init__(
        self,
        hass: HomeAssistant,
        connection: ActiveConnection,
        subscription: int,
        entry: SK6812ConfigEntry,
        light: er.RegistryEntry,
        points: int,
    ) -> None:
        """Prepare to send the light in at most so many points."""
        self._hass = hass
        self._connection = connection
        self._subscription = subscription
        self._entry = entry
        self._light = light
        self._part = part_of(light)
        self._points = points
        self._source: tuple[Controller, Screen] | None = None
        self._stop_listening: list[CALLBACK_TYPE] = []
        self._stop_frames: CALLBACK_TYPE | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._sent: dict[str, Any] = {}
        self._sent_at = -math.inf
        self._changed = False
        self._ready = True

    @callback
    def async_start(self) -> None:
        """Send what shows now, and follow the entry through its reloads."""
        self._stop_listening = [
            self._entry.async_on_state_change(self._attach),
            self._hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._entity_changed
            ),
        ]
        self._attach()

    @callback
    def __call__(self) -> None:
        """Stop. This is how a connection ends its subscriptions."""
        for stop in self._stop_listening:
            stop()
        self._detach()

    @callback
    def async_next_frame(self) -> None:
        """Take note that the browser has drawn the last frame."""
        self._ready = True
        self._schedule()

    @callback
    def _attach(self) -> None:
        self._detach()
        if self._entry.state is ConfigEntryState.LOADED:
            controller = self._entry.runtime_data
            if self._part in controller.strip.layout.spans:
                self._source = (controller, Screen(controller.renderer.mixer))
                self._stop_frames = controller.frame_listeners.async_add(
                    self._frame_changed
                )
        self._send("layout", self._layout())
        self._sent.pop("frame", None)
        self._frame_changed()

    def _detach(self) -> None:
        if self._stop_frames:
            self._stop_frames()
        if self._timer:
            self._timer.cancel()
        self._source = self._stop_frames = self._timer = None

    @callback
    def _entity_changed(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        entity = er.async_get(self._hass).async_get(event.data["entity_id"])
        if entity and entity.config_entry_id == self._entry.entry_id:
            self._send("layout", self._layout())

    @callback
    def _frame_changed(self) -> None:
        self._changed = True
        self._schedule()

    def _schedule(self) -> None:
        if self._source and self._changed and self._ready and not self._timer:
            # Even a frame that is due waits for the loop, to stay off the strip's own path.
            self._timer = self._hass.loop.call_at(
                self._sent_at + MIN_INTERVAL, self._send_frame, *self._source
            )

    def _send_frame(self, controller: Controller, screen: Screen) -> None:
        self._timer = None
        self._changed = False
        self._sent_at = self._hass.loop.time()
        span = controller.strip.layout.spans[self._part]
        rgb = screen.show_frame(controller.frame, span, self._points)
        frame = {
            "subscription": self._subscription,
            "rgb": b64encode(rgb).decode(),
            "current_ma": round(controller.output.current_ma),
            "limited": controller.output.allowed < 1,
        }
        self._ready = not self._send("frame", frame)

    def _send(self, kind: str, content: dict[str, Any] | None) -> bool:
        """Send what is news, while the user may still read it. Return whether it was."""
        if (kind, content) in self._sent.items() or not self._may_read(self._light):
            return False
        self._sent[kind] = content
        self._connection.send_event(self._subscription, {kind: content})
        return True

    def _may_read(self, entity: er.RegistryEntry) -> bool:
        return self._connection.user.permissions.check_entity(
            entity.entity_id, POLICY_READ
        )

    def _layout(self) -> dict[str, Any] | None:
        if not self._source:
            return None
        controller, _ = self._source
        layout = controller.strip.layout
        entities: dict[str, dict[str, str]] = {}
        for entity in er.async_entries_for_config_entry(
            er.async_get(self._hass), self._entry.entry_id
        ):
            role = (
                "entity_id"
                if entity.domain == Platform.LIGHT
                else entity.translation_key
            )
            if role in ROLES and not entity.disabled and self._may_read(entity):
                entities.setdefault(part_of(entity), {})[role] = entity.entity_id

        def describe(part: str, span: Span) -> dict[str, Any]:
            owner = self._entry.subentries.get(part, self._entry)
            place = {
                "start": span.start,
                "length": span.length,
                "reversed": span.reverse,
            }
            return {"name": owner.title, **place, **entities.get(part, {})}

        segments = layout.segments if self._part == STRIP else {}
        return {
            "light": describe(self._part, Span(0, layout.spans[self._part].length)),
            "segments": [
                describe(part, span)
                for part, span in sorted(
                    segments.items(), key=lambda item: item[1].start
                )
                if "entity_id" in entities.get(part, ())
            ],
            "chip": controller.strip.chip.id,
            "effects": list(EFFECTS),
            "limit_ma": controller.settings.power.limit_ma,
        }
