"""Files of other tools: small samples of each format, and what is said about faulty ones."""

import itertools
import json
import urllib.parse

from harness import NerodeTest, codes, texts, words

ENDS_IN_B = "kind: dfa\nalphabet: [a, b]\nreference: {regex: '(a|b)*b'}"
NFA = ENDS_IN_B.replace("dfa", "nfa")
ANBN = "alphabet: [a, b]\nreference: {set: 'a^n b^n | n >= 0'}\neffort: quick"
PDA, CFG = "kind: pda\n" + ANBN, "kind: cfg\n" + ANBN
EVEN = "kind: tm\nalphabet: [a]\nreference: {regex: '(aa)*'}\neffort: quick"
REGEX = "kind: regex\nalphabet: [a, b]\nreference: {regex: '(a|b)*b'}"


def flaci(kind, states, alphabet="ab", stack="|"):
    """Each state is (name, flags, [(index of the target, labels)])."""
    listed = [{"ID": i + 1, "Name": name, "Start": "s" in flags, "Final": "f" in flags, "Output": name[-1:],
               "Transitions": [{"Source": i + 1, "Target": to + 1, "Labels": labels} for to, labels in moves]}
              for i, (name, flags, moves) in enumerate(states)]
    automaton = {"Alphabet": list(alphabet), "StackAlphabet": list(stack), "States": listed}
    return "\ufeff" + json.dumps({"name": "x", "type": kind, "automaton": automaton}, indent=1)


def dot(*edges, accepting="q"):
    lines = "".join(f'  {tail} -> {head} [label="{label}"];\n' for tail, label, head in edges)
    return f"digraph {{\n  s [shape=point]; {accepting} [shape=doublecircle]; s -> p;\n{lines}}}\n"


def tikz(body, preamble=""):
    return (preamble + "\\begin{tikzpicture}[->]\n\\node[state,initial] (p) {$p$};\n"
            "\\node[state,accepting] (q) [right=of p] {$q$};\n" + body + "\n\\end{tikzpicture}\n")


SIMULATOR_DFA = json.dumps({"type": "DFA", "dfa": {
    "transitions": {"start": {"a": "start", "b": "s0"}, "s0": {"a": "start", "b": "s0"}},
    "startState": "start", "acceptStates": ["s0"]}, "states": {"start": {}, "s0": {"displayId": "seen b"}}})

WALLACE_LATEX = r"""\documentclass[12pt]{article}
\begin{document}
\begin{tikzpicture}[scale=0.2]
\tikzstyle{every node}+=[inner sep=0pt]
\draw [black] (20,-20) circle (3);
\draw (20,-20) node {$q_0$};
\draw [black] (40,-20) circle (3);
\draw [black] (40,-20) circle (2.4);
\draw [black] (12,-20) -- (17,-20);
\fill [black] (17,-20) -- (16.2,-19.5) -- (16.2,-20.5);
\draw [black] (18.677,-17.32) arc (234:-54:2.25);
\draw (20,-12.75) node [above] {$a,\mbox{ }b$};
\fill [black] (21.32,-17.32) -- (22.2,-16.97) -- (21.39,-16.38);
\draw [black] (37.4,-21.49) arc (-65.6:-114.4:17.9);
\fill [black] (37.4,-21.49) -- (36.47,-21.37) -- (36.88,-22.28);
\draw (30,-23.6) node [below] {$b$};
\end{tikzpicture}
\end{document}
"""

IO = """\
input: 'aa'
blank: ' '
start state: even
synonyms: {finish: {R: accept}}
table:
  even:
    a: {write: x, R: odd}
    ' ': finish
  odd:
    [a, x]: {R: even}
  accept:
"""
IO_DOWNLOAD = "name: even\nsource code: |\n" + "".join("  " + line for line in IO.splitlines(True))
MORPHETT = "; even\n0 a * r 1\n1 a * R 0 !\n0 _ _ * halt-accept ; done\n* * * * halt-reject\n"
TWO_LINES = "name: even\ninit: p\naccept: yes\n\np,a,_ // two tapes\nq,a,a,>,>\n\nq, a, _\n\np, a, _, >, -\n" \
            "p,_,_\nyes,_,_,-,-\n"
