"""The kinds `relation`, `order` and `isomorphism`."""

import json

from harness import ROOT, NerodeTest, codes, texts

R_AND_S = "kind: relation\nrelations: {R: '{(a,a), (a,c), (c,b), (c,d)}', S: '{(a,b), (d,a), (d,c)}'}\n"
CHAIN = "kind: relation\nrelation: '{(a,b), (b,c)}'\n"
# Reflexive, antisymmetric and transitive, and none of the other five.
FORK = "kind: relation\nrelation: '(a,a), (b,b), (c,c), (a,b), (a,c)'\n"
PARITY = "kind: relation\nset: [1..5]\nrelation: mod 2\n"
DIVISORS = "kind: order\nset: [2, 3, 6, 12, 18]\nrelation: divides\n"
SUBSETS = "kind: order\nset: ['subsets of {1, 2}']\nrelation: subset\n"
PATHS = "kind: isomorphism\nfrom: a - b - c\nto: 2 - 1 - 3\n"


def instances(result):
    return [found["instance"] for found in result["counterexamples"]]


class RelationsCase(NerodeTest):
    def results(self, problem, answers):
        return self.grade_pairs([(problem, answer) for answer in answers])

    def expect(self, verdict, problem, *answers):
        self.assert_verdicts(verdict, answers, self.results(problem, answers))


