"""Runs the built program as a user would, in a scratch folder."""

import itertools
import json
import os
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("NERODE_BUILD", ROOT / "build"))
NERODE = BUILD / "bin" / "nerode"
CORPUS = Path(os.environ["NERODE_CORPUS"]).resolve() if os.environ.get("NERODE_CORPUS") else None

needs_corpus = unittest.skipUnless(CORPUS, "NERODE_CORPUS is not set")
# The sanitizers need address space and /proc, and only the release build is packed.
needs_release = unittest.skipUnless("CMAKE_BUILD_TYPE:STRING=Release" in (BUILD / "CMakeCache.txt").read_text(),
                                    "this is not a release build")


def codes(result):
    return [message["code"] for message in result["messages"]]


def findings(result):
    """The codes without hints, and without the example that comes with an unreadable answer."""
    return [code for code in codes(result) if not code.startswith("hint.") and code != "answer.form"]


def texts(result):
    return "\n".join(message["text"] for message in result["messages"])


def witnesses(result):
    """Each counterexample as (word, what the answer does with it)."""
    return [(found["word"], found["actual"]) for found in result["counterexamples"]]


def words(symbols, longest):
    return ["".join(word) for n in range(longest + 1) for word in itertools.product(symbols, repeat=n)]


class NerodeTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).encode())
        return path

    def nerode(self, *arguments, status=None, env=None):
        done = subprocess.run([NERODE, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True,
                              env={**os.environ, **(env or {})}, stdin=subprocess.DEVNULL, timeout=300)
        self.assertIn(done.returncode, (0, 1) if status is None else (status,), done.stdout + done.stderr)
        return done

    def json(self, command, *arguments, **options):
        return json.loads(self.nerode(command, "--format", "json", *arguments, **options).stdout)

    def assignment(self, *problems):
        """Writes sheet.yaml. Each problem is the YAML of one entry; the ids default to p, p2, p3 and so on."""
        text = "problems:\n"
        for number, problem in enumerate(problems, 1):
            lines = textwrap.dedent(problem).strip("\n")
            if not any(line.startswith("id:") for line in lines.splitlines()):
                lines += f"\nid: p{number if number > 1 else ''}"
            text += "  - " + textwrap.indent(lines, "    ").lstrip() + "\n"
        return self.write("sheet.yaml", text)

    def grade(self, problem, answer, *flags, name="p.txt"):
        """The result for one answer to one problem."""
        return self.json("check", self.assignment(problem), self.write(name, answer), *flags)["problems"][0]

    def grade_all(self, problem, answers):
        """The results for many answers to one problem, graded as a class in a new scratch folder."""
        self.setUp()
        for number, answer in enumerate(answers):
            self.write(f"class/{number:03}/p.txt", answer.encode())
        reports = self.json("grade", self.assignment(problem), "class", "--out", "out", status=0)["reports"]
        return [report["problems"][0] for report in reports]

    def grade_pairs(self, cases, ids="q{}"):
        """The results for pairs of a problem and its answer, from one run. A problem's id seeds its search."""
        sheet = self.assignment(*(f"id: {ids.format(i)}\n{problem}" for i, (problem, _) in enumerate(cases)))
        files = [self.write(f"{ids.format(i)}.txt", answer) for i, (_, answer) in enumerate(cases)]
        return self.json("check", sheet, *files)["problems"]

    def assert_verdicts(self, expected, answers, results):
        """Returns the results."""
        for answer, result in zip(answers, results, strict=True):
            with self.subTest(answer=answer[:300]):
                self.assertEqual(result["verdict"], expected, texts(result))
        return results

    def validate(self, *problems, status=0):
        return self.json("validate", self.assignment(*problems), status=status)

    def warnings(self, *problems):
        messages = self.validate(*problems)["messages"]
        return [message["code"] for message in messages if message["severity"] == "WARNING"]

    def complaint(self, problem):
        """What `nerode validate` prints as it refuses the problem."""
        done = self.nerode("validate", self.assignment(problem), status=2)
        return done.stdout + done.stderr

    def accepted(self, machine, words, *flags):
        """Those of the words that `nerode run` accepts."""
        listed = self.write("words.txt", "".join(word + "\n" for word in words).encode())
        runs = self.json("run", machine, "--words", listed, *flags, status=0)["runs"]
        self.assertEqual([run["word"] for run in runs], list(words))
        return [run["word"] for run in runs if run["result"] == "ACCEPT"]


class VerdictCase(NerodeTest):
    def verdict(self, problem, answer, expected):
        result = self.grade(problem, answer)
        self.assertEqual(result["verdict"], expected, texts(result))
        return result
