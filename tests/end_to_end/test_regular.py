"""The regular kinds, their formats, and `run` and `compare` on them."""

from harness import NerodeTest, codes, findings, texts, witnesses

EVEN_A = "start: p\naccept: p\np a -> q\np b -> p\nq a -> p\nq b -> q\n"
JUST_AB = "start: 0\naccept: 2\n0 a -> 1\n1 b -> 2\n"
DEAD_STATE = "0 b -> x\n1 a -> x\n2 a,b -> x\nx a,b -> x\n"


def problem(kind, regex, more="", alphabet="[a, b]"):
    return f"kind: {kind}\nalphabet: {alphabet}\nreference: {{regex: \"{regex}\"}}\n{more}"


def jflap(kind, body):
    return f'<?xml version="1.0"?><structure>&#13;\n<type>{kind}</type>\n{body}</structure>'


def jflap_fa(*labels):
    """One initial and one final state, with a transition between them for each label."""
    states = '<state id="0"><initial/></state>\n<state id="7"><final/></state>\n'
    moves = "".join(f"<transition><from>0</from><to>7</to><read>{label}</read></transition>\n" for label in labels)
    return jflap("fa", f"<automaton>{states}{moves}</automaton>")


def jflap_grammar(*rules):
    return jflap("grammar", "".join(f"<production><left>{left}</left><right>{right}</right></production>"
                                    for left, right in rules))


class RegularTest(NerodeTest):
    def assert_graded(self, cases):
        for task, answer, verdict, *expected in cases:
            with self.subTest(task=task, answer=answer):
                result = self.grade(task, answer)
                self.assertEqual((result["verdict"], findings(result)), (verdict, expected), texts(result))


class LanguageTest(RegularTest):
    def test_both_shortest_witnesses_in_order_of_length(self):
        result = self.grade(problem("regex", "a*b"), "b|ab|bbbb")
        self.assertEqual(witnesses(result), [("aab", "REJECT"), ("bbbb", "ACCEPT")])
        self.assertTrue(result["evidence"]["proved"] and all(found["shortest"] for found in result["counterexamples"]))

    def test_ties_follow_the_stated_alphabet(self):
        self.assertEqual(witnesses(self.grade(problem("regex", "a|b", alphabet="[b, a]"), "∅")), [("b", "REJECT")])

    def test_a_mistake_on_very_long_words_is_found(self):
        result = self.grade(problem("regex", "a*"), "(ε|a)^999 | a^1001 a*")
        self.assertEqual(witnesses(result), [("a" * 1000, "REJECT")])
        self.assertIn("`a^1000`", texts(result))

    def test_a_partial_dfa_differs_before_and_after_minimising(self):
        chain = "start: 0\naccept: 2 4\n0 a -> 1\n1 b -> 2\n2 c -> 3\n3 b -> 4\n"
        result = self.grade(problem("dfa", "ab(cb)*", "require: {minimal: true}", "[a, b, c]"), chain)
        self.assertEqual((witnesses(result), findings(result)), ([("abcbcb", "REJECT")], ["language.wrongly-rejected"]))

    def test_textbook_examples(self):
        balance = "start: 0\naccept: {}\n0 a -> 1; 1 a -> 2; 2 a -> 0\n0 b -> 2; 1 b -> 0; 2 b -> 1\n"
        for first, second in [
            (balance.format(1), "(a(ab)*(aa|b)|b(ba)*(a|bb))*(a|bb)(ab)*"),
            (balance.format(0), "A → aB | bC | ε; B → aC | bA | b; C → aA | bB | a"),
            ("start: 1\naccept: 2\n1 a -> 2\n2 a -> 1\n1 b -> 1\n2 b -> 2", "b*a(b|ab*a)*"),
            ("start: p\naccept: r\np a -> q\nq ε -> r", "a()"),
            ("()", "\\varepsilon"),
        ]:
            with self.subTest(second):
                self.nerode("compare", self.write("first.txt", first), self.write("second.txt", second), status=0)
        result = self.json("compare", self.write("first.txt", "ε"), self.write("second.txt", "∅"), status=1)
        self.assertEqual(witnesses(result), [("", "REJECT")])

    def test_operations_as_references(self):
        self.write("ab.jff", jflap_fa("ab"))
        for reference, answer in [
            ("{union: [{regex: a}, {file: ab.jff}, {grammar: S -> bb}]}", "a|ab|bb"),
            ("{intersection: [{regex: 'a*b*'}, {regex: '((a|b)(a|b))*'}]}", "(aa)*(ab)?(bb)*"),
            ("{difference: [{regex: 'a*'}, {regex: ε}, {regex: a}]}", "aaa*"),
            ("{complement: {regex: 'a*'}}", "a*b(a|b)*"),
            ("{concat: [{regex: a}, {star: {file: ab.jff}}]}", "a(ab)*"),
            ("{reverse: {regex: 'ab*'}}", "b*a"),
            ("{homomorphism: {of: {regex: '(0|12)*'}, map: {0: ab, 1: '', 2: b}}}", "(ab|b)*"),
        ]:
            with self.subTest(reference):
                task = f"kind: regex\nalphabet: [a, b]\nreference: {reference}"
                self.assertEqual(self.grade(task, answer)["verdict"], "CORRECT")

    def test_the_empty_word_can_be_ignored(self):
        self.assert_graded([(problem("regex", "a*", "ignore_empty_word: true"), "aa*", "CORRECT")])

    def test_long_and_unusual_symbols(self):
        task = problem("regex", "id ('+' id)*", alphabet="[id, '+', ä]")
        self.assertEqual(witnesses(self.grade(task, "id'+'id|id|a\u0308")), [("ä", "ACCEPT"), ("id + id + id", "REJECT")])

    def test_a_foreign_symbol_is_named_and_costs_only_if_it_matters(self):
        task = problem("dfa", "b*(ab*ab*)*")
        result = self.grade(task, EVEN_A + "p c -> p\n")
        self.assertEqual((witnesses(result), result["messages"][0]["line"]), ([("c", "ACCEPT")], 7))
        self.assertIn("`c` is not in the alphabet {a, b}", texts(result))
        self.assert_graded([(task, EVEN_A + "p c -> nowhere\n", "CORRECT", "language.foreign-symbol")])

    def test_feedback_does_not_show_the_reference(self):
        task = "kind: dfa\nreference:\n  automaton: |\n    start: secret\n    accept: secret\n    secret a -> secret"
        self.assertNotIn("secret", str(self.grade(task, EVEN_A)))


