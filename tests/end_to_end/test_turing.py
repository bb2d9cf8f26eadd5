"""Turing machines: reading them, running them, and the kind `tm`."""

import json

from harness import CORPUS, ROOT, VerdictCase, codes, needs_corpus, texts, witnesses

ANSWERS = ROOT / "assignments" / "turing-machines" / "answers" / "correct"
ANBN = """start: q0
accept: q4
q0a→q1AR; q1a→q1aR; q1B→q1BR; q1b→q2BL; q2a→q2aL
q2B→q2BL; q2A→q0AR; q0B→q3BR; q3B→q3BR; q3⊔→q4⊔N
"""
HEAD = "start: s\naccept: f\n"
A_STAR = HEAD + "s a -> s a R\ns _ -> f _ N\n"
# Sweeps over a stretch that grows at both ends, so no configuration ever comes back, not even shifted.
BOUNCE = "l a -> l a L\nl b -> l b L\nl _ -> r a R\nr a -> r a R\nr b -> r b R\nr _ -> l a L\n"


def tm(reference, *more, alphabet="[a, b]"):
    return "\n".join(["kind: tm", f"alphabet: {alphabet}", f"reference: {reference}", *more])


FOR_ANBN = tm("{set: 'a^n b^n | n >= 1'}")
FOR_A_STAR = tm("{regex: 'a*'}")
RECOGNISE = FOR_A_STAR + "\nmode: recognize"


def counter(modulus, letters):
    """Accepts if the blocks of the letters are not empty and equally long modulo the modulus."""
    lines = [f"s {letters[0]} -> c0_{1 % modulus} {letters[0]} R"]
    for i in range(modulus):
        lines += [f"c0_{i} a -> c0_{(i + 1) % modulus} a R", f"c0_{i} b -> c1_{i}_{1 % modulus} b R"]
        for block, letter in enumerate(letters[1:], 1):
            lines += [f"c{block}_{i}_{j} {letter} -> c{block}_{i}_{(j + 1) % modulus} {letter} R"
                      for j in range(modulus)]
            after = letters[block + 1:block + 2]
            leave = f"{after} -> c{block + 1}_{i}_1 {after} R" if after else "_ -> f _ N"
            lines.append(f"c{block}_{i}_{i} {leave}")
    return HEAD + "\n".join(lines)


def states(count, tag="state"):
    """The first is initial and the last final."""
    marks = {0: "<initial/>", count - 1: "<final/>"}
    body = "<tag>Machine{}</tag>" if tag == "block" else ""
    return "".join(f'<{tag} id="{i}" name="q{i}">{body.format(i)}{marks.get(i, "")}</{tag}>'
                   for i in range(count))


def move(source, target, *tapes):
    fields = "".join(f'<{name} tape="{tape}">{text}</{name}>' for tape, triple in enumerate(tapes, 1)
                     for name, text in zip(("read", "write", "move"), triple))
    return f"<transition><from>{source}</from><to>{target}</to>{fields}</transition>\n"


def jflap(body, kind="turing", before=""):
    return f"<structure><type>{kind}</type>{before}<automaton>\n{body}</automaton></structure>"


class TuringTest(VerdictCase):
    def runs(self, machine, *arguments, name="m.tm"):
        return self.json("run", self.write(name, machine), *arguments, status=0)["runs"]

    def results(self, machine, *arguments, **options):
        return [run["result"] for run in self.runs(machine, *arguments, **options)]


