"""The kinds `reduction`, `verifier` and `certificate`, and the Lua that students write."""

import re

from harness import ROOT, NerodeTest, codes, texts

SHEET = ROOT / "assignments" / "reductions"
TO_INDEPENDENT_SET = (SHEET / "answers" / "correct" / "3sat-to-independent-set.lua").read_text()
TO_COVER = "return { vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k }"
PROBLEMS = """sat cnf-sat 3sat 2sat nae-sat max-2sat circuit-sat clique independent-set vertex-cover 3-coloring
    k-coloring bipartite-matching 3d-matching star-free-inequivalence dominating-set hamiltonian-cycle
    hamiltonian-path set-cover subset-sum partition""".split()

BRUTE_FORCE = """
    function reduce(f)
      for bits = 0, (1 << f.variables) - 1 do
        local all = true
        for _, clause in ipairs(f.clauses) do
          local some = false
          for _, l in ipairs(clause) do some = some or ((bits >> (math.abs(l) - 1)) & 1 == 1) == (l > 0) end
          if not some then all = false break end
        end
        if all then return { vertices = {1}, edges = {}, k = 1 } end
      end
      return { vertices = {1}, edges = {}, k = 2 }
    end"""


def listings(result):
    return [block["listing"] for message in result["messages"] for block in message["blocks"] if "listing" in block]


class ProgramTest(NerodeTest):
    def reduce(self, source, target, program, more="effort: quick", *flags):
        return self.grade(f"kind: reduction\nfrom: {source}\nto: {target}\n{more}", program, *flags, name="p.lua")

    def grade_all(self, cases):
        """The results for pairs of a problem and its answer, from one run."""
        self.setUp()
        sheet = self.assignment(*(f"id: q{i}\n{problem}" for i, (problem, _) in enumerate(cases)))
        for i, (_, answer) in enumerate(cases):
            self.write(f"answers/q{i}.txt", answer)
        return self.json("check", sheet, "answers")["problems"]

    def to_cover(self, body, more="effort: quick", top=""):
        return self.reduce("independent-set", "vertex-cover", f"function reduce(g)\n{body}\nend\n{top}", more)

    def assert_result(self, result, verdict, *wanted):
        self.assertEqual(result["verdict"], verdict, texts(result))
        for part in wanted:
            self.assertIn(part, texts(result) + " ".join(codes(result)))

    def refusal(self, problem):
        done = self.nerode("validate", self.assignment(problem), status=2)
        return done.stdout + done.stderr


