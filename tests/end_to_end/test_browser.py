"""The practice page in a real Chromium. NERODE_SCREENSHOTS may name a folder for pictures of it."""

import os
import tempfile
import unittest
from pathlib import Path

from serving import Server
from webdriver import CONTROL, END, ENTER, RELEASE, RIGHT, Browser

SHEET = """\
title: Sheet 3
problems:
  - id: even-a
    title: An even number of a
    kind: dfa
    points: 4
    prompt: Build a DFA for the words with an even number of `a`.
    alphabet: [a, b]
    reference: {regex: 'b*(ab*ab*)*'}
  - id: balanced
    kind: cfg
    prompt: Give a grammar for aⁿbⁿ.
    alphabet: [a, b]
    reference: {grammar: 'S -> aSb | ε'}
  - id: ends-in-b
    kind: tm
    prompt: Decide whether a word ends in `b`.
    alphabet: [a, b]
    reference: {regex: '(a|b)*b'}
    effort: quick
  - id: cover
    kind: reduction
    prompt: Reduce independent set to vertex cover.
    from: independent-set
    to: vertex-cover
    effort: quick
"""
GERMAN_SHEET = """\
title: Blatt 4
language: de
problems:
  - id: gerade
    kind: dfa
    prompt: Geben Sie einen DFA für die Wörter mit gerade vielen `a` an.
    alphabet: [a, b]
    reference: {regex: 'b*(ab*ab*)*'}
"""
DFA = "start: even\naccept: even\neven a -> odd\neven b -> even\nodd a -> even\nodd b -> %s"
MACHINE = "start: q0\naccept: yes\nq0 a -> q0 a R\nq0 b -> q0 b R\nq0 _ -> q1 _ L\nq1 %s -> yes _ N"
REDUCTION = "function reduce(g)\n  return { vertices = g.vertices, edges = g.edges,\n    k = %s }\nend"


class BrowserTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        (cls.folder / "sheet.yaml").write_text(SHEET)
        (cls.folder / "blatt.yaml").write_text(GERMAN_SHEET)
        cls.server = Server(cls.folder / "sheet.yaml", cls.folder / "blatt.yaml")
        cls.addClassCleanup(cls.server.stop)
        cls.page = Browser()
        cls.addClassCleanup(cls.page.close)
        cls.page.call("/url", url=cls.server.url)

    def setUp(self):
        self.page.emulate(1200, 800)

    def tearDown(self):
        self.assertEqual(self.page.complaints(), [])

    def pick(self, place):
        self.page.wait_for("#picker")
        self.page.evaluate("document.querySelector('#picker').focus()")
        option = self.page.evaluate("document.querySelector(arguments[0])", f"option[value='{place}']")
        self.page.call(f"/element/{next(iter(option.values()))}/click")
        self.page.wait_for(f"#problem[data-place='{place}']")

    def write(self, answer):
        self.page.type("#answer", CONTROL + "a" + RELEASE + answer)

    def check(self, verdict):
        self.page.click("#check")
        self.page.wait_for(f"#feedback[data-verdict={verdict}]:not(.outdated)")
        return self.page.text("#result")

    def picture(self, name):
        self.assertLessEqual(*self.page.evaluate("[document.documentElement.scrollWidth, innerWidth]"))
        if folder := os.environ.get("NERODE_SCREENSHOTS"):
            self.page.evaluate("scrollTo(0, 0)")
            Path(folder).mkdir(parents=True, exist_ok=True)
            Path(folder, f"{name}.png").write_bytes(self.page.screenshot())

    def test_a_dfa(self):
        page = self.page
        self.pick("sheet/even-a")
        self.picture("start")
        self.write(DFA % "even")
        page.wait_for("#preview svg", "odd")
        self.assertIn("ab", self.check("WRONG"))
        page.click("#witnesses button")
        page.wait_for("#preview .outcome", "ab is in the language")
        for state in ("even", "odd"):
            page.click("#preview [data-move=next]")
            page.wait_for("#preview g.node.current", state)
        self.picture("dfa-wrong")
        page.type("#preview [data-move=next]", RIGHT)
        page.wait_for("#preview output", "Step 2 of 2")

        self.write(DFA % "")
        page.wait_for("#complaints", "odd b ->")
        page.wait_for("#outdated")
        self.picture("dfa-unreadable")
        page.type("#answer", "odd" + CONTROL + ENTER)
        page.wait_for("#feedback[data-verdict=CORRECT]")
        page.wait_for("#preview .outcome", "ab is not in the language")
        self.picture("dfa-right")

        page.call("/refresh")
        page.wait_for("#preview svg", "odd")
        self.assertEqual(page.evaluate("document.querySelector('#answer').value"), DFA % "odd")
        self.assertIn("✓", page.evaluate("document.querySelector('#picker').selectedOptions[0].text"))

    def test_a_grammar(self):
        self.pick("sheet/balanced")
        self.write("S -> aSb | SS | eps")
        self.assertIn("abab", self.check("WRONG"))
        self.page.type("#word", "aabb" + ENTER)
        self.page.wait_for("#preview .outcome", "aabb is in the language")
        self.page.wait_for("#preview svg", "S")
        self.picture("grammar-wrong")
        self.write("S -> aSb | eps")
        self.check("CORRECT")

    def test_a_turing_machine(self):
        self.page.emulate(1200, 800, "dark")
        self.pick("sheet/ends-in-b")
        self.write(MACHINE % "a")
        self.check("WRONG")
        self.page.type("#result [data-move=next]", RIGHT + RIGHT)
        self.page.wait_for("#result .now .cell.head")
        self.page.wait_for("#result output", "Step 1 of 3")
        self.page.type("#result [data-move=next]", END)
        self.page.wait_for("#result g.node.current", "yes")
        self.picture("machine-wrong")
        self.write(MACHINE % "b")
        self.check("CORRECT")

    def test_a_reduction(self):
        self.pick("sheet/cover")
        self.assertIn("edges", self.page.text("#statement"))
        self.write(REDUCTION % "g.k")
        self.check("WRONG")
        self.assertEqual(self.page.evaluate("document.querySelectorAll('#result svg').length"), 2)
        self.page.click("#witnesses button")
        self.page.wait_for("#preview figcaption", "The given instance")
        own = "{vertices = {'left', 'right'}, edges = {}, k = 1}"
        self.page.type("#word", CONTROL + "a" + RELEASE + own + ENTER)
        self.page.wait_for("#preview svg", "right")
        self.picture("reduction-wrong")
        self.write(REDUCTION % "#g.vertices - g.k")
        self.check("CORRECT")

    def test_files_on_a_phone_in_german(self):
        page = self.page
        page.emulate(375, 700, "dark")
        self.pick("blatt/gerade")
        self.assertEqual(page.text("#check"), "Prüfen")
        self.assertEqual(page.evaluate("document.documentElement.lang"), "de")
        saved = self.folder / "gerade.dfa"
        saved.write_text((DFA % "even").replace("odd", "übrig"), encoding="utf-16")
        page.type("#file", str(saved))
        page.wait_for("#preview svg", "übrig")
        self.assertIn("gerade.dfa", page.text("#help"))
        self.check("WRONG")
        self.picture("phone")

        def drop(path):
            for event in ("dragEnter", "dragOver", "drop"):
                data = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
                page.devtools("Input.dispatchDragEvent", type=event, x=100, y=300, data=data)

        (self.folder / "scan.pdf").write_bytes(b"%PDF-1.4\n\0\0")
        drop(self.folder / "scan.pdf")
        page.wait_for("#refusal", "scan.pdf")
        self.assertIn("übrig", page.evaluate("document.querySelector('#answer').value"))
        (self.folder / "neu.dfa").write_text(DFA % "odd")
        drop(self.folder / "neu.dfa")
        page.wait_for("#help", "neu.dfa")
        self.check("CORRECT")
