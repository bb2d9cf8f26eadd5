"""A fault in an assignment names file, line, column and the likely fix, before anyone is graded."""

from harness import NerodeTest, codes

HEAD = "problems:\n  - id: p\n    kind: dfa\n"
GOOD = HEAD + "    reference: {regex: 'a*'}\n"

# The text, then the line, column, code and a piece of the first message.
FAULTS = [
    (GOOD + "    requires: {minimal: true}\n", 5, 5, "assignment.unknown-key", "Did you mean `require`?"),
    (GOOD + "    require: {max-states: 2}\n", 5, 15, "assignment.unknown-key", "`max_states`"),
    (GOOD + "    max_states: 2\n", 5, 5, "assignment.unknown-key", "belongs under `require`"),
    ("titel: x\n" + GOOD, 1, 1, "assignment.unknown-key", "`title`"),
    (GOOD + "    kind: nfa\n", 5, 5, "yaml.repeated-key", "line 3"),
    (GOOD + "    points: 010\n", 5, 13, "yaml.leading-zero", "octal"),
    (GOOD + "    points: 2,5\n", 5, 13, "yaml.wants-number", "2.5"),
    (GOOD + "    points: nan\n", 5, 13, "yaml.wants-number", "nan"),
    (GOOD + "    points: -1\n", 5, 13, "assignment.points", "between"),
    (GOOD + "    require: {max_states: -1}\n", 5, 27, "yaml.wants-whole-number", "-1"),
    (GOOD + "    require: {minimal: no}\n", 5, 24, "yaml.wants-truth", "`false`"),
    (GOOD + "    effort: thorogh\n", 5, 13, "text.unknown-value", "`thorough`"),
    (GOOD + "    conventions: {plus: unoin}\n", 5, 19, "text.unknown-value", "`union`"),
    (GOOD + "    conventions: {pluss: union}\n", 5, 19, "call.unknown-convention", "`plus`"),
    (GOOD + "    examples: {accept: [a, ~]}\n", 5, 28, "yaml.null", "`''` for the empty word"),
    (GOOD + "    examples: {reject: [aa]}\n", 5, 25, "examples.accepted", "`aa`"),
    (GOOD + "    alphabet: [a, b]\n    examples: {accept: ['', b]}\n", 6, 29, "examples.rejected", "`b`"),
    (GOOD + "    examples: {reject: [ax]}\n", 5, 25, "alphabet.not-a-word", "`x`"),
    (GOOD + "    alphabet: ab\n", 5, 15, "yaml.wants-list", "[a, b]"),
    (GOOD + "    alphabet: [a, a]\n", 5, 19, "alphabet.repeated", "`a`"),
    (GOOD + "    alphabet: [a, ε]\n", 5, 19, "alphabet.empty-word", "Remove"),
    (GOOD + "    alphabet: [a b]\n", 5, 16, "alphabet.space", "commas"),
    (GOOD + "    alphabet: [a, #]\n    points: 1\n", 5, 15, "yaml.bracket", "`#`"),
    (GOOD + "    alphabet: [a, #,\n      b]\n", 5, 19, "yaml.cut-by-comment", "`#,`"),
    (GOOD + "    alphabet: ['a', #,\n      b]\n", 5, 21, "yaml.cut-by-comment", "`#,`"),
    (GOOD + "    alphabet:\n      - a\n      - #\n", 7, 7, "yaml.no-value", "`#`"),
    (GOOD + "    alphabet: [a, *]\n", 5, 19, "yaml.alias", "quotes"),
    (GOOD + "    prompt: Words with #a even\n", 5, 24, "yaml.cut-by-comment", "`Words with`"),
    (HEAD + "    reference:\n      regex: a #b\n", 5, 16, "yaml.cut-by-comment", "`#b`"),
    (HEAD + "    reference:\n      regex: a* # b*\n", 5, 17, "yaml.cut-by-comment", "`a*`"),
    (HEAD + "    reference:\n      regex: #a\n", 5, 7, "yaml.no-value", "`#`"),
    (HEAD + "    reference:\n      regex: *a\n", 5, 14, "yaml.alias", "quotes"),
    (HEAD + "    reference:\n      regex: !a\n", 5, 14, "yaml.tag", "quotes"),
    (HEAD + "    reference:\n      regex: [ab]\n", 5, 14, "yaml.wants-text", "quotes"),
    (HEAD + '    reference:\n      regex: "a|\\epsilon"\n', 5, 14, "yaml.escape", "single quotes"),
    (HEAD + "    reference:\n      regex: 'a*\n    points: 2\n", 5, 14, "yaml.unclosed-quote", "Close"),
    (HEAD + "    reference: {regex: a,b}\n", 4, 26, "assignment.unknown-key", "comma"),
    (HEAD + "    reference: a*\n", 4, 16, "yaml.wants-mapping", "regex"),
    (HEAD + "    reference: {}\n", 4, 16, "reference.empty", "regex"),
    (HEAD + "    reference: {regex: a, file: b}\n", 4, 27, "assignment.keys-exclude", "`regex`"),
    (HEAD + "    reference: {file: gone.jff}\n", 4, 23, "assignment.no-such-file", "gone.jff"),
    (HEAD + "    reference: {regex: 'ab(a|b'}\n", 4, 27, "regex.unclosed-bracket", "`)`"),
    (HEAD + "    reference: {regex: 'a+b'}\n", 4, 26, "regex.plus-is-open", "`plus`"),
    (HEAD + "    reference: {union: [{regex: a}, {regex: 'b|'}]}\n", 4, 47, "regex.no-right-operand", "`ε`"),
    (HEAD + "    alphabet: [a]\n    reference: {regex: ab}\n", 5, 25, "reference.foreign-symbol", "`b`"),
    (HEAD + "    reference:\n      automaton: |\n        start: p\n        p a p\n", 7, 9, "text.no-arrow", "->"),
    (HEAD + "    reference:\n      grammar: S -> aSb | ε\n", 5, 21, "grammar.not-regular", "aSb"),
    (HEAD + "    reference: {complement: {regex: '(a|b)*a(a|b)^40'}}\n", 4, 16, "reference.too-large", "directly"),
    (HEAD, 2, 5, "assignment.missing-key", "`reference`"),
    (GOOD.replace("dfa", "dfs"), 3, 11, "call.unknown-kind", "`dfa`"),
    (GOOD + GOOD.replace("problems:\n", "").replace("id: p", "id: P_"), 5, 9, "assignment.repeated-id", "line 2"),
    (GOOD + "---\ntitle: more\n", 5, 1, "yaml.second-document", "`---`"),
    ("format_version: 2\nnovelty: 1\n" + GOOD, 1, 17, "assignment.newer-format", "newer"),
    ("title: &a [*a]\n" + GOOD, 1, 12, "yaml.alias-cycle", "alias"),
    ("", 1, 1, "assignment.no-problems", "`problems:`"),
    ("problems: []\n", 1, 11, "assignment.no-problems", "at least one"),
]


