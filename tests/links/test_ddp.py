"""The DDP link, on real UDP sockets."""

import asyncio
import errno
import os
import socket
from unittest.mock import patch

from hypothesis import given, settings, strategies as st
import pytest
from zeroconf import DNSAddress, DNSCache

from custom_components.sk6812.errors import InputError
from custom_components.sk6812.links.typed import device_path, host_and_port
from custom_components.sk6812.transports import ddp
from homeassistant.data_entry_flow import FlowResultType
from tests.common import add_strip, call, until

from .helpers import (
    LIGHT,
    assert_each_die_lights,
    available,
    complaints,
    connect,
    create,
    form_error,
    form_text,
    open_form,
    reconfigure,
    show,
    submit,
    until_shown,
)
from .receivers import DdpReceiver


class Names(dict):
    """The system's resolver: each name's addresses."""

    lookups = 0


@pytest.fixture
def names():
    known, real = Names(), socket.getaddrinfo

    def getaddrinfo(host, *args):
        if args[-1] & socket.AI_NUMERICHOST:
            return real(host, *args)
        known.lookups += 1
        if host not in known:
            raise socket.gaierror(socket.EAI_NONAME, "Name or service not known")
        return [found for address in known[host] for found in real(address, *args)]

    with patch("socket.getaddrinfo", getaddrinfo):
        yield known


@pytest.mark.parametrize(
    ("chip", "order", "data_type"),
    [
        ("skc6812_rgbw", "RGBW", 0x1B),
        ("skc6812_rgba", "RGBA", 0x1B),
        ("sk6812_mini", "RGB", 0x0B),
        ("sk6812_wwa", "ACW", 0x0B),
    ],
)
async def test_one_packet(hass, wled, chip, order, data_type):
    await connect(hass, wled, chip=chip)
    await assert_each_die_lights(hass, wled, order)
    header = bytes([0x41, 1, data_type, 1, 0, 0, 0, 0, 0, 6 * len(order)])
    assert wled.packets[0][:10] == header