class ReductionTest(ProgramTest):
    def test_each_slip_is_refuted_with_a_small_instance(self):
        for folder in ("wrong", "wrong-2", "wrong-3"):
            for result in self.json("check", SHEET / "assignment.yaml", SHEET / "answers" / folder)["problems"]:
                with self.subTest(folder=folder, problem=result["id"]):
                    self.assert_result(result, "WRONG", "reduction.image", "-certificate")
                    self.assertLessEqual(len(re.findall(r"\d+", result["counterexamples"][0]["instance"])), 30)

    def test_each_problem_reduces_to_itself_and_not_to_a_constant(self):
        always_yes = "function reduce(x) return { clauses = {} } end"
        for result in self.grade_all([(f"kind: reduction\nfrom: {name}\nto: 3sat", always_yes) for name in PROBLEMS]):
            self.assert_result(result, "WRONG", "reduction.no-to-yes")
        identity = "function reduce(x) return x end"
        cases = [(f"kind: reduction\nfrom: {name}\nto: {name}\neffort: quick", identity) for name in PROBLEMS]
        for problem, result in zip(PROBLEMS, self.grade_all(cases)):
            with self.subTest(problem=problem):
                self.assert_result(result, "CORRECT")
                self.assertFalse(result["evidence"]["proved"])
                yes, no = re.search(r"(\d+) larger yes- and (\d+)", result["evidence"]["claims"][0]["text"]).groups()
                self.assertLessEqual(abs(int(yes) - int(no)), 8)

    def test_a_fault_from_eight_clauses_on_is_found_and_shrunk(self):
        for slip in ("g.k = #f.clauses + #f.clauses // 8", "g.k = math.min(#f.clauses, 7)"):
            result = self.reduce("3sat", "independent-set", TO_INDEPENDENT_SET.replace("g.k = #f.clauses", slip), "")
            self.assert_result(result, "WRONG")
            self.assertEqual(result["counterexamples"][0]["instance"].count("{") - 2, 8)

    def test_feedback_shows_both_instances_and_a_certificate(self):
        result = self.to_cover(TO_COVER.replace("- g.k", "- g.k - 1"))
        self.assertEqual(codes(result), ["reduction.yes-to-no", "reduction.image", "reduction.source-certificate"])
        self.assertEqual(result["counterexamples"], [{"instance": "{vertices = {1}, edges = {}, k = 1}",
                                                      "expected": "ACCEPT", "actual": "REJECT", "shortest": True}])
        self.assertIn("k = -1", listings(result)[1])

    def test_an_image_that_is_no_instance_says_why(self):
        for target, image, reason in [
            ("3sat", "{ clauses = {{1, 2, 3, 4}} }", "instance.long-clause|at most 3"),
            ("{name: 3sat, literals: 3}", "{ clauses = {{1, 2}} }", "needs at least 3"),
            ("{name: 3sat, repeated_variables: false}", "{ clauses = {{1, -1}} }", "occurs twice"),
            ("3sat", "{ clauses = {{0}} }", "no literal"),
            ("clique", "{ vertices = {1}, edges = {{1, 2}}, k = 1 }", "not in `vertices`"),
            ("clique", "{ vertices = {1}, edges = {} }", "`k` is missing"),
            ("clique", "{ vertices = {1}, edge = {}, k = 1 }", "`edges` is missing.*edge"),
            ("clique", "nil", "returns nothing"),
            ("star-free-inequivalence", "{ left = '0*', right = '1' }", "not star-free"),
        ]:
            with self.subTest(image=image):
                result = self.reduce("3sat", target, f"function reduce(f) return {image} end")
                self.assert_result(result, "WRONG", "reduction.invalid-image")
                self.assertRegex(texts(result), reason)

    def test_a_bound_out_of_range_is_decided(self):
        body = "if g.k == 1 then return { vertices = {}, edges = {}, k = math.huge } end\n"
        body += "if g.k == #g.vertices and #g.edges > 0 then return { vertices = 2, edges = {}, k = -5 } end\n"
        self.assert_result(self.to_cover(body + TO_COVER), "CORRECT")

    def test_brute_force_goes_to_a_person_unless_the_source_is_in_p(self):
        result = self.reduce("3sat", "clique", BRUTE_FORCE)
        self.assert_result(result, "UNDECIDED", "scaling.solves-the-instance")
        self.assertGreaterEqual(len(result["messages"][0]["blocks"][0]["table"]["rows"]), 4)
        padded = BRUTE_FORCE.replace("vertices = {1}", "vertices = f.clauses")
        self.assert_result(self.reduce("3sat", "clique", padded), "UNDECIDED", "scaling.steep")
        self.assert_result(self.reduce("2sat", "clique", BRUTE_FORCE), "CORRECT")

    def test_only_an_explicit_bound_makes_cost_wrong(self):
        slow = "for i = 1, 1000 * #g.vertices do end\n" + TO_COVER
        self.assert_result(self.to_cover(slow, "effort: quick\nrequire: {max_steps: 2000 n, max_size: n + m}"), "CORRECT")
        self.assert_result(self.to_cover(slow, "require: {max_steps: 500 n}"), "WRONG", "reduction.many-steps")
        self.assert_result(self.to_cover(slow, "require: {max_size: n + 2}"), "WRONG", "reduction.large-image")

    def test_numbers_that_lua_rounds_are_not_held_against_the_idea(self):
        program = """
            function reduce(f)
              local numbers, target, m = {}, 0, #f.clauses
              for x = 1, f.variables do
                for _, literal in ipairs({x, -x}) do
                  local number = 10 ^ (m + x - 1)
                  for j, clause in ipairs(f.clauses) do
                    if contains(clause, literal) then number = number + 10 ^ (j - 1) end
                  end
                  table.insert(numbers, number)
                end
                target = target + 10 ^ (m + x - 1)
              end
              for j = 1, m do
                table.insert(numbers, 10 ^ (j - 1))
                table.insert(numbers, 10 ^ (j - 1))
                target = target + 3 * 10 ^ (j - 1)
              end
              return { numbers = numbers, target = target }
            end"""
        self.assert_result(self.reduce("3sat", "subset-sum", program), "CORRECT", "reduction.inexact-numbers")

    def test_options_decide_what_a_program_is_given(self):
        program = "function reduce(f) for _, c in ipairs(f.clauses) do assert(#c == 3) end return f end"
        self.assert_result(self.reduce("{name: 3sat, literals: 3}", "3sat", program), "CORRECT")
        self.assert_result(self.reduce("3sat", "3sat", program), "WRONG")
        path = "{name: hamiltonian-path, directed: true, endpoints: true}"
        self.assert_result(self.reduce(path, path, "function reduce(g) return g end"), "CORRECT")
        self.assert_result(self.reduce(path, path, "function reduce(g) g.s, g.t = g.t, g.s return g end"), "WRONG")

    def test_faults_in_the_assignment(self):
        for source, complaint in [("3-colouring", "Did you mean `3-coloring`"), ("{literals: 3}", "name: 3sat"),
                                  ("{name: clique, directed: true}", "does not apply"),
                                  ("{name: 3sat, literals: 4}", "between 1 and 3")]:
            self.assertIn(complaint, self.refusal(f"kind: reduction\nfrom: {source}\nto: sat"))


