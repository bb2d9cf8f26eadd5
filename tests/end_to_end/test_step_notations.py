"""Other ways to write a CYK table, a proof of ambiguity and a minimisation."""

import itertools

from harness import codes, texts
from test_worked_steps import BAABA, TABLE, StepsTest

CELLS = {(start, length): cell for length, row in enumerate(TABLE, 1) for start, cell in enumerate(row.split(), 1)}
SLIPPED = {**CELLS, (2, 2): "{}"}
AABB = "kind: cyk\ngrammar: S -> AB | AT; T -> SB; A -> a; B -> b\nword: aabb"
AMBIGUOUS = "kind: ambiguity\ngrammar: S → aSbS | ε | ab"
BASE = "V11 = {A}, V22 = {A}, V33 = {B}, V44 = {B}\n"
NAMED = BASE + "V23 = {S}\nV24 = {T}\nV14 = {S}"


def triangles(cells):
    """By length, and by start or end with the cells in either order; each either way up."""
    by_start = [[cells[start, length] for length in range(1, 7 - start)] for start in range(1, 6)]
    by_end = [[cells[start, end - start + 1] for start in range(1, end + 1)] for end in range(1, 6)]
    by_length = [[cells[start, length] for start in range(1, 7 - length)] for length in range(1, 6)]
    layouts = [by_length, by_start, by_end, [row[::-1] for row in by_start], [row[::-1] for row in by_end]]
    return ["\n".join(" ".join(row) for row in rows[::step]) for rows in layouts for step in (1, -1)]


def lists(cells):
    schemes = [lambda s, n: (s, s + n - 1), lambda s, n: (s, n), lambda s, n: (n, s), lambda s, n: (s - 1, s + n - 1),
               lambda s, n: (s - 1, s + n - 2), lambda s, n: (s - 1, n), lambda s, n: (n - 1, s - 1)]
    names = ["V{}{} = ", "V_{{{},{}}} = ", "T[{}, {}] := ", "N({},{}): ", "P[{}][{}] = ", "({},{}): ", "X_{},{} = "]
    separators = itertools.cycle(["\n", ", ", "; ", "   "])
    return [next(separators).join(name.format(*scheme(*infix)) + cell for infix, cell in cells.items())
            for scheme in schemes for name in names]


class CykNotationTest(StepsTest):
    def test_each_notation_is_read_and_a_slip_costs_the_same_in_all(self):
        self.assert_correct(BAABA, *triangles(CELLS), *lists(CELLS))
        slips = triangles(SLIPPED) + lists(SLIPPED)
        results = self.assert_verdicts("WRONG", slips, self.grade_each(BAABA + "\nscoring: partial", slips))
        self.assertEqual(len({result["score"] for result in results}), 1)

    def test_no_changed_cell_is_correct(self):
        for infix, cell in CELLS.items():
            changed = {**CELLS, infix: "{}" if cell != "{}" else "{B}"}
            answers = triangles(changed) + lists(changed)[::7]
            self.assert_verdicts("WRONG", answers, self.grade_each(BAABA, answers))

    def test_a_mirrored_word_is_another_word(self):
        self.assertEqual(self.grade(AABB, "B B A A\n- S -\nT -\nS")["verdict"], "WRONG")

    def test_rows_labelled_by_symbols(self):
        self.assert_correct(AABB, "a | A | - | - | S\na | A | S | T\nb | B | -\nb | B",
                            "{A} a\n{} {A} a\n{} {S} {B} b\n{S} {T} {} {B} b",
                            "i\\j | 1 | 2 | 3 | 4\n1 | A | - | - | S\n2 | | A | S | T\n3 | | | B | -\n4 | | | | B")

    def test_blank_cells_between_bars(self):
        self.assert_correct(AABB, "| | 1 | 2 | 3 | 4 |\n|---|---|\n| 1 | A | | | S |\n| 2 | | A | S | T |\n"
                                  "| 3 | | | B | |\n| 4 | | | | B |", "A;A;B;B\n;S;;\n;T;;\nS;;;")
        self.assertEqual(self.grade(AABB, "| A | A | B | B |\n| | S | | |\n| | | | |\n| S | | | |")["verdict"], "WRONG")

    def test_what_surrounds_named_cells(self):
        self.assert_correct(
            AABB, NAMED + ", so w ∈ L(G)", NAMED + "\nS ∈ V14, so aabb ∈ L", NAMED + "\nV12 = V34 = V13 = ∅.",
            NAMED + " => yes", NAMED.replace(" = ", " &= "), NAMED + " (k = 1)", NAMED + " because S -> AT",
            "w = aabb\nLength 1:\n" + NAMED, NAMED.replace("{", "").replace("}", ""),
            NAMED.replace("V23 = {S}", "V23 = V22 · V33 = {A}{B} = {S} (by S -> AB)"),
            NAMED.translate(str.maketrans("1234", "₁₂₃₄")), "".join(f"- {line}\n" for line in NAMED.splitlines()),
            "$V_{1,1} = V_{2,2} = \\{A\\}$\n$V_{3,3} = V_{4,4} = \\{B\\}$\n$V_{1,2} = \\emptyset$\n"
            "$V_{2,3} = \\{S\\}$, $V_{2,4} = \\{T\\}$, $V_{1,4} = \\{S\\}$")
        self.assertEqual(codes(self.grade(AABB, BASE + "Now the rest:\n" + NAMED[len(BASE):])),
                         ["cyk.indices-mean", "cyk.not-read", "cyk.cells-left-out"])
        wrong = [BASE, NAMED + ", so w ∉ L", NAMED.replace("V24", "V13")]
        self.assert_verdicts("WRONG", wrong, self.grade_each(AABB, wrong))

    def test_faulty_names(self):
        self.assert_first_messages(AABB, "INVALID", [
            (NAMED + "\nV23 = {T}", "cyk.cell-twice", 5), (NAMED + "\nV17 = {}", "cyk.no-such-cell", 5),
            (NAMED + "\nV12 =", "cyk.no-value", 5), (NAMED + " or {T}", "cyk.after-cell", 4),
            (NAMED + " (and T)", "cyk.after-cell", 4), (NAMED + "\n{S} {T}", "cyk.unnamed-cell", 5)])

    def test_a_long_word(self):
        problem = "kind: cyk\ngrammar: S -> SS | a\nword: " + "a" * 12
        self.assert_correct(problem, "\n".join(f"L{i}: " + "{S} " * (13 - i) for i in range(1, 13)),
                            "\n".join(f"V{i},{j} = S" for i in range(1, 13) for j in range(i, 13)))


