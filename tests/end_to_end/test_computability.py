"""The kinds `tm-function`, `tm-run`, `grammar` and `pcp`."""

from harness import ROOT, VerdictCase, codes, texts, witnesses

ANSWERS = ROOT / "assignments" / "computability" / "answers" / "correct"
HEAD = "start: s\naccept: f\n"
INCREMENT = HEAD + """s 0 -> s 0 R; s 1 -> s 1 R; s _ -> c _ L
c 1 -> c 0 L; c 0 -> b 1 L; c _ -> f 1 N
b 0 -> b 0 L; b 1 -> b 1 L; b _ -> f _ R
"""
MIRROR = HEAD + """s a _ -> s a a R R; s b _ -> s b b R R; s _ _ -> t _ _ L N
t a _ -> t a a L R; t b _ -> t b b L R; t _ _ -> f _ _ N N
"""
ANBN = """start: q0
accept: q4
q0a→q1AR; q1a→q1aR; q1B→q1BR; q1b→q2BL; q2a→q2aL
q2B→q2BL; q2A→q0AR; q0B→q3BR; q3B→q3BR; q3⊔→q4⊔N
"""


def function(*lines):
    return "\n".join(["kind: tm-function", "effort: quick", *lines])


class FunctionTest(VerdictCase):
    def test_binary_numbers(self):
        problem = function("encoding: binary", "reference: f(n) = n + 1")
        self.verdict(problem, INCREMENT, "CORRECT")
        overflows = INCREMENT.replace("c _ -> f 1 N", "c _ -> f _ R")
        found = self.verdict(problem, overflows, "WRONG")["counterexamples"]
        self.assertEqual((found[0]["word"], found[0]["expected"], found[0]["actual"]), ("1", "10", "0"))

    def test_a_carry_that_ends_after_twenty_places_is_caught(self):
        carries = "".join(f"c{i} 1 -> c{i + 1} 0 L; c{i} 0 -> b 1 L; c{i} _ -> f 1 N\n" for i in range(20))
        machine = INCREMENT.replace("s _ -> c _ L", "s _ -> c0 _ L") + carries
        result = self.verdict("kind: tm-function\nencoding: binary\nreference: x + 1", machine, "WRONG")
        self.assertEqual(witnesses(result), [("1" * 20, "REJECT")])

    def test_where_the_output_is_read(self):
        for expression in ("w w^R", "ww^R"):
            problem = function("alphabet: [a, b]", f"reference: {expression}")
            self.verdict(problem + "\nconventions: {tm_output: left-of-head}", MIRROR, "CORRECT")
        self.verdict(problem, "tm_output: whole-tape\n" + MIRROR, "CORRECT")
        self.assertEqual(witnesses(self.verdict(problem, MIRROR, "WRONG")), [("a", "")])

    def test_arguments_and_separators(self):
        adder = (ANSWERS / "sum.tm").read_text()
        self.verdict(function("encoding: unary", "reference: x + y", "separator: '0'"),
                     adder.replace("#", "0"), "CORRECT")
        skips = HEAD + "s 1 -> s _ R\ns _ -> f _ R\n"
        self.verdict(function("encoding: unary", "reference: f(y, x) = x", "separator: _"), skips, "CORRECT")
        self.write("sum.tm", adder)
        result = self.verdict(function("encoding: unary", "reference: {file: sum.tm}", "separator: '#'"),
                              skips.replace("s _", "s #", 2).replace("s # R", "s _ R"), "WRONG")
        self.assertEqual(witnesses(result), [("1#", "")])

    def test_arguments_are_told_from_symbols(self):
        for alphabet, expression, names in (("[0, 1]", "w0", "w"), ("[0, 1]", "w1 w2", "w1, w2"),
                                            ("[a, b]", "awb", "w"), ("[a, b]", "vu", "u, v"),
                                            ("[0, 1]", "w_1 w_2", "w_1, w_2")):
            problem = function(f"alphabet: {alphabet}", f"reference: {expression}")
            self.assertIn(f"f({names})", texts(self.validate(problem)))

    def test_a_domain_limits_the_inputs(self):
        problem = function("encoding: unary", "reference: max(x - 1, 0)")
        machine = HEAD + "s 1 -> f _ R\n"
        self.verdict(problem, machine, "WRONG")
        for domain in ("x >= 1", "{regex: '11*'}", "{set: '1^n | n > 0'}"):
            self.verdict(f"{problem}\ndomain: {domain}", machine, "CORRECT")

    def test_where_the_function_is_undefined(self):
        problem = function("encoding: unary", "reference: x - 1")
        machine = HEAD + "s 1 -> f _ R\n"
        self.verdict(problem, machine + "s _ -> s _ R", "CORRECT")
        self.assertEqual(codes(self.verdict(problem, machine, "WRONG")), ["function.halts-where-undefined"])
        self.verdict(problem + "\nundefined: no-output", machine, "CORRECT")
        self.assertEqual(witnesses(self.verdict(problem, HEAD + "s _ -> s _ R; s 1 -> s 1 N", "WRONG")),
                         [("1", "LOOP")])

    def test_validate_points_out_gaps_in_the_reference(self):
        problem = function("encoding: unary", "reference: x - y")
        self.assertIn("function.reference-undefined", codes(self.validate(problem)))
        for remedy in ("partial: true", "domain: x >= y", "defined: x >= y"):
            self.assertEqual(codes(self.validate(f"{problem}\n{remedy}")), ["function.example"])
        self.write("sum.tm", (ANSWERS / "sum.tm").read_text())
        one_argument = function("encoding: unary", "reference: {file: sum.tm}")
        self.assertIn("function.no-values", codes(self.validate(one_argument, status=2)))

    def test_a_machine_with_choices_computes_no_function(self):
        problem = function("encoding: binary", "reference: x + 1")
        result = self.verdict(problem, INCREMENT + "s 0 -> f 0 R", "WRONG")
        self.assertEqual(codes(result), ["tm.moves-clash"])


