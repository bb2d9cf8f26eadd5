"""What the tests of the kinds that argue with words share."""

from harness import NerodeTest, codes


def problem(kind, symbols, language, *options):
    return "\n".join([f"kind: {kind}", f"alphabet: [{symbols}]", f"reference: {{set: '{language}'}}", *options])


class ArgumentTest(NerodeTest):
    def verdicts(self, task, expected, *answers):
        """Grades all answers in one run, and returns their results."""
        return self.assert_verdicts(expected, answers, self.grade_all(task, answers))

    def verdict(self, task, expected, answer):
        return self.verdicts(task, expected, answer)[0]

    def findings(self, task, status=0):
        return codes(self.validate(task, status=status))

    def assert_solved(self, *tasks):
        self.setUp()
        sheet = self.assignment(*tasks)
        self.nerode("solve", sheet, "--out", "solved", status=0)
        answers = sorted((self.folder / "solved").rglob("p*.txt"))
        results = self.json("check", sheet, *answers)["problems"]
        self.assertEqual([result["verdict"] for result in results], ["CORRECT"] * len(tasks))
