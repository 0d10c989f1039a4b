"""Steps that the ESPHome tests share."""

import base64

from tests.common import add_strip, until
from tests.links.helpers import available

from .host_build import MAC, NAME, OUTPUTS
from .host_node import HOST

KEY = base64.b64encode(bytes(range(32))).decode()
NEW_KEY = base64.b64encode(bytes(range(200, 232))).decode()


def link_fields(server, output=1):
    """Return an entry's fields for a node, or for the gateway in front of one."""
    return {
        "link": "esphome",
        "host": HOST,
        "port": server.port,
        "noise_psk": getattr(server, "key", None),
        "mac": MAC,
        "output": output,
    }


async def add_output(hass, server, output=1, name="Desk", **changes):
    fields = link_fields(server, output) | OUTPUTS[output - 1] | changes
    return await add_strip(hass, name=name, **fields)


async def connect_output(hass, server, output=1, name="Desk", **changes):
    entry = await add_output(hass, server, output, name, **changes)
    await until(lambda: available(hass, f"light.{name.lower()}"))
    return entry


async def until_filled(node, output, *pixel, pixels=None):
    """Wait until every pixel of an output has these bytes."""
    frame = bytes(pixel) * (pixels or OUTPUTS[output - 1]["pixels"])
    await until(lambda: node.showing(output) == frame)


def flows(hass):
    return hass.config_entries.flow.async_progress_by_handler("sk6812")


async def answer(hass, step, **answers):
    result = await hass.config_entries.flow.async_configure(step["flow_id"], answers)
    await hass.async_block_till_done()
    return result


async def choose(hass, menu, option):
    return await answer(hass, menu, next_step_id=option)


async def open_step(hass, step_id):
    flow = hass.config_entries.flow
    menu = await flow.async_init("sk6812", context={"source": "user"})
    return await choose(hass, await choose(hass, menu, "esphome"), step_id)


async def generate(hass, context=None, **fields):
    return await hass.services.async_call(
        "sk6812",
        "generate_esphome_config",
        {"name": NAME, "outputs": [{"pixels": 30}], **fields},
        blocking=True,
        context=context,
        return_response=True,
    )


def describing(old, new):
    """Return an edit that makes the node describe itself otherwise."""

    def edit(answer):
        answer.error_message = answer.error_message.replace(old, new)

    return edit
