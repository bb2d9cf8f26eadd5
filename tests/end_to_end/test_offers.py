"""Statements, model answers, previews and warnings of the Turing and complexity kinds."""

from harness import ROOT, codes, texts
from serving import ServerCase, route

SWAP = """
    kind: tm-run
    scoring: partial
    machine: |
      start: q0
      accept: q1
      q0 a -> q0 b R
      q0 b -> q0 a R
      q0 _ -> q1 _ L
    word: aba
"""
GUESSING = """
    kind: tm-run
    machine: "start: p\\naccept: f\\np a -> p a R\\np a -> q a R\\nq a -> r a R\\nr _ -> f _ N"
    word: """ + "a" * 50
PROBLEMS = ("sat cnf-sat 3sat 2sat nae-sat max-2sat circuit-sat clique independent-set vertex-cover "
            "3-coloring k-coloring bipartite-matching 3d-matching star-free-inequivalence dominating-set "
            "hamiltonian-cycle hamiltonian-path set-cover subset-sum partition").split()
VARIANTS = ["{name: 3sat, literals: 3}", "{name: cnf-sat, min_literals: 5}",
            "{name: hamiltonian-path, directed: true, endpoints: true}",
            "{name: clique, isolated_vertices: false}"]


class OfferTest(ServerCase):
    def serve(self, *problems):
        self.start_server(self.assignment(*problems))

    def ask(self, number, action="", **content):
        return self.data_from(route(f"p{number if number > 1 else ''}", action), content or None)

    def assert_solved(self, sheet, unsolved=()):
        self.nerode("solve", sheet, "--out", "solved", status=0)
        results = self.json("check", sheet, "solved")["problems"]
        failed = {result["id"]: result["verdict"] for result in results if result["verdict"] != "CORRECT"}
        self.assertEqual(failed, dict.fromkeys(unsolved, "MISSING"))


class SolutionTest(OfferTest):
    def test_formulas_and_growth(self):
        self.assert_solved(ROOT / "assignments/formulas-and-growth/assignment.yaml", ["fast", "small"])

    def test_certificates(self):
        self.assert_solved(ROOT / "assignments/certificates/assignment.yaml", ["check-clique", "check-cycle"])

    def test_every_sort_of_requirement(self):
        formulas = [("a ⊕ b ⊕ c", "{form: dnf}"), ("a ↔ b", "{form: canonical-cnf}"),
                    ("a ∧ b → c", "{form: horn}"), ("a ∨ ¬a", "{form: cnf}"),
                    ("a ∧ (b ∨ c)", "{clause_size: 3}"), ("a ∨ b ∧ ¬c", "{basis: [nor]}"),
                    ("a ∧ b", "{basis: [implies, false]}"), ("¬(a ⊕ b)", "{form: nnf}"),
                    ("a ∧ b ∨ a ∧ c", "{max_size: 2}"),
                    ("a ∧ b ∨ ¬a ∧ c ∨ b ∧ c", "{form: dnf, max_clauses: 2}")]
        parity = " ⊕ ".join(f"x{number}" for number in range(20))
        growth = ["reference: 3n^2 + log(n!)", "reference: 2^(n+3) + n^5", "reference: log(n!)",
                  "classes: [omega(n^2), o(n^3)]", "classes: [o(1)]", "classes: [omega(2^n), o(3^n)]"]
        self.assert_solved(self.assignment(
            *(f"kind: formula\nreference: {text}\nrequire: {demands}" for text, demands in formulas),
            f"kind: formula\nreference: {parity}\nhelpers: true\nrequire: {{form: 3-cnf}}",
            f"kind: circuit\nreference: {parity}\nrequire: {{basis: [and, not], max_fan_in: 2}}",
            "kind: circuit\nreference: g1 ∧ h1 ∧ c ∧ d\nrequire: {basis: [and], max_depth: 2}",
            "kind: circuit\nreference: a",
            *(f"kind: asymptotics\n{question}" for question in growth),
            *(f"kind: asymptotics\n{question}\nrequire: {{simplified: true}}" for question in growth[:4]),
            "kind: asymptotics\npairs: [{f: n, g: n^2}, {f: n, g: 2n}]\namong: [Theta]"))

    def test_turing_kinds(self):
        self.assert_solved(self.assignment(
            SWAP, SWAP + "    steps: 2", GUESSING,
            "kind: pcp\npairs: [[a, aca], [ab, bc], [caa, aa]]", "kind: pcp\npairs: [[a, ab]]",
            "kind: certificate\nproblem: 2sat\ninstance: {clauses: [[1], [-1]]}",
            "kind: certificate\nproblem: clique\ninstance: {edges: [[a, b]]}\nfind: optimal-value",
            "kind: tm\nalphabet: [a, b]\nreference: {regex: a*b}\nrequire: {deterministic: true}",
            "kind: resource-bound\nalphabet: [a, b]\nreference: {regex: a*b}\ntime: n + 2",
            "kind: grammar\nalphabet: [a, b]\nreference: {grammar: S -> aSb | ab}\nrequire: {type: 1}",
            'kind: tm-function\nencoding: unary\n'
            'reference: "start: p\\naccept: f\\np 1 -> p 1 L\\np _ -> f 1 N"'))


