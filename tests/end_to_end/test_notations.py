"""Machines in the notations of courses and books: right ones, ones with a slip, and ones that do no work."""

from harness import NerodeTest, codes, texts

DFA = "kind: dfa\nalphabet: [a, b]\nreference: {regex: '(a|b)*b'}"
BINARY = "kind: dfa\nalphabet: ['0', '1']\nreference: {regex: '(0|1)*1'}"
NFA = "kind: nfa\nalphabet: [a, b]\nreference: {regex: '(a|b)*ab'}"
PDA = "kind: pda\nalphabet: [a, b]\nreference: {set: 'a^n b^n | n >= 1'}"
TM = "kind: tm\nalphabet: [a]\nreference: {regex: '(aa)*'}"
MEALY = "kind: transducer\nautomaton: 'start: p; p a -> q / 0; p b -> p / 0; q a -> q / 1; q b -> p / 1'"

DELTA = "δ(p, a) = p\nδ(p, b) = q\nδ(q, a) = p\nδ(q, b) = q\n"
PDA_DELTA = "δ(q,a,Z) = (q,AZ)\nδ(q,a,A) = (q,AA)\nδ(q,b,A) = (p,ε)\nδ(p,b,A) = (p,ε)\nδ(p,ε,Z) = (f,ε)\n"
TM_DELTA = "δ(e,a) = (o,a,R)\nδ(o,a) = (e,a,R)\nδ(e,□) = (f,□,N)\n"
MEALY_DELTA = "δ(p,a) = q, δ(p,b) = p, δ(q,a) = q, δ(q,b) = p\nλ(p,a) = 0, λ(p,b) = 0, λ(q,a) = 1, λ(q,b) = 1\n"
HEAD = "start: p\naccept: q\n"
PDA_HEAD = "start: q\nstack: Z\naccept: f\n"
TM_HEAD = "start: e\naccept: f\n"
STAND_INS = ("$", "^", "€", "_EPSILON_")

