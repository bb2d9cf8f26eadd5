"""The kinds `pumping`, `cf-pumping` and `pumping-number`."""

from arguments import ArgumentTest, problem
from harness import codes, texts, witnesses

ANBN = problem("pumping", "a, b", "a^n b^n")
SQUARES = problem("pumping", "a", "a^(n^2)")
PRIMES = problem("pumping", "a", "a^n | prime(n)")
UNEQUAL = problem("pumping", "a, b", "a^i b^j | i != j")
ANBNCN = problem("cf-pumping", "a, b, c", "a^n b^n c^n")
COPIES = problem("cf-pumping", "a, b", "w w")
RISING = problem("cf-pumping", "a, b, c", "a^i b^j c^k | i <= j <= k", "effort: quick")
PUMPABLE = "a^i b^j c^k | i = 0 or j = k"


def instance(result):
    return result["counterexamples"][0]["instance"]


class RegularLemmaTest(ArgumentTest):
    def test_the_standard_languages(self):
        result = self.verdict(ANBN, "CORRECT", "w = a^p b^p\ni = 2")
        self.assertEqual((result["evidence"]["proved"], result["evidence"]["exhaustive_length"]), (False, 30))
        self.verdict(SQUARES, "CORRECT", "w = a^(p^2)\ni = 2")
        self.verdicts(PRIMES, "CORRECT", "w = a^nextprime(p)\ni = |w| + 1", "w = a^q, q = nextprime(p + 1), i = |xz|",
                      "x = a^nextprime(n)\nx = uvw\ni = |x| + 1", "assume p is prime\nw = a^p\ni = p + 1")

    def test_factorials_are_not_spelled_out(self):
        answer = "w = a^p b^(p + p!)\ni = p!/|y| + 1"
        counted = problem("pumping", "a, b", "w | count(w, a) != count(w, b)")
        complement = "kind: pumping\nalphabet: [a, b]\nreference: {complement: {set: 'a^n b^n'}}"
        for task in (UNEQUAL, counted, complement):
            self.assertEqual(self.verdict(task, "CORRECT", answer)["evidence"]["exhaustive_length"], 17)
        self.verdict(problem("pumping", "a, b", "w | w != w^R"), "CORRECT", "a^p b a^(p+p!); i = 1 + p!/|y|")
        self.verdict("kind: pumping\nreference: {grammar: 'S -> aSb | A | B; A -> aA | a; B -> bB | b'}", "CORRECT", answer)

    def test_the_counterexample_is_a_length_and_a_decomposition(self):
        result = self.verdict(UNEQUAL, "WRONG", "w = a^p b^(p+1)\ni = 2")
        self.assertEqual(instance(result), "p = 3, x = ε, y = aa, z = abbbb, i = 2")
        self.assertIn("`aaaaabbbb`, which is in the language", texts(result))
        self.assertIn("pumping.no-exponent-works", codes(result))
        self.assertIn("pumping.other-exponent", codes(self.verdict(ANBN, "WRONG", "w = a^p b^p\ni = 1")))

    def test_the_word_must_be_a_long_member(self):
        results = self.verdicts(ANBN, "WRONG", "w = a^p b^(p+1); i = 2", "w = ab; i = 2", "w = a^(p/2) b^(p/2); i = 2")
        self.assertEqual([codes(result)[0] for result in results],
                         ["pumping.word-not-in-language", "pumping.word-too-short", "pumping.word-undefined"])

    def test_what_holds_only_up_to_the_bound_is_caught(self):
        self.verdicts(ANBN, "WRONG", "w = a^500 b^500; i = 2", "k = min(p, 10^4); w = a^k b^k; i = 2",
                      "w = a^p b^p; if |y| = 77: i = 1; else i = 2", "w = a^p b^p; i = 60 - p")
        self.verdict(problem("pumping", "a, b", "a^n b^n | n <= 100"), "WRONG", "w = a^p b^p; i = 2")
        self.verdict("kind: pumping\nreference: {regex: '(a^50)*'}", "WRONG", "w = a^(50p); i = 2")

    def test_the_constants_of_the_reference_are_passed(self):
        for language in ["a^i b^j | (i - j) mod 97 = 0", "a^n b^n | n <= 10^4",
                         "a^i b^j | (i - j) mod 37 = 0, (i - j) mod 41 = 0", "a^i b^j | i = j or i = j + 640"]:
            self.verdict(problem("pumping", "a, b", language), "WRONG", "w = a^p b^p; i = 2")
        self.verdict(problem("pumping", "a, b", "a^n b^n | n >= 50"), "CORRECT", "w = a^(p+50) b^(p+50); i = 2")
        self.verdict(problem("pumping", "a, b", "a^i b^j | i != j, i >= 20"), "CORRECT",
                     "w = a^(p + 20) b^(p + 20 + p!); i = p!/|y| + 1")
        result = self.verdict(UNEQUAL, "UNDECIDED", "w = a^p b^(p + p!); if |y| = 77: i = 1; else i = p!/|y| + 1")
        self.assertEqual(codes(result), ["undecided.pumping-constant"])

    def test_the_decomposition_is_the_adversarys_move(self):
        choices = ["assume |y| = 1", "x = ε, y = a, z = a^(p-1) b^p", "Wähle y = a", "y = a^p", "x = ε", "|xy| = p",
                   "x = a^(p-k), y = a^k, z = b^p", "y = a^k, k = 1", "y = a^k, k >= 2", "y = a or y = aa",
                   "|y| <= 100", "|y| is even", "u = ε, v = a", "xy = a^p", "y = a^k\nxy^2z = a^(p+1) b^p",
                   "k = |y|\nk = 1", "y = a^(2k)", "x = a^j, y = a^j", "y = a\ni = 0\ny = aa"]
        for result in self.verdicts(ANBN, "WRONG", *(f"s = a^p b^p\n{choice}\ni = 2" for choice in choices)):
            self.assertEqual(codes(result), ["pumping.decomposition-not-yours", "pumping.decomposition-excluded"])
        self.verdicts(ANBNCN, "WRONG", "z = a^p b^p c^p; v = a^k, x = b^l; i = 2", "z = a^p b^p c^p; vwx in a*; i = 2")
        self.assertEqual(codes(self.verdict(ANBN, "UNDECIDED", "w = a^p b^p\nassume y has length one\ni = 2")),
                         ["undecided.pumping-assumption"])

    def test_what_follows_from_the_lemma_may_be_said(self):
        facts = ["|xy| <= p, |y| > 0", "y != ε", "|xy| < p", "y = a^k, 1 <= k <= p", "y in a+", "y = a...a",
                 "x = a^r, y = a^t, z = a^(p-r-t) b^p", "x = a^r, y = a^t, z = a^m b^p, r + t + m = p",
                 "y = a^k or y = b^k", "y = a^k\ny = b^k", "y = a^k\nxy^2z = a^(p+k) b^p", "y contains no b"]
        self.verdicts(ANBN, "CORRECT", *(f"w = a^p b^p\n{fact}\ni = 2" for fact in facts))
        self.verdict(problem("pumping", "a, b", "w | w = w^R"), "CORRECT",
                     "w = a^p b a^p\nx = a^r, y = a^s, z = a^t b a^p, r + s + t = p\ni = 0")
        self.verdicts(ANBNCN, "CORRECT", "s = a^p b^p c^p\n|vxy| <= p, |vy| >= 1\ni = 2",
                      "z = a^p b^p c^p\nif vx contains a:\nvx contains no c\ni = 2\notherwise: i = 0",
                      "z = a^p b^p c^p\nvx contains no a\ni = 2\nvx contains no c\ni = 0")

    def test_guessed_exponents_go_to_a_person(self):
        word = "q = nextprime(p + 1); w = a^q\n"
        chain = "".join(f"else if not prime(q + {i - 1}|y|): i = {i}\n" for i in range(3, 14))
        for result in self.verdicts(PRIMES, "UNDECIDED", word + "i = " + " or ".join(map(str, range(2, 16))),
                                    word + "if not prime(q + |y|): i = 2\n" + chain):
            self.assertEqual(codes(result), ["undecided.pumping-guessed"])
        self.verdict(PRIMES, "CORRECT", word + "i = 2 or 3 or q + 1")

    def test_arguments_that_need_a_large_length(self):
        self.verdicts(SQUARES, "CORRECT", "assume p >= 2\nw = a^(p^2)\ni = 0", "w = a^(p^2), p > 1\ni = 0",
                      "For p ≥ 2: w = a^(p^2), i = 0", "w = a^(p^2) for p >= 2\ni = 0", "w = a^(p^2)\ni = 0 if p > 1",
                      "O.B.d.A. sei 2 <= n. Wähle x = a^(n^2) und i = 0.", "w = a^(p^2)\nif p = 1: i = 2\nelse: i = 0")
        result = self.verdict(SQUARES + "\nscoring: partial", "WRONG", "w = a^(p^2)\ni = 0")
        self.assertEqual((instance(result), result["score"]), ("p = 1, x = ε, y = a, z = ε, i = 0", 0.75))
        self.assertIn("`assume p >= 2`", texts(result))
        forgiving = SQUARES + "\nforgive_small_p: true"
        self.assertEqual(codes(self.verdict(forgiving, "CORRECT", "w = a^(p^2)\ni = 0")), ["pumping.small-forgiven"])
        self.verdict(forgiving, "WRONG", "w = a^(p^2)\ni = 1")

    def test_an_assumption_cannot_hide_from_the_test(self):
        self.verdicts(ANBN, "UNDECIDED", "assume p >= 10^6; w = a^p b^p; i = 2", "assume p > 10^30; w = ab; i = 1",
                      "assume p is prime; assume p mod 2 = 0; w = a^p b^p; i = 2")
        self.verdicts(ANBN, "WRONG", "assume p >= 5000; w = a^p b^p; i = 1", "assume p <= 20; w = a^20 b^20; i = 2",
                      "p = 3; w = a^p b^p; i = 2")
        self.verdict(ANBN, "CORRECT", "assume p >= 100; w = a^p b^p; i = 2")

    def test_exponents_must_be_natural(self):
        for result in self.verdicts(ANBN, "WRONG", "w = a^p b^p; i = -1", "w = a^p b^p; i = 1/2"):
            self.assertIn("no natural number", texts(result))
        self.assertIn("undefined", texts(self.verdict(ANBN, "WRONG", "w = a^p b^p; i = 2 + 0/|x|")))

    def test_cases_may_overlap_but_leave_no_gap(self):
        gap = self.verdict(ANBN, "WRONG", "w = a^p b^p\nif |y| = 1: i = 2\nif |y| > 2: i = 0")
        self.assertIn("None of your cases", texts(gap))
        self.assertEqual(instance(gap), "p = 3, x = ε, y = aa, z = abbb")
        overlap = self.verdict(ANBN, "CORRECT", "w = a^p b^p\nif |y| = 1: i = 1\nif |y| >= 1: i = 0")
        self.assertEqual(codes(overlap), ["pumping.cases-overlap"])
        self.verdict(ANBN, "WRONG", "w = a^p b^p\nif |y| = 1: i = 1\notherwise: i = 0")

    def test_the_ways_in_which_students_write(self):
        self.verdicts(ANBN, "CORRECT", "aᵖbᵖ, i=0", "word: a^n b^n\nexponent: 2", "s = a^pb^p; k = 2",
                      "$w = a^{p}b^{p} \\in L$\n$i = 2$", "Wort: x = a^n b^n\nZerlegung: uvw\nExponent: i = |v| + 1",
                      "Let p be the pumping length.\nChoose w = a^p b^p.\nLet w = xyz with |xy| ≤ p and |y| ≥ 1.\n"
                      "Pump with i = 2.\nxy^2z ∉ L", "w := a^m b^m\ni := 0", "1. w = a^p b^p\n2. i = 2",
                      "Sei z = a^n b^n. Für alle Zerlegungen z = uvw mit |uv| <= n, |v| >= 1: wähle i = 2.",
                      "w = a^p b^p\nx = a^i, y = a^j\nk = j + 1", "w = xyz = a^p b^p\ni = 0 or 2",
                      "assume prime(p)\nw = a^p b^p\ni = 2\nQED", "w = a^p b^p\ni = 2\nWiderspruch!",
                      "Assume L is regular.\nw = a^p b^p\ni = 2\nThen xy^2z is not in L. Contradiction.")
        self.verdict(UNEQUAL, "CORRECT", "w = a^p b^(p+p!)\ny = a^k, 1 <= k <= p\ni = p!/k + 1")
        self.verdict(problem("pumping", "'0', '1'", "0^n 1^n"), "CORRECT", "s = 0^p1^p, i = 2")
        self.verdict(problem("pumping", "x, y", "x^n y^n"), "CORRECT", "z = x^p y^p, i = |v| + 1")

    def test_malformed_answers_show_the_form(self):
        results = self.verdicts(ANBN, "INVALID", "i = 2", "w = a^p b^p", "w = a^p c^p\ni = 2", "w = a^p b^q\ni = 2",
                                "w = a^p b^p\nif |y| = 1", "w = a^|y| b^p; i = 2", "w = a*b*; i = 2",
                                "w = a^p b^p; k = j; j = k; i = k", "w = a^p b^p\n" + "i = 2\n" * 21, "(" * 5000)
        for result in results:
            self.assertTrue(result["messages"][0]["line"] and result["messages"][-1]["blocks"], texts(result))
        self.assertEqual((results[2]["messages"][0]["line"], results[2]["messages"][0]["column"]), (1, 9))

    def test_partial_credit_follows_the_steps(self):
        task = problem("pumping", "a, b", "a^i b^j | i > j", "scoring: partial")
        results = self.verdicts(task, "WRONG", "w = a^p b^p; i = 0", "w = a^(2p); i = 0", "w = a^(p+1) b^p; i = 2")
        self.assertEqual([result["score"] for result in results], [0, 0.25, 0.5])

    def test_a_verdict_alone_reveals_no_decomposition(self):
        result = self.verdict(ANBN + "\nfeedback: verdict", "WRONG", "w = a^p b^p; i = 1")
        self.assertEqual((result["counterexamples"], result["messages"]), ([], []))

    def test_validate_warns_where_no_answer_can_succeed(self):
        self.assertEqual(self.findings(problem("pumping", "a, b, c", PUMPABLE)), ["pumping.reference-pumpable"])
        self.assertEqual(self.findings("kind: pumping\nreference: {regex: 'a*b*'}"), ["pumping.reference-regular"])
        self.assertEqual(self.findings("kind: cf-pumping\nreference: {grammar: 'S -> aSb | ε'}"),
                         ["pumping.reference-context-free"])
        self.assertEqual(self.findings(problem("cf-pumping", "a, b", "a^n b^n")), ["pumping.reference-pumpable"])
        self.verdicts(problem("pumping", "a, b, c", PUMPABLE), "WRONG", "w = a b^p c^p; i = 0", "w = b^p c^p; i = 2")

    def test_model_answers_pass(self):
        self.assert_solved(ANBN, SQUARES, PRIMES, UNEQUAL, ANBNCN, COPIES, RISING)


