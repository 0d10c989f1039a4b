"""Diagnostics."""

import json

from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from .common import add_strip, call, until


async def test_diagnostics_have_the_figures_and_no_secrets(hass, hass_client):
    secrets = {
        "host": "private-host",
        "noise_psk": "private-key",
        "device": "socket://private:1",
    }
    entry = await add_strip(hass, segments=[("Left", 0, 4)], **secrets)
    await call(hass, "start_effect", effect="fire")
    await until(lambda: entry.runtime_data.transport.frames_sent > 3)
    found = await get_diagnostics_for_config_entry(hass, hass_client, entry)
    assert "private" not in json.dumps(found)
    assert found["link"]["available"]
    assert (
        found["link"]["frames_sent"] + found["link"]["frames_dropped"]
        <= found["renderer"]["frames_rendered"]
    )
    assert found["renderer"]["mean_render_time_us"] > 0
    assert found["looks"]["strip"]["effect"]["id"] == "fire"
