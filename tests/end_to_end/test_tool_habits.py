"""What other tools, YAML and Lua allow, though the libraries that read them here do not by themselves."""

import json

from harness import NerodeTest, codes, texts
from test_other_tools import EVEN, IO, IO_DOWNLOAD, MORPHETT, NFA, PDA, dot

EVEN_DFA = "kind: dfa\nalphabet: [a]\nreference: {regex: '(aa)*'}"
CYCLE = "p [shape=doublecircle]; s -> p; p -> q [label=a]; q -> p [label=a];"
COVER = "kind: reduction\nfrom: independent-set\nto: vertex-cover\neffort: quick"


class HabitsTest(NerodeTest):
    def assert_all(self, verdict, problem, *answers):
        results = self.grade_pairs([(problem, answer.encode()) for answer in answers])
        return self.assert_verdicts(verdict, answers, results)


class DrawingTest(HabitsTest):
    def test_what_follows_a_graph_does_not_spoil_the_next(self):
        graph = f"digraph {{\ns [shape=point];\n{CYCLE}\n}}"
        answers = [graph + tail for tail in (" // {aa}*", " /* {aa}*\n } */", "; # }", "\n// }\n", "")]
        self.write("reference.dot", answers[0])
        self.assert_all("CORRECT", "kind: dfa\nreference: {file: reference.dot}", *answers)
        self.assertEqual(self.accepted("reference.dot", ["a", "aa"]), ["aa"])

    def test_a_white_outline_hides_only_the_tail_of_an_arrow(self):
        self.assert_all("CORRECT", EVEN_DFA, *(f"digraph {{ {looks}; {CYCLE} }}" for looks in (
            "bgcolor=black; node [color=white, fontcolor=white]; s [shape=point]",
            'node [style=filled, fillcolor=gray, color="#FFFFFF"]; s [style=invis]',
            's [color=white, shape=doublecircle, label=""]', 's [color=transparent, label=""]')))

    def test_moves_joined_on_one_line(self):
        for joiner in ("||", " || ", " ‖ ", r" \parallel ", " or "):
            loops = dot(("p", f"a,Z/AZ{joiner}a,A/AA", "p"), ("p", f"ε,Z/Z{joiner}ε,A/A", "r"),
                        ("r", "b,A/ε", "r"), ("r", "ε,Z/ε", "q"))
            self.assert_all("CORRECT", PDA, loops)
            self.assert_all("CORRECT", NFA, dot(("p", f"a{joiner}b", "p"), ("p", "b", "q")))
        self.assert_all("INVALID", NFA, dot(("p", "a ||", "p"), ("p", "b", "q")))


class SimulatorTest(HabitsTest):
    def test_the_first_pushed_character_is_on_top(self):
        def machine(key, pushed):
            def to(state, push=""):
                return [{"state": state, key: push}]
            moves = {"p": {"a": {"": to("q", pushed)}}, "q": {"b": {"X": to("r")}}, "r": {"b": {"Y": to("f")}}}
            return json.dumps({"type": "PDA", "pda": {"transitions": moves, "startState": "p", "acceptStates": ["f"]}})
        problem = "kind: pda\nalphabet: [a, b]\nreference: {regex: abb}"
        self.assert_all("CORRECT", problem, machine("stackPushChars", "XY"), machine("stackPushChar", "XY"))
        self.assert_all("WRONG", problem, machine("stackPushChars", "YX"))

    def test_repeated_rules_count_as_in_the_better_variant(self):
        replaced, chosen = self.assert_all("CORRECT", EVEN, "1 _ _ * halt-accept\n" + MORPHETT + "1 _ _ * halt-no\n",
                                           MORPHETT + "0 _ _ * halt-reject\n")
        self.assertIn("tool.rule-replaces", codes(replaced))
        self.assertIn("tool.rules-clash", codes(chosen))
        self.assert_all("WRONG", EVEN, MORPHETT + "1 _ _ * halt-reject\n1 _ _ * halt-accept\n")

    def test_a_function_takes_the_later_of_repeated_rules(self):
        copy = "kind: tm-function\nencoding: unary\nreference: {expression: x}"
        stop, erase = "0 * * * halt\n", "0 * _ r halt\n"
        self.assert_all("CORRECT", copy, erase + stop)
        self.assert_all("WRONG", copy, stop + erase)

    def test_merge_keys(self):
        head = "blank: ' '\nstart state: p\nup: &up {a: {R: q}}\nend: &end {a: L, ' ': {R: accept}}\n" \
               "table:\n  accept:\n  q: {a: {R: p}}\n  p:\n"
        self.assert_all("CORRECT", EVEN, head + "    <<: [*up, *end]\n", head + "    <<: *end\n    a: {R: q}\n",
                        head + "    a: {<<: {write: x}, R: q}\n    <<: *end\n")
        self.assert_all("WRONG", EVEN, head + "    <<: [*end, *up]\n")
        self.assert_all("INVALID", EVEN, head + "    '<<': *end\n", head + "    <<: *end\n    a: R\n    a: L\n")

    def test_tabs_and_empty_values(self):
        for program in (IO, IO_DOWNLOAD):
            indent = "" if program is IO else "  "
            accept = f"{indent}  accept:\n"
            self.assert_all("CORRECT", EVEN, *(program.replace(accept, line + accept) for line in (
                "\t\n", f"{indent}  \t \n", f"{indent}\t# it's done\n", f"{indent}  spare: {{a: {{write: b, R:}}}}\n",
                f"{indent}  spare: {{':': {{L:, write: ':'}}}} # {{\n")))
        self.assert_all("INVALID", EVEN, IO.replace("  odd:", "\todd:"))


