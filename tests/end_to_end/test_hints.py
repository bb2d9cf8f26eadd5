"""Hints, and what each feedback level may reveal."""

import json
import re

from harness import ROOT, NerodeTest, codes, texts

ENDS_IN_AB = "start: s\naccept: ab\ns a -> a\ns b -> s\na a -> a\na b -> ab\nab a -> a\nab b -> s\n"
ANBN_MACHINE = """start: q0
accept: q4
q0 a -> q1 A R
q1 a -> q1 a R
q1 B -> q1 B R
q1 b -> q2 B L
q2 a -> q2 a L
q2 B -> q2 B L
q2 A -> q0 A R
q0 B -> q3 B R
q3 B -> q3 B R
q3 _ -> q4 _ N
"""
ANBN_PDA = "start: p\nstack: Z\naccept: f\np a ε -> p A\np ε ε -> q ε\nq b A -> q ε\nq ε Z -> f ε\n"
ANBN = "{set: 'a^n b^n'}"
PROVED, TESTED = "is proved", "tested on every word up to length"


def problem(kind, reference, more="", alphabet="a, b"):
    return f"kind: {kind}\nalphabet: [{alphabet}]\nreference: {reference}\n{more}"


def hints(result):
    return {message["code"]: message for message in result["messages"] if message["level"] == "HINT"}


class NatureTest(NerodeTest):
    def assert_nature(self, kind, reference, answer, expected, certainty, more=""):
        found = hints(self.grade(problem(kind, reference, more), answer))
        natures = [code for code in found if not re.search("edit|merged", code)]
        self.assertEqual(natures, [f"hint.{name}" for name in expected.split()], answer)
        for code in natures:
            self.assertIn(certainty, found[code]["text"])

    def test_regular_answers_get_proved_statements(self):
        for answer, expected in [("a(a|b)*ab", "too-few"), ("(a|b)*b", "too-many"), ("(a|b)*a", ""),
                                 ("(a|b)*ab|ε", "only-empty-word"), ("ba(a|b)*", "reverse"),
                                 ("(a|b)*ab|bb", "too-many finitely-many"), ("(a|b)(a|b)*ab|a", "finitely-many"),
                                 ("ε|b|(a|b)*(a|bb)", "complement"), ("ab|aab", "too-few finite-answer")]:
            self.assert_nature("regex", "{regex: '(a|b)*ab'}", answer, expected, PROVED)

    def test_a_late_error_spoils_a_statement_that_short_words_support(self):
        self.assert_nature("regex", "{regex: 'a*'}", "aa*|b^40 b*", "", PROVED)
        self.assert_nature("regex", "{regex: 'a*b'}", "ba*|b^40", "", PROVED)
        self.assert_nature("regex", "{regex: 'a*'}", "a*|b^40", "too-many finitely-many", PROVED)

    def test_grammars_get_tested_statements(self):
        for answer, expected in [("S -> aSb | ab", "only-empty-word"), ("S -> aaSbb | ε", "too-few"),
                                 ("S -> aSb | aS | ε", "too-many"), ("S -> bSa | ε", "reverse"),
                                 ("S -> aaTbb | ε\nT -> aTb | ε", "too-few only-short-words"),
                                 ("S -> aSb | bT | Ta\nT -> aT | bT | ε", "complement")]:
            self.assert_nature("cfg", ANBN, answer, expected, TESTED)

    def test_an_ignored_empty_word_is_no_error(self):
        self.assert_nature("regex", "{regex: 'aa*'}", "(aa)*", "too-few", PROVED, "ignore_empty_word: true")

    def test_a_machine_that_only_fails_to_halt(self):
        self.assert_nature("tm", "{set: 'a^n b^n | n >= 1'}", ANBN_MACHINE + "q1 _ -> q1 _ R\n", "only-halting",
                           TESTED)

    def test_other_conventions(self):
        for kind, reference, more, answer, named in [
                ("regex", "{regex: '(a|b)*'}", "conventions: {plus: repeat}", "(a+b)*", "plus: union"),
                ("regex", "{regex: 'aa*b'}", "conventions: {plus: union}", "a+b", "plus: repeat"),
                ("pda", ANBN, "", ANBN_PDA.replace("accept: f", "accept: q"), "pda_accept: empty-stack"),
                ("tm", "{regex: 'a(a|b)*'}", "", "start: p\naccept: y\np a -> q a L\nq a -> y a N\n", "tape: one-way"),
                ("tm", "{regex: 'a*'}", "", "start: p\naccept: p\np a -> p a R\np b -> n b R\n", "tm_accept: halt")]:
            result = self.grade(problem(kind, reference, more), answer)
            self.assertEqual(result["verdict"], "WRONG")
            self.assertIn(f"`{named}`", hints(result)["hint.other-convention"]["text"])


