"""Audits a building by rules that a test writes."""

from auditor.engine import Check, Code, Rule, Text
from auditor.engine.registry import Registry
from auditor.engine.result import Result
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate

TEXT = Text("Deneme", "Trial")


def rule(*checks, clause="1", **options):
    return Rule(f"DEMO-{clause}", TEXT, TEXT, checks, **options)


def check(requirement, name="trial", **options):
    return Check(name, TEXT, requirement, **options)


def registry(*rules):
    return Registry([Code("DEMO", TEXT, TEXT, rules)])


def audit(building, *rules, only=()):
    return Result(validate(read_frames(building.frames()), None), registry(*rules), only)


def findings(building, requirement, **options):
    return audit(building, rule(check(requirement, **options))).findings


def statuses(building, requirement, **options):
    return list(findings(building, requirement, **options)["status"])