class RunTest(TuringTest):
    def test_steps_and_trace_of_the_textbook_machine(self):
        runs = self.runs(ANBN, "ab", "abb", "", "ax")
        self.assertEqual([run["result"] for run in runs], ["ACCEPT", "REJECT", "REJECT", "REJECT"])
        self.assertEqual([run["steps"] for run in runs[:2]], ["5", "4"])
        printed = self.nerode("run", "m.tm", "abb", "--trace").stdout
        self.assertRegex(printed, r"(?s)q0abb.*Aq1bb.*q2ABb.*Aq0Bb.*ABq3b")

    def test_a_long_trace_leaves_out_its_middle(self):
        printed = self.nerode("run", self.write("m.tm", ANBN), "a" * 30 + "b" * 30, "--trace").stdout
        self.assertLess(len(printed.splitlines()), 50)
        self.assertIn("q4⊔", printed)

    def test_loops_are_proved_and_other_long_runs_left_open(self):
        machine = HEAD + "s a -> s a N\ns _ -> s x R\ns b -> l b N\n" + BOUNCE
        self.assertEqual(self.results(machine, "a", "", "b", "--max-steps", "5000"),
                         ["LOOP", "LOOP", "UNKNOWN"])

    def test_the_wall_of_a_one_way_tape(self):
        machine = HEAD + "s a -> t b L\nt b -> f b N\nt _ -> t _ L\n"
        self.assertEqual(self.results(machine, "a"), ["LOOP"])
        self.assertEqual(self.results(machine, "a", "--convention", "tape=one-way"), ["ACCEPT"])
        self.assertEqual(self.results("tape: one-way\n" + machine, "a"), ["ACCEPT"])

    def test_moves_out_of_an_accepting_state(self):
        machine = HEAD + "s a -> f a R\nf b -> s b R\n"
        self.assertEqual(self.results(machine, "a", "ab"), ["ACCEPT", "ACCEPT"])
        self.assertEqual(self.results(machine, "a", "ab", "--convention", "tm_accept=halt"),
                         ["ACCEPT", "REJECT"])
        self.assertIn("tm.move-after-halt", codes(self.verdict(tm("{regex: 'a(a|b)*'}"), machine, "CORRECT")))

    def test_an_input_may_have_blanks_in_it(self):
        machine = HEAD + "s 1 -> s 1 R\ns _ -> t _ R\nt 1 -> f 1 N\n"
        self.assertEqual(self.results(machine, "1_1", "1⊔1", "11"), ["ACCEPT", "ACCEPT", "REJECT"])

    def test_ways_to_write_a_move(self):
        for moves in ("δ(s, a) = (s, a, R)\nδ(s, □) = (f, □, S)", "s,a → s,a,r; s,⊔ → f,⊔,N",
                      "δ(s, a) = {(s, a, R), (t, a, L)}\nδ(s, _) = {(f, _, N)}", "sa->saR\ns_->f_N",
                      "blank: B\ns a -> s a right\ns B -> f B stay", "s a _ -> s a a R R\ns _ _ -> f _ _ N N",
                      "δ(s, (a, _)) = (s, (a, a), (R, R))\ns __ -> f __ NN"):
            with self.subTest(moves=moves):
                self.assertEqual(self.results(HEAD + moves, "", "aa", name="m.txt"), ["ACCEPT", "ACCEPT"])

    def test_a_machine_as_copied_from_slides(self):
        for answer in ("start: s;\naccept: f;\n1. s a --> s a R;\n2. s blank --> f blank N;",
                       HEAD + "s a => s a R\ns ' ' => f ' ' N"):
            self.verdict(FOR_A_STAR, answer, "CORRECT")

    def test_faulty_moves_are_invalid_with_their_line(self):
        for line, code in (("s b -> s b X", "tm.unknown-direction"), ("s b _ -> s b _ R R", "tm.move-shape"),
                           ("s b -> s R", "tm.move-shape"), ("s ε -> s b R", "tm.empty-word")):
            with self.subTest(line=line):
                message = self.verdict(FOR_A_STAR, A_STAR + line, "INVALID")["messages"][0]
                self.assertEqual((message["code"], message["line"]), (code, 5))