class ValidationTest(OfferTest):
    def test_requirements_that_no_answer_meets(self):
        language = "alphabet: [a, b]\nreference: {regex: (a|b)*b}\n"
        for problem, code in [
            ("kind: formula\nreference: a ∨ b\nrequire: {form: horn}", "logic.beyond-clauses"),
            ("kind: formula\nreference: a ∨ b ∨ c\nrequire: {form: 2-cnf}", "logic.beyond-clauses"),
            ("kind: formula\nreference: a ⊕ b ⊕ c\nrequire: {max_clauses: 3}", "logic.needs-clauses"),
            ("kind: circuit\nreference: a ⊕ b\nrequire: {basis: [and, or]}", "logic.beyond-basis"),
            ("kind: circuit\nreference: a ⊕ b\nrequire: {basis: [nand], max_size: 3, max_fan_in: 2}",
             "logic.beyond-size"),
            ("kind: reduction\nfrom: 3sat\nto: 2sat", "reduction.into-p"),
            ("kind: reduction\nfrom: 3sat\nto: clique\nrequire: {max_size: 30}", "reduction.bound-flat"),
            (f"kind: tm\n{language}require: {{max_steps: n / 2}}", "turing.needs-steps"),
            (f"kind: tm\n{language}require: {{max_states: 0}}", "turing.needs-state"),
            (f"kind: resource-bound\n{language}time: '3'", "turing.needs-steps"),
            (f"kind: grammar\n{language}require: {{max_rules: 0}}", "turing.needs-rule"),
        ]:
            with self.subTest(problem=problem):
                self.assertEqual(self.warnings(problem), [code])

    def test_tight_requirements_draw_no_warning(self):
        self.assertEqual(self.warnings(
            "kind: formula\nreference: a ∨ b ∨ c ∨ d\nhelpers: true\nrequire: {form: 3-cnf}",
            "kind: circuit\nreference: a ⊕ b\nrequire: {basis: [nand], max_size: 4, max_fan_in: 2}",
            "kind: reduction\nfrom: 2sat\nto: bipartite-matching\nrequire: {max_size: 30}",
            "kind: tm\nalphabet: [a, b]\nreference: {regex: ab(a|b)*}\nrequire: {max_steps: '2'}"), [])


class RunScoreTest(OfferTest):
    def test_one_slip_costs_once(self):
        for answer in ("q0aba, aq0ba, aaq0a, aabq0_, aaq1b",  # Goes on from the slip.
                       "q0aba, aq0ba, baq0a, babq0_, baq1b",  # Only copied wrongly.
                       "q0aba, bq0ba, baq0a, babq0_"):
            result = self.grade(SWAP, answer)
            self.assertEqual((result["verdict"], result["score"]), ("WRONG", 0.8), answer)
            self.assertEqual([message["severity"] for message in result["messages"]].count("ERROR"), 1)
            self.assertRegex(texts(result), r"Configurations\D+\d\D+5")

    def test_two_slips_cost_twice_and_nonsense_earns_nothing(self):
        self.assertEqual(self.grade(SWAP, "q0aba, aq0ba, aaq0a, aaaq0_, aaq1a")["score"], 0.6)
        self.assertEqual(self.grade(SWAP, "q1, q1, q1, q1, q1")["score"], 0)

    def test_the_page_shows_the_tapes(self):
        answer = self.write("p.txt", "q0aba, aq0ba")
        page = self.nerode("check", self.assignment(SWAP), answer, "--format", "html")
        self.assertEqual(page.stdout.count('class="tape"'), 2)