class ConfigurationsTest(VerdictCase):
    def problem(self, machine, word, *more):
        self.write("given.tm", machine)
        return "\n".join(["kind: tm-run", "machine: {file: given.tm}", f"word: '{word}'", *more])

    def test_ways_to_write_a_run(self):
        for answer in ("q0abb, Aq1bb, q2ABb, Aq0Bb, ABq3b, stuck.",
                       "q₀abb ⊢ Aq₁bb ⊢ q₂ABb\n⊢ Aq₀Bb ⊢ ABq₃b (reject)",
                       r"$q_0abb \vdash Aq_{1}bb \vdash q_2ABb \vdash Aq_0Bb \vdash ABq_3b$",
                       "1. _ q0 a b b _\n2. A q1 b b\n3. □q2ABb\n4. Aq0Bb⊔⊔\n5. ABq3b",
                       "Step 0: q0abb\nStep 1: Aq1bb\nK2 = q2ABb\n(3) Aq0Bb\n- ABq3b",
                       "(ε, q0, abb) |- (A, q1, bb) |- (ε, q2, ABb) => (A, q0, Bb) --> (AB, q3, b)",
                       "(q0, ε, abb); (q1, A, bb); (q2, ε, A, Bb); (q0, A, Bb); (q3, AB, b, ε)"):
            with self.subTest(answer=answer):
                self.verdict(self.problem(ANBN, "abb"), answer, "CORRECT")

    def test_the_first_wrong_step(self):
        for answer, code, line in (("Aq1bb", "wrong-start", 1), ("q0abb\nAq1bb\nAq2Bb\nq0", "wrong-step", 3),
                                   ("q0abb\nq2ABb", "wrong-step", 2), ("q0abb\nAq1bb", "goes-on", 2),
                                   ("q0abb\nAq1_bb", "wrong-step", 2),
                                   ("q0abb, Aq1bb, q2ABb, Aq0Bb, ABq3b\nABbq4", "step-after-halt", 2)):
            with self.subTest(answer=answer):
                message = self.verdict(self.problem(ANBN, "abb"), answer, "WRONG")["messages"][0]
                self.assertEqual((message["code"], message["line"]), (f"tm-run.{code}", line))
        self.verdict(self.problem(ANBN, "abb"), "q0abb\nAbb", "INVALID")
        self.verdict(self.problem(ANBN, "abb", "steps: 1"), "q0abb\nAq1bb", "CORRECT")

    def test_blanks_under_any_name(self):
        moves = "start: q_0\naccept: q_1\nq_0 1 -> q_0 1 R\nq_0 {0} -> q_1 {0} R\n"
        self.verdict(self.problem(moves.format("_"), "1"), "q_01 ⊢ 1q_0_ ⊢ 1_q_1_", "CORRECT")
        self.verdict(self.problem("blank: B\n" + moves.format("B"), "1"), "q01 ⊢ 1q0B ⊢ 1Bq1B", "CORRECT")
        self.verdict(self.problem("blank: 0\n" + moves.format("0"), "1"), "0q01 ⊢ 1q0 ⊢ 10q10", "CORRECT")

    def test_two_tapes(self):
        for answer in ("sa | s_\nas | as\nta | at\nt_a | aat\nf_a | aaf",
                       "(sa, s) ⊢ (as, as) ⊢ (t, ε, a, a, ε) ⊢ (t_a, aat) ⊢ (f_a; aaf)"):
            self.verdict(self.problem(MIRROR, "a"), answer, "CORRECT")

    def test_a_machine_with_choices_needs_an_accepting_run(self):
        problem = self.problem(HEAD + "s a -> s a R\ns a -> f a R\n", "a")
        self.verdict(problem, "sa ⊢ af", "CORRECT")
        self.assertEqual(codes(self.verdict(problem, "sa ⊢ as", "WRONG")), ["tm-run.does-not-accept"])