DOTY_TM = """\
states = {p, q,
          qA, qR}
input_alphabet = {a}
tape_alphabet_extra = {_}
start_state = p
accept_state = qA
reject_state = qR
num_tapes = 2
delta =
  p,?_ -> q,?_,RS;  // overridden by the next
  p,__ -> qA,__,SS;
  q,a? -> p,a?,RL;
"""
DOTY_YAML_TM = """\
states: [p, q, qA, qR]
input_alphabet: [a]
tape_alphabet_extra: []
start_state: p
accept_state: qA
reject_state: qR
delta:
  p:
    ?_: [q, ?_, RS]
    __: [qA, __, SS]
  q:
    a?: [p, a?, RL]
"""
DOTY_DFA = "states = {p,q}\ninput_alphabet = {a,b}\nstart_state = p\naccept_states = {q}\ndelta =\n" \
           "  p,a -> p;\n  p,b -> q;\n  q,a -> p; q,b -> q;\n"
DOTY_YAML_NFA = "# ends in b\nstates:\n  - p\n  - q\n  - r\ninput_alphabet: [a, b]\nstart_state: p\n" \
                "accept_states: [r]\ndelta:\n  p:\n    a: p\n    b: [p, q]\n  q:\n    '': r\n"
FLACI_PDA = flaci("NKA", [("p", "s", [(0, [["|", "a", ["A", "|"]], ["A", "a", ["A", "A"]]]),
                                       (1, [["A", "", ["A"]], ["|", "", ["|"]]])]),
                          ("q", "", [(1, [["A", "b", []]]), (2, [["|", "", []]])]), ("f", "f", [])], stack="|A")

