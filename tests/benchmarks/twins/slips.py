"""The slips that students make, each applied at random. They are named for the mistake, not for its repair."""

import random
import re
from dataclasses import replace
from typing import Iterator

from twins.machines import Automaton, Expression, Grammar, Machine, Pda, Rule, TuringMachine, Word


def put(row: Rule, at: int, *items: object) -> Rule:
    return (*row[:at], *items, *row[at + 1:])


def row_slips(row: Word, items: list[str], dice: random.Random) -> dict[str, Word]:
    at, gap, item = dice.randrange(max(len(row), 1)), dice.randint(0, len(row)), dice.choice(items)
    rest = put(row, at)
    return {"symbol forgotten": rest,
            "symbol doubled": put(row, at, *row[at:at + 1] * 2),
            "wrong symbol": put(row, at, item),
            "symbol too many": (*row[:gap], item, *row[gap:]),
            "symbol misplaced": (*rest[:gap], *row[at:at + 1], *rest[gap:]),
            "written backwards": row[::-1]}


def state_slips(machine: Automaton | Pda | TuringMachine, dice: random.Random) -> dict[str, Machine]:
    at, state = dice.randrange(len(machine.rules)), dice.choice(machine.states)
    rule = machine.rules[at]
    rules = {"transition forgotten": (),
             "wrong target": (put(rule, 2, state),),
             "wrong source": (put(rule, 0, state),),
             "target misspelt": (put(rule, 2, "oops"),),
             "arrow reversed": (put(put(rule, 0, rule[2]), 2, rule[0]),),
             "transition copied to another state": (rule, put(rule, 0, state))}
    if isinstance(machine, Automaton):
        read = dice.choice([(symbol,) for symbol in machine.alphabet] + [()])
        rules |= {"wrong symbol": (put(rule, 1, read),),
                  "transition too many": (rule, (state, read, dice.choice(machine.states)))}
    elif isinstance(machine, Pda):
        stack = machine.stack_symbols or ["X"]
        rules |= {"wrong symbol": (put(rule, 1, dice.choice([(symbol,) for symbol in machine.alphabet] + [()])),),
                  "wrong symbol popped": (put(rule, 3, dice.choice([(symbol,) for symbol in stack] + [()])),)}
        rules |= {f"push: {name}": (put(rule, 4, push),) for name, push in row_slips(rule[4], stack, dice).items()}
    else:
        tape, cell = dice.randrange(len(rule[1])), dice.choice(machine.tape_symbols)
        rules |= {"wrong symbol read": (put(rule, 1, put(rule[1], tape, cell)),),
                  "wrong symbol written": (put(rule, 3, put(rule[3], tape, cell)),),
                  "writing forgotten": (put(rule, 3, rule[1]),),
                  "read and written swapped": (put(put(rule, 1, rule[3]), 3, rule[1]),),
                  "wrong direction": (put(rule, 4, put(rule[4], tape, dice.choice("LRN"))),)}
    slips = {name: replace(machine, rules=put(machine.rules, at, *new)) for name, new in rules.items()}
    slips["wrong start"] = replace(machine, start=(state,))
    if machine.accept and state not in getattr(machine, "reject", ()):
        others = tuple(name for name in machine.accept if name != dice.choice(machine.accept))
        slips["accepting state too many"] = replace(machine, accept=tuple(sorted({*machine.accept, state})))
        slips["wrong accepting state"] = replace(machine, accept=tuple(sorted({*machine.accept[1:], state})))
        if others:
            slips["accepting state forgotten"] = replace(machine, accept=others)
    return slips


def grammar_slips(grammar: Grammar, dice: random.Random) -> dict[str, Machine]:
    at, head = dice.randrange(len(grammar.rules)), (dice.choice(grammar.variables),)
    left, right = rule = grammar.rules[at]
    items = [*grammar.alphabet, *grammar.variables]
    rules = {name: ((left, new),) for name, new in row_slips(right, items, dice).items()}
    rules |= {"rule forgotten": (),
              "wrong left side": ((head + left[1:], right),),
              "rule copied to another variable": (rule, (head, right)),
              "ε-rule too many": (rule, (head, ()))}
    slips = {name: replace(grammar, rules=put(grammar.rules, at, *new)) for name, new in rules.items()}
    for next_left, next_right in grammar.rules[at + 1:at + 2]:
        if next_left == left:
            merged = put(put(grammar.rules, at + 1), at, (left, right + next_right))
            slips["bar forgotten"] = replace(grammar, rules=merged)
    return slips


def expression_slips(expression: Expression, dice: random.Random) -> dict[str, Machine]:
    tokens = tuple(token for token, in expression.rules)
    rows = row_slips(tokens, [*expression.alphabet, *"*?|ε"], dice)
    return {name: replace(expression, rules=tuple((token,) for token in row)) for name, row in rows.items()}


def is_readable(machine: Machine) -> bool:
    if isinstance(machine, Expression):
        try:
            return machine.pattern is not None
        except re.error:
            return False
    if isinstance(machine, Grammar):
        return any(left == machine.start for left, _ in machine.rules)
    return bool(machine.rules)


def slips_of(model: Machine, seed: str) -> Iterator[tuple[str, Machine]]:
    """Distinct mutants with the names of their slips, until new ones get rare."""
    dice = random.Random(seed)
    make = {Grammar: grammar_slips, Expression: expression_slips}.get(type(model), state_slips)
    seen = {model.text()}
    repeats = 0
    while repeats < 300:
        name, mutant = dice.choice(list(make(model, dice).items()))
        repeats += 1
        if len(set(mutant.rules)) < len(mutant.rules) and not isinstance(mutant, Expression):
            continue
        if mutant.text() not in seen and is_readable(mutant):
            seen.add(mutant.text())
            repeats = 0
            yield name, mutant


def text_slips(text: str, seed: str) -> Iterator[str]:
    """For answers of any kind: a token or a line is lost, doubled or taken for another."""
    dice = random.Random(seed)
    text = re.sub(r"^(//|--).*\n", "", text, flags=re.MULTILINE)
    seen = {text}
    for _ in range(2_000):
        parts = tuple(re.findall(dice.choice([r"\s*\w+|\s*\S", r"\s*\S", r".*\n?"]), text))
        at = dice.randrange(len(parts))
        alike = [part for part in parts if part.strip().isalnum() == parts[at].strip().isalnum()]
        mutant = "".join(put(parts, at, *dice.choice([[], [parts[at]] * 2, *[[dice.choice(alike)]] * 4])))
        if mutant not in seen:
            seen.add(mutant)
            yield mutant