class RequirementTest(RegularTest):
    def test_dfas(self):
        right = "form.language-right"
        self.assert_graded([
            (problem("dfa", "ab"), JUST_AB + "0 a -> 3\n", "WRONG", "dfa.two-moves", right),
            (problem("dfa", "ab"), JUST_AB + "0 a -> 1\n", "CORRECT"),
            (problem("dfa", "ab"), JUST_AB + "0 a -> 2\n", "WRONG", "dfa.two-moves", "language.wrongly-accepted"),
            (problem("dfa", "ab"), JUST_AB + "2 eps -> 3\n", "WRONG", "dfa.epsilon-move", right),
            (problem("dfa", "ab|b"), JUST_AB + "start: 1\n", "WRONG", "automaton.several-starts", right),
            (problem("dfa", "ab"), jflap_fa("ab"), "WRONG", "dfa.word-label", right),
            (problem("dfa", "ab"), "type: regex\nab", "WRONG", "form.wrong-type", right),
            (problem("dfa", "ab", "require: {complete: true}"), JUST_AB, "WRONG", *["automaton.missing-move"] * 3, right),
        ])

    def test_one_dead_state_is_free_unless_moves_must_be_complete(self):
        right = "form.language-right"
        small = problem("dfa", "ab", "require: {max_states: 3, minimal: true}")
        self.assert_graded([
            (small, JUST_AB, "CORRECT"),
            (small, JUST_AB + DEAD_STATE, "CORRECT"),
            (small, JUST_AB + "0 b -> x\n1 a -> y\n", "WRONG", "automaton.too-many-states", "dfa.equivalent-states", right),
            (small, JUST_AB + "9 a -> 2\n", "WRONG", "automaton.too-many-states", "dfa.unreachable-state", right),
            (problem("dfa", "ab", "require: {minimal: true, complete: true}"), JUST_AB + DEAD_STATE, "CORRECT"),
            (problem("dfa", "ab", "require: {max_states: 3, complete: true}"), JUST_AB + DEAD_STATE,
             "WRONG", "automaton.too-many-states", right),
        ])

    def test_nfas_expressions_and_grammars(self):
        for kind, requirement, good, bad, code in [
            ("nfa", "epsilon_free: true", "start: p q\naccept: q\np a -> q\nq a -> q",
             "start: p\naccept: p\np ε -> q\nq a -> p", "automaton.epsilon-move"),
            ("nfa", "single_start: true", "start: p\naccept: p\np a -> p",
             "start: p q\naccept: q\np a -> q\nq a -> q", "automaton.several-starts"),
            ("regex", "max_symbols: 2", "(a|a)*", "(a|a^2)*", "regex.too-many-symbols"),
            ("regex", "max_star_height: 1", "a*a*", "(a*)*", "regex.star-height"),
            ("regex", "epsilon_free: true", "a*", "aa*|ε", "regex.empty-word"),
            ("regular-grammar", "form: left-linear", "S -> Sa | ε", "S -> aS | ε", "grammar.not-left-linear"),
            ("regular-grammar", "strict: true", "S -> aS | ε", "S -> aaS | a | ε", "grammar.not-strict"),
            ("regular-grammar", "epsilon_free: true", "S -> A | ε\nA -> aA | a", "S -> aS | ε", "grammar.empty-rule"),
            ("regular-grammar", "max_rules: 2", "S -> aS | ε", "S -> aS | a | ε", "grammar.too-many-rules"),
            ("regular-grammar", "max_variables: 1", "S -> aS | ε", "S -> A\nA -> aS | ε", "grammar.too-many-variables"),
        ]:
            task = problem(kind, "a*", f"require: {{{requirement}}}")
            self.assert_graded([(task, good, "CORRECT"), (task, bad, "WRONG", code, "form.language-right")])

    def test_a_grammar_that_is_not_regular(self):
        task = problem("regular-grammar", "a*b*")
        self.assert_graded([(task, "S -> aS | Sb | ε", "WRONG", "grammar.sides-mixed"),
                            (task, "S -> aSb | ε", "WRONG", "grammar.not-regular")])