class FaultTest(NerodeTest):
    def first_fault(self, text):
        report = self.json("validate", self.write("sheet.yaml", text.encode()).name, status=2)
        self.assertFalse(report["valid"])
        return next(message for message in report["messages"] if message["severity"] == "ERROR")

    def test_each_fault_is_placed_and_explained(self):
        for text, line, column, code, advice in FAULTS:
            with self.subTest(text):
                fault = self.first_fault(text)
                self.assertEqual((fault["file"], fault["line"], fault["column"], fault["code"]),
                                 ("sheet.yaml", line, column, code), fault["text"])
                self.assertIn(advice, fault["text"])

    def test_yaml_that_would_exhaust_memory_or_stack_is_refused(self):
        bomb = "a0: &a0 [x, x, x, x]\n" + "".join(f"a{i}: &a{i} [{f'*a{i - 1}, ' * 9}]\n" for i in range(1, 20))
        self.assertEqual(self.first_fault(bomb)["code"], "limit.yaml-values")
        self.assertEqual(self.first_fault("title: " + "[" * 5000 + "]" * 5000)["code"], "limit.nesting")
        self.assertEqual(self.first_fault(",")["severity"], "ERROR")

    def test_a_fault_in_a_referenced_file_points_into_it(self):
        self.write("model.dfa", "start: p\naccept: p\np a ->\n")
        fault = self.first_fault(HEAD + "    reference: {file: model.dfa}\n")
        self.assertEqual((fault["file"], fault["line"], fault["column"]), ("model.dfa", 3, 7))

    def test_faults_of_all_problems_are_reported_and_nobody_is_graded(self):
        sheet = self.assignment("kind: dfa\nreference: {regex: '('}", "kind: dfa\npoints: x\nreference: {regex: a}")
        self.write("class/one/p.txt", "a")
        done = self.nerode("grade", sheet.name, "class", "--out", "out", status=2)
        self.assertRegex(done.stderr, r"(?s)sheet.yaml:3:25: error: .*\n +\| +\^\nsheet.yaml:6:13: error: ")
        self.assertFalse((self.folder / "out").exists())


class MeaningTest(NerodeTest):
    def test_what_looks_like_a_number_or_truth_value_stays_text(self):
        self.nerode("validate", self.assignment(
            "kind: regex\nalphabet: [0, 1]\nreference: {regex: 010}\nexamples: {accept: [010], reject: [10]}",
            "kind: regex\nalphabet: [no, on]\nreference: {regex: no on*}\nexamples: {accept: [no on, no]}"), status=0)

    def test_comments_after_values_are_allowed(self):
        text = HEAD.replace("dfa", "dfa # or nfa") + "    reference:\n      regex: ba*   # any number\n"
        self.assertEqual(self.json("validate", self.write("sheet.yaml", text), status=0)["messages"], [])
        doubtful = self.write("sheet.yaml", text.replace("   # any", " # any"))
        self.assertEqual(codes(self.json("validate", doubtful, status=0)), ["yaml.cut-by-comment"])

    def test_problems_inherit_defaults_and_share_anchors(self):
        sheet = self.write("sheet.yaml", """
            language: de
            feedback: verdict
            conventions: {plus: union}
            problems:
              - {id: one, kind: regex, reference: &either {regex: a+b}}
              - {id: two, kind: regex, reference: {star: *either}, feedback: hint}
            """)
        one, two = self.json("check", sheet, self.write("one.txt", "a"), self.write("two.txt", "a*"))["problems"]
        self.assertEqual((one["verdict"], one["counterexamples"], one["messages"]), ("WRONG", [], []))
        self.assertIn("Ihr Ausdruck beschreibt das Wort `b` nicht", two["messages"][0]["text"])


class SecrecyTest(NerodeTest):
    def test_a_hosted_grader_never_quotes_a_faulty_reference(self):
        sheet = self.assignment("kind: regex\nreference: {regex: '(abba'}")
        done = self.nerode("check", sheet, self.write("p.txt", "a"), "--format", "vpl", status=2)
        self.assertIn("nerode validate", done.stderr)
        self.assertNotIn("abba", done.stdout + done.stderr)
