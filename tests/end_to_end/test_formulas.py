"""The kinds formula, circuit, asymptotics and resource-bound."""

import json

from harness import ROOT, NerodeTest, codes, texts, witnesses

ANSWERS = ROOT / "assignments" / "formulas-and-growth" / "answers"
IMPLICATION = "kind: formula\nreference: (¬x1 ∨ ¬x2) → (x2 ∧ x3)\n"
MAJORITY = "kind: circuit\nvariables: [x1, x2, x3]\nreference: {table: '00010111'}\n"
GROWTH = "kind: asymptotics\n"
ANBN = "kind: resource-bound\nalphabet: [a, b]\nreference: {set: 'a^n b^n | n >= 1'}\n"
A_STAR = "kind: resource-bound\nalphabet: [a]\nreference: {regex: 'a*'}\n"
SCAN = "start: s\naccept: f\ns a -> s a R\ns _ -> f _ N\n"
ZIGZAG = """start: q0
accept: q4
q0a→q1AR; q1a→q1aR; q1B→q1BR; q1b→q2BL; q2a→q2aL
q2B→q2BL; q2A→q0AR; q0B→q3BR; q3B→q3BR; q3⊔→q4⊔N
"""


def assignments(result):
    return [(found["instance"], found["actual"]) for found in result["counterexamples"]]


def table(result):
    """The cells of the first table, row by row."""
    block = next(block for message in result["messages"] for block in message["blocks"] if "table" in block)
    return [[cell["text"] for cell in row["cells"]] for row in block["table"]["rows"]]


class Case(NerodeTest):
    def expect(self, problem, verdict, *answers):
        self.assert_verdicts(verdict, answers, self.grade_all(problem, answers))

    def expect_codes(self, problem, verdict, code_by_answer):
        results = self.grade_all(problem, list(code_by_answer))
        for (answer, code), result in zip(code_by_answer.items(), results, strict=True):
            with self.subTest(answer=answer[:80]):
                self.assertEqual(result["verdict"], verdict, texts(result))
                self.assertIn(code, codes(result))

    def expect_refused(self, code_by_problem):
        for problem, code in code_by_problem.items():
            with self.subTest(problem=problem):
                self.assertIn(code, codes(self.validate(problem, status=2)))