RIGHT = {
    DFA: [
        "state,a,b\n->p,p,q\n*q,p,q\n,,",
        "state;a;b\n->p;p;q\n*q;p;q",
        "| δ | | a | b |\n|---|---|---|---|\n| p (start) | | p | q |\n| q (end) | | p | q |",
        "p is the start state\nF = {q}; q is the only accepting state\n- δ:\n" + DELTA,
        "Q = {p, q}\nδ | a | b\n->p | p | q\nq | p | q\n\nF = {q}; q is the only accepting state",
        "| $\\delta$ | a | b |\n|---|---|---|\n| ->p | $p$ | $q$ |\n| *q | $ p $ | $q $ |",
        "State | a | b | Meaning\n->p | p | q | no b at the end\n*q | p | q | b at the end",
        "**Start state:** p\n**Final states:** q\n" + DELTA,
        "start: p final state: q\n" + DELTA,
        "Start state:\np\nFinal states:\n{q}\n" + DELTA,
        "Let M = ({p,q}, {a,b}, δ, p, {q}) be the DFA with\n" + DELTA,
        HEAD + "\\delta(p,a) &= p & \\delta(p,b) &= q \\\\\n\\delta(q,a) &= p & \\delta(q,b) &= q",
        "State\ta\tb\n→p\tp\tq\n*q\tp\tq",
        "\t\ta\tb\n->\tp\tp\tq\n*\tq\tp\tq",
        "δ | a b\n--+----\n→ p | p q\n* q | p q",
        "| | State | a | b |\n|:-:|---|---|---|\n| → | **p** | p | q |\n| \\* | **q** | p | q |",
        "| δ | →p | *q |\n|---|---|---|\n| a | p | p |\n| b | q | q |",
        "    -> p   * q\na   p      p\nb   q      q",
        HEAD + "  p q\na p p\nb q q",
        "State | a | b | Accepting?\n-> p | p | q | no\nq | p | q | yes",
        "Zustand \\ Eingabe | a | b\np (start) | p | q\nq (final) | p | q",
        "Present state | Next state\n | δ(q,a) | δ(q,b)\n->p | p | *q\n*q | p | *q",
        "State | Input = a | Input = b\n->p | p | q\nq* | p | q",
        "+---+---+---+\n|   | a | b |\n+---+---+---+\n|>p | p | q |\n|*q | p | q |\n+---+---+---+",
        "\\begin{tabular}{r||c|c} $\\delta$ & a & b \\\\ \\hline $\\rightarrow q_0$ & $q_0$ & $q_1$ \\\\\n"
        "$*q_1$ & $q_0$ & $q_1$ \\\\ \\end{tabular}",
        "\\[\n\\begin{array}{c|cc}\n\\delta & a & b \\\\\n\\hline\n\\to p & p & q \\\\\n*q & p & q\n\\end{array}\n\\]",
        "δ | a | b\n→{p} | {p} | {p, q}\n*{p, q} | {p} | {p, q}",
        HEAD + "| Current state | Input | Next state |\n|-|-|-|\n|p|a|p|\n|p|b|q|\n|q|a|p|\n|q|b|q|",
        "M = (Q, Σ, δ, q0, F) where\nQ = {p, q}\nΣ = {a, b}\nq0 = p\nF = {q}\nδ: Q × Σ → Q\n" + DELTA,
        "A = (Z, Σ, δ, p, E) mit Z = {p, q}, Σ = {a, b} und E = {q}.\nÜbergangsfunktion:\n" + DELTA,
        "M = ({a, b}, {p, q}, p, δ, {q})\n" + DELTA,
        "M = ⟨{p, q}, {a, b}, δ, p, {q}⟩, where\n" + DELTA,
        "M = (\n  {p, q},\n  {a, b},\n  δ, p, {q}\n)\n" + DELTA,
        "M = (Q, Σ, δ, q0, F)\n  a b\n→p p q\n*q p q",
        "M = ({p, q}, {a, b}, {(p,a,p), (p,b,q), (q,a,p), (q,b,q)}, p, {q})",
        "- States (Q): {p, q}\n- Input alphabet: {a, b}\n- Initial state: p\n- Final states: F = {q}\n" + DELTA,
        "Q = {p, q}\nThe start state is p.\nq is the accepting state.\n" + DELTA,
        HEAD + "δ = {\n  (p, a) -> p,\n  (p, b) -> q,\n  (q, a) -> p,\n  (q, b) -> q\n}",
        HEAD + "δ = {((p,a),p), ((p,b),q),\n     ((q,a),p), ((q,b),q)}",
        HEAD + "δ(p,a) = p   δ(p,b) = q\nδ(q,a) = p   δ(q,b) = q",
        HEAD + "1. δ(p,a) = δ(q,a) = p\n2. δ(p,b) = δ(q,b) = q.",
        HEAD + "p a -> p, p b -> q\nq a -> p, q b -> q",
        HEAD + "p: a -> p, b -> q\nq: a -> p, b -> q",
        HEAD + "p -> p: a\np -> q on b\nq -> p: a; q -> q: b",
        HEAD + "p a p\np b q\nq a p\nq b q",
        HEAD + "p,a,p\np,b,q\nq,a,p\nq,b,q",
        HEAD + "δ(x, a) = p, δ(x, b) = q for all x ∈ {p, q}",
    ],
    BINARY: [
        "    0 1\n->0 0 1\n *1 0 1",
        "start: 0\naccept: 1\nq 0 1\n0 0 1\n1 0 1",
        "start: 0\naccept: 1\n0 0 0\n0 1 1\n1 0 0\n1 1 1",
    ],
    NFA: [
        "   | a | b | ε\n->s | ∅ | ∅ | {p}\np | {p, q} | {p} | ∅\nq | - | r | -\n*r | ∅ | ∅ | ∅",
        "\ta\tb\n->p\tp,q\tp\nq\t\tr\n*r",
        "      a      b\n->p   p, q   p\n  q          r\n *r",
        "start: p\naccept: r\nδ(p, x) = {p} for all x in Σ\nq ∈ δ(p, a)\nδ(q, b) ∋ r",
        *(f"start: s\naccept: r\ns {sign} -> p\np a,b -> p\np a -> q\nq b -> r" for sign in STAND_INS),
    ],
    PDA: [
        "M = ({q,p,f}, {a,b}, {A,Z}, δ, q, Z, {f})\n" + PDA_DELTA,
        "M = ({q,p,f}, {a,b}, {A,Z}, δ, q, Z)\n" + PDA_DELTA,
        "M = ({q,p,f}, {a,b}, {A,Z}, δ, q, Z, ∅)\n" + PDA_DELTA,
        PDA_HEAD + PDA_DELTA.replace("δ", "").replace("=", "⊢"),
        "P = (Q, Σ, Γ, δ, q, Z, F)\nΓ = {A, Z}\nF = {f}\n" + PDA_DELTA,
        "Startzustand: q\nKellerbodensymbol: Z\nEndzustände: {f}\n" + PDA_DELTA,
        "M = ({s,q,p,f}, {a,b}, {A,Z}, δ, s, {f})\nδ(s,ε,ε) = (q,Z)\n" + PDA_DELTA,
        PDA_HEAD + "(q,a,Z,q,AZ), (q,a,A,q,AA)\n(q,b,A,p,ε)\n(p,b,A,p,ε)\n(p,ε,Z,f,ε)",
        "stack: Z\n | a,Z | a,A | b,A | ε,Z\n->q | (q,AZ) | (q,AA) | (p,ε) |\np | | | (p,ε) | (f,ε)\n*f | | | |",
        PDA_HEAD + "δ | a | b | ε\nq, Z | q, AZ | - | -\nq, A | q, AA | p, ε | -\n"
                   "p, A | - | p, ε | -\np, Z | - | - | f, ε",
        PDA_HEAD + "State | Input | Pop | Push | Next state\nq|a|Z|AZ|q\nq|a|A|AA|q\nq|b|A|ε|p\np|b|A|ε|p\np|ε|Z|ε|f",
        PDA_HEAD + "Γ = {A, Z}\nδ(q,a,X) = {(q,AX)}, X ∈ Γ\n∀ s ∈ {q, p}: δ(s,b,A) = (p,ε)\nδ(p,ε,Z) = (f,ε)",
        PDA_HEAD + "q -> q: a, Z -> AZ\nq -> q: a, A / AA\nq -> p: b, A; ε\np --b,A/ε--> p\np -(ε, Z, ε)-> f",
        *(PDA_HEAD + PDA_DELTA.replace("ε", sign) for sign in STAND_INS),
    ],
    TM: [
        "M = ({e,o,f}, {a}, {a,□}, δ, e, □, {f})\n" + TM_DELTA,
        "M = ({e,o,f,r}, {a}, {a,□}, δ, e, f, r)\n" + TM_DELTA,
        "M = ({e,o,f}, {a,X}, X, {a}, δ, e, {f})\n" + TM_DELTA.replace("□", "X"),
        "Start state: e\nAccepting state: f\nBlank symbol: X\n" + TM_DELTA.replace("□", "X"),
        TM_HEAD + TM_DELTA.replace("□", "#"),
        TM_HEAD + "e a -> o B R\no a -> e B R\ne B -> f B R",
        TM_HEAD + "e a -> o a →\no a -> e a →\ne _ -> f _ ←",
        TM_HEAD + "δ(e,a) = (a,R,o)\nδ(o,a) = (a,R,e)\nδ(e,_) = (_,L,f)",
        TM_HEAD + "(e,a,o,a,R)\n(o,a,e,a,R)\n(e,_,f,_,L)",
        TM_HEAD + "e,a,a,o,R\no,a,a,e,R\ne,_,_,f,L",
        "    a      B\n→e  o,a,→  f,B,←\n o  e,a,→  -\n*f  -      -",
        TM_HEAD + "e -> o: a -> R\no -> e: a / a, R\ne --_->_,L--> f",
        TM_HEAD + "δ | a | _\ne | oaR | f_N\no | eaR | -",
        TM_HEAD + "δ | e | o\na | o a R | e a R\n_ | f _ N | -",
        TM_HEAD + "State  Read  Write  Move  Next state\ne  a  a  R  o\no  a  a  R  e\ne  _  _  L  f",
    ],
    MEALY: [
        "M = ({p,q}, {a,b}, {0,1}, δ, λ, p)\n" + MEALY_DELTA,
        "M = (Q, Σ, Δ, δ, λ, q0)\nQ = {p, q}\nΣ = {a, b}\nΔ = {0, 1}\nq0 = p\n" + MEALY_DELTA,
        "Starting state: p\n(p,a,q,0), (p,b,p,0), (q,a,q,1), (q,b,p,1)",
        "start: p\nδ = {((p,a),(q,0)), ((p,b),(p,0)), ((q,a),(q,1)), ((q,b),(p,1))}",
        "start: p\nState | Input | Next state | Output\np|a|q|0\np|b|p|0\nq|a|q|1\nq|b|p|1",
    ],
}


