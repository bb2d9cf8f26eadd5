"""The kinds `subset-construction`, `minimization`, `kleene-table` and `transducer`."""

import subprocess

from harness import CORPUS, NERODE, ROOT, NerodeTest, needs_corpus, texts

SHEET = ROOT / "assignments" / "konstruktionen"


def model(name):
    return next(SHEET.glob(f"answers/correct/{name}.*")).read_text()


class SheetTest(NerodeTest):
    def results(self, problem, verdict, *answers):
        found = []
        for answer in answers:
            result = self.json("check", SHEET / "assignment.yaml", self.write("answer.txt", answer), "--problem", problem,
                               "--lang", "en")["problems"][0]
            self.assertEqual(result["verdict"], verdict, answer + texts(result))
            found.append(result)
        return found

    def first_error(self, result):
        return next(message for message in result["messages"] if message["severity"] == "ERROR")


class SubsetTest(SheetTest):
    def test_the_ways_in_which_students_write(self):
        self.results("huelle", "CORRECT",
                     "start: {1,2}\naccept: {1,2} {2}\n{1,2} a -> {1,2}\n{1,2} b -> {3}\n{3} a -> {2}\n{2} b -> {3}",
                     "start: 12\naccept: 12, 2\nδ(12, a) = 12\nδ(12, b) = 3\nδ(3, a) = 2\nδ(3, b) = ∅\nδ(2, b) = 3",
                     "| | a | b |\n|-|-|-|\n| →*A = {1,2} | A | B |\n| B = {3} | C | ∅ |\n| *C = {2} | ∅ | B |\n| ∅ | ∅ | ∅ |")

    def test_four_of_sixteen_subsets_are_reachable(self):
        self.results("potenzmenge", "WRONG", model("potenzmenge") + "{q} 0 -> {}; {q} 1 -> {r}; {q} 2 -> {}")

    def test_an_equivalent_dfa_with_a_wrong_subset_is_wrong(self):
        self.results("potenzmenge", "WRONG", model("potenzmenge").replace("{p, s}", "{s}"))

    def test_a_slip_is_pointed_at_and_costs_once(self):
        slip = model("potenzmenge").replace("{p, r} 2 -> {p, s}", "{p, r} 2 -> {p}").replace("{p, s} 0", "// ")
        result, = self.results("potenzmenge", "WRONG", slip)
        self.assertEqual((self.first_error(result)["line"], self.first_error(result)["column"]), (5, 50))
        self.assertAlmostEqual(result["score"], 4 * 13 / 14, 1)


class MinimizationTest(SheetTest):
    def test_any_separating_word_will_do(self):
        self.results("minimierung", "CORRECT", model("minimierung").replace("4 | a | a", "4 | b | aaa"))

    def test_a_word_that_does_not_separate(self):
        result, = self.results("minimierung", "WRONG", model("minimierung").replace("5 | a | a", "5 | a | aa"))
        self.assertIn("`aa`", self.first_error(result)["text"])
        self.assertEqual(self.first_error(result)["line"], 5)

    def test_classes_that_follow_from_a_slip_cost_nothing_more(self):
        slip = model("minimierung").replace("5 | a | a | ε | =", "5 | a | a | ε | a")
        alone, followed = self.results("minimierung", "WRONG", slip, slip.replace("{4, 5}", "{4}, {5}"))
        self.assertEqual(alone["score"], followed["score"])

    def test_an_empty_cell_keeps_its_place(self):
        problem = "kind: minimization\nautomaton: 'start: 1; accept: 1 3; 1 a -> 2; 2 a -> 3; 3 a -> 2'"
        for answer in ("\t1\t2\n2\tx\t\n3\t\tx\n", "|1|2\n2|x|\n3||x\n", "\t\t1\t\t2\n2\t\tx\n3\t\t=\t\tx\n"):
            result = self.grade(problem, (answer + "classes: {1, 3}, {2}").encode())
            self.assertEqual(result["verdict"], "CORRECT", answer + texts(result))

    def test_marks_and_lines_of_pairs(self):
        problem = "kind: minimization\nautomaton: 'start: 1; accept: 3 4; 1 a -> 2; 2 a -> 3; 3 a -> 4; 4 a -> 3'"
        for answer in ("  1 2 3\n2 x\n3 x x\n4 x x -\nclasses: {1} {2} {3,4}",
                       "(1,2): a\n(1,3): ε\n(1,4): ε\n(2,3): ε\n(2,4): ε\n3 ≡ 4"):
            result = self.grade(problem, answer)
            self.assertEqual(result["verdict"], "CORRECT", texts(result))


class KleeneTest(SheetTest):
    def test_cells_are_judged_by_their_language(self):
        self.results("kleene", "CORRECT", model("kleene").replace("= b*a\n", "= a|(ε|b)(ε|b)*a\n"),
                     model("kleene").replace("R(1, 1, 2)", "R^1_{12}").replace("|", "+"))

    def test_what_follows_from_a_slip_costs_nothing_more(self):
        slip = model("kleene").replace("= ε|b|ab*a", "= ε|b|aa")
        alone, followed = self.results("kleene", "WRONG", slip, slip.replace("b|ab*a", "b|aa"))
        self.assertEqual(alone["score"], followed["score"])
        self.assertIn("`aba`", self.first_error(followed)["text"])


class TransducerTest(SheetTest):
    def test_the_counterexample_has_both_outputs(self):
        result, = self.results("nachfolger", "WRONG", model("nachfolger").replace("carry 1 -> carry", "carry 1 -> done"))
        found = result["counterexamples"][0]
        self.assertEqual((found["word"], found["expected"], found["actual"]), ("10", "01", "00"))
        self.assertTrue(result["evidence"]["proved"])

    def test_the_right_outputs_from_the_wrong_type(self):
        mealy = "start: a\na 0 -> a / 0; a 1 -> b / 1\nb 0 -> c / 2; b 1 -> a / 0\nc 0 -> b / 1; c 1 -> c / 2"
        result, = self.results("rest", "WRONG", mealy)
        self.assertEqual((result["score"], result["counterexamples"]), (1.5, []))

    def test_a_choice_is_wrong(self):
        self.results("nachfolger", "WRONG", model("nachfolger") + "done 0 -> carry / 0")

    def test_jflap_files(self):
        state = '<state id="{0}" name="q{0}">{1}</state>'.format
        move = "<transition><from>{}</from><to>{}</to><read>{}</read><transout>{}</transout></transition>".format
        body = state(0, "<initial/>") + state(1, "") + "".join(
            move(*parts) for parts in ("0101", "0010", "1100", "1111"))
        self.results("nachfolger", "CORRECT", f"<structure><type>mealy</type><automaton>{body}</automaton></structure>")

    @needs_corpus
    def test_real_jflap_files_equal_themselves(self):
        files = [file for file in CORPUS.rglob("*.jff") if file.is_file()
                 and any(f"<type>{name}</type>".encode() in file.read_bytes() for name in ("mealy", "moore"))]
        for file in files:
            sheet = self.assignment(f"kind: transducer\nfile: '{file}'")
            done = subprocess.run([NERODE, "check", sheet, file], capture_output=True, text=True)
            self.assertTrue(done.returncode == 0 or "has two moves" in done.stderr, done.stdout + done.stderr)
        self.assertTrue(files)
