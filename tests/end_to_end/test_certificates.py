"""The kinds `verifier` and `certificate`."""

from harness import codes, texts
from test_reductions import PROBLEMS, ProgramTest


class VerifierTest(ProgramTest):
    def verify(self, problem, body, more=""):
        return self.grade(f"kind: verifier\nproblem: {problem}\neffort: quick\n{more}",
                          f"function verify(x, c)\n{body}\nend", name="p.lua")

    def test_no_constant_passes(self):
        for value, code in [("true", "verifier.wrongly-accepted"), ("false", "verifier.wrongly-rejected")]:
            cases = [(f"kind: verifier\nproblem: {name}", f"function verify() return {value} end")
                     for name in PROBLEMS]
            self.assertEqual([codes(result)[0] for result in self.grade_pairs(cases)], [code] * len(PROBLEMS))

    def test_entries_taken_for_positions_get_a_note(self):
        body = "local sum = 0 for _, entry in ipairs(c) do sum = sum + entry end return sum == x.target"
        self.assert_result(self.verify("subset-sum", body), "WRONG", "verifier.positions")

    def test_right_verifiers_pass_and_their_slips_do_not(self):
        satisfies = """
            for _, clause in ipairs(x.clauses) do
              local some = false
              for _, l in ipairs(clause) do some = some or c[math.abs(l)] == (l > 0) end
              if not some then return false end
            end
            return true"""
        colors = """
            for _, color in ipairs(c) do if color > 3 then return false end end
            for _, e in ipairs(x.edges) do if c[e[1]] == c[e[2]] then return false end end
            return true"""
        sums = """
            local sum = 0
            for i, at in ipairs(c) do
              if index_of(c, at) < i then return end
              sum = sum + x.numbers[at]
            end
            return sum == x.target"""
        for problem, body, forgotten, reason in [
            ("3sat", satisfies, "some or ", "wrongly-rejected"),
            ("3-coloring", colors, "if color > 3 then return false end", "4 colours"),
            ("subset-sum", sums, "if index_of(c, at) < i then return end", "more often"),
        ]:
            with self.subTest(problem=problem):
                self.assert_result(self.verify(problem, body), "CORRECT")
                self.assert_result(self.verify(problem, body.replace(forgotten, "")), "WRONG", reason)

    def test_a_verifier_may_ask_for_exactly_k(self):
        covers = """for u, v in all_pairs(c) do if u == v then return false end end
                    for _, e in ipairs(x.edges) do
                      if not contains(c, e[1]) and not contains(c, e[2]) then return false end
                    end
                    return #c == x.k"""
        self.assert_result(self.verify("vertex-cover", covers), "CORRECT")
        self.assert_result(self.verify("vertex-cover", covers.replace("== x.k", "< x.k")), "WRONG", "wrongly-rejected")
        self.assert_result(self.verify("vertex-cover", "return #c == x.k"), "WRONG", "wrongly-accepted")
        counts = """local held = 0
                    for _, clause in ipairs(x.clauses) do
                      for _, l in ipairs(clause) do
                        if c[math.abs(l)] == (l > 0) then held = held + 1 break end
                      end
                    end
                    return held >= x.k"""
        self.assert_result(self.verify("max-2sat", counts), "CORRECT")
        self.assert_result(self.verify("max-2sat", counts.replace(">=", "==")), "WRONG", "wrongly-rejected")

    def test_foreign_items_are_an_option(self):
        body = """for u, v in all_pairs(c) do if u == v or has_edge(x, u, v) then return false end end
                  return #c >= x.k"""
        self.assert_result(self.verify("independent-set", body), "CORRECT")
        self.assert_result(self.verify("independent-set", body, "foreign_items: true"), "WRONG", "has no")


