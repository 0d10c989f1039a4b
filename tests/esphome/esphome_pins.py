"""Print the pins that ESPHome takes as outputs. This runs in ESPHome's environment."""

from importlib import import_module
import json

import esphome.config_validation as cv

OUTPUT = {"input": False, "output": True, "pullup": False, "pulldown": False}


def outputs(check_number, check_mode):
    for number in range(60):
        try:
            check_number(number)
            check_mode(
                {
                    "number": number,
                    "mode": OUTPUT | {"open_drain": False, "analog": False},
                }
            )
        except cv.Invalid:
            continue
        yield number


verdicts = {}
for board in ("esp32", "esp32_s3", "esp32_c3", "esp32_c6"):
    gpio = vars(import_module(f"esphome.components.esp32.gpio_{board}"))
    checks = gpio[f"{board}_validate_gpio_pin"], gpio[f"{board}_validate_supports"]
    verdicts[board] = {
        "outputs": list(outputs(*checks)),
        "strapping": list(gpio[f"_{board.replace('_', '').upper()}_STRAPPING_PINS"]),
    }
gpio = vars(import_module("esphome.components.esp8266.gpio"))
verdicts["esp8266"] = {
    "outputs": list(outputs(gpio["validate_gpio_pin"], gpio["validate_supports"])),
    # ESPHome has no list for this chip: these are its datasheet's boot pins.
    "strapping": [0, 2, 15],
}
print(json.dumps(verdicts))  # noqa: T201
