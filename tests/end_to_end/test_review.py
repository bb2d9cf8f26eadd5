"""What people decide, and the overview that they decide from."""

import csv
import hashlib
import io
import json

from classes import MANUAL, SHEET, ClassCase, grades, rows_of, verdicts, worksheet

CLASS = {"007/q1.txt": "a*", "007/proof.pdf": b"%PDF-1.4 one", "=s2/q1.txt": "a", "=s2/q2.txt": "b*"}


class OverridesTest(ClassCase):
    def setUp(self):
        super().setUp()
        self.write("sheet.yaml", SHEET + MANUAL)

    def table(self, name="overrides.csv"):
        return list(csv.DictReader(io.StringIO(self.read(name))))

    def fill_in(self, name, separator=",", **cells):
        rows = self.table()
        rows[0].update(cells)
        text = io.StringIO()
        writer = csv.DictWriter(text, rows[0].keys(), delimiter=separator)
        writer.writeheader()
        writer.writerows(rows)
        return self.write(name, text.getvalue().encode("utf-8-sig"))

    def test_a_grade_stays_blank_until_it_is_settled(self):
        reports = self.grade_class(CLASS)
        self.assertEqual([verdicts(report)[2] for report in reports.values()], ["UNDECIDED", "MISSING"])
        self.assertEqual([row[2] for row in self.uploaded()[1:]], ["", "2.5"])
        self.assertEqual([(row["student"], row["problem"], row["points"]) for row in self.table()],
                         [("007", "proof", "")])
        # As a German spreadsheet saves it.
        self.fill_in("mine.csv", ";", student="7", points="3,5", comment="Schön; aber\nknapp")
        for _ in range(2):
            report = self.grade_class(CLASS, "--overrides", "mine.csv")["007"]
            self.assertEqual((report["score"], report["needs_review"], self.uploaded()[1][2]), (11, False, "11"))
            self.assertIn("proof: REVIEWED, 3.5 of 4 points", self.read("feedback/007.txt"))
            self.assertIn("Schön; aber\n    knapp", self.feedback()["007/feedback.txt"])
            self.write("mine.csv", self.read("overrides.csv").encode())

    def test_a_changed_answer_goes_back_on_the_list(self):
        self.grade_class(CLASS)
        mine = self.fill_in("out/overrides.csv", points="4")
        filled = mine.read_bytes()
        self.assertEqual(self.grade_class(CLASS, "--overrides", mine)["007"]["score"], 11.5)
        self.assertFalse((self.out / "overrides-2.csv").exists())
        changed = {**CLASS, "007/proof.pdf": b"%PDF-1.4 two"}
        self.assertEqual(self.grade_class(changed, "--overrides", mine)["007"]["problems"][2]["review"], "CHANGED")
        self.assertEqual([row["points"] for row in self.table("overrides-2.csv")], ["", "4"])
        self.grade_class(CLASS)
        self.assertIn("kept, but not applied", self.done.stderr)
        self.assertEqual(mine.read_bytes(), filled)

    def test_any_verdict_can_be_overridden_and_is_then_bound_to_its_answer(self):
        self.write("mine.csv", "student,problem,points\n=s2,Q1,5\n=s2,proof,1\nnobody,q1,1\n")
        result = self.grade_class(CLASS, "--overrides", "mine.csv")["=s2"]["problems"][0]
        self.assertEqual((result["verdict"], result["score"], result["automatic_score"]), ("WRONG", 5, 0))
        self.assertIn("mine.csv:4: warning: Nobody", self.done.stderr)
        self.assertEqual([row["student"] for row in self.table()], ["007", "'=s2", "'=s2", "nobody"])
        self.write("mine.csv", self.read("overrides.csv").encode())
        report = self.grade_class({**CLASS, "=s2/q1.txt": "a*"}, "--overrides", "mine.csv")["=s2"]
        self.assertEqual([result.get("score") for result in report["problems"]], [None, 2.5, 1])

    def test_faults_name_their_line(self):
        for row, cause in (("007,q1,8", "from 0 to 7.5"), ("007,q1,-1", "from 0"), ("007,q3,1", "no problem `q3`"),
                           ("007,q1,1,5", "more cells"), ("007,q2,2", "Line 2 gives other points")):
            with self.subTest(row):
                self.write("mine.csv", f"student,problem,points\n007,q2,1\n{row}\n")
                self.grade_class(CLASS, "--overrides", "mine.csv", status=2)
                self.assertRegex(self.done.stderr, f"mine.csv:3: error: .*{cause}")

    def test_one_decision_holds_for_every_copy_of_a_groups_answer(self):
        files = {f"Red-{name}_assignsubmission_file_/proof.txt": "Trivial." for name in ("A_1", "B_2")}
        roster = worksheet((1, "A", "Red", ""), (2, "B", "Red", ""), maximum="14.00")
        self.grade_class(files, roster=roster)
        self.assertEqual(len(self.table()), 1)
        self.grade_class(files, "--overrides", self.fill_in("mine.csv", points="1"), roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["1.00", "1.00"])

    def test_a_decision_is_not_shared_by_a_group_that_hands_in_singly(self):
        self.write("mine.csv", "student,problem,points\n1,proof,4\n")
        files = {f"{name}_assignsubmission_file/proof.txt": name for name in ("Ra_1", "Rb_2")}
        self.grade_class(files, "--overrides", "mine.csv", roster="id,group\n1,R\n2,R\n")
        self.assertEqual(grades(self.uploaded(), 2), ["4", ""])

    def test_points_for_somebody_who_handed_in_nothing_reach_the_upload(self):
        self.write("mine.csv", "student,problem,points\n2,proof,4\n")
        roster = worksheet((1, "A", "", ""), (2, "B", "", ""), (3, "C", "", ""), maximum="14.00")
        self.grade_class({"A_1_assignsubmission_file/q1.txt": "a*"}, "--overrides", "mine.csv", roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["7.50", "4.00", ""])

    def test_ids_that_a_spreadsheet_would_change_are_written_as_text(self):
        self.write("sheet.yaml", "problems: [{id: '1.1', kind: manual}, {id: '1.10', kind: manual}]")
        files = {"2026000123456789/1.10.txt": "Clear."}
        self.grade_class(files)
        self.assertEqual([(row["student"], row["problem"]) for row in self.table()], [("'2026000123456789", "'1.10")])
        self.grade_class(files, "--overrides", self.fill_in("mine.csv", points="1"))
        self.assertEqual(self.scores(), {"2026000123456789": 1})

    def test_old_cells_in_utf_8_beside_new_ones_in_excels_code_page(self):
        table = "student,problem,points,comment\n007,q1,7,Größe\n".encode() + "007,proof,1,Schön\n".encode("cp1252")
        report = self.grade_class(CLASS, "--overrides", self.write("mine.csv", table))["007"]
        self.assertEqual([result.get("comment") for result in report["problems"]][::2], ["Größe", "Schön"])

    def test_entries_in_a_table_that_was_not_given_are_pointed_out(self):
        self.grade_class(CLASS)
        self.fill_in("out/overrides.csv", points="4")
        self.grade_class(CLASS, "--overrides", self.write("mine.csv", "student,problem,points\n007,q1,1\n"))
        self.assertIn("overrides.csv: warning: This file has entries of yours", self.done.stderr)
        self.grade_class(CLASS, "--overrides", self.write("mine.csv", self.read("overrides.csv").encode()))
        self.assertEqual(self.done.stderr, "")


