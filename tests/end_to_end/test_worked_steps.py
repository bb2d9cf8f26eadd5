"""The context-free kinds that check a calculation step by step."""

from harness import NerodeTest, codes, texts
from test_context_free import CHOMSKY, MESSY, STYLE_1, STYLE_2

BAABA = "kind: cyk\ngrammar: S → AB | BC; A → BA | a; B → CC | b; C → AB | a\nword: baaba"
TABLE = ["{B} {A,C} {A,C} {B} {A,C}", "{S,A} {B} {S,C} {S,A}", "{} {B} {B}", "{} {S,A,C}", "{S,A,C}"]
DYCK = "grammar: S → aSbS | ε\nword: aabb\n"
SUMS = "grammar: E -> E + T | T; T -> ( E ) | id\nalphabet: [id, '+', '(', ')']\n"


class StepsTest(NerodeTest):
    def grade_each(self, problem, answers):
        return self.grade_pairs([(problem, answer) for answer in answers], ids="p{}")

    def assert_correct(self, problem, *answers):
        self.assert_verdicts("CORRECT", answers, self.grade_each(problem, answers))

    def assert_first_messages(self, problem, verdict, cases):
        results = self.grade_each(problem, [answer for answer, _, _ in cases])
        for (answer, code, line), result in zip(cases, results, strict=True):
            with self.subTest(answer=answer):
                self.assertEqual((result["verdict"], codes(result)[0], result["messages"][0]["line"]),
                                 (verdict, code, line), result["messages"])
                self.assertEqual("Write your answer as in" in texts(result), verdict == "INVALID")

    def assert_refused(self, problem, words):
        self.assertIn(words, self.complaint(problem))

    def credit(self, problem, answer):
        return self.grade(problem + "\nscoring: partial\npoints: 60", answer)["score"]


class CykTest(StepsTest):
    def test_layouts(self):
        cells = [row.split() for row in TABLE]
        self.assert_correct(
            BAABA, "\n".join(TABLE), "\n".join(reversed(TABLE)), " / ".join(TABLE),
            "\n".join(" ".join(cells[length][start] for length in range(5 - start)) for start in range(5)),
            "\n".join(" ".join(cells[end - start][start] for start in range(end + 1)) for end in range(5)),
            "\n".join(f"{i}: " + ", ".join(row).replace("{}", "∅") for i, row in enumerate(cells, 1)) + "\nmember: yes",
            "| | b | a | a | b | a |\n|---|---|\n" + "\n".join(f"| {i} | " + " | ".join(row) for i, row in enumerate(cells, 1)),
            "S, A, C\n- S,A,C\n- B B\nS,A B S,C S,A\nB C,A AC B A,C\nb a a b a")

    def test_square_tables_and_spreadsheets(self):
        cells = [row.split() for row in TABLE]
        padded = [";".join(row + ["-"] * i) for i, row in enumerate(cells)]
        matrix = [" ".join(["-"] * start + [row[start] for row in cells[:5 - start]]) for start in range(5)]
        self.assert_correct(BAABA, "\n".join(padded), "\n".join(reversed(padded)), "\n".join(matrix), "; ".join(TABLE))

    def test_labels_and_conclusions(self):
        labelled = "".join(f"j = {i}: {row}\n" for i, row in enumerate(TABLE, 1))
        self.assert_correct(BAABA, labelled + "S ∈ T(1,5), so baaba ∈ L(G)")
        self.assert_first_messages(BAABA, "WRONG", [(labelled + "w ∉ L", "cyk.conclusion", 6)])

    def test_words_as_terminals_need_no_alphabet(self):
        self.assert_correct("kind: cyk\ngrammar: S -> NP VP; NP -> she; VP -> sings\nword: she sings", "{NP} {VP}\n{S}")

    def test_tables_of_other_grammars(self):
        problem = f'kind: cyk\ngrammar: "{CHOMSKY}"\nword: '
        self.assert_correct(problem + "abb", "{A,X} {B,Y} {B,Y}\n{S} {Y'}\n{Y}\nmember: no")
        self.assert_correct(problem + "aababb", """
            {A,X} {A,X} {B,Y} {A,X} {B,Y} {B,Y}
            {X'}  {S}   {S}   {S}   {Y'}
            {X}   {X}   {Y}   {Y}
            {X'}  {S}   {Y'}
            {X}   {Y}
            {S}
            """)
        problem = "kind: cyk\ngrammar: S → AB | CA; A → AA | CB | a; B → AC | b; C → c\nword: "
        self.assert_correct(problem + "cbaac", "{C} {B} {A} {A} {C} / {A} {} {A} {B} / {A} {} {S,B} / {A} {} / {S,B}")
        self.assert_correct(problem + "aacaa", "{A} {A} {C} {A} {A} / {A} {B} {S} {A} / {S,B} {} {S} / {} {} / {}\nno")

    def test_a_slip_is_told_from_what_follows(self):
        result = self.grade(BAABA.replace("baaba", "baaa"), "{B} {A,C} {A,C} {A,C}\n{A} {B} {B}\n{} {S,A,C}\n{S,A,C}")
        self.assertEqual(codes(result), ["cyk.first-mistake", "cyk.missing"])
        self.assertEqual((result["messages"][0]["line"], result["messages"][0]["column"]), (2, 1))
        self.assertIn("`S` is missing: the rule `S → BC` applies", texts(result))
        spreading = "{B} {A,C} {A,C} {B} {A,C}\n{S,A} {B} {S} {S,A}\n{} {} {}\n{} {}\n{}"
        self.assertIn("cyk.follow-ups", codes(self.grade(BAABA, spreading)))

    def test_credit(self):
        problem = "kind: cyk\ngrammar: S -> AB | AT; T -> SB; A -> a; B -> b\nword: aabb"
        self.assertEqual(self.credit(problem, "A A B B / - - - / - - / -"), 54)
        self.assertEqual(self.credit(problem, "A A B B / - - - / - - / -\nmember: no"), 54)
        self.assertEqual(self.credit(problem, "A A B B / - S - / - T / S\nmember: no"), 54)
        self.assertEqual(self.credit(problem, "- - - - / - - - / - - / -"), 18)

    def test_malformed(self):
        self.assert_first_messages(BAABA, "INVALID", [
            ("\n".join(TABLE[:4]), "cyk.row-count", 4),
            ("\n".join(TABLE).replace("{} {B} {B}", "{B} {B}"), "cyk.cell-count", 3),
            ("\n".join(TABLE).replace("{S,C}", "{S,X}"), "steps.not-a-variable", 2),
            ("\n".join(TABLE).replace("{S,C}", "{S,C"), "steps.unclosed", 2),
            ("// nothing yet", "file.empty", 1)])

    def test_faulty_problems(self):
        self.assert_refused("kind: cyk\n" + DYCK, "not in Chomsky normal form")
        self.assert_refused(BAABA.replace("baaba", "''"), "from 1 to 40 symbols")
        self.assert_refused(BAABA.replace("baaba", "abc"), "not a word over the alphabet")
        self.assert_refused("kind: cyk\nword: a", "grammar")


