"""Set notation, operations on sets, effort and min_length, as an instructor meets them."""

from harness import NerodeTest, codes, witnesses

MOD_3 = "w | (count(w, a) - count(w, b)) mod 3 = 1"
ALL_A = "start: q\naccept: q\nq a -> q\n"


def problem(reference, kind="dfa", alphabet="[a, b]", more=""):
    return f"kind: {kind}\nalphabet: {alphabet}\nreference: {reference}\n{more}"


def of_set(text, **options):
    return problem(f"{{set: '{text}'}}", **options)


def counter(states, accepting, cyclic=True):
    """Counts up on a and down on b."""
    lines = ["start: q0", "accept: " + " ".join(f"q{state}" for state in accepting)]
    for state in range(states if cyclic else states - 1):
        lines += [f"q{state} a -> q{(state + 1) % states}", f"q{(state + 1) % states} b -> q{state}"]
    return "\n".join(lines) + "\n"


def ladder(height):
    """a^n b^n for n up to the height."""
    lines = ["start: up0", "accept: up0 down0"]
    for n in range(height):
        lines += [f"up{n} a -> up{n + 1}", f"up{n + 1} b -> down{n}", f"down{n + 1} b -> down{n}"]
    return "\n".join(lines) + "\n"


class SetsAsReferences(NerodeTest):
    def test_each_regular_kind_is_tested_and_not_proved(self):
        answers = {
            "dfa": counter(3, [1]),
            "nfa": counter(6, [1, 4]),
            "regex": "(a(ab)*(aa|b)|b(ba)*(a|bb))*(a|bb)(ab)*",
            "regular-grammar": "A -> aB | bC\nB -> aC | bA | ε\nC -> aA | bB\n",
        }
        for kind, answer in answers.items():
            with self.subTest(kind):
                result = self.grade(of_set(MOD_3, kind=kind), answer)
                self.assertEqual(result["verdict"], "CORRECT")
                self.assertFalse(result["evidence"]["proved"])
                self.assertEqual(result["evidence"]["exhaustive_length"], 200)
                self.assertGreater(result["evidence"]["samples"], 50)

    def test_mistakes_on_long_words_get_the_shortest_witness(self):
        cases = [
            ("a^n b^n", ladder(30), ("a" * 31 + "b" * 31, "REJECT")),
            ("w | count(w, a) = count(w, b)", counter(20, [0]), ("a" * 20, "ACCEPT")),
            ("a^n | n <= 150", ALL_A, ("a" * 151, "ACCEPT")),
        ]
        for text, answer, witness in cases:
            with self.subTest(text):
                result = self.grade(of_set(text), answer)
                self.assertEqual(witnesses(result), [witness])
                self.assertTrue(result["counterexamples"][0]["shortest"])

    def test_mistakes_past_the_exhaustive_length_are_found_by_search(self):
        cases = [
            ("a^n b^n", ladder(400), ("a" * 401 + "b" * 401, "REJECT")),
            ("w | count(w, a) = count(w, b)", counter(250, [0]), ("a" * 250, "ACCEPT")),
            ("a^n | n <= 700", ALL_A, ("a" * 701, "ACCEPT")),
            ("a^n | n != 555", ALL_A, ("a" * 555, "ACCEPT")),
        ]
        for text, answer, witness in cases:
            with self.subTest(text):
                result = self.grade(of_set(text), answer)
                self.assertEqual(witnesses(result), [witness])
                self.assertFalse(result["counterexamples"][0]["shortest"])

    def test_a_foreign_symbol_shows_in_the_witness(self):
        self.assertEqual(witnesses(self.grade(of_set("a^n", kind="regex"), "a*|aac")), [("aac", "ACCEPT")])

    def test_the_empty_word_can_be_ignored(self):
        self.assertEqual(witnesses(self.grade(of_set("a^n | n > 0"), ALL_A)), [("", "ACCEPT")])
        lenient = of_set("a^n | n > 0", more="ignore_empty_word: true")
        self.assertEqual(self.grade(lenient, ALL_A)["verdict"], "CORRECT")

    def test_requirements_hold_against_a_set(self):
        minimal = of_set(MOD_3, more="require: {minimal: true}")
        self.assertEqual(self.grade(minimal, counter(3, [1]))["verdict"], "CORRECT")
        self.assertEqual(self.grade(minimal, counter(6, [1, 4]))["verdict"], "WRONG")

    def test_a_grammar_against_a_set_and_an_operation_that_leaves_its_class(self):
        both = "{intersection: [{grammar: 'S -> aSb | SS | ε'}, {set: 'a^i b^j | even(i)'}]}"
        for reference in ("{set: 'a^(2n) b^(2n)'}", both):
            with self.subTest(reference):
                result = self.grade(problem(reference, "cfg"), "S -> aaSbb | ε")
                self.assertEqual(result["verdict"], "CORRECT")
                self.assertGreaterEqual(result["evidence"]["exhaustive_length"], 64)
                wrong = self.grade(problem(reference, "cfg"), "S -> aSb | ε")
                self.assertEqual(witnesses(wrong), [("ab", "ACCEPT")])

    def test_operations_on_sets(self):
        cases = {
            "{union: [{set: 'a^i b^j | i <= j'}, {set: 'a^i b^j | i > j'}]}": "a*b*",
            "{intersection: [{set: 'w w^R'}, {regex: 'a*'}]}": "(aa)*",
            "{difference: [{regex: 'a*b?'}, {set: 'a^n b^n'}]}": "aa*|b|aaa*b",
            "{complement: {set: 'x ab y'}}": "b*a*",
            "{concat: [{set: 'a^(n^2)'}, {regex: 'a*b'}]}": "a*b",
            "{star: {set: 'a^p | prime(p)'}}": "ε|aaa*",
            "{reverse: {set: 'a^n b'}}": "ba*",
            "{homomorphism: {of: {set: '0^n 1'}, map: {0: ab, 1: b}}}": "(ab)*b",
        }
        for reference, regex in cases.items():
            with self.subTest(reference):
                self.assertEqual(self.grade(problem(reference, "regex"), regex)["verdict"], "CORRECT")
                wrong = self.grade(problem(reference, "regex"), regex + "|bbabab")
                self.assertEqual(witnesses(wrong), [("bbabab", "ACCEPT")])