class FormulaTest(Case):
    def test_the_implication_holds_exactly_for_three_assignments(self):
        for reference in ("{models: ['011', '110', '111']}", "{table: '00010011'}",
                          "x1, x2, x3, (∨,1,3), (∧,2,4)"):
            problem = f"kind: formula\nvariables: [x1, x2, x3]\nreference: {reference}"
            result = self.grade(problem, "(¬x1 ∨ ¬x2) → (x2 ∧ x3)")
            self.assertEqual((result["verdict"], result["evidence"]["proved"]), ("CORRECT", True))

    def test_notations(self):
        self.expect(IMPLICATION, "CORRECT", "x2 & (x1 | x3)", "x2 && (x1 || x3)", "x2 and (x1 OR x3)",
                    "x1x2 + x2x3", "x₂ ∧ (x₁ ∨ x₃)", r"$x_2 \land \left(x_{1} \lor x_3\right)$",
                    "F = x2(x1 v x3)",
                    "{{x2}, {x1, x3}}", "(x2' + x1'x3')'", r"x2 /\ (~x1 -> x3)", "X2 ^ (X1 v X3)",
                    "// by distribution\r\nx2 ∧\r\n(x1 ∨ x3).\r\n", "and(x2, or(x1, x3))",
                    r"x2 \cdot \overline{\bar x_1 \cdot \bar x_3}", "x2 & (x1 | x3) & (y | !y)")

    def test_a_derivation_counts_by_its_last_formula(self):
        self.expect(IMPLICATION + "require: {form: cnf}", "CORRECT", "F ≡ x2 ∧ (x1 ∨ x3)",
                    "(¬x1 ∨ ¬x2) → (x2 ∧ x3)\n≡ (x1 ∧ x2) ∨ (x2 ∧ x3) // De Morgan\n≡ x2 ∧ (x1 ∨ x3)",
                    "x1x2 + x2x3 = x2(x1 + x3)")
        self.expect("kind: formula\nreference: a ≡ b", "CORRECT", "b ≡ a")
        self.expect("kind: formula\nreference: a ≡ b", "WRONG", "b")

    def test_a_long_tseitin_encoding_in_any_order(self):
        steps = [f"(t{i} <-> (t{i - 1} xor x{i}))" for i in range(2, 41)]
        problem = "kind: formula\nhelpers: true\nreference: " + " xor ".join(f"x{i}" for i in range(1, 41))
        start = "(t1 <-> x1)"
        self.expect(problem, "CORRECT", " & ".join([start, *steps, "t40"]),
                    " & ".join(["t40", *steps[::-1], start]))
        self.expect(problem, "WRONG", " & ".join(["!t40", *steps[::2], *steps[1::2], start]),
                    " & ".join(["t40", *steps[::-1]]))

    def test_each_direction_gets_its_least_assignment(self):
        result = self.grade(IMPLICATION, "x1 ∧ (x2 ∨ x3)")
        self.assertEqual(assignments(result), [("x1 = 1, x2 = 0, x3 = 1", "1"),
                                               ("x1 = 0, x2 = 1, x3 = 1", "0")])
        self.assertIn("For `x1 = 1, x2 = 0, x3 = 1`, your formula gives 1, but should give 0.", texts(result))
        self.assertIn("liefert Ihre Formel den Wert 1", texts(self.grade(IMPLICATION, "x2", "--lang", "de")))

    def test_a_hint_points_at_the_false_clause(self):
        hint = self.grade(IMPLICATION, "x2 & (x1 | x3)\n& (!x1 | x3)")["messages"][-1]
        self.assertEqual((hint["code"], hint["line"], hint["column"]), ("logic.part-is-false", 2, 4))

    def test_forms(self):
        for require, right, wrong, code in [
            ("form: cnf", "((x2)) & (x3 | (x1))", "x1 & x2 | x2 & x3", "logic.not-cnf"),
            ("form: dnf", "x1 & x2 | x2 & x3", "x2 & (x1 | x3)", "logic.not-dnf"),
            ("form: nnf", "x2 & (x1 | x3 & x2)", "x2 & !(!x1 & !x3)", "logic.not-nnf"),
            ("form: 2-cnf", "x2 & (x1 | x3 | x3)", "x2 & (x1 | !x2 | x3)", "logic.clause-too-long"),
            ("clause_size: 2", "(x2 | x2) & (x1 | x3)", "x2 & (x1 | x3)", "logic.clause-size"),
            ("max_clauses: 2", "x2 & (x1 | x3)", "x2 & x2 & (x1 | x3)", "logic.too-many-clauses"),
            ("max_literals: 3", "x2 & (x1 | x3)", "x1 & x2 | x2 & x3", "logic.too-many-literals"),
            ("max_size: 2", "x2 & (x1 | x3)", "x2 & (!x1 -> x3)", "logic.too-many-connectives"),
            ("max_depth: 2", "x2 & x2 & (x1 | x3)", "x2 & (!x1 -> x3)", "logic.too-deep"),
            ("basis: [implies, false]", "(x2 -> ((x1 -> 0) -> x3) -> 0) -> 0", "x2 & (x1 | x3)",
             "logic.outside-basis"),
            ("form: canonical-dnf", "x1'x2x3 + x1x2x3' + x1x2x3", "x1'x2x3 + x1x2", "logic.not-canonical"),
        ]:
            with self.subTest(require=require):
                good, bad = self.grade_all(IMPLICATION + f"require: {{{require}}}", [right, wrong])
                self.assertEqual((good["verdict"], bad["verdict"]), ("CORRECT", "WRONG"), texts(good))
                self.assertEqual((codes(bad)[-2], codes(bad)[-1]), (code, "logic.function-right"))

    def test_horn_clauses(self):
        problem = "kind: formula\nreference: a -> b\nrequire: {form: horn}"
        self.expect(problem, "CORRECT", "!a | b")
        self.expect_codes(problem, "WRONG", {"(!a | b) & (a | b | !b)": "logic.not-horn"})

    def test_helpers_are_projected_away(self):
        problem = ("kind: formula\nreference: a | b | c | d\nhelpers: true\n"
                   "require: {form: 3-cnf, max_helpers: 1}")
        self.expect(problem, "CORRECT", "(a | b | y) & (!y | c | d)")
        # This one is satisfiable just as the reference is, which is not enough.
        self.assertEqual(assignments(self.grade(problem, "(a | b | y) & (y | c | d)")),
                         [("a = 0, b = 0, c = 0, d = 0", "1")])
        self.expect_codes(problem, "WRONG",
                          {"(a | b | y) & (!y | z) & (!z | c | d)": "logic.too-many-helpers"})

    def test_many_variables(self):
        names = [f"x{i}" for i in range(1, 61)]
        problem = "kind: formula\nreference: " + " & ".join(names)
        self.assertEqual([actual for _, actual in assignments(self.grade(problem, "x1 & !x1"))], ["0"])
        self.expect("kind: formula\nreference: " + " xor ".join(names), "CORRECT",
                    " xor ".join(reversed(names)))

    def test_the_solver_takes_over_where_diagrams_explode(self):
        pairs = " | ".join(f"a{i} & b{i}" for i in range(30))
        all_a = " & ".join(f"a{i}" for i in range(30))
        right, wrong = self.grade_all("kind: formula\nreference: " + pairs,
                                      [f"{all_a} & b0 | {pairs}", f"{all_a} | {pairs}"])
        self.assertEqual((right["verdict"], wrong["verdict"]), ("CORRECT", "WRONG"))
        self.assertEqual(right["evidence"]["claims"][0]["method"], "logic.by-solver")

    def test_unreadable_answers(self):
        self.expect_codes(IMPLICATION, "INVALID", {
            "x1 & (x2 | x3": "formula.unclosed", "x1 & x2)": "formula.unopened", "x1 &": "formula.ends-early",
            "x1 % x2": "logic.unknown-sign", "x1 | x2 xor x3": "logic.needs-brackets",
            "// nothing": "file.empty",
            "(" * 5000 + "x1": "limit.nesting", "x1 & 7": "logic.number-as-operand",
            "!" * 300_000 + "x1": "limit.count"})

    def test_faulty_problems(self):
        self.expect_refused({
            "kind: formula\nreference: a ^ b": "logic.caret-open",
            "kind: formula\nvariables: [a]\nreference: a & b": "logic.reference-foreign",
            "kind: formula\nreference: {table: '0110'}": "logic.variables-needed",
            "kind: formula\nvariables: [a, b]\nreference: {table: '011'}": "logic.bits-wanted",
            "kind: formula\nvariables: [a, a]\nreference: a": "logic.variable-twice",
            "kind: formula\nreference: a\nrequire: {max_helpers: 1}": "logic.helpers-off"})
        warned = self.validate("kind: formula\nreference: a | !a")
        self.assertIn("logic.reference-constant", codes(warned))


