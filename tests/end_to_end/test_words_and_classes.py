"""The kinds `words` and `nerode-classes`."""

from arguments import ArgumentTest, problem
from harness import codes, texts, witnesses

WORDS = problem("words", "a, b", "a^n b^n", "members: 2", "non_members: 2")
LAST_BUT_ONE = "kind: nerode-classes\nreference: {regex: '(0|1)*0(0|1)'}"
SUFFIXES = LAST_BUT_ONE + "\nask: suffixes"
FAMILY = problem("nerode-classes", "a, b", "a^n b^n", "ask: family")
PAIRS = "ε, 0: 0\nε, 00: ε\nε, 01: ε\n0, 00: ε\n0, 01: ε\n"


class WordsTest(ArgumentTest):
    def test_the_ways_in_which_students_write(self):
        self.verdicts(WORDS, "CORRECT", "in: ε, ab\nnot in: a, ba", "In L: {ab, a^3b^3}\nNicht in L: {b, aab}",
                      "Members\n- ab\n- aabb\nNon-members\n1. a\n2. b", "accept: '' ab; reject: a b",
                      "ab, eps ∈ L\na ∉ L, ba ∉ L", "ab in L\naabb is in L\na not in L\nb nicht in L",
                      "ab: yes\na²b²: ja\na: no\nb: nein", "| in L | not in L |\n|---|---|\n| ab | a |\n| λ | b |",
                      "| word | in L? |\n| ab | yes |\n| ε | yes |\n| a | no |\n| b | no |",
                      "Wörter in L:\na a b b\nab\nWörter nicht in L:\nb\nbb\nbbb")

    def test_each_mistake_is_pointed_at(self):
        wrong, twice = self.verdicts(WORDS + "\nscoring: partial", "WRONG", "in: ab, abab\nnot in: a, ε",
                                     "in: ab, ab\nnot in: a, b")
        self.assertEqual(witnesses(wrong), [("", "REJECT"), ("abab", "ACCEPT")])
        self.assertEqual((wrong["messages"][0]["line"], wrong["messages"][0]["column"], wrong["score"]), (1, 9, 0.5))
        self.assertEqual((codes(twice)[:2], twice["score"]), (["words.twice", "words.too-few"], 0.75))
        self.verdicts(WORDS, "INVALID", "ab, aabb", "in: ab, abc\nnot in: a, b", "in:\nnot in:", "in: a^99999999999")

    def test_guessing_many_words_does_not_pay(self):
        everything = "ε, a, b, aa, ab, ba, bb, aaa, aab, aba"
        result = self.verdict(problem("words", "a, b", "a^n b^n", "members: 2", "scoring: partial"), "WRONG", everything)
        self.assertEqual(result["score"], 0.2)
        both = self.verdict(WORDS + "\nscoring: partial", "WRONG", "in: ε, ab, a, b\nnot in: ε, ab, a, b")
        self.assertEqual(both["score"], 0)

    def test_requirements(self):
        task = "kind: words\nreference: {regex: '(a|b)*a'}\nmembers: 2\nrequire: "
        self.verdicts(task + "{shortest: true}", "CORRECT", "a, aa", "ba, a", "a, ba, bbba")
        self.assertIn("`a` is shorter", texts(self.verdict(task + "{shortest: true}", "WRONG", "aa, ba")))
        self.verdicts(task + "{min_length: 2, max_length: 3}", "WRONG", "a, aa", "aa, aaaa")
        self.verdict(task + "{distinct_lengths: true}", "WRONG", "aa, ba")
        self.verdict(task + "{distinct_lengths: true, shortest: true, min_length: 2}", "CORRECT", "ba, bba")
        self.assertEqual(self.findings(task + "{max_length: 1}"), ["words.not-enough"])

    def test_any_reference_will_do(self):
        self.assert_solved(WORDS + "\nrequire: {shortest: true}", "kind: words\ngiven: {grammar: 'S -> (S)S | ε'}",
                           "kind: words\nalphabet: [id, +, ',']\nreference: {grammar: 'S -> id | S + S | S , S'}",
                           "kind: words\nreference: {grammar: 'S -> aSBC | aBC; CB -> BC; aB -> ab; bB -> bb; C -> c'}\n"
                           "members: 2\nnon_members: 1")


