"""`init`, `solve`, `convert`, `export schema`, and what `validate` adds to loading."""

import itertools
import json
import re
import subprocess

from harness import ROOT, NerodeTest, codes, texts

SHEETS = sorted(ROOT.glob("assignments/*/assignment.yaml"))
REGULAR = ["dfa", "complete-dfa", "minimal-dfa", "nfa", "epsilon-free-nfa", "regex", "right-linear", "left-linear"]
CONTEXT_FREE = ["cfg", "reduced", "epsilon-free", "unit-free", "cnf", "gnf", "pda", "pda-final-state", "pda-empty-stack"]
# Debian's own Python is the one that has its packages.
VALIDATOR = ["/usr/bin/python3", "-c", """
import json, sys, jsonschema, yaml
schema = json.load(open(sys.argv[1]))
jsonschema.Draft7Validator.check_schema(schema)
print(json.dumps([jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(open(file))) for file in sys.argv[2:]]))
"""]


class InitTest(NerodeTest):
    def test_the_commands_that_it_prints_work(self):
        for language in ("en", "de"):
            printed = self.nerode("init", language, "--lang", language, status=0).stdout
            commands = [line.split()[1:] for line in printed.splitlines()[1:]]
            self.assertEqual([self.nerode(*command).returncode for command in commands], [0, 1, 0])
            self.assertEqual(self.json("validate", f"{language}/assignment.yaml")["messages"], [])
            self.assertIn("student-1,4,2,4,10", (self.folder / language / "results/grades.csv").read_text())

    def test_it_replaces_nothing(self):
        mine = self.write("assignment.yaml", "mine")
        self.assertIn("exists already", self.nerode("init", status=2).stderr)
        self.assertEqual((list(self.folder.iterdir()), mine.read_text()), ([mine], "mine"))


class SchemaTest(NerodeTest):
    def accepted_by_schema(self, files):
        self.nerode("export", "schema", "--out", "schema.json", status=0)
        return json.loads(subprocess.check_output([*VALIDATOR, self.folder / "schema.json", *files]))

    def test_shipped_sheets_and_examples_fit(self):
        examples = [self.assignment(kind["example_problem"]).rename(self.folder / f"{kind['name']}.yaml")
                    for kind in self.json("kinds")["kinds"]]
        files = SHEETS + examples
        self.assertEqual([file for file, fits in zip(files, self.accepted_by_schema(files)) if not fits], [])

    def test_mistakes_do_not(self):
        mistakes = ["kind: dfaa", "kind: cyk\nrequire: {}", "kind: dfa\nrequire: {max_states: two}",
                    "kind: dfa\nreference: {regex: a, set: a}", "kind: dfa\nreference: {star: {regexp: a}}",
                    "kind: dfa\nconventions: {plus: both}", "kind: reduction", "kind: cfg\nrequire: {form: cfn}"]
        files = [self.assignment(text).rename(self.folder / f"{number}.yaml") for number, text in enumerate(mistakes)]
        self.assertEqual(self.accepted_by_schema(files), [False] * len(files))


class SolveTest(NerodeTest):
    def test_every_computed_answer_passes_check(self):
        solved_kinds = set()
        for sheet in SHEETS:
            with self.subTest(sheet=sheet.parent.name):
                answers = self.json("solve", sheet, "--out", sheet.parent.name, status=0)["problems"]
                self.assertNotIn("solve.withheld", [code for answer in answers for code in codes(answer)])
                self.assertNotIn("solve.failed", [code for answer in answers for code in codes(answer)])
                if any(answer["solved"] for answer in answers):
                    results = self.json("check", sheet, sheet.parent.name)["problems"]
                    self.assertEqual([result["verdict"] == "CORRECT" for result in results],
                                     [answer["solved"] for answer in answers])
                kinds = re.findall(r"\bkind: ([\w-]+)", sheet.read_text())
                solved_kinds |= {kind for kind, answer in zip(kinds, answers) if answer["solved"]}
        # The shipped references of the others are sets, from which no machine or program follows.
        self.assertLessEqual({kind["name"] for kind in self.json("kinds")["kinds"]} - solved_kinds,
                             {"manual", "reduction", "verifier", "resource-bound", "tm", "grammar"})

    def test_each_stage_of_chomsky_form_is_shown(self):
        sheet = self.assignment("kind: cfg\ngiven: {grammar: 'S -> aSbS | T | ε; T -> c; U -> U'}\nrequire: {form: cnf}")
        steps = self.json("solve", sheet)["problems"][0]["steps"]
        self.assertGreaterEqual(len({step["code"] for step in steps}), 5)

    def test_it_says_why_there_is_no_answer(self):
        sheet = self.assignment("kind: dfa\nreference: {regex: '(aaa)*'}\nrequire: {max_states: 2}", "kind: manual")
        for answer in self.json("solve", sheet, status=0)["problems"]:
            self.assertTrue(not answer["solved"] and answer["messages"])