def grammar(language, *more, alphabet="[a, b, c]"):
    return "\n".join(["kind: grammar", f"alphabet: {alphabet}", f"reference: {{set: '{language}'}}", *more])


class GrammarTest(VerdictCase):
    TYPE_1 = "require: {type: 1}"
    ABC = grammar("a^n b^n c^n | n >= 1", TYPE_1)
    TEXTBOOK = "S → aSBC | aBC; CB → BC; aB → ab; bB → bb; C → c"

    def test_type_1_is_decided_for_each_length(self):
        evidence = self.verdict(self.ABC, self.TEXTBOOK, "CORRECT")["evidence"]
        self.assertGreaterEqual(evidence["exhaustive_length"], 15)
        result = self.verdict(self.ABC, self.TEXTBOOK.replace(" CB → BC;", ""), "WRONG")
        self.assertEqual(witnesses(result), [("aabbcc", "REJECT")])

    def test_the_exception_for_the_empty_word(self):
        problem = grammar("a^n b^n c^n", self.TYPE_1)
        self.verdict(problem, "T -> S | ε\n" + self.TEXTBOOK, "CORRECT")
        result = self.verdict(problem, self.TEXTBOOK + "; S → ε", "WRONG")
        self.assertEqual(codes(result)[0], "grammar.shortens")
        self.verdict(grammar("a^n b^n c^n"), self.TEXTBOOK + "; S → ε", "CORRECT")

    def test_stricter_forms(self):
        for form, code in (("context-preserving", "grammar.changes-context"),
                           ("kuroda", "grammar.not-kuroda")):
            problem = grammar("a^n b^n c^n | n >= 1", f"require: {{form: {form}}}", "effort: quick")
            self.assertEqual(codes(self.verdict(problem, self.TEXTBOOK, "WRONG"))[0], code)

    def test_letters_that_swap_freely(self):
        problem = grammar("w | #a = #b and #b = #c and len(w) > 0", self.TYPE_1)
        swaps = "AB -> BA; BA -> AB; AC -> CA; CA -> AC; BC -> CB; CB -> BC"
        for answer in (f"S -> ABCS | ABC; {swaps}; A -> a; B -> b; C -> c",
                       f"S -> abcS | abc; {swaps.lower()}"):
            evidence = self.verdict(problem, answer, "CORRECT")["evidence"]
            self.assertGreaterEqual(evidence["exhaustive_length"], 9)

    def test_other_signs_as_end_markers(self):
        answer = "S -> #Ta$\nT -> TD | ε\nDa -> aaD\nD$ -> $\n#a -> a#\n#$ -> ε"
        result = self.verdict(grammar("a^(2^n)", alphabet="[a]"), answer, "CORRECT")
        self.assertIn("grammar.marker", codes(result))

    def test_no_grammar_is_correct_without_deriving_a_word(self):
        problem = grammar("a^n | n >= 20", self.TYPE_1, "effort: quick")
        self.verdict(problem, "S -> SS | A | B | C | D; AB -> BA", "UNDECIDED")

    def test_type_0_says_what_it_could_not_decide(self):
        problem = grammar("a^n | n >= 1", "effort: quick", alphabet="[a]")
        result = self.verdict(problem, "S -> aaT\nT -> aT | aXT | ε\naX -> ε", "UNDECIDED")
        self.assertIn("`a` is in the language", texts(result))
        result = self.verdict(problem, "S -> aS | a | aXS\naX -> ε", "CORRECT")
        self.assertIn("grammar.long-forms", codes(result))
        result = self.verdict(problem, "S -> aS | a | aX\naX -> ε", "WRONG")
        self.assertEqual(witnesses(result), [("", "ACCEPT")])