class PlaceTest(NerodeTest):
    def places(self, task, answer):
        found = hints(self.grade(task, answer))
        return [(message["line"], re.findall("`(.+?)`", message["text"]))
                for code, message in found.items() if "edit" in code]

    def test_one_edit_in_each_kind(self):
        ends, abc = "{regex: '(a|b)*ab'}", problem("grammar", "{set: 'a^n b^n c^n | n >= 1'}", "", "a, b, c")
        for task, answer, line, names in [
                (problem("dfa", ends), ENDS_IN_AB.replace("ab a -> a", "ab a -> s"), 7, ["ab a → s"]),
                (problem("dfa", ends), ENDS_IN_AB.replace("ab b -> s\n", ""), 6, ["ab"]),
                (problem("dfa", ends, "require: {minimal: true, complete: true}"),
                 ENDS_IN_AB.replace("a a -> a", "a a -> A"), 5, ["a a → A"]),
                (problem("nfa", ends), "start: p\naccept: r\np a,b -> p\np a -> q\nq a -> r\n", 5, ["q a → r"]),
                (problem("regex", ends), "(a|b)*aa", 1, ["a", "…)*aa"]),
                (problem("regex", "{regex: 'b(ab)*'}"), "bab*", 1, ["a", "bab*"]),
                (problem("regular-grammar", ends), "S -> aS | aT | bT\nT -> b\n", 1, ["S → bT"]),
                (problem("cfg", ANBN), "S -> ε\nS -> aSbb\n", 2, ["S → aSbb"]),
                (problem("cfg", "{grammar: 'S -> aSbS | bSaS | ε'}"), "S -> aSbS | ε\n", 1, ["S"]),
                (problem("pda", ANBN), ANBN_PDA.replace("q b A -> q ε", "q b A -> q A"), 6, ["q b A → q A"]),
                (problem("tm", "{set: 'a^n b^n | n >= 1'}"), ANBN_MACHINE.replace("q2 a L", "q2 a R"), 7,
                 ["q2 a → q2 a R"]),
                (abc, "S -> aSBc | abc\ncB -> Bc\nbB -> bbb\n", 3, ["bB → bbb"])]:
            with self.subTest(answer=answer):
                self.assertEqual(self.places(task, answer), [(line, names)])

    def test_two_edits_are_named_as_they_were_written(self):
        answer = ENDS_IN_AB.replace("a a -> a", "a a -> s").replace("ab b -> s", "ab b -> ab")
        self.assertEqual(self.places(problem("dfa", "{regex: '(a|b)*ab'}"), answer),
                         [(5, ["a a → s"]), (8, ["ab b → ab"])])
        self.assertEqual(self.places(problem("cfg", ANBN), "S -> ε | aaaSb"), [(1, ["S → aaaSb"])])

    def test_a_repair_keeps_the_requirements(self):
        answer = "S -> AB\nA -> a\nB -> b\n"
        self.assertEqual(len(self.places(problem("cfg", "{regex: 'ab|aab|aaab'}"), answer)), 1 + 1 - 0)
        self.assertEqual(self.places(problem("cfg", "{regex: 'ab|aab|aaab'}", "require: {form: cnf}"), answer), [])

    def test_a_repair_that_fails_only_on_long_words_is_not_shown(self):
        self.assertEqual(self.places(problem("dfa", "{regex: 'a*|b^30'}"), "start: p\naccept: p\np b -> p\n"), [])

    def test_two_words_that_reach_one_state(self):
        dfa = "start: p\naccept: q\np a -> p\np b -> q\nq a -> p\nq b -> q\n"
        for reference, is_member in [("{regex: '(a|b)*ab'}", lambda word: word.endswith("ab")),
                                     ("{set: 'w | count(w, b) > count(w, a)'}",
                                      lambda word: word.count("b") > word.count("a"))]:
            text = hints(self.grade(problem("dfa", reference), dfa))["hint.merged-words"]["text"]
            one, other, state, suffix, member, rest = re.findall("`(.*?)`", text.replace("ε", ""))
            self.assertEqual([state] * 2, ["q" if word.endswith("b") else "p" for word in (one, other)])
            self.assertEqual((one + suffix, other + suffix), (member, rest))
            self.assertEqual((is_member(member), is_member(rest)), (True, False))

    def test_idle_parts_are_notes_on_a_correct_answer(self):
        for task, answer, code, line, names in [
                (problem("dfa", "{regex: '(a|b)*ab'}"), ENDS_IN_AB + "x a -> y\n", "unreachable-states", 9, "x, y"),
                (problem("pda", ANBN), ANBN_PDA + "x a ε -> p ε\n", "unreachable-states", 8, "x"),
                (problem("tm", "{set: 'a^n b^n | n >= 1'}"), "reject: no\n" + ANBN_MACHINE + "x a -> q0 a R\n",
                 "unreachable-states", 14, "x"),
                (problem("cfg", ANBN), "S -> aSb | ε | TU\nT -> a\nU -> aU\nV -> b", "useless-variables", 2, "T, V")]:
            result = self.grade(task, answer)
            note = hints(result)[f"hint.{code}"]
            self.assertEqual((result["verdict"], note["severity"], note["line"]), ("CORRECT", "NOTE", line))
            self.assertIn(f"`{names}`", note["text"])

    def test_a_huge_answer_gets_its_verdict(self):
        chain = "start: q0\naccept: q0\n" + "".join(f"q{n} a,b -> q{(n + 1) % 5000}\n" for n in range(5000))
        result = self.grade(problem("dfa", "{regex: '((a|b)(a|b))*'}", "scoring: partial"), chain)
        self.assertEqual(result["verdict"], "WRONG")

    def test_german(self):
        result = self.grade(problem("cfg", ANBN), "S -> aSb | ab", "--lang", "de")
        self.assertIn("nur beim leeren Wort", texts(result))
        self.assertIn("Eine einzige Änderung genügt", texts(result))


