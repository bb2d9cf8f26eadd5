"""Everything that ships as an example is graded."""

import re
from collections import Counter

import yaml

from harness import ROOT, NerodeTest


class ExamplesTest(NerodeTest):
    def test_sheets_are_valid_without_warnings(self):
        for sheet in sorted(ROOT.glob("assignments/*/assignment.yaml")):
            with self.subTest(sheet=sheet.parent.name):
                messages = self.json("validate", sheet, status=0)["messages"]
                self.assertEqual([message for message in messages if message["severity"] != "NOTE"], [])

    def test_shipped_answers_get_their_verdicts(self):
        for sheet in sorted(ROOT.glob("assignments/*/assignment.yaml")):
            reports = self.json("grade", sheet, sheet.parent / "answers", "--out", "out", status=0)["reports"]
            self.assertLessEqual({"correct", "wrong"}, {report["student"]["id"] for report in reports})
            for report in reports:
                folder = report["student"]["id"]
                allowed = {"correct": ["CORRECT"], "wrong": ["WRONG"]}.get(folder, ["WRONG", "MISSING"])
                for result in report["problems"]:
                    with self.subTest(sheet=sheet.parent.name, folder=folder, problem=result["id"]):
                        self.assertIn(result["verdict"], allowed, result["messages"])

    def test_each_kinds_example_is_correct_in_both_languages(self):
        for kind in self.json("kinds")["kinds"]:
            for language in ("en", "de"):
                with self.subTest(kind=kind["name"], language=language):
                    result = self.grade(kind["example_problem"], kind["example_answer"], "--lang", language)
                    expected = "UNDECIDED" if kind["name"] == "manual" else "CORRECT"
                    self.assertEqual(result["verdict"], expected, result["messages"])

    def test_each_kind_has_a_folder_whose_samples_get_their_verdicts(self):
        for kind in self.json("kinds")["kinds"]:
            with self.subTest(kind=kind["name"]):
                example = ROOT / "plugins" / kind["plugin"] / "kinds" / kind["name"].replace("-", "_") / "example.yaml"
                [problem] = yaml.safe_load(example.read_text())["problems"]
                samples = problem.pop("samples")
                self.assertEqual((problem, samples[0]["answer"]),
                                 (yaml.safe_load(kind["example_problem"]), kind["example_answer"]))
                verdicts = {sample.get("verdict", "correct") for sample in samples}
                self.assertTrue(verdicts >= {"correct", "wrong"} or kind["name"] == "manual", verdicts)
                self.nerode("validate", example, status=0)

    def test_message_codes_are_unique(self):
        sources = [path for folder in ("checkers", "plugins", "host") for path in (ROOT / folder).rglob("*")
                   if path.suffix in (".h", ".cpp")]
        self.assertEqual([path for path in sources
                          if path.name != "phrases.h" and re.search(r"constexpr Phrase<\d> k\w+\{", path.read_text())], [])
        found = [code for path in sources if path.name == "phrases.h"
                 for code in re.findall(r'\{\s*"([a-z][^" ]*)",\s*"', path.read_text())]
        self.assertGreater(len(found), 1900)
        # The practice page's own texts are released under two codes that the feedback pages have too.
        self.assertEqual({code: count for code, count in Counter(found).items() if count > 1},
                         {"page.feedback": 2, "page.too-large": 2})

    def test_phrases_that_are_linked_together_have_different_names(self):
        # The linker would silently keep one of two inline constants with the same name.
        for folders in (("checkers", "plugins"), ("checkers", "host")):
            sources = [path for folder in folders for path in (ROOT / folder).rglob("*.h")]
            found = [name for path in sources for name in re.findall(r"inline constexpr Phrase<\d> (\w+)", path.read_text())]
            self.assertEqual([name for name, count in Counter(found).items() if count > 1], [])
