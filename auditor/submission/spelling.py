"""Matches typed names to known ones, and finds what a misspelt one was meant to be."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from auditor.text import Text

_DOTTED_I = str.maketrans("İı", "ii")
_UNIT = re.compile(r"(_(mm|cm|m|m2|kpa|kn|deg|dia|per|mpa))+$")


def fold(name: str) -> str:
    """Without letter case, in which Turkish and English disagree about I, and with `_` between words."""
    return re.sub(r"[\W_]+", "_", name.translate(_DOTTED_I).lower()).strip("_")


def nearest(name: str, known: Iterable[str], cutoff: float = 0.75) -> str | None:
    """The known name that `name` resembles. The same name with another unit, or with none, is the closest of all."""
    spellings = {fold(candidate): candidate for candidate in known}
    folded = fold(name)
    for same in (spellings, {_UNIT.sub("", spelling): meant for spelling, meant in spellings.items()}):
        if meant := same.get(_UNIT.sub("", folded)):
            return meant
    close = get_close_matches(folded, spellings, 1, cutoff)
    return spellings[close[0]] if close else None


def suggest(name: str) -> Text:
    return Text('en yakın geçerli yazım: "{name}"', 'did you mean "{name}"?').format(name=name)