class JflapTest(TuringTest):
    def outputs(self, machine, *words):
        return [run["output"] if run["result"] == "ACCEPT" else run["result"]
                for run in self.runs(machine, *words, "--convention", "tm_output=whole-tape", name="m.jff")]

    @needs_corpus
    def test_the_corpus_gives_its_verdicts(self):
        entries = map(json.loads, (CORPUS / "jflap" / "expected.jsonl").read_text().splitlines())
        entries = [entry for entry in entries if entry["type"].startswith("turing") and "note" not in entry]
        self.assertGreaterEqual(len(entries), 8)
        for entry in entries:
            with self.subTest(file=entry["file"]):
                words = entry["accepted"] + entry["rejected"]
                self.assertEqual(self.accepted(CORPUS / "jflap" / entry["file"], words), entry["accepted"])

    def test_each_saved_layout(self):
        moves = move(0, 0, ("a", "b", "R")) + move(0, 1, ("", "", "S"))
        bodies = "<Machine0/><Machine1/>"
        for machine in (f"<structure><type>turing</type>{states(2)}{moves}</structure>",
                        jflap(states(2) + moves),
                        jflap(states(2, "block") + moves + bodies),
                        jflap(states(2, "block") + moves + bodies, "turingbb")):
            self.assertEqual(self.outputs(machine, "aa", "ab"), ["bb", "REJECT"])

    def test_shorthands_on_two_tapes(self):
        moves = move(0, 0, ("a", "~", "R"), ("~", "b", "R")) + move(0, 1, ("!a", "~", "S"), ("~", "~", "S"))
        self.assertEqual(self.outputs(jflap(states(2) + moves, before="<tapes>2</tapes>"), "aab"), ["bb"])

    def test_a_variable_carries_a_symbol(self):
        moves = move(0, 1, ("a, b}w", "", "R")) + move(1, 1, ("!", "~", "R")) + move(1, 2, ("", "w", "S"))
        self.assertEqual(self.outputs(jflap(states(3) + moves), "abb", "ba", ""), ["bba", "ab", "REJECT"])

    def test_building_blocks(self):
        to_end = f"<Machine0>{states(2)}{move(0, 0, ('a', 'b', 'R'))}</Machine0>"
        leave = '<transition block="true"><from>0</from><to>1</to><read/></transition>'
        machine = jflap(states(2, "block") + leave + to_end, "turingbb")
        self.assertEqual(self.outputs(machine, "aa", "ab"), ["bb", "REJECT"])

    def test_a_block_that_contains_itself(self):
        machine = jflap(states(2, "block") + f"<Machine0>{states(2, 'block')}</Machine0>", "turingbb")
        self.assertEqual(codes(self.verdict(FOR_A_STAR, machine, "INVALID")), ["jflap.blocks-too-deep", "answer.form"])

    def test_faulty_transitions_are_invalid_with_their_line(self):
        for fault in (move(0, 1, ("a", "a", "X")), move(0, 1, ("a", "a", "R"), ("a", "a", "R"))):
            result = self.verdict(FOR_A_STAR, jflap(states(2) + "\n" + fault), "INVALID")
            self.assertEqual(result["messages"][0]["line"], 3)

    def test_overlapping_shorthands_with_one_effect_are_no_choice(self):
        machine = jflap(states(2) + move(0, 1, ("~", "a", "S")) + move(0, 1, ("a", "a", "S")))
        self.verdict("kind: tm-function\nalphabet: [a]\nreference: w\ndomain: len(w) > 0", machine, "CORRECT")