class ReadingTest(RelationsCase):
    def test_pairs(self):
        self.expect(
            "CORRECT", CHAIN + "ask: [transitive-closure]",
            "{(a,b),(a,c),(b,c)}", "(a, b) (a, c) (b, c)", "R+ = {(a;b); (a;c); (b;c)}.", "T = {(A|B), (A|C), (B|C)}",
            "a -> b, c\nb -> c", "a->b, a->c, b->c", "a: b c\nb: c\nc:", "a → {b, c}; b → c; c → ∅", "ab, ac, bc",
            "aRb, aRc, bRc", "a R b\na R c\nb R c", "a b\na c\nb c", "{<a,b>, <a,c>, <b,c>}", "⟨a,b⟩ ⟨a,c⟩ ⟨b,c⟩",
            "[[a,b],[a,c],[b,c]]", "0 1 1\n0 0 1\n0 0 0", "011\n001\n000", "R ∪ {(a,c)}", "- (a,b)\n- (a,c)\n- (b,c)",
            "| | c | b | a |\n|--|--|--|--|\n| a | 1 | 1 | 0 |\n| b | 1 | 0 | 0 |\n| c | 0 | 0 | 0 |",
            r"$R^{+} = \left\{(a,b),\, (a,c), (b,c)\right\}$", "{\n  (a,b),\n  (a,c),\n  (b,c)\n}",
            "Name: Erika Muster\nAufgabe 2\nTransitive Hülle: (a,b), (a,c) und (b,c)", "Antwort: ab ac bc",
            "Erika Muster\n```\n(a,b), (a,c), (b,c) // done\n```",
            "\\begin{pmatrix} 0 & 1 & 1 \\\\ 0 & 0 & 1 \\\\ 0 & 0 & 0 \\end{pmatrix}")
        self.expect("CORRECT", CHAIN + "ask: [R^3]", "{}", "∅", r"\emptyset", "none", "leere Menge", "R³ = { }")
        self.expect("CORRECT", "kind: relation\nrelation: '(0,1), (1,-1), (v_1,v_2)'\nask: [converse]",
                    "(1,0), (-1,1), (v₂,v₁)", "1 -> 0, -1 -> 1, v_{2} -> v1")

    def test_what_cannot_be_read_is_invalid_and_shows_the_form(self):
        answers = ["{(a,b), (a,c)", "(a,e)", "(a,b,c)", "a - b", "{{a,b}}", "a", "a ->> b", "(" * 50, "// nothing", "R+"]
        for answer, result in zip(answers, self.results(CHAIN + "ask: [R+]", answers)):
            self.assertEqual((result["verdict"], codes(result)[-1]), ("INVALID", "answer.form"), answer)
        message = self.grade(CHAIN + "ask: [R+]", "(a,b)\n(a,e)")["messages"][0]
        self.assertEqual((message["code"], message["line"], message["column"]), ("relations.no-element", 2, 4))

    def test_properties(self):
        self.expect(
            "CORRECT", FORK,
            "reflexive, antisymmetric, transitive", "Reflexiv Anti-Symmetrisch Transitiv", "R ist eine Halbordnung.",
            "R is reflexive, antisymmetric and transitive, but neither symmetric nor connex.",
            "reflexive: yes\nsymmetric: no\nantisymmetric: yes\ntransitive: yes\nconnex: no",
            "| reflexiv | ja |\n| symmetrisch | nein |\n| antisymmetrisch | ✓ |\n| transitiv | ja |\n| konnex | ✗ |",
            "reflexive | symmetric | antisymmetric | transitive\nyes | no | yes | yes",
            "gilt: reflexiv, antisymmetrisch, transitiv\ngilt nicht: symmetrisch, konnex",
            "holds:\nreflexive\nantisymmetric\ntransitive\ndoes not hold:\nsymmetric\nconnex",
            "reflexiv; nicht symmetrisch, da (b,a) fehlt; antisymmetrisch; transitiv",
            "reflexive (all loops), non-symmetric, antisymmetric, transitive, not connex or semiconnex",
            "Eigenschaften: {reflexiv, antisymmetrisch, transitiv}", "partial order. Symmetric it is not.",
            "reflexive yes symmetric no antisymmetric yes transitive yes",
            "reflexive, antisymmetric, transitive: yes\nsymmetric, connex: no",
            "reflexiv: ja, weil alle Schleifen da sind\nantisymmetrisch\ntransitiv\nsymmetrisch: nein, (b,a) fehlt",
            "reflexive: yes, symmetric: no, antisymmetric: yes, transitive: yes",
            "- [x] reflexive\n- [ ] symmetric\n- [x] antisymmetric\n- [x] transitive",
            "☑ reflexive ☐ symmetric ☑ antisymmetric ☑ transitive",
            "+ reflexive\n- symmetric\n+ antisymmetric\n+ transitive", "reflexive, ~~symmetric~~, antisymmetric, transitive")
        self.expect("WRONG", FORK, "[ ] reflexive\n[ ] antisymmetric\n[ ] transitive")
        self.assertEqual(self.results(FORK + "scoring: partial", ["none"])[0]["score"], 0)
        self.expect("WRONG", FORK, "none", "keine", "reflexive, transitive", "order, symmetric", "linear order",
                    "reflexive, antisymmetric, not transitive", "partial order, function")
        self.expect("INVALID", FORK, "reflexive, transitve", "reflexive, not reflexive", "never symmetric", "(a,b)",
                    "reflexive: x", "reflexive symmetric\nyes no yes")

    def test_classes(self):
        self.expect("CORRECT", PARITY + "ask: [classes]",
                    "{1,3,5}, {2,4}", "{{2,4},{5,3,1}}", "1 3 5\n2 4", "1,3,5 | 2,4", "A/R = {{1,3,5},{2,4}}",
                    "[1] = {1,3,5}\n[2] = {2,4}\n[3] = {1,3,5}", "[1] = [3] = [5] = {1,3,5}, [2]_R = {2,4}",
                    "K1 = {1,3,5}\nK2 = {2,4}", "Äquivalenzklassen: {1,3,5} und {2,4}")
        self.expect("WRONG", PARITY + "ask: [classes]", "{1,3}, {5}, {2,4}", "{1,3,5}", "1 2 3 4 5", "{1,3,5},{2,4},{}")
        self.expect("CORRECT", PARITY + "ask: [representatives]", "1, 2", "{5, 4}")
        self.expect("WRONG", PARITY + "ask: [representatives]", "1", "1, 2, 3")

    def test_parts(self):
        problem = DIVISORS + "ask: [minimal, least, 'supremum of {2, 3}']"
        self.expect("CORRECT", problem,
                    "minimal: 2, 3\nleast: none\nsupremum of {2, 3}: 6", "a) {2,3}\nb) -\nc) 6", "2 3\nnone\n6",
                    "1. 2, 3\n2. existiert nicht\n3. 6", "sup {3,2} = 6; least = ∅; minimal = 2 and 3",
                    "Minimale Elemente: 2 und 3\nKleinstes Element: gibt es nicht\nSupremum: 6",
                    "## Minimal elements\n2\n3\n## Least element\nThere is none, since 2 and 3 differ.\n## sup(B)\n6",
                    "(a) minimal: 2,3\n(b) Minimum: keins\n(c) \\sup\\{2,3\\} = 6")
        self.expect("INVALID", problem, "2, 3", "minimum: 2\nminimal: 3\nleast: 2", "minmal: 2, 3", "minimal:\nleast:")
        result = self.grade(problem + "\nscoring: partial\npoints: 3", "minimal: 2, 3\nsupremum: 6")
        self.assertEqual((result["score"], codes(result)), (2, ["relations.part-missing"]))

    def test_maps(self):
        self.expect("CORRECT", PATHS,
                    "a -> 2, b -> 1, c -> 3", "a ↦ 3\nb ↦ 1\nc ↦ 2", "f(a) = 2, f(b) = 1, f(c) = 3", "a 2\nb 1\nc 3",
                    "h = {(a,2), (b,1), (c,3)}", "a b c\n2 1 3", "x | a | b | c\nφ(x) | 2 | 1 | 3", "a: 2; b: 1; c: 3",
                    "| x | f(x) |\n|---|---|\n| a | 2 |\n| b | 1 |\n| c | 3 |", "f: A -> B\na - 2\nb - 1\nc - 3",
                    "φ(a)=2\nφ(b)=1\nφ(c)=3", "f: a -> 2, b -> 1, c -> 3", "Isomorphismus: a->2, b->1, c->3")

    def test_elements_that_are_sets(self):
        self.expect("CORRECT", SUBSETS + "ask: [hasse]", "∅ < {1} < {1,2}, {} < {2} < {2,1}",
                    "{(∅,{1}), (∅,{2}), ({1},{1,2}), ({2},{1,2})}", "∅ - {1}, ∅ - {2}\n{1,2} - {1}, {2}")
        self.expect("CORRECT", SUBSETS + "subset: ['{1}', '{2}']\nask: [maximal, infimum, least]",
                    "{1}, {2}\n∅\nnone", "{{1}, {2}}\n{∅}\n{}")


