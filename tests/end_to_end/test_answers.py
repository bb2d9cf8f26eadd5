"""Answers as students write them. Each folder in tests/answers has a sheet, one answer, and what it must get.

The first line of `expected` is a verdict, `NOT CORRECT`, `AT MOST n%`, `AT LEAST n%`, or `CORRECT or review`.
The lines below it say why.
"""

import json

from harness import ROOT, NerodeTest


class AnswersTest(NerodeTest):
    def report(self, sheet, answer):
        done = self.nerode("check", self.write("sheet.yaml", sheet.encode()), answer, "--format", "json")
        return json.loads(done.stdout)

    def assert_holds(self, case):
        wanted = (case / "expected").read_text().splitlines()[0]
        sheet = (case / "sheet.yaml").read_text()
        [answer] = [file for file in case.iterdir() if file.name not in ("expected", "sheet.yaml")]
        [result] = self.report(sheet, answer)["problems"]
        if wanted.startswith("AT "):
            self.assertEqual(result["verdict"], "WRONG", result["messages"])
            compare = self.assertLessEqual if "MOST" in wanted else self.assertGreaterEqual
            compare(100 * result["score"] / result["max_score"], float(wanted.split()[2].rstrip("%")))
        elif wanted == "NOT CORRECT":
            self.assertIn(result["verdict"], ("WRONG", "INVALID", "UNDECIDED"))
        elif wanted == "CORRECT or review" and result["verdict"] != "CORRECT":
            self.assertTrue(self.report("unreadable: review\n" + sheet, answer)["needs_review"], result["messages"])
        else:
            self.assertEqual(result["verdict"], wanted.split()[0], result["messages"])

    def test_each_answer_gets_what_it_deserves(self):
        cases = sorted((ROOT / "tests" / "answers").iterdir())
        self.assertTrue(cases)
        for case in cases:
            with self.subTest(case=case.name):
                self.assert_holds(case)
