"""The websocket commands behind the dashboard card."""

from homeassistant.core import HomeAssistant, callback


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the card's commands."""
