"""What the tests of the kinds that argue with words share."""

from harness import NerodeTest, codes, texts


def problem(kind, symbols, language, *options):
    return "\n".join([f"kind: {kind}", f"alphabet: [{symbols}]", f"reference: {{set: '{language}'}}", *options])


class ArgumentTest(NerodeTest):
    def verdicts(self, task, expected, *answers):
        """Grades all answers in one run, and returns their results."""
        self.setUp()
        for number, answer in enumerate(answers):
            self.write(f"class/{number:03}/p.txt", answer.encode())
        reports = self.json("grade", self.assignment(task), "class", "--out", "out", status=0)["reports"]
        results = [report["problems"][0] for report in sorted(reports, key=lambda one: one["student"]["id"])]
        for answer, result in zip(answers, results, strict=True):
            with self.subTest(answer=answer):
                self.assertEqual(result["verdict"], expected, texts(result))
        return results

    def verdict(self, task, expected, answer):
        return self.verdicts(task, expected, answer)[0]

    def findings(self, task, status=0):
        return codes(self.json("validate", self.assignment(task), status=status))

    def assert_solved(self, *tasks):
        self.setUp()
        sheet = self.assignment(*tasks)
        self.nerode("solve", sheet, "--out", "solved", status=0)
        answers = sorted((self.folder / "solved").rglob("p*.txt"))
        results = self.json("check", sheet, *answers)["problems"]
        self.assertEqual([result["verdict"] for result in results], ["CORRECT"] * len(tasks))
