"""Real JFLAP files, against the verdicts of JFLAP's own simulator."""

import json
import shutil

from harness import CORPUS, NerodeTest, codes, needs_corpus, witnesses


def finite_automata():
    entries = map(json.loads, (CORPUS / "jflap/expected.jsonl").read_text().splitlines())
    return {CORPUS / "jflap" / entry["file"]: entry for entry in entries if entry["type"] == "fa"}


def has_even_a(word):
    return set(word) <= {"a", "b"} and word.count("a") % 2 == 0


@needs_corpus
class CorpusTest(NerodeTest):
    def test_every_recorded_verdict(self):
        recorded = {path: entry for path, entry in finite_automata().items() if "note" not in entry}
        self.assertGreater(len(recorded), 60)
        for path, entry in recorded.items():
            with self.subTest(entry["file"]):
                self.assertEqual(self.accepted(path, entry["accepted"] + entry["rejected"]), entry["accepted"])

    def test_files_that_jflap_misreads_get_a_note(self):
        task = "kind: nfa\nreference: {regex: 'a|b'}"
        expected = {"comma list": "jflap.comma-list", "literal λ/ε": "jflap.typed-empty-word"}
        for path, entry in finite_automata().items():
            with self.subTest(entry["file"]):
                if entry.get("note") == "no initial":
                    self.assertIn("No state is initial", self.nerode("run", path, "", status=2).stderr)
                elif "note" in entry:
                    code = expected.get(entry["note"], "jflap.label-is-no-regex")
                    self.assertIn(code, codes(self.grade(task, path.read_bytes())))

    def test_a_class_of_them_is_graded_and_every_witness_replays(self):
        files = finite_automata()
        for number, path in enumerate(files):
            (self.folder / f"class/{number:03}").mkdir(parents=True)
            shutil.copy(path, self.folder / f"class/{number:03}")
        sheet = self.assignment("kind: nfa\nalphabet: [a, b]\nreference: {regex: 'b*(ab*ab*)*'}")
        reports = self.json("grade", sheet, "class", "--out", "out", status=0)["reports"]
        self.assertEqual(len(reports), len(files))
        for (path, entry), report in zip(files.items(), reports):
            result = report["problems"][0]
            with self.subTest(entry["file"]):
                self.assertIn(result["verdict"], ["INVALID"] if entry.get("note") == "no initial" else ["CORRECT", "WRONG"])
                self.assertEqual(result["verdict"] == "WRONG", bool(witnesses(result)))
                for word, actual in witnesses(result):
                    self.assertEqual(self.accepted(path, [word]) == [word], actual == "ACCEPT")
                    self.assertEqual(has_even_a(word), actual == "REJECT")