class LuaTest(ProgramTest):
    def printed(self, body):
        return listings(self.to_cover(body))[-1]

    def test_a_syntax_error_gives_the_line_and_a_hint(self):
        for line, hint in [("if g.k != 1 then end", "`~=`"), ("g.k += 1", "`x = x + 1`"), ("// note", "`--`"),
                           ("local e = [1, 2]", "braces"), ("if g.k = 1 then end", "`==`")]:
            result = self.to_cover("local n = 1;\n" + line)
            self.assert_result(result, "INVALID", hint)
            self.assertEqual(result["messages"][0]["line"], 3)
        self.assert_result(self.reduce("sat", "sat", "function Reduce(f) return f end"), "INVALID", "lua.no-function")

    def test_an_error_gives_the_students_line_and_the_instance(self):
        for line in ("local n = g.edges[1][1]", "add_edge(g, 1)", "table.sort({{}, {}})", "error({})"):
            result = self.to_cover("\n" + line)
            self.assert_result(result, "WRONG", "lua.error")
            self.assertEqual(result["messages"][0]["line"], 3)
            self.assertIn("vertices = {1}", listings(result)[0])

    def test_local_and_returned_functions_are_found(self):
        for program in ("local function reduce(x) return x end -- done", "return function(x) return x end"):
            self.assert_result(self.reduce("partition", "partition", program), "CORRECT")

    def test_nothing_outside_can_be_reached(self):
        names = "io, os, require, package, load, loadfile, dofile, debug, coroutine, string.dump"
        self.assertEqual(self.printed(f"print({names})").split(), ["nil"] * 10)
        self.assert_result(self.to_cover("io.write(1)"), "WRONG", "not available")
        self.assert_result(self.reduce("sat", "sat", "\x1bLua"), "INVALID")

    def test_budgets_cannot_be_dodged(self):
        for body, code in [
            ("while true do end", "many-steps"),
            ("while true do pcall(function() while true do end end) end", "many-steps"),
            ("xpcall(error, function() while true do end end)", "many-steps"),
            ("local x <close> = setmetatable({}, {__close = function() while true do end end})", "many-steps"),
            ("string.rep('', 1 << 60)", "many-steps"),
            ("string.find(string.rep('a', 300), string.rep('a*', 20) .. 'b')", "many-steps"),
            ("table.move({}, 1, 1 << 50, 2)", "many-steps"),
            ("local a, b = ('a'):rep(1e6), ('a'):rep(1e6) while a <= b do end", "many-steps"),
            ("local function f(...) return f(1, ...) end f()", "many-steps"),
            ("pcall(string.rep, ('a'):rep(1e4), 1e5)", "much-memory"),
            ("local t = {} while true do t = {t} end", "much-memory"),
            ("local function f() return 1 + f() end f()", "deep-recursion"),
            ("for i = 1, 60 do g.edges = {g.edges, g.edges} end", "large-result"),
        ]:
            with self.subTest(body=body):
                self.assert_result(self.to_cover(body + "\n" + TO_COVER), "UNDECIDED", "lua." + code)
        self.assert_result(self.to_cover(TO_COVER, top="while true do end"), "UNDECIDED", "lua.many-steps")
        self.assert_result(self.to_cover("setmetatable({}, {__gc = print})"), "WRONG", "__gc")
        self.assert_result(self.to_cover("g.edges[1] = g.edges return g"), "WRONG", "lua.table-in-itself")

    def test_nothing_carries_over_between_calls(self):
        body = "calls = calls + 1 assert(calls == 1 and not string.mark) string.mark = 1\n" + TO_COVER
        self.assert_result(self.to_cover(body, top="calls = 0"), "CORRECT")

    def test_two_runs_print_the_same(self):
        body = """local t = { pear = 1, fig = 1, [2] = 1, [-1] = 1, apple = 1, [true] = 1 }
            for key in pairs(t) do print(key) end
            for key in next, t do print(key) end
            math.randomseed()
            print(math.random(1 << 40), tostring(t), ("%s"):format({}), print)"""
        first = self.printed(body)
        self.assertEqual(first.split()[:12], ["-1", "2", "apple", "fig", "pear", "true"] * 2)
        self.assertEqual(first, self.printed(body))

    def test_the_library(self):
        printed = self.printed("""
            local h, f, list = new_graph(), new_formula(2), {5, 3, 9, 1, 3}
            add_vertex(h, {1, 2}) add_vertex(h, {1, 2}) add_vertex(h, "b") add_edge(h, "b", {1, 2})
            print(h.vertices, has_edge(h, {1, 2}, "b"), has_arc(h, {1, 2}, "b"), neighbors(h, "b"))
            add_clause(f, 1, -new_variable(f)) add_clause(f, {-5})
            print(f.variables, f.clauses, same(copy(f), f), copy(f) == f, same({1}, {1, 2}), same({a = 1}, {a = 2}))
            table.sort(list)
            print(list, index_of(list, 5), contains(list, 4), ("x12_3"):match("x(%d+)_(%d+)"))
            for u, v in all_pairs({1, 2, 3}) do print(u, v) end""")
        self.assertEqual(printed.splitlines(), ['{{1, 2}, "b"} true false {{1, 2}}',
                                                "5 {{1, -3}, {-5}} true false false false",
                                                "{1, 3, 3, 5, 9} 4 false 12 3", "1 2", "1 3", "2 3"])