SAMPLES = {
    "turingmachine.io": (EVEN, IO),
    "turingmachine.io download": (EVEN, IO_DOWNLOAD),
    "Morphett": (EVEN, MORPHETT),
    "turingmachinesimulator.com": (EVEN, TWO_LINES),
    "Doty TM": (EVEN, DOTY_TM),
    "Doty YAML TM": (EVEN, DOTY_YAML_TM),
    "Doty DFA": (ENDS_IN_B, DOTY_DFA),
    "Doty NFA": (NFA, "states = {p,q,r}\ninput_alphabet = {a,b}\nstart_state = p\naccept_states = {r}\n"
                      "delta =\n p,a -> p;\n p,b -> {p,q};\n q, -> r;\n"),
    "Doty YAML NFA": (NFA, DOTY_YAML_NFA),
    "Doty regex": (REGEX, "// any\nX = a|b;\nXs = (X+|);  # or none\nXs b\n"),
    "Doty CFG": (CFG, "S -> aSb\n   | ;\n"),
    "Doty YAML CFG": (CFG, "# a^n b^n\nS: [aT, '']\nT: Sb\n"),
    "FLACI DEA": (ENDS_IN_B, flaci("DEA", [("p", "s", [(0, ["a"]), (1, ["b"])]),
                                           ("q", "f", [(0, ["a"]), (1, ["b"])])])),
    "FLACI NEA": (NFA, flaci("NEA", [("p", "s", [(0, ["a", "b"]), (1, ["b"])]), ("p", "", [(2, [""])]),
                                     ("", "f", [])])),
    "FLACI NKA": (PDA, FLACI_PDA),
    # It passes through its final state, and accepts only by halting there.
    "FLACI TM": (EVEN, flaci("TM", [("p", "sf", [(1, [["a", "$", "R"]])]), ("q", "", [(0, [["a", "a", "R"]])])],
                             "a", "$a")),
    "FLACI grammar": (CFG, json.dumps({"name": "g", "language": "", "text": "", "grammar": {
        "inputText": "Start -> a Rest |\n  EPSILON\nRest -> Start 'b'"}})),
    "automatonsimulator DFA": (ENDS_IN_B, SIMULATOR_DFA),
    "automatonsimulator link": (ENDS_IN_B, "https://example.org/#" + urllib.parse.quote(SIMULATOR_DFA)),
    "DOT DFA": (ENDS_IN_B, 'digraph "a {b}" { node [shape=doublecircle]; q; node [shape=circle];\n'
                           '"" [shape=none]; "" -> p; {p q} -> p [label=a]; p, q -> q [label=<<i>b</i>>] }'),
    "DOT NFA": (NFA, dot(("p", "Σ", "p"), ("p", "a", "p"), ("p", "b", "r"), ("r", "&epsilon;", "q"))),
    "DOT PDA with an empty stack": (PDA, dot(("p", "ε, ε -> $", "r"), ("r", "a, ε -> A", "r"),
                                             ("r", "ε,ε→ε", "t"), ("t", "b,A → ε", "t"), ("t", "ε,$ → ε", "q"))),
    "DOT PDA with a bottom": (PDA, dot(("p", r"a,Z0/AZ0\na,A/AA", "p"), ("p", "ε,Z0/Z0; ε,A/A", "r"),
                                       ("r", "b,A/ε", "r"), ("r", "ε,Z0/ε", "q"))),
    "DOT TM": (EVEN, dot(("p", "a → x, R", "r"), ("r", "a, x → R", "p"), ("p", "⊔ → L", "q"))),
    "TikZ DFA": (ENDS_IN_B, tikz(r"\path (p) edge[loop above] node {$a$} () edge node[above] {\texttt{b}} (q)"
                                 "\n% (q) edge node {a} (q)\n"
                                 r'(q) edge["$b$", loop] (q); \draw[<-] (p.south) to[bend right] node {a} (q);')),
    "TikZ with styles": (NFA, r"""\newcommand{\any}{a,b} \tikzset{done/.style={state, double}}
        \begin{tikzpicture} \draw (0,0) rectangle (1,1); \end{tikzpicture}
        \begin{tikzpicture}[initial text={}, >=stealth]
          \node (q_0) [state] at (0,0) {$q_0$}; \node[done] at (2,0) (q_1) {$q_{1}$}; \node at (1,2) {A title};
          \draw[->] (-1,0) -- (q_0);
          \draw[->] (q_0) .. controls (0,1) and (1,1) .. node {$\any$} (q_0);
          \draw[-latex] (q_0) -- (1,-1) -- (q_1) node[midway] {$b$};
        \end{tikzpicture}"""),
    "TikZ PDA": (PDA, tikz(r"""\node[state] (r) {};
        \path (p) edge[loop] node[align=center] {$a, Z_0 \to A Z_0$ \\ $a, A \to AA$} ()
                  edge node {\shortstack{$\varepsilon, A \to A$\\$\varepsilon, Z_0 \to Z_{0}$}} (r)
              (r) edge[loop] node {$b, A \to \varepsilon$} () edge node {$\lambda, Z_0 \to \lambda$} (q);""")),
    "TikZ TM": (EVEN, tikz(r"""\node[state] (r) {$r$};
        \path (p) edge node {$a/a,R$} (r) edge node {$\sqcup/\sqcup,\mathrm{L}$} (q) (r) edge node {a/a,R} (p);""")),
    "Wallace JSON": (NFA, json.dumps({
        "nodes": [{"text": "", "isAcceptState": False}, {"text": "", "isAcceptState": True}],
        "links": [{"type": "StartLink", "node": 0}, {"type": "SelfLink", "node": 0, "text": "a,b"},
                  {"type": "Link", "nodeA": 0, "nodeB": 1, "text": "b"}]})),
    "Wallace LaTeX": (NFA, WALLACE_LATEX),
}


