"""The storeys of a model, still empty of members."""

import re

from auditor.importers.common.basement import basements_by_name
from auditor.importers.common.members import Storey
from auditor.importers.sta4cad.source import Line, Source
from auditor.text import Text

_STOREY_COUNT = Text(
    "Genel bilgilere göre {expected} kat olmalı, bölümde {found} kat var.",
    "The general data declare {expected} storeys, but the section has {found}.",
)
_NOT_RISING = Text("Kat kotu alttaki katın kotundan büyük olmalı.", "A storey must end above the one below it.")


def read_storeys(source: Source) -> list[Storey]:
    """Bottom to top. The first record is the plinth, which is no storey: members start at elevation 0."""
    section = source["Story"]
    records = section.groups(section.lines, 3)[1:]
    declared = source.header(4).whole(1)
    if len(records) != declared or not records:
        raise section.heading.error(_STOREY_COUNT.format(expected=declared, found=len(records)))
    basements = _count_basements(records, base=source.header(7)[1])
    prefixes = [prefix.text for _, prefix, _ in records]
    names = [re.sub(r"\W", "", prefix).upper() for prefix in prefixes]
    if not all(names) or len(set(names)) < len(names):
        names = prefixes = [str(number) for number in range(1, len(records) + 1)]
    storeys, bottom = [], 0.0
    for index, (_, _, values) in enumerate(records):
        top = round(values[1], 4)
        if top <= bottom:
            raise values.error(_NOT_RISING, f"{top:g}")
        storeys.append(Storey(names[index], prefixes[index], values, index - basements, bottom, top))
        bottom = top
    return storeys


def _count_basements(records: list[list[Line]], base: float) -> int:
    """The file does not flag basements, so titles and labels decide; failing those, the declared base of H_N."""
    named = basements_by_name([(title.text, prefix.text) for title, prefix, _ in records])
    return sum(values[1] <= base + 1e-3 for _, _, values in records) if named is None else named