class ConvertTest(NerodeTest):
    def reads_back(self, name, text, types, formats):
        source = self.write(name, text)
        for kind, form in itertools.product(types, formats):
            with self.subTest(source=text, kind=kind, form=form):
                result = self.json("convert", source, "--to", kind, "--to", form, status=0)
                written = self.write("converted." + result["extension"], result["text"].encode())
                comparison = self.json("compare", source, written, "--effort", "quick")
                self.assertEqual(comparison["verdict"], "CORRECT", result["text"] + texts(comparison))

    def test_regular_machines(self):
        for name, text in [("m.regex", "a*"), ("m.regex", "(a|b)*a(a|b)|ε"), ("m.cfg", "S -> aS | bT; T -> Tc | c"),
                           ("m.nfa", "start: p q\naccept: r\np a -> p; p ε -> r; q b -> r; r '#' -> q")]:
            self.reads_back(name, text, REGULAR + ["cnf", "pda", "tm"], ["text", "jflap"])
            self.reads_back(name, text, ["dfa", "nfa"], ["dot", "tikz"])

    def test_the_smallest_languages(self):
        for text in ("alphabet: a\nε", "alphabet: a\n∅"):
            self.reads_back("m.regex", text, REGULAR + ["cnf", "pda"], ["text"])

    def test_context_free_machines(self):
        for name, text in [("m.cfg", "S -> aSbS | ε"), ("m.cfg", "E -> E+T | T; T -> (E) | a"),
                           ("m.pda", "start: p\naccept: q\np a ε -> p A; p b A -> q ε; q b A -> q ε")]:
            self.reads_back(name, text, CONTEXT_FREE, ["text", "jflap"])
        self.reads_back("m.cfg", "S -> aSb | ε", ["tm"], ["text", "jflap"])

    def test_shipped_machines_survive_both_formats(self):
        for name in ("turing-machines/answers/correct/abc.tm", "computability/answers/correct/type-1.grammar"):
            file = ROOT / "assignments" / name
            self.reads_back(file.name, file.read_bytes(), [file.suffix[1:]], ["text", "jflap"])

    def test_a_file_whose_second_reading_has_further_symbols(self):
        file = self.write("m.txt", "Name: A. Student\n$S \\rigS \\rightarb \\mid \\varepsilon$")
        self.assertIn("type: regex", self.nerode("convert", file, "--to", "text", status=0).stdout)

    def test_what_cannot_be_converted(self):
        grammar = self.write("m.cfg", "S -> aSb | ε")
        self.assertIn("dfa", self.nerode("convert", grammar, "--to", "dfa", status=2).stderr)
        self.assertIn("cnf", self.nerode("convert", grammar, "--to", "cnff", status=2).stderr)


