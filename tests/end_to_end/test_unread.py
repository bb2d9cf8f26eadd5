"""An answer that was not read, or only doubtfully, is never a silent zero."""

import csv

from harness import NerodeTest, codes

PROBLEM = "problems:\n  - {id: p, kind: regex, points: 2, alphabet: [a, b], reference: {regex: 'a*b'}%s}\n"
ANSWERS = {"right": "a*b", "wrong": "ab", "broken": "a*(b", "foreign": "a*c",
           "remark": "ab\nThe other words are not needed here.", "right-remark": "a*b\nReason: it ends in b."}
UNREAD = {"broken", "foreign", "remark"}
EVEN = "kind: dfa\nalphabet: [a]\nreference: {regex: '(aa)*'}"
MOVES = "start: p\naccept: p\np a -> q\nq a -> p\n"


class UnreadTest(NerodeTest):
    def grade_class(self, sheet, *flags):
        for student, answer in ANSWERS.items():
            self.write(f"class/{student}/p.txt", answer)
        self.write("sheet.yaml", sheet)
        summary = self.nerode("grade", "sheet.yaml", "class", "--out", "out", *flags, status=0).stdout
        reports = self.json("grade", "sheet.yaml", "class", "--out", "again", *flags, status=0)["reports"]
        return summary, {report["student"]["id"]: report["problems"][0] for report in reports}

    def waiting(self, results):
        return {student for student, result in results.items() if "score" not in result}

    def test_an_older_sheet_keeps_its_zero_and_says_so(self):
        summary, results = self.grade_class(PROBLEM % "")
        self.assertEqual(self.waiting(results), set())
        self.assertEqual({student for student, result in results.items() if result.get("doubtful_reading")},
                         {"foreign", "remark"})
        self.assertIn("3 answers lost points", summary)
        listed = (self.folder / "out/overview.html").read_text().split("perhaps not read")[1].split("</table>")[0]
        self.assertEqual({student for student in ANSWERS if f">{student}</a>" in listed}, UNREAD)

    def test_under_review_they_wait_for_a_person(self):
        for sheet in ("unreadable: review\n" + PROBLEM % "", PROBLEM % ", unreadable: review"):
            self.setUp()
            summary, results = self.grade_class(sheet)
            self.assertEqual(self.waiting(results), UNREAD)
            self.assertEqual({results[student]["review"] for student in UNREAD}, {"UNREADABLE"})
            self.assertNotIn("lost points", summary)
            with (self.folder / "out/overrides.csv").open(encoding="utf-8-sig") as table:
                reasons = {row["student"]: row["reason"] for row in csv.DictReader(table)}
            self.assertIn("`c`", reasons["foreign"])
            self.assertIn("Line 2", reasons["remark"])

    def test_a_problem_may_opt_out_and_an_override_settles_it(self):
        self.assertEqual(self.waiting(self.grade_class("unreadable: review\n" + PROBLEM % ", unreadable: zero")[1]),
                         set())
        self.write("marks.csv", "student,problem,points\nbroken,p,1.5\n")
        results = self.grade_class("unreadable: review\n" + PROBLEM % "", "--overrides", "marks.csv")[1]
        self.assertEqual((self.waiting(results), results["broken"]["score"]), (UNREAD - {"broken"}, 1.5))


class RemarksTest(NerodeTest):
    def test_sentences_around_and_within_an_answer_are_named(self):
        for answer, lines in ((MOVES + "State p means an even number so far.", "Line 5 "),
                              (MOVES.replace("p a", "Jetzt kommen die beiden Übergänge.\np a"), "Line 3 "),
                              (MOVES + "Begründung:\naa => p\nfertig", "Lines 5, 6, 7 "),
                              ("Here comes my own machine.\n" + MOVES + "It counts the letters it has seen.",
                               "Line 6 ")):
            with self.subTest(answer=answer):
                result = self.grade(EVEN, answer)
                self.assertEqual(result["verdict"], "CORRECT", result["messages"])
                [note] = [message for message in result["messages"] if message["code"] == "text.not-read"]
                self.assertTrue(note["text"].startswith(lines), note)

    def test_what_may_belong_to_the_answer_is_never_dropped(self):
        for answer in (MOVES + "Note: two more\nq a ->\nq -> -> p", MOVES + "Some other thing here: q"):
            with self.subTest(answer=answer):
                self.assertEqual(self.grade(EVEN, answer)["verdict"], "INVALID")

    def test_a_program_loses_no_line_of_code(self):
        problem = "kind: reduction\nfrom: independent-set\nto: vertex-cover"
        code = "function reduce(g)\n%s  return {vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k}\nend\n"
        after = self.grade(problem, code % "" + "The complement of such a set covers all edges.", name="p.lua")
        self.assertEqual((after["verdict"], "text.not-read" in codes(after)), ("CORRECT", True))
        within = self.grade(problem, code % "  Then remove some other edges first\n", name="p.lua")
        self.assertEqual(within["verdict"], "INVALID")