class RelationTest(RelationsCase):
    def test_products_in_both_orders(self):
        r_then_s, s_then_r = "{(a,b), (c,a), (c,c)}", "{(d,a), (d,b), (d,c), (d,d)}"
        self.expect("CORRECT", R_AND_S + "ask: [R then S, S;R]", f"S;R = {s_then_r}\nR;S = {r_then_s}")
        self.expect("CORRECT", R_AND_S + "ask: [R ∘ S]\nconventions: {composition: left-first}", r_then_s)
        self.expect("CORRECT", R_AND_S + "ask: [R ∘ S]\nconventions: {composition: right-first}", s_then_r)
        result = self.grade(R_AND_S + "ask: [R;S]", s_then_r)
        self.assertEqual(instances(result), ["(d, a)", "(a, b)"])
        self.assertIn("relations.other-order", codes(result))
        self.assertIn("`(a, a)` is in `R`, and `(a, b)` is in `S`.", texts(result))

    def test_every_operation(self):
        values = {"R^0": "aa bb cc", "R^2": "ac", "R^-2": "ca", "R*": "aa bb cc ab bc ac", "R ∪ R^T": "ab bc ba cb",
                  "reflexive-closure": "aa bb cc ab bc", "symmetrische Hülle": "ab bc ba cb", "R+ ∩ R": "ab bc",
                  "equivalence-closure": "111\n111\n111", "t(R) \\ R": "ac", "complement of R*": "ba ca cb"}
        answer = "".join(f"{ask}:\n{value}\n" for ask, value in values.items())
        self.expect("CORRECT", CHAIN + "ask: " + json.dumps(list(values), ensure_ascii=False), answer)

    def test_each_property_is_refuted_by_its_pairs(self):
        problem = "kind: relation\nset: [a, b, c, d]\nrelation: 'aa ab ba bc'"
        result = self.grade(problem, "reflexive irreflexive symmetric asymmetric antisymmetric connex semiconnex transitive")
        self.assertEqual(instances(result), [
            "reflexive: (b, b)", "irreflexive: (a, a)", "symmetric: (b, c), (c, b)", "asymmetric: (a, a)",
            "antisymmetric: (a, b), (b, a)", "connex: (a, c), (c, a)", "semiconnex: (a, c), (c, a)",
            "transitive: (a, b), (b, c), (a, c)"])
        self.assertIn("`R` ist keine Äquivalenzrelation: Die Relation enthält `(b, b)` nicht, ist also nicht reflexiv.",
                      texts(self.grade(problem, "Äquivalenzrelation", "--lang", "de")))

    def test_credit_and_levels_of_feedback(self):
        result = self.grade(FORK + "scoring: partial\npoints: 8\nfeedback: verdict", "reflexive symmetric transitive")
        self.assertEqual((result["score"], result["messages"], result["counterexamples"]), (4.61, [], []))
        result = self.grade(CHAIN + "ask: [R+]\nfeedback: counterexample", "ab bc")
        self.assertEqual(codes(result), ["relations.pair-missing"])

    def test_building(self):
        problem = ("kind: relation\nset: [a, b, c]\n"
                   "require: {is: [symmetric, transitive], is_not: reflexive, contains: ab, max_pairs: 4}\n")
        self.expect("CORRECT", problem, "R = {(a,a), (a,b), (b,a), (b,b)}")
        self.expect("WRONG", problem, "ab ba", "∅", "none", "aa ab ba bb cc")
        impossible = "kind: relation\nset: [1..9]\nrequire: {is: [asymmetric], is_not: [irreflexive]}\n"
        self.expect("CORRECT", impossible + "allow_none: true", "none", "Es gibt keine solche Relation.", "impossible")
        self.expect("WRONG", impossible + "allow_none: true", "(1,1)", "{}")


