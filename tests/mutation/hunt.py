"""A pytest plugin that runs each passing test again under every mutant that changes something it computed."""

from collections import defaultdict
from contextlib import contextmanager, suppress
from functools import cache
from time import process_time
from unittest.mock import patch

import networkx as nx
import numpy as np
import pytest

from auditor.engine import Check, Either, Quantity
from auditor.engine.judging import Verdicts, excluding, judge, node_of
from auditor.engine.nodes import Run
from auditor.engine.registry import installed
from tests import buildings
from tests.rules.cases import Case

_SLOWEST_SECONDS = 0.6
"""A slower test is not tried, which can only lower the score."""


def _bytes(*arrays):
    return [np.asarray(array).tobytes() for array in arrays]


def _seen(owner, node, run):
    """What a quantity, a rule's scope or a check comes to, in a form that can be compared."""
    with np.errstate(all="ignore"):
        if isinstance(owner, Quantity):
            return _bytes(run[owner].low, run[owner].high), list(run[owner].gaps)
        excluded = excluding(node.rule.when, run)
        if excluded or not isinstance(owner, Check):
            return excluded, [_bytes(scope.condition.values(run).low) for scope in node.rule.when if not excluded]
        findings = [
            (_bytes(entry.row, entry.case, entry.status, entry.value, entry.limit), list(entry.gaps))
            if isinstance(entry, Verdicts)
            else entry
            for entry in judge(owner, node.rule, run)
        ]
        branches = owner.equation.branches() if isinstance(owner.equation, Either) else ()
        worded = [*owner.values.values(), *(branch.condition for branch in branches)]
        return findings, [_bytes(each.values(run).low, each.values(run).high) for each in worded]


@cache
def _behind(check, rule):
    used = {node for each in (*check.expressions(), *(scope.condition for scope in rule.when)) for node in each.uses()}
    return {check, rule}.union(used, *(nx.ancestors(installed().graph, node) for node in used))


def _take_over(run, sound, mutant):
    """What the mutant cannot change comes from the sound audit."""
    stale = mutant.downstream
    run._values = {node: value for node, value in sound._values.items() if node not in stale}
    run._sizes, run._shapes, run.owners = dict(sound._sizes), dict(sound._shapes), dict(sound.owners)
    return run


@contextmanager
def _after_each_new_run(action):
    def start(run, submission, build=Run.__init__):
        build(run, submission)
        action(run)

    buildings.forget_audits()
    with patch.object(Run, "__init__", start):
        yield
    buildings.forget_audits()


class Hunt:
    def __init__(self, mutants, on_catch):
        self.alive, self.on_catch, self.by_node = set(mutants), on_catch, defaultdict(set)
        for mutant in mutants:
            for _, node in mutant.owners:
                self.by_node[node].add(mutant)

    def pytest_collection_modifyitems(self, items):
        """Cases first: they are the quickest to try, and leave few mutants for the other tests."""
        items.sort(key=lambda item: "case" not in item.fixturenames)

    @pytest.hookimpl(tryfirst=True)
    def pytest_pyfunc_call(self, pyfuncitem):
        if hasattr(pyfuncitem.obj, "hypothesis"):
            return True
        arguments = {name: pyfuncitem.funcargs[name] for name in pyfuncitem._fixtureinfo.argnames}
        if isinstance(case := arguments.get("case"), Case):
            self._try_case(case)
        else:
            self._try_test(lambda: pyfuncitem.obj(**arguments))
        return True

    def _try_case(self, case):
        result = case.building.audit(case.rule)
        case.verify(result)
        rule = installed().rules[case.rule]
        (check,) = (check for check in rule.checks if check.name == case.check)
        own = _behind(check, rule)
        sound, seen = result._run, {}
        for mutant in self._near(sound):
            if own.isdisjoint(owner for owner, _ in mutant.owners):
                continue
            if self._infects(mutant, sound, seen, own, (check, node_of(rule))):
                self._try(mutant, lambda: case.verify(case.building.audit(case.rule)), [sound])

    def _try_test(self, test):
        runs, started = [], process_time()
        with _after_each_new_run(runs.append):
            test()
        if process_time() - started > _SLOWEST_SECONDS:
            return
        seen = {run: {} for run in runs}
        for mutant in set().union(*map(self._near, runs)):
            if any(self._infects(mutant, run, seen[run]) for run in runs):
                self._try(mutant, test, runs)

    def _near(self, run):
        return {mutant for node in run._values for mutant in self.by_node.get(node, ())} & self.alive

    def _infects(self, mutant, sound, seen, among=None, last=None):
        """Whether it changes the value of one of its owners, and then also that of `last`."""
        owners = [
            (owner, node)
            for owner, node in mutant.owners
            if node in sound._values and (among is None or owner in among)
        ]
        run = _take_over(Run(sound.submission), sound, mutant) if owners else None

        def differs(owner, node):
            if (owner, node) not in seen:
                seen[owner, node] = _seen(owner, node, sound)
            with mutant.applied(), suppress(Exception):
                return _seen(owner, node, run) != seen[owner, node]
            return True

        return any(differs(*owner) for owner in owners) and (last is None or differs(*last))

    def _try(self, mutant, test, runs):
        def take_over(run):
            for sound in [sound for sound in runs if sound.submission is run.submission][:1]:
                _take_over(run, sound, mutant)

        with _after_each_new_run(take_over), mutant.applied():
            try:
                test()
            except (Exception, pytest.fail.Exception):
                self.alive.remove(mutant)
                self.on_catch(mutant)
