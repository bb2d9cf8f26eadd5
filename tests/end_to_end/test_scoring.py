"""Partial credit for the language kinds."""

import itertools
import math
import random
import re

from harness import NerodeTest, codes, texts
from test_hints import ANBN, ANBN_MACHINE, hints, problem

PARTIAL = "scoring: partial\npoints: 100\n"
EVEN_A = "{regex: 'b*(ab*ab*)*'}"
ANY = "\nT -> aT | bT | ε"


class ScoringTest(NerodeTest):
    def scores(self, kind, reference, answers, more=""):
        results = self.grade_all(problem(kind, reference, PARTIAL + more), answers)
        self.assertEqual([result["verdict"] for result in results], ["WRONG"] * len(answers))
        return [result["score"] for result in results]

    def assert_falling(self, scores):
        self.assertTrue(all(one > other for one, other in zip([100, *scores], [*scores, 0])), scores)

    def test_answers_that_ignore_the_problem_earn_nothing(self):
        listed = " | ".join("a" * n + "b" * n for n in range(1, 70)) + " | ε"
        for kind, reference, answers in [
                ("regex", EVEN_A, ["∅", "(a|b)*", "ε|b|aa|bb|aab|aba|baa|bbb", "(a|b)(a|b)*", "ε|b|aa|(a|b)^3(a|b)*",
                                   "ε|b|aa|bb|ab*", "ε|b|aa|bb|c*", "(a|b|c)*"]),
                ("regex", "{regex: 'ab|ba'}", ["∅", "(a|b)*"]),
                ("regex", "{complement: {regex: 'ab|ba'}}", ["∅", "(a|b)*", "ε|a|b|aa|bb"]),
                ("dfa", EVEN_A, ["start: p\naccept: p q\np a -> q\nq a -> p\np b -> p\nq b -> q\n"]),
                ("cfg", ANBN, ["S -> aSb", "S -> T" + ANY, "S -> ab | ε", f"S -> {listed}", "S -> aT | bT" + ANY,
                               "S -> ε | ab | aabb | bT" + ANY, "S -> ε | ab | aabb | aaaT | SS | T" + ANY]),
                ("tm", ANBN, ["start: p\naccept: p\np a -> p a R", "start: p\naccept: y\np a -> p a R",
                              "start: p\naccept: y\np _ -> y _ N\np a -> q a R\nq b -> r b R\nr _ -> y _ N"])]:
            self.assertEqual(self.scores(kind, reference, answers), [0] * len(answers), (kind, reference))

    def test_nearer_misses_earn_more(self):
        self.assert_falling(self.scores("cfg", ANBN, [
            "S -> aSb | ab", "S -> aaaTbbb\nT -> aTb | ε", "S -> aaaaSbbbb | ε", "S -> AB\nA -> aA | ε\nB -> Bb | ε"]))
        self.assert_falling(self.scores("regex", EVEN_A, [
            "b*(ab*ab*)*|a^21", "b*(ab*ab*)*|a", "b*(ab*ab*)*|aaa(a|b)*", "(a|b)*bb|a(a|b)*a"]))
        self.assert_falling(self.scores("regex", "{complement: {regex: 'a*'}}", [
            "a*b(a|b)*|ε", "a*b(a|b)*|(aaaa)*", "bb(a|b)*|aab(a|b)*bb"]))

    def test_the_nearest_miss_is_short_of_full_points(self):
        task = problem("regex", EVEN_A, "scoring: partial\npoints: 0.5\nwrong_form_credit: 0.999\nrequire: {max_symbols: 70}")
        for result in self.grade_all(task, ["b*(ab*ab*)*|a^51", "b*(ab*ab*)*|a^100"]):
            self.assertTrue(0.4 < result["score"] < 0.5, result["score"])

    def test_wrong_form(self):
        answers = ["S -> aSb | ab", "S -> aSb | aabb"]
        more = "ignore_empty_word: true\nwrong_form_credit: 0.4\n"
        in_form, = self.scores("cfg", ANBN, answers[1:], more)
        right, near = self.scores("cfg", ANBN, answers, more + "require: {form: cnf}")
        self.assertEqual(right, 40)
        self.assertAlmostEqual(near, 0.4 * in_form, delta=0.02)
        looping = ANBN_MACHINE + "q1 _ -> q1 _ R\n"
        self.assertEqual(self.scores("tm", "{set: 'a^n b^n | n >= 1'}", [looping]), [45])

    def test_handing_back_the_given_machine_earns_nothing(self):
        task = f"kind: cfg\n{PARTIAL}given: {{grammar: 'S -> aTb | c; T -> SS'}}\nrequire: {{form: cnf}}"
        results = self.grade_all(task, ["S -> aTb | c\nT -> SS", "X -> c\nY -> XX\nX -> aYb", "S -> ATb | c\nT -> SS\nA -> a"])
        self.assertEqual([result["score"] for result in results], [0, 0, 50])
        self.assertIn("score.given", codes(results[1]))
        nfa = "start: p; accept: q; p a,b -> p; p a -> q"
        task = f"kind: dfa\n{PARTIAL}given: {{automaton: '{nfa}'}}"
        results = self.grade_all(task, [nfa.replace("q", "r"), nfa + "; q a -> q"])
        self.assertEqual([result["score"] for result in results], [0, 50])

    def test_scores_follow_the_documented_formula(self):
        """The twin counts the words of two DFAs with a table of their pairs of states."""
        dice = random.Random(7)
        reference = ({(0, "a"): 1, (0, "b"): 0, (1, "a"): 0, (1, "b"): 1}, {0})
        dfas = [({(state, symbol): dice.randrange(4) for state in range(4) for symbol in "ab"}, {0, dice.randrange(4)})
                for _ in range(30)]
        answers = [f"start: 0\naccept: {' '.join(map(str, accept))}\n"
                   + "".join(f"{state} {symbol} -> {target}\n" for (state, symbol), target in moves.items())
                   for moves, accept in dfas]
        checked = 0
        for dfa, result in zip(dfas, self.grade_all(problem("dfa", EVEN_A, PARTIAL), answers)):
            if "score.formula" not in codes(result):
                continue
            counts = list(itertools.islice(word_counts(reference, dfa), 25))
            words = math.sqrt(agreement(counts) * agreement(counts[12:]))
            edits = 0.5 if "hint.one-edit" in codes(result) else 0.25 if "Two changes" in texts(result) else 0
            self.assertAlmostEqual(result["score"], 90 * (words + (1 - words) * edits), delta=0.011)
            explanation = hints(result)["score.formula"]
            self.assertIn(f"A = {words:.3f}", explanation["text"])
            self.assertEqual(int(re.search(r"(\d+)% of the points", texts(result))[1]), int(result["score"]))
            length, *row = (int(cell["text"]) for cell in explanation["blocks"][0]["table"]["rows"][0]["cells"])
            both, missing, surplus, _ = counts[length]
            self.assertEqual(row, [both + missing, missing, surplus])
            checked += 1
        self.assertGreater(checked, 15)

    def test_without_partial_scoring_nothing_is_earned_or_explained(self):
        result = self.grade(problem("cfg", ANBN), "S -> aSb | ab")
        self.assertEqual((result["score"], [code for code in codes(result) if code.startswith("score.")]), (0, []))


def word_counts(reference, answer):
    """For each length, the words in both languages, only the reference, only the answer, and neither."""
    pairs = {(0, 0): 1}
    while True:
        yield [sum(count for (ours, theirs), count in pairs.items() if (ours in reference[1], theirs in answer[1]) == cell)
               for cell in itertools.product([True, False], repeat=2)]
        following = {}
        for ((ours, theirs), count), symbol in itertools.product(pairs.items(), "ab"):
            pair = (reference[0][ours, symbol], answer[0][theirs, symbol])
            following[pair] = following.get(pair, 0) + count
        pairs = following


def agreement(counts):
    def mean(right):
        shares = [row[right] / (row[right] + row[1] + row[2]) for row in counts if row[right] + row[1] + row[2]]
        return sum(shares) / len(shares)
    return mean(0) * mean(3)