class DerivationTest(StepsTest):
    def test_of_the_eight_derivations_one_is_leftmost_and_one_rightmost(self):
        def derivations(form):
            if form == "aabb":
                return [form]
            nexts = {form[:i] + right + form[i + 1:] for i, item in enumerate(form) if item == "S"
                     for right in ("aSbS", "") if form.count("a") < 2 or not right}
            return [f"{form} => {rest}" for step in sorted(nexts) for rest in derivations(step)]

        found = derivations("S")
        self.assertEqual(len(found), 8)
        for order, count in (("any", 8), ("leftmost", 1), ("rightmost", 1)):
            verdicts = [each["verdict"] for each in self.grade_each(f"kind: derivation\n{DYCK}order: {order}", found)]
            self.assertEqual((verdicts.count("CORRECT"), verdicts.count("WRONG")), (count, 8 - count))

    def test_notations(self):
        forms = ["S", "aSbS", "aSb", "aaSbSb", "aabSb", "aabb"]
        self.assert_correct("kind: derivation\n" + DYCK, *(arrow.join(forms) for arrow in (
            "⇒", " -> ", "\n", "\n  => ", " =>\n", " ⇒_G ")), "\n".join(f"{i}. {' '.join(f)}" for i, f in enumerate(forms)))
        self.assert_correct("kind: derivation\ngrammar: S -> aS | ε\nword: ''", "S => ε")
        self.assert_correct(f"kind: derivation\n{SUMS}word: id + id", "E => E+T => T + T => id+T => id + id")

    def test_saying_a_form_again_is_no_step(self):
        problem = "kind: derivation\ngrammar: S -> aSb | ε\nword: ab"
        self.assert_correct(problem, "S => aSb => aεb = ab.", "S => aSb => aɛb => ab", "S => aSb\naSb => ab",
                            "w = ab\nS => aSb => ab")
        self.assert_first_messages(problem, "WRONG", [("S => aSb => aSb => ab", "derivation.step", 1),
                                                      ("S => aSb\naaSbb => ab", "derivation.step", 2)])

    def test_remarks_are_skipped(self):
        self.assert_correct("kind: derivation\ngrammar: S -> aSb | ε\nword: ab",
                            "S\n=> aSb  (S -> aSb)\n=> ab  [S -> ε]", "S -> aSb (1) -> ab [rule 2]",
                            "(1) S\n(2) aSb\n(3) ab", "S =>1 aSb =>(2) ab", "S ⇒lm aSb ⇒L ab", "S --> aSb --> ab")
        self.assert_correct(f"kind: derivation\n{SUMS}word: (id)",
                            "E => T (E -> T) => (E) (T -> (E)) => (T) => (id)", "E -> T -> (E) -> (T) -> (id)")
        self.assert_correct("kind: derivation\ngrammar: S -> L1 | (1); L -> 0\nword: '01'", "S =>L1 =>01")
        self.assert_correct("kind: derivation\ngrammar: S -> aS'; S' -> =a\nword: a=a", "S => aS’ => a=a")

    def test_first_mistake(self):
        self.assert_first_messages("kind: derivation\n" + DYCK, "WRONG", [
            ("aSbS\naSb\naaSbSb\naabSb\naabb", "derivation.start", 1),
            ("S\naSb\naaSbb\naabb", "derivation.step", 2),
            ("S\naSbS\naSb\naaSbSb\naabb", "derivation.step", 5),
            ("S\naSbS\naSb", "derivation.unfinished", 3),
            ("S\naSbS\nabS\nab", "derivation.other-word", 4)])
        self.assertIn("astray in step 2", texts(self.grade("kind: derivation\n" + DYCK, "S => aSbS => abS => ab")))
        self.assertEqual(self.credit("kind: derivation\n" + DYCK, "S => aSbS => aSb => aaSbSb => aabb"), 45)
        self.assertEqual(self.credit("kind: derivation\n" + DYCK, "S => aabb"), 0)

    def test_malformed(self):
        self.assert_first_messages("kind: derivation\n" + DYCK, "INVALID", [
            ("S\n=> aXbS", "steps.unknown-symbol", 2), ("S => => aSbS", "steps.lone-arrow", 1),
            ("S => aSbS\n=>", "steps.lone-arrow", 2), ("S =>* aabb", "steps.several-at-once", 1)])
        self.assert_refused("kind: derivation\n" + DYCK.replace("aabb", "ba"), "does not generate `ba`")