class PcpTest(VerdictCase):
    PROBLEM = "kind: pcp\npairs: [[a, aca], [ab, bc], [caa, aa]]"

    def test_ways_to_write_a_solution(self):
        for answer in ("1, 3, 2, 3", "1323", "I = (1 3 2 3)", "1\n3\n2\n3", "1 3 2 3 1 3 2 3"):
            self.verdict(self.PROBLEM + "\nmodified: true", answer, "CORRECT")
        for answer in ("1, 4", "0", "13, 23", "()", "a, ab"):
            self.verdict(self.PROBLEM, answer, "INVALID")

    def test_where_the_words_part(self):
        self.assertIn("position 2", texts(self.verdict(self.PROBLEM, "1, 2", "WRONG")))
        self.assertEqual(codes(self.verdict(self.PROBLEM, "1, 3", "WRONG")), ["pcp.one-word-longer"])

    def test_the_modified_problem_begins_with_the_first_pair(self):
        problem = "kind: pcp\npairs: [[a, ab], [b, b], [ba, a]]"
        self.verdict(problem, "2", "CORRECT")
        self.assertEqual(codes(self.verdict(problem + "\nmodified: true", "2", "WRONG")),
                         ["pcp.must-start-with-first"])

    def test_validate_searches_for_a_solution(self):
        self.assertIn("1, 3, 2, 3", texts(self.validate(self.PROBLEM)))
        long = texts(self.validate("kind: pcp\npairs: [[001, 0], [01, 011], [01, 101], [10, 001]]"))
        self.assertEqual(long.count(","), 65, long)
        report = self.validate("kind: pcp\npairs: [[a, ab], [b, ba]]", status=2)
        self.assertEqual(codes(report), ["pcp.unsolvable"])

    def test_saying_that_there_is_none(self):
        self.verdict(self.PROBLEM, "none", "WRONG")
        self.assertTrue(self.verdict("kind: pcp\npairs: [[a, ab]]", "keine", "CORRECT")["evidence"]["proved"])
        endless = "kind: pcp\neffort: quick\npairs: [[10, 0], [0, 001], [001, 1]]"
        self.verdict(endless, "none", "UNDECIDED")
        self.assertFalse(self.verdict(endless + "\nsolvable: false", "none", "CORRECT")["evidence"]["proved"])
