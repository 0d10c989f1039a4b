"""A light for ESPHome's host build that records each frame it would put on a wire."""

import esphome.codegen as cg
from esphome.components import light
import esphome.config_validation as cv

RecordingStrip = cg.esphome_ns.namespace("recording_strip").class_(
    "RecordingStrip", light.AddressableLight
)

CONFIG_SCHEMA = light.ADDRESSABLE_LIGHT_SCHEMA.extend(
    {
        cv.GenerateID("output_id"): cv.declare_id(RecordingStrip),
        cv.Required("num_leds"): cv.positive_not_null_int,
        cv.Required("channel_colors"): light.validate_channel_colors,
    }
).extend(cv.COMPONENT_SCHEMA)


async def to_code(config):
    strip = cg.new_Pvariable(
        config["output_id"],
        config["id"].id,
        config["num_leds"],
        light.channel_colors_struct(config["channel_colors"]),
    )
    await light.register_light(strip, config)
    await cg.register_component(strip, config)
