"""Matches typed names to known ones, and finds what a misspelt one was meant to be."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from auditor.text import Text

_DOTLESS_I = str.maketrans("ı", "i")
_ACCENTS = re.compile("[\u0300-\u036f]")
_UNIT = re.compile(r"(_(mm|cm|m|m2|kpa|kn|knm|t|tm|ton|kg|deg|dia|per|mpa))+$")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """Without letter case or Turkish letters, and with `_` between words."""
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", name)).lower().translate(_DOTLESS_I)
    return re.sub(r"[\W_]+", "_", plain).strip("_")


def nearest(name: str, known: Iterable[str], cutoff: float = 0.75) -> str | None:
    """The known name that `name` resembles. The same name with another unit, or with none, is the closest of all."""
    spellings = {fold(candidate): candidate for candidate in known}
    folded = fold(name)
    for same in (spellings, {_UNIT.sub("", spelling): meant for spelling, meant in spellings.items()}):
        if meant := same.get(_UNIT.sub("", folded)):
            return meant
    close = get_close_matches(folded, spellings, 1, cutoff) or get_close_matches(
        _UNIT.sub("", folded), spellings, 1, max(cutoff, 0.85)
    )
    return spellings[close[0]] if close else None


def suggest(name: str) -> Text:
    return Text('en yakın geçerli yazım: "{name}"', 'did you mean "{name}"?').format(name=name)
