"""Grammars and pushdown automata as answers, as references and as files."""

import json

from harness import CORPUS, NerodeTest, codes, needs_corpus, texts, witnesses, words

ANBN = "kind: pda\nalphabet: [a, b]\nreference: {grammar: 'S -> aSb | ε'}\n"
STYLE_1 = "start: q0\naccept: q0 q3\nq0 ε ε → q1 $; q1 a ε → q1 a; q1 b a → q2 ε; q2 b a → q2 ε; q2 ε $ → q3 ε\n"
STYLE_2 = "start: q\nstack: #\naccept: empty-stack\nqε# → q; qa# → qA; qaA → qAA; qbA → p; pbA → p\n"
STYLE_3 = """
    start: q0
    stack: Z0
    accept: {q0, q3}
    δ(q0, a, Z0) = {(q1, AZ0)}
    δ(q1, a, A) = {(q1, AA)}
    δ(q1, b, A) = {(q2, ε)}
    δ(q2, b, A) = {(q2, ε)}
    δ(q2, ε, Z0) = {(q3, Z0)}
    """
MESSY = "S → aY | bX | Z; Y → bS | aYY; X → aS | bXX; Z → ε | S | T | cZ; T → U; U → abc"
CHOMSKY = ("S → AS' | AY | BX | CS | c; S' → BC; X → AS | BX' | a; X' → XX; Y → BS | AY' | b; Y' → YY; "
           "A → a; B → b; C → c")
WORDS = words("ab", 6)


def cfg(reference, more=""):
    return f"kind: cfg\nreference: {{grammar: {json.dumps(reference, ensure_ascii=False)}}}\n{more}"


def jflap_pda(moves, finals):
    states = "".join(f'<state id="{i}" name="q{i}">{"<initial/>" * (i == 0)}{"<final/>" * (i in finals)}</state>'
                     for i in range(3))
    fields = ("from", "read", "pop", "to", "push")
    edges = "".join("<transition>" + "".join(f"<{key}>{value}</{key}>" for key, value in zip(fields, move))
                    + "</transition>" for move in moves)
    return f"<structure><type>pda</type><automaton>{states}{edges}</automaton></structure>"


