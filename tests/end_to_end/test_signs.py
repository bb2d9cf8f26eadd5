"""A sign that one reader knows is known to all, except where it is a symbol or a name."""

from harness import NerodeTest

EPSILON_OR_A = "kind: nfa\nalphabet: [a]\nreference: {regex: 'ε|a'}"
FORMULA = "kind: formula\nreference: x1 and not x2"
SUBSETS = "kind: subset-construction\ngiven: {automaton: 'start: p; accept: None; p a -> None'}"
KLEENE = "kind: kleene-table\ngiven: {automaton: 'start: 1; accept: 1; 1 a -> 1'}"


class SignsTest(NerodeTest):
    def assert_graded(self, verdict, cases):
        for problem, answer in cases:
            with self.subTest(answer=answer):
                result = self.grade(problem, answer)
                self.assertEqual(result["verdict"], verdict, result["messages"])

    def test_other_readers_spellings_are_read(self):
        self.assert_graded("CORRECT", (
            ("kind: regex\nalphabet: [a]\nreference: {regex: 'a*'}", "a✱"),
            ("kind: order\nset: [1, 2]\nrelation: divides\nask: [hasse]", "1 ≦ 2"),
            ("kind: derivation\ngrammar: S -> aS | b\nword: ab", "S ├ aS ├ ab"),
            ("kind: certificate\nproblem: cnf-sat\ninstance: {clauses: [[1], [-2]]}", "x1 = ja, x2 = nein"),
            ("kind: pcp\npairs: [[a, b]]\nsolvable: false", "Nichts")))

    def test_symbols_and_names_stay(self):
        self.assert_graded("CORRECT", (
            ("kind: cfg\nalphabet: [a]\nreference: {regex: 'a*'}", "S -> «A»\n«A» -> a«A» | ε"),
            ("kind: derivation\ngrammar: S -> a├S | b\nword: a├b", "S => a├S => a├b"),
            (EPSILON_OR_A, "start: p\naccept: p, ⌀\np a -> ⌀"),
            (SUBSETS, "start: p\naccept: None\np a -> None"),
            (KLEENE, "| | k = 0 | k = 1 |\n| R11 | $\\varepsilon \\mid a$ | a* |")))
        self.assert_graded("WRONG", [("kind: cfg\nreference: {grammar: 'S -> a║S | b'}", "S -> a | b")])

    def test_what_says_something_else_is_not_read(self):
        self.assert_graded("INVALID", (
            (FORMULA, "x1 ∧ ¬x2 — my answer"),
            ("kind: certificate\nproblem: cnf-sat\ninstance: {clauses: [[1]]}", "yes")))

    def test_the_handout_of_a_manual_problem_asks_for_any_file(self):
        page = self.nerode("export", "sheet", self.assignment("id: proof\nkind: manual"), status=0).stdout
        self.assertIn("proof.pdf", page)
