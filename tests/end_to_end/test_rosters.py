"""A grade reaches the right row of the roster, or the instructor is told why not."""

from classes import SHEET, ClassCase, grades, worksheet

GRADEBOOK = ("Student,ID,SIS User ID,Section,Sheet 2 (9040)\n    Points Possible,,,,10.00\n"
             '"One, Student",5120,5121,A,\n"Two, Student",5121,s2,A,\n"Three, Student",1,s3,A,\n')


class GroupsTest(ClassCase):
    def test_a_name_that_is_both_a_students_and_a_groups(self):
        roster = "id,group\n1,2\n2,3\n3,3\n4,2\n5,9\n6,9\n"
        self.grade_class({"1/q1.txt": "a*", "2/q2.txt": "b*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 2), ["7.5", "2.5", "2.5", "7.5", "", ""])
        self.grade_class({"9/q1.txt": "a*", "2/q2.txt": "b*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 2), ["2.5", "", "", "2.5", "7.5", "7.5"])
        self.grade_class({"9/q1.txt": "a*", "2/q2.txt": "b*", "1/q1.txt": "a"}, roster=roster)
        self.assertIn("2 (2) fits no single row", self.done.stderr)

    def test_groups_without_letters(self):
        roster = "id,group\ns1,-\ns2,-\ns3,★\ns4,★\ns5,☂\n"
        self.grade_class({"s1/q1.txt": "a*", "s3/q2.txt": "b*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 2), ["7.5", "", "2.5", "2.5", ""])
        self.assertIn("all members get that grade: ★.", self.done.stderr)

    def test_groups_that_differ_only_in_signs(self):
        roster = worksheet((11, "A", "C++", ""), (12, "B", "C#", ""))
        self.grade_class({"C++_12_assignsubmission_file/q1.txt": "a*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["7.50", ""])

    def test_the_number_of_an_unknown_group_is_no_students(self):
        for name in ("Student Two", ""):
            roster = worksheet((11, "", "Red", ""), (12, name, "Team 1", ""))
            self.grade_class({"Red_7_assignsubmission_file/q1.txt": "a*",
                              "Team 12_12_assignsubmission_file/q2.txt": "b*"}, roster=roster)
            self.assertEqual(grades(self.uploaded(), 4), ["7.50", ""])

    def test_groups_in_a_worksheet_in_another_language(self):
        roster = "Identifiant,Nom,Statut,Groupe,Note,Note maximale,Modifiable,Travail\n" + "".join(
            f"Participant {number},S{number},-,{group},,10.00,Oui,-\n"
            for number, group in ((11, "Rouge"), (12, "Rouge"), (13, "Bleu")))
        self.write("sheet.yaml", SHEET + "late: ignore\n")
        self.grade_class({"Rouge_13_assignsubmission_file/q1.txt": "a*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 4), ["7.50", "7.50", ""])
        self.assertIn("`late` has no effect", self.done.stderr)

    def test_a_canvas_group_whose_name_ends_in_a_number(self):
        self.grade_class({"team_1_5120_88231_q1.txt": "a*", "team_2_5121_text.html": "q2: b*"}, roster=GRADEBOOK)
        self.assertEqual(grades(self.uploaded(), 4)[1:], ["7.50", "2.50", ""])

    def test_a_table_of_groups_does_not_mix_up_two_sorts_of_id(self):
        download = {"team_5121_88231_q1.txt": "a*"}
        self.write("groups.csv", "canvas_user_id,group_name\n5121,T\n1,T\n")
        self.grade_class(download, "--groups", "groups.csv", roster=GRADEBOOK)
        self.assertEqual(grades(self.uploaded(), 4)[1:], ["", "7.50", "7.50"])
        self.write("groups.csv", "id,group\nx,T\n")
        self.grade_class(download, "--groups", "groups.csv", roster=GRADEBOOK, status=2)
        self.assertIn("groups.csv: error: No id", self.done.stderr)


class IdsTest(ClassCase):
    def test_moodles_numbers_are_not_those_of_a_plain_list(self):
        self.grade_class({"Student One_2_assignsubmission_file/q1.txt": "a*"},
                         roster='id,name\n1,"One, Student"\n2,Somebody Else\n')
        self.assertEqual(grades(self.uploaded(), 2), ["7.5", ""])

    def test_nor_are_those_of_canvas(self):
        self.grade_class({"onestudent_2_881_q1.txt": "a*"}, roster="id,name\n2,Somebody Else\n", status=2)

    def test_ilias_is_matched_to_a_plain_list_by_login(self):
        download = {"S/Abgaben/Gruen_A_a_g_2/q1.txt": "a*", "S/Abgaben/Weiss_B_g_1/q2.txt": "b*"}
        self.grade_class(download, roster="id,login\n1,a_g\n2,g\n")
        self.assertEqual(grades(self.uploaded(), 2), ["7.5", "2.5"])

    def test_one_changed_name_does_not_outweigh_ids_that_fit(self):
        download = {f"{label}_assignsubmission_file/q1.txt": "a*" for label in ("One_1", "Two_2", "Three_3")}
        self.grade_class(download, roster="id,name\n1,One\n2,Two\n3,Renamed\n")
        self.assertEqual(grades(self.uploaded(), 2), ["7.5"] * 3)

    def test_a_worksheet_with_its_columns_in_another_order(self):
        roster = "Maximum grade,Grade,Last modified (grade),Identifier\n,,,\n10.00,,-,Participant 11\nTotal,,,\n"
        self.grade_class({"A_11_assignsubmission_file/q1.txt": "a*"}, roster=roster)
        self.assertEqual(grades(self.uploaded(), 1), ["", "7.50", ""])

    def test_brightspaces_numbers_are_not_those_of_its_sheet(self):
        download = {f"{who} - Mar 4, 2026 915 AM - q1.txt": "a*" for who in ("1-6 - Student One", "2-6 - Guest")}
        self.grade_class(download, roster="OrgDefinedId,Last Name,First Name\n#2,Else,Somebody\n#3,One,Student\n")
        self.assertEqual(grades(self.uploaded(), 3), ["", "7.5"])
        self.grade_class(download, roster="OrgDefinedId,End-of-Line Indicator\n#7,#\n", status=2)
        self.assertIn("`Last Name` is missing", self.done.stderr)

    def test_an_anonymous_id_is_no_students(self):
        self.grade_class({"anon_5120_88231_q1.txt": "a*"}, roster=GRADEBOOK, status=2)
        self.assertIn("The download is anonymous", self.done.stderr)


class EarlierEntriesTest(ClassCase):
    def test_grades_that_are_replaced_or_outdated_are_named(self):
        download = {"one_5120_88231_q1.txt": "a*", "two_5121_88232_x.txt": "a", "three_1_883_q1.txt": "a*"}
        roster = GRADEBOOK.replace("s3,A,", "s3,A,7.5").replace("A,\n", "A,4.00\n")
        self.grade_class(download, roster=roster)
        self.assertRegex(self.done.stderr, r"`Sheet 2 \(9040\)` already has .*: One, Student \(5120\)\.")
        self.assertRegex(self.done.stderr, r"already have a grade.*: Two, Student \(5121\)\.")

    def test_a_comment_below_ours_is_kept(self):
        roster = worksheet((11, "A", "", "Draft (not submitted)")).rstrip() + "Hi<pre>[Nerode]<br>old</pre>See me\r\n"
        self.grade_class({"A_11_assignsubmission_file/q1.txt": "a*"}, roster=roster)
        self.assertRegex(self.uploaded()[1][9], r"^Hi<pre>\[Nerode\]<br>Sheet 3.*</pre>See me$")
        self.assertIn("still drafts, but were graded like the rest: A.", self.done.stderr)
