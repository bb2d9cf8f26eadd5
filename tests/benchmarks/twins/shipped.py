"""The shipped problems with their model answers, and grading many answers to each."""

import json
import re
import subprocess
import tempfile
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import yaml
from measure import NERODE, ROOT, Json
from twins.machines import Grammar, Machine, TuringMachine, Word, all_words
from twins.reading import read_model
from twins.requirements import TWINS

LANGUAGE_KINDS = ("dfa", "nfa", "regex", "regular-grammar", "cfg", "pda", "tm", "grammar")
MOST_WORDS = 1_100


@dataclass
class Problem:
    sheet: Path
    options: Json
    file: Path
    """The model answer, which stands in for the reference."""
    model: Machine | None = None
    claims: list[str] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return self.options["kind"]

    @property
    def name(self) -> str:
        return f"{self.sheet.parent.name}/{self.options['id']}"

    @cached_property
    def longest(self) -> int:
        """How far the twins look."""
        symbols = len(self.model.alphabet)
        if isinstance(self.model, Grammar) and not self.model.is_context_free:
            return 6 if symbols > 1 else 8
        most = MOST_WORDS // 3 if isinstance(self.model, TuringMachine) else MOST_WORDS
        return max(5, *(length for length in range(17) if symbols ** length <= most))

    @cached_property
    def words(self) -> set[Word]:
        return self.model.words(self.longest)

    def must_halt(self) -> bool:
        return self.options.get("mode", "decide") == "decide"

    def most_steps(self, length: int) -> float:
        bound = str(self.options.get("require", {}).get("max_steps", "10 ** 9"))
        return eval(re.sub(r"(\d)\s*(?=[n(])", r"\1*", bound).replace("^", "**"), {"n": length})

    def runs_badly(self, machine: TuringMachine, word: Word) -> bool:
        run = machine.run(word)
        return (run.accepts != (word in self.words) or run.runs_on and self.must_halt()
                or run.steps > self.most_steps(len(word))
                or run.leaves_input and "claim.linear-bounded" in self.claims)

    def broken_claims(self, answer: Machine) -> list[str]:
        require = self.options.get("require", {})
        return [code for code in self.claims if code in TWINS and not TWINS[code](answer, require)]

    def mistake_in(self, answer: Machine) -> Word | None:
        """A short word on which the twins find the answer wrong."""
        first = 1 if self.options.get("ignore_empty_word") else 0
        if isinstance(answer, TuringMachine):
            words = (word for word in all_words(answer.alphabet, self.longest) if len(word) >= first)
            return next((word for word in words if self.runs_badly(answer, word)), None)
        wrong = (word for word in answer.words(self.longest) ^ self.words if len(word) >= first)
        return min(wrong, key=lambda word: (len(word), word), default=None)

    def word(self, text: str) -> Word:
        return tuple(text.split() if any(len(symbol) > 1 for symbol in self.model.alphabet) else text)


def grade(answers: list[tuple[Problem, str]], jobs: int) -> list[Json]:
    """The result for each answer, from one call of `nerode grade` for each sheet."""
    results: dict[int, Json] = {}
    for sheet in dict.fromkeys(problem.sheet for problem, _ in answers):
        with tempfile.TemporaryDirectory() as name:
            numbers: dict[str, list[int]] = {}
            for number, (problem, text) in enumerate(answers):
                if problem.sheet == sheet:
                    own = numbers.setdefault(str(problem.options["id"]), [])
                    student = Path(name, "class", str(len(own)))
                    student.mkdir(parents=True, exist_ok=True)
                    suffix = ".txt" if problem.model else problem.file.suffix
                    (student / f"{problem.options['id']}{suffix}").write_text(text)
                    own.append(number)
            command = [NERODE, "grade", sheet, "class", "--out", "out", "--jobs", str(jobs), "--lang", "en"]
            subprocess.run(command, cwd=name, check=True, stdout=subprocess.DEVNULL)
            for report in json.loads(Path(name, "out", "results.json").read_text())["reports"]:
                for result in report["problems"]:
                    for number in numbers.get(result["id"], [])[int(report["student"]["id"]):][:1]:
                        results[number] = result
    return [results[number] for number in range(len(answers))]


def alphabet_of(options: Json, text: str) -> Word:
    """Without a stated one, the small letters and digits of the model's rules, or the labels of its moves."""
    if "alphabet" in options:
        return tuple(map(str, options["alphabet"]))
    text = re.sub(r"//.*|^\w+:.*", "", text, flags=re.MULTILINE)
    if options["kind"] in ("dfa", "nfa", "pda", "tm"):
        labels = " ".join(re.findall(r"(?:^|;)\s*(?:\S+ +|[a-z](?=\S+ *→))(\S(?:,\S)*)", text, flags=re.MULTILINE))
        return tuple(sorted(set(labels) - set(" ,ε_")))
    return tuple(sorted(set(re.findall(r"[a-z0-9]", re.sub(r"[A-Z](_\w|\d(?=\s))|<\S+>", "", text)))))


def shipped_problems(jobs: int) -> list[Problem]:
    """A problem has a `model` if the twins can read its answer, and it is still correct as they write it."""
    problems = []
    for sheet in sorted(ROOT.glob("assignments/*/assignment.yaml")):
        whole = yaml.safe_load(sheet.read_text())
        for options in whole["problems"]:
            for file in sheet.parent.glob(f"answers/correct/{options['id']}.*"):
                conventions = whole.get("conventions", {}) | options.get("conventions", {})
                problems.append(Problem(sheet, options | {"conventions": conventions}, file))
    for problem in problems:
        if problem.kind in LANGUAGE_KINDS:
            text = problem.file.read_text()
            try:
                problem.model = read_model(problem.options, alphabet_of(problem.options, text), text)
            except ValueError:
                continue
    read = [problem for problem in problems if problem.model]
    for problem, result in zip(read, grade([(problem, problem.model.text()) for problem in read], jobs)):
        problem.claims = [claim["code"] for claim in result["evidence"]["claims"]]
        if result["verdict"] != "CORRECT":
            problem.model = None
    return problems


def report_unread(problems: list[Problem], kinds: tuple[str, ...]) -> None:
    unread = [problem.name for problem in problems if problem.kind in kinds and not problem.model]
    if unread:
        print(f"The twins cannot read the model answers of: {', '.join(unread)}")