class NotationTest(RegularTest):
    def test_automata(self):
        for answer in [
            "# a comment\nStart: p // another\nACCEPT: {r}\nδ(p, a) = q\ndelta(q,b) = {r}\nδ(q, a) = ∅\n",
            "start: p\naccept: r\n(p, a) → (q)\n(q, {b}) ::= r;\n",
            "type: nfa\nstates: p, q', r\nalphabet: a b\nstart: p\naccept: r\np 'a' -> q'\nq' \"b\" -> r\n",
            "start: {p}\naccept: {p,r}\n{p} a -> {p, q}\nδ({p,q}, b) = {p,r}\n",
            "start: (0,0)\naccept: (1,1)\n(0,0) a -> (0,1)\nδ((0,1), b) = (1,1)\n",
            "start: q_{0,1}\naccept: r\nq_{0,1} ab -> s, t\ns λ -> r\n",
            JUST_AB.replace("\n", "\r\n").encode("utf-16"),
            b"\xef\xbb\xbf" + JUST_AB.replace(" ", "\u00a0").replace("\n", "\r").encode(),
        ]:
            self.assert_graded([(problem("nfa", "ab"), answer, "CORRECT")])
        self.assert_graded([(problem("dfa", "'(' ')' | ','", alphabet="['(', ')', ',']"),
                             "start: 0\naccept: 2\n0 ( -> 1\nδ(1, )) = 2\n0 ',' -> 2", "CORRECT")])

    def test_expressions(self):
        for answer in ["(a ∪ b)(a|b)?", "Σ | Σ^2", "(a|b)·(a | b | epsilon)", "a|b\n|(a|b)^{2}", "plus: union\n(a+b)(a+b+ϵ)"]:
            self.assert_graded([(problem("regex", "(a|b)(a|b|ε)"), answer, "CORRECT")])

    def test_automata_as_people_type_them(self):
        head, moves = "start: p\naccept: r\n", "p a -> q\nq b -> r\n"
        arrows = [head + moves.replace("->", arrow) for arrow in ("-->", "=>", "⇒", "\\to")]
        self.assert_graded([(problem("dfa", "ab", "require: {minimal: true}"), answer, "CORRECT") for answer in [
            *arrows,
            head + "1. p a -> q\n2. q b -> r.",
            head + "p -a-> q; q -- b --> r",
            head + "p: ‘a’ -> q\nf(q, b) = r",
            head + "$\\delta(p,a)=q$\n$\\delta(q,b)=r$",
            head + moves + "p b -> -\nq a -> Ø",
            "type: dfa;\nstates: p, q, r;\nstart: p;\naccept: r.\n" + moves,
            "start: p, accept: r; p a -> q; q b -> r",
            f"```text\n{head}{moves}```",
            "{p} a -> {q}\n{q} b -> {r}\nstart: {p}\naccept: {r}",
            "start: (0)\naccept: (2)\n(0) a -> (1)\n(1) b -> (2)",
        ]])
        self.assert_graded([
            *[(problem("dfa", "a|b"), f"{head}p {label} -> r", "CORRECT") for label in ("a|b", "a | b", "Σ")],
            *[(problem("nfa", "ε"), f"{head}p {label} -> q | r", "CORRECT") for label in "ɛƐ𝜀𝜖𝜆Λ"],
            (problem("nfa", "ε"), head + "p e -> r", "CORRECT", "grammar.read-as-empty"),
            (problem("dfa", "∅", "require: {minimal: true}"), "start: p\naccept: none\np a -> p", "CORRECT"),
            (problem("dfa", "a"), head + "p a -> r # the end", "CORRECT", "text.hash-as-comment"),
            (problem("dfa", "'-'|'|'|e|'Σ'", alphabet="['-', '|', e, Σ]"), head + "p -,| -> r\np e,Σ->r", "CORRECT"),
            *[(problem("dfa", "a"), f"{head}p a -> {rest}", "INVALID", "automaton.stray-text")
              for rest in ("r % the end", "r (the end)", "> r")],
            (problem("dfa", "a"), "start: p accept: r p a -> r", "INVALID", "automaton.stray-text"),
            (problem("dfa", "ab"), f"{head}p a -> Q1\nq1 b -> r", "WRONG", "automaton.similar-states",
             "language.wrongly-rejected"),
            *[(problem("dfa", "ab"), f"{head}p a -> {name}\nq1 b -> r", "CORRECT", "text.same-name")
              for name in ("q_1", "q₁")],
            (problem("dfa", "ab"), f"{head}p a -> q1\nq1 b -> r\np b -> q_1", "CORRECT", "automaton.similar-states"),
        ])

    def test_expressions_as_people_type_them(self):
        task = problem("regex", "(a|b)*")
        self.assert_graded([(task, answer, "CORRECT") for answer in [
            "{a, b}*", "[a|b]*", "(a ∨ b)⋆", "(a∣b)^∗", "R = (a|b)*;", "regex: /(a|b)*/", "^(a|b)*$", "∑*⋅Ø*|{}",
            "$\\left(a \\cup b\\right)^{\\ast} \\mid \\varnothing$", "((a|b)²)*(a|b|ɛ)", "\\Sigma\\Sigma^*|\\epsilon",
        ]])
        self.assert_graded([
            (task, "(aUb)*", "CORRECT", "regex.read-as-union"),
            (task, "(a u b u e)*", "CORRECT", "regex.read-as-union", "grammar.read-as-empty"),
            (task, "(a|b)* # any word", "CORRECT", "text.hash-as-comment"),
            (task, "'(a|b)*'", "INVALID", "regex.in-quotes"),
            *[(task, answer, "INVALID", "regex.unknown-operator") for answer in ("[ab]*", ".*", "a{2}", "(a,b)*")],
            (problem("regex", "x'='('['U'.'e']')*", alphabet="[x, '=', '[', ']', U, e, .]"), "x=([U.e])*", "CORRECT"),
        ])

    def test_a_reference_in_the_notation_of_other_tools_gets_a_warning(self):
        for more, regex, warns in [("", "[ab]*", True), ("", "a'.'", False), ("alphabet: [a, .]", "a.", False)]:
            sheet = self.assignment(f'kind: dfa\nreference: {{regex: "{regex}"}}\n{more}')
            self.assertEqual("taken for a symbol" in self.nerode("validate", sheet, status=0).stderr, warns, regex)

    def test_what_plus_means(self):
        better = "convention.better-reading"
        self.assertIn("`plus: union`", texts(self.grade(problem("regex", "a|b"), "a+b")))
        self.assertIn("`plus: repeat`", texts(self.grade(problem("regex", "aa*b"), "a+b")))
        self.assert_graded([
            (problem("regex", "a|b"), "a+b", "CORRECT", better),
            (problem("regex", "aa*b"), "a+b", "CORRECT", better),
            (problem("regex", "aa*"), "a+", "CORRECT", "regex.plus-repeats"),
            (problem("regex", "aa*", "conventions: {plus: union}"), "a+", "INVALID", "regex.no-right-operand"),
            (problem("regex", "aa*", "conventions: {plus: union}"), "a^+", "CORRECT"),
            (problem("regex", "a|b", "conventions: {plus: repeat}"), "plus: union\na+b",
             "WRONG", "convention.breached", "form.language-right"),
        ])
        self.assertIn("`+` means union", texts(self.grade(problem("regex", "a", "conventions: {plus: union}"), "(a+b)+")))
        machine = self.write("m.regex", "(a+ba)*ba")
        self.assertEqual(self.accepted(machine, ["aba"], "--convention", "plus=union"), ["aba"])
        self.assertEqual(self.accepted(machine, ["aba"], "--convention", "plus=repeat"), [])
        self.assertIn("m.regex:1:3: error", self.nerode("run", machine, "aba", status=2).stderr)

    def test_unreadable_answers_name_line_column_and_cause(self):
        for kind, answer, line, column, code in [
            ("dfa", "accept: p\np a -> p", 1, 1, "automaton.no-start"),
            ("dfa", "start: p\nacept: p", 2, 1, "text.unknown-header"),
            ("dfa", "start: p\n\n  p a p", 3, 3, "text.no-arrow"),
            ("dfa", "start: p\np -> p", 2, 1, "automaton.short-move"),
            ("dfa", "start: p\np a Z -> p", 2, 5, "automaton.long-move"),
            ("dfa", "start: p\np a -> q -> r", 2, 10, "text.two-arrows"),
            ("dfa", "states: p\nstart: p\np a -> q", 3, 8, "automaton.undeclared-state"),
            ("dfa", "start: p\np 'a -> q", 2, 3, "text.unclosed-quote"),
            ("dfa", jflap_fa("a").replace("<to>7", "<to>8"), 5, 27, "jflap.unknown-state"),
            ("dfa", jflap_fa("a").replace("<initial/>", ""), 3, 1, "jflap.no-initial"),
            ("dfa", jflap_fa("a").replace('"7"', '"0"'), 4, 1, "jflap.repeated-id"),
            ("dfa", jflap_fa("a").replace("</read>", ""), 5, 46, "jflap.broken-xml"),
            ("dfa", jflap("turing", ""), 2, 1, "jflap.other-type"),
            ("dfa", " \n", 0, 0, "file.empty"),
            ("dfa", bytes(range(256)), 0, 0, "file.not-text"),
            ("regex", "ε|b)", 1, 4, "regex.unopened-bracket"),
            ("regex", "(*a)", 1, 2, "regex.no-left-operand"),
            ("regex", "a^n", 1, 2, "regex.exponent"),
            ("regex", "a*\nb*", 2, 1, "regex.second-line"),
            ("regex", "((a^{999})^{999})^{999}", 1, 1, "limit.count"),
            ("regular-grammar", "S -> a\nS = b", 2, 1, "grammar.no-arrow"),
        ]:
            with self.subTest(answer):
                result = self.grade(problem(kind, "a"), answer)
                message = result["messages"][0]
                self.assertEqual((result["verdict"], message["line"], message["column"], message["code"]),
                                 ("INVALID", line, column, code))

    def test_deep_nesting_needs_no_stack(self):
        self.assert_graded([(problem("regex", "a"), "(" * 100_000 + "a" + ")" * 100_000, "CORRECT")])

    def test_jflap(self):
        wrong = ("language.foreign-symbol", "language.wrongly-rejected", "language.wrongly-accepted")
        self.assert_graded([
            (problem("dfa", "a|b"), jflap_fa("a, b"), "CORRECT", "jflap.comma-list"),
            (problem("nfa", "a|b", "conventions: {commas: literal}"), jflap_fa("a,b"), "WRONG", *wrong),
            *[(problem("dfa", "a|b"), jflap_fa(label), "CORRECT", "jflap.comma-list") for label in ("[a,b]", "{a, b}")],
            (problem("nfa", "ε"), jflap_fa("eps"), "CORRECT", "jflap.typed-empty-word"),
            (problem("nfa", "a,b", alphabet="[a, b, ',']"), jflap_fa("a,b"), "CORRECT"),
            (problem("nfa", "a|b"), jflap_fa("a+b"), "WRONG", "jflap.label-is-no-regex", *wrong),
            (problem("nfa", "a|ε"), jflap_fa("a ", "λ"), "CORRECT", "jflap.spaces", "jflap.typed-empty-word"),
            (problem("nfa", "' '|λ", alphabet="[' ', λ]"), jflap_fa(" ", "λ"), "CORRECT"),
            (problem("dfa", "a|b"), jflap_fa("x[a-c0-9]"), "CORRECT"),
            (problem("nfa", "ε"), jflap_fa().replace("<final/>", "<final/><initial/>"), "CORRECT", "jflap.several-initial"),
            (problem("nfa", "ε"), jflap_fa("").replace("<automaton>", "").replace("</automaton>", ""), "CORRECT"),
            (problem("regex", "(a|b)*a|ε"), jflap("re", "<expression>(a+b)**a+!</expression>"), "CORRECT"),
            (problem("regular-grammar", "ba*"), jflap_grammar(("T", "Ta"), ("", "x"), ("T", "b")), "CORRECT"),
            (problem("regular-grammar", "a*"), jflap_grammar(("S", "aS"), ("S", "")), "CORRECT"),
        ])