class GrammarTest(NerodeTest):
    def test_sheet_with_a_normal_form_and_a_table(self):
        sheet = self.assignment("""
            id: brackets
            kind: cfg
            points: 6
            alphabet: [a, b]
            reference:
              grammar: |
                S -> aSbS | ε
            require: {form: cnf}
            ignore_empty_word: true
            scoring: partial
            feedback: counterexample
            """, """
            id: table
            kind: cyk
            points: 4
            grammar: |
              S -> AB | BC
              A -> BA | a
              B -> CC | b
              C -> AB | a
            word: baaba
            """)
        self.write("ida/brackets.cfg", "S -> SS | AB | AT\nT -> SB\nA -> a\nB -> b\n")
        self.write("ida/table.cyk", "{B} {A,C} {A,C} {B} {A,C}\n{S,A} {B} {S,C} {S,A}\n{} {B} {B}\n{} {S,A,C}\n{S,A,C}\n")
        self.assertEqual(self.json("check", sheet, "ida", status=0)["score"], 10)
        self.write("ida/brackets.cfg", "S -> AB | AT\nT -> SB\nA -> a\nB -> b\n")
        result = self.json("check", sheet, "ida", status=1)["problems"][0]
        self.assertEqual(witnesses(result), [("abab", "REJECT")])
        self.assertLess(result["score"], 6)

    def test_normal_form_leaves_out_the_empty_word_only_if_allowed(self):
        lenient = cfg(MESSY, "require: {form: cnf}\nignore_empty_word: true")
        self.assertEqual(self.grade(lenient, CHOMSKY)["verdict"], "CORRECT")
        self.assertEqual(witnesses(self.grade(cfg(MESSY, "require: {form: cnf}"), CHOMSKY)), [("", "REJECT")])

    def test_each_form_names_the_rule_that_breaks_it(self):
        cases = [
            ("{form: cnf}", "T -> AS | a | ε\nS -> AS | a\nA -> a", "T -> ε\nT -> aT", "grammar.empty-rule", 1),
            ("{form: cnf}", "T -> ε | a | AA | AS\nS -> AS | a\nA -> a", "T -> ε | a\nT -> aS\nS -> a | SS",
             "grammar.not-cnf", 2),
            ("{form: gnf}", "T -> ε | a | aS\nS -> aS | a", "T -> ε | a\nT -> SS\nS -> a | aS", "grammar.not-gnf", 2),
            ("{form: epsilon-free}", "T -> ε | S\nS -> aS | a", "T -> S\nS -> aS | ε", "grammar.empty-rule", 2),
            ("{form: unit-free}", "S -> aS | ε", "S -> aS | ε\nS -> S", "grammar.unit-rule", 2),
            ("{form: reduced}", "S -> aS | ε", "S -> aS | ε\nA -> a", "grammar.useless-unreachable", 2),
            ("{form: ll1}", "S -> aS | ε\nA -> a | aa", "S -> ε\nS -> Sa", "grammar.ll1-conflict", 2),
            ("{form: [unit-free, ll1]}", "S -> aS | ε", "S -> aS | ε\nS -> AA\nA -> ε", "grammar.ll1-conflict-at-end", 2),
            ("{max_rules: 2}", "S -> aS | ε", "S -> aS | a | ε", "grammar.too-many-rules", 0),
            ("{max_variables: 1}", "S -> aS | ε", "S -> A\nA -> aA | ε", "grammar.too-many-variables", 0),
        ]
        for require, good, bad, code, line in cases:
            with self.subTest(require=require, bad=bad):
                problem = f"kind: cfg\nreference: {{regex: 'a*'}}\nrequire: {require}"
                self.assertEqual(self.grade(problem, good)["verdict"], "CORRECT")
                result = self.grade(problem, bad)
                self.assertEqual((result["verdict"], result["counterexamples"]), ("WRONG", []))
                self.assertEqual((codes(result)[0], result["messages"][0]["line"]), (code, line))
                self.assertIn("form.language-right", codes(result))

    def test_useless_variables_go_in_the_right_order(self):
        problem = cfg("S → AB | a; A → b", "require: {form: reduced}")
        self.assertEqual(self.grade(problem, "S → a")["verdict"], "CORRECT")
        self.assertLessEqual({"grammar.useless-unfinished", "grammar.useless-beside-unfinished"},
                             set(codes(self.grade(problem, "S → AB | a; A → b"))))

    def test_ambiguity_is_a_claim_with_its_own_bound(self):
        problem = cfg("S → aSbS | ε", "require: {unambiguous: true}")
        result = self.grade(problem, "S → aSbS | ε | ab")
        self.assertEqual((result["verdict"], result["counterexamples"]), ("WRONG", []))
        self.assertIn("the word `ab` has these two parse trees", texts(result))
        self.assertEqual(len(result["messages"][0]["blocks"]), 2)
        proved, tested = (self.grade(problem, answer)["evidence"]["claims"][1]
                          for answer in ("S → aSbS | ε", "S → SaSb | ε"))
        self.assertTrue(proved["holds"] and proved["proved"])
        self.assertTrue(tested["holds"] and not tested["proved"])
        self.assertGreaterEqual(tested["exhaustive_length"], 20)

    def test_greibach_grammar_and_its_one_state_pda(self):
        grammar = self.write("g.cfg", "S → 0SES | 0ES | 0SE | 0E; E → 1")
        pda = self.write("m.txt", "start: q\nstack: S\naccept: empty-stack\n"
                                  "q0S → qSES; q0S → qES; q0S → qSE; q0S → qE; q1E → q")
        for machine in (grammar, pda):
            self.assertEqual(self.accepted(machine, ["001011", "0110", ""]), ["001011"])
        self.assertEqual(self.json("compare", grammar, pda)["verdict"], "CORRECT")

    def test_what_other_tools_got_wrong(self):
        brackets = self.write("b.cfg", "S → Epsilon | (S) | SS")
        self.assertEqual(self.accepted(brackets, ["", "(())()", ")("]), ["", "(())()"])
        self.assertEqual(self.accepted(self.write("f.cfg", "S → AA | b; A → a | ε"), WORDS), ["", "a", "b", "aa"])
        result = self.grade(cfg("S → aSbS | ε"), "S → aSbS")
        self.assertEqual(witnesses(result), [("", "REJECT")])
        self.assertIn("`S` never finishes", texts(result))

    def test_a_start_variable_that_does_not_come_first_is_pointed_out(self):
        result = self.grade(cfg("S → aSb | ab"), "A → a\nB → b\nS → AB | ASB")
        self.assertEqual((result["verdict"], codes(result)[0], result["messages"][0]["line"]),
                         ("WRONG", "grammar.other-start", 3))

    def test_a_normal_form_takes_a_word_as_one_terminal(self):
        problem = cfg("E -> E + id | id", "require: {form: cnf}")
        self.assertEqual(self.grade(problem, "E -> E R | id; R -> P I; P -> +; I -> id")["verdict"], "CORRECT")
        self.assertEqual(codes(self.json("validate", "sheet.yaml")), ["grammar.words-as-terminals"])

    def test_another_type_of_machine_is_wrong_and_not_invalid(self):
        result = self.grade(cfg("S → aSb | ε"), "type: pda\n" + STYLE_2)
        self.assertEqual(codes(result), ["form.wrong-type", "form.language-right"])