class CircuitTest(Case):
    def test_notations(self):
        self.expect(MAJORITY + "require: {basis: [and, or], max_size: 4, max_depth: 3}", "CORRECT",
                    "c = (x1, x2, x3, (∧, 1, 2), (∨, 1, 2), (∧, 3, 5), (∨, 4, 6))",
                    "(and,1,2), (or,1,2), (and,3,5), (or,4,6)",
                    "1: x1\n2: x2\n3: x3\n4: (∧, 1, 2)\n5: (∨, 1, 2)\n6: (∧, 3, 5)\n7: (∨, 4, 6)\n",
                    "inputs: x1 x2 x3\noutput: m\nany = x1 | x2\nm = OR(AND(x1, x2), AND(x3, any))\nu = !m\n",
                    "X1 & x2 | x3 & (x1 | x2)")

    def test_feedback_shows_the_values_of_the_gates(self):
        result = self.grade(MAJORITY, "x1, x2, x3, (∧, 1, 2), (∧, 2, 3), (∨, 4, 5)")
        self.assertEqual(assignments(result), [("x1 = 1, x2 = 0, x3 = 1", "0")])
        self.assertEqual([row[1] for row in table(result)], list("101000"))

    def test_wide_gates_count_as_trees_unless_fan_in_is_limited(self):
        wide = "or(x1 & x2, x2 & x3, x1 & x3)"
        self.expect_codes(MAJORITY + "require: {max_size: 4}", "WRONG", {wide: "logic.too-many-gates"})
        self.expect_codes(MAJORITY + "require: {max_fan_in: 2}", "WRONG", {wide: "logic.fan-in"})
        self.expect(MAJORITY + "require: {max_size: 4, max_depth: 2, max_fan_in: 3}", "CORRECT", wide)

    def test_shared_gates_are_not_unfolded(self):
        chain = "g0 = x1\n" + "".join(f"g{i + 1} = g{i} & g{i}\n" for i in range(5000))
        self.expect("kind: circuit\nreference: x1", "CORRECT", chain)

    def test_unreadable_answers(self):
        self.expect_codes(MAJORITY, "INVALID", {
            "x1, x2, (∧, 1, 3)": "logic.no-earlier-gate",
            "g = h & x1\nh = g | x2": "logic.used-before-defined",
            "g = x1\ng = x2": "logic.defined-twice", "x1, x2, (¬, 1, 2)": "logic.operand-count",
            "x1 = x2 & x3": "logic.gate-named-as-input"})