class VerifierTest(ProgramTest):
    def verify(self, problem, body, more=""):
        return self.grade(f"kind: verifier\nproblem: {problem}\neffort: quick\n{more}",
                          f"function verify(x, c)\n{body}\nend", name="p.lua")

    def test_no_constant_passes(self):
        for value, code in [("true", "verifier.wrongly-accepted"), ("false", "verifier.wrongly-rejected")]:
            cases = [(f"kind: verifier\nproblem: {name}", f"function verify() return {value} end") for name in PROBLEMS]
            self.assertEqual([codes(result) for result in self.grade_all(cases)], [[code]] * len(PROBLEMS))

    def test_right_verifiers_pass_and_their_slips_do_not(self):
        for problem, body, needed, reason in [
            ("3sat", """for _, clause in ipairs(x.clauses) do
                          local some = false
                          for i, l in ipairs(clause) do some = some or c[math.abs(l)] == (l > 0) or i == 3 and false end
                          if not some then return false end
                        end return true""", " and false", "no true literal"),
            ("3-coloring", """for _, color in ipairs(c) do if color > 3 then return false end end
                              for _, e in ipairs(x.edges) do if c[e[1]] == c[e[2]] then return false end end
                              return true""", "if color > 3 then return false end", "4 colours"),
            ("subset-sum", """local sum = 0
                              for i, at in ipairs(c) do if index_of(c, at) < i then return end sum = sum + x.numbers[at] end
                              return sum == x.target""", "if index_of(c, at) < i then return end", "more often"),
        ]:
            with self.subTest(problem=problem):
                self.assert_result(self.verify(problem, body), "CORRECT")
                self.assert_result(self.verify(problem, body.replace(needed, "")), "WRONG", reason)

    def test_foreign_items_are_an_option(self):
        body = """for u, v in all_pairs(c) do if u == v or has_edge(x, u, v) then return false end end
                  return #c >= x.k"""
        self.assert_result(self.verify("independent-set", body), "CORRECT")
        self.assert_result(self.verify("independent-set", body, "foreign_items: true"), "WRONG", "has no")


