"""Checks a hint without Nerode: is there one edit, at the place that it names, that repairs the answer?"""

import itertools
import re
from dataclasses import replace
from typing import Iterator

from twins.machines import Automaton, Grammar, Machine, Rule, TuringMachine, Word
from twins.shipped import Json, Problem
from twins.slips import put

LONGEST_NEW_RULE = 4


def nearby_rows(row: Word, items: list[str]) -> Iterator[Word]:
    for at in range(len(row) + 1):
        yield put(row, at)
        yield (*row[:at], *row[at:at + 2][::-1], *row[at + 2:])
        for item in items:
            yield put(row, at, item)
            yield (*row[:at], item, *row[at:])


def changed_rules(machine: Machine, rule: Rule) -> Iterator[Rule]:
    """With one part changed."""
    if isinstance(machine, Grammar):
        items = [*machine.alphabet, *machine.variables]
        yield from ((rule[0], right) for right in nearby_rows(rule[1], items))
        yield from ((left, rule[1]) for left in nearby_rows(rule[0], items)
                    if set(left) - set(machine.alphabet) and (len(left) == 1 or not machine.is_context_free))
        return
    yield from (put(rule, end, state) for end in (0, 2) for state in machine.states)
    if isinstance(machine, Automaton):
        yield from (put(rule, 1, (symbol,)) for symbol in machine.alphabet)
        return
    for tape in range(len(rule[1])):
        yield from (put(rule, 4, put(rule[4], tape, way)) for way in "LRN")
        yield from (put(rule, part, put(rule[part], tape, cell)) for part in (1, 3) for cell in machine.tape_symbols)


def new_rules(machine: Machine, owner: str) -> Iterator[Rule]:
    if isinstance(machine, Grammar):
        items = [*machine.alphabet, *machine.variables]
        pairs = [] if machine.is_context_free else [pair for item in items for pair in ((owner, item), (item, owner))]
        for length in range(LONGEST_NEW_RULE + 1):
            yield from itertools.product([(owner,), *pairs], itertools.product(items, repeat=length))
    elif isinstance(machine, TuringMachine):
        tapes = len(machine.rules[0][1])
        cells = list(itertools.product(machine.tape_symbols, repeat=tapes))
        yield from itertools.product([owner], cells, machine.states, cells, itertools.product("LRN", repeat=tapes))
    else:
        yield from itertools.product([owner], zip(machine.alphabet), machine.states)


def edits_at(machine: Machine, hint: Json, model: Machine) -> Iterator[Machine]:
    """Rules of the model come first, which spares most of the search."""
    lost = [rule for rule in model.rules if rule not in machine.rules]
    if owner := re.search(r"the (?:state|set of rules for) `(.+?)`", hint["text"]):
        name = owner[1]
        own = [rule for rule in lost if name == rule[0] or isinstance(machine, Grammar) and name in rule[0]]
        if not isinstance(machine, Grammar):
            for other in (name, *(machine.states if name in machine.accept else ())):
                yield replace(machine, accept=tuple(sorted({*machine.accept} ^ {name, other})))
        for rule in itertools.chain(own, new_rules(machine, name)):
            yield replace(machine, rules=(*machine.rules, rule))
    elif re.search(r"a run starts|start variable", hint["text"]):
        names = machine.variables if isinstance(machine, Grammar) else machine.states
        yield from (replace(machine, start=(name,)) for name in names)
    else:
        at = hint["line"] - len(machine.head()) - 1
        yield replace(machine, rules=put(machine.rules, at))
        for rule in itertools.chain(lost, changed_rules(machine, machine.rules[at])):
            yield replace(machine, rules=put(machine.rules, at, rule))


def can_be_repaired(problem: Problem, mutant: Machine, hint: Json, witnesses: list[Word]) -> bool:
    model = problem.model
    expected = [(word, model.accepts(word)) for word in witnesses]
    for edited in edits_at(mutant, hint, model):
        if (set(edited.rules), edited.start, set(edited.accept)) == (set(model.rules), model.start, set(model.accept)):
            return True
        if any(edited.accepts(word) != member for word, member in expected) or problem.broken_claims(edited):
            continue
        word = problem.mistake_in(edited)
        if word is None:
            return True
        expected.insert(0, (word, model.accepts(word)))
    return False