class ContextFreeLemmaTest(ArgumentTest):
    def test_the_standard_languages(self):
        self.verdicts(ANBNCN, "CORRECT", "z = a^p b^p c^p; i = 2", "z = a^n b^n c^n; i = 0")
        self.verdict(COPIES, "CORRECT", "z = a^p b^p a^p b^p; i = 0")
        self.verdict(problem("cf-pumping", "a", "a^n | prime(n)"), "CORRECT", "z = a^nextprime(p+1); i = |uwy|")
        self.verdict(problem("cf-pumping", "a", "a^(n!)"), "CORRECT", "p >= 2; z = a^(p!); i = 2")

    def test_a_word_that_can_be_pumped(self):
        result = self.verdict(COPIES, "WRONG", "z = a^p b a^p b; i = 2")
        self.assertEqual(instance(result), "p = 3, u = aa, v = a, w = b, x = a, y = aab, i = 2")

    def test_the_window_spans_a_fixed_block(self):
        blocks = ["b^100", "b" * 40, "(b^20 b^30)"]
        self.verdicts(COPIES, "WRONG", *(f"z = a^p {block} a^p {block}; i = 0" for block in blocks))
        self.verdict(COPIES, "UNDECIDED", "z = a^p b^5000 a^p b^5000; i = 0")

    def test_the_ways_to_write_cases(self):
        cases = ["if vx contains a: i = 2\notherwise: i = 0", "i = 2 if |vx|_a > 0, i = 0 otherwise",
                 "i = 2 if count(vx, a) >= 1 else 0", "Case 1: a in vx\ni = 2\nCase 2: a ∉ vx\ni = 0",
                 "Fall 1: vx enthält ein a => i = 2\nFall 2: vx enthält kein a => i = 0",
                 "falls #a(v) + #a(x) > 0, dann i = 2\nsonst i = 0", "vy contains a c -> i = 0\nelse -> i = 2",
                 "if vx contains only a's and b's then i = 2 else i = 0", "i =\n2, if vx in (a|b)*\n0, otherwise",
                 "if v is empty and x contains a: i = 2\nelse if vx contains no a: i = 0\nelse: i = 2",
                 "k = |vx|_c\nk = 0: i = 2\nk > 0: i = 0", "- |vx|_a > 0, |vx|_c = 0: i = 2\n- sonst: i = 0"]
        self.verdicts(RISING, "CORRECT", *("s = a^p b^p c^p\n" + text for text in cases))
        self.verdicts(RISING, "WRONG", "s = a^p b^p c^p; i = 2", "s = a^p b^p c^p; i = 0")

    def test_letters_mean_what_the_answer_declares(self):
        cases = "\nif vy contains c: i = 0\nelse i = 2"
        self.assertIn("`uvxyz`", texts(self.verdict(RISING, "CORRECT", "s = a^p b^p c^p" + cases)))
        self.verdict(RISING, "WRONG", "s = a^p b^p c^p = uvwxy" + cases)