class CertificateTest(ProgramTest):
    def check_all(self, problem, instance, right, wrong, more=""):
        cases = dict.fromkeys(right) | wrong
        task = f"kind: certificate\nproblem: {problem}\ninstance: {instance}\n{more}"
        for (answer, reason), result in zip(cases.items(), self.grade_all([(task, answer) for answer in cases])):
            with self.subTest(problem=problem, answer=answer):
                if reason is None:
                    self.assert_result(result, "CORRECT")
                    self.assertTrue(result["evidence"]["proved"])
                else:
                    self.assert_result(result, "INVALID" if reason.startswith("solution.") else "WRONG", reason)

    def test_assignments(self):
        self.check_all("3sat", "{clauses: [[1], [-2], [2, 3]]}",
                       ["x1=1, x2=0, x3=1", "101", "1 0 1", "1 -2 3 0", "x1 ∧ ¬x2 ∧ x3", "{x1, x3}", "x₁ = x₃ = 1; x₂ = 0",
                        "(x1, x2, x3) = (1, 0, 1)", "β(x_1) = wahr\nβ(x_2) = falsch\nβ(x_3) = wahr", "x = (T, F, T)",
                        "x1 -> true, x2 -> false, x3 -> true", "solution: x1: 1, x2: 0, x3: 1"],
                       {"100": "Clause 3", "x1=1, x2=0": "`x3` is given no value", "x1, -x1": "two different",
                        "x1 x3 x4": "no `x4`", "none": "does have", "I do not know": "solution.unreadable"})
        self.check_all("sat", """'{formula = {"and", 1, {"not", 1}}}'""", ["none", "Unerfüllbar."], {"1": "false"})

    def test_sets_of_vertices(self):
        edges = "edges: [[a, b], [b, c], [b, d], [c, d]]"
        self.check_all("clique", f"{{{edges}, k: 3}}", ["b c d", "C = {d, c, b}", "bcd", "b\nc\nd"],
                       {"a b c": "no edge joins", "b c": "at least 3", "b c c": "more often", "b c z": "no `z`",
                        "3": "solution.unreadable", "b c d is a clique": "solution.unreadable"})
        self.check_all("clique", "{edges: [[C, New York], [C, a-1]]}", ["C = {C, New York}", "C: a-1, C"], {})
        self.check_all("vertex-cover", f"{{{edges}}}", ["b, c"], {"b c d": "better than 3", "b": "neither end", "{}": "neither"})
        self.check_all("independent-set", f"{{{edges}}}", ["2", "k = 2"],
                       {"1": "better than 1", "3": "reaches 3", "a c": "solution.as-number"}, "find: optimal-value")

    def test_colorings(self):
        self.check_all("3-coloring", "{edges: [[a, b], [b, c], [c, a], [c, d]]}",
                       ["a=1, b=2, c=3, d=1", "red: a, d\ngreen: b\nblue: c", "red: a d, green: b, blue: c", "1 2 3 1",
                        "{a, d}, {b}, {c}", "a, d: red\nb: green\nc: blue", "f(a) = r, f(b) = g, f(c) = b, f(d) = r",
                        "a red\nb green\nc blue\nd red", "1: a, d\n2: b\n3: c", "a=r, b=b, c=g, d=b",
                        "r: a, g: b, b: c, r: d", "r: a, d\ng: b\nb: c"],
                       {"1 2 3 3": "same colour", "1 2 3 4": "4 colours", "a=1, b=2, c=3": "`d` is given no value"})
        self.check_all("3-coloring", "{edges: [[1, 2], [2, 3], [3, 1], [3, 4]]}",
                       ["1: 1, 2: 2, 3: 3, 4: 1", "1: 1, 4\n2: 2\n3: 3", "1: red\n2: green\n3: blue\n4: red"], {})

    def test_tours(self):
        square = "edges: [[a, b], [b, c], [c, d], [d, a]]"
        self.check_all("hamiltonian-cycle", f"{{{square}}}", ["a b c d", "a -> d -> c -> b -> a", "b-c-d-a-b", "abcda"],
                       {"a c b d": "No edge leads", "a b c": "`d` is left out"})
        self.check_all("{name: hamiltonian-path, directed: true, endpoints: true}", f"{{{square}, s: b, t: a}}",
                       ["b c d a"], {"a b c d": "must start at `b`", "b d c a": "No edge leads"})

    def test_numbers_sets_tuples_and_words(self):
        self.check_all("subset-sum", "{numbers: [3, 3, 5, 11], target: 11}", ["11", "3 + 3 + 5 = 11", "{5, 3, 3}"],
                       {"3 5": "add up to 8", "5 3 3 3": "more often", "4 7": "no `4`"})
        self.check_all("partition", "{numbers: [3, 3, 5, 11]}", ["{11}, {3, 3, 5}", "3 + 3 + 5 = 11", "3 3 5 | 11", "3\n3\n5",
                                                               "A = {11}, B = {3, 3, 5}"], {"3 3": "the others to 16"})
        self.check_all("set-cover", "{universe: [1, 2, 3], sets: [[1], [1, 2], [3]], k: 2}",
                       ["2, 3", "{S2, S3}", "{1, 2}, {3}", "{{3}, {2, 1}}", "{2, 3}"], {"1 3": "`2` is not covered"})
        self.check_all("bipartite-matching", "{edges: [[a, x], [a, y], [b, x]]}", ["a-y, x-b", "{(a, y), (b, x)}", "ay bx"],
                       {"a x": "better than 1", "a x, b x": "both use `x`", "b y": "has no"})
        self.check_all("star-free-inequivalence", "{left: ['0(0|1)', ε], right: ['00']}", ["01", "ε", "w = 01"],
                       {"00": "Both", "1": "Neither"})

    def test_validate_solves_the_instance_and_finds_faults(self):
        sheet = self.assignment("kind: certificate\nproblem: clique\ninstance: {edges: [[a, b]]}")
        self.assertIn("The optimum is 2", texts(self.json("validate", sheet, status=0)))
        for instance, complaint in [("{vertices: [a], edges: [[a, b]]}", "not in `vertices`"),
                                    ("{numbers: [1]}", "does not apply"), ("'{edges = }'", "not valid Lua")]:
            self.assertIn(complaint, self.refusal(f"kind: certificate\nproblem: clique\ninstance: {instance}"))