class TwoTreesTest(StepsTest):
    PROBLEM = "kind: ambiguity\ngrammar: S -> SS | a"
    RIGHT, LEFT = "S(S(a) S(S(a) S(a)))", "S(S(S(a) S(a)) S(a))"

    def test_notations(self):
        self.assert_correct(self.PROBLEM, *(layout.format(self.RIGHT, self.LEFT) for layout in (
            "{}\n{}", "{}, {}", "word: aaa\n{}\n\n{}", "w = aaa\nTree 1: {}\nTree 2:\n{}", "aaa\n1. {}\n2) {}",
            "{}\n---\n{}", "{}\nand\n{}", "Tree 1\n{}\nTree 2\n{}\nSo it is ambiguous.")))
        self.assert_correct(self.PROBLEM, "\\Tree [.S [.S a ] [.S [.S a ] [.S a ] ] ]\n"
                                          "\\Tree [.S [.S [.S a ] [.S a ] ] [.S a ] ]")
        self.assert_correct(AMBIGUOUS, "S\n  a\n  b\nS\n  a\n  S\n    ε\n  b\n  S\n    ε",
                            "S\n  ab\nS\n  aSbS\n  abS\n  ab")

    def test_mistakes(self):
        self.assert_first_messages(self.PROBLEM, "WRONG", [
            (f"{self.LEFT}\n{self.LEFT}", "ambiguity.same-tree", 2),
            ("S(a)\nS(a ε)", "ambiguity.same-tree", 2),
            (f"{self.LEFT}\nS(S(a) S(a) S(a))", "tree.no-such-rule", 2),
            (f"{self.LEFT}\nS(S(a) S(a))", "tree.other-word", 0),
            ("S(S S)\nS(S(S S) S)", "tree.variable-leaf", 1)])
        self.assert_first_messages(self.PROBLEM + "\nword: aaaa", "WRONG", [
            (f"{self.LEFT}\n{self.RIGHT}", "tree.other-word", 0),
            (f"word: aaa\n{self.LEFT}\n{self.RIGHT}", "ambiguity.other-word", 1)])
        self.assert_first_messages(self.PROBLEM, "INVALID", [
            (self.LEFT, "tree.only-one", 1), (f"{self.LEFT}\n{self.RIGHT}\n{self.LEFT}", "tree.third-root", 3),
            (f"{self.LEFT}\n{self.RIGHT[:-1]}", "steps.unclosed", 2)])

    def test_trees_earn_what_derivations_do(self):
        self.assertEqual(self.credit(self.PROBLEM, "S(a)\nS(a)"), self.credit(self.PROBLEM, "S => a\nS => a"))


