"""Assist, Alexa and Google, each through Home Assistant's own handlers."""

from pathlib import Path
import shutil

import pytest

import custom_components.sk6812
from homeassistant.components import conversation
from homeassistant.components.alexa import SMART_HOME_SCHEMA, smart_home as alexa
from homeassistant.components.google_assistant import (
    GOOGLE_ASSISTANT_SCHEMA,
    http as google_http,
    smart_home as google,
)
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component

from .common import DESK, add_strip, call, dies

CHIPS = ["sk6812_mini", "skc6812_rgbw", "sk6812_wwa"]


@pytest.fixture
def hass_config_dir(tmp_path):
    shutil.copytree(
        Path(custom_components.sk6812.__file__).parent / "custom_sentences",
        tmp_path / "custom_sentences",
    )
    return str(tmp_path)


@pytest.fixture
async def say(hass):
    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, component, {})

    async def say(sentence, device_id=None):
        result = await conversation.async_converse(
            hass, sentence, None, Context(), "en", device_id=device_id
        )
        return result.response.speech["plain"]["speech"]

    return say


async def check_light_commands(hass, chip, *, on, red, half, warm, off):
    """Run an assistant's five commands, and check the dies after each."""
    await on()
    assert max((await dies(hass)).values()) == 255
    if chip != "sk6812_wwa":
        await red()
        assert await dies(hass) == {"R": 255}
    await warm()
    assert hass.states.get(DESK).attributes["color_temp_kelvin"] == 2200
    assert set(await dies(hass)) == set(
        {"sk6812_mini": "RGB", "skc6812_rgbw": "RGW", "sk6812_wwa": "AW"}[chip]
    )
    await half()
    assert max((await dies(hass)).values()) in (55, 56)
    await off()
    assert await dies(hass) == {}


@pytest.mark.parametrize("chip", CHIPS)
async def test_assist(hass, say, chip):
    await add_strip(hass, chip=chip)
    await check_light_commands(
        hass,
        chip,
        on=lambda: say("turn on the desk"),
        red=lambda: say("set the desk to red"),
        warm=lambda: say("set the desk color temperature to 2200 kelvin"),
        half=lambda: say("set the desk brightness to 50 percent"),
        off=lambda: say("turn off the desk"),
    )


@pytest.mark.parametrize("chip", CHIPS)
async def test_alexa(hass, chip):
    await add_strip(hass, chip=chip)
    config = alexa.AlexaConfig(
        hass, SMART_HOME_SCHEMA({"filter": {"include_entities": [DESK]}})
    )
    await config.async_initialize()

    async def send(interface, name, **payload):
        header = {
            "namespace": f"Alexa.{interface}",
            "name": name,
            "messageId": "1",
            "payloadVersion": "3",
        }
        directive = {"header": header, "payload": payload}
        if interface != "Discovery":
            directive["endpoint"] = {"endpointId": "light#desk"}
        answer = await alexa.async_handle_message(
            hass, config, {"directive": directive}
        )
        await hass.async_block_till_done()
        return answer["event"]["payload"]

    (endpoint,) = (await send("Discovery", "Discover"))["endpoints"]
    interfaces = {capability["interface"] for capability in endpoint["capabilities"]}
    assert "Alexa.ColorTemperatureController" in interfaces
    assert ("Alexa.ColorController" in interfaces) == (chip != "sk6812_wwa")
    await check_light_commands(
        hass,
        chip,
        on=lambda: send("PowerController", "TurnOn"),
        red=lambda: send(
            "ColorController",
            "SetColor",
            color={"hue": 0, "saturation": 1, "brightness": 1},
        ),
        warm=lambda: send(
            "ColorTemperatureController",
            "SetColorTemperature",
            colorTemperatureInKelvin=2200,
        ),
        half=lambda: send("BrightnessController", "SetBrightness", brightness=50),
        off=lambda: send("PowerController", "TurnOff"),
    )


@pytest.mark.parametrize("chip", CHIPS)
async def test_google(hass, chip):
    await add_strip(hass, chip=chip)
    config = google_http.GoogleConfig(
        hass,
        GOOGLE_ASSISTANT_SCHEMA({"project_id": "test", "exposed_domains": ["light"]}),
    )
    await config.async_initialize()

    async def send(intent, **payload):
        message = {
            "requestId": "1",
            "inputs": [{"intent": f"action.devices.{intent}", "payload": payload}],
        }
        answer = await google.async_handle_message(
            hass, config, "user", None, message, "cloud"
        )
        await hass.async_block_till_done()
        return answer["payload"]

    def execute(command, **params):
        execution = [
            {"command": f"action.devices.commands.{command}", "params": params}
        ]
        return send(
            "EXECUTE", commands=[{"devices": [{"id": DESK}], "execution": execution}]
        )

    (device,) = (await send("SYNC"))["devices"]
    assert device["attributes"]["colorTemperatureRange"]["temperatureMaxK"] == 6500
    assert ("colorModel" in device["attributes"]) == (chip != "sk6812_wwa")
    await check_light_commands(
        hass,
        chip,
        on=lambda: execute("OnOff", on=True),
        red=lambda: execute(
            "ColorAbsolute",
            color={"spectrumHSV": {"hue": 0, "saturation": 1, "value": 1}},
        ),
        warm=lambda: execute("ColorAbsolute", color={"temperature": 2200}),
        half=lambda: execute("BrightnessAbsolute", brightness=50),
        off=lambda: execute("OnOff", on=False),
    )


async def test_effects_by_voice(hass, say):
    await add_strip(hass)
    await add_strip(hass, name="Shelf")
    await call(hass, "save_preset", name="The Movies")
    device = er.async_get(hass).async_get("light.shelf").device_id
    dr.async_get(hass).async_update_device(
        device, area_id=ar.async_get(hass).async_create("Study").id
    )

    def effects():
        return [
            hass.states.get(light).attributes["effect"]
            for light in (DESK, "light.shelf")
        ]

    assert await say("Start the fire effect on the desk") == "Started fire"
    assert effects() == ["fire", None]
    await say("play the colour loop effect in the study")
    assert effects() == ["fire", "color_loop"]
    await say("stop the effect", device_id=device)
    assert effects() == ["fire", None]
    await say("start rainbow effect")
    assert effects() == ["rainbow", "rainbow"]
    await say("stop the rainbow effect on the shelf")
    assert effects() == ["rainbow", None]
    assert await say("stop the effect") == "Stopped the effect"
    assert effects() == [None, None]
    await say("show the movies preset")
    assert effects() == ["The Movies", None]
    assert "nearest are fire" in await say("start the fyre effect on the desk")

    async_expose_entity(hass, "conversation", DESK, False)
    async_expose_entity(hass, "conversation", "light.shelf", False)
    await say("start the fire effect")
    assert effects() == ["The Movies", None]
