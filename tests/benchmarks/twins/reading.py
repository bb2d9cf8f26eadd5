"""Reads model answers that are written in the plain text forms. Anything else raises ValueError."""

import re
from typing import Any

from twins.machines import BLANK, Automaton, Expression, Grammar, Machine, Pda, TuringMachine, Word

EMPTY = ("ε", "λ", "eps")
BLANKS = ("⊔", "□", "␣")
ARROW = re.compile(r"->|→|::=|(?<=\))\s*=")
NAME = r"\{[^{}]*\}|'[^']+'|[^\s,()]+"


def headers_and_lines(text: str) -> tuple[dict[str, Word], list[str]]:
    headers, lines = {}, []
    for line in re.split(r"[\n;]", re.sub(r"//.*|^# .*", "", text, flags=re.MULTILINE)):
        if header := re.fullmatch(r"\s*(\w+):(?!:)(.*)", line):
            headers[header[1].lower()] = fields(header[2])
        elif line.strip():
            lines.append(line.strip())
    return headers, lines


def fields(text: str) -> Word:
    return tuple(re.sub(r"^'(.+)'$|\s", r"\1", field) for field in re.findall(NAME, text))


def pieces(text: str, known: list[str], other: str = r"\S") -> Word:
    """Splits into the longest known names, and else as `other` says."""
    names = "|".join([r"'[^'\s]+'", *map(re.escape, sorted(known, key=len, reverse=True)), other])
    found = (re.sub(r"^'(.+)'$", r"\1", piece) for piece in re.findall(names, text))
    return tuple(piece for piece in found if piece not in EMPTY)


def sides(line: str, alphabet: Word, states: Word) -> tuple[list[Word], Word]:
    """A left side for each of the symbols in `p a,b`, and the right side."""
    left, right = ARROW.split(line.removeprefix("δ"))
    if len(fields(left)) == 1:
        return [pieces(left, [*states, *alphabet])], pieces(right, [*states, *alphabet])
    if choice := re.fullmatch(r"(\S+) (\S+(?:,\S+)+)( .*)", left):
        return [fields(f"{choice[1]} {symbol}{choice[3]}") for symbol in choice[2].split(",")], fields(right)
    return [fields(left)], fields(right)


def moves(text: str, alphabet: Word) -> tuple[dict[str, Word], list[tuple[Word, Word]]]:
    headers, lines = headers_and_lines(text)
    states = headers["start"] + headers.get("accept", ())
    parsed = [sides(line, alphabet, states) for line in lines]
    return headers, [(left, right) for lefts, right in parsed for left in lefts]


def label(text: str) -> Word:
    return () if text in EMPTY else (text,)


def read_automaton(text: str, alphabet: Word) -> Machine:
    headers, found = moves(text, alphabet)
    rules = [(source, label(read), target) for (source, read), targets in found for target in targets]
    return Automaton(alphabet, tuple(rules), headers["start"], headers.get("accept", ()))


def read_pda(text: str, alphabet: Word, acceptance: str) -> Machine:
    headers, found = moves(text, alphabet)
    stack, accept = headers.get("stack", ()), headers.get("accept", ())
    known = [*stack, *(pop for (_, _, pop), _ in found)]
    rules = [(source, label(read), target, label(pop), pieces(" ".join(push), known))
             for (source, read, pop), (target, *push) in found]
    if "empty-stack" in accept:
        accept = tuple(state for state in accept if state != "empty-stack")
        acceptance = "both" if accept else "empty-stack"
    return Pda(alphabet, tuple(rules), headers["start"], accept, (), stack,
               headers.get("pda_accept", [acceptance])[0])


def read_turing_machine(text: str, alphabet: Word) -> Machine:
    headers, found = moves(text, alphabet)
    if not set(headers) <= {"start", "accept", "reject", "blank", "tapes", "states", "type"}:
        raise ValueError("the twin knows only the usual conventions")

    def cells(names: list[str]) -> Word:
        return tuple(BLANK if name in BLANKS + headers.get("blank", ()) else name for name in names)

    rules = [(source, cells(read), target, cells(rest[:len(read)]), tuple(rest[len(read):]))
             for (source, *read), (target, *rest) in found]
    return TuringMachine(alphabet, tuple(rules), headers["start"], headers.get("accept", ()), (),
                         headers.get("reject", ()))


def read_grammar(text: str, alphabet: Word, context_free: bool) -> Machine:
    headers, lines = headers_and_lines(re.sub(r"\n\s*\|", " |", text))
    halves = [ARROW.split(line) for line in lines]
    known = [*alphabet, *headers.get("variables", ()), *(left.strip() for left, _ in halves if context_free)]
    other = r"<\S+?>|[A-Z](?:_\w|\d)?'*|\S"
    rules = [(pieces(left, known, other), pieces(right, known, other))
             for left, rights in halves for right in re.split(r"(?<!')\||\|(?!')", rights)]
    return Grammar(alphabet, tuple(rules), headers.get("start", rules[0][0]))


def read_expression(text: str, alphabet: Word) -> Machine:
    written = " ".join(headers_and_lines(text)[1]).replace("∪", "|").replace("Σ", f"({'|'.join(alphabet)})")
    tokens = re.findall("|".join([*map(re.escape, sorted(alphabet, key=len, reverse=True)), r"\S"]), written)
    tokens = ["|" if token == "+" and token not in alphabet else token for token in tokens]
    if not set(tokens) <= {*alphabet, *"()|*?ε"}:
        raise ValueError("the twin does not know all of these signs")
    return Expression(alphabet, tuple((token,) for token in tokens))


def read_model(problem: dict[str, Any], alphabet: Word, text: str) -> Machine:
    kind, conventions = problem["kind"], problem.get("conventions", {})
    if kind == "tm" and conventions:
        raise ValueError("the twin knows only the usual conventions")
    readers = {
        "dfa": lambda: read_automaton(text, alphabet),
        "nfa": lambda: read_automaton(text, alphabet),
        "regex": lambda: read_expression(text, alphabet),
        "regular-grammar": lambda: read_grammar(text, alphabet, True),
        "cfg": lambda: read_grammar(text, alphabet, True),
        "grammar": lambda: read_grammar(text, alphabet, False),
        "pda": lambda: read_pda(text, alphabet, conventions.get("pda_accept", "final-state")),
        "tm": lambda: read_turing_machine(text, alphabet),
    }
    try:
        return readers[kind]()
    except (KeyError, IndexError) as error:
        raise ValueError(f"the twin cannot read this: {error}") from error