class MinimizationNotationTest(StepsTest):
    PROBLEM = "kind: minimization\nautomaton: 'start: 1; accept: 3; 1 a -> 3; 2 a -> 3; 3 a -> 2'"
    PAIRS = "  | 1 | 2\n2 | = |\n3 | x | x\n"
    TABLE = PAIRS + "classes: {1,2}, {3}\n"
    MOVES = "{1,2} a -> {3}\n{3} a -> {1,2}\n"
    RESULT = "start: {1,2}\naccept: {3}\n" + MOVES

    def test_tables_set_with_spaces(self):
        problem = "kind: minimization\nautomaton: 'start: 1; accept: 4; 1 a -> 2; 2 a -> 4; 3 a -> 4; 4 a -> 3'"
        self.assert_correct(problem, *(table + "\n2 = 3" for table in (
            "  1 2 3\n2 x\n3 x =\n4 x x x", "2 1\n3 1 =\n4 0 0 0\n  1 2 3", "  2 3 4\n1 1 1 0\n2   = 0\n3     0",
            "  1 2 3\n2 a\n3 a =\n4 ε ε ε", "1 2 = x\n1 3 = x\n1 4 = x\n2 4 = x\n3 4 = x")))
        problem = "kind: minimization\nautomaton: 'start: 1; accept: 4; 1 a -> 2; 2 a -> 4; 3 a -> 2; 4 a -> 3'"
        self.assert_correct(problem, "  1 2 3\n2 1\n3 = 1\n4 0 0 0\n1 = 3")

    def test_the_automaton_may_follow(self):
        drawn = "digraph {\ns [shape=point]; q [shape=doublecircle]\ns -> p\np -> q [label=a]\nq -> p [label=a]\n}"
        self.assert_correct(
            self.PROBLEM, self.TABLE + self.RESULT, self.TABLE + "Minimal DFA:\n" + self.RESULT, self.TABLE + drawn,
            self.TABLE + "Result:\nstates: A, B\nstart: A\naccept: B\nA a -> B\nB a -> A",
            self.TABLE + self.MOVES + "start: {1,2}\naccept: {3}", self.PAIRS + self.RESULT,
            self.PAIRS + self.RESULT + "classes: {1,2}, {3}", self.PAIRS + "states: {1,2}, {3}")

    def test_states_with_names_like_headings(self):
        problem = "kind: minimization\nautomaton: 'start: start; accept: final; start a -> final; final a -> dead; " \
                  "dead a -> dead'"
        classes = "\nclasses: {start}, {final}, {dead}\n"
        self.assert_correct(problem, "  start final\nfinal x\ndead x x" + classes,
                            "start final: ε\nstart dead: a\nfinal dead: ε" + classes,
                            "  start final\nfinal: x\ndead: x x" + classes + "start: p\naccept: q\np a -> q")

    def test_the_automaton_is_checked(self):
        cases = {
            "minimized.accepts": self.RESULT.replace("{3} a -> {1,2}", "{3} a -> {3}"),
            "minimized.rejects": self.RESULT.replace("{3} a -> {1,2}", ""),
            "minimized.not-deterministic": self.RESULT + "{3} a -> {3}",
            "minimized.unreachable": self.RESULT + "{2} a -> {3}",
            "minimized.twins": "start: 1\naccept: 3\n1 a -> 3\n2 a -> 3\n3 a -> 2",
            "minimized.too-large": self.RESULT + "p a -> q\nq a -> r"}
        answers = [self.TABLE + automaton for automaton in cases.values()]
        results = self.grade_each(self.PROBLEM + "\nscoring: partial", answers)
        for code, result in zip(cases, self.assert_verdicts("WRONG", answers, results)):
            self.assertIn(code, codes(result), texts(result))
            self.assertGreater(result["score"], 0.6)

    def test_the_automaton_does_not_replace_the_table(self):
        self.assertEqual(self.grade(self.PROBLEM, "classes: {1,2}, {3}\n" + self.RESULT)["verdict"], "WRONG")
        self.assertIn("pairs.none-marked", codes(self.grade(self.PROBLEM, self.RESULT)))
        result = self.grade(self.PROBLEM, self.TABLE + self.RESULT + "{3} a")
        self.assertEqual((result["verdict"], result["messages"][0]["line"]), ("INVALID", 9))