class CertificateTest(ProgramTest):
    def check_all(self, problem, instance, right, wrong, more=""):
        cases = dict.fromkeys(right) | wrong
        task = f"kind: certificate\nproblem: {problem}\ninstance: {instance}\n{more}"
        for (answer, reason), result in zip(cases.items(),
                                            self.grade_pairs([(task, answer) for answer in cases])):
            with self.subTest(problem=problem, answer=answer):
                if reason is None:
                    self.assert_result(result, "CORRECT")
                    self.assertTrue(result["evidence"]["proved"])
                else:
                    verdict = "INVALID" if reason.startswith("solution.") else "WRONG"
                    self.assert_result(result, verdict, reason)

    def test_assignments(self):
        self.check_all("3sat", "{clauses: [[1], [-2], [2, 3]]}",
                       ["x1=1, x2=0, x3=1", "101", "1 0 1", "1 -2 3 0", "x1 ∧ ¬x2 ∧ x3", "{x1, x3}",
                        "x₁ = x₃ = 1; x₂ = 0",
                        "(x1, x2, x3) = (1, 0, 1)", "β(x_1) = wahr\nβ(x_2) = falsch\nβ(x_3) = wahr",
                        "x = (T, F, T)",
                        "x1 -> true, x2 -> false, x3 -> true", "solution: x1: 1, x2: 0, x3: 1"],
                       {"100": "Clause 3", "x1=1, x2=0": "`x3` is given no value", "x1, -x1": "two different",
                        "x1 x3 x4": "no `x4`", "none": "does have", "I do not know": "solution.unreadable"})
        self.check_all("sat", """'{formula = {"and", 1, {"not", 1}}}'""", ["none", "Unerfüllbar."],
                       {"1": "false"})

    def test_sets_of_vertices(self):
        edges = "edges: [[a, b], [b, c], [b, d], [c, d]]"
        self.check_all("clique", f"{{{edges}, k: 3}}", ["b c d", "C = {d, c, b}", "bcd", "b\nc\nd"],
                       {"a b c": "no edge joins", "b c": "at least 3", "b c c": "more often",
                        "b c z": "no `z`",
                        "3": "solution.unreadable", "b c d is a clique": "solution.unreadable"})
        self.check_all("clique", "{edges: [[C, New York], [C, a-1]]}", ["C = {C, New York}", "C: a-1, C"], {})
        self.check_all("vertex-cover", f"{{{edges}}}", ["b, c"],
                       {"b c d": "better than 3", "b": "neither end", "{}": "neither"})
        self.check_all("independent-set", f"{{{edges}}}", ["2", "k = 2"],
                       {"1": "better than 1", "3": "reaches 3", "a c": "solution.as-number"},
                       "find: optimal-value")

    def test_typesetting_does_not_matter(self):
        self.check_all("clique", "{edges: [[v1, v2], [v2, v3], [v2, v4], [v3, v4]]}",
                       [r"V' = \{v2, v3, v4\}", r"$\left\{v_2,\, v_{3}, v_4\right\}$", "V2, V3 and V4",
                        "v₂ v₃ v₄"],
                       {r"\{v_1, v_2, v_3\}": "no edge joins", "v2 v3 v4 ?": "solution.unreadable"})
        self.check_all("clique", "{edges: [[a, A], [A, and], [and, a], [a, B]]}", ["a A and"],
                       {"a, b": "better than 2"})
        self.check_all("3sat", "{clauses: [[1], [-2], [2, 3]]}",
                       ["x1=1, x2=0 und x3=1", r"$x_{1} \land \neg x_2 \land x_3$", r"x_1, \bar{x_2}, x_3",
                        r"x_1 \mapsto \top, x_2 \mapsto \bot, x_3 \mapsto \text{true}"], {})

    def test_colorings(self):
        self.check_all("3-coloring", "{edges: [[a, b], [b, c], [c, a], [c, d]]}",
                       ["a=1, b=2, c=3, d=1", "red: a, d\ngreen: b\nblue: c", "red: a d, green: b, blue: c",
                        "1 2 3 1",
                        "{a, d}, {b}, {c}", "a, d: red\nb: green\nc: blue",
                        "f(a) = r, f(b) = g, f(c) = b, f(d) = r",
                        "a red\nb green\nc blue\nd red", "1: a, d\n2: b\n3: c", "a=r, b=b, c=g, d=b",
                        "r: a, g: b, b: c, r: d", "r: a, d\ng: b\nb: c"],
                       {"1 2 3 3": "same colour", "1 2 3 4": "4 colours",
                        "a=1, b=2, c=3": "`d` is given no value"})
        self.check_all("3-coloring", "{edges: [[1, 2], [2, 3], [3, 1], [3, 4]]}",
                       ["1: 1, 2: 2, 3: 3, 4: 1", "1: 1, 4\n2: 2\n3: 3", "1: red\n2: green\n3: blue\n4: red"],
                       {})

    def test_tours(self):
        square = "edges: [[a, b], [b, c], [c, d], [d, a]]"
        self.check_all("hamiltonian-cycle", f"{{{square}}}",
                       ["a b c d", "a -> d -> c -> b -> a", "b-c-d-a-b", "abcda"],
                       {"a c b d": "No edge leads", "a b c": "`d` is left out"})
        self.check_all("{name: hamiltonian-path, directed: true, endpoints: true}",
                       f"{{{square}, s: b, t: a}}",
                       ["b c d a"], {"a b c d": "must start at `b`", "b d c a": "No edge leads"})

    def test_numbers_sets_tuples_and_words(self):
        self.check_all("subset-sum", "{numbers: [3, 3, 5, 11], target: 11}",
                       ["11", "3 + 3 + 5 = 11", "{5, 3, 3}"],
                       {"3 5": "add up to 8", "5 3 3 3": "more often", "4 7": "no `4`"})
        self.check_all("partition", "{numbers: [3, 3, 5, 11]}",
                       ["{11}, {3, 3, 5}", "3 + 3 + 5 = 11", "3 3 5 | 11", "3\n3\n5",
                                                               "A = {11}, B = {3, 3, 5}"],
                       {"3 3": "the others to 16"})
        self.check_all("set-cover", "{universe: [1, 2, 3], sets: [[1], [1, 2], [3]], k: 2}",
                       ["2, 3", "{S2, S3}", "{1, 2}, {3}", "{{3}, {2, 1}}", "{2, 3}"],
                       {"1 3": "`2` is not covered"})
        self.check_all("bipartite-matching", "{edges: [[a, x], [a, y], [b, x]]}",
                       ["a-y, x-b", "{(a, y), (b, x)}", "ay bx"],
                       {"a x": "better than 1", "a x, b x": "both use `x`", "b y": "has no"})
        self.check_all("star-free-inequivalence", "{left: ['0(0|1)', ε], right: ['00']}",
                       ["01", "ε", "w = 01"],
                       {"00": "Both", "1": "Neither"})

    def test_validate_solves_the_instance_and_finds_faults(self):
        sheet = self.assignment("kind: certificate\nproblem: clique\ninstance: {edges: [[a, b]]}")
        self.assertIn("The optimum is 2", texts(self.json("validate", sheet, status=0)))
        for instance, complaint in [("{vertices: [a], edges: [[a, b]]}", "not in `vertices`"),
                                    ("{numbers: [1]}", "does not apply"), ("'{edges = }'", "not valid Lua")]:
            self.assertIn(complaint,
                          self.complaint(f"kind: certificate\nproblem: clique\ninstance: {instance}"))
