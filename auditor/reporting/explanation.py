"""A clause, or the working of a finding, as lines for the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from auditor.engine.derivation import Worked
from auditor.engine.quantity import Either, Quantity
from auditor.engine.registry import Registry
from auditor.engine.result import Result
from auditor.engine.rule import Applies, Check, Rule
from auditor.engine.spelling import Symbols
from auditor.engine.tracing import Branch
from auditor.engine.working import formula, named_in
from auditor.reporting import wording
from auditor.reporting.plain import wrapped
from auditor.submission.problems import Place
from auditor.text import Language, Text

_MOST_LISTED, _MOST_CELLS, _DEEPEST = 20, 2, 24
_TREE = Text("Değerlerin ağacı", "Tree of values")
_APPLIES = Text("koşul: ", "applies if: ")
_QUESTION = Text("soru: ", "question: ")
_CHECKS = Text("Denetimler", "Checks")
_DEFINES = Text("Tanımladıkları", "Defines")
_SYMBOLS = Text("Simgeler", "Symbols")
_INPUTS = Text("Girdiler", "Inputs")
_WORKING = Text("Hesap", "Working")
_CELLS = Text("Dayandığı hücreler", "Cells that it rests on")
_FINDING = Text("Bulgu", "Finding")
_UTILISATION = Text("kullanım oranı ", "utilisation ")
_ROWS = Text("satır", "row")
_SEVERAL = Text(
    "{count} bulgu uyuyor, en elverişsizi başta. Hesabını görmek için birini seçin:",
    "{count} findings match, the worst first. Name one to see its working:",
)


def of_clause(rule: Rule, registry: Registry, language: Language) -> Iterator[str]:
    symbols = Symbols(language)
    yield from wrapped(f"{rule.cited}  {rule.title[language]} ({wording.KINDS[rule.kind][language]})")
    if not rule.is_number_confirmed:
        yield wording.UNCONFIRMED[language]
    yield from wrapped(rule.summary[language], "  ")
    yield from _conditions(rule.when, "  ", language)
    yield from _part(_CHECKS[language], [line for check in rule.checks for line in _check(check, language)])
    defined = (f"{q.spell(symbols)[0]} = {q.definition.spell(symbols)[0]}{_cited(q, language)}" for q in rule.defines)
    yield from _part(_DEFINES[language], [line for each in defined for line in wrapped(each, "  - ")])
    shown = [c.requirement for c in rule.checks if c.requirement is not None]
    used = named_in(*shown, *rule.defines, *(quantity.definition for quantity in rule.defines))
    named = dict.fromkeys((q.spell(symbols)[0], q.name[language], q.unit.printed) for q in used)
    legend = (_labelled(symbol, name) + (unit and f" [{unit}]") for symbol, name, unit in named if symbol != name)
    yield from _part(_SYMBOLS[language], [line for entry in legend for line in wrapped(entry, "  ")])
    readings = [line for reading in rule.readings for line in wrapped(reading[language], "  - ")]
    yield from _part(wording.READINGS[language], readings)
    tables = groupby((path.split(".", 1) for path in registry.inputs(rule)), lambda path: path[0])
    inputs = [line for table, paths in tables for line in wrapped(", ".join(p[1] for p in paths), f"  {table}: ")]
    yield from _part(_INPUTS[language], inputs)
    yield ""


def _part(heading: str, lines: list[str]) -> list[str]:
    return ["", heading, *lines] if lines else []


def _cited(owner: Check | Quantity, language: Language) -> str:
    numbers = ", ".join(owner.equation.numbers()) if isinstance(owner.equation, Either) else owner.equation
    return f"  ({wording.EQUATION[language]} {numbers})" if numbers else ""


def _conditions(scopes: Sequence[Applies], indent: str, language: Language) -> Iterator[str]:
    for scope in scopes:
        yield from wrapped(scope.condition.spell(Symbols(language))[0], indent + _APPLIES[language])


def _check(check: Check, language: Language) -> Iterator[str]:
    symbols = Symbols(language)
    yield from wrapped(f"{check.name}: {check.title[language]}{_cited(check, language)}", "  ")
    yield from wrapped(formula(check, symbols), " " * 6)
    yield from _conditions(check.when, " " * 6, language)
    if check.question:
        fields = {name: value.spell(symbols)[0] for name, value in check.values.items()}
        yield from wrapped(check.question[language].format(**fields), " " * 6 + _QUESTION[language])


def matching(result: Result, place: str) -> list[int]:
    """The findings whose id, after the clause, is `place`; or else has its parts in that order."""
    tails = [identity.partition("/")[2] for identity in result.findings["id"]]
    if place and place in tails:
        return [position for position, tail in enumerate(tails) if tail == place]
    wanted = [part for part in place.casefold().split("/") if part]

    def fits(tail: str) -> bool:
        parts = iter(tail.casefold().split("/"))
        return all(part in parts for part in wanted)

    return [position for position, tail in enumerate(tails) if fits(tail)]


def of_findings(result: Result, positions: list[int], language: Language) -> Iterator[str]:
    if len(positions) == 1:
        yield from _finding(result, positions[0], language)
        return
    found = result.findings.iloc[positions]
    found = found.assign(rank=found["status"].map(list(wording.STATUSES).index))
    worst = found.sort_values(["rank", "utilisation"], ascending=[True, False]).head(_MOST_LISTED)
    yield _SEVERAL.format(count=len(positions))[language]
    for identity, status, ratio in zip(worst["id"], worst["status"], worst["utilisation"], strict=True):
        yield f"  {identity}  {wording.STATUSES[status][language]} {wording.ratio(ratio, language)}".rstrip()
    if len(positions) > _MOST_LISTED:
        yield "  …"


def _finding(result: Result, position: int, language: Language) -> Iterator[str]:
    finding, working = result.findings.iloc[position], result.working(language).iloc[position]
    rule = next(rule for rule in result.rules if rule.id == finding["rule"])
    yield finding["id"]
    yield from wrapped(f"{rule.title[language]}: {working['title']}".rstrip(": "), "  ")
    trail = result.derivation(finding["id"], language)
    tree = result.tree(finding["id"], language)
    yield from _part(_TREE[language], [line for branch in tree for line in _branch(branch, language)])
    yield from _part(_INPUTS[language], [line for steps in trail if steps[0].is_input for line in _input(steps)])
    worked = [line for steps in trail if not steps[0].is_input for line in _steps(steps, language)]
    yield from _part(_WORKING[language], worked)
    yield from _part(_CELLS[language], list(_cells(result.rests_on(finding["id"]), language)))
    ratio = wording.ratio(finding["utilisation"], language)
    outcome = (wording.STATUSES[finding["status"]][language], ratio and _UTILISATION[language] + ratio)
    compared = " ".join(working[["value", "relation", "limit"]]).strip() if finding["status"] != "missing_data" else ""
    said = (
        *(working["formula"], working["substituted"], compared),
        ", ".join(filter(None, (*outcome, working["location"], working["case"]))),
        *(working["reason"], working["caveat"]),
    )
    yield from _part(_FINDING[language], [line for text in dict.fromkeys(said) for line in wrapped(text, "  ")])


def _branch(branch: Branch, language: Language) -> list[str]:
    worked, cells = branch.worked, [cell.describe()[language] for cell in branch.cells]
    source = "; ".join([*cells[:_MOST_CELLS], *["…"] * (len(cells) > _MOST_CELLS)])
    said = f"{worked.symbol} = {worked.value}" + (f"  ({source or worked.formula})" if worked.is_input else "")
    return wrapped(said, "  " + "| " * min(branch.depth, _DEEPEST), hanging=4)


def _input(steps: Sequence[Worked]) -> list[str]:
    first, values = steps[0], "; ".join(dict.fromkeys(step.value for step in steps))
    return wrapped(f"{_labelled(first.symbol, first.name)} ({first.formula}): {values}", "  ", most=2, hanging=4)


def _labelled(symbol: str, name: str) -> str:
    return symbol if symbol == name else f"{symbol}: {name}"


def _steps(steps: Sequence[Worked], language: Language) -> Iterator[str]:
    """One quantity: each of its formulas, then its values, with those that are worked out alike on one line."""
    alike: dict[tuple[str, str], dict[tuple[str, str], list[Worked]]] = {}
    for step in steps:
        alike.setdefault((step.formula, step.equation), {}).setdefault((step.substituted, step.value), []).append(step)
    for (shown, equation), lines in alike.items():
        cited = equation and f" ({wording.EQUATION[language]} {equation})"
        yield from wrapped(f"{steps[0].name}{cited}: {steps[0].symbol} = {shown}", "  ", hanging=8)
        for step, *others in lines.values():
            place = step.place + (f" (+{len(others)})" if others else "")
            yield from wrapped(
                (place and f"{place}: ") + " = ".join(filter(None, (step.substituted, step.value))), " " * 6, hanging=4
            )
            for aside in step.asides:
                yield from wrapped(": ".join(aside), " " * 8 + "· ")


def _cells(places: Sequence[Place], language: Language) -> Iterator[str]:
    """Columns that are read in the same rows share a line."""
    for table, cells in groupby(places, lambda place: Place(place.file, place.sheet)):
        rows: dict[str, list[int | None]] = {}
        for cell in cells:
            rows.setdefault(cell.column or "", []).append(cell.row)
        columns: dict[str, list[str]] = {}
        for column, found in rows.items():
            numbers = [row for row in found if row is not None]
            columns.setdefault(f"{_ROWS[language]} {_runs(numbers)}" if numbers else "", []).append(column)
        yield f"  {table.describe()[language]}"
        for where, names in columns.items():
            yield from wrapped(", ".join(names) + (where and f": {where}"), "    ", hanging=4)


def _runs(numbers: list[int]) -> str:
    runs = ([n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda at: at[1] - at[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
