"""An input just past each stated limit, with the words by which its refusal names the limit."""

import io
import zipfile
from collections.abc import Callable
from dataclasses import dataclass

DFA = "problems: [{id: p, kind: nfa, alphabet: [a], reference: {regex: 'a*'}}]"
CHECK = ["check", "sheet.yaml", "answer"]
GRADE = ["grade", "sheet.yaml", "answer", "--out", "out"]


@dataclass
class Case:
    named: str
    command: list[str]
    files: Callable[[], dict[str, str | bytes]]


def answer(named: str, name: str, content: Callable[[], str | bytes], sheet: str = DFA) -> Case:
    return Case(named, CHECK, lambda: {"sheet.yaml": sheet, f"answer/{name}": content()})


def machine(named: str, name: str, content: Callable[[], str]) -> Case:
    return Case(named, ["run", name, "a"], lambda: {name: content()})


def assignment(named: str, content: Callable[[], str]) -> Case:
    return Case(named, ["validate", "sheet.yaml"], lambda: {"sheet.yaml": content()})


def table(named: str, flag: str, content: Callable[[], str]) -> Case:
    return Case(named, [*GRADE, flag, "t.csv"], lambda: {"sheet.yaml": DFA, "answer/1/p.txt": "", "t.csv": content()})


def packed(files: dict[str, bytes], depth: int = 1) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue() if depth == 1 else packed({"inner.zip": buffer.getvalue()}, depth - 1)


def names(count: int, form: str = "q{}", separator: str = " ") -> str:
    return separator.join(form.format(number) for number in range(count))


def aliases() -> str:
    return "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


def kind(text: str) -> str:
    return f"problems: [{{id: p, kind: {text}}}]"


CASES = {
    "file size": answer("4 MB", "p.txt", lambda: "a" * (5 << 20)),
    "size of an assignment": assignment("4 MB", lambda: "#" * (5 << 20)),
    "files of a student": answer("1000", "p.zip", lambda: packed({f"{n}.txt": b"a" for n in range(1001)})),
    "bytes of a student": answer("64 MB", "p.zip", lambda: packed({f"{n}.txt": b"a" * (4 << 20) for n in range(17)})),
    "size of an archive": answer("64 MB", "p.zip", lambda: packed({"inner.zip": bytes(300 << 20)})),
    "depth of archives": answer("3", "p.zip", lambda: packed({"p.txt": b"a"}, 5)),
    "depth of folders": answer("20", "d/" * 22 + "p.txt", lambda: "a"),
    "size of a table": table("64 MB", "--roster", lambda: "id\n" + "1" * (65 << 20)),
    "cells of a table": table("5000000", "--overrides", lambda: "student,problem,points\n" + ",,\n" * 1_700_000),
    "symbols": machine("1000", "m.nfa", lambda: f"alphabet: {names(1001, 's{}')}\nstart: p"),
    "length of a name": answer("200", "p.nfa", lambda: f"start: {'q' * 201}"),
    "states": answer("200000", "p.nfa", lambda: f"start: {names(200_001)}"),
    "transitions": answer("1000000", "p.nfa", lambda: "start: q0\n" + names(1001, "q{} a -> " + names(1000, "{}", ","), "\n")),
    "size of an expression": answer("1000000", "p.regex", lambda: "((a^1000)^1000)^1000", kind("regex, reference: {regex: a}")),
    "rules": machine("20000", "m.cfg", lambda: names(20_001, "S -> a<v{}>", "\n")),
    "nesting in YAML": assignment("200", lambda: "problems: " + "[" * 100_000),
    "nesting in answers.yaml": answer("200", "answers.yaml", lambda: "p: " + "{a: " * 100_000),
    "YAML aliases": assignment("100000", aliases),
    "nesting in a set": assignment("60", lambda: kind(f"cfg, alphabet: [a], reference: {{set: '{'(' * 5000}a{')' * 5000}'}}")),
    "size of a set": assignment("20000", lambda: kind(f"cfg, alphabet: [a], reference: {{set: '{'a ' * 10_001}'}}")),
    "nesting in JSON": machine("200", "m.json", lambda: '{"type": "DFA", "dfa": ' + "[" * 100_000),
    "edges in DOT": machine("100000", "m.dot", lambda: f"digraph {{ {{{names(400)}}} -> {{{names(400)}}} }}"),
    "nesting in DOT": machine("16", "m.dot", lambda: f"digraph {{ {'{' * 1000} a -> b {'}' * 1000} }}"),
    "size of a formula": answer("200000", "p.txt", lambda: "(" * 100_000 + "x" + ")" * 100_000,
                                   kind("formula, reference: x")),
    "nesting in a relation": answer("8", "p.txt", lambda: "{" * 100_000,
                                    kind("relation, relations: {R: '{(a, b)}'}, ask: [transitive-closure]")),
}
