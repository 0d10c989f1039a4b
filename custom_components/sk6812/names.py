"""Match names as people type and say them."""

from collections.abc import Iterable
from difflib import get_close_matches
import re
import unicodedata

from .errors import InputError


def fold(name: str) -> str:
    """Return a name without case, spaces, underscores or hyphens."""
    return re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", name).casefold())


def find(name: str, known: Iterable[str], error_key: str) -> str:
    """Return the known name that is meant, or refuse it and give the nearest."""
    spellings = {fold(option): option for option in known}
    # Longer text is no name, and comparing it would only take time.
    wanted = fold(name[:1000])
    for spelling in (wanted, wanted.replace("colour", "color")):
        if spelling in spellings:
            return spellings[spelling]
    nearest = get_close_matches(wanted[:50], spellings, n=3, cutoff=0)
    raise InputError(
        error_key, value=name, nearest=", ".join(spellings[near] for near in nearest)
    )