class ValidateTest(NerodeTest):
    def test_samples_are_graded(self):
        self.write("mine.regex", "aa*")
        problem = "kind: regex\nreference: {regex: 'a*|b'}\nsamples:\n- {answer: 'b|(a*)*'}\n- {answer: '(', verdict: invalid}\n"
        self.assertEqual(self.validate(problem + "- {file: mine.regex, verdict: wrong}")["messages"], [])
        result = self.validate(problem + "- {file: mine.regex}\n- {answer: 'a*|b', verdict: wrong}", status=2)
        self.assertEqual([(message["code"], message["line"]) for message in result["messages"]],
                         [("assignment.sample", 7), ("assignment.sample", 8)])
        self.assertIn("`ε`", texts(result))

    def test_samples_reach_no_output(self):
        sheet = self.assignment("kind: regex\nreference: {regex: 'a*'}\nsamples: [{answer: 'aaaa*|aa|a|ε'}]")
        self.write("class/1/p.regex", "a")
        self.nerode("grade", sheet, "class", "--out", "out")
        self.nerode("grade", sheet, "class", "--out", "out/shards", "--shard", "1/1")
        self.nerode("export", "sheet", sheet, "--out", "out/sheet.html")
        for file in (self.folder / "out").rglob("*.*"):
            self.assertNotIn(b"aaaa*", file.read_bytes(), file)

    def test_trivial_references(self):
        for reference, code in [("{intersection: [{regex: a}, {regex: b}]}", "reference.empty-language"),
                                ("{regex: '(a*b*)*'}", "reference.universal")]:
            self.assertEqual(codes(self.validate(f"kind: nfa\nalphabet: [a, b]\nreference: {reference}")), [code])

    def test_requirements_that_no_answer_can_meet(self):
        thirds = "alphabet: [a, b]\nreference: {regex: '(aab)*'}"
        for kind, require in [("dfa", "max_states: 2"), ("nfa", "max_states: 2"), ("regex", "max_star_height: 0"),
                              ("regex", "max_symbols: 1"), ("cfg", "form: [cnf, gnf]"), ("cfg", "max_rules: 1"),
                              ("regular-grammar", "max_rules: 0")]:
            with self.subTest(kind=kind, require=require):
                found = self.validate(f"kind: {kind}\n{thirds}\nrequire: {{{require}}}")["messages"]
                self.assertIn(("WARNING", 5), [(message["severity"], message["line"]) for message in found])
        self.assertEqual(codes(self.validate(f"kind: dfa\n{thirds}\nrequire: {{max_states: 3}}")), [])
        self.assertTrue(codes(self.validate("kind: dfa\nalphabet: [a, b]\nreference: {set: 'a^n b^n'}")))

    def test_the_credit_for_a_wrong_form_is_a_share(self):
        result = self.validate("kind: dfa\nreference: {regex: a}\nwrong_form_credit: 50", status=2)
        self.assertEqual(codes(result), ["assignment.wrong-form-credit"])


class ReferenceTest(NerodeTest):
    def test_inverse_homomorphisms_and_substitutions_in_every_topic(self):
        for inner in ("{grammar: 'S -> aSb | ε'}", "{set: 'a^n b^n'}"):
            preimage = f"inverse_homomorphism: {{of: {inner}, map: {{x: aa, y: b, z: ''}}, alphabet: [a, b]}}"
            image = f"substitution: {{of: {inner}, map: {{a: {{regex: 'x|zz'}}, b: {{regex: y}}}}}}"
            for reference, right, wrong in [(preimage, "S -> ZxSyZyZ | Z; Z -> zZ | ε", "S -> xSyy | ε"),
                                            (image, "S -> xSy | zzSy | ε", "S -> xSy | zSy | ε")]:
                problem = f"kind: cfg\neffort: quick\nalphabet: [x, y, z]\nreference: {{{reference}}}"
                self.assertEqual([self.grade(problem, answer)["verdict"] for answer in (right, wrong)],
                                 ["CORRECT", "WRONG"], reference)

    def test_the_given_machine_is_shown_and_earns_nothing(self):
        given = "start: p; accept: q; p a -> p; p a -> q"
        problem = f"kind: dfa\nscoring: partial\ngiven: {{automaton: '{given}'}}"
        self.assertEqual(self.grade(problem, given)["score"], 0)
        self.assertIn("<svg", self.nerode("export", "sheet", "sheet.yaml").stdout)


class MalformedAnswerTest(NerodeTest):
    def test_every_kind_shows_its_form(self):
        for kind, answer in itertools.product(self.json("kinds")["kinds"], ["", ")( @@ -> ]", "I do not know :-("]):
            if kind["name"] == "manual":
                continue
            with self.subTest(kind=kind["name"], answer=answer):
                result = self.grade(kind["example_problem"], answer)
                self.assertEqual((result["verdict"], codes(result)[-1]), ("INVALID", "answer.form"))
