"""Turn colours into the linear levels of one strip's dies."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Final, override

import numpy as np

from .brightness import FULL, drive
from .chips import DEFAULT_WHITE, Chip
from .color import DIES, Color, Levels, Mode
from .color_table import by_mode
from .colorimetry import XYZ_TO_SRGB, Doubles, black_body_xyz, excess_warmth, xy_to_xyz

DEFAULT_GAMMA: Final = 2.2
NEUTRAL_KELVIN: Final = 6500
# Even whites have this share of the brightest white's light, up to this brightness.
EVEN_SHARE: Final = 0.6
EVEN_UNTIL: Final = 128
# On WWA a hue becomes a warmth, from cyan (-1) through white (0) to red (1).
HUE_WARMTH: Final = np.array([1, -0.3, -0.7])
WARMTH_MIREDS: Final = (
    (-1, 0, 0.6, 1),
    (1e6 / 6500, 1e6 / 4200, 1e6 / 2700, 1e6 / 1800),
)


@dataclass(frozen=True)
class Calibration:
    """Where a real strip differs from its datasheet. Mappings are keyed by die."""

    white: str = DEFAULT_WHITE
    kelvin: Mapping[str, float] = field(default_factory=dict)
    gain: Mapping[str, float] = field(default_factory=dict)
    gamma: float = DEFAULT_GAMMA
    even_whites: bool = False


def kelvin_range(chip: Chip) -> tuple[int, int]:
    """Return the ends of the temperature slider."""
    return (2000 if chip.has_color else 1800, 6500)


def with_peak(levels: Doubles, peak: Doubles | float) -> Doubles:
    """Scale each column until its strongest die is at the given level."""
    return np.asarray(levels * (peak / np.maximum(levels.max(axis=0), 1e-12)))


def hue_kelvin(color: Color) -> int:
    """Return the white that stands for a colour on a strip that has only whites."""
    linear = (np.array([color.values]).T / 255) ** DEFAULT_GAMMA
    return round(float(_warmths(linear)[0]))


def _warmths(linear: Doubles) -> Doubles:
    return np.asarray(
        1e6 / np.interp(HUE_WARMTH @ with_peak(linear, 1), *WARMTH_MIREDS)
    )


class Mixer:
    """Mixes in the chip's logical order, and answers in the order that is sent.

    Those of like strips are equal, so what is worked out from one serves them all.
    """

    def __init__(
        self, chip: Chip, order: str, calibration: Calibration | None = None
    ) -> None:
        """Work out each die's light from the datasheet and the corrections."""
        calibration = calibration or Calibration()
        self.chip = chip
        self.order = order
        self.calibration = calibration
        self.gamma = calibration.gamma
        self._identity = (chip, order, repr(calibration))
        self._rows = [chip.logical_order.index(die) for die in order]
        self._gain = np.array([[calibration.gain.get(die, 1.0)] for die in order])
        self._xyz = np.array([_die_xyz(chip, die, calibration) for die in chip.dies]).T
        # X, Y and Z of each die as sent. A gain makes up for a die that is too strong.
        self.light: Doubles = self._xyz[:, self._rows] / self._gain.T
        if chip.has_color:
            self._xyz_to_dies = np.linalg.inv(self._xyz[:, :3])
            neutral = np.array([float(NEUTRAL_KELVIN)])
            self._balance = self._xyz_to_dies @ black_body_xyz(neutral)
            self._white = (
                np.array([[0.0], [0], [0], [1]])
                if "W" in chip.dies
                else self._temperatures(neutral)
            )

    @override
    def __eq__(self, other: object) -> bool:
        """Return whether both mix alike."""
        return isinstance(other, Mixer) and self._identity == other._identity

    @override
    def __hash__(self) -> int:
        """Hash what `__eq__` compares."""
        return hash(self._identity)

    def mix(self, colors: Sequence[Color]) -> Levels:
        """Return one column of levels for each colour."""
        levels = np.empty((len(self.order), len(colors)), np.float32)
        for mode, columns, values in by_mode(colors):
            levels[:, columns] = self._mix_mode(mode, values)
        return levels

    def mix_light(self, linear: Doubles) -> Levels:
        """Return levels for rows of linear red, green and blue, and perhaps white."""
        if len(linear) == 3:
            levels = self._hues(linear)
        elif self.chip.has_color and "W" in self.chip.dies:
            levels = linear
        else:
            levels = self._hues(np.minimum(linear[:3] + linear[3], 1))
        return np.asarray(levels[self._rows] * self._gain, np.float32)

    def whites(self, kelvin: Doubles) -> Levels:
        """Return one column of levels for each temperature."""
        return self._mix_mode(Mode.KELVIN, kelvin[np.newaxis]).astype(np.float32)

    @cached_property
    def even_luminance(self) -> float | None:
        """Return the luminance that all temperatures share, if the strip evens them."""
        if not self.calibration.even_whites:
            return None
        slider = np.geomspace(*kelvin_range(self.chip), 100)
        luminance = self.light[1] @ self.whites(slider)
        # Less, where the weakest white could not keep up until the brightness is half.
        return float(min(EVEN_SHARE * luminance.max(), luminance.min() * self.headroom))

    @property
    def headroom(self) -> float:
        """Return how many times its own light a white has to spare at half brightness."""
        return FULL / drive(EVEN_UNTIL, self.gamma)

    def screen_colors(self) -> Doubles:
        """Return each die's light in linear sRGB, one column a die as sent.

        White at full brightness peaks at 1. Dies purer than a screen go below 0.
        """
        columns = (XYZ_TO_SRGB @ self._xyz)[:, self._rows]
        white = self._mix_mode(Mode.RGB, np.full((3, 1), 255.0))
        return np.asarray(columns / max((columns @ white).max(), 1e-9))

    def _mix_mode(self, mode: Mode, values: Doubles) -> Doubles:
        if mode is Mode.CHANNELS:
            return values[[DIES.index(die) for die in self.order]] / 255
        if mode is Mode.KELVIN:
            levels = self._temperatures(values[0])
        else:
            linear = (values / 255) ** self.gamma
            if mode is Mode.RGB:
                levels = self._hues(linear)
            elif self.chip.channels == 4:
                levels = linear
            else:
                levels = self._hues(np.minimum(linear[:3] + linear[3], 1))
        return np.asarray(levels[self._rows] * self._gain)

    def _temperatures(self, kelvin: Doubles) -> Doubles:
        if not self.chip.has_color:
            return self._wwa_temperatures(kelvin)
        levels = np.maximum(self._xyz_to_dies @ black_body_xyz(kelvin), 0)
        if self.chip.channels == 4:
            levels = self._hand_to_fourth_die(levels)
        return with_peak(levels, 1)

    def _wwa_temperatures(self, kelvin: Doubles) -> Doubles:
        """Mix the warm die with whichever neighbour lies beyond the target."""
        amber, cool, warm = (excess_warmth(die, kelvin) for die in self._xyz.T)
        needs_cool = warm > 0
        neighbour = np.where(needs_cool, -cool, amber)
        levels = np.array(
            [-warm * ~needs_cool, warm * needs_cool, np.maximum(neighbour, 0)]
        )
        return with_peak(np.abs(levels), 1)

    def _hand_to_fourth_die(self, levels: Doubles) -> Doubles:
        """Move as much light as the fourth die can make from red, green and blue."""
        equivalent = (self._xyz_to_dies @ self._xyz[:, 3])[:, np.newaxis]
        makes = equivalent[:, 0] > 0
        fourth = (levels[makes] / equivalent[makes]).min(axis=0)
        return np.vstack([np.maximum(levels - equivalent * fourth, 0), fourth])

    def _hues(self, linear: Doubles) -> Doubles:
        """Split each colour into a pure hue and a white, and mix the two apart."""
        peak = linear.max(axis=0)
        if not self.chip.has_color:
            return np.asarray(self._wwa_temperatures(_warmths(linear)) * peak)
        white = linear.min(axis=0)
        hue = (linear - white) * self._balance
        if "A" in self.chip.dies:
            # Amber is purer than any mix, and needs no blue to pale it to one.
            no_blue = hue[2] == 0
            hue = self._hand_to_fourth_die(hue)
            hue[2, no_blue] = 0
        elif "W" in self.chip.dies:
            hue = np.vstack([hue, np.zeros_like(white)])
        return np.asarray(with_peak(hue, peak - white) + self._white * white)


def _die_xyz(chip: Chip, name: str, calibration: Calibration) -> Doubles:
    die = chip.dies[name]
    if name in calibration.kelvin:
        return black_body_xyz(calibration.kelvin[name]) * die.mcd
    # A chip made in one grade has that grade, whatever was chosen.
    xy = (
        die.xy or chip.whites.get(calibration.white) or next(iter(chip.whites.values()))
    )
    return xy_to_xyz(xy) * die.mcd
