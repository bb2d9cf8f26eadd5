"""Other people's files for other tools behave as their own comments, names or bulk tests say."""

import itertools
import json

from harness import CORPUS, NerodeTest, needs_corpus, words


def is_balanced(word):
    depths = [0, *itertools.accumulate(1 if sign == "(" else -1 for sign in word)]
    return min(depths) == depths[-1] == 0


def is_product(word):
    a, b, c = map(word.count, "abc")
    return word == "a" * a + "b" * b + "c" * c and a * b == c > 0


@needs_corpus
class OtherToolsCorpusTest(NerodeTest):
    def file(self, name):
        folder, number = name.split("/")
        return next((CORPUS / folder).glob(number + "_*"))

    def tapes(self, name, *inputs):
        flags = "--convention", "tm_output=whole-tape", "--max-steps", 100_000
        return self.json("run", self.file(name), *flags, "--", *inputs, status=0)["runs"]

    def refusal(self, name, *flags):
        return self.nerode("run", self.file(name), "a", *flags, status=2).stderr

    def test_deciders(self):
        for name, tried, belongs in [
                ("turingmachine-io/08", words("01", 6), lambda w: int("0" + w, 2) % 3 == 0),
                ("turingmachine-io/09", [str(n) for n in range(200)], lambda w: int(w) % 3 == 0),
                ("turingmachine-io/10", words("abc", 5) + ["aabbbcccccc"], is_product),
                ("turingmachine-io/11", words("01#", 5), lambda w: w.count("#") == 1 and len({*w.split("#")}) == 1),
                ("turingmachine-io/12", words("abc", 6), lambda w: w in ("abc", "aabbcc")),
                ("turingmachine-io/13", words("ab", 6), lambda w: w == w[::-1]),
                ("turingmachine-io/14", words("0", 17), lambda w: len(w) in (1, 2, 4, 8, 16)),
                ("morphett/02", ["01C01", "01C11", "C", "1C0"], lambda w: len({*w.split("C")}) == 1),
                ("morphett/09", words("01", 6), lambda w: w == w[::-1]),
                # A slip in its state 4i lets some longer words through.
                ("morphett/10", words("01", 3) + ["0110", "0111", "0100"], lambda w: w == w[::-1]),
                ("morphett/11", words("()", 6)[1:], is_balanced)]:
            with self.subTest(name):
                self.assertEqual(self.accepted(self.file(name), tried), list(filter(belongs, tried)))

    def test_functions(self):
        for name, given, tape in [
                ("turingmachine-io/02", "11+1", "100⊔1"),
                ("turingmachine-io/03", "1011", "1100"),
                ("turingmachine-io/04", "111*110", "101010"),
                ("turingmachine-io/07", "111", "1110111"),
                ("morphett/04", "10110", "22"),
                ("morphett/05", "100_1110", "10010"),
                ("morphett/06", "101_1101", "1000001"),
                ("morphett/12", "101", "is⊔prime!"),
                ("morphett/12", "110", "not⊔prime."),
                ("morphett/13", "11&", "1"),
                ("morphett/13", "01~1|&", "0"),
                ("morphett/15", "[_L+,0R.,1R.!1L+,1L+,0L.:,0L.,1L.:]1011", "1100")]:
            with self.subTest(name):
                self.assertRegex(self.tapes(name, given)[0]["output"], rf"(^|[^01]){tape}$")

    def test_counts_of_ones(self):
        # Morphett's beaver takes one step to reach its first state.
        for name, given, steps, ones in [("turingmachine-io/05", "", 13, 6), ("turingmachine-io/06", "", 107, 13),
                                         ("morphett/01", "", 108, 13)]:
            run = self.tapes(name, given)[0]
            self.assertEqual((int(run["steps"]), run["output"].count("1")), (steps, ones), name)
        self.assertIn("1" * 9, self.tapes("morphett/07", "11110011111")[0]["output"])

    def test_machines_that_do_not_halt_or_are_unfinished(self):
        self.assertEqual(self.tapes("turingmachine-io/15", "")[0]["result"], "LOOP")
        self.assertEqual(self.tapes("morphett/14", "")[0]["result"], "UNKNOWN")
        self.assertNotEqual(self.tapes("morphett/08", "11")[0]["result"], "ACCEPT")
        self.assertIn("error", self.refusal("turingmachine-io/01"))

    def test_bulk_tests(self):
        for path in sorted((CORPUS / "automatonsimulator").iterdir()):
            accept, reject = (json.loads(path.read_text())["bulkTests"][key].split("\n") for key in ("accept", "reject"))
            self.assertEqual(self.accepted(path, accept + reject), accept, path.name)

    def test_graphs(self):
        for number, accept, reject in [
                ("01", [], ["", "ab"]), ("02", ["b", "cabc"], ["", "a", "ba"]), ("03", ["ab", "babb"], ["", "aa"]),
                ("05", ["5c 10c gum"], ["5c"]), ("06", ["b", "abcc"], ["", "aab"]),
                ("07", ["5c 10c gum"], ["5c"]), ("08", ["a", "ac", "add"], ["", "d"]),
                ("09", ["", "gum", "5c 10c gum"], ["5c"]), ("10", [""], []),
                ("11", ["", "gum", "10c 5c gum"], ["10c"]), ("13", ["", "5c 10c gum"], ["gum"]),
                ("15", ["", "5c 5c 5c gum"], ["10c 5c gum"])]:
            with self.subTest(number):
                self.assertEqual(self.accepted(self.file(f"dot/{number}"), accept + reject), accept)

    def test_graphs_that_are_no_automata(self):
        self.assertIn("`ab*` is a regular expression", self.refusal("dot/04"))
        for number, word in ("12", "a"), ("14", ""):
            self.assertIn("start_state", self.refusal(f"dot/{number}"))
            path = self.file(f"dot/{number}")
            self.assertEqual(self.accepted(path, ["", "a"], "--convention", "start_state=1"), [word])
