"""Textbook languages with several correct answers each, and a way to grade many answers with the real program."""

import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import NERODE, Json


@dataclass
class Exercise:
    """Symbols and variables are single characters. The first grammar is unambiguous."""

    name: str
    alphabet: str
    set: str | None
    grammars: list[str]
    pdas: list[str]

    def references(self) -> list[Json]:
        return [{"grammar": self.grammars[0]}, {"grammar": self.grammars[-1]}] + (
            [{"set": self.set}] if self.set else [])


def pda(accepting: str, moves: str) -> str:
    """Starts in state p, with Z on the stack."""
    return f"start: p\nstack: Z\naccept: {accepting}\n" + moves.replace("; ", "\n") + "\n"


EXERCISES = [
    Exercise("a^n b^2n", "ab", "a^n b^(2n)",
             ["S -> aSbb | ε", "S -> aTb | ε; T -> Sb", "S -> aaSbbbb | abb | ε"],
             [pda("f", "p a ε -> p AA; p ε ε -> q ε; q b A -> q ε; q ε Z -> f ε")]),
    Exercise("n <= m <= 2n", "ab", "a^n b^m | n <= m and m <= 2n",
             ["S -> aSb | T; T -> aTbb | ε", "S -> aSB | ε; B -> b | bb", "S -> aSb | aSbb | ε"],
             [pda("f", "p a ε -> p A; p a ε -> p AA; p ε ε -> q ε; q b A -> q ε; q ε Z -> f ε")]),
    Exercise("n != m", "ab", "a^n b^m | n != m",
             ["S -> aSb | A | B; A -> aA | a; B -> bB | b", "S -> AE | EB; E -> aEb | ε; A -> aA | a; B -> bB | b",
              "S -> X | Y; X -> aX | aXb | a; Y -> Yb | aYb | b"],
             [pda("f g", "p a ε -> p A; p ε ε -> q ε; q b A -> q ε; q ε A -> f ε; q b Z -> g Z; g b Z -> g Z")]),
    Exercise("i + k = j", "abc", "a^i b^j c^k | i + k = j",
             ["S -> XY; X -> aXb | ε; Y -> bYc | ε", "S -> X | Y | XY | ε; X -> aXb | ab; Y -> bYc | bc"],
             [pda("f", "p a ε -> p A; p ε ε -> q ε; q b A -> q ε; q ε Z -> r Z; r b ε -> r B; r ε ε -> s ε; "
                       "s c B -> s ε; s ε Z -> f ε")]),
    Exercise("i + j = k + l", "abcd", "a^i b^j c^k d^l | i + j = k + l",
             ["S -> aSd | aXc | bYd | Z; X -> aXc | Z; Y -> bYd | Z; Z -> bZc | ε",
              "S -> aSd | X | Y; X -> aXc | Z; Y -> bYd | Z; Z -> bZc | ε"],
             [pda("f", "p a ε -> p A; p ε ε -> q ε; q b ε -> q A; q ε ε -> r ε; r c A -> r ε; r ε ε -> s ε; "
                       "s d A -> s ε; s ε Z -> f ε")]),
    Exercise("as many a as b", "ab", "w | count(w, a) = count(w, b)",
             ["S -> aBS | bAS | ε; A -> a | bAA; B -> b | aBB", "S -> aSbS | bSaS | ε",
              "S -> abS | baS | aSb | bSa | SS | ε", "S -> SS | aSb | bSa | ε"],
             [pda("f", "p a Z -> p AZ; p a A -> p AA; p a B -> p ε; p b Z -> p BZ; p b B -> p BB; p b A -> p ε; "
                       "p ε Z -> f ε"),
              pda("f", "p a ε -> p A; p a B -> p ε; p b ε -> p B; p b A -> p ε; p ε Z -> f ε")]),
    Exercise("more a than b", "ab", "w | count(w, a) > count(w, b)",
             ["S -> EaT; T -> DaT | D; D -> aDbD | ε; E -> aBE | bAE | ε; A -> a | bAA; B -> b | aBB",
              "S -> a | aS | bSS | SbS | SSb", "S -> EaS | EaE; E -> aEbE | bEaE | ε"],
             [pda("f", "p a ε -> p A; p a B -> p ε; p b ε -> p B; p b A -> p ε; p ε A -> q ε; q ε A -> q ε; "
                       "q ε Z -> f ε")]),
    Exercise("brackets", "ab", None,
             ["S -> aSbS | ε", "S -> SaSb | ε", "S -> TS | ε; T -> aSb", "S -> SS | aSb | ε"],
             [pda("f", "p a ε -> p A; p b A -> p ε; p ε Z -> f ε")]),
    Exercise("prefixes of brackets", "ab", None,
             ["S -> DaS | D; D -> aDbD | ε", "S -> SS | aSb | a | ε", "S -> aS | aSbS | ε"],
             [pda("p", "p a ε -> p A; p b A -> p ε")]),
    Exercise("two kinds of brackets", "abcd", None,
             ["S -> aSbS | cSdS | ε", "S -> SaSb | ScSd | ε", "S -> SS | aSb | cSd | ε"],
             [pda("f", "p a ε -> p A; p b A -> p ε; p c ε -> p C; p d C -> p ε; p ε Z -> f ε")]),
    Exercise("palindromes", "ab", "w | w = w^R",
             ["S -> aSa | bSb | a | b | ε", "S -> aA | bB | ε; A -> Sa | ε; B -> Sb | ε",
              "S -> aSa | bSb | aa | bb | a | b | ε"],
             [pda("f", "p a ε -> p A; p b ε -> p B; p a,b,ε ε -> q ε; q a A -> q ε; q b B -> q ε; q ε Z -> f ε")]),
    Exercise("no palindromes", "ab", "w | w != w^R",
             ["S -> aSa | bSb | aTb | bTa; T -> aT | bT | ε",
              "S -> XSX | aTb | bTa; T -> XTX | X | ε; X -> a | b"],
             [pda("f", "p a,b ε -> p X; p a ε -> q A; p b ε -> q B; q a,b ε -> q ε; q b A -> r ε; q a B -> r ε; "
                       "r a,b X -> r ε; r ε Z -> f ε")]),
    Exercise("w c w^R", "abc", "w c w^R | w in (a|b)*",
             ["S -> aSa | bSb | c", "S -> AX | BY | c; X -> SA; Y -> SB; A -> a; B -> b"],
             [pda("f", "p a ε -> p A; p b ε -> p B; p c ε -> q ε; q a A -> q ε; q b B -> q ε; q ε Z -> f ε")]),
    Exercise("a in the middle", "ab", "x a y | len(x) = len(y)",
             ["S -> XSX | a; X -> a | b", "S -> aSa | aSb | bSa | bSb | a"],
             [pda("f", "p a,b ε -> p X; p a ε -> q ε; q a,b X -> q ε; q ε Z -> f ε")]),
    Exercise("expressions", "x+*()", None,
             ["E -> E+T | T; T -> T*F | F; F -> (E) | x", "E -> TX; X -> +TX | ε; T -> FY; Y -> *FY | ε; F -> (E) | x",
              "E -> F | FOE; O -> + | *; F -> (E) | x", "E -> E+E | E*E | (E) | x"],
             [pda("f", "p '(' ε -> p A; p x ε -> q ε; q ')' A -> q ε; q + ε -> p ε; q * ε -> p ε; q ε Z -> f ε")]),
    Exercise("prefix notation", "x+-", None,
             ["E -> +EE | -E | x", "E -> Dx; D -> +DxD | -D | ε", "E -> PE | x; P -> PP | +E | -"],
             [pda("empty-stack", "p + Z -> p ZZ; p '-' Z -> p Z; p x Z -> p ε")]),
]


def write_sheet(folder: Path, problem: Json) -> Path:
    sheet = folder / "sheet.yaml"
    sheet.write_text(json.dumps({"problems": [{"id": "p"} | problem]}, ensure_ascii=False))
    return sheet


def grade_all(problem: Json, answers: list[str]) -> list[Json]:
    """The result for each answer, from one call of `nerode grade`."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for number, answer in enumerate(answers):
            (folder / "class" / str(number)).mkdir(parents=True)
            (folder / "class" / str(number) / f"p.{problem['kind']}").write_text(answer)
        command = [NERODE, "grade", write_sheet(folder, problem), "class", "--out", "out", "--jobs", "1"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        if done.returncode != 0:
            raise RuntimeError(done.stderr)
        reports = json.loads((folder / "out" / "results.json").read_text())["reports"]
    return [report["problems"][0] for report in sorted(reports, key=lambda report: int(report["student"]["id"]))]