class PointsTest(ClassCase):
    def test_bonus_and_pass_mark(self):
        self.write("sheet.yaml", SHEET + MANUAL.replace("4}", "4, bonus: true}") + "pass_mark: 60%\n")
        self.grade_class({**CLASS, "s3/q2.txt": "b*", "s3/proof.txt": "x", "s4/proof.txt": "x"})
        self.assertEqual([row[-4:] for row in rows_of(self.read("grades.csv"))],
                         [["score", "max_score", "needs_review", "passed"], ["7.5", "10", "true", "true"],
                          ["2.5", "10", "false", "false"], ["2.5", "10", "true", ""], ["0", "10", "true", "false"]])

    def test_a_pass_mark_must_be_within_reach(self):
        for mark in ("11", "101%", "half"):
            self.write("sheet.yaml", SHEET + f"pass_mark: {mark}\n")
            self.assertIn("sheet.yaml:5:12", self.nerode("validate", "sheet.yaml", status=2).stderr)

    def test_results_record_what_was_graded(self):
        sheet = self.write("sheet.yaml", "problems: [{id: q1, kind: regex, reference: {file: r.regex}}]")
        reference = self.write("r.regex", "a*")
        report = self.grade_class(CLASS)["007"]
        digest = lambda content: hashlib.sha256(content).hexdigest()
        self.assertEqual(json.loads(self.read("results.json"))["assignment_files"],
                         [{"name": file.name, "sha256": digest(file.read_bytes())} for file in (sheet, reference)])
        self.assertEqual(report["problems"][0]["answer_sha256"], digest(b"a*"))
        self.assertEqual(f"nerode {report['nerode_version']}\n", self.nerode("--version").stdout)