class TrivialReferenceTest(NerodeTest):
    def test_proved_and_tested_warnings(self):
        for kind, reference, code, words in [
                ("dfa", "{intersection: [{regex: 'a'}, {regex: 'b'}]}", "empty-language", "no word at all"),
                ("dfa", "{regex: '(a*b*)*'}", "universal", "all words over {a, b}"),
                ("cfg", "{intersection: [{grammar: 'S -> aSb | ab'}, {regex: 'b*'}]}", "no-word", "proved"),
                ("cfg", "{grammar: 'S -> aS | bS | ε'}", "universal", "all words"),
                ("cfg", "{set: 'w | len(w) >= 0'}", "every-word", "longer ones were not looked at")]:
            found = self.validate(problem(kind, reference))
            self.assertEqual(codes(found), [f"reference.{code}"], reference)
            self.assertIn(words, texts(found))

    def test_one_late_word_is_enough_for_silence(self):
        for reference in ("{regex: 'a^300'}", "{complement: {regex: 'a^300'}}", "{regex: 'ε'}"):
            self.assertEqual(codes(self.validate(problem("dfa", reference))), [])


class FeedbackLevelTest(NerodeTest):
    def sheet_at(self, sheet, level):
        """A copy beside links to the sheet's files, with partial credit and this feedback everywhere."""
        folder = self.folder / level / sheet.parent.name
        folder.mkdir(parents=True)
        for path in sheet.parent.iterdir():
            (folder / path.name).symlink_to(path)
        text = re.sub(r"^ {0,4}(scoring|feedback):.*\n", "", sheet.read_text(), flags=re.MULTILINE)
        text = re.sub(r"^    kind:", f"    scoring: partial\n    feedback: {level}\n    kind:", text, flags=re.MULTILINE)
        return self.write(folder / "copy.yaml", text.encode())

    def results(self, sheet, level):
        report = self.json("check", self.sheet_at(sheet, level), sheet.parent / "answers" / "wrong")
        return report["problems"]

    def test_levels_reveal_no_more_than_they_say_on_any_shipped_sheet(self):
        for sheet in sorted(ROOT.glob("assignments/*/assignment.yaml")):
            levels = [self.results(sheet, level) for level in ("verdict", "counterexample", "hint")]
            for bare, middle, full in zip(*levels):
                with self.subTest(sheet=sheet.parent.name, problem=full["id"]):
                    self.assertEqual(len({(one["verdict"], one.get("score")) for one in (bare, middle, full)}), 1)
                    self.assertEqual(middle["counterexamples"], full["counterexamples"])
                    self.assertEqual(middle["messages"], [one for one in full["messages"] if one["level"] != "HINT"])
                    shown = [one for one in full["messages"] if one["level"] == "VERDICT"]
                    self.assertEqual(codes(bare), [one["code"] for one in shown])
                    # The account of the steps leaves out which mistakes follow from others.
                    self.assertTrue(all(one in shown or one["code"] == "score.steps" for one in bare["messages"]))
                    self.assert_bare(bare, full)

    def assert_bare(self, bare, full):
        self.assertEqual(bare["counterexamples"], [])
        self.assertEqual([code for code in codes(bare) if re.match(r"language\.|score\.formula", code)], [])
        for found in full["counterexamples"]:
            self.assertNotIn(f"`{found.get('word') or found.get('instance') or 'ε'}`", texts(bare))
            for reach in (bare["evidence"], *bare["evidence"]["claims"]):
                self.assertEqual((reach["exhaustive_length"], reach["samples"]), (0, 0))

    def test_every_format_withholds_the_same(self):
        secrets = {"counterexample": ["abbabbab"], "hint": ["only has too many", "One change", "F × 0.9"]}
        answer = self.write("class/student/p.txt", "(a|b)*aa | abbabbab")
        formats = ["text", "json", "html", "gradescope", "prairielearn", "autolab", "vpl"]
        for level, shown in [("verdict", []), ("counterexample", ["counterexample"]), ("hint", list(secrets))]:
            sheet = self.assignment(problem("regex", "{regex: '(a|b)*aa'}", f"scoring: partial\nfeedback: {level}"))
            outputs = {name: self.nerode("check", sheet, answer, "--format", name).stdout for name in formats}
            self.nerode("grade", sheet, "class", "--out", level)
            outputs |= {str(path): path.read_text() for path in (self.folder / level).glob("feedback/*")}
            outputs["results"] = (self.folder / level / "results.json").read_text()
            for name, output in outputs.items():
                for secret, words in secrets.items():
                    for word in words if secret not in shown else ():
                        self.assertNotIn(word, output, f"{name} at {level}")
                if level == "hint" and name in ("text", "json", "results"):
                    self.assertTrue(all(word in output for words in secrets.values() for word in words), name)
