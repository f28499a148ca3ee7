"""17.2 as a whole, and what it means for the rest of the chapter when one of its limits is broken."""

from collections.abc import Sequence

from auditor.engine import Applies, Caveat, Check, Quantity, Rule, Text, questions, violations
from tbdy2018.chapter_17 import (
    base,
    s1_scope,
    s2_detailing,
    s2_floors,
    s2_layout,
    s2_regularity,
    s2_system,
    s3_sizing,
    s4_minimums,
)

_SIZING = (*s3_sizing.RULES, *s4_minimums.RULES)
_broken = Quantity(
    Text("n_ihlal", "n_violations"),
    Text("17.3 ve 17.4'teki ihlal sayısı", "Violations of 17.3 and 17.4"),
    violations(_SIZING),
)
_open = Quantity(
    Text("n_soru", "n_questions"),
    Text("17.3 ve 17.4'te denetçiyi bekleyen soru sayısı", "Open questions of 17.3 and 17.4"),
    questions(_SIZING),
)

RULES = (
    *s2_system.RULES,
    *s2_layout.RULES,
    *s2_regularity.RULES,
    *s2_floors.RULES,
    *s2_detailing.RULES,
    Rule(
        "TBDY-17.2.20",
        Text("Boyutlandırma ve alt sınır kuralları", "Sizing rules and minimums"),
        Text(
            "Yöntem, ancak 17.3 ve 17.4 sağlanıyorsa kullanılabilir.",
            "The method may be used only where 17.3 and 17.4 are met.",
        ),
        [
            Check("sizing", Text("17.3 ve 17.4 sağlanıyor", "17.3 and 17.4 are met"), _broken <= 0),
            Check(
                "sizing-questions",
                Text("17.3 ve 17.4'te açık soru yok", "17.3 and 17.4 leave no question"),
                _open <= 0,
                question=Text(
                    "17.3 ve 17.4'teki soruların hepsi olumlu yanıtlandı mı?",
                    "Was every question of 17.3 and 17.4 answered with yes?",
                ),
            ),
        ],
        when=[base.SIMPLIFIED],
    ),
)

_OUT_OF_SCOPE = Caveat(
    violations((*s1_scope.RULES, *RULES)) >= 1,
    Text(
        "Bina 17.1 veya 17.2'nin bir sınırını aşıyor: bu sonuç, bu binada kullanılamayacak bir yönteme dayanır.",
        "The building breaks a limit of 17.1 or 17.2: this result rests on a method that it may not use.",
    ),
)


def method_rule(
    clause: str,
    title: Text,
    summary: Text,
    checks: Sequence[Check] = (),
    *,
    when: Sequence[Applies] = (),
    defines: Sequence[Quantity] = (),
    readings: Sequence[Text] = (),
) -> Rule:
    """A rule of 17.5 to 17.9, which holds only within the limits of the method."""
    return Rule(clause, title, summary, checks, [base.SIMPLIFIED, *when], defines, readings, _OUT_OF_SCOPE)
