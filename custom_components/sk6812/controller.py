"""Run one strip: from commands, through the renderer, to its transport."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import groupby
import math
import time
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, HomeAssistant, callback

from .clock import async_get_clock
from .commands.values import Command, Cover, flash
from .const import LOGGER
from .inputs.hub import Inputs
from .leds.color import Color
from .leds.colorimetry import Doubles
from .leds.look import Aspect
from .leds.output import Output
from .leds.readings import read_nothing
from .leds.renderer import Alert, Renderer
from .leds.strip import Strip
from .library.store import async_get_library
from .listeners import Listeners
from .presets import Presets
from .settings import Settings, StartState
from .storage import LookStore
from .transports.base import Transport

type SK6812ConfigEntry = ConfigEntry[Controller]
# Commands in their order, each with the lights of one strip that get it.
type Batches = Mapping[Command, Sequence[str]]

# Sensors follow a command once its fade is over, or after this long.
METER_DELAY: Final = 2.0
# At a link's very fastest, one late frame would make every later one wait for it.
HEADROOM: Final = 1.005


class Controller:
    """Renders only while something moves and the link is up."""

    def __init__(
        self,
        hass: HomeAssistant,
        settings: Settings,
        strip: Strip,
        transport: Transport,
        store: LookStore,
        presets: Presets,
        inputs: Inputs | None = None,
    ) -> None:
        """Wire the parts together."""
        self.settings = settings
        self.strip = strip
        self.transport = transport
        self.presets = presets
        self.inputs = inputs
        self.library = async_get_library(hass)
        self.clock = async_get_clock(hass)
        self.output = Output(
            strip.layout.pixels, settings.power, dither=settings.dither
        )
        self.renderer = Renderer(
            settings.mixer(),
            strip.layout,
            self.output,
            self._effect_failed,
            inputs.read if inputs else read_nothing,
        )
        if inputs:
            inputs.listeners.async_add(self.async_redraw)
        # Told when a look or the link's state changes.
        self.state_listeners = Listeners()
        # Told of each frame that differs from the last.
        self.frame_listeners = Listeners()
        # Told when the current is worth reading again.
        self.meter_listeners = Listeners()
        self.frame = b""
        # Who gave the command that the state listeners are being told of.
        self.context: Context | None = None
        # When each part last took a brightness step, and to which level.
        self.steps: dict[str, tuple[float, int]] = {}
        self.frames_rendered = 0
        self.render_seconds = 0.0
        self._store = store
        self._interval = max(1 / settings.max_fps, transport.frame_time * HEADROOM)
        self._stale = True
        self._rendered_at = 0.0
        self._stopped = False
        self._test_frame: bytes | None = None
        self._effect_ends = self._meter_at = math.inf
        self._failed: set[str] = set()
        self._logged: set[str] = set()
        self._charge = 0.0
        self._drawing_ma = 0.0
        self._charged_at = self.clock.now()

    @property
    def frame_interval(self) -> float:
        """Return the seconds between frames of something that moves."""
        return self._interval

    @property
    def energy_kwh(self) -> float:
        """Return the energy used since the entry was set up."""
        self._count_charge(self.clock.now())
        return self._charge * self.settings.voltage / 3.6e9

    @callback
    def async_start(self) -> None:
        """Put the stored look on the strip."""
        now = self.clock.now()
        self.strip.stop_where(lambda run: run.ends <= now)
        self.strip.settle(now)
        self._follow_inputs()
        self.renderer.show(self.strip, now, 0)
        self._looks_changed(now)
        self._render(now)

    @callback
    def async_stop(self) -> None:
        """Render no more."""
        self._stopped = True
        self._follow_inputs()
        self.clock.async_cancel(self._render)

    async def async_save(self) -> None:
        """Return once the looks and the presets are on disk."""
        await self.presets.async_wait_for_writes()
        await self._store.async_save_looks(self.strip)

    @callback
    def async_apply(
        self,
        command: Command,
        lights: Sequence[str],
        now: float,
        context: Context | None = None,
    ) -> None:
        """Carry out a command on some lights. Callers go through the queue."""
        async_apply_all({self: {command: lights}}, now, context)

    @callback
    def async_change(
        self, batches: Batches, now: float, context: Context | None
    ) -> None:
        """Carry out commands, and show those that fade alike as one. Report nothing."""
        for _, alike in groupby(batches, _fade_of):
            lights: list[str] = []
            for command in alike:
                command.apply(self, batches[command], now)
                lights += batches[command]
            self._commit(
                lights, command.named, command.transition, now, context, command.delays
            )

    @contextmanager
    def command(
        self,
        light: str | None,
        transition: float | None = None,
        context: Context | None = None,
        now: float | None = None,
    ) -> Iterator[float]:
        """Change the strip's looks within, at the time given, and then show them.

        Naming a light ends its earlier fades along with this one.
        """
        now = self.clock.now() if now is None else now
        yield now
        self._commit([light] if light else [], Aspect.ALL, transition, now, context)
        _report([self], context)

    @callback
    def async_alert(self, light: str, alert: Alert, now: float) -> None:
        """Cover a light for a while, with no change to its state."""
        self.async_apply(Cover(alert), [light], now)

    @callback
    def async_blink(
        self, light: str, duration: float, color: Color | None = None
    ) -> None:
        """Blink a light, in white unless given a colour."""
        now = self.clock.now()
        self.async_alert(light, flash(now, duration, color), now)

    @callback
    def async_redraw(self, transition: float | None = None) -> None:
        """Show the same looks anew, after a change in what they follow."""
        now = self.clock.now()
        duration = self.settings.transition if transition is None else transition
        self.renderer.show(self.strip, now, duration)
        self._looks_changed(now)

    @callback
    def async_refresh(self) -> None:
        """Render again at the strip's own pace, for a layer whose pixels have changed."""
        if not self._stopped:
            self.clock.async_request(self._render, self._next_slot())

    @callback
    def async_show_test_frame(self, frame: bytes | None) -> None:
        """Send these bytes in place of the looks, until given none."""
        self._test_frame = frame
        self.transport.send(self.frame if frame is None else frame)

    @callback
    def async_latest_frame(self) -> bytes:
        """Return the frame, with the last command in it."""
        if self._stale:
            self._render(self.clock.now())
        return self.frame

    @callback
    def async_link_changed(self) -> None:
        """Follow the link going or coming."""
        self._count_charge(self.clock.now())
        self._request_frame()
        self.async_latest_frame()
        self.state_listeners.async_notify()
        self.meter_listeners.async_notify()

    def _commit(
        self,
        lights: Sequence[str],
        named: Aspect,
        transition: float | None,
        now: float,
        context: Context | None,
        delays: Doubles | None = None,
    ) -> None:
        """Show and save the looks after a change to some lights."""
        hurry = {part for light in lights for part in self.strip.layout.parts_of(light)}
        duration = self.settings.transition if transition is None else transition
        self.strip.settle(now)
        self._follow_inputs()
        self.renderer.show(self.strip, now, duration, hurry, named, delays)
        self._looks_changed(now)
        if not self._stopped:
            self._store.async_save_looks_later(self.strip)
        if context and self._test_frame is not None:
            # A colour check that was left open must not hold the strip for ever.
            self.async_show_test_frame(None)

    def _follow_inputs(self) -> None:
        if self.inputs:
            wants = set() if self._stopped else self.renderer.wants(self.strip)
            self.inputs.async_follow(wants)

    def _looks_changed(self, now: float) -> None:
        """Plan what follows from the renderer's new looks."""
        runs = (look.effect for look in self.strip.looks.values())
        self._effect_ends = min((run.ends for run in runs if run), default=math.inf)
        self._meter_at = min(self._meter_at, self.renderer.fades_end, now + METER_DELAY)
        pixel = self.renderer.average(self.strip, now)
        stay_dark = self.settings.start_state is StartState.OFF
        self.transport.set_power_up_pixel(bytes(len(pixel)) if stay_dark else pixel)
        self._request_frame()

    def _request_frame(self) -> None:
        if not self._stopped:
            self._stale = True
            self.clock.async_request(self._render)

    def _render(self, now: float) -> float:
        if now >= self._effect_ends or self._failed:
            self._end_effects(now)
        self._stale = False
        self._rendered_at = now
        alerts = self.renderer.alert_count
        started = time.perf_counter()
        frame = self.renderer.render(now)
        self.render_seconds += time.perf_counter() - started
        self.frames_rendered += 1
        if alerts and self.renderer.alert_count < alerts:
            self._follow_inputs()
        self._count_charge(now)
        if frame != self.frame:
            self.frame = frame
            if self._test_frame is None:
                self.transport.send(frame)
            self.frame_listeners.async_notify()
        due = (
            self.renderer.next_change(now, self._interval)
            if self.transport.available
            else math.inf
        )
        if now >= self._meter_at:
            # A fade that is still running is reported again when it has ended.
            self._meter_at = (
                self.renderer.fades_end if now < self.renderer.fades_end else math.inf
            )
            self.meter_listeners.async_notify()
        if due <= now:
            due = self._next_slot()
        return now if self._failed else min(due, self._effect_ends, self._meter_at)

    def _next_slot(self) -> float:
        """Return a time on a common grid, so that strips of one rate share the loop's turns."""
        return (self._rendered_at / self._interval + 1.01) // 1 * self._interval

    def _end_effects(self, now: float) -> None:
        failed, self._failed = self._failed, set()
        with self.command(None, now=now):
            self.strip.stop_where(lambda run: run.ends <= now or run.id in failed)

    def _effect_failed(self, effect_id: str, error: Exception) -> None:
        self._failed.add(effect_id)
        if effect_id not in self._logged:
            self._logged.add(effect_id)
            LOGGER.error(
                "The effect %s failed on %s and was stopped",
                effect_id,
                self.settings.spec.name,
                exc_info=error,
            )

    def _count_charge(self, now: float) -> None:
        if now > self._charged_at:
            self._charge += self._drawing_ma * (now - self._charged_at)
            self._charged_at = now
        self._drawing_ma = self.output.current_ma if self.transport.available else 0


@callback
def async_apply_all(
    strips: Mapping[Controller, Batches], now: float, context: Context | None
) -> None:
    """Carry out a call. States follow once all strips have it, as lights can span them."""
    try:
        for controller, batches in strips.items():
            controller.async_change(batches, now, context)
    finally:
        _report(strips, context)


def _fade_of(command: Command) -> Hashable:
    return command.named, command.transition, id(command.delays)


def _report(controllers: Collection[Controller], context: Context | None) -> None:
    for controller in controllers:
        controller.context = context
    Listeners.async_notify_all(each.state_listeners for each in controllers)
    for controller in controllers:
        controller.context = None