class OrderTest(RelationsCase):
    def test_hasse_diagram(self):
        problem = DIVISORS + "ask: [hasse]"
        self.expect("CORRECT", problem, "2,3 < 6 < 12,18", "12 > 6 > 2, 18 > 6 > 3", "2|6, 3|6, 6|12, 6|18",
                    "6 - 2, 6 - 3, 12 - 6 - 18", "{{2,6}, {3,6}, {6,12}, {6,18}}", "2-6\n3-6\n6-12\n6-18")
        extra, loop, turned = self.results(problem, ["2,3 < 6 < 12,18; 2 < 12", "2,3 < 6 < 6 < 12,18", "12,18 < 6 < 2,3"])
        self.assertIn("`6` lies between `2` and `12`.", texts(extra))
        self.assertIn("relations.no-loops", codes(loop))
        self.assertIn("relations.upside-down", codes(turned))

    def test_an_answer_to_another_question(self):
        self.expect("CORRECT", DIVISORS + "ask: ['supremum of {2, 3}']", "sup{2,3} = 6", "s = 6")
        self.expect("INVALID", DIVISORS + "ask: ['supremum of {2, 3}']", "inf{2,3} = 6")

    def test_elements(self):
        cases = [("minimal", "2, 3", "2, 3, 6", "`2 ≤ 6` holds"), ("maximal", "12, 18", "18", "`12` is missing"),
                 ("least", "none", "2", "`2 ≤ 3` does not hold"), ("greatest of {2, 6}", "6", "12", "not in `{2, 6}`"),
                 ("upper-bounds of {2, 3}", "6 12 18", "2 6 12 18", "`3 ≤ 2` does not hold"),
                 ("lower-bounds of {12, 18}", "2 3 6", "6", "`2` is missing"),
                 ("infimum of {12, 18}", "6", "3", "`2` is a bound too"), ("supremum of {2, 3}", "6", "none", "is one"),
                 ("linear-extension", "3 < 2 < 6 < 18 < 12", "2, 6, 3, 12, 18", "`3` is below `6`")]
        for ask, right, wrong, reason in cases:
            with self.subTest(ask=ask):
                good, bad = self.results(DIVISORS + f"ask: ['{ask}']", [right, wrong])
                self.assertEqual((good["verdict"], bad["verdict"]), ("CORRECT", "WRONG"))
                self.assertIn(reason, texts(bad))

    def test_an_order_may_be_given_strictly_or_by_its_diagram(self):
        for given in ("relation: ab ac bc\nset: [a, b, c]", "hasse: a < b < c", "hasse: c > b > a"):
            self.expect("CORRECT", f"kind: order\n{given}\nask: [pairs, least]", "pairs: aa bb cc ab ac bc\nleast: a")


class MapTest(RelationsCase):
    def test_witnesses(self):
        answers = ["a->1, b->2, c->3", "a->2, b->1, c->2", "a->2, b->1", "a->2, a->3, b->1, c->3", "none"]
        self.assertEqual([texts(result) for result in self.results(PATHS, answers)], [
            "Your answer is not an isomorphism: `(b, c)` is in R, but its image `(2, 3)` is not in S.",
            "Your answer is not an isomorphism: `a` and `c` are both mapped to `2`.",
            "This is no map: `c` has no image.", "This is no map: `a` has the two images `2` and `3`.",
            "You say that there is none, but a search found one that meets all requirements."])

    def test_graphs_with_equal_degrees_that_are_not_isomorphic(self):
        problem = "kind: isomorphism\nfrom: 1-2-3-4-5-6-1\nto: a-b-c-a, d-e-f-d\nallow_none: true"
        self.expect("CORRECT", problem, "not isomorphic", "Es gibt keinen Isomorphismus, da B Dreiecke hat.")

    def test_maps_between_bare_sets(self):
        sets = "kind: isomorphism\nfrom: {set: [a, b, f]}\nto: {set: [0, 1]}\n"
        problem = sets + "require: {is: surjective, is_not: injective}"
        self.expect("CORRECT", problem, "f: 0\na, b -> 1", "f = {(a,0), (b,1), (f,1)}", "f(f) = 0, f(a) = 1, f(b) = 1")
        self.expect("WRONG", problem, "a, b, f -> 1")
        self.expect("CORRECT", sets + "map: a -> 0, b -> 1, f -> 1", "onto", "f ist surjektiv, aber nicht injektiv")
        self.expect("WRONG", sets + "map: a -> 0, b -> 1, f -> 1", "bijective", "none")


