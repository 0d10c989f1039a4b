"""Add or change a segment."""

from collections.abc import Mapping
from typing import Any, Final

import voluptuous as vol

from homeassistant.config_entries import (
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.helpers.selector import BooleanSelector

from .. import parse
from ..const import CONF_LENGTH, CONF_PIXELS, CONF_REVERSE, CONF_START, MAX_SEGMENTS
from ..errors import InputError
from ..leds.layout import Span
from ..names import fold
from ..settings import span_of
from .strip_form import BLANK, NAME_FIELD, form_error, number_box, prefilled

FIELDS: Final = NAME_FIELD | {
    vol.Required(CONF_START): number_box(),
    vol.Required(CONF_LENGTH, description=BLANK): number_box(),
    vol.Required(CONF_REVERSE, default=False): BooleanSelector(),
}


class SegmentFlow(ConfigSubentryFlow):
    """A segment is a run of pixels that overlaps no other."""

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Add a segment, by default from the end of the last one."""
        entry = self._get_entry()
        if len(entry.subentries) >= MAX_SEGMENTS:
            return self.async_abort(
                reason="too_many_segments",
                description_placeholders={"limit": str(MAX_SEGMENTS)},
            )
        free = max(
            (span_of(other).stop for other in entry.subentries.values()), default=0
        )
        start = free if free < entry.data[CONF_PIXELS] else 0
        return self._step("user", user_input, {CONF_START: start}, None)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Move, resize or rename a segment."""
        segment = self._get_reconfigure_subentry()
        return self._step(
            "reconfigure",
            user_input,
            {CONF_NAME: segment.title, **segment.data},
            segment,
        )

    def _step(
        self,
        step_id: str,
        answers: dict[str, Any] | None,
        values: Mapping[str, Any],
        segment: ConfigSubentry | None,
    ) -> SubentryFlowResult:
        entry = self._get_entry()
        errors: dict[str, str] = {}
        details: dict[str, str] = {}
        if answers is not None:
            try:
                name, span = self._clean(answers, segment)
            except InputError as err:
                errors, details = form_error(err)
            else:
                data = {
                    CONF_START: span.start,
                    CONF_LENGTH: span.length,
                    CONF_REVERSE: span.reverse,
                }
                if segment is None:
                    return self.async_create_entry(title=name, data=data)
                return self.async_update_and_abort(
                    entry, segment, title=name, data=data
                )
        return self.async_show_form(
            step_id=step_id,
            data_schema=prefilled(FIELDS, answers or values),
            errors=errors,
            description_placeholders={
                "last": str(entry.data[CONF_PIXELS] - 1),
                **details,
            },
        )

    def _clean(
        self, answers: Mapping[str, Any], segment: ConfigSubentry | None
    ) -> tuple[str, Span]:
        entry = self._get_entry()
        pixels = entry.data[CONF_PIXELS]
        name = parse.name(answers[CONF_NAME])
        start = parse.whole_number(answers[CONF_START], CONF_START, 0, pixels - 1)
        length = parse.whole_number(
            answers[CONF_LENGTH], CONF_LENGTH, 1, pixels - start
        )
        span = Span(start, length, answers[CONF_REVERSE])
        for other in entry.subentries.values():
            if other is segment:
                continue
            if span.overlaps(taken := span_of(other)):
                raise InputError(
                    "segment_overlap",
                    other=other.title,
                    first=taken.start,
                    end=taken.stop - 1,
                )
            if fold(other.title) == fold(name):
                raise InputError("segment_name_taken", CONF_NAME, other=other.title)
        return name, span