class OtherToolsTest(NerodeTest):
    def assert_results(self, *cases):
        """Each case is a problem, an answer, its verdict, and perhaps a message's code and line."""
        results = self.grade_pairs([(problem, answer.encode()) for problem, answer, *_ in cases], ids="n{}x")
        for (_, answer, verdict, *message), result in zip(cases, results):
            with self.subTest(answer=answer[:300]):
                self.assertEqual(result["verdict"], verdict, texts(result))
                found = [[each["code"], each["line"]][:len(message)] for each in result["messages"]]
                self.assertTrue(not message or message in found, (found, texts(result)))

    def test_each_sample_is_correct(self):
        self.assert_results(*((problem, answer, "CORRECT") for problem, answer in SAMPLES.values()))

    def test_a_title_a_fence_and_windows_line_ends_change_nothing(self):
        wrapped = [(problem, f"Student 7\nExercise 3: parity\n```\n{answer.lstrip(chr(0xfeff))}\n```\n".replace("\n", "\r\n"))
                   for problem, answer in SAMPLES.values()]
        self.assert_results(*((problem, answer, "CORRECT") for problem, answer in wrapped))

    def test_each_sample_runs_under_any_extension(self):
        extensions = itertools.cycle(["txt", "dfa", "tm", "cfg", "json"])
        for (name, (problem, answer)), extension in zip(SAMPLES.items(), extensions):
            with self.subTest(name):
                tried = words("a", 4) if problem == EVEN else words("ab", 4)
                expected = (["", "aa", "aaaa"] if problem == EVEN else ["", "ab", "aabb"] if ANBN in problem
                            else [word for word in tried if word.endswith("b")])
                self.assertEqual(self.accepted(self.write(f"m.{extension}", answer.encode()), tried), expected)

    def test_samples_serve_as_references(self):
        for name, (problem, answer) in SAMPLES.items():
            self.write(f"{name}.txt", answer.encode())
        names = ["turingmachine.io", "Morphett", "Doty CFG", "FLACI NKA", "TikZ DFA", "DOT DFA", "Doty regex"]
        self.assert_results(*((f"{SAMPLES[name][0].splitlines()[0]}\neffort: quick\nreference: {{file: {name}.txt}}",
                               SAMPLES[name][1], "CORRECT") for name in names))
        self.nerode("compare", "FLACI DEA.txt", "Wallace LaTeX.txt", status=0)
        self.nerode("compare", "Doty YAML CFG.txt", "TikZ DFA.txt", status=1)

    def test_a_higher_type_is_invalid_and_a_lower_one_wrong(self):
        self.assert_results((ENDS_IN_B, IO, "INVALID", "tool.other-type"),
                            (CFG, MORPHETT, "INVALID", "tool.other-type"),
                            (ENDS_IN_B, FLACI_PDA, "INVALID", "tool.other-type"),
                            (ENDS_IN_B, DOTY_YAML_NFA, "WRONG"),
                            (EVEN, DOTY_DFA, "WRONG", "form.wrong-type"),
                            (ENDS_IN_B.replace("dfa", "regular-grammar"), "S -> aSb | ;", "WRONG"))

    def test_accepting_states_are_never_guessed(self):
        done = IO.replace("accept", "done")
        self.assert_results(
            (EVEN, done, "UNDECIDED", "tool.accepting-unknown"),
            (EVEN + "\nconventions: {accept_states: 'fin, done'}", done, "CORRECT"),
            (EVEN + "\nconventions: {accept_states: fin}", done, "UNDECIDED", "tool.accepting-absent"),
            (EVEN + "\nconventions: {accept_states: fin}", IO, "CORRECT", "tool.accepting-assumed"),
            (EVEN + "\nconventions: {accept_states: halt-reject}", MORPHETT, "WRONG"),
            (EVEN + "\nconventions: {accept_states: odd}", DOTY_TM, "CORRECT"),
            (EVEN, MORPHETT.replace("0", "even"), "WRONG"),
            (EVEN + "\nconventions: {start_state: even}", MORPHETT.replace("0", "even"), "CORRECT"),
            (EVEN, MORPHETT.replace("0", "q0"), "CORRECT", "tool.start-assumed"))
        self.write("done.yaml", done)
        self.assertEqual(self.accepted("done.yaml", ["a", "aa"], "--convention", "accept_states=done"), ["aa"])
        self.assertIn("accept_states", self.nerode("run", "done.yaml", "aa").stderr)
        sheet = self.assignment("kind: tm\nreference: {file: done.yaml}")
        refused = self.nerode("validate", sheet, status=2)
        self.assertIn("accept_states", refused.stdout + refused.stderr)

    def test_a_function_needs_no_accepting_state(self):
        problem = "kind: tm-function\nencoding: unary\nreference: x + y\nseparator: _\neffort: quick\n" \
                  "conventions: {tm_output: whole-tape}"
        adder = "0 1 1 r 0\n0 _ 1 r 1\n1 1 1 r 1\n1 _ _ l 2\n2 1 _ * halt\n"
        self.assert_results((problem, adder, "CORRECT"), (problem, adder.replace("2 1 _", "2 1 1"), "WRONG"))

    def test_what_a_tool_has_built_in(self):
        # On a one-way tape, the left move stays on the first cell.
        bumps = DOTY_TM.replace("start_state = p", "start_state = s").replace("{p,", "{s, p,") + "s,?? -> p,??,LL;"
        self.assert_results(
            (EVEN, bumps, "CORRECT"),
            (EVEN + "\nconventions: {tape: two-way}", bumps, "WRONG", "convention.breached"),
            (EVEN + "\nconventions: {tape: one-way}", IO, "CORRECT", "tool.runs-otherwise"),
            (PDA + "\nconventions: {pda_accept: empty-stack}", FLACI_PDA, "WRONG", "convention.breached"),
            (PDA + "\nconventions: {pda_accept: empty-stack}",
             FLACI_PDA.replace('"Final": true', '"Final": false'), "CORRECT"),
            (EVEN + "\nrequire: {deterministic: true}", MORPHETT, "CORRECT"),
            (EVEN + "\nrequire: {deterministic: true}", DOTY_YAML_TM, "CORRECT"),
            (EVEN, MORPHETT + "1 a a r 2\n", "CORRECT", "tool.rules-clash", 6),
            (EVEN, IO.replace("  odd:\n", "  odd:\n    a: L\n"), "CORRECT", "tool.instruction-overridden", 10),
            (EVEN, IO_DOWNLOAD + "editor contents: x\n", "CORRECT", "tool.editor-differs"))

    def test_faults_are_named_with_their_line(self):
        edge = lambda label: dot(("p", "a", "p"), ("p", label, "q"))
        self.assert_results(*((problem, answer, "INVALID", f"tool.{code}", line) for problem, answer, code, line in [
            (EVEN, IO.replace("R: odd", "R: od"), "undeclared-state", 7),
            (EVEN, IO_DOWNLOAD.replace("R: odd", "S: odd"), "unknown-field", 9),
            (EVEN, IO.replace("R: odd}", "R: odd"), "broken-yaml", 7),
            (EVEN, IO.replace("write: x", "write: xy"), "one-character", 7),
            (EVEN, IO + "  odd:\n", "repeated", 12),
            (EVEN, IO.replace("blank: ' '\n", ""), "field-missing", 1),
            (EVEN, MORPHETT.replace("* R", "* X"), "stray-text", 3),
            (EVEN, "a _ 1 r b\nb _ 1 l halt\n", "no-start", 1),
            (EVEN, TWO_LINES * 2, "repeated", 14),
            (EVEN, TWO_LINES + "q,_,_\n", "half-rule", 13),
            (EVEN, TWO_LINES.replace("p,_,_", "p,_"), "tapes-differ", 11),
            (EVEN, DOTY_TM.replace("a?,RL", "a,RL"), "tapes-differ", 12),
            (ENDS_IN_B, DOTY_DFA.replace("p,a -> p;", "p,a -> p"), "stray-text", 6),
            (ENDS_IN_B, DOTY_DFA.replace("p,b -> q", "p,b -> r"), "undeclared-state", 7),
            (NFA, DOTY_YAML_NFA.replace("b: [", "a: ["), "repeated", 12),
            (REGEX, "A = aB;\nB = A|b;\nA", "circular-definition", 2),
            (ENDS_IN_B, '{"type": "DFA",\n "dfa": {,}}', "broken-json", 2),
            (ENDS_IN_B, '{"states": []}', "unknown-json", 1),
            (NFA, edge("a*b"), "label-is-regex", 4),
            (NFA, edge("else"), "label-not-symbols", 4),
            (NFA, edge("b -> a"), "unclear-label", 4),
            (NFA, edge(""), "unlabelled", 4),
            (NFA, edge("b") + edge("b"), "several-pictures", 6),
            (NFA, edge("b").replace("p -> q", "p -> -> q"), "broken-dot", 4),
            (NFA, edge("b").replace("p -> q", "1p -> q"), "dot-splits-name", 4),
            (NFA, edge("b").replace("s -> p;", ""), "no-start", 2),
            (NFA, tikz(r"\path (p) edge node {$\foo$} (q);"), "unknown-command", 4),
            (NFA, tikz(r"\foreach \x in {a,b} \path (p) edge node {\x} (q);"), "unknown-command", 4),
            (NFA, tikz(r"\path (p) edge node {a} (r);"), "undeclared-state", 4),
            (NFA, tikz(r"\draw (p) -- node {a} (3,3);"), "loose-edge", 4),
            (NFA, tikz(r"\path (p) edge node {a} (q)"), "no-semicolon", 4),
            (NFA, tikz("") + tikz(""), "several-pictures", 6)]))

    def test_what_multiplies_is_refused_quickly(self):
        aliases = "".join(f"k{i + 1}: &k{i + 1} [{', '.join([f'*k{i}'] * 9)}]\n" for i in range(12))
        doubling = "".join(f"X{i + 1}x = X{i}x X{i}x;" for i in range(40))
        many = " ".join(f"n{i}" for i in range(400))
        wildcards = "".join(f"{i} a a r {i + 1}\n* {chr(0x4e00 + i)} a r halt\n" for i in range(600))
        styles = "".join(f"s{i + 1}/.style={{{','.join([f's{i}'] * 40)}}}," for i in range(7))
        self.assert_results(
            (EVEN, "k0: &k0 [a]\n" + aliases + IO, "INVALID", "limit.count"),
            (EVEN, IO + "x: " + "[" * 100_000, "INVALID", "limit.nesting"),
            (NFA, '{"nfa": ' + "[" * 100_000, "INVALID", "limit.nesting"),
            (REGEX, "X0x = a;" + doubling + "X40x", "INVALID", "limit.count"),
            (NFA, f"digraph {{ {{{many}}} -> {{{many}}} }}", "INVALID", "limit.count"),
            (NFA, f"digraph {{ subgraph s {{{many}}} subgraph s {{}} -> subgraph s {{}} }}", "INVALID", "limit.count"),
            (NFA, "digraph " + "{" * 10_000, "INVALID", "limit.nesting"),
            (EVEN, wildcards, "INVALID", "limit.count"),
            (NFA, tikz(r"\node[s7] (r) {};", f"\\tikzset{{{styles}}}"), "INVALID", "limit.count"))

    def test_text_forms_are_not_captured(self):
        for name, text, accepted, rejected in [
                ("m.cfg", "S → a r b\nS → S * S\n", "arb*arb", "ar"),
                ("m.cfg", "S -> a ;\nT -> S S | ε\n", "a;", "a"),
                ("m.cfg", "S -> aSb | eps;\n", "ab", "aepsb"),
                ("m.regex", "a b c * d", "abccd", "abdd"),
                ("m.regex", "a* # b*", "a#b", "a"),
                ("m.regex", "x = y ;", "x=y;", "y"),
                ("m.nfa", "// digraph {\n// \\begin{tikzpicture}\nstart: p\naccept: r\np a → r s\n", "a", "")]:
            with self.subTest(text):
                self.assertEqual(self.accepted(self.write(name, text), [accepted, rejected]), [accepted])

    def test_mealy_and_moore_machines(self):
        mealy = flaci("MEALY", [("p", "s", [(0, [["a", "0"], ["b", "1"]])])])
        moore = flaci("MOORE", [("p0", "s", [(0, ["a"]), (1, ["b"])]), ("p1", "", [(0, ["a"]), (1, ["b"])])])
        drawn = 'digraph { start -> p; p -> p [label="a/0, b/1"] }'
        drawn_moore = 'digraph { start -> p; p [label="p/0"]; q [label="q/1"]; ' \
                      'p, q -> p [label=a]; p, q -> q [label=b] }'
        for text in mealy, moore, drawn, drawn_moore:
            with self.subTest(text):
                run = self.json("run", self.write("m.txt", text.encode()), "abb")["runs"][0]
                self.assertEqual(run["output"].replace(" ", "")[-3:], "011")

    def test_messages_are_german_too(self):
        result = self.grade(NFA, dot(("p", "", "q")), "--lang", "de")
        self.assertEqual(codes(result)[0], "tool.unlabelled")
        self.assertIn("Die Kante von `p` nach `q` hat keine Beschriftung.", texts(result))