class AsymptoticsTest(Case):
    STATEMENTS = GROWTH + ("statements: [7 log n + n³ ∈ O(n³), 7 n^3 log n = O(n^3), 2^(n+3) in O(2^n),"
                           " 2^(2n) in O(2^n)]\nscoring: partial")
    PAIRS = GROWTH + "pairs: [{f: n, g: n^2}, {f: log(n!), g: n log n}]\n"
    ORDER = GROWTH + "order: [n^2, n, 2^(log n), log n]\nscoring: partial\n"

    def test_statements(self):
        self.expect(self.STATEMENTS, "CORRECT", "true\nfalse\ntrue\nfalse\n", "w f w f", "T, F, T, F",
                    "1 0 1 0", "TFTF", "1010", "(i) true (ii) false (iv) false (iii) true",
                    "a) wahr\nb) falsch\nc) Wahr.\nd) nicht wahr", "4. no; 3. yes; 2. no; 1. yes",
                    "True. Logs are small\nRight side is smaller: false\nstimmt\nstimmt nicht, da 4^n",
                    "1.true 2.false 3.true 4.false", "1 true\n2 false\n3 true\n4 false",
                    "- true, no log matters\n- False: log n is unbounded\n"
                    "(3) 2^(n+3) ∈ O(2^n) is true\n4: ✗ // 4^n")
        result = self.grade(self.STATEMENTS, "1. true\n2. true\n3.\n4. false")
        self.assertEqual((result["verdict"], result["score"]), ("WRONG", 0.5))
        self.assertEqual(codes(result), ["growth.part-wrong", "growth.faster", "growth.part-missing", "score.steps"])
        self.expect_codes(self.STATEMENTS, "INVALID", {
            "maybe": "growth.no-truth", "t f t f t": "growth.no-such-part",
            "1. t\n1. f": "growth.part-twice"})

    def test_pairs(self):
        self.expect(self.PAIRS, "CORRECT", "O, o\nO, Ω, Θ", "o; Theta", "a) f = o(g)\nb) f(n) ∈ Θ(g(n))",
                    "g ∈ ω(f)\nO and Omega", "n in o(n^2)\nlog(n!) = \\Theta(n \\log n)", "O, not Θ\nΘ")
        self.expect_codes(self.PAIRS, "WRONG",
                          {"O\nΘ": "growth.class-missing", "o\nΘ, o": "growth.false-claim",
                           "none\nΘ": "growth.class-missing"})
        self.expect(self.PAIRS + "among: [O, Omega, Theta]", "CORRECT", "O\nΘ")
        self.expect(self.PAIRS + "require: {all_classes: true}", "WRONG", "o\nΘ")
        self.expect(self.PAIRS + "require: {all_classes: true}", "CORRECT", "o O\nΘ Ω O")

    def test_order(self):
        self.expect(self.ORDER, "CORRECT", "log n < n = 2^(log n) < n^2", "[f4, f3, f2, f1]", "4 < 2 = 3 < 1",
                    "n² > n = 2^{\\log n} > log(n)", "O(log n) ⊂ O(n) = O(n) ⊂ O(n*n)",
                    "f_4 ≤ f_2 ≤ f_3 ≤ f_1", "f4 f2 f3 f1",
                    "1. log n\n2. n\n3. 2^log n\n4. n^2\n", "f4 = log n\nf3 = 2^(log n)\nf2 = n\nf1 = n^2")
        self.expect_codes(self.ORDER, "WRONG", {
            "f4 < f2 < f3 < f1": "growth.misplaced", "f4 = f2 = f3 < f1": "growth.misplaced",
            "f4, f2, f1": "growth.unlisted", "f2, f4, f3, f1": "growth.wrong-way-round"})
        self.expect_codes(self.ORDER + "require: {ties: true}", "WRONG",
                          {"f4, f3, f2, f1": "growth.tie-unmarked"})
        self.assertEqual(self.grade(self.ORDER, "f1 < f4 < f2 = f3")["score"], 0.5)
        self.expect_codes(self.ORDER, "INVALID", {
            "f4 < n^3": "growth.not-given", "f4 < f2 < f4": "growth.listed-twice",
            "f4 < f1 > f2": "growth.two-directions"})

    def test_a_function_is_judged_without_showing_the_reference(self):
        problem = GROWTH + "reference: 37 n log n + n\nrequire: {simplified: true}"
        self.expect(problem, "CORRECT", "n log n", "T(n) ∈ Θ(n·ln n)", "O(nlogn)", "T(n) is in O(n log n)",
                    r"\mathcal{O}(n \log n)", r"$\mathcal O(n \lg n)$", "2n log n + 1 = Θ(n log_2(n))")
        self.expect_codes(problem, "WRONG", {"O(n^2)": "growth.too-fast", "n": "growth.too-slow",
                                             "2n log n": "growth.needless", "1 - n": "growth.not-positive"})
        self.assertNotIn("37", json.dumps(self.grade(problem, "n")))
        self.expect(problem, "UNDECIDED", "n log n (2 + sin n)", "n log* n", "2^floor(log n) log n")
        self.expect_codes(problem, "INVALID", {"x log x": "growth.unknown-name",
                                               "2^2n": "growth.exponent-unclear",
                                               "o(n^2)": "growth.strict-class",
                                               "2^" * 5000 + "n": "limit.nesting"})

    def test_classes(self):
        problem = GROWTH + "classes: [ω(n), o(n log n)]"
        self.expect(problem, "CORRECT", "n sqrt(log n)", "n log n / log log n")
        self.expect(problem, "WRONG", "100n", "n log(n^0.01)", "n^1.0001")

    def test_the_base_of_logarithms_matters_in_exponents(self):
        self.expect(GROWTH + "reference: n", "CORRECT", "2^(log n)")
        self.expect(GROWTH + "reference: n\nconventions: {log_base: e}", "WRONG", "2^(log n)")

    def test_validate_refuses_what_it_cannot_decide(self):
        self.expect_refused({
            GROWTH + "reference: n sin(n)": "growth.unsupported",
            GROWTH + "statements: [n in 2^O(n)]": "formula.expected",
            GROWTH + "order: [n, (-1)^n + 2]": "growth.outside-class",
            GROWTH + "pairs: [{f: n - n^2, g: n}]": "growth.not-positive",
            GROWTH + "classes: [omega(n), O(n)]": "growth.no-solution",
            GROWTH + "order: [n]": "growth.too-few",
            GROWTH + "reference: n\nrequire: {ties: true}": "growth.only-with",
            GROWTH: "growth.no-question"})