class NotationsTest(NerodeTest):
    def test_right_answers_are_correct(self):
        for problem, answers in RIGHT.items():
            self.assert_verdicts("CORRECT", answers, self.grade_all(problem, answers))

    def test_no_reading_makes_them_right_for_another_language(self):
        for problem, right, other in [(DFA, "*b", "*a"), (NFA, "*ab", "*ba"), (PDA, ">= 1", ">= 2"),
                                      (TM, "(aa)*", "a*"), (MEALY, "p / 1", "p / 0")]:
            answers = RIGHT[problem]
            self.assert_verdicts("WRONG", answers, self.grade_all(problem.replace(right, other), answers))

    def test_answers_without_work_are_not_correct(self):
        for problem, answer in [
            (DFA, "M = (Q, Σ, δ, q0, F)"),
            (DFA, "M = ({p, q}, {a, b}, δ, p, {q})"),
            (DFA, "  | a | b\n->p | p, q | p, q\n*q | p, q | p, q"),
            (DFA, "  | a | b\n->p | - | -\n*q | - | -"),
            (DFA, "F = {p}\nF = {q}\nstart: p\n" + DELTA),
            (NFA, "start: p\naccept: q\nδ(x, s) = y for all x, y ∈ {p, q}, s ∈ Σ"),
        ]:
            with self.subTest(answer):
                self.assertIn(self.grade(problem, answer)["verdict"], ("WRONG", "INVALID"))

    def test_refusals_name_the_obstacle_and_its_place(self):
        for problem, answer, line, column, code in [
            (DFA, "  | a | b\n->p | p | q\n*q | p", 3, 1, "notation.row-length"),
            (DFA, "  | a | b\n->p | p | q | q\n*q | p | q", 2, 1, "notation.row-length"),
            (DFA, "  | a | b\n->p | p | q\nq r | p | q", 3, 1, "notation.row-label"),
            (DFA, "->p | p | q", 1, 1, "notation.row-without-table"),
            (DFA, "states: p q\n  | a | b\n->p | p | q\n*q | p | r", 4, 10, "automaton.undeclared-state"),
            (DFA, "M = (Q, Σ, δ, p, F)\n" + DELTA, 1, 18, "notation.set-undefined"),
            (DFA, "M = (Q, Σ, Γ, δ, p, Z, F)\n" + DELTA, 1, 1, "notation.tuple-parts"),
            (DFA, HEAD + "Dead State = d\n" + DELTA, 3, 1, "notation.unknown-part"),
            (DFA, HEAD + "(p, a, p), (p, b)", 3, 12, "notation.move-parts"),
            (DFA, HEAD + "δ(p, a) = p = q", 3, 13, "notation.two-equations"),
            (DFA, HEAD + "δ(p, x) = p for all x", 3, 13, "notation.for-all"),
            (DFA, HEAD + "δ(p, a) = p for all x in Σ", 3, 13, "notation.for-all"),
            (DFA, "stateDiagram-v2\n[*] --> p\np --> q: a", 1, 1, "notation.other-format"),
            (DFA, "#states\np\n#transitions\np:a>p", 3, 1, "notation.other-format"),
            (PDA, PDA_HEAD + "δ(q,a,X) = (q,AX) for all X in Γ", 4, 19, "notation.set-undefined"),
            (PDA, PDA_HEAD + "  | a | b\nq | (q,A) | (p,ε)", 4, 5, "notation.column-heading"),
            (TM, TM_HEAD + "e a a R o\no a a R\ne _ _ L f", 4, 1, "notation.move-parts"),
        ]:
            with self.subTest(answer):
                result = self.grade(problem, answer)
                message = next(one for one in result["messages"] if one["severity"] == "ERROR")
                self.assertEqual((result["verdict"], message["line"], message["column"], message["code"]),
                                 ("INVALID", line, column, code), texts(result))

    def test_guesses_come_with_a_note(self):
        for problem, answer, code in [
            (TM, TM_HEAD + TM_DELTA.replace("□", "B"), "notation.read-as-blank"),
            (TM, TM_HEAD + "e a a R o\no a a R e\ne _ _ L f", "notation.move-read-as"),
            (DFA, HEAD + "p a -> p (1)\np b -> q (2)\nq a -> p (3)\nq b -> q (4)", "notation.rule-numbers"),
            (PDA, PDA_HEAD + PDA_DELTA.replace("ε", "€"), "grammar.read-as-empty"),
        ]:
            with self.subTest(answer):
                result = self.grade(problem, answer)
                self.assertEqual(result["verdict"], "CORRECT", texts(result))
                self.assertIn(code, codes(result))

    def test_the_type_is_told_without_a_problem(self):
        for text, accepted in [
            ("   | a | b\n->p | p | q\n*q | p | q", ["ab"]),
            ("M = ({p, q}, {a, b}, δ, p, {q})\n" + DELTA, ["ab"]),
            ("M = ({q,p,f}, {a,b}, {A,Z}, δ, q, Z, {f})\n" + PDA_DELTA, ["ab"]),
            ("    a      b      _\n→e  o,a,R  e,b,R  f,_,L\n o  e,a,R  o,b,R  -\n*f", ["aa"]),
        ]:
            with self.subTest(text):
                self.assertEqual(self.accepted(self.write("m.txt", text.encode()), ["ab", "aa"]), accepted)
        moore = self.write("moore.txt", "start: p\np / 0\nq / 1\np a -> q\nq a -> p")
        self.assertIn("010", self.nerode("run", moore, "aa").stdout)

    def test_what_is_written_out_is_limited(self):
        values = "{" + ", ".join(map(str, range(100))) + "}"
        answer = HEAD + f"δ((v, w), x) = (y, z) for all v, w, x, y, z in {values}"
        self.assertIn("notation.too-long", codes(self.grade(NFA, answer)))
