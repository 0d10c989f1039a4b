"""Draw a strip's looks and alerts into frames."""

from collections import defaultdict
from collections.abc import Collection, Hashable
from copy import copy
from dataclasses import dataclass, replace
import math

import numpy as np

from .brightness import drive
from .color import Color, Levels
from .colorimetry import Doubles
from .gang import Member, Source, gang_up
from .layers import Animation, Layer, OnFailure, Still, gathered, still
from .layout import STRIP, Layout
from .look import Aspect, Content, Running, Tuning
from .mixer import Mixer
from .output import Output
from .readings import Read, Want, read_nothing
from .region import Region
from .report import tuning_of
from .shader import Sample, Shader
from .strip import Strip
from .subjects.layers import layer_of, want_of
from .whites import no_whites


@dataclass(frozen=True)
class Alert:
    """Something shown over a light for a while, whatever its look."""

    content: Content
    tuning: Tuning
    brightness: int
    ends: float
    # A light's own `flash`, which ends when the light is turned off.
    is_flash: bool = False


class Renderer:
    """Holds what is showing, which trails the looks by their fades."""

    def __init__(
        self,
        mixer: Mixer,
        layout: Layout,
        output: Output,
        on_failure: OnFailure,
        read: Read = read_nothing,
    ) -> None:
        """Start dark."""
        self.mixer = mixer
        self.output = output
        self._shader = Shader(mixer, output.power.die_ma)
        self._layout = layout
        self._on_failure = on_failure
        self._read = read
        # Drawn on the strip's pixels, and shown by every part in place of its content.
        self.live: Layer | None = None
        self._frame: Levels = np.zeros((len(mixer.order), layout.pixels), np.float32)
        self._regions: dict[str, Region] = {}
        self._sources: dict[str, Source] = {}
        # What a frame draws in place of the regions, until another's fades end.
        self._gangs: list[Region] = []
        self._gangs_until = -math.inf
        self._layers: dict[Hashable, Layer] = {}
        self._alerts: dict[str, tuple[Alert, Region]] = {}
        # The segments that were turned off while the whole strip flashed.
        self._spared: set[str] = set()
        self._settles = self._glides_until = self.fades_end = -math.inf
        # Spares frames of plain effects the look for whites in every region.
        self._has_whites = False

    def show(
        self,
        strip: Strip,
        now: float,
        duration: float,
        hurry: Collection[str] = (),
        named: Aspect = Aspect.ALL,
        delays: Doubles | None = None,
    ) -> None:
        """Fade to the looks. Parts in a hurry end earlier fades of what was named.

        In a sweep, each LED of the strip has a delay before its fade.
        """
        known, self._layers = self._layers, {}
        for part in self._layout.visible:
            look = strip.looks[part]
            layer = self._layer_for(strip, part, known)
            if part not in self._regions:
                self._regions[part] = self._region(part, layer)
            region, ended = self._regions[part], named if part in hurry else Aspect.NONE
            level = look.brightness * look.on
            waits = None if delays is None else delays[self._layout.shapes[part].leds]
            dims, blends = Aspect.BRIGHTNESS in ended, Aspect.CONTENT in ended
            region.dim(level, now, duration, hurry=dims, delays=waits)
            region.blend(layer, now, duration, hurry=blends, delays=waits)
        self._gangs_until = -math.inf
        self.fades_end = max(region.fades_end for region in self._regions.values())
        self._settles = max(region.settles for region in self._regions.values())
        self._glides_until = max(each.glides_until for each in self._regions.values())

    @property
    def alert_count(self) -> int:
        """Return the number of alerts in the last frame, and of those given since."""
        return len(self._alerts)

    def wants(self, strip: Strip) -> set[Want]:
        """Return the inputs that the lit looks and the alerts follow."""
        looks = ((part, strip.looks[part]) for part in self._layout.visible)
        shown = [(STRIP if k.is_whole else p, k.content) for p, k in looks if k.on]
        shown += [(light, alert.content) for light, (alert, _) in self._alerts.items()]
        shapes = self._layout.shapes
        wants = (want_of(content, shapes[light].geometry) for light, content in shown)
        return set(filter(None, wants))

    def fading(self, now: float) -> dict[str, tuple[float, float]]:
        """Return each fading part's brightness, and the seconds that it has to go."""
        return {
            part: (region.brightness(now), region.dims_until - now)
            for part, region in self._regions.items()
            if now < region.dims_until
        }

    def alert(self, light: str, alert: Alert, now: float) -> None:
        """Cover a light. A newer alert replaces those that it hides."""
        for part in self._layout.parts_of(light):
            self._alerts.pop(part, None)
            self._spared.discard(part)
        layer = self._build(alert.content, alert.tuning, light)
        if not isinstance(alert.content, Color):
            layer = self._on_leds(layer, light, light)
        region = self._region(light, layer)
        region.show(layer, alert.brightness, now, 0, hurry=True)
        self._alerts[light] = (alert, region)
        self._has_whites = True

    def end_flashes(self, light: str) -> None:
        """End the flashes on a light's pixels. Other alerts go on."""
        for part in self._layout.parts_of(light):
            if part in self._alerts and self._alerts[part][0].is_flash:
                del self._alerts[part]
        if STRIP in self._alerts and self._alerts[STRIP][0].is_flash:
            self._spared.add(light)

    def render(self, now: float) -> bytes:
        """Return the frame for this moment."""
        if now >= self._gangs_until:
            self._gang_up(now)
        regions = self._gangs
        if self._alerts:
            regions = [*regions, *self._live_alerts(now)]
        if self._has_whites:
            self._has_whites = any(region.has_whites for region in regions)
            samples = {each: sample for each in regions if (sample := each.sample(now))}
            if samples:
                return self._render_whites(regions, samples, now)
        if len(regions) == 1 and regions[0].is_whole:
            levels, scale = regions[0].light(now)
            # What fills the strip evenly needs no frame to be put together in.
            if levels.shape == self._frame.shape and isinstance(scale, float):
                return self.output.pack(levels, scale=scale)
        for region in regions:
            region.draw(now)
        return self.output.pack(self._frame)

    def next_change(self, now: float, interval: float = 0) -> float:
        """Return when a frame may next differ, or now if that is within an interval."""
        if now < self._glides_until:
            return now
        drawn = self._gangs if now < self._gangs_until else self._regions.values()
        moving = [*drawn] if now < self._settles else []
        due = math.inf
        for alert, region in self._alerts.values():
            moving.append(region)
            due = min(due, alert.ends)
        for region in moving:
            if (change := region.next_change(now)) <= now + interval:
                return now
            due = min(due, change)
        return due

    def average(self, strip: Strip, now: float) -> bytes:
        """Return one pixel that stands for the settled looks, within the current limit."""
        dies, pixels = len(self.mixer.order), self._layout.pixels
        looks = {part: strip.looks[part] for part in self._regions}
        lit = {part: look for part, look in looks.items() if look.on}
        if not lit:
            return bytes(dies)
        level = drive(max(look.brightness for look in lit.values()), self.mixer.gamma)
        weights: defaultdict[Color | Layer, float] = defaultdict(float)
        for part, look in lit.items():
            is_color = look.effect or self.live or not look.picture
            shown = look.color if is_color else self._regions[part].target
            count = (
                self._layout.rest.sum()
                if part == STRIP
                else len(self._layout.shapes[part].leds)
            )
            weights[shown] += count * drive(look.brightness, self.mixer.gamma)
        levels, whites = np.zeros((dies, 1), np.float32), no_whites(dies, 1)
        for shown, total in weights.items():
            layer = still(self.mixer, shown, 1) if isinstance(shown, Color) else shown
            weight = total / pixels / level
            levels += layer.levels(now).mean(axis=1, keepdims=True) * weight
            if (white := layer.whites(now)) is not None:
                whites += white.mean(axis=1, keepdims=True) * weight
        power = self.output.power
        share = replace(
            power, idle_ma=power.idle_ma / pixels, limit_ma=power.limit_ma / pixels
        )

        def draw(allowed: float) -> Levels:
            return self._shader.shade([Sample(levels, whites, level, level)], allowed)[
                0
            ]

        return Output(1, share).pack(draw(1), draw)

    def _gang_up(self, now: float) -> None:
        """Join the segments that do not fade."""
        apart, steady = [], []
        for part, region in self._regions.items():
            # The strip's own region comes first, and lies beneath all the segments.
            if part == STRIP or now < region.fades_end:
                apart.append(region)
            else:
                steady.append(Member(part, region, self._sources[part]))
        self._gangs = apart + gang_up(
            self._frame, self.mixer.gamma, self._layout, steady
        )
        ends = (region.fades_end for region in apart)
        self._gangs_until = min((end for end in ends if end > now), default=math.inf)
        self._has_whites = True

    def _render_whites(
        self, regions: Collection[Region], samples: dict[Region, Sample], now: float
    ) -> bytes:
        """Have the limit choose a white's bytes again, as scaling them would tint it."""
        shown = [*samples.values()]

        def draw(allowed: float) -> Levels:
            levels = self._shader.shade(shown, allowed)
            shaded = dict(zip(samples, levels, strict=True))
            for region in regions:
                if region in shaded:
                    region.put(shaded[region])
                else:
                    region.draw(now, allowed)
            return self._frame

        return self.output.pack(draw(1), draw)

    def _live_alerts(self, now: float) -> list[Region]:
        self._alerts = {
            light: shown for light, shown in self._alerts.items() if now < shown[0].ends
        }
        regions = []
        for light, (_, region) in self._alerts.items():
            spared = self._spared if light == STRIP else ()
            regions += [region, *(self._regions[part] for part in spared)]
        return regions

    def _layer_for(
        self, strip: Strip, part: str, known: dict[Hashable, Layer]
    ) -> Layer:
        """Return a part's layer, which is a known one while its content is the same."""
        look = strip.looks[part]
        content, tuning = look.content, tuning_of(look, strip.looks)
        plain = isinstance(content, Color) and not self.live
        # A colour is mixed once, for all the parts that have it.
        light = STRIP if look.is_whole or self.live or plain else part
        content_key = _key(content, tuning)
        key = self.live or (light, content_key)
        drawn = self.live or self._layers.get(key) or known.get(key)
        motion: Hashable = None
        if isinstance(content, Running) and not self.live:
            # An effect is a pure function, so equal steps of a staircase move alike.
            shape = self._layout.shapes[light].geometry
            pixels = (shape.width, shape.height) if shape.points is None else shape
            motion = (pixels, content_key, content.rate, content.offset)
            # A copy shares its twin's tables, and can still change its pace alone.
            drawn = drawn or copy(self._layers.get(motion))
        drawn = self._layers[key] = drawn or self._build(content, tuning, light)
        if isinstance(drawn, Animation) and look.effect:
            drawn.run = look.effect
            self._layers[motion] = drawn
        layer = known.get((key, part)) or (
            drawn if plain else self._on_leds(drawn, light, part)
        )
        self._layers[key, part] = layer
        moves = not isinstance(drawn, Still)
        self._sources[part] = Source(drawn, light, (motion or drawn) if moves else None)
        return layer

    def _region(self, light: str, layer: Layer) -> Region:
        place = self._layout.shapes[light].place
        return Region(self._frame, layer, self.mixer.gamma, place)

    def _build(self, content: Content, tuning: Tuning, light: str) -> Layer:
        """Return content drawn on a light's pixels."""
        geometry = self._layout.shapes[light].geometry
        if isinstance(content, Running):
            return Animation(
                self.mixer, content, tuning, geometry, self._on_failure, self._read
            )
        return layer_of(self.mixer, content, geometry, self._read)

    def _on_leds(self, drawn: Layer, light: str, part: str) -> Layer:
        """Return what is drawn on a light, for the LEDs of one of its parts."""
        count = self._layout.shapes[light].count
        return gathered(drawn, self._layout.shown_by(part, light), count)


def _key(content: Content, tuning: Tuning) -> Hashable:
    """Return what a layer is built from. Its pace can change without a new one."""
    if not isinstance(content, Running):
        return content
    settings = (tuning.palette_for(content.id), tuning.intensity, tuning.reverse)
    return (replace(content, rate=1, offset=0), settings)