class RunAndCompareTest(NerodeTest):
    def test_run_prints_each_word_with_its_steps(self):
        runs = self.json("run", self.write("m.dfa", EVEN_A), "aba", "", "ac", status=0)["runs"]
        self.assertEqual([(run["word"], run["result"], run["steps"], run["output"]) for run in runs],
                         [("aba", "ACCEPT", "3", ""), ("", "ACCEPT", "0", ""), ("ac", "REJECT", "0", "")])

    def test_any_word_survives_the_command_line(self):
        words = ["[]", "[a,b]", "{}", "%%", "++", "check", "-a"]
        machine = self.write("m.regex", "|".join("".join(f"'{letter}'" for letter in word) for word in words))
        runs = self.json("run", machine, "--", *words)["runs"]
        self.assertEqual([(run["word"], run["result"]) for run in runs], [(word, "ACCEPT") for word in words])

    def test_long_symbols_are_told_from_rows_of_short_ones(self):
        machine = self.write("m.nfa", "start: p\naccept: p\np if -> q\nq a,b -> q\nq ab -> p")
        self.assertEqual(self.accepted(machine, ["if a b", "ifab", "i f a b", ""]), ["if a b", "ifab", ""])

    def test_compare_blames_the_right_file(self):
        good, bad = self.write("good.regex", "a*"), self.write("bad.regex", "a(")
        self.assertEqual(self.json("compare", good, bad, status=1)["verdict"], "INVALID")
        self.assertIn("bad.regex:1:2: error", self.nerode("compare", bad, good, status=2).stderr)

    def test_compare_uses_the_symbols_of_both(self):
        result = self.json("compare", self.write("1.regex", "b*"), self.write("2.regex", "(a|b)*"), status=1)
        self.assertEqual((witnesses(result), codes(result)), ([("a", "ACCEPT")], ["language.wrongly-matched"]))

    def test_automata_with_astronomically_many_subsets(self):
        reference = self.write("1.regex", "(a|b)*(a|b)^60")
        self.nerode("compare", reference, self.write("2.regex", "(a|b)*a(a|b)^59|(a|b)*b(a|b)^59"), status=0)
        result = self.json("compare", reference, self.write("2.regex", "(a|b)*a(a|b)^59|(a|b)*b(a|b)^58a"))
        self.assertEqual(result["counterexamples"], [
            {"word": "b" + "a" * 58 + "b", "expected": "ACCEPT", "actual": "REJECT", "shortest": True}])