class AmbiguityTest(StepsTest):
    PROBLEM = "kind: ambiguity\ngrammar: S → aSbS | ε | ab"
    LONG = "S => aSbS => abS => ab"

    def test_notations(self):
        self.assert_correct(self.PROBLEM, f"word: ab\nS => ab\n{self.LONG}", f"ab\n1: {self.LONG}\n2: S => ab",
                            f"S => ab\n{self.LONG}", f"derivations:\n- S => ab\n---\n- {self.LONG}",
                            "S\nab\n\nS\naSbS\nabS\nab",
                            "w = ab\nS => ab\n\nS => aSbS\naSbS => aεbS = abS\nabS => ab")

    def test_mistakes(self):
        self.assert_first_messages(self.PROBLEM, "WRONG", [
            ("S => ab\nS => ab", "ambiguity.same", 2),
            (f"{self.LONG}\nS => aSbS => aSb => ab", "derivation.step", 2),
            ("S => ab\nS => ε", "derivation.other-word", 2),
            (f"word: abab\nS => ab\n{self.LONG}", "derivation.other-word", 2)])
        self.assert_first_messages(self.PROBLEM + "\nword: abab", "WRONG",
                                   [(f"word: ab\nS => ab\n{self.LONG}", "ambiguity.other-word", 1)])
        self.assert_first_messages(self.PROBLEM, "INVALID", [("word: ab\nS => ab", "ambiguity.count", 2)])

    def test_a_problem_without_a_solution_is_noticed(self):
        self.assert_refused("kind: ambiguity\n" + DYCK, "only one parse tree")
        sheet = self.assignment("kind: ambiguity\ngrammar: S → aSbS | ε")
        self.assertEqual(codes(self.json("validate", sheet)), ["ambiguity.none-found"])


