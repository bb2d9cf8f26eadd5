"""Feedback pages, the handout and drawings."""

import html.parser
import re
import shutil
import subprocess
import urllib.parse
import xml.etree.ElementTree as ElementTree

from classes import ClassCase, files_in
from harness import NERODE, ROOT, NerodeTest

EVEN = "kind: dfa\nalphabet: [a, b]\nreference: {regex: 'b*(ab*ab*)*'}\n"
WRONG_DFA = "start: q0\naccept: q0\nq0 a -> q1\nq0 b -> q0\nq1 a,b -> q0\n"
BLOCKS = "alphabet: [a, b]\nreference: {grammar: 'S -> aSb | ε'}\n"
SVG = "{http://www.w3.org/2000/svg}"


class Page(html.parser.HTMLParser):
    """Builds a tree, and insists that every element is closed."""

    def __init__(self, text):
        super().__init__()
        self.builder = ElementTree.TreeBuilder()
        self.open = []
        self.feed(text)
        assert not self.open, self.open
        self.root = self.builder.close()

    def handle_starttag(self, tag, attrs):
        self.builder.start(tag, dict(attrs))
        self.open.append(tag)
        if tag == "meta":
            self.handle_endtag(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag, tag
        self.builder.end(tag)

    def handle_data(self, data):
        if self.open:
            self.builder.data(data)


def of_class(root, *classes):
    return [one for one in root.iter() if set(classes) <= set(one.get("class", "").split())]


def text_of(element):
    return "".join(element.itertext()).strip()


def shown(root, *classes):
    return [text_of(one) for one in of_class(root, *classes)]


def walk(root, kind):
    """The labels of what each step of the marked run reaches or takes."""
    steps = {}
    for one in of_class(root, kind):
        for step in one.get("data-steps", "").split():
            steps.setdefault(int(step), []).append(text_of(one))
    return [" ".join(sorted(steps[step])) for step in sorted(steps)]


class FeedbackTest(NerodeTest):
    def page(self, problem, answer, *flags):
        done = self.nerode("check", self.assignment(problem), self.write("p.txt", answer), "--format", "html", *flags)
        return Page(done.stdout).root.find("body")

    def test_the_failing_run_of_a_dfa_is_marked_as_its_trace_numbers_it(self):
        page = self.page(EVEN + "prompt: An **even** number.", WRONG_DFA)
        self.assertEqual(text_of(page.find(".//strong")), "even")
        self.assertIn("WRONG", shown(page, "verdict")[0])
        self.assertEqual((walk(page, "node"), walk(page, "label")), (["q0", "q1", "q0"], ["a", "b"]))
        self.assertEqual([text_of(row[-1]) for row in page.findall(".//tr[@data-step]")][:3], walk(page, "node"))
        self.assertEqual((shown(page, "node", "last"), len(of_class(page, "edge"))), (["q0"], 3))
        self.assertIn("The right language: no.", shown(page, "fails")[0])

    def test_all_runs_of_a_rejecting_nfa_are_marked(self):
        page = self.page("kind: nfa\nalphabet: [a]\nreference: {regex: aa}",
                         "start: s\naccept: f\ns a -> p\ns a -> q\nq ε -> r\nr a -> t\n")
        self.assertEqual(walk(page, "node"), ["s", "p q r", "t"])

    def test_the_verdict_level_draws_no_run(self):
        for kind, answer in (("dfa", WRONG_DFA), ("cfg", "S -> aSb | aab | ε"),
                             ("tm", "start: s\naccept: y\ns _ -> y _ N\ns a -> y a R\n")):
            page = self.page(f"kind: {kind}\nfeedback: verdict\nalphabet: [a, b]\nreference: {{regex: '(ab)*'}}", answer)
            self.assertEqual(len(page.findall(".//figure")), 1)
            self.assertEqual([name for name in ("marked", "last", "trace", "tree") if of_class(page, name)], [])

    def test_a_pda_marks_the_move_taken_among_parallel_ones(self):
        page = self.page("kind: pda\n" + BLOCKS, "start: q\naccept: empty-stack\nq a ε -> q A\nq b A -> q ε\n"
                                                 "q a A -> q ε\n")
        self.assertEqual((walk(page, "label"), len(of_class(page, "edge"))), (["a, ε → A", "a, A → ε"], 1))

    def test_a_turing_machine_shows_its_tape_in_columns(self):
        page = self.page("kind: tm\nalphabet: [a]\nreference: {regex: 'a+'}",
                         "start: s\naccept: y\ns a -> t X R\nt _ -> u _ L\n")
        self.assertEqual(shown(page, "tape"), ["a⊔", "X⊔", "X⊔"])
        self.assertEqual((shown(page, "head"), walk(page, "node")), (["a", "⊔", "X"], ["s", "t", "u"]))

    def test_a_wrongly_generated_word_has_one_parse_tree(self):
        for kind, grammar, leaves in (("cfg", "S -> aSb | aaT | ε\nT -> b", "aab"), ("cfg", "S -> aSb | ba | ε", "ba"),
                                      ("regular-grammar", "S -> bT | ε\nT -> a", "ba"),
                                      ("regular-grammar", "S -> Ta | ε\nT -> Ub\nU -> b", "bba")):
            with self.subTest(grammar=grammar):
                reference = BLOCKS if kind == "cfg" else "reference: {regex: '(ab)*'}"
                page = self.page(f"kind: {kind}\n{reference}", grammar)
                self.assertEqual((len(of_class(page, "tree")), "".join(shown(page, "leaf"))), (1, leaves))

    def test_an_expression_shows_what_its_operators_apply_to(self):
        page = self.page("kind: regex\nalphabet: [a, b]\nreference: {regex: '(ab)*'}", "ab*|b|ε")
        self.assertEqual((shown(page, "fork"), shown(page, "leaf")), (["∪", "∘", "*"], ["a", "b", "b", "ε"]))

    def test_the_caret_stands_at_the_column_even_in_a_long_line(self):
        for length in (3, 900):
            problem, answer = "kind: regex\nreference: {regex: 'a*'}", "a" * length + ")" + "a" * length
            self.assertEqual(text_of(self.page(problem, answer).find(".//mark")), ")^")
            line, caret = re.search(r"(.*\| .*\).*)\n(.*\^)\n", self.nerode("check", "sheet.yaml", "p.txt").stdout).groups()
            self.assertEqual(line[len(caret) - 1], ")")
            self.assertLess(len(line), 100)

    def test_users_text_stays_text(self):
        prompt = "<script>x</script> ![cat](http://example.org/cat.png) <expr> [a](javascript:alert(1))"
        page = self.page(f"{EVEN}title: '<i>'\nprompt: 'See {prompt}'",
                         "start: '<img src=x>'\naccept: '\"&'\n'<img src=x>' a -> '\"&'\n")
        self.assertEqual({one.tag for one in page.iter()} & {"script", "img", "i", "expr"}, set())
        self.assertEqual(sorted(shown(page, "node")), ['"&', "<img src=x>"])
        self.assertEqual(shown(page, "prompt"), ["See <script>x</script> cat <expr> a"])
        self.assertEqual([link.get("href") for link in page.iter("a")], [""])

    def test_a_large_machine_is_not_drawn_and_the_page_says_so(self):
        for states, as_text in ((70, 1), (2000, 0)):
            ring = "".join(f"q{n} a -> q{(n + 1) % states}\n" for n in range(states))
            page = self.page(EVEN, "start: q0\naccept: q0\n" + ring)
            figure = page.findall(".//figure")[-1]
            self.assertIn("too large to draw", text_of(figure))
            self.assertEqual((page.findall(".//svg"), len(figure.findall("details"))), ([], as_text))

    def test_without_graphviz_the_page_has_the_transitions_as_text(self):
        shutil.copy(NERODE, self.folder / "nerode")
        (self.folder / "plugins").symlink_to(NERODE.parent / "plugins")
        done = subprocess.run(["./nerode", "check", self.assignment(EVEN), self.write("p.txt", WRONG_DFA), "--format",
                               "html"], cwd=self.folder, capture_output=True, text=True)
        figure = text_of(Page(done.stdout).root.find(".//figure"))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(figure, r"(?s)could not be drawn.*q1 \(a\)")

    def test_every_example_gives_a_whole_page_in_german(self):
        for sheet in ("parsing", "certificates", "finite-automata"):
            folder = ROOT / "assignments" / sheet
            done = self.nerode("check", folder / "assignment.yaml", folder / "answers/wrong", "--format", "html",
                               "--lang", "de", status=1)
            page = Page(done.stdout).root
            self.assertEqual(page.get("lang"), "de")
            self.assertNotRegex(" ".join(shown(page, "result")), r"\b(the|your|Your|which)\b")
            self.assertEqual([one.tag for one in page.iter() if {"src", "style"} & set(one.attrib)], [])


class ClassTest(ClassCase):
    FILES = {"a #1/p.txt": WRONG_DFA, "b/p.txt": WRONG_DFA.replace("q1", "odd"), "c/p.txt": "start: s\naccept: s\n"}

    def setUp(self):
        super().setUp()
        self.assignment(EVEN)

    def test_each_student_has_the_page_that_check_prints_and_the_overview_links_it(self):
        self.grade_class(self.FILES)
        links = re.findall(r'href="([^"]+)"', self.read("overview.html"))
        self.assertEqual([urllib.parse.unquote(link) for link in links],
                         ["feedback/a #1.html", "feedback/b.html", "feedback/c.html"])
        self.assertNotIn("#", links[0])
        self.write("b/p.txt", self.FILES["b/p.txt"])
        self.assertEqual(self.nerode("check", "sheet.yaml", "b", "--format", "html").stdout, self.read("feedback/b.html"))
        self.assertEqual(self.feedback()["b/feedback.html"], self.read("feedback/b.html"))
        self.assertEqual(self.reports()["b"]["problems"][0]["pictures"], [])

    def test_merged_shards_give_the_same_pages(self):
        self.grade_class(self.FILES, "--jobs", "2")
        for shard in ("1/2", "2/2"):
            self.nerode("grade", "sheet.yaml", "download.zip", "--shard", shard, "--out", "shards", status=0)
        (self.folder / "sheet.yaml").unlink()
        self.nerode("merge", "shards", "--out", "merged", status=0)
        self.assertEqual(files_in(self.folder / "merged"), files_in(self.out))
        self.assertTrue(of_class(Page(self.read("feedback/c.html")).root, "statement"))

    def test_each_lms_gets_the_page_as_it_takes_it(self):
        for name, expected in (("A_1_assignsubmission_file/p.txt", ["A_1_assignsubmission_file_/feedback.html"]),
                               ("Sheet/Abgaben/B_A_ab_7/p.txt", ["multi_feedback/B_A_ab_7/feedback.html"]),
                               ("ba_51_881_p.txt", [])):
            self.grade_class({name: WRONG_DFA})
            self.assertEqual([entry for entry in self.feedback() if not entry.endswith(".txt")], expected)


class SheetTest(NerodeTest):
    def test_it_has_what_students_need_and_nothing_else(self):
        self.assignment("id: größe\nkind: regex\npoints: 2.5\nprompt: Find *it*.\nalphabet: [a, b]\n"
                        "reference: {regex: 'abba(bab)*'}\nexamples: {accept: [abbabab]}\n"
                        "samples: [{answer: 'abba(bab)*|abba', verdict: correct}]",
                        "id: proof\nkind: manual\nbonus: true")
        self.nerode("export", "sheet", "sheet.yaml", "--out", "handout/sheet.html", status=0)
        text = (self.folder / "handout/sheet.html").read_text()
        page = Page(text).root
        self.assertNotIn("abba", urllib.parse.unquote(text))
        self.assertEqual([text_of(one) for one in page.iter("h2")], ["größe (2.5 points)", "proof (1 point as a bonus)"])
        self.assertIn("{a, b}", shown(page, "statement")[0])
        (link,) = page.iter("a")
        template = urllib.parse.unquote(link.get("href").split(",", 1)[1])
        self.assertEqual((link.get("download"), template.strip()), ("größe.regex", text_of(page.find(".//pre"))))
        result = self.json("check", "sheet.yaml", self.write(link.get("download"), template))["problems"][0]
        self.assertEqual(result["verdict"], "WRONG")
        self.assertIn("2,5 Punkte", self.nerode("export", "sheet", "sheet.yaml", "--lang", "de").stdout)

    def test_it_never_replaces_the_assignment(self):
        before = self.assignment(EVEN).read_text()
        self.nerode("export", "sheet", "sheet.yaml", "--out", "./sheet.yaml", status=2)
        self.assertEqual((self.folder / "sheet.yaml").read_text(), before)


class DrawTest(NerodeTest):
    ODD = ("start: q0 'a b'\naccept: q_1 q12\nq0 '#' -> q_1\nq0 '\\' -> q12\nq_1 ε -> 'a b'\n'a b' ',' -> q0\n"
           "'a b' '%' -> q0\nq12 '$','&' -> q12\nq12 '\"' -> q0\n")

    def draw(self, *arguments):
        return self.nerode("draw", *arguments, status=0).stdout

    def test_svg_is_a_whole_file_with_the_run_marked(self):
        self.draw(self.write("m.dfa", WRONG_DFA), "--word", "bab", "--out", "m.svg")
        root = ElementTree.parse(self.folder / "m.svg").getroot()
        self.assertEqual((root.tag, walk(root, "node")), (SVG + "svg", ["q0", "q0", "q1", "q0"]))
        self.assertNotIn("var(", root.find(SVG + "style").text)

    def test_the_extension_names_the_format(self):
        self.write("m.dfa", WRONG_DFA)
        for name, start in (("m.gv", "digraph"), ("m.tex", "% In the preamble")):
            self.draw("m.dfa", "-o", name)
            self.assertTrue((self.folder / name).read_text().startswith(start))
        self.assertIn("--format", self.nerode("draw", "m.dfa", "-o", "m.png", status=2).stderr)

    def test_dot_and_tikz_read_back(self):
        plain = [*ROOT.glob("assignments/finite-automata/answers/correct/*.?fa"),
                 self.write("long.nfa", "alphabet: if id x\nstart: 0\naccept: 1\n0 if,id -> 1\n1 x -> 0\n1 ε -> 0\n")]
        for machine in (*plain, self.write("odd.nfa", self.ODD)):
            for name in ("back.dot", "back.tex"):
                with self.subTest(machine=machine.name, name=name):
                    self.draw(machine, "-o", name)
                    self.assertEqual(self.json("compare", machine, name)["verdict"], "CORRECT")

    def test_tikz_escapes_what_tex_would_obey(self):
        tikz = self.draw(self.write("odd.nfa", self.ODD), "--format", "tikz").split("\n", 1)[1]
        self.assertNotRegex(tikz, r"(?<!\\)[#%&]")
        for part in ("{$q_{12}$}", r"{$q\_1$}", r"\backslash", r"\varepsilon", "loop above"):
            self.assertIn(part, tikz)

    def test_a_grammar_is_drawn_as_a_parse_tree(self):
        self.write("g.cfg", "S -> aSb | c")
        for flags, leaves in ((["--word", "aacbb"], "aacbb"), ([], "acb")):
            self.assertEqual("".join(shown(ElementTree.fromstring(self.draw("g.cfg", *flags)), "leaf")), leaves)
        self.assertEqual(self.draw("g.cfg", "--format", "tikz").count(" edge "), 4)
        self.assertEqual(self.draw("g.cfg", "--format", "dot").count(" -> "), 4)
        self.assertIn("no parse tree", self.nerode("draw", "g.cfg", "--word", "ab", status=2).stderr)

    def test_an_endless_run_is_marked_up_to_its_repetition(self):
        self.write("m.tm", "start: s\naccept: y\ns a -> t a R\nt _ -> s _ L\n")
        self.assertEqual(walk(ElementTree.fromstring(self.draw("m.tm", "--word", "a")), "node"), ["s", "t", "s"])

    def test_faults_name_their_cause(self):
        self.assertIn("^", self.nerode("draw", self.write("bad.dfa", "start: q0\nq0 a ->\n"), status=2).stderr)
        self.assertIn("`c`", self.nerode("draw", self.write("m.dfa", WRONG_DFA), "--word", "c", status=2).stderr)
        self.write("big.dfa", "start: q0\naccept: q0\n" + "".join(f"q{n} a -> q{n + 1}\n" for n in range(400)))
        self.assertIn("--format dot", self.nerode("draw", "big.dfa", status=2).stderr)
        self.assertEqual(self.draw("big.dfa", "--format", "dot").count('[label="a"]'), 400)
