"""The ESPHome YAML generator. Nothing here imports Home Assistant."""