class InstructorTest(RelationsCase):
    def test_requirements_that_no_answer_meets(self):
        relation = "kind: relation\nset: [1..8]\nrequire: "
        impossible = [relation + "{is: [symmetric, transitive, left-total], is_not: [reflexive]}",
                      relation + "{is: [strict-order], is_not: [asymmetric]}",
                      relation + "{is: [partial-order], contains: '(1,2), (2,3), (3,1)'}",
                      "kind: relation\nset: [1..4]\nrequire: {is: [equivalence], min_pairs: 5, max_pairs: 5}",
                      "kind: isomorphism\nfrom: {set: [1..20]}\nto: {set: [1..19]}\nrequire: {is: injective}",
                      "kind: isomorphism\nfrom: a-b-c-a\nto: 1-2\nrequire: {is: homomorphism}"]
        fine = [impossible[0] + "\nallow_none: true", relation + "{is: [linear-order]}", PATHS]
        self.assertEqual(self.warnings(*impossible), ["relations.impossible"] * len(impossible))
        self.assertEqual(self.warnings(*fine), [])

    def test_faults(self):
        faults = {R_AND_S + "ask: [R ∘ S]": "open-composition", R_AND_S + "ask: [R;T]": "no-question",
                  CHAIN + "ask: [classes]": "no-classes", CHAIN + "set: [a, b]": "no-element",
                  CHAIN + "ask: [R+, transitive-closure]": "asked-twice", CHAIN + "require: {is: connex}": "not-with",
                  "kind: relation\nrelation: divides": "needs-set", "kind: relation": "no-relation",
                  "kind: relation\nset: [1..1000]\nrelation: <": "too-many-elements",
                  "kind: relation\nset: [a]\nrelation: mod 2": "no-number", DIVISORS + "ask: [minmal]": "no-question",
                  "kind: order\nrelation: a < b < c\nask: [hasse]": "not-an-order", PATHS + "map: a -> 1": "no-image",
                  "kind: order\nhasse: a < b < a\nask: [least]": "not-an-order"}
        messages = self.validate(*faults, status=2)["messages"]
        self.assertEqual([message["code"] for message in messages if message["severity"] == "ERROR"],
                         ["relations." + code for code in faults.values()])

    def test_solutions_pass(self):
        more = self.assignment(
            PARITY + "ask: [representatives, classes, R^0]", SUBSETS + "ask: [hasse, pairs, linear-extension, least]",
            "kind: relation\nrelation: 'partition {a, b}, {c}'\nask: [R, properties]\namong: [equivalence, function]",
            "kind: isomorphism\nfrom: a-b-c-a\nto: 1-2-3\nallow_none: true",
            "kind: isomorphism\nfrom: {set: [divisors of 30], relation: divides}\n"
            "to: {set: ['subsets of {a, b, c}'], relation: subset}")
        for number, sheet in enumerate([more, ROOT / "assignments/relations/assignment.yaml"]):
            self.nerode("solve", sheet, "--out", f"solved{number}", status=0)
            self.nerode("check", sheet, f"solved{number}", status=0)

    def test_pages_show_the_question_and_the_answer(self):
        sheet = self.assignment(DIVISORS + "ask: [hasse]", "kind: order\nhasse: x < y\nask: [least]")
        handout = self.nerode("export", "sheet", sheet, status=0).stdout
        self.assertIn("x | y", handout)
        # The diagram that is asked for is not drawn.
        self.assertEqual(handout.count("<svg"), 1)
        page = self.nerode("check", sheet, self.write("p.txt", "2 < 12"), "--format", "html", status=1).stdout
        self.assertIn("<svg", page)
