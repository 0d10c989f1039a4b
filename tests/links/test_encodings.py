"""The wire formats, against the protocols' own examples and the datasheets."""

import random

import pytest

from custom_components.sk6812.leds.chips import CHIPS, MAX_PIXELS
from custom_components.sk6812.transports.ddp import DdpEncoder
from custom_components.sk6812.transports.pio import PioEncoder, has_passthrough
from custom_components.sk6812.transports.serial_protocols import (
    AdalightEncoder,
    AwaEncoder,
)
from custom_components.sk6812.transports.spi import SpiEncoder, max_pixels

from .chain import SHEETS, Chain, WaveformError, spi_waveform
from .kernel import kernel_gamma
from .receivers import awa_sums

RGB = bytes.fromhex("FF0000 102030")
RGBW = bytes.fromhex("FF000000 10203040")


@pytest.mark.parametrize(
    ("encode", "frame", "packet"),
    [
        (AdalightEncoder(2), RGB, "416461 000154 FF0000 102030"),
        (AdalightEncoder(2, 4), RGBW, "416461 000257 FF0000 001020 304000"),
        (AwaEncoder(2, 3), RGB, "417761 000154 FF0000 102030 60A06F"),
        (AwaEncoder(2, 4), RGBW, "415761 000154 FF000000 10203040 A041BC"),
    ],
)
def test_serial_examples(encode, frame, packet):
    assert encode(frame) == bytes.fromhex(packet)


def test_adalight_count_is_big_endian_and_one_less():
    assert AdalightEncoder(300)(bytes(900))[:6] == bytes.fromhex("416461 012B7F")


@pytest.mark.parametrize("order", ["RGB", "RBG", "GRB", "GBR", "BRG", "BGR"])
def test_packed_bytes_survive_a_sketch_that_reorders(order):
    frame = bytes(range(1, 21))
    payload = AdalightEncoder(5, 4, order)(frame)[6:]
    pixels = [dict(zip("RGB", payload[i:], strict=False)) for i in range(0, 21, 3)]
    assert bytes(pixel[die] for pixel in pixels for die in order) == frame + b"\0"


def test_awa_sums_match_the_firmware():
    rng = random.Random(1)
    frames = [rng.randbytes(4 * rng.randint(1, 200)) for _ in range(100)]
    for frame in (*frames, b"\xff" * 4 * 4096, rng.randbytes(4 * MAX_PIXELS)):
        assert AwaEncoder(len(frame) // 4, 4)(frame)[-3:] == awa_sums(frame)


def test_awa_never_ends_in_the_first_byte_of_a_header():
    assert AwaEncoder(1, 3)(bytes([0x41, 1, 2]))[-1] == 0xAA


def test_ddp_example():
    assert DdpEncoder(2, 4)(RGBW) == [bytes.fromhex("41011B01 00000000 0008") + RGBW]


@pytest.mark.parametrize("chip", SHEETS)
@pytest.mark.parametrize("core_mhz", [200, 250, 300, 400, 500, 550])
def test_spi_carries_every_byte_at_every_core_clock(chip, core_mhz):
    pixels = 86
    frame = bytes(i % 256 for i in range(pixels * len(SHEETS[chip].order)))
    clock = core_mhz * 1e6 / (-(-core_mhz // 12.5) * 2)
    chain = Chain(chip, pixels)
    chain.feed(spi_waveform(SpiEncoder(CHIPS[chip], pixels)(frame), clock))
    assert b"".join(chain.latched) == frame
    assert chain.latches == 1


@pytest.mark.parametrize("chip", SHEETS)
@pytest.mark.parametrize("clock", [5.8e6, 6.3e6])
def test_spi_allows_for_other_boards_clocks(chip, clock):
    frame = b"\x5a" * len(SHEETS[chip].order)
    chain = Chain(chip, 1)
    chain.feed(spi_waveform(SpiEncoder(CHIPS[chip], 1)(frame), clock))
    assert chain.latched == [frame]


@pytest.mark.parametrize("chip", CHIPS.values(), ids=CHIPS)
def test_spi_transfers_stay_in_the_range_that_dma_sends_without_gaps(chip):
    most = max_pixels(chip)
    assert SpiEncoder(chip, 1).size >= 96
    assert SpiEncoder(chip, most).size <= 65532 < SpiEncoder(chip, most + 1).size


def transfer(zero, one, lead=200, tail=200, bits="01" * 16):
    return (
        bytes(lead) + bytes(one if bit == "1" else zero for bit in bits) + bytes(tail)
    )


@pytest.mark.parametrize(
    ("chip", "data", "clock", "complaint"),
    [
        # One encoding for all chips, as common libraries have it.
        ("sk6812_mini", transfer(0xC0, 0xF0), 6.25e6, "High for 640"),
        ("skc6812_rgbw", transfer(0xC0, 0xF0), 6.25e6, "High for 640"),
        ("sk6812_rgbw", transfer(0xC0, 0xF8), 6.25e6, "High for 800"),
        ("sk6812_mini", transfer(0xC0, 0xF8), 6.25e6, "Low for 480"),
        # A Pi 4 whose core clock has dropped.
        ("skc6812_rgbw", transfer(0xC0, 0xF8), 2.5e6, "Low for 2400|High for 2000"),
        ("sk6812_wwa", transfer(0xC0, 0xF8), 7e6, "period of 1143"),
        ("skc6812_rgbw", transfer(0xC0, 0xF8, lead=0), 6.25e6, "No reset"),
        ("skc6812_rgbw", transfer(0xC0, 0xF8, tail=63), 6.25e6, "Low for 81120"),
        ("skc6812_rgbw", transfer(0xC0, 0xF8) + b"\xff", 6.25e6, "left high"),
    ],
    ids=range(9),
)
def test_the_simulator_rejects_wrong_encodings(chip, data, clock, complaint):
    with pytest.raises(WaveformError, match=complaint):
        Chain(chip, 1).feed(spi_waveform(data, clock))


def test_the_simulator_shows_what_a_split_frame_does():
    chain = Chain("sk6812_mini", 2)
    for half in ("1" * 24, "01" * 12):
        chain.feed(spi_waveform(transfer(0xC0, 0xFC, bits=half), 6.25e6))
    assert chain.latched == [b"\x55" * 3, bytes(3)]


def test_the_stand_in_gamma_has_the_drivers_values():
    table = {
        21: 0,
        22: 1,
        29: 2,
        64: 11,
        128: 55,
        192: 135,
        240: 222,
        254: 252,
        255: 255,
    }
    assert {value: kernel_gamma(value) for value in table} == table


def test_pio_undoes_an_old_kernels_gamma_and_never_overshoots():
    encode = PioEncoder(CHIPS["sk6812_rgbw"], 64, passthrough=False)
    written = encode(bytes(range(256)))
    shown = [kernel_gamma(written[i ^ 1 if i % 4 < 2 else i]) for i in range(256)]
    assert shown[:75] == list(range(75))
    assert shown[255] == 255
    assert all(0 <= wanted - level <= 2 for wanted, level in enumerate(shown))


@pytest.mark.parametrize(
    ("release", "expected"),
    [
        ("6.6.74+rpt-rpi-2712", False),
        ("6.12.47-haos-raspi", False),
        ("6.12.55-v8-16k+", False),
        ("6.12.56-v8-16k+", True),
        ("6.15.2-v8+", False),
        ("6.18.1-haos-raspi", True),
        ("7.0.0", True),
        ("custom", False),
    ],
)
def test_passthrough_is_used_only_where_it_is_certain(release, expected):
    assert has_passthrough(release) is expected
