"""From each LMS's download and grade sheet to what it takes back."""

import hashlib
import io
import zipfile

from classes import SHEET, WORKSHEET, ClassCase, grades, packed, rows_of, verdicts, worksheet
from harness import codes


class MoodleTest(ClassCase):
    PEOPLE = [(11, "Student One", "", "Submitted for grading"), (12, "Stüdent Two", "", "Submitted - 3 mins late - "),
              (13, "Student Three", "", "No submission")]

    def download(self, between="/"):
        return {f"Student One_11_assignsubmission_file{between}q1.txt": "a*",
                f"Student One_11_assignsubmission_file{between}q2.txt": "<b>\\",
                f"Stüdent Two_12_assignsubmission_file{between}q2.txt": "b*",
                f"Stüdent Two_12_assignsubmission_file{between}.DS_Store": "", "__MACOSX/._x": ""}

    def test_round_trip_in_every_layout(self):
        roster = worksheet(*self.PEOPLE)
        for between in ("/", "_/", "_"):
            with self.subTest(between):
                reports = self.grade_class(self.download(between), roster=roster)
                self.assertEqual(self.scores(), {"11": 7.5, "12": 2.5, "13": 0})
                self.assertEqual(grades(self.uploaded(), 4), ["7.50", "2.50", ""])
                self.assertEqual([row[:4] + row[5:9] for row in self.uploaded()],
                                 [row[:4] + row[5:9] for row in rows_of(roster)])
                self.assertEqual(list(self.feedback_texts()), ["Student One_11_assignsubmission_file_/feedback.txt",
                                                         "Stüdent Two_12_assignsubmission_file_/feedback.txt"])
                self.assertTrue(reports["13"]["absent"])
                self.assertIn("handed in nothing: Student Three (13)", self.done.stdout)
        upload = self.read("upload/grades.csv")
        self.assertTrue(upload.startswith(WORKSHEET) and upload.endswith(roster.splitlines(True)[-1]))
        self.assertIn("&lt;b&gt;&#92;", upload)

    def test_an_unpacked_or_wrapped_download_reads_the_same(self):
        self.grade_class({"course/" + name: content for name, content in self.download().items()})
        for name, content in self.download().items():
            self.write(f"unpacked/{name}", content)
        self.assertEqual(self.json("grade", "sheet.yaml", "unpacked", "--out", "again")["reports"],
                         list(self.reports().values()))

    def test_a_german_sheet_keeps_its_encoding_separator_and_comments(self):
        roster = ("ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung);"
                  "Feedback als Kommentar\n"
                  "Teilnehmer/in11;Student One;Zur Bewertung abgegeben;;10,00;-;Schön!\n"
                  "Teilnehmer*in12;Stüdent Two;abgegeben - 2 Tage zu spät - ;;10,00;-;\n").encode("cp1252")
        self.assertTrue(self.grade_class(self.download(), roster=roster)["12"]["late"])
        first = (self.out / "upload/grades.csv").read_bytes()
        rows = rows_of(first.decode("cp1252"), ";")
        self.assertEqual(grades(rows, 3), ["7,50", "2,50"])
        self.assertTrue(rows[1][6].startswith("Schön!<pre>"))
        self.grade_class(self.download(), roster=first)
        self.assertEqual((self.out / "upload/grades.csv").read_bytes(), first)

    def test_a_sheet_in_another_language_is_read_by_position(self):
        roster = ("Identifiant,Nom,Statut,Note,Note maximale,Modifiable,Travail,Dernière\n"
                  'Participant 11,A,-,,"10,00",Oui,-,-\n')
        self.grade_class(self.download(), roster=roster)
        self.assertEqual(grades(self.uploaded(), 3), ["7,50"])
        self.assertIn("Stüdent Two (12) fits no single row", self.done.stderr)

    def test_a_quote_after_a_backslash_shifts_no_row(self):
        roster = worksheet(*self.PEOPLE).replace('"Submitted for grading"', '"a\\",b"')
        self.grade_class(self.download(), roster=roster)
        self.assertIn('"a\\",b","",7.50,10.00', self.read("upload/grades.csv"))

    def test_blind_marking(self):
        self.grade_class({"Participant_11_assignsubmission_file/q1.txt": "a*"}, roster=worksheet((11, "", "", "")))
        self.assertEqual(grades(self.uploaded(), 4), ["7.50"])

    def test_groups_share_a_result_and_a_groups_number_is_no_students(self):
        roster = worksheet((11, "A", "Team Red", ""), (12, "B", "Team Red", ""), (83, "C", "Team_Blue", ""))
        reports = self.grade_class({"Team Red_83_assignsubmission_file/q1.txt": "a*",
                                    "Team Blue_11_assignsubmission_file/q2.txt": "b*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["7.50", "7.50", "2.50"])
        self.assertEqual(reports["12"]["student"], {"id": "12", "name": "B", "group": "Team Red"})
        self.assertEqual([name.split("_")[1] for name in self.feedback_texts()], ["83", "11"])
        self.grade_class({f"Team Red-{name}_assignsubmission_file_/q1.txt": "a*" for name in ("A_11", "B_12")},
                         roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["7.50", "7.50", ""])

    def test_online_text(self):
        page = ("<!DOCTYPE html><html><body><p>Hello!</p><p>q1:&nbsp;(a|&epsilon;)<sup>*</sup></p>"
                "<p>q2:<br>b*</p></body></html>")
        self.grade_class({"A_11_assignsubmission_onlinetext/onlinetext.html": page,
                          "B_12_assignsubmission_onlinetext_onlinetext.html": "<p>see my file</p>",
                          "B_12_assignsubmission_file_q1.txt": "a*"})
        self.assertEqual([verdicts(report) for report in self.reports().values()],
                         [["CORRECT"] * 2, ["CORRECT", "UNDECIDED"]])
        self.write("sheet.yaml", "problems: [{id: p, kind: dfa, reference: {regex: 'a*'}}]")
        self.grade_class({"A_11_assignsubmission_onlinetext/text.html": "<p>start: q<br />\naccept: q</p>\n"
                                                                        "<p>q a -&gt; q</p>"})
        self.assertEqual(self.scores(), {"11": 1})

    def test_late_policies(self):
        for policy, grade in (("accept", "2.50"), ("review", ""), ("ignore", "0.00")):
            with self.subTest(policy):
                self.write("sheet.yaml", SHEET + f"late: {policy}\n")
                reports = self.grade_class(self.download(), roster=worksheet(*self.PEOPLE))
                self.assertEqual(grades(self.uploaded(), 4)[:2], ["7.50", grade])
                self.assertEqual(reports["12"]["needs_review"], policy == "review")
        self.grade_class(self.download())
        self.assertIn("`late` has no effect", self.done.stderr)

    def test_another_maximum(self):
        self.grade_class(self.download(), roster=worksheet(*self.PEOPLE, maximum="100.00"))
        self.assertEqual(grades(self.uploaded(), 4), ["75.00", "25.00", ""])
        self.assertIn("converted", self.done.stderr)
        self.grade_class(self.download(), "--no-scale", roster=worksheet(*self.PEOPLE, maximum="5.00"))
        self.assertEqual(grades(self.uploaded(), 4), ["5.00", "2.50", ""])
        self.assertIn("no grade above its maximum", self.done.stderr)

    def test_a_scale_needs_a_pass_mark(self):
        roster = worksheet(*self.PEOPLE, maximum='"fail\npass"').replace("Maximum grade", "Scale")
        self.grade_class(self.download(), roster=roster, status=2)
        self.write("sheet.yaml", SHEET + "pass_mark: 50%\n")
        self.grade_class(self.download(), roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["pass", "fail", ""])


class CanvasTest(ClassCase):
    GRADEBOOK = ("Student;ID;SIS User ID;Section;Sheet 2 (9040);Sheet 3 (9041);Current Score\n"
                 "    Points Possible;;;;5,00;10,00;(read only)\n"
                 "One, Student;51;52;A;4,00;;80,00\nTwo, Student;52;s2;A;;;\nThree, Student;53;s3;A;EX;EX;\n"
                 "Four, Student;54;;A;;;\n")
    DOWNLOAD = {"onestudent_51_881_q1-2.txt": "a*", "onestudent_51_882_my_2_q2.txt": "b",
                "twostudent_LATE_52_text.html": "<title>S: T</title><h1>S: T</h1><div>q2: b*</div>",
                "threestudent_53_883_q1.txt": "a*"}

    def test_round_trip(self):
        reports = self.grade_class(self.DOWNLOAD, roster=self.GRADEBOOK)
        self.assertEqual(self.read("upload/grades.csv"),
                         self.GRADEBOOK.replace("4,00;;80", "4,00;7,50;80").replace("s2;A;;;", "s2;A;;2,50;"))
        self.assertEqual(list(self.feedback_texts()), ["onestudent_51_881_feedback.txt", "threestudent_53_883_feedback.txt"])
        self.assertEqual([(report["student"]["name"], report["late"]) for report in reports.values()][:2],
                         [("One, Student", False), ("Two, Student", True)])

    def test_the_column_is_never_guessed(self):
        self.write("sheet.yaml", SHEET.replace("Sheet 3", "Regexes"))
        self.grade_class(self.DOWNLOAD, roster=self.GRADEBOOK, status=2)
        self.assertIn("Sheet 2 (9040), Sheet 3 (9041)", self.done.stderr)
        self.grade_class(self.DOWNLOAD, "--grade-column", "Sheet 3", roster=self.GRADEBOOK)
        self.assertEqual(self.uploaded(";")[2][4:6], ["4,00", "7,50"])

    def test_groups(self):
        self.write("groups.csv", "name,canvas_user_id,group_name\nx,51,Team 1\ny,54,Team 1\nz,52,Team 2\n")
        self.grade_class({"team1_51_881_q1.txt": "a*"}, "--groups", "groups.csv", roster=self.GRADEBOOK)
        self.assertEqual(grades(self.uploaded(";"), 5)[1:], ["7,50", "", "EX", "7,50"])

    def test_anonymous_grading_without_a_roster(self):
        reports = self.grade_class({"LATE_anon_x7Kq2_881_q1.txt": "a*", "anon_12345_882_q2.txt": "b*"})
        self.assertEqual([(student, report["late"]) for student, report in reports.items()],
                         [("x7Kq2", True), ("12345", False)])
        self.assertEqual(list(self.feedback_texts()), ["LATE_anon_x7Kq2_881_feedback.txt", "anon_12345_882_feedback.txt"])

    def test_a_roster_that_does_not_fit_is_refused(self):
        for roster, cause in ((worksheet((51, "A", "", "")), "from Moodle"), ("id\n7\n", "Nobody"),
                              ("a,b\n1,2\n", "`id`"),
                              (packed({"xl/workbook.xml": ""}), "not a table"), ('id\n"51\n', "roster.csv:2"),
                              ("", "not a table")):
            with self.subTest(cause):
                self.grade_class(self.DOWNLOAD, roster=roster, status=2)
                self.assertIn(cause, self.done.stderr)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                         ["download.zip", "roster.csv", "sheet.yaml"])


class IliasTest(ClassCase):
    def test_round_trip(self):
        self.write("sheet.yaml", SHEET + "pass_mark: 5\nlate: ignore\n")
        status = ("update,usr_id,login,lastname,firstname,status,mark,notice,comment,plagiarism,plag_comment\n"
                  "0,41,s_1,One,Student,notgraded,,,,none,\n0,42,s2,Two,Student,notgraded,,,,none,\n"
                  "0,43,s3,X,Y,notgraded,,,,none,\n")
        self.grade_class({"Sheet 3/Sheet 3.xlsx": "", "Sheet 3/Abgaben/One_Student_s_1_41/q1.txt": "a*",
                          "Sheet 3/Abgaben/One_Student_s_1_41/Verspaetete Abgabe - q1.txt": "b",
                          "Sheet 3/Abgaben/Two_Student_s2_42/q2 (2).txt": "b*", "Sheet 3/Abgaben/X_Y_s3_43/": ""},
                         roster=status)
        self.assertEqual([[row[0], *row[5:7]] for row in self.uploaded()[1:]],
                         [["1", "passed", "7.5"], ["1", "failed", "2.5"], ["0", "notgraded", ""]])
        self.assertEqual([name.split("/")[1:] for name in self.feedback_texts()],
                         [["One_Student_s_1_41", "feedback.txt"], ["Two_Student_s2_42", "feedback.txt"]])

    def test_a_team_pools_its_files(self):
        status = "update,team_id,logins,status,mark,notice,comment\n0,7,\"a, b\",notgraded,,,\n"
        self.grade_class({"S/Submissions/Team 7/A_A_a_41/q1.txt": "a*", "S/Submissions/Team 7/B_B_b_42/q1.txt": "a*",
                          "S/Submissions/Team 7/B_B_b_42/q2.txt": "b*", "S/Submissions/Team 7/C_C_c_43/": ""},
                         roster=status)
        self.assertEqual(self.scores(), {"41": 10, "42": 10, "43": 10})
        self.assertEqual((self.uploaded()[1][4], len(self.feedback_texts())), ("10", 3))


class BlackboardTest(ClassCase):
    def test_round_trip(self):
        first, second = "Sheet_3_s_one_attempt_2026-03-04-09-15-00", "Sheet_3_s_one_attempt_2026-03-04-21-00-00"
        receipt = "Name: {}\r\nAssignment: Sheet_3\r\n\r\nSubmission Field:\r\n{}\r\n\r\nComments:\r\nNone\r\n"
        download = {f"{second}_q1.txt": "a*", f"{first}_q1.txt": "a", f"{first}_q2.txt": "b*",
                    f"{first}.txt": receipt.format("Student One (s_one)", "There is no student submission text data."),
                    "Sheet_3_s_two_attempt_2026-03-01-10-00-00.txt": receipt.format("Student Two (s_two)",
                                                                                    "<p>q2: b*</p>")}
        sheet = ('\ufeff"Username"\t"Total [Total Pts: up to 10 Score] |1"\t"Sheet_3 [Total Pts: 10 Score] |7"\t'
                 '"Feedback to Learner"\t"Feedback Format"\r\n"s_one"\t""\t"Needs Grading"\t""\t""\r\n'
                 '"s_two"\t""\t""\t""\t""\r\n')
        reports = self.grade_class(download, roster=sheet.encode("utf-16-le"))
        rows = rows_of((self.out / "upload/grades.xls").read_bytes().decode("utf-16"), "\t")
        self.assertEqual([(row[0], row[2], row[4]) for row in rows[1:]],
                         [("s_one", "10", "HTML"), ("s_two", "2.5", "HTML")])
        self.assertIn("q2: CORRECT", rows[2][3])
        self.assertEqual(reports["s_two"]["student"]["name"], "Student Two")
        self.assertFalse((self.out / "upload/feedback.zip").exists())


class BrightspaceTest(ClassCase):
    SHEET = ("OrgDefinedId,Last Name,First Name,Sheet 3 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\r\n"
             "#901,One,Student,,#\r\n#902,Twin,A,,#\r\n#903,Twin,A,,#\r\n")
    DOWNLOAD = {"index.html": "", "201-66 - Student One - Mar 4, 2026 1205 AM - q1.txt": "a",
                "201-66 - Student One - Feb 28, 2026 915 PM - q1.txt": "b",
                "201-66 - Student One - Mar 4, 2026 915 AM - q1.txt": "a*",
                "202-66 - A Twin - Mar 4, 2026 915 PM/q2.txt": "b*"}

    def test_round_trip_that_does_not_guess_between_namesakes(self):
        self.grade_class(self.DOWNLOAD, roster=self.SHEET)
        self.assertEqual(self.read("upload/grades.csv"), self.SHEET.replace("Student,,", "Student,7.5,"))
        self.assertIn("A Twin (202) fits no single row", self.done.stderr)
        self.assertEqual(list(self.feedback_texts()), ["201-66 - Student One - Mar 4, 2026 1205 AM - feedback.txt",
                                                 "202-66 - A Twin - Mar 4, 2026 915 PM/feedback.txt"])

    def test_a_missing_column_is_added(self):
        self.grade_class(self.DOWNLOAD,
                         roster="Username,Last Name,First Name,End-of-Line Indicator\n#s1,One,Student,#\n")
        self.assertEqual([row[3:] for row in self.uploaded()],
                         [["Sheet 3 Points Grade", "End-of-Line Indicator"], ["7.5", "#"]])

    def test_uploads_are_ordered_only_by_dates_that_can_be_read(self):
        reports = self.grade_class({"1-6 - A - 4 mars 2026 0915 - q1.txt": "a",
                                    "1-6 - A - 2 avr. 2026 0915 - q1.txt": "a*",
                                    "2-6 - B - Mar 4, 2026 1015 a.m. - q1.txt": "a",
                                    "2-6 - B - Mar 4, 2026 115 p.m. - q1.txt": "a*"})
        self.assertEqual([verdicts(report)[0] for report in reports.values()], ["UNDECIDED", "CORRECT"])

    def test_a_later_file_without_a_name_goes_to_a_person(self):
        reports = self.grade_class({**self.DOWNLOAD, "201-66 - Student One - Apr 1, 2026 100 PM - fixed.txt": "a*"})
        self.assertEqual(verdicts(reports["201"]), ["UNDECIDED", "UNDECIDED"])


class TypedTextTest(ClassCase):
    def typed(self, *pages):
        download = {f"s_{number}_text.html": page for number, page in enumerate(pages)}
        return [verdicts(report) for report in self.grade_class(download).values()]

    def test_what_cannot_be_read_as_text_goes_to_a_person(self):
        self.assertEqual(self.typed('<p>q1: a<IMG src="star.svg"></p>', '<img alt="a^*">', " " * (5 << 20) + "q1: a*"),
                         [["UNDECIDED"] * 2] * 3)
        self.assertEqual(self.typed("<p>q1: a*</p>" + "<span>" * 300 + "q2: b*"), [["UNDECIDED"] * 2])
        self.write("sheet.yaml", "problems: [{id: p, kind: regex, reference: {regex: 'a*'}}]")
        report = self.grade_class({"s_1_link.html": '<a href="https://example.invalid">a</a>'})["1"]
        self.assertEqual((verdicts(report), codes(report["problems"][0])), (["UNDECIDED"], ["answer.link"]))

    def test_text_before_the_first_heading_may_be_an_answer(self):
        self.assertEqual(self.typed("<p>1) a*</p><p>q2: b*</p>"), [["UNDECIDED", "CORRECT"]])

    def test_an_exponent_stays_whole(self):
        self.write("sheet.yaml", "problems: [{id: p, kind: manual}]")
        report = self.grade_class({"s_1_text.html": "<p title='>'>2<sup>n+1</sup>, n<sup>10</sup></p>"})["1"]
        self.assertEqual(report["problems"][0]["answer_sha256"], hashlib.sha256(b"2^(n+1), n^10").hexdigest())

    def test_long_pages_take_linear_time(self):
        attributes = " ".join(f"a{number}" for number in range(400_000))
        self.assertEqual(self.typed("<p>q1: a*</p>" + "\n" * 2_000_000 + "<p>q2: b*</p>",
                                    f"<p {attributes}>q1: a*</p>", "q1: a<br>" * 2000),
                         [["CORRECT"] * 2, ["CORRECT", "MISSING"], ["UNDECIDED"] * 2])


class ArchivesTest(ClassCase):
    def test_what_is_not_opened_may_hold_any_answer(self):
        many = {**{f"s3/{number}/q1.txt": "a*" for number in range(1001)}, "s3/q2.txt": "b*"}
        reports = self.grade_class({"s1/q1.zip": b"PK", "s2/q1.rar": b"Rar!", **many})
        self.assertEqual([verdicts(report) for report in reports.values()], [["UNDECIDED"] * 2] * 3)
        self.assertIn("s2: q1.rar: warning: This archive was not opened", self.done.stderr)

    def test_answer_sheets_are_read_up_to_a_total_size(self):
        padding = "# " + "x" * (3 << 20) + "\n"
        sheets = {f"s/{number}/answers.yaml": padding + entry for number, entry in enumerate(("q1: a*", "", "q2: b*"))}
        self.assertEqual(verdicts(self.grade_class({**sheets, "t/q1.txt": "a"})["s"]), ["CORRECT", "UNDECIDED"])

    def test_a_zip_of_folders_with_a_plain_roster(self):
        self.grade_class({"class/s1/q1.txt": "a*", "class/s2.zip": packed({"x/q2.txt": "b*"}), "class/notes.txt": ""},
                         roster="id,name\ns1,One\ns2,Two\ns3,Three\n")
        self.assertEqual(self.read("upload/grades.csv"), "id,name,score\ns1,One,7.5\ns2,Two,2.5\ns3,Three,\n")
        self.assertIn("class/notes.txt: warning", self.done.stderr)

    def test_a_students_files_cannot_sway_the_detection(self):
        self.grade_class({"s1/q1.txt": "a*", **{f"s2/x_{n}_1_q1.txt": "" for n in range(9)}})
        self.assertEqual(list(self.scores()), ["s1", "s2"])
        self.grade_class({"s1/q1.txt": "a*"}, "--lms", "moodle", status=2)

    def test_legacy_names(self):
        for encoding in ("cp437", "cp1252", "utf-8"):
            with self.subTest(encoding):
                reports = self.grade_class({"Grüße Café_11_assignsubmission_file/q1.txt".encode(encoding): "a*"})
                self.assertEqual(reports["11"]["student"]["name"], "Grüße Café")

    def test_bad_archives_cost_nobody_else(self):
        good = packed({"q1.txt": "a*"})
        locked = bytearray(good)
        for header, offset in ((b"PK\x03\x04", 6), (b"PK\x01\x02", 8)):
            locked[locked.index(header) + offset] |= 1
        deep = good
        for _ in range(3):
            deep = packed({"more.zip": deep})
        huge = io.BytesIO()
        with zipfile.ZipFile(huge, "w") as archive:
            archive.writestr("video.mp4", bytes(65 << 20))
        bad = {"answer.broken-archive": good[:30], "answer.encrypted": bytes(locked), "limit.archive-depth": deep,
               "limit.archive-size": huge.getvalue(), "answer.leaves-folder": packed({"../../q1.txt": "a*"}),
               "limit.submission": packed({f"{n}/.x/../y": "" for n in range(1001)})}
        files = {f"S_{number}_assignsubmission_file/mine.zip": content for number, content in enumerate(bad.values())}
        reports = self.grade_class({**files, "Good_99_assignsubmission_file/mine.zip": packed({"in.zip": good}),
                                    "../evil": "", "/evil": ""})
        self.assertEqual(verdicts(reports["99"]), ["CORRECT", "MISSING"])
        for number, code in enumerate(bad):
            report = reports[str(number)]
            self.assertIn(code, codes(report) + codes(report["problems"][0]))
            self.assertEqual(verdicts(report)[0], "UNDECIDED")
            self.assertIn(f"S ({number}): mine.zip", self.done.stderr)
        self.assertIn("`../evil` leads out", self.done.stderr)
        self.assertIn("`/evil` leads out", self.done.stderr)

    def test_a_damaged_entry_costs_nobody_else(self):
        data = bytearray(packed({"s1/q1.txt": "a*" + " " * 99, "s2/q1.txt": "a*"}))
        data[39:42] = b"\xff\xff\xff"
        self.write("download.zip", bytes(data))
        self.nerode("grade", "sheet.yaml", "download.zip", "--out", "out", status=0)
        self.assertEqual([verdicts(report)[0] for report in self.reports().values()], ["UNDECIDED", "CORRECT"])
        self.write("download.zip", bytes(data[:-30]))
        self.assertIn("download.zip: error",
                      self.nerode("grade", "sheet.yaml", "download.zip", "--out", "out", status=2).stderr)