class ClassesTest(ArgumentTest):
    def test_representatives(self):
        self.verdicts(LAST_BUT_ONE, "CORRECT", "ε, 0, 00, 01", "[11], [10], [00], [01]", "Klassen: {1, 10, 100, 101}",
                      "[ε]: no 0 lately\n[0]: ends in 10\n[00]\n[01]")
        missing, same = self.verdicts(LAST_BUT_ONE + "\nscoring: partial", "WRONG", "ε, 0, 00", "ε, 0, 1, 00, 01")
        self.assertEqual((witnesses(missing), missing["score"]), ([("01", "MISSING")], 0.75))
        self.assertEqual((codes(same)[0], same["messages"][0]["column"], same["score"]), ("nerode.same-class", 7, 0.8))
        self.verdict(LAST_BUT_ONE + "\nrequire: {shortest: true}", "WRONG", "1, 0, 00, 01")

    def test_descriptions_are_said_to_be_unchecked(self):
        result = self.verdict("kind: nerode-classes\nreference: {regex: 'a*b*'}", "CORRECT", "[ε] = b*\n[b]\n[ba]")
        self.assertEqual(codes(result), ["nerode.descriptions-unchecked"])

    def test_the_dead_class_counts(self):
        task = "kind: nerode-classes\nreference: {regex: 'a*b*'}"
        self.assertIn("nerode.dead-class", codes(self.verdict(task, "WRONG", "ε, b")))
        self.verdict(task, "CORRECT", "ε, b, ba")
        self.verdict("kind: nerode-classes\nalphabet: [a]\nreference: {regex: '∅'}", "CORRECT", "aa")

    def test_suffixes_for_ones_own_representatives(self):
        table = "|    | ε | 0 | 00 |\n|--|--|--|--|\n| 0  | 0 | | |\n| 00 | ε | ε | - |\n| 01 | ε | ε | 1 |"
        self.verdicts(SUFFIXES, "CORRECT", PAIRS + "00, 01: 1", PAIRS + "1 separates 00 from 01", table,
                      PAIRS + "(01, 00) -> z = 0", "representatives: ε, 0, 00, 01\nsuffixes: ε, 0",
                      "ε, 0, 00, 01\n" + PAIRS + "00, 01: 1")
        results = self.verdicts(SUFFIXES, "WRONG", PAIRS + "00, 01: ε", PAIRS, PAIRS + "00 ~ 01")
        self.assertEqual([codes(result)[0] for result in results],
                         ["nerode.suffix-fails", "nerode.pair-missing", "nerode.not-equivalent"])

    def test_suffixes_for_given_words(self):
        task = LAST_BUT_ONE + "\nwords: ['0', '10', '1']"
        self.verdict(task, "CORRECT", "0, 10: äquivalent\n0, 1: 0\n1, 10: 1")
        self.assertIn("nerode.no-suffix", codes(self.verdict(task, "WRONG", "0, 10: 1\n0, 1: 0\n1, 10: 1")))
        self.verdict(task, "INVALID", "0, 11: 1")
        other = problem("nerode-classes", "a, b", "a^n b^n", "words: [a, aa, b, ba]")
        self.verdict(other, "UNDECIDED", "suffixes: b, bb")
        self.assertEqual(self.findings(other), ["nerode.pairs-not-settled"])

    def test_the_question_must_fit_the_language(self):
        self.assertEqual(self.findings(problem("nerode-classes", "a, b", "a^n b^n"), 2), ["nerode.needs-regular"])
        self.assertEqual(self.findings(LAST_BUT_ONE + "\nask: family"), ["family.reference-regular"])
        self.verdict("kind: nerode-classes\nreference: {regex: '(a^60)*'}\nask: family", "WRONG", "a^i, a^(59i)")

    def test_families(self):
        results = self.verdicts(FAMILY, "CORRECT", "words: a^i\nsuffix: b^i", "b^i separates a^i from a^j",
                                "b^n trennt a^n von a^m für n ≠ m", "x = a^i, y = a^j, i < j, z = b^j",
                                "F = {a^n | n >= 1}\nz = b^n", "Wörter: a^(2i) b, i >= 1\nSuffix: b^(2i - 1)",
                                "a^i with b^i", "u_i = a^i for i, j ∈ ℕ; z = a^(j-i) b^j")
        self.assertEqual((results[0]["evidence"]["proved"], results[0]["evidence"]["exhaustive_length"]), (False, 40))
        results = self.verdicts(FAMILY, "WRONG", "words: a^i\nsuffix: b", "words: a\nsuffix: b", "a^i, b^i, i < 9",
                                "a^(i mod 70), b^(i mod 70)", "a^min(i, 500), b^i")
        self.assertEqual(results[0]["counterexamples"][0]["instance"], "i = 2, i = 3")
        self.verdict(FAMILY, "UNDECIDED", "a^i, b^i, i > 10^20")
        self.verdicts(FAMILY, "INVALID", "a^i", "words: a^i b^j\nsuffix: b")

    def test_a_list_of_suffixes_is_no_argument(self):
        primes = problem("nerode-classes", "a", "a^n | prime(n)", "ask: family", "forgive_small_i: true")
        fixed = "words: a^i\n" + "".join(f"suffix: a^{n}\n" for n in range(40))
        self.assertIn("family.fixed-suffixes", codes(self.verdict(primes, "WRONG", fixed)))
        moving = "words: a^i\n" + "".join(f"suffix: a^(i + {n})\n" for n in range(40))
        self.assertNotEqual(self.grade(primes, moving)["verdict"], "CORRECT")
        self.verdict(FAMILY, "CORRECT", "words: a^i\nsuffix: a\nsuffix: b\nsuffix: b^i")

    def test_a_family_is_tried_past_the_constants_of_the_reference(self):
        for language in ["a^i b^j | (i - j) mod 97 = 0", "a^n b^n | n <= 5000"]:
            self.verdict(problem("nerode-classes", "a, b", language, "ask: family"), "WRONG", "a^i, b^i")

    def test_a_family_may_leave_out_its_first_words(self):
        task = problem("nerode-classes", "a, b", "a^n b^n | n >= 3", "ask: family")
        self.assertIn("`assume i >= 2`", texts(self.verdict(task, "WRONG", "a^i, b^i")))
        self.verdict(task, "CORRECT", "assume i >= 2\na^i, b^i")
        self.verdict(task + "\nforgive_small_i: true", "CORRECT", "a^i, b^i")

    def test_model_answers_pass(self):
        self.assert_solved(LAST_BUT_ONE, SUFFIXES, LAST_BUT_ONE + "\nwords: ['0', '10', '']", FAMILY,
                           problem("nerode-classes", "a", "a^(n^2)", "ask: family"),
                           problem("nerode-classes", "a, b, c", "a^i b^j c^k | i = 0 or j = k", "ask: family"))