class Bounds(NerodeTest):
    def reach(self, more):
        return self.grade(of_set("a^n", more=more), ALL_A)["evidence"]["exhaustive_length"]

    def test_effort_and_min_length_set_the_reach(self):
        self.assertEqual([self.reach(f"effort: {level}") for level in ("quick", "normal", "thorough")],
                         [64, 200, 500])
        self.assertEqual(self.reach("min_length: 600"), 600)

    def test_a_min_length_out_of_reach_is_reported_and_leaves_the_answer_undecided(self):
        entry = of_set("u v | u = v or u != v", kind="regex", more="min_length: 60")
        self.assertIn("Lower `min_length` from 60", self.nerode("validate", self.assignment(entry)).stderr)
        result = self.grade(entry, "(a|b)*")
        self.assertEqual((result["verdict"], codes(result)), ("UNDECIDED", ["undecided.min-length"]))
        self.assertEqual(self.grade(entry, "a*")["verdict"], "WRONG")

    def test_a_proof_meets_any_min_length(self):
        self.assertEqual(self.grade(problem("{regex: 'a*'}", more="min_length: 9999"), ALL_A)["verdict"], "CORRECT")


class Faults(NerodeTest):
    def test_a_fault_points_into_the_assignment(self):
        text = self.complaint(of_set("a^n b^n | m >= 1"))
        self.assertIn("sheet.yaml:4:33", text)
        self.assertIn("`m` does not occur in the pattern", text)

    def test_a_set_without_words_is_worth_a_warning(self):
        done = self.nerode("validate", self.assignment(of_set("a^i b^j | i < j < i")))
        self.assertIn("no word up to length 200", done.stderr)

    def test_a_product_may_bring_a_new_variable(self):
        sheet = self.assignment(of_set("a^(kn) b^n", more="examples: {accept: [bb, aaaabb], reject: [a, aaabb]}"))
        self.nerode("validate", sheet, status=0)

    def test_a_set_needs_the_alphabet(self):
        self.assertIn("alphabet: [a, b]", self.complaint("kind: dfa\nreference: {complement: {set: 'a^n'}}"))

    def test_examples_are_checked_against_a_set(self):
        self.assertIn("`aab` is listed under `accept`", self.complaint(of_set("a^n b^n", more="examples: {accept: [aab]}")))

    def test_an_erasing_homomorphism_of_a_set_is_refused(self):
        reference = "{homomorphism: {of: {set: 'a^n b^n'}, map: {a: a, b: ''}}}"
        self.assertIn("cannot be mapped to the empty word", self.complaint(problem(reference)))