class OverviewTest(ClassCase):
    def overview(self, answers):
        self.grade_class({f"s{number}/q1.txt": answer for number, answer in enumerate(answers)})
        return self.read("overview.html")

    def test_mistakes_are_grouped_even_where_students_see_only_the_verdict(self):
        self.write("sheet.yaml", SHEET + "feedback: verdict\n")
        page = self.overview(["a*", "a*", "a*|bab", "bab|a*", "aa*"])
        self.assertRegex(page, r"(?s)2 ×.*<code>bab</code> is accepted.*s2, s3.*1 ×.*<code>ε</code> is rejected")
        self.assertNotRegex(self.read("results.json"), r"\bbab\b")

    def test_the_reference_is_doubted_only_if_most_agree_on_a_language(self):
        self.assertIn("may be wrong in <code>q1</code>", self.overview(["a*", "aa*", "a*a", "a|aaa*", "(", "("]))
        self.assertIn("reference may be wrong", self.done.stderr)
        self.assertNotIn("may be wrong", self.overview(["a*", "a", "a|aa", "aa*"]))
        self.assertNotIn("may be wrong", self.overview(["a*", "a*", "a*", "aa*", "a*a", "a|aaa*"]))

    def test_the_review_list_names_the_files_that_may_be_the_answer(self):
        self.write("sheet.yaml", SHEET + MANUAL)
        self.grade_class({"s/q1.txt": "a*", "s/q2.txt": "b*", "s/scan.pdf": "x"})
        self.assertRegex(self.read("overview.html"), r"To be marked by hand\. .*<code>proof</code>.*in scan\.pdf")
        self.assertIn("may be in scan.pdf", self.read("overrides.csv"))

    def test_users_text_stays_text(self):
        self.write("sheet.yaml", SHEET.replace("Sheet 3", "<i>{{x}}"))
        self.grade_class({"<script>_1_assignsubmission_file/<img src=x>.txt": "",
                          "@A_2_assignsubmission_file/q1.txt": "<u>"},
                         roster="id,name\n1,\n2,\n../3,+SUM(1)\n")
        page = self.read("overview.html")
        self.assertNotRegex(page, "<script|<img|<u>|<i>")
        self.assertIn("&lt;img src=x&gt;.txt", page)
        self.assertEqual([row[1] for row in rows_of(self.read("grades.csv"))[1:]], ["<script>", "'@A", "'+SUM(1)"])
        self.assertTrue((self.out / "feedback/_.._3.txt").exists())