class ResourceBoundTest(Case):
    def test_an_explicit_bound_is_refuted_by_a_word(self):
        self.expect(ANBN + "time: 3n^2 + 5", "CORRECT", ZIGZAG)
        result = self.grade(ANBN + "time: 3n + 5", ZIGZAG)
        self.assertEqual((result["verdict"], witnesses(result)), ("WRONG", [("aaabbb", "TOO_MANY_STEPS")]))
        self.assertTrue(result["counterexamples"][0]["shortest"])

    def test_an_explicit_bound_with_roots_and_decimals(self):
        # The machine visits n cells.
        for bound, word in [("2 sqrt(n)", "aaaaa"), ("2 ceil(sqrt(n))", "aaaaaaa"), ("2 floor(√n)", "aaa"),
                            ("0.5n + 2", "aaaaa"), ("n^(1/2) + 2", "aaaaa")]:
            result = self.grade(A_STAR + f"input_tape: counted\nspace: {bound}", SCAN)
            self.assertEqual(witnesses(result), [(word, "TOO_MANY_CELLS")], bound)
        self.expect(A_STAR + "time: n sqrt(n) + 1", "CORRECT", SCAN)

    def test_a_reference_machine_must_halt(self):
        bounce = "s b -> l b N; l a -> l a L; l b -> l b L; l _ -> r a R; r a -> r a R; r b -> r b R; "
        problem = "kind: resource-bound\nalphabet: [a, b]\ntime: O(n)\neffort: quick\nreference: {file: m.tm}"
        for ending, code in [("s b -> s b N", "resource.reference-loops"),
                             (bounce + "r _ -> l a L", "tm.reference-unfinished")]:
            self.write("m.tm", SCAN + ending)
            self.expect_refused({problem: code})
        recogniser = problem.replace("resource-bound", "tm").replace("time: O(n)", "mode: recognize")
        self.expect_refused({recogniser + "\nexamples: {accept: [b]}": "example.undecided"})
        sheet = self.assignment(recogniser + "\nexamples: {reject: [b]}")
        self.assertIn("example.undecided", codes(self.json("validate", sheet, status=0)))

    def test_a_generous_bound_is_refuted_by_a_long_word(self):
        result = self.grade(ANBN + "time: 100n + 5", ZIGZAG)
        [(word, _)] = witnesses(result)
        steps = self.json("run", self.write("m.tm", ZIGZAG), word)["runs"][0]["steps"]
        self.assertGreater(int(steps), 100 * len(word) + 5)

    def test_growth_is_measured_and_never_refutes(self):
        fitting = self.grade(ANBN + "time: O(n^2)", ZIGZAG)
        self.assertEqual((fitting["verdict"], fitting["evidence"]["proved"]), ("CORRECT", False))
        self.assertIn(["256", "a^128 b^128", "33025", "0.50"], table(fitting))
        too_slow = self.grade(ANBN + "time: O(n log n)", ZIGZAG)
        self.assertEqual((too_slow["verdict"], codes(too_slow)[-1]), ("UNDECIDED", "resource.unclear"))

    def test_a_logarithmic_factor_is_noticed(self):
        halving = (ANSWERS / "correct" / "fast.tm").read_text()
        self.expect(ANBN + "ignore_empty_word: true\ntime: O(n)", "UNDECIDED", halving)

    def test_space(self):
        binary, unary = ((ANSWERS / folder / "small.tm").read_text() for folder in ("correct", "wrong"))
        results = self.grade_all(ANBN + "ignore_empty_word: true\nspace: O(log n)", [binary, unary, ZIGZAG])
        self.assertEqual([result["verdict"] for result in results], ["CORRECT", "UNDECIDED", "UNDECIDED"])
        self.assertIn("resource.input-counted", codes(results[2]))
        self.expect(ANBN + "space: n", "CORRECT", ZIGZAG)
        self.expect_codes(ANBN + "space: n\ninput_tape: read-only", "WRONG",
                          {ZIGZAG: "resource.writes-input"})
        self.expect_codes(ANBN + "ignore_empty_word: true\nspace: n + 3\ninput_tape: counted", "WRONG",
                          {binary: "resource.too-wide"})

    def test_every_branch_counts(self):
        dawdling = ZIGZAG + "q0a→sXR; sa→sXR; sb→tbL; tX→tXL; t⊔→u⊔L; u⊔→v⊔L"
        self.expect(ANBN + "time: O(n^2)", "CORRECT", dawdling)
        self.assertEqual(witnesses(self.grade(ANBN + "space: n", dawdling)), [("ab", "TOO_MANY_CELLS")])

    def test_a_run_without_end_breaks_an_explicit_bound(self):
        counting = ZIGZAG + "q0b→i1N; i1→i0R; i0→r1L; i⊔→r1L; ia→r1L; ib→r1L; r0→r0L; r⊔→i⊔R"
        self.expect_codes(ANBN + "time: 3n^2 + 5\neffort: quick", "WRONG", {counting: "resource.too-slow"})

    def test_a_wrong_language_comes_first(self):
        result = self.grade(ANBN + "time: O(n)", ZIGZAG + "q3b→q3bR")
        self.assertEqual((result["verdict"], witnesses(result)), ("WRONG", [("abb", "ACCEPT")]))
        self.assertNotIn("resource.unclear", codes(result))

    def test_short_inputs_can_be_exempt(self):
        self.expect(ANBN + "time: n^2", "WRONG", ZIGZAG)
        self.expect(ANBN + "time: n^2\nfrom_length: 3", "CORRECT", ZIGZAG)

    def test_faulty_problems(self):
        self.expect_refused({ANBN: "resource.no-bound", ANBN + "time: Θ(n)": "resource.only-big-o",
                             ANBN + "time: 0 - n - 1": "resource.never-applies",
                             ANBN + "space: O(sin(n))": "growth.unsupported"})
