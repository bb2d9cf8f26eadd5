"""The kind `reduction`, and the Lua that students write."""

import re

from harness import ROOT, NerodeTest, codes, texts

SHEET = ROOT / "assignments" / "reductions"
TO_INDEPENDENT_SET = (SHEET / "answers" / "correct" / "3sat-to-independent-set.lua").read_text()
TO_COVER = "return { vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k }"
PROBLEMS = """sat cnf-sat 3sat 2sat nae-sat max-2sat circuit-sat clique independent-set vertex-cover
    3-coloring k-coloring bipartite-matching 3d-matching star-free-inequivalence dominating-set
    hamiltonian-cycle hamiltonian-path set-cover subset-sum partition""".split()

EMPTIED = "local t = {} for i = 1, 1e5 do t[i] = 1 end for i = 1, 1e5 do t[i] = nil end "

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
    return [block["listing"] for message in result["messages"] for block in message["blocks"]
            if "listing" in block]


class ProgramTest(NerodeTest):
    def reduce(self, source, target, program, more="effort: quick", *flags):
        return self.grade(f"kind: reduction\nfrom: {source}\nto: {target}\n{more}", program, *flags,
                          name="p.lua")

    def to_cover(self, body, more="effort: quick", top=""):
        return self.reduce("independent-set", "vertex-cover", f"function reduce(g)\n{body}\nend\n{top}", more)

    def assert_result(self, result, verdict, *wanted):
        self.assertEqual(result["verdict"], verdict, texts(result))
        for part in wanted:
            self.assertIn(part, texts(result) + " ".join(codes(result)))