class LanguageTest(TuringTest):
    def test_references_of_every_type(self):
        self.write("reference.tm", ANBN)
        for reference in ("{grammar: 'S -> aSb | ab'}", "{file: reference.tm}",
                          "{intersection: [{file: reference.tm}, {regex: 'a*b*'}]}"):
            with self.subTest(reference=reference):
                evidence = self.verdict(tm(reference, "effort: quick"), ANBN, "CORRECT")["evidence"]
                self.assertFalse(evidence["proved"])
                self.assertGreaterEqual(evidence["exhaustive_length"], 12)

    def test_the_shortest_word_in_each_direction(self):
        result = self.verdict(tm("{regex: 'ab|b'}"), ANBN, "WRONG")
        self.assertEqual(witnesses(result), [("b", "REJECT"), ("aabb", "ACCEPT")])
        self.assertTrue(all(found["shortest"] for found in result["counterexamples"]))

    def test_counting_modulo_a_number_is_caught(self):
        self.write("abc.tm", (ANSWERS / "abc.tm").read_text())
        for problem, modulus, letters in ((FOR_ANBN, 20, "ab"), (FOR_ANBN, 50, "ab"),
                                          (tm("{set: 'a^n b^n c^n | n > 0'}", alphabet="[a,b,c]"), 20, "abc"),
                                          (tm("{file: abc.tm}", alphabet="[a, b, c]"), 50, "abc")):
            with self.subTest(modulus=modulus, letters=letters):
                word, actual = witnesses(self.verdict(problem, counter(modulus, letters), "WRONG"))[0]
                self.assertEqual((len(word), actual), (modulus + len(letters), "ACCEPT"))

    def test_a_proved_loop_is_wrong_only_where_the_machine_must_halt(self):
        for loop, code in (("s b -> s b N", "comes back"), ("s b -> t b R\nt _ -> t x R", "further along")):
            result = self.verdict(FOR_A_STAR, A_STAR + loop, "WRONG")
            self.assertEqual(witnesses(result), [("b", "LOOP")])
            self.assertRegex(texts(result), code)
            self.assertIn("proved to loop", json.dumps(self.verdict(RECOGNISE, A_STAR + loop, "CORRECT")))
        self.assertEqual(witnesses(self.verdict(RECOGNISE, HEAD + "s _ -> s _ R", "WRONG"))[0], ("", "LOOP"))

    def test_a_run_without_end_or_proof(self):
        machine = A_STAR + "s b -> l b N\n" + BOUNCE
        quick = "\neffort: quick"
        self.assertNotIn("score", self.verdict(FOR_A_STAR + quick, machine, "UNDECIDED"))
        self.verdict(RECOGNISE + quick, machine, "CORRECT")
        self.assertEqual(witnesses(self.verdict(tm("{regex: 'ε|a|aa'}") + quick, machine, "WRONG")),
                         [("aaa", "ACCEPT")])
        result = self.verdict(FOR_A_STAR + "\nrequire: {max_steps: n + 1}", machine, "WRONG")
        self.assertEqual(witnesses(result), [("b", "TOO_MANY_STEPS")])

    def test_a_machine_that_takes_exponential_time_is_not_put_in_doubt(self):
        digits = "0123456789ABCDEFGHIJ"
        lines = ["s a -> s 0 R", "s _ -> add _ L", f"add {digits[-1]} -> add 0 L", "add _ -> f _ N",
                 "back 0 -> back 0 R", "back _ -> add _ L"]
        lines += [f"add {digit} -> back {after} R" for digit, after in zip(digits, digits[1:])]
        result = self.verdict(tm("{regex: 'a*'}", alphabet="[a]"), HEAD + "\n".join(lines), "CORRECT")
        self.assertGreaterEqual(result["evidence"]["exhaustive_length"], 4)

    def test_branches(self):
        idles = A_STAR + "s a -> t a N\nt a -> t a N\n"
        self.assertEqual(witnesses(self.verdict(FOR_A_STAR, idles, "WRONG")), [("a", "LOOP")])
        self.verdict(FOR_A_STAR + "\nconventions: {tm_branches: one-halts}", idles, "CORRECT")
        merges = A_STAR + "s a -> t a N\nt a -> s a R\n"
        self.verdict(FOR_A_STAR, merges, "CORRECT")
        result = self.verdict(FOR_A_STAR + "\nrequire: {deterministic: true}", merges, "WRONG")
        self.assertEqual(codes(result)[0], "tm.moves-clash")

    def test_a_machine_that_guesses_without_end(self):
        machine = A_STAR + "s _ -> g _ N\ns b -> g b R\ng _ -> g a R\ng _ -> g b R\n"
        self.assertEqual(witnesses(self.verdict(FOR_A_STAR, machine, "WRONG")), [("", "LOOP")])
        self.verdict(RECOGNISE, machine, "CORRECT")

    def test_one_long_branch_among_very_many_breaks_a_limit_on_steps(self):
        machine = A_STAR + "s b -> l b N\n" + BOUNCE + "l _ -> r b R\nr _ -> l b L"
        result = self.verdict(FOR_A_STAR + "\nrequire: {max_steps: 1000}", machine, "WRONG")
        self.assertEqual(witnesses(result), [("b", "TOO_MANY_STEPS")])

    def test_requirements(self):
        two_tapes = HEAD + "s a _ -> s a _ R N\ns _ _ -> f _ _ N N"
        for require, answer, code in (("tapes: 1", two_tapes, "tm.too-many-tapes"),
                                      ("max_states: 1", A_STAR, "states"),
                                      ("max_steps: n", A_STAR, "tm.too-many-steps")):
            with self.subTest(require=require):
                result = self.verdict(f"{FOR_A_STAR}\nrequire: {{{require}}}", answer, "WRONG")
                self.assertIn(code, codes(result)[0])
        self.verdict(FOR_A_STAR + "\nrequire: {max_states: 2, max_steps: n + 1}",
                     A_STAR + "reject: no\ns b -> no b N", "CORRECT")

    def test_a_declared_convention_must_be_the_stated_one(self):
        self.verdict(FOR_A_STAR + "\nconventions: {tape: two-way}", "tape: one-way\n" + A_STAR, "WRONG")

    def test_linear_bounded_with_each_way_to_mark_the_end(self):
        problem = tm("{regex: 'aa*'}", "require: {linear_bounded: true}")
        start = HEAD + "s a -> t a R\nt a -> t a R\n"
        marked = start + "s â -> f â N\nt â -> f â N\n"
        for answer in (marked, marked.replace("â", "a'"), start + "t ⊣ -> f ⊣ N", start + "t $ -> f $ L",
                       start + "t _ -> f _ N",
                       HEAD + "s ⊢ -> u ⊢ R\nu a -> t a R\nt a -> t a R\nt ⊣ -> f ⊣ N",
                       HEAD + "s a -> t a R\nt a -> t a R\nt _ -> u _ L\nu a -> u a L\nu ▷ -> f ▷ R"):
            with self.subTest(answer=answer):
                self.verdict(problem, answer, "CORRECT")
        for ending in ("t _ -> u _ R\nu _ -> f _ N", "t _ -> f x N", "t ⊣ -> u ⊣ R\nu _ -> f _ N"):
            with self.subTest(ending=ending):
                result = self.verdict(problem, start + ending, "WRONG")
                self.assertEqual(witnesses(result), [("a", "LEAVES_INPUT")])
        problem += "\nconventions: {lba_end: marked-symbol}"
        result = self.verdict(problem, start + "t _ -> f _ N", "WRONG")
        self.assertIn("lba.marked-symbol-unread", codes(result))

    def test_validate_reports_a_reference_that_does_not_finish(self):
        for ending, code in (("s b -> s b N", "tm.reference-loops"),
                             ("s b -> l b N\n" + BOUNCE, "tm.reference-unfinished")):
            self.write("reference.tm", A_STAR + ending)
            problem = tm("{file: reference.tm}", "effort: quick")
            self.assertEqual(codes(self.validate(problem, status=2)), [code])
        self.validate(problem + "\nmode: recognize")

    def test_validate_says_which_input_symbols_it_took(self):
        self.write("reference.tm", ANBN)
        report = self.validate("kind: tm\nreference: {file: reference.tm}")
        self.assertIn("{a, b}", texts(report))

    def test_no_word_is_called_wrong_on_which_the_reference_runs_on(self):
        self.write("reference.tm", A_STAR + "s b -> l b N\n" + BOUNCE)
        problem = tm("{file: reference.tm}", "mode: recognize", "effort: quick")
        result = self.verdict(problem, A_STAR + "s b -> t b R\nt _ -> f _ N", "UNDECIDED")
        self.assertEqual(codes(result), ["undecided.tm-reference"])

    def test_feedback_keeps_the_reference_to_itself(self):
        self.write("reference.tm", ANBN.replace("q", "secret") + "secret4a→secret4aR")
        sheet = self.assignment(tm("{file: reference.tm}"))
        self.assertNotIn("secret", self.nerode("check", sheet, self.write("p.tm", A_STAR), status=1).stdout)

    def test_compare_with_a_grammar_either_way_round(self):
        files = self.write("m.tm", ANBN), self.write("g.cfg", "S -> aSb | ε")
        self.assertEqual(witnesses(self.json("compare", *files, status=1)), [("", "ACCEPT")])
        self.assertEqual(witnesses(self.json("compare", *reversed(files), status=1)), [("", "REJECT")])