class StatementTest(OfferTest):
    def test_every_decision_problem_is_stated_with_an_example_that_a_program_can_return(self):
        names = PROBLEMS + VARIANTS
        self.serve(*(f"kind: reduction\nfrom: {name}\nto: {name}" for name in names),
                   *(f"kind: verifier\nproblem: {name}" for name in names))
        for number, name in enumerate(names, 1):
            with self.subTest(problem=name):
                for part in self.ask(number)["statement"]["parts"]:
                    self.assertIn("?", part["text"])
                    for row in part["blocks"][0]["table"]["rows"]:
                        self.assertTrue(all(cell["text"] for cell in row["cells"]), row)
                preview = self.ask(number, "preview", answer="function reduce(x) return x end")["preview"]
                self.assertEqual(preview["messages"], [])
                self.assertEqual(preview["pictures"][0]["blocks"], preview["pictures"][1]["blocks"])
                template = self.ask(number + len(names))["statement"]["answer_template"]
                preview = self.ask(number + len(names), "preview", answer=template)["preview"]
                self.assertIn("`false`", preview["pictures"][-1]["text"])

    def test_statements_keep_the_reference_back(self):
        self.serve("kind: asymptotics\nreference: n^17", "kind: asymptotics\nclasses: [o(n^17)]",
                   "kind: tm-function\nencoding: binary\nreference: x + 17 y",
                   "kind: formula\nreference: a ⊕ b\nrequire: {form: dnf}")
        for number in (1, 2, 3, 4):
            self.assertNotRegex(str(self.ask(number)["statement"]["parts"]), "17|⊕")
        self.assertIn("x#y", self.ask(3)["html"])
        self.assertIn("Disjunctive normal form", self.ask(4)["html"])

    def test_previews(self):
        self.serve("kind: reduction\nfrom: clique\nto: vertex-cover",
                   "kind: tm-function\nencoding: unary\nreference: x + 2",
                   "kind: certificate\nproblem: clique\ninstance: {edges: [[a, b], [b, c]], k: 2}",
                   "kind: circuit\nreference: a ∧ b")
        program = "function reduce(g) print(g.k) g.k = 7 return g end"
        own = "vertices = 2, edges = {{1, 2}}, k = 1"
        preview = self.ask(1, "preview", answer=program, word=own)["preview"]
        self.assertIn("k = 7", preview["pictures"][1]["blocks"][0]["listing"])
        self.assertEqual(preview["messages"][0]["blocks"][0]["listing"].strip(), "1")
        self.assertEqual(codes(self.ask(1, "preview", answer=program, word="{k = 1}")["preview"]),
                         ["reduction.own-instance"])
        machine = "start: p\naccept: f\np 1 -> p 1 L\np _ -> f 1 N"
        self.assertIn("gives `111`", texts(self.ask(2, "preview", answer=machine, word="11")["preview"]))
        graph = self.ask(3, "preview", answer="{a, c}")["preview"]["pictures"][0]["blocks"][0]["graph"]
        self.assertEqual([node["label"] for node in graph["nodes"] if node["marked"]], ["a", "c"])
        table = self.ask(4, "preview", answer="g = a | b")["preview"]["pictures"][1]["blocks"][0]["table"]
        self.assertEqual("".join(row["cells"][-1]["text"] for row in table["rows"]), "0111")

    def test_a_refuted_reduction_shows_both_instances_unless_feedback_forbids_it(self):
        problem = "kind: reduction\nfrom: independent-set\nto: vertex-cover\neffort: quick\n"
        self.serve(problem, problem + "feedback: verdict")
        pages = [self.ask(number, "check", answer="function reduce(g) return g end", html=True)["html"]
                 for number in (1, 2)]
        self.assertEqual([page.count("<svg") for page in pages], [2, 0])