class ReductionTest(ProgramTest):
    def test_each_slip_is_refuted_with_a_small_instance(self):
        for folder in ("wrong", "wrong-2", "wrong-3"):
            report = self.json("check", SHEET / "assignment.yaml", SHEET / "answers" / folder)
            for result in report["problems"]:
                with self.subTest(folder=folder, problem=result["id"]):
                    self.assert_result(result, "WRONG", "reduction.image", "-certificate")
                    self.assertLessEqual(len(re.findall(r"\d+", result["counterexamples"][0]["instance"])),
                                         30)

    def test_each_problem_reduces_to_itself_and_not_to_a_constant(self):
        always_yes = "function reduce(x) return { clauses = {} } end"
        for result in self.grade_pairs([(f"kind: reduction\nfrom: {name}\nto: 3sat", always_yes)
                                        for name in PROBLEMS]):
            self.assert_result(result, "WRONG", "reduction.no-to-yes")
        identity = "function reduce(x) return x end"
        cases = [(f"kind: reduction\nfrom: {name}\nto: {name}\neffort: quick", identity) for name in PROBLEMS]
        for problem, result in zip(PROBLEMS, self.grade_pairs(cases)):
            with self.subTest(problem=problem):
                self.assert_result(result, "CORRECT")
                self.assertFalse(result["evidence"]["proved"])
                claim = result["evidence"]["claims"][0]["text"]
                yes, no = re.search(r"(\d+) larger yes- and (\d+)", claim).groups()
                self.assertLessEqual(abs(int(yes) - int(no)), 8)

    def test_a_fault_from_eight_clauses_on_is_found_and_shrunk(self):
        for slip in ("g.k = #f.clauses + #f.clauses // 8", "g.k = math.min(#f.clauses, 7)"):
            result = self.reduce("3sat", "independent-set",
                                 TO_INDEPENDENT_SET.replace("g.k = #f.clauses", slip), "")
            self.assert_result(result, "WRONG")
            self.assertEqual(result["counterexamples"][0]["instance"].count("{") - 2, 8)

    def test_a_gadget_that_can_be_cheated_only_in_a_sparse_formula(self):
        program = """
            function reduce(f)
              local g = { vertices = {}, edges = {}, k = f.variables }
              for x = 1, f.variables do add_edge(g, add_vertex(g, x), add_vertex(g, -x)) end
              for i, clause in ipairs(f.clauses) do
                for _, literal in ipairs(clause) do add_edge(g, add_vertex(g, "c" .. i), literal) end
              end
              return g
            end"""
        self.assert_result(self.reduce("3sat", "dominating-set", program, ""), "WRONG", "reduction.no-to-yes")

    def test_feedback_shows_both_instances_and_a_certificate(self):
        result = self.to_cover(TO_COVER.replace("- g.k", "- g.k - 1"))
        self.assertEqual(codes(result),
                         ["reduction.yes-to-no", "reduction.image", "reduction.source-certificate"])
        self.assertEqual(result["counterexamples"], [{"instance": "{vertices = {1}, edges = {}, k = 1}",
                                                      "expected": "ACCEPT", "actual": "REJECT",
                                                      "shortest": True}])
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
        body += "if g.k == #g.vertices and #g.edges > 0 then g.k = -5 return g end\n"
        self.assert_result(self.to_cover(body + TO_COVER), "CORRECT")

    def test_brute_force_goes_to_a_person_unless_the_source_is_in_p(self):
        result = self.reduce("3sat", "clique", BRUTE_FORCE)
        self.assert_result(result, "UNDECIDED", "scaling.solves-the-instance")
        self.assertGreaterEqual(len(result["messages"][0]["blocks"][0]["table"]["rows"]), 4)
        padded = BRUTE_FORCE.replace("vertices = {1}", "vertices = f.clauses")
        self.assert_result(self.reduce("3sat", "clique", padded), "UNDECIDED", "scaling.steep")
        self.assert_result(self.reduce("2sat", "clique", BRUTE_FORCE), "CORRECT")

    def test_a_fast_search_with_a_padded_result_goes_to_a_person(self):
        search = """
            local function solves(f, value, i)
              for _, clause in ipairs(f.clauses) do
                local open = false
                for _, l in ipairs(clause) do open = open or not value[-l] end
                if not open then return false end
              end
              if i > f.variables then return true end
              for _, l in ipairs({i, -i}) do
                value[l] = true
                if solves(f, value, i + 1) then return true end
                value[l] = nil
              end
            end
            function reduce(f)
              local vertices = {}
              for i = 1, #f.clauses do vertices[i] = i end
              return { vertices = vertices, edges = {}, k = solves(f, {}, 1) and 1 or 2 * #vertices }
            end"""
        self.assert_result(self.reduce("3sat", "clique", search), "UNDECIDED", "scaling.only-the-answer-matters")

    def test_backtracking_goes_to_a_person_though_the_result_copies_the_instance(self):
        colors = """
            local function extends(g, color, v)
              if v > #g.vertices then return true end
              for c = 1, 3 do
                local free = true
                for _, e in ipairs(g.edges) do
                  if (e[1] == v and color[e[2]] == c) or (e[2] == v and color[e[1]] == c) then free = false break end
                end
                color[v] = c
                if free and extends(g, color, v + 1) then return true end
                color[v] = nil
              end
            end
            function reduce(g)
              return { vertices = g.vertices, edges = g.edges, k = extends(g, {}, 1) and 1 or #g.vertices + 1 }
            end"""
        self.assert_result(self.reduce("3-coloring", "clique", colors), "UNDECIDED")

    def test_instances_pass_the_constants_of_the_program(self):
        split = (ROOT / "tests" / "answers" / "reduction-fresh-from-11" / "q.lua").read_text()
        for first in ["50", "1000", "2e3", "2^10"]:
            program = split.replace(", 10", f", math.floor({first})")
            self.assert_result(self.reduce("cnf-sat", "3sat", program, ""), "WRONG")
        self.assert_result(self.reduce("cnf-sat", "3sat", split.replace(", 10", ", 1000000")), "UNDECIDED",
                           "reduction.fails-past-constant")
        for gap in (100, 20000):
            program = split.replace(", 10", f", f.variables + {gap}")
            self.assert_result(self.reduce("cnf-sat", "3sat", program), "CORRECT")
        apex = """
            function reduce(g)
              for _, v in ipairs(copy(g.vertices)) do if v ~= 100 then add_edge(g, v, 100) end end
              add_vertex(g, 100)
              g.k = 4
              return g
            end"""
        self.assert_result(self.reduce("3-coloring", "k-coloring", apex, ""), "WRONG")
        self.assert_result(self.reduce("3-coloring", "k-coloring", apex.replace("100", "'v100'")), "CORRECT")

    def test_multiplying_out_and_unfolding_are_not_called_polynomial(self):
        multiply = """
            local function cnf(f, sign)
              if type(f) == "number" then return {{sign * f}} end
              if f[1] == "not" then return cnf(f[2], -sign) end
              local a, b, all = cnf(f[2], sign), cnf(f[3], sign), {}
              if (f[1] == "and") == (sign == 1) then return table.move(b, 1, #b, #a + 1, a) end
              for _, c in ipairs(a) do
                for _, d in ipairs(b) do all[#all + 1] = table.move(d, 1, #d, #c + 1, {table.unpack(c)}) end
              end
              return all
            end
            function reduce(f) return { clauses = cnf(f.formula, 1) } end"""
        unfold = """
            function reduce(c)
              local function formula(i)
                local gate = c.gates[i]
                if gate[1] == "var" then return gate[2] end
                return {gate[1], formula(gate[2]), gate[3] and formula(gate[3])}
              end
              return { variables = c.variables, formula = formula(c.output) }
            end"""
        self.assert_result(self.reduce("sat", "cnf-sat", multiply), "UNDECIDED", "scaling.steep")
        self.assert_result(self.reduce("circuit-sat", "sat", unfold), "UNDECIDED", "scaling.steep")

    def test_only_an_explicit_bound_makes_cost_wrong(self):
        slow = "for i = 1, 1000 * #g.vertices do end\n" + TO_COVER
        self.assert_result(self.to_cover(slow,
                                         "effort: quick\nrequire: {max_steps: 2000 n, max_size: n + m}"),
                           "CORRECT")
        self.assert_result(self.to_cover(slow, "require: {max_steps: 500 n}"), "WRONG",
                           "reduction.many-steps")
        self.assert_result(self.to_cover(slow, "require: {max_size: n + 2}"), "WRONG",
                           "reduction.large-image")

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
        self.assert_result(self.reduce(path, path, "function reduce(g) g.s, g.t = g.t, g.s return g end"),
                           "WRONG")

    def test_faults_in_the_assignment(self):
        for source, complaint in [("3-colouring", "Did you mean `3-coloring`"),
                                  ("{literals: 3}", "name: 3sat"),
                                  ("{name: clique, directed: true}", "does not apply"),
                                  ("{name: 3sat, literals: 4}", "between 1 and 3")]:
            self.assertIn(complaint, self.complaint(f"kind: reduction\nfrom: {source}\nto: sat"))


