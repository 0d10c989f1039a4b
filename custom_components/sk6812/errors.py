"""The one error for input that is refused, in a form or in an action."""

from homeassistant.exceptions import ServiceValidationError

from .const import DOMAIN

MAX_QUOTED = 200


class InputError(ServiceValidationError):
    """Names its cause by a translation key, and the form's field to show it under."""

    def __init__(self, key: str, field: str = "base", /, **details: object) -> None:
        """Keep the details as text, cut short where they quote long input."""
        self.key = key
        self.field = field
        self.details = {name: _shorten(value) for name, value in details.items()}
        super().__init__(
            translation_domain=DOMAIN,
            translation_key=key,
            translation_placeholders=self.details,
        )


def _shorten(value: object) -> str:
    # Forms send every number as a float.
    text = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return text if len(text) <= MAX_QUOTED else f"{text[:MAX_QUOTED]}…"
