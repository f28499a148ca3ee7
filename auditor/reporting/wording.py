"""What the documents say about an audit as a whole."""

from __future__ import annotations

from math import isnan

from auditor.engine.result import Result
from auditor.engine.spelling import UNKNOWN
from auditor.text import Language, Text, join

STATUSES = {
    "fail": Text("ihlal", "violated"),
    "missing_data": Text("veri eksik", "missing data"),
    "manual": Text("soru", "to review"),
    "pass": Text("sağlanıyor", "satisfied"),
    "not_applicable": Text("uygulanmaz", "not applicable"),
}
MARKS = {"fail": "✕", "missing_data": "?", "manual": "◇", "pass": "✓", "not_applicable": "–", "definition": "="}
"""So that no status is told by its colour alone."""
NOT_COVERED = Text("kapsam dışı", "not covered")
DISCLAIMER = Text(
    "Bu rapor yalnız verilen tabloları denetler. Kontrol mühendisinin kararının yerine geçmez.",
    "This report covers only the tables that were given. It does not replace the reviewer's judgement.",
)
RATIO = Text(
    "Oran, gerekenin mevcuda oranıdır; 1'i aşarsa koşul sağlanmaz.",
    "A ratio is what is required over what is provided; over 1 the check fails.",
)
ELEMENTS = {
    "column": Text("Kolon", "Column"),
    "wall": Text("Perde", "Wall"),
    "beam": Text("Kiriş", "Beam"),
    "slab": Text("Döşeme", "Slab"),
    "opening": Text("Boşluk", "Opening"),
    "footing": Text("Temel", "Footing"),
    "foundation_beam": Text("Temel kirişi", "Foundation beam"),
    "tie_beam": Text("Bağ kirişi", "Tie beam"),
    "storey": Text("Kat", "Storey"),
    "axis": Text("Aks", "Axis"),
    "bay": Text("Açıklık", "Bay"),
    "building": Text("Bina", "Building"),
}
DEFINITIONS = Text("tanım", "definition")
LABELS = STATUSES | {"definition": DEFINITIONS}
KINDS = {
    "automatic": Text("otomatik", "automatic"),
    "manual": Text("çizimden", "manual"),
    "definition": Text("tanım", "definition"),
}
UNNAMED = Text("Adsız proje", "Unnamed project")
EQUATION = Text("Denk.", "Eq.")
READINGS = Text("Yorumumuz", "Our reading")
UNCONFIRMED = Text("† Madde numarası doğrulanmamıştır.", "† The clause's number is unconfirmed.")
BUILDING = Text("Bina", "Building")

VERDICTS = {
    "fail": Text("İHLAL VAR", "VIOLATIONS FOUND"),
    "incomplete": Text("DENETİM EKSİK", "AUDIT INCOMPLETE"),
    "pass": Text("İHLAL BULUNMADI", "NO VIOLATION FOUND"),
}
_ONLY = Text("Yalnız şu maddeler denetlendi: {clauses}.", "Only these clauses were audited: {clauses}.")
_OVERRIDDEN = Text("Denetim için ayrıca verilen bina bilgileri: {fields}", "Overridden for this audit: {fields}")
_REPEATS = Text(
    "Aynı kusurları başka bir maddede yineleyen ihlal: {count}",
    "Violations that repeat these under another clause: {count}",
)
_REQUIRED = Text("gereken", "required")
_NO_MEMBER = Text("hiçbir eleman denetlenmedi", "no member was checked")


def verdict(result: Result) -> tuple[Text, Text]:
    """A heading, and the sentence that goes with it."""
    counts = result.counts
    clauses = len(set(result.findings["rule"].to_numpy()[result.findings["status"].to_numpy() == "fail"]))
    if clauses:
        english = f"{_of(counts['fail'], 'violation')} of {_of(clauses, 'clause')}"
        parts = [Text(f"{clauses} maddede {counts['fail']} ihlal", english)]
    else:
        parts = [Text("İhlal bulunmadı", "No violation found")]
    if not result.members_checked and not clauses:
        parts.append(_NO_MEMBER)
    if lacking := counts["missing_data"]:
        parts.append(Text(f"{lacking} denetim için veri eksik", f"data missing for {_of(lacking, 'check')}"))
    asked = counts["manual"]
    awaiting = Text(
        f"{asked} konu kontrol mühendisini bekliyor." if asked else "kontrol mühendisini bekleyen konu yok.",
        f"{_of(asked, 'item')} {'awaits' if asked == 1 else 'await'} the reviewer.",
    )
    return VERDICTS[result.verdict], join([*parts, awaiting], ", ")


def _of(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def tallies(result: Result) -> dict[str, tuple[Text, int]]:
    """The number of findings by status, with definitions told apart from what does not apply."""
    defined = len(result.definitions)
    counts = result.counts | {"not_applicable": result.counts["not_applicable"] - defined, "definition": defined}
    return {status: (label, counts[status]) for status, label in LABELS.items()}


def repeats(result: Result, language: Language) -> str:
    count = int(result.findings["governed_by"].notna().sum())
    return _REPEATS.format(count=count)[language] if count else ""


def selection(result: Result, language: Language) -> str:
    return _ONLY.format(clauses=", ".join(result.only))[language] if result.only else ""


def caveats(result: Result, language: Language) -> list[str]:
    """Each with the clauses that it is said of, unless that is all of them."""
    said = []
    for text, rules in result.caveats.items():
        clauses = " … ".join(dict.fromkeys(rule.id for rule in (rules[0], rules[-1])))
        said.append(text[language] if rules == result.rules else f"{clauses}: {text[language]}")
    return said


def overridden(result: Result, language: Language) -> str:
    fields = (Text("{f}={v}", "{f}={v}").format(f=f, v="" if v is None else v) for f, v in result.overrides.items())
    return _OVERRIDDEN.format(fields=join(fields, "; "))[language] if result.overrides else ""


def required(relation: str, limit: str, language: Language) -> str:
    """The limit of a check that lacks data, if it is known."""
    return f"{_REQUIRED[language]} {relation} {limit}" if limit not in ("", UNKNOWN[language]) else ""


def ratio(utilisation: float, language: Language) -> str:
    """Two decimals, or as many as it takes for a ratio over 1 to look it."""
    if isnan(utilisation):
        return ""
    shown = f"{utilisation:.2f}"
    for decimals in range(3, 10):
        if float(shown) == 1 and utilisation > 1 + 1e-9:
            shown = f"{utilisation:.{decimals}f}"
    return shown.replace(".", ",") if language == "tr" else shown