class LuaTest(ProgramTest):
    def printed(self, body):
        return listings(self.to_cover(body))[-1]

    def test_a_syntax_error_gives_the_line_and_a_hint(self):
        for line, hint in [("if g.k != 1 then end", "`~=`"), ("g.k += 1", "`x = x + 1`"), ("// note", "`--`"),
                           ("local e = [1, 2]", "braces"), ("if g.k = 1 then end", "`==`"),
                           ("return { k: 1 }", "name = value"), ("local größe", "ASCII"),
                           ("for i = 1, 2 do continue end", "no `continue`")]:
            result = self.to_cover("local n = 1;\n" + line)
            self.assert_result(result, "INVALID", hint)
            self.assertEqual(result["messages"][0]["line"], 3)
        self.assert_result(self.reduce("sat", "sat", "function Reduce(f) return f end"), "INVALID",
                           "lua.no-function")
        self.assertEqual(self.to_cover("if g.k > 1 then")["messages"][0]["line"], 1)

    def test_an_error_gives_the_students_line_and_the_instance(self):
        for line in ("local n = g.edges[1][1]", "add_edge(g, 1)", "table.sort({{}, {}})", "error({})"):
            result = self.to_cover("\n" + line)
            self.assert_result(result, "WRONG", "lua.error")
            self.assertEqual(result["messages"][0]["line"], 3)
            self.assertIn("vertices = {1}", listings(result)[0])

    def test_a_count_used_as_a_list_gets_a_hint(self):
        for use in ("for _ in ipairs(f.variables) do end", "pairs(f.variables)", "local n = #f.variables"):
            self.assert_result(self.reduce("3sat", "3sat", f"function reduce(f) {use} end"), "WRONG", "a count")

    def test_a_bound_beside_the_instance_gets_a_note(self):
        self.assert_result(self.to_cover("return g, #g.vertices - g.k"), "WRONG", "lua.spare-values")
        self.assert_result(self.reduce("clique", "clique", "function reduce(g, k) g.k = k return g end"),
                           "WRONG", "lua.spare-values")
        self.assertNotIn("lua.spare-values", codes(self.to_cover("return g")))
        self.assertEqual(codes(self.to_cover("return g, 1", "feedback: verdict")), [])

    def test_matches_are_iterated_to_their_end(self):
        body = 'for a, b in ("x1 y2"):gmatch("(%a)(%d)") do print(b, a) end'
        self.assertEqual(self.printed(body).split(), ["1", "x", "2", "y"])

    def test_local_returned_and_pasted_functions_are_found(self):
        for program in ("local function reduce(x) return x end -- done", "return function(x) return x end",
                        "```lua\nfunction reduce(x)\n\u00a0 return x\nend\n```"):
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
            ("local x <close> = setmetatable({}, {__close = function() while true do end end})",
             "many-steps"),
            ("string.rep('', 1 << 60)", "many-steps"),
            ("string.find(string.rep('a', 300), string.rep('a*', 20) .. 'b')", "many-steps"),
            ("string.match(1111111111111111111, ('1?'):rep(19) .. ('1*'):rep(10) .. '2')", "many-steps"),
            ("local f = ('a'):rep(3000):gmatch('a*b') while true do f() end", "many-steps"),
            (EMPTIED + "while true do next(t) end", "many-steps"),
            (EMPTIED + "while true do pairs(t) end", "many-steps"),
            (EMPTIED + "while true do same(t, g) end", "many-steps"),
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
            print(f.variables, f.clauses, same(copy(f), f), copy(f) == f)
            print(same({1}, {1, 2}), same({a = 1}, {a = 2}))
            table.sort(list)
            print(list, index_of(list, 5), contains(list, 4), ("x12_3"):match("x(%d+)_(%d+)"))
            for u, v in all_pairs({1, 2, 3}) do print(u, v) end""")
        self.assertEqual(printed.splitlines(), ['{{1, 2}, "b"} true false {{1, 2}}',
                                                "5 {{1, -3}, {-5}} true false", "false false",
                                                "{1, 3, 3, 5, 9} 4 false 12 3", "1 2", "1 3", "2 3"])
