"""Serve the dashboard card, and have every dashboard load it."""

from homeassistant.core import HomeAssistant


async def async_register_card(hass: HomeAssistant) -> None:
    """Serve the card and add it to the frontend, where there is one."""