class SheetTest(NerodeTest):
    def test_question_marks_in_brackets(self):
        sheet = self.write("sheet.yaml", """
            problems:
              - {id: p, title: Is it even? Or odd ?, kind: regex, alphabet: [a, b, ?], reference: {regex: ab?}}
              - {? id : q, kind: regex, alphabet: [a, b], reference: {regex: "a?b?"}}
            """)
        self.nerode("validate", sheet, status=0)
        self.assertIn("Is it even? Or odd ?", self.nerode("check", sheet, self.write("p.txt", "a")).stdout)


class LuaTest(HabitsTest):
    def reductions(self, verdict, *bodies):
        tail = "return {vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k} end"
        return self.assert_all(verdict, COVER, *(f"function reduce(g)\n{body}\n{tail}" for body in bodies))

    def test_table_functions_respect_len(self):
        self.reductions("CORRECT", """
            local list = setmetatable({"a", "b", "c"}, {__len = function() return 2 end})
            assert(table.concat(list) == "ab" and select("#", table.unpack(list)) == 2)
            table.insert(list, 1, "z")
            assert(table.concat(list, "", 1, 3) == "zab" and table.remove(list, 1) == "z" and list[1] == "a")
            warn("ignored")""", """
            local calls = 0
            local list = setmetatable({}, {__len = function() calls = calls + 1 return calls > 1 and 1 << 50 or 1 end})
            table.insert(list, 1, "a")""")
        self.reductions("UNDECIDED", 'table.insert(setmetatable({}, {__len = function() return 1 << 50 end}), 1, 1)')

    def test_a_pattern_costs_what_it_can_do_on_its_text(self):
        self.reductions("CORRECT", 'assert(("a-"):rep(20):find(("a-"):rep(19), 1, true))',
                        'assert(("1,2,3,4,5,6,7,8"):match("(%d+),(%d+),(%d+),(%d+),(%d+),(%d+),(%d+),(%d+)$"))',
                        'assert(("x-1-2-3-4-5-6"):gsub("[%-+*?]([^-]+)[-]?%s*%s*%s*%s*%s*%s*%s*$", "%1"))')

    def test_a_pattern_that_backtracks_is_stopped_beforehand(self):
        self.reductions("UNDECIDED", *(f'local _ = ("a"):rep(60):{call}' for call in (
            'find(("a*"):rep(20) .. "b")', 'match("^" .. ("a?"):rep(60) .. ("a"):rep(60) .. "b")',
            'gsub(("[^b]-"):rep(20) .. "$b", "")', 'gmatch(("%l+"):rep(20) .. "%f[b]")()',
            'find(("(.*)"):rep(9) .. "%1b", -60)', 'find(("[%w]*"):rep(300) .. "b")')))

    def test_a_faulty_pattern_is_an_error_of_the_program(self):
        for result in self.reductions("WRONG", *(f'local _ = ("ab"):find("{pattern}")'
                                                 for pattern in ("[a", "a%", "%b", "%f", "[^", "a[%"))):
            self.assertRegex(texts(result), "malformed|missing")