@pytest.mark.parametrize(
    ("chip", "pixels", "lengths"),
    [
        ("sk6812_mini", 480, [1440]),
        ("sk6812_mini", 481, [1440, 3]),
        ("skc6812_rgbw", 1024, [1440, 1440, 1216]),
    ],
)
async def test_several_packets(hass, wled, chip, pixels, lengths):
    await connect(hass, wled, chip=chip, pixels=pixels)
    await call(
        hass, "sk6812.set_pixels", entity_id=LIGHT, pixels=pixels - 1, color="red"
    )
    red = b"\xff\0\0\0"[: sum(lengths) // pixels]
    await until(lambda: wled.shown == red.rjust(sum(lengths), b"\0"))
    packets = wled.packets[: len(lengths)]
    assert [len(packet) - 10 for packet in packets] == lengths
    assert [packet[0] for packet in packets] == [0x40] * (len(lengths) - 1) + [0x41]


async def test_sequence_numbers_run_from_1_to_15(hass, wled):
    await connect(hass, wled, pixels=400)
    await call(hass, "light.turn_on", entity_id=LIGHT, effect="rainbow")
    await until(lambda: len(wled.packets) > 34)
    numbers = [packet[1] for packet in wled.packets[:34]]
    assert numbers[::2] == numbers[1::2] == [*range(1, 16), 1, 2]


async def test_a_long_frame_survives_skipping_late_packets(hass, wled):
    wled.pixels, wled.skips_late = 14 * 360, True
    await connect(hass, wled)
    await until_shown(wled)
    await show(hass, wled, R=9)
    assert set(wled.frames) == {bytes(4 * wled.pixels), wled.shown}


async def test_the_form_names_wleds_settings(hass):
    text = await form_text(hass, await open_form(hass, "ddp"))
    for words in ("850 mA", "LED & Hardware", "Auto-calculate W channel from RGB"):
        assert words in text


async def test_a_lost_off_is_sent_again(hass, wled, monkeypatch):
    monkeypatch.setattr(ddp.DdpTransport, "keep_alive", 1000)
    await connect(hass, wled)
    await show(hass, wled, R=255)
    await until(lambda: wled.frames[-3:] == [wled.shown] * 3)
    wled.lose = 2
    await call(hass, "light.turn_off", entity_id=LIGHT)
    await until_shown(wled)


async def test_black_is_kept_alive(hass, wled):
    await connect(hass, wled)
    await until(lambda: len(wled.frames) > 3)
    assert set(wled.frames) == {bytes(24)}


async def test_frames_never_outrun_the_wire(hass, wled):
    entry = await connect(hass, wled, chip="sk6812_mini", pixels=1024)
    transport, clock = entry.runtime_data.transport, hass.loop.time
    started, sent = clock(), transport.frames_sent
    while transport.frames_sent < sent + 11:
        transport.send(os.urandom(3072))
        await asyncio.sleep(0.002)
    # One frame may be half a frame early, to make up for a late one.
    assert clock() - started >= 9.5 * 1024 * 30e-6


async def test_ipv6(hass, plug_in):
    wled = await plug_in(DdpReceiver("::1"))
    await create(hass, "ddp", host=f"[::1]:{wled.port}")
    await until_shown(wled)


async def test_a_name_is_followed_to_its_new_address(
    hass, wled, plug_in, names, monkeypatch, caplog
):
    monkeypatch.setattr(ddp, "LOOKUP_INTERVAL", 0)
    moved = await plug_in(DdpReceiver("127.0.0.2", wled.port))
    names["wled.lan"] = ["::1", "127.0.0.1"]
    await connect(hass, wled, host="wled.lan")
    await call(hass, "light.turn_on", entity_id=LIGHT, effect="rainbow")
    await until(lambda: names.lookups > 3)

    del names["wled.lan"]
    lookups = names.lookups
    await until(lambda: names.lookups > lookups + 2)
    await show(hass, wled, R=1)

    names["wled.lan"] = ["127.0.0.2"]
    await until_shown(moved, R=1)
    assert not complaints(caplog)


async def test_a_name_unknown_at_start_up(hass, wled, names, caplog):
    await add_strip(hass, name="Desk", pixels=6, **wled.fields | {"host": "wled.local"})
    await until(lambda: names.lookups > 2)
    assert not available(hass)
    names["wled.local"] = ["127.0.0.1"]
    await until(lambda: available(hass))
    (warning,) = complaints(caplog)
    assert "unknown host" in warning


async def test_local_names_use_home_assistants_mdns(hass, wled, names):
    cache = DNSCache()
    cache.async_add_records(
        [DNSAddress("wled.local.", 1, 1, 120, bytes([127, 0, 0, 1]))]
    )
    hass.config.components.add("zeroconf")
    with patch("homeassistant.components.zeroconf.async_get_async_instance") as get:
        get.return_value.zeroconf.cache = cache
        entry = await create(
            hass, "ddp", host=" http://WLED.local:80/ ", port=wled.port
        )
        await until_shown(wled)
    assert (entry.data["host"], entry.data["port"]) == ("wled.local", wled.port)
    assert not names.lookups


async def test_a_name_that_mdns_cannot_ask_for_is_unknown(hass, names):
    hass.config.components.add("zeroconf")
    with patch("homeassistant.components.zeroconf.async_get_async_instance"):
        form = await submit(hass, "ddp", host="wled._tcp.local")
    assert "wled._tcp.local was not found" in (await form_error(hass, form))[1]


async def test_a_full_buffer_is_only_a_lost_packet(hass, wled, caplog):
    entry = await connect(hass, wled)
    transport = entry.runtime_data.transport
    await until_shown(wled)
    with sends_failing(errno.ENOBUFS):
        sent = transport.frames_sent
        await call(hass, "sk6812.set_channels", entity_id=LIGHT, channels={"B": 1})
        await until(lambda: transport.frames_sent > sent + 1)
    await until_shown(wled, B=1)
    assert not complaints(caplog)


async def test_an_unforeseen_error_is_told_and_outlived(hass, wled, caplog):
    await connect(hass, wled)
    await show(hass, wled, R=255)
    with patch.object(ddp.DdpEncoder, "__call__", side_effect=ValueError("odd")):
        await call(hass, "sk6812.set_channels", entity_id=LIGHT, channels={"B": 1})
        await until(lambda: not available(hass))
    await until_shown(wled, B=1)
    (warning,) = complaints(caplog)
    assert warning.startswith("Desk is unavailable")
    assert "ValueError: odd" in caplog.text


def sends_failing(number):
    """Fail the sends of UDP sockets alone: the event loop wakes itself by another."""
    (base,) = (cls for cls in socket.socket.__mro__ if cls.__module__ == "_socket")

    def send(sock, data):
        if sock.type == socket.SOCK_DGRAM:
            raise OSError(number, os.strerror(number))
        return base.send(sock, data)

    return patch.object(socket.socket, "send", send)


async def test_an_absent_host_must_prove_itself(hass, wled, monkeypatch):
    monkeypatch.setattr(ddp, "ABSENCE_TIME", 1000)
    await connect(hass, wled)
    with sends_failing(errno.EHOSTUNREACH):
        await call(hass, "sk6812.set_channels", entity_id=LIGHT, channels={"B": 1})
        await until(lambda: not available(hass))
    wled.frames.clear()
    await until(lambda: len(wled.frames) > 1)
    assert not available(hass)


async def test_form_says_when_there_is_no_route(hass, wled):
    error = OSError(errno.ENETUNREACH, "Network is unreachable")
    with patch.object(socket.socket, "connect", side_effect=error):
        form = await submit(hass, "ddp", host="127.0.0.1", port=wled.port)
    assert "Network is unreachable" in (await form_error(hass, form))[1]


@pytest.mark.parametrize(
    ("answers", "field", "words"),
    [
        ({"host": "wled.lan"}, "host", "wled.lan was not found"),
        ({"host": "my wled"}, "host", "Enter a name or an IP address"),
        ({"host": "127.0.0.1", "port": 0}, "port", "from 1 to 65535"),
        ({"host": "127.0.0.1", "port": 65536}, "port", "from 1 to 65535"),
    ],
)
async def test_form_errors(hass, names, answers, field, words):
    shown_under, text = await form_error(hass, await submit(hass, "ddp", **answers))
    assert shown_under == field
    assert words in text


async def test_a_name_and_its_address_are_one_receiver(hass, wled, names):
    names["wled.lan"] = ["127.0.0.1"]
    await connect(hass, wled)
    form = await submit(hass, "ddp", host=f"wled.lan:{wled.port}")
    assert "Desk" in (await form_error(hass, form))[1]


async def test_reconfigure_while_the_name_is_unknown(hass, names):
    entry = await add_strip(hass, link="ddp", host="wled.lan", port=4048)
    result = await reconfigure(hass, entry, pixels=9, host="wled.lan")
    assert result["type"] is FlowResultType.ABORT
    assert entry.data["pixels"] == 9


@pytest.mark.parametrize(
    ("typed", "host", "port"),
    [
        (" WLED.local. ", "wled.local", None),
        ("http://wled.local/settings?x#y", "wled.local", None),
        ("'udp://wled_1:4049'", "wled_1", 4049),
        ("\ufeff“wled.local”", "wled.local", None),
        ("„192.168.1.50:4049“", "192.168.1.50", 4049),
        ("192.168.1.50:4048/", "192.168.1.50", 4048),
        ("küche.local", "xn--kche-0ra.local", None),
        ("FD00:0::1", "fd00::1", None),
        ("[fd00::1]", "fd00::1", None),
        ("[fd00::1]:4048", "fd00::1", 4048),
        ("fe80::1%eth0", "fe80::1%eth0", None),
        ("http://[fe80::1%25eth0]/", "fe80::1%eth0", None),
    ],
)
def test_hosts_as_typed(typed, host, port):
    assert host_and_port(typed, "host") == (host, port)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "http://",
        "192.168.1",
        "192.168.1\u200b",
        "192.168.1.256",
        "fe80::1%eth\0",
        "a..b",
        "a:b",
        "a:70000",
        "[::1",
        pytest.param("a." * 200, id="too long"),
    ],
)
def test_what_is_no_host(typed):
    with pytest.raises(InputError) as refusal:
        host_and_port(typed, "host")
    assert refusal.value.key == "invalid_host_name"


def test_a_path_in_typeset_quotes():
    assert device_path("“/dev/ttyUSB0”\u200b", "device") == "/dev/ttyUSB0"


@settings(max_examples=200)
@given(st.text(st.sampled_from("aZü19.:/[]%@?# '\0\n-_"), max_size=12))
def test_any_text_is_refused_or_read_for_good(typed):
    try:
        host, _ = host_and_port(typed, "host")
        path = device_path(typed, "device")
    except InputError:
        return
    assert host_and_port(host, "host") == (host, None)
    assert path.startswith("/")
    assert "\0" not in host + path
