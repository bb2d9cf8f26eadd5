"""Naive twins of the requirements, under the codes of their claims."""

import itertools
from dataclasses import replace
from typing import Any, Callable

from twins.machines import Automaton, Grammar, Machine, Pda, Rule, TuringMachine, Word, all_words

Require = dict[str, Any]


def is_deterministic(machine: Machine, _: Require) -> bool:
    pairs = list(itertools.combinations(machine.rules, 2))
    if isinstance(machine, Pda):
        def overlap(one: Word, other: Word) -> bool:
            return one == other or not one or not other
        return not any(one[0] == other[0] and overlap(one[1], other[1]) and overlap(one[3], other[3])
                       for one, other in pairs)
    if isinstance(machine, TuringMachine):
        return all(len(options) == 1 for options in machine.table.values())
    return (len(machine.start) == 1 and all(len(rule[1]) == 1 for rule in machine.rules)
            and not any(one[:2] == other[:2] for one, other in pairs))


def is_complete(automaton: Automaton, _: Require) -> bool:
    moves = {rule[:2] for rule in automaton.rules}
    return all((state, (symbol,)) in moves for state in automaton.states for symbol in automaton.alphabet)


def reachable(automaton: Automaton, states: Word) -> set[str]:
    found = set(states)
    for _ in automaton.states:
        found |= {target for source, _, target in automaton.rules if source in found}
    return found


def dead_states(machine: Automaton | Pda | TuringMachine, require: Require) -> list[str]:
    """Those of which one need not be counted."""
    if require.get("complete"):
        return []
    if isinstance(machine, Automaton):
        return [state for state in machine.states if reachable(machine, (state,)).isdisjoint(machine.accept)]
    ends = set(machine.states) - {rule[0] for rule in machine.rules} - {*machine.accept, *machine.start}
    return [] if getattr(machine, "acceptance", "") == "empty-stack" else sorted(ends)


def has_few_states(machine: Automaton | Pda | TuringMachine, require: Require) -> bool:
    return len(machine.states) - bool(dead_states(machine, require)) <= require["max_states"]


def is_minimal(dfa: Automaton, require: Require) -> bool:
    if not is_deterministic(dfa, require):
        return True
    unreachable = set(dfa.states) - reachable(dfa, dfa.start)
    suffixes = list(all_words(dfa.alphabet, len(dfa.states)))
    languages = {tuple(map(replace(dfa, start=(state,)).accepts, suffixes)) for state in dfa.states}
    return len(languages) == len(dfa.states) and unreachable <= set(dead_states(dfa, require))


def each_rule(holds: Callable[[str], bool], start_may_vanish: bool = False) -> Callable[..., bool]:
    """`holds` gets the right side, with t for a terminal and V for a variable."""
    def check(grammar: Grammar, _: Require) -> bool:
        exempt = start_may_vanish and not any(grammar.start[0] in right for _, right in grammar.rules)
        return all(holds("".join("t" if item in grammar.alphabet else "V" for item in right))
                   or exempt and (left, right) == (grammar.start, ()) for left, right in grammar.rules)
    return check


def never_shortens(grammar: Grammar, _: Require) -> bool:
    exempt = not any(grammar.start[0] in right for _, right in grammar.rules)
    return all(len(right) >= len(left) or exempt and left == grammar.start for left, right in grammar.rules)


def useful_rules(grammar: Grammar) -> list[Rule]:
    finishing, reached = set(grammar.alphabet), set(grammar.start)
    for _ in grammar.variables:
        finishing |= {left[0] for left, right in grammar.rules if finishing.issuperset(right)}
    rules = [rule for rule in grammar.rules if finishing.issuperset(rule[1])]
    for _ in grammar.variables:
        reached |= {item for left, right in rules if left[0] in reached for item in right}
    return [rule for rule in rules if rule[0][0] in reached]


def is_ll1(grammar: Grammar, _: Require) -> bool:
    rules = useful_rules(grammar)
    first = {item: {item} & set(grammar.alphabet) for item in (*grammar.alphabet, *grammar.variables)}
    follow = {item: {"end of input"} if (item,) == grammar.start else set() for item in first}

    def beginnings(form: Word, then: set[str]) -> set[str]:
        if not form:
            return then
        return first[form[0]] - {""} | (beginnings(form[1:], then) if "" in first[form[0]] else set())

    for _ in range(3 * len(first)):
        for (head,), right in rules:
            first[head] |= beginnings(right, {""})
            for at, item in enumerate(right):
                follow[item] |= beginnings(right[at + 1:], follow[head])
    return all(one[0] != other[0] or beginnings(one[1], follow[one[0][0]]).isdisjoint(
        beginnings(other[1], follow[one[0][0]])) for one, other in itertools.combinations(rules, 2))


def looks_unambiguous(grammar: Grammar, _: Require) -> bool:
    """Counts the trees of short words, up to two."""
    longest = 8 if len(grammar.alphabet) <= 2 else 6
    trees: dict[str, dict[Word, int]] = {}
    while True:
        more = {symbol: {(symbol,): 1} for symbol in grammar.alphabet}
        for (head,), right in useful_rules(grammar):
            counts = [((), 1)]
            for item in right:
                counts = [(front + back, ways * others) for front, ways in counts
                          for back, others in trees.get(item, {}).items() if len(front + back) <= longest]
            own = more.setdefault(head, {})
            for word, ways in counts:
                own[word] = own.get(word, 0) + ways
        # Every variable here is useful, so two trees anywhere give some word two.
        if any(ways > 1 for own in more.values() for ways in own.values()):
            return False
        if more == trees:
            return True
        trees = more


TWINS: dict[str, Callable[..., bool]] = {
    "claim.deterministic": is_deterministic,
    "claim.complete": is_complete,
    "claim.max-states": has_few_states,
    "claim.minimal": is_minimal,
    "claim.single-start": lambda machine, _: len(machine.start) == 1,
    "claim.no-epsilon-moves": lambda machine, _: all(rule[1] for rule in machine.rules),
    "claim.cnf": each_rule(lambda shape: shape in ("t", "VV"), True),
    "claim.gnf": each_rule(lambda shape: shape.rstrip("V") == "t", True),
    "claim.no-empty-rules": each_rule(bool, True),
    "claim.no-unit-rules": each_rule(lambda shape: shape != "V"),
    "claim.right-linear": each_rule(lambda shape: "V" not in shape[:-1]),
    "claim.left-linear": each_rule(lambda shape: "V" not in shape[1:]),
    "claim.strict": each_rule(lambda shape: shape.count("t") == 1 or not shape),
    "claim.max-rules": lambda grammar, require: len(grammar.rules) <= require["max_rules"],
    "claim.max-variables": lambda grammar, require: len(grammar.variables) <= require["max_variables"],
    "claim.reduced": lambda grammar, _: len(useful_rules(grammar)) == len(grammar.rules),
    "claim.type-1": never_shortens,
    "claim.ll1": is_ll1,
    "claim.unambiguous": looks_unambiguous,
}


def is_regular(grammar: Grammar) -> bool:
    return any(TWINS[side](grammar, {}) for side in ("claim.right-linear", "claim.left-linear"))