class OneWayMachineTest(VerdictCase):
    """A machine that only moves right is a finite automaton, however far it counts."""

    def assert_verdict_of(self, task, lines, verdict):
        result = self.grade(task, "start: a0\naccept: f\n" + "\n".join(lines), name="p.tm")
        self.assertEqual(result["verdict"], verdict, texts(result))
        return result

    def test_a_counter_that_stops(self):
        lines = ["b0 _ -> f _ L"]
        for i in range(200):
            lines += [f"a{i} a -> a{i + 1} x R", f"a{i + 1} b -> b{i} x R", f"b{i + 1} b -> b{i} x R"]
        self.assert_verdict_of(FOR_ANBN, lines, "WRONG")
        self.assert_verdict_of(tm("{grammar: 'S -> aSb | ab'}"), lines, "WRONG")
        self.assert_verdict_of(tm("{set: 'a^n b^n | 1 <= n <= 200'}"), lines, "CORRECT")

    def test_a_table_of_lengths(self):
        lines = [f"a{i} a -> a{i + 1} a R" for i in range(900)] + [f"a{i * i} _ -> f _ N" for i in range(31)]
        self.assert_verdict_of(tm("{set: 'a^(n^2)'}", alphabet="[a]"), lines, "WRONG")

    def test_a_regular_reference_is_compared_exactly(self):
        lines = ["a0 a -> a0 a R", "a0 _ -> f _ N"]
        self.assert_verdict_of(FOR_A_STAR, lines, "CORRECT")
        result = self.assert_verdict_of(tm("{regex: 'a* | (ab)^200 b'}"), lines, "WRONG")
        self.assertEqual(witnesses(result)[0][0], "ab" * 200 + "b")
