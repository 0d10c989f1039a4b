"""Steps that the tests of every link take."""

import logging

from custom_components.sk6812.const import DOMAIN
from homeassistant.config_entries import SOURCE_USER
from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import issue_registry as ir, translation
from tests.common import add_strip, call, until

LIGHT = "light.desk"


async def connect(hass, receiver, name="Desk", options=None, **changes):
    """Add a strip for a receiver, and wait until its light can be used."""
    fields = {"chip": receiver.chip, "pixels": receiver.pixels, **receiver.fields}
    entry = await add_strip(
        hass,
        name=name,
        options={"default_transition": 0, "max_current": 0, **(options or {})},
        **fields | changes,
    )
    await until(lambda: available(hass, f"light.{name.lower()}"))
    return entry


def available(hass, entity_id=LIGHT):
    state = hass.states.get(entity_id)
    return state is not None and state.state != STATE_UNAVAILABLE


def uniform(order, pixels, **levels):
    """Return the frame in which every pixel has these die levels."""
    return bytes(levels.get(die, 0) for die in order) * pixels


async def show(hass, receiver, entity_id=LIGHT, **levels):
    """Set exact die levels, and wait until the receiver has them."""
    await call(hass, "sk6812.set_channels", entity_id=entity_id, channels=levels)
    await until_shown(receiver, **levels)


async def until_shown(receiver, **levels):
    expected = uniform(receiver.order, receiver.pixels, **levels)
    await until(lambda: receiver.shown == expected)


async def assert_each_die_lights(hass, receiver, order):
    """Go from `light.turn_on` to frames whose dies are in the given order."""

    def first_pixel():
        return dict(zip(order, receiver.shown or bytes(4), strict=False))

    if "R" in order:
        for die, color in {"R": "red", "G": "lime", "B": "blue"}.items():
            await turn_on_until(hass, receiver, order, die, color_name=color)
    else:
        for kelvin, die in ((6500, "C"), (2900, "W"), (1800, "A")):
            await call(hass, "light.turn_on", entity_id=LIGHT, color_temp_kelvin=kelvin)
            await until(lambda die=die: first_pixel()[die] == 255)
            assert sum(first_pixel().values()) < 255 + 64
            assert receiver.shown == uniform(order, receiver.pixels, **first_pixel())
    if len(order) == 4:
        await turn_on_until(hass, receiver, order, order[3], rgbw_color=[0, 0, 0, 255])
    await call(hass, "light.turn_off", entity_id=LIGHT)
    await until(lambda: receiver.shown == uniform(order, receiver.pixels))


async def turn_on_until(hass, receiver, order, die, **color):
    await call(hass, "light.turn_on", entity_id=LIGHT, brightness=255, **color)
    await until(lambda: receiver.shown == uniform(order, receiver.pixels, **{die: 255}))


def complaints(caplog):
    """Return the warnings and errors, but for those that every test run has."""
    return [
        record.getMessage()
        for record in caplog.records
        if record.levelno >= logging.WARNING
        and record.name not in ("homeassistant.loader", "aiohttp_fast_zlib")
        # The tests' event loop reports slow steps, which a busy machine causes.
        and not record.getMessage().startswith("Executing <")
    ]


async def open_form(hass, link):
    flow = hass.config_entries.flow
    menu = await flow.async_init(DOMAIN, context={"source": SOURCE_USER})
    return await flow.async_configure(menu["flow_id"], {"next_step_id": link})


async def submit(hass, link, **answers):
    form = await open_form(hass, link)
    return await hass.config_entries.flow.async_configure(
        form["flow_id"], {"name": "Shelf", "pixels": 6, **answers}
    )


async def create(hass, link, **answers):
    """Add a strip through its form, and return the entry."""
    menu = await submit(hass, link, **answers)
    assert menu["type"] is FlowResultType.MENU, menu.get("errors")
    created = await hass.config_entries.flow.async_configure(
        menu["flow_id"], {"next_step_id": "finish"}
    )
    await hass.async_block_till_done()
    return created["result"]


async def reconfigure(hass, entry, **answers):
    form = await entry.start_reconfigure_flow(hass)
    result = await hass.config_entries.flow.async_configure(form["flow_id"], answers)
    await hass.async_block_till_done()
    return result


async def _text(hass, category, key, placeholders):
    texts = await translation.async_get_translations(hass, "en", category, [DOMAIN])
    return texts[f"component.{DOMAIN}.{category}.{key}"].format(**placeholders)


async def form_error(hass, form):
    """Return the field of a form's one error, and the text that the user reads."""
    ((field, key),) = form["errors"].items()
    placeholders = form["description_placeholders"]
    return field, await _text(hass, "config", f"error.{key}", placeholders)


async def form_text(hass, form):
    key = f"step.{form['step_id']}.description"
    return await _text(hass, "config", key, form["description_placeholders"])


def repairs(hass):
    return [i for i in ir.async_get(hass).issues.values() if i.domain == DOMAIN]


async def repair_text(hass):
    """Wait for the one repair, and return its title and description."""
    await until(lambda: repairs(hass))
    (issue,) = repairs(hass)
    return "\n".join(
        [
            await _text(
                hass,
                "issues",
                f"{issue.translation_key}.{part}",
                issue.translation_placeholders,
            )
            for part in ("title", "description")
        ]
    )