class ParseTreeTest(StepsTest):
    PROBLEM = "kind: parse-tree\n" + DYCK.replace("aabb", "ab")

    def test_notations(self):
        self.assert_correct(self.PROBLEM, "S(a S(ε) b S(ε))", "S(a, S(), b, S(eps))", "S[aS[λ]bS[]]", "(S a (S ε) b (S ε))",
                            "[S a\n  [S ε] b [S ε]]", "S\n  a\n  S\n    ε\n  b\n  S\n    ε",
                            "S\n├─ a\n├─ S\n│  └─ ε\n├─ b\n└─ S\n   └─ ε", "S\n(a S(ε) b S(ε))")
        self.assert_correct(f"kind: parse-tree\n{SUMS}word: ( id + id )", "E[T[( E[E[T[id]] + T[id]] )]]",
                            "E(T((E(E(T(id)) + T(id)))))",
                            "E(T('(' E(E(T(id)) + T(id)) ')'))",
                            "E\n\tT\n\t\t(\n\t\tE\n\t\t\tE\n\t\t\t\tT\n\t\t\t\t\tid\n\t\t\t+\n\t\t\tT\n\t\t\t\tid\n\t\t)")

    def test_first_mistake(self):
        self.assert_first_messages(self.PROBLEM, "WRONG", [
            ("S(a S(ε) b\nS)", "tree.variable-leaf", 2), ("S(a b)", "tree.no-such-rule", 1),
            ("a(b)", "tree.root", 1), ("S(a(b) S(ε) b S(ε))", "tree.terminal-parent", 1), ("S(ε)", "tree.other-word", 0)])

    def test_malformed(self):
        self.assert_first_messages(self.PROBLEM, "INVALID", [
            ("S(a S(ε) b\nS(ε", "steps.unclosed", 2), ("S(a S(ε)) b S(ε)", "tree.second-root", 1),
            ("S(a))", "steps.out-of-place", 1), ("S\n  a\nS", "tree.second-root", 3), ("S(x)", "steps.unknown-symbol", 1)])

    def test_a_very_deep_tree_is_read(self):
        depth = 100_000
        self.assert_correct("kind: parse-tree\ngrammar: S -> S | a\nword: a", "S(" * depth + "a" + ")" * depth)


class PdaRunTest(StepsTest):
    RUN = ["(q, aabb, #)", "(q, abb, A)", "(q, bb, AA)", "(p, b, A)", "(p, ε, ε)"]

    def problem(self, word, machine=STYLE_2):
        self.write("m.pda", machine)
        return f"kind: pda-run\nfile: m.pda\nword: {word}"

    def test_notations(self):
        self.assert_correct(self.problem("aabb"), *(arrow.join(self.RUN) for arrow in (" ⊢ ", "|-", "\n", "\n-> ")),
                            "\n".join(f"{one} |- {other}" for one, other in zip(self.RUN, self.RUN[1:])),
                            ",\n".join(self.RUN), "\n".join(self.RUN).replace("(", "[").replace(")", "]"),
                            "  (q a A -> q AA)\n|- ".join(self.RUN) + ".",
                            "q aabb #\nq abb A\nq bb A A\np b A\np eps eps")
        self.assert_correct(self.problem("ab", STYLE_1), "(q0,ab,) ⊢ (q1,ab,$) ⊢ (q1,b,a$) ⊢ (q2,ε,$) ⊢ (q3,ε,ε)")

    def test_a_stack_that_is_upside_down_gets_a_hint(self):
        result = self.grade(self.problem("ab", STYLE_1), "(q0,ab,ε) ⊢ (q1,ab,$) ⊢ (q1,b,$a) ⊢ (q2,ε,$) ⊢ (q3,ε,ε)")
        self.assertIn("top on the left", texts(result))

    def test_a_rejected_word_is_run_until_it_is_stuck(self):
        self.assert_correct(self.problem("abb"), "(q, abb, #) ⊢ (q, bb, A) ⊢ (p, b, ε)")
        self.assert_first_messages(self.problem("abb"), "WRONG", [("(q, abb, #)\n(q, bb, A)", "pda-run.unfinished", 2)])

    def test_first_mistake(self):
        problem = self.problem("aabb")
        self.assert_first_messages(problem, "WRONG", [
            ("\n".join(self.RUN[1:]), "pda-run.start", 1), ("\n".join(self.RUN[:2] + self.RUN[3:]), "pda-run.step", 3),
            ("\n".join(self.RUN[:4]), "pda-run.not-accepting", 4)])
        self.assertIn("astray in step 1", texts(self.grade(problem, "(q, aabb, #) ⊢ (q, aabb, ε)")))
        self.assertEqual(self.credit(problem, "\n".join(self.RUN[:2] + self.RUN[3:])), 40)

    def test_malformed(self):
        self.assert_first_messages(self.problem("aabb"), "INVALID", [
            ("(q, aabb, #)\n(q, abb)", "pda-run.parts", 2), ("(r, aabb, #)", "pda-run.unknown-state", 1),
            ("(q, #, aabb)", "pda-run.unknown-input", 1), ("(q, aabb, Z)", "pda-run.unknown-stack", 1)])
        self.assert_refused(self.problem("a", "type: cfg\nS -> a"), "must be a pushdown automaton")