class PumpingNumberTest(ArgumentTest):
    BALANCE = "kind: pumping-number\nreference: {regex: '(a(ab)*(aa|b)|b(ba)*(a|bb))*(a|bb)(ab)*'}"

    def test_the_number_is_exact(self):
        for result in self.verdicts(self.BALANCE, "CORRECT", "3", "p = 3", "Die Pumpingzahl von L_1 ist 3."):
            self.assertTrue(result["evidence"]["proved"])
        small, zero, large = self.verdicts(self.BALANCE, "WRONG", "2", "0", "4")
        self.assertEqual(witnesses(small), [("aab", "NOT_PUMPABLE")])
        self.assertEqual((codes(zero), codes(large)), (["pumping-number.zero"], ["pumping-number.too-large"]))
        self.verdicts(self.BALANCE, "INVALID", "three", "2 or 3", "-3", "not 3", "p > 3", "p ≠ 3")
        self.verdict(self.BALANCE + "\nleast: false", "CORRECT", "17")

    def test_it_can_be_below_the_number_of_states(self):
        for regex, number in [("0001*", 4), ("0*1*", 1), ("001|0*1*", 1), ("0*1+0+1*|10*1", 3), ("1011", 5), ("ε", 1)]:
            task = f"kind: pumping-number\nalphabet: ['0', '1']\nreference: {{regex: '{regex}'}}\nconventions: {{plus: repeat}}"
            self.assertEqual(self.grade(task, str(number))["verdict"], "CORRECT", regex)
        self.verdicts("kind: pumping-number\nalphabet: [a]\nreference: {regex: '∅'}", "CORRECT", "0", "1")

    def test_a_language_that_is_not_regular_can_have_one(self):
        task = problem("pumping-number", "a, b, c", PUMPABLE)
        self.assertEqual(self.findings(task, 2), ["pumping-number.needed"])
        self.assertEqual(self.findings(task + "\nnumber: 2", 2), ["pumping-number.stated-too-large"])
        self.assertFalse(self.verdict(task + "\nnumber: 1", "CORRECT", "1")["evidence"]["proved"])
        self.assertEqual(self.findings(problem("pumping-number", "a, b", "a^n b^n", "number: 3"), 2),
                         ["pumping-number.stated-too-small"])
        self.assert_solved(task + "\nnumber: 1", self.BALANCE)
