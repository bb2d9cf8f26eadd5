"""Grammars and expressions as lecturers write them: by a student who is right, one who slips, and a lazy one."""

import json

from harness import NerodeTest

BLOCKS = "kind: cfg, alphabet: [a, b], reference: {set: 'a^n b^n'}"
BITS = "kind: cfg, alphabet: ['0', '1'], reference: {set: '0^n 1^n'}"
NUMBERS = "alphabet: ['0', '1', '2', '3'], reference: {regex: '(1|2|3)(0|1|2|3)*'}"
TERMS = ("kind: cfg, alphabet: [n, '+', '-', '*', '(', ')'], "
         "reference: {grammar: 'E -> T | E+T | E-T; T -> F | T*F; F -> n | (E)'}")
OPTION = "kind: regex, alphabet: [a, b], reference: {regex: 'a?b*'}"


class GrammarNotationsTest(NerodeTest):
    def result(self, problem, answer):
        sheet = self.write("sheet.yaml", f"scoring: partial\nproblems:\n  - {{id: q, {problem}}}\n".encode())
        done = self.nerode("check", sheet, self.write("q.txt", answer.encode()), "--format", "json")
        return json.loads(done.stdout)["problems"][0]

    def expect(self, verdict, problem, *answers, code=None):
        for answer in answers:
            with self.subTest(answer=answer[:200]):
                result = self.result(problem, answer)
                self.assertEqual(result["verdict"], verdict, [one["text"] for one in result["messages"]])
                if code:
                    self.assertIn(code, [one["code"] for one in result["messages"]])

    def test_ebnf(self):
        self.expect("CORRECT", BLOCKS, "S ::= [a S b]", "S -> (aSb)?", "S -> a (S b) | ε", 'S = ["a" S "b"].',
                    'S = [ "a", S, "b" ];', "<s> ::= [ 'a' <s> 'b' ]", "S -> \\[a S b\\]", "S -> (aSb | $)",
                    code="grammar.read-as-ebnf")
        self.expect("WRONG", BLOCKS, "S -> {a S b}", "S -> a* b*", "S -> [a S] b", "S -> (aSb | ε", "S -> a^n b^n",
                    "S -> aSb + ε", "S -> {a^n b^n | n >= 0}")
        any_word = "kind: cfg, alphabet: [a, b], reference: {regex: '(a|b)+'}"
        self.expect("CORRECT", any_word, "S -> (a|b)+", "S -> {a, b}^+", "S -> [ab]+", "S -> {a|b}+",
                    "S -> {a, b} [S]", "$S \\to (a \\mid b)^{+}$", "S -> (a|b){a|b}")

    def test_signs_that_are_terminals_too(self):
        self.expect("CORRECT", TERMS,
                    "E -> T {(+|-) T}\nT -> F {* F}\nF -> n | (E)",
                    "E -> T ((+|-) T)*\nT -> F (* F)*\nF -> n | ( E )",
                    "E -> T (('+' | '-') T)*\nT -> F ('*' F)*\nF -> 'n' | '(' E ')'",
                    "E -> E (+ | - | *) E | n | (E)", code="convention.better-reading")
        self.expect("CORRECT", TERMS, "E -> T {+ T | - T}\nT -> F {* F}\nF -> n | (E)")
        self.expect("WRONG", TERMS, "E -> E (+ | *) E | n | (E)", code="convention.better-reading")
        self.expect("WRONG", TERMS + ", conventions: {ebnf: forbidden}", "E -> E (+ | - | *) E | n | (E)")

    def test_a_plain_grammar_hears_nothing_of_ebnf(self):
        stars = "kind: cfg, reference: {grammar: 'R -> R* | R+R | (R) | a | b'}"
        for answer in ("R -> a | b | (R) | R* | R+R", "R -> a | (R) | R* | R+R", "R -> a | b | (R)* | R+R"):
            self.assertNotIn("ebnf", json.dumps(self.result(stars, answer)).lower(), answer)

    def test_ranges(self):
        self.expect("CORRECT", "kind: regular-grammar, " + NUMBERS, "N -> 1-3 R\nR -> 0..3 R | ε",
                    "N -> [1-3] R\nR -> 0R | ... | 3R | ε", "N -> (1|…|3) R\nR -> ('0'..'3') R | ε",
                    "N -> 1R, 2R, 3R\nR -> 0R, 1R, \\dots, 3R, ε", code="text.read-as-range")
        self.expect("WRONG", "kind: regular-grammar, " + NUMBERS, "N -> 1-3 R\nR -> 0-9 R | ε",
                    "N -> 1-3 R\nR -> 1-3 R | ε")
        self.expect("INVALID", BLOCKS, "S -> ε | ab | aabb | ... | aaaabbbb", code="grammar.unclear-ellipsis")
        self.expect("WRONG", BLOCKS, "S -> ε | ab | aabb | ...")
        self.expect("CORRECT", "kind: regex, " + NUMBERS, "[1-3][0-3]*", "(1|…|3)(0|1|...|3)*", "{1,...,3}{0,...,3}*",
                    "(1+2+3)(0+...+3)*")
        self.expect("WRONG", "kind: regex, " + NUMBERS, "[1-9][0-9]*", "[0-3]+")
        self.expect("CORRECT", "kind: cfg, reference: {grammar: 'D -> 0|2|4|6|8'}", "D -> 0 | 2 | … | 8")

    def test_a_convention_or_a_normal_form_forbids_ebnf(self):
        letters = "alphabet: [a, b], reference: {regex: 'a|b'}"
        for problem in ("kind: cfg, conventions: {ebnf: forbidden}", "kind: cfg, require: {form: cnf}",
                        "kind: regular-grammar, require: {strict: true}", "kind: grammar, require: {form: kuroda}"):
            self.expect("WRONG", f"{problem}, {letters}", "S -> (a | b)", "S -> a-b", code="grammar.ebnf-forbidden")
            self.expect("CORRECT", f"{problem}, {letters}", "S -> a | b")
        self.expect("WRONG", "kind: regular-grammar, alphabet: [a, b], reference: {regex: '(a|b)*abb'}",
                    "S -> (a|b)*abb", code="grammar.helper-variable")

    def test_a_given_expression_is_not_its_own_grammar(self):
        for kind in ("cfg", "regular-grammar", "grammar"):
            problem = f"kind: {kind}, given: {{regex: 'b(a|b)*'}}"
            result = self.result(problem, "S -> b(a|b)*")
            self.assertEqual((result["verdict"], result["score"]), ("WRONG", 0))
            self.expect("CORRECT", problem + ", conventions: {ebnf: allowed}", "S -> b(a|b)*")
        self.expect("INVALID", "kind: cfg, alphabet: [a, b], reference: {regex: '(a|b)*'}", "L = {a, b}*")

    def test_a_reference_keeps_its_signs(self):
        self.expect("CORRECT", "kind: cfg, reference: {grammar: 'S -> (a | b)* | 0-1 | f (1)'}",
                    "S -> '(' a | b ')' '*' | 0 '-' 1 | f '(' 1 ')'")
        self.expect("CORRECT", "kind: cfg, alphabet: [a, b], reference: {grammar: 'S -> [aSb]'}", "S -> aSb | ε")

    def test_tuples(self):
        self.expect("CORRECT", BLOCKS,
                    "G = ({S}, {a,b}, {S -> aSb, S -> ε}, S)",
                    "G = (V, Σ, P, S)\nV = {S, T}\nΣ = {a, b}\nP = {T -> Sb, S -> aT | ε}",
                    "Sei G = (N, T, P, S) mit N = {S}, T = {a, b} und P = {\n  S -> aSb,\n  S -> ε\n}.",
                    "G = ({a, b}, {A, B}, A, R), where R is given by:\nB -> Ab\nA -> aB | ε",
                    "G_1 = ⟨{S, a, b}, {a, b}, R, S⟩\nR:\n1. S -> aSb\n2. S -> ε",
                    "G = {{S}, {a, b}, {S -> aSb, S -> ε}, S}",
                    "G = {V, Σ, P, S}\nwith\nP = {S -> aSb} ∪ {S -> ε}",
                    "G = ({S}, {a, b}, P, S) with the productions S -> aSb | ε",
                    "G: S -> aSb | ε",
                    "V = {S}\nΣ = {a, b}\nP = {S -> aSb | ε}",
                    "P = {S -> aSb | ε}\nV = {S}",
                    "S -> aSb | ε\nG = ({S}, {a, b}, P, S)",
                    "Nonterminals: A, B\nTerminals: a, b\nStart symbol: A\nProductions:\nB -> Ab\nA -> aB | ε",
                    "G = (V, Σ, R, S)\nS = A\nR = {B -> Ab; A -> aB | ε}",
                    "$G = (\\{S_0\\}, \\{a,b\\}, P, S_{0})$ with\n$P = \\{ S_0 \\to aS_0b \\mid \\epsilon \\}$")
        self.expect("WRONG", BLOCKS, "G = ({S, T}, {a, b}, P, T)\nP = {S -> aT | ε, T -> Sb}")
        self.expect("INVALID", BLOCKS, "G = ({S}, {a}, P, S)\nS -> aSb | ε",
                    "G = ({S}, {a, b}, P, S)\nS -> aT | ε\nT -> Sb", code="grammar.undeclared")
        self.expect("INVALID", BLOCKS, "G = (V, Σ, P, X)\nS -> aSb | ε", code="grammar.start-no-variable")
        self.expect("INVALID", BLOCKS, "G = ({S}, {a, b}, P, S)")
        self.expect("CORRECT", TERMS, "G = ({E}, {n, +, -, *, (, )}, P, E)\nP = {E -> E+E | E-E | E*E | (E) | n}")

    def test_numbers_and_remarks(self):
        self.expect("CORRECT", BLOCKS, "S -> aSb (1) | ε (2)", "R1: S -> aSb\nR2: S -> ε", "(i) S -> aSb\n(ii) S -> ε",
                    "(1) S -> aSb, (2) S -> ε", "1: S -> aT | ε\nT -> Sb", "1 S -> aSb\n2 S -> ε",
                    "S -> aSb | ε  (1, 2)", "S -> aSb(1)\nS -> ε(2)", "S -> aSb (i)\nS -> ε (ii)",
                    code="grammar.rule-number")
        self.expect("CORRECT", BITS, "S -> 0S1 (1)\nS -> ε (2)", "S -> 0S (1) | ε")
        self.expect("CORRECT", BLOCKS, "S -> aSb (one more a, and one more b)\nS -> ε [base case]",
                    "S -> aSb | ε (n >= 0)", "S -> aSb | ε (* Rekursion *)", "S -> aSb | ε -- pairs",
                    "S -> aSb | ε /* pairs */", code="grammar.remark")
        self.expect("WRONG", BLOCKS, "S -> aSb (c) | ε", "S -> aSb (ab) | ε", "S -> ab (and so on)",
                    "S -> aSb | ε /* pairs */ | a")

    def test_stand_ins_for_the_empty_word(self):
        for sign in ("$", "^", "€", "_EPSILON_", "<eps>"):
            self.expect("CORRECT", BLOCKS, f"S -> aSb | {sign}", code="grammar.read-as-empty")
            self.expect("CORRECT", OPTION, f"(a+{sign})b*", f"({sign}|a)(b*|{sign})", code="grammar.read-as-empty")
        self.expect("CORRECT", OPTION, "(a+$)(b*+$)", code="grammar.read-as-empty")
        self.expect("WRONG", "kind: cfg, alphabet: [a, '$'], reference: {regex: 'a*'}", "S -> aS | $")

    def test_a_marker_is_neither_ebnf_nor_the_empty_word(self):
        problem = "kind: grammar, alphabet: [a, b], reference: {regex: 'b'}"
        self.expect("CORRECT", problem, "S -> aE\nE -> $\na$ -> b", "S -> [a*]\n[a*] -> b")

    def test_a_name_before_an_expression(self):
        self.expect("CORRECT", OPTION, "α = a?b*", "r' = a?b*", "$a?b^*", "L(a?b*)", "L = L(r₁) = a?b*",
                    "L(ab*) ∪ L(b*)",
                    "$\\gamma_{1} := (a \\mid \\epsilon) b^*$", "$\\mathcal{L}(a?b^*)$")
        self.expect("INVALID", OPTION, "L(ab) = a?b*")

    def test_markdown_and_html(self):
        self.expect("CORRECT", BLOCKS, "S -> aT \\| ε<br>T -> Sb<br/>", "S &rarr; aSb &#124; &epsilon;",
                    "<p>S -&gt; aSb<br>&emsp;| ε</p>", "S -\\> aT | ε\\\nT -\\> Sb", "**S** -> a**S**b | ε",
                    "S<sub>1</sub> -> aS<sub>1</sub>b | ε", "<p> ::= a <p> b | ε", "<br> ::= a <br> b | ε",
                    "> S -> `a`T | ε\n> T -> S`b`")
        self.expect("CORRECT", OPTION, "a\\?b\\*", "\\(a|ε\\)b\\*", "**a?b***", "a?b<sup>*</sup>")
        self.expect("CORRECT", TERMS, "E -> E \\+ E | E - E | E \\* E | (E) | n")

    def test_latex(self):
        self.expect("CORRECT", BLOCKS,
                    "\\begin{enumerate}[label=(\\arabic*)]\n\\item[(1)] $S \\to aSb$\n\\item $S \\to \\epsilon$\n"
                    "\\end{enumerate}",
                    "$\\begin{aligned} S &\\to aT \\mid \\epsilon \\\\ T &\\to Sb \\end{aligned}$",
                    "$$\\begin{array}{lcl}\nS & \\to & aSb \\\\[2pt]\n& \\mid & \\epsilon\n\\end{array}$$",
                    "$\nS \\to aSb \\mid \\epsilon\n$", "$S \\to aT \\mid \\epsilon \\\\\nT \\to Sb$",
                    "$S \\to aSb \\mid \\epsilon", "S -> aSb | \\epsilon$",
                    "\\langle S \\rangle ::= a \\langle S \\rangle b \\mid \\epsilon")

    def test_limits(self):
        self.expect("INVALID", BLOCKS, "S -> " + "(" * 100_000 + "a" + ")" * 100_000, code="limit.nesting")
        self.expect("INVALID", BLOCKS, "S -> " + "a*" * 1_000_000, "S -> " + "[a]" * 1_000_000, code="limit.count")
        self.expect("WRONG", BLOCKS, "S -> " + "(a|b)" * 200)