class VariableSetsTest(StepsTest):
    LOOKAHEAD = f"kind: variable-sets\n{SUMS}sets: [first, follow]"
    SETS = "FIRST(E) = {(, id}\nFIRST(T) = {id,(}\nFOLLOW(E) = {+, ), $}\nFOLLOW(T): + ) #\n"

    def test_nullable_and_unit_pairs(self):
        problem = f"kind: variable-sets\ngrammar: {MESSY}\nsets: "
        self.assert_correct(problem + "nullable", "nullable: {S, Z}", "{Z,S}", "Nullable = S Z")
        pairs = "(S,Z), (S,T), (S,U), (Z,S), (Z,T), (Z,U), (T,U)"
        self.assert_correct(problem + "unit-pairs", pairs, f"unit_pairs = {{(S,S), (X,X), {pairs}}}")
        self.assertIn("`nullable` lacks `S`", texts(self.grade(problem + "nullable", "{Z}")))
        self.assertEqual(self.credit(problem + "nullable", "{Z}"), 30)

    def test_useless_variables(self):
        problem = "kind: variable-sets\ngrammar: S → AB | a; A → b\nsets: [generating, reachable, useless, nullable]"
        self.assert_correct(problem, "generating: S, A\nreachable: {S, A, B}\nuseless: {A, B}\nnullable: ∅")

    def test_first_and_follow(self):
        self.assert_correct(self.LOOKAHEAD, self.SETS)
        self.assert_correct("kind: variable-sets\ngrammar: S -> A$; A -> aA | ε\nsets: follow",
                            "FOLLOW(S) = {}\nFOLLOW(A) = {$}")
        self.assert_first_messages(self.LOOKAHEAD, "WRONG", [
            (self.SETS.replace(", $", ""), "variable-sets.lacks", 3),
            (self.SETS.replace(", $", ", $, ε"), "variable-sets.extra", 3),
            (self.SETS.replace("FIRST(T) = {id,(}\n", ""), "variable-sets.missing", 0)])

    def test_layouts(self):
        self.assert_correct(
            self.LOOKAHEAD, "FIRST(E) = FIRST(T) = {(, id}\nFOLLOW(E) = FOLLOW(T) = {+, ), $}.",
            "FIRST(E) = {(, id}  FOLLOW(E) = {+, ), $}\nFIRST[T] = [(, id]\nFollow T = {+, ), $};",
            "FIRST sets\nE: {(, id}\nT: {(, id}\nFOLLOW:\nE = + ) $\nT = + ) $")
        self.assert_correct("kind: variable-sets\ngrammar: E -> E+T | T; T -> (E) | id\nsets: first", "E: (, id\nT: (, id")
        problem = f"kind: variable-sets\ngrammar: {MESSY}\nsets: "
        self.assert_correct(problem + "nullable", "N = {S, Z}", "V_ε = {S, Z}")
        self.assert_correct(problem + "[useless, unit-pairs]",
                            "useless: none\nunit(S) = {S, Z, T, U}\nunit(Z) = {S, T, U}\nT: U",
                            "useless: -\nunit pairs:\n(S,Z), (S,T), (S,U)\n(Z,S), (Z,T), (Z,U)\n(T,U)")
        self.assert_first_messages(problem + "reachable", "INVALID", [("unreachable: {}", "variable-sets.unknown", 1)])

    def test_a_wrong_first_set_costs_once(self):
        problem = "kind: variable-sets\ngrammar: S -> AB; A -> a; B -> b | c\nsets: [first, follow]"
        answer = "first(S): a\nfirst(A): a\nfirst(B): b\nfollow(S): $\nfollow(A): b\nfollow(B): $"
        self.assertIn("variable-sets.follow-up", codes(self.grade(problem, answer)))
        self.assertEqual(self.credit(problem, answer), 50)

    def test_malformed(self):
        self.assert_first_messages(self.LOOKAHEAD, "INVALID", [
            (self.SETS + "LAST(E) = {id}", "variable-sets.unknown", 5), (self.SETS + "FIRST(E) = {}", "variable-sets.twice", 5),
            ("FIRST(E) = {T}", "variable-sets.not-a-terminal", 1), ("FIRST(X) = {id}", "steps.not-a-variable", 1)])
        self.assert_refused(f"kind: variable-sets\n{SUMS}", "Say what to compute")