class PdaTest(NerodeTest):
    def test_three_styles_as_answer_reference_and_file(self):
        for style in (STYLE_1, STYLE_2, STYLE_3):
            with self.subTest(style=style):
                result = self.grade(ANBN + "min_length: 100", style)
                self.assertEqual((result["verdict"], result["messages"]), ("CORRECT", []))
                machine = self.write("machine.txt", style)
                self.assertEqual(self.accepted(machine, WORDS), ["", "ab", "aabb", "aaabbb"])
                reference = json.dumps(machine.read_text(), ensure_ascii=False)
                result = self.grade(f"kind: cfg\nreference: {{automaton: {reference}}}", "S -> aSb | ab")
                self.assertEqual(witnesses(result), [("", "REJECT")])

    def test_conversions_are_checked_against_the_given_pda(self):
        self.write("given.pda", STYLE_2)
        triples = """
            S -> [q,#,q] | [q,#,p]
            [q,#,q] -> ε | a[q,A,q]
            [q,#,p] -> a[q,A,p]
            [q,A,q] -> a[q,A,q][q,A,q] | a[q,A,p][p,A,q]
            [q,A,p] -> a[q,A,q][q,A,p] | a[q,A,p][p,A,p] | b
            [p,A,p] -> b
            """
        problem = "kind: cfg\nreference: {file: given.pda}"
        self.assertEqual(self.grade(problem, triples)["verdict"], "CORRECT")
        self.assertEqual(witnesses(self.grade(problem, triples.replace("ε | ", ""))), [("", "REJECT")])
        complement = """
            start: s
            stack: Z
            accept: q p t
            s a Z -> q 1Z; q a 1 -> q A1; q a A -> q AA; q b A -> p; p b A -> p; q b 1 -> e; p b 1 -> e
            s b Z -> t Z; p a ε -> t; e a,b ε -> t; t a,b ε -> t
            """
        problem = "kind: pda\nreference: {complement: {file: given.pda}}\nrequire: {deterministic: true}"
        self.assertEqual(self.grade(problem, complement)["verdict"], "CORRECT")
        self.assertEqual(witnesses(self.grade(problem, complement.replace("q p t", "q t"))), [("aab", "REJECT")])

    def test_a_pda_is_not_taken_for_a_finite_automaton(self):
        grammar = self.write("g.cfg", "S -> aSb | ε")
        moves = [("s", "ε", "ε", "p", "$"), ("p", "a", "ε", "p", "A"), ("p", "ε", "ε", "q", "ε"),
                 ("q", "b", "A", "q", "ε"), ("q", "ε", "$", "f", "ε")]
        for pattern in ("δ({}, {}, {}) = ({}, {})", "{} {},{} -> {},{}", "{} {} {} -> {} {}", "{}{}{} → {}{}"):
            with self.subTest(pattern=pattern):
                machine = self.write("machine", "start: s\naccept: f\n" + "\n".join(pattern.format(*m) for m in moves))
                self.assertEqual(self.accepted(machine, WORDS), ["", "ab", "aabb", "aaabbb"])
                self.assertEqual(self.json("compare", machine, grammar)["verdict"], "CORRECT")
                self.assertEqual(self.json("compare", grammar, machine)["verdict"], "CORRECT")

    def test_run_counts_moves_and_explains(self):
        runs = self.json("run", self.write("m.pda", STYLE_2), "aabb", "", "aab", "abb", "b", "--trace")["runs"]
        self.assertEqual([(run["result"], run["steps"]) for run in runs],
                         [("ACCEPT", "4"), ("ACCEPT", "1"), ("REJECT", "3"), ("REJECT", "2"), ("REJECT", "1")])
        printed = self.nerode("run", "m.pda", "aab", "abb", "--trace").stdout
        self.assertIn("no run has an empty stack", printed)
        self.assertIn("After `ab`, no run can read the next symbol, `b`. This one is stuck in `p`", printed)

    def test_a_long_word_runs(self):
        word = "a" * 20_000 + "b" * 20_000
        self.assertEqual(self.accepted(self.write("m.pda", STYLE_2), [word, word + "b"]), [word])

    def test_a_wrongly_accepted_word_comes_with_its_run(self):
        result = self.grade(ANBN, STYLE_2 + "pεA → p")
        self.assertEqual(witnesses(result), [("aab", "ACCEPT")])
        self.assertEqual(len(result["messages"][0]["blocks"][0]["trace"]["steps"]), 5)

    def test_an_epsilon_loop_that_pushes_is_decided(self):
        looping = STYLE_1 + "q1 ε ε → q1 X\nq1 ε X → q1 ε"
        self.assertEqual(self.grade(ANBN, looping)["verdict"], "CORRECT")
        runs = self.json("run", self.write("m.pda", looping), "aabb", "aab")["runs"]
        self.assertEqual([run["result"] for run in runs], ["ACCEPT", "REJECT"])

    def test_emptying_the_stack_outside_a_final_state(self):
        text = self.write("m.pda", "start: q\nstack: Z\naccept: f\nq a Z -> p ε\nq b Z -> f Z\nf b Z -> f ε")
        jflap = self.write("m.jff", jflap_pda([(0, "a", "Z", 1, ""), (0, "b", "Z", 2, "Z"), (2, "b", "Z", 2, "")], [2]))
        for machine in (text, jflap):
            self.assertEqual(self.accepted(machine, WORDS), ["b", "bb"])
            self.assertEqual(self.accepted(machine, WORDS, "--convention", "pda_accept=empty-stack"), ["a", "bb"])
            self.assertEqual(self.accepted(machine, WORDS, "--convention", "pda_accept=both"), ["bb"])

    def test_a_stated_convention_binds_answers_and_not_references(self):
        for stated, good, bad in (("final-state", STYLE_1, STYLE_2), ("empty-stack", STYLE_2, STYLE_1),
                                  ("both", STYLE_1, STYLE_2)):
            with self.subTest(stated=stated):
                reference = json.dumps(bad, ensure_ascii=False)
                problem = f"kind: pda\nreference: {{automaton: {reference}}}\nconventions: {{pda_accept: {stated}}}"
                self.assertEqual(self.grade(problem, good)["verdict"], "CORRECT")
                result = self.grade(problem, bad)
                self.assertEqual(result["verdict"], "WRONG")
                self.assertIn("convention.breached", codes(result))

    def test_determinism_names_both_moves(self):
        problem = ANBN + "require: {deterministic: true}"
        self.assertEqual(self.grade(problem, STYLE_3)["verdict"], "CORRECT")
        result = self.grade(problem, STYLE_2)
        self.assertEqual(codes(result), ["pda.moves-clash", "form.language-right"])
        self.assertIn("`q ε # → q ε` and `q a # → q A`", texts(result))

    def test_states_and_epsilon_moves_are_counted(self):
        self.assertEqual(self.grade(ANBN + "require: {max_states: 2}", STYLE_2)["verdict"], "CORRECT")
        self.assertIn("automaton.too-many-states", codes(self.grade(ANBN + "require: {max_states: 3}", STYLE_1)))
        self.assertIn("automaton.epsilon-move", codes(self.grade(ANBN + "require: {epsilon_free: true}", STYLE_2)))

    def test_one_dead_state_is_not_counted(self):
        for machine, most, trap in ((STYLE_1, 4, "q2 a ε -> t ε\n"), (STYLE_2, 2, "p a A -> t A\n")):
            problem = ANBN + f"require: {{max_states: {most}}}"
            self.assertEqual(self.grade(problem, machine + trap)["verdict"], "CORRECT")
            self.assertEqual(self.grade(problem, machine + trap + trap.replace("t", "u"))["verdict"], "WRONG")
        self.assertEqual(self.grade(ANBN + "require: {max_states: 2}", STYLE_2 + "p b A -> t ε")["verdict"], "WRONG")

    def test_typical_slips_get_a_warning(self):
        for answer, code in ((STYLE_2.replace("stack: #\n", ""), "pda.cannot-start"),
                             (STYLE_3.replace("ε, Z0", "ε, Z"), "pda.never-pushed"),
                             (STYLE_1.replace("start: q0", "start: qo"), "pda.start-without-moves"),
                             (STYLE_1.replace("q2 ε;", "q2 e;"), "pda.never-popped"),
                             (STYLE_2.replace("stack: #", "stack: {#, A}"), "pda.several-on-stack"),
                             (STYLE_1.replace("q1 a;", "q1a;"), "pda.missing-space"),
                             (STYLE_1.replace("accept: q0 q3\n", ""), "pda.no-accept"),
                             (jflap_pda([(0, "", "Z", 0, "")], []), "jflap.pda-without-final")):
            with self.subTest(code=code):
                result = self.grade(ANBN, answer)
                self.assertEqual((result["verdict"], codes(result)[0]), ("WRONG", code))

    def test_a_pda_whose_grammar_is_too_large_is_still_run(self):
        moves = "".join(f"q{i} a X -> q{j} XXXX\nq{i} b X -> q{j} ε\n" for i in range(40) for j in range(40))
        machine = "start: q0\nstack: X\naccept: empty-stack\n" + moves
        self.assertEqual(self.accepted(self.write("m.pda", machine), ["abbbb", "abbb"]), ["abbbb"])
        self.assertEqual(witnesses(self.grade(ANBN, machine)), [("", "REJECT"), ("b", "ACCEPT")])


@needs_corpus
class CorpusTest(NerodeTest):
    def test_jflap_files_run_as_in_jflap_and_equal_themselves(self):
        entries = [json.loads(line) for line in (CORPUS / "jflap/expected.jsonl").read_text().splitlines()]
        entries = [entry for entry in entries if entry["type"] in ("pda", "grammar") and "note" not in entry]
        self.assertGreater(len(entries), 15)
        for entry in entries:
            with self.subTest(file=entry["file"]):
                path = CORPUS / "jflap" / entry["file"]
                self.assertEqual(self.accepted(path, entry["accepted"] + entry["rejected"]), entry["accepted"])
                self.assertEqual(self.json("compare", path, path)["verdict"], "CORRECT")
