"""From a class's files to results."""

import csv
import json
import os
import pty
import subprocess
import zipfile

from harness import NERODE, NerodeTest, codes


def regex_problem(name):
    return f"id: '{name}'\nkind: regex\npoints: 2\nreference: {{regex: 'a*'}}"


class MatchingTest(NerodeTest):
    def verdicts(self, ids, files, *flags):
        self.setUp()
        sheet = self.assignment(*map(regex_problem, ids))
        (self.folder / "student").mkdir()
        for name, content in files.items():
            self.write(f"student/{name}", content)
        return [result["verdict"] for result in self.json("check", sheet, "student", *flags)["problems"]]

    def test_names(self):
        for ids, name, answered in [
            (["q02a", "a"], "Ida_L01_Q02_a.jff", "q02a"),
            (["1", "11"], "q11.txt", "11"),
            (["1", "11"], "sheet1_1.txt", "1"),
            (["1.1", "1.2"], "Blatt 3 Aufgabe 1_2.txt", "1.2"),
            (["1.1", "1.2"], "1.2", "1.2"),
            (["q1", "2"], "lastfirst_5120_88231_q1-2.txt", "q1"),
            (["1", "2"], "q1 (2).txt", "1"),
            (["ex-3", "ex-3-1"], "ex-3-1.txt", "ex-3-1"),
            (["a", "q1"], "q1.dfa", "q1"),
            (["q1", "q2"], "Q1.jff.txt", "q1"),
            (["q1", "q2"], "q2/solution.txt", "q2"),
            (["größe", "x1"], "GRO\u0308ßE.txt", "größe"),
        ]:
            with self.subTest(name):
                expected = ["CORRECT" if problem == answered else "MISSING" for problem in ids]
                self.assertEqual(self.verdicts(ids, {name: "a*"}), expected)

    def test_nothing_is_guessed(self):
        self.assertEqual(self.verdicts(["1", "2"], {"q11.txt": "a*", "2.txt": "a*"}), ["UNDECIDED", "CORRECT"])
        self.assertEqual(self.verdicts(["1", "2"], {"1.txt": "a*", "old_1.txt": "a"}), ["UNDECIDED", "MISSING"])
        self.assertEqual(self.verdicts(["1"], {"1.txt": "a*", "answers.yaml": "1: a"}), ["UNDECIDED"])

    def test_a_lone_file_answers_a_lone_problem_despite_litter(self):
        files = {"whatever": "a*", ".DS_Store": "", "__MACOSX/._whatever": "", "whatever~": ""}
        self.assertEqual(self.verdicts(["1"], files), ["CORRECT"])

    def test_one_problem_can_be_chosen(self):
        self.assertEqual(self.verdicts(["1", "2"], {"x.txt": "a*"}, "--problem", "2"), ["CORRECT"])
        self.assertEqual(self.verdicts(["1", "2"], {"1.txt": "a*"}, "--problem", "2"), ["MISSING"])
        self.assertIn("1, 2", self.nerode("check", "sheet.yaml", "student", "--problem", "7", status=2).stderr)

    def test_answers_yaml(self):
        sheet = "1: a*\n2: [a]\n3:\n4: a* #b\n"
        self.assertEqual(self.verdicts(["1", "2", "3", "4"], {"answers.yaml": sheet}),
                         ["CORRECT", "INVALID", "MISSING", "INVALID"])
        self.assertEqual(self.verdicts(["1", "2"], {"answers.yml": "1: *a", "2.txt": "a*"}), ["INVALID", "CORRECT"])

    def test_messages_point_into_answers_yaml(self):
        sheet = self.assignment(regex_problem("p"))
        report = self.json("check", sheet, self.write("answers.yaml", "# mine\np: |\n\n    // try\n    a(a\n"))
        message = report["problems"][0]["messages"][0]
        self.assertEqual((message["file"], message["line"], message["column"]), ("answers.yaml", 5, 6))

    def test_zips(self):
        sheet = self.assignment(regex_problem("größe"), regex_problem("q2"))
        with zipfile.ZipFile(self.folder / "mine.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("sheet/größe.txt", "a*")
            archive.writestr("sheet/q2.txt", "a" * 50_000_000)
        first, second = self.json("check", sheet, "mine.zip", env={"LC_ALL": "C"})["problems"]
        self.assertEqual((first["verdict"], codes(second)), ("CORRECT", ["limit.file-size", "answer.form"]))
        report = self.json("check", sheet, self.write("broken.zip", b"PK\x03\x04 broken"))
        self.assertEqual((codes(report), report["needs_review"]), (["answer.broken-archive"], True))

    def test_links_out_of_the_folder_and_pipes_are_not_opened(self):
        sheet = self.assignment(regex_problem("q1"), regex_problem("q2"))
        (self.folder / "student").mkdir()
        (self.folder / "student/q1.txt").symlink_to(self.write("solution.txt", "a*"))
        os.mkfifo(self.folder / "student/q2.txt")
        results = self.json("check", sheet, "student")["problems"]
        self.assertEqual([codes(result) for result in results], [["answer.not-a-file"]] * 2)


class ClassTest(NerodeTest):
    def setUp(self):
        super().setUp()
        self.assignment(regex_problem("q1"), regex_problem("q2"))
        self.write("class/right/q1.txt", "a*")
        self.write("class/right/q2.txt", "(aa*)?")
        self.write("class/wrong/my_q1.txt", "aa*")
        self.write("class/wrong/q2.pdf", b"%PDF-1.4 \xff")
        self.write("class/=unclear, \"x\"/q1.txt", "aa*")
        self.write("class/=unclear, \"x\"/notes.txt", "a*")
        (self.folder / os.fsdecode(b"class/l\xe4zy")).mkdir()

    def outputs(self, out, *flags):
        done = self.nerode("grade", "sheet.yaml", "class", "--out", out, *flags, status=0)
        self.assertEqual(done.stderr, "")
        folder = self.folder / out
        return {str(path.relative_to(folder)): path.read_text(errors="replace")
                for path in folder.rglob("*") if path.is_file()}

    def test_grades_csv(self):
        self.assertEqual(list(csv.reader(self.outputs("out")["grades.csv"].splitlines())), [
            ["id", "name", "q1", "q2", "score", "max_score", "needs_review"],
            ["'=unclear, \"x\"", "'=unclear, \"x\"", "0", "", "0", "4", "true"],
            ["läzy", "läzy", "0", "0", "0", "4", "false"],
            ["right", "right", "2", "2", "4", "4", "false"],
            ["wrong", "wrong", "0", "0", "0", "4", "false"],
        ])

    def test_results_json_and_feedback(self):
        outputs = self.outputs("out")
        unclear, _, _, wrong = json.loads(outputs["results.json"])["reports"]
        self.assertEqual(wrong["problems"][0]["counterexamples"],
                         [{"word": "", "expected": "ACCEPT", "actual": "REJECT", "shortest": True}])
        self.assertEqual([result["verdict"] for result in wrong["problems"]], ["WRONG", "INVALID"])
        # The two answers are equal and graded once, but each message names its own student's file.
        self.assertEqual([report["problems"][0]["messages"][0]["file"] for report in (unclear, wrong)],
                         ["q1.txt", "my_q1.txt"])
        self.assertIn("This is a PDF", outputs["feedback/wrong.txt"])

    def test_the_number_of_jobs_changes_nothing(self):
        self.assertEqual(self.outputs("one", "--jobs", "1"), self.outputs("many", "--jobs", "5"))

    def test_a_folder_of_files_is_a_class_too(self):
        reports = self.json("grade", self.assignment(regex_problem("p")), "class/right", "--out", "out")["reports"]
        self.assertEqual([(report["student"]["id"], report["score"]) for report in reports], [("q1", 2), ("q2", 2)])

    def test_faulty_calls(self):
        for arguments in (["grade", "sheet.yaml", "class"], ["grade", "sheet.yaml", "nowhere", "--out", "out"],
                          ["grade", "sheet.yaml", "class", "--out", "class/out"], ["check", "sheet.yaml", "nothing"],
                          ["grade", "sheet.yaml", "class", "--out", "sheet.yaml/out"], ["validate", "nothing"],
                          ["check", "sheet.yaml", "class/right", "--lang", "fr"], ["chekc"], [], ["kinds", "dfs"]):
            with self.subTest(arguments):
                done = self.nerode(*arguments, status=2)
                self.assertEqual((done.stdout, bool(done.stderr)), ("", True))

    def on_terminal(self, *arguments, **env):
        ours, theirs = pty.openpty()
        subprocess.run([NERODE, *arguments], cwd=self.folder, stdout=theirs, stderr=theirs, env={"TERM": "xterm", **env})
        os.close(theirs)
        with os.fdopen(ours, "rb", buffering=0) as terminal:
            return terminal.read(65536).decode()

    def test_colour_and_progress_appear_only_on_a_terminal(self):
        call = ("check", "sheet.yaml", "class/right")
        self.assertRegex(self.on_terminal(*call), r"(?s)Graded 0 of 2.*\x1b\[1;32mCORRECT")
        self.assertNotIn("\x1b", self.on_terminal(*call, NO_COLOR="1"))
        piped = self.nerode(*call, status=0)
        self.assertNotRegex(piped.stdout + piped.stderr, "\x1b|Graded")

    def test_an_answer_cannot_steer_the_terminal(self):
        self.assertNotIn("\x1b", self.nerode("check", "sheet.yaml", self.write("\x1b[2J q1.txt", "\x1b[2J")).stdout)
