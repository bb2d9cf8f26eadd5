"""Assignments, answers, rosters and overrides give the same result however they were saved."""

import io
import re
import unicodedata
import zipfile

from harness import NerodeTest, codes, texts

ASSIGNMENT = """title: Übung
problems:
  - id: größe
    kind: regular-grammar
    prompt: |
      “Quoted” words – and a list:
      – one
    alphabet: [a, b]
    reference:
      grammar: |
        S -> aS | S'
        S' -> bS' | ε
    examples: {accept: ['', 'ab'], reject: ["ba"]}
    conventions: {plus: union}
  - {id: dfa, kind: dfa, reference: {regex: 'a*'}, require: {complete: true}}
"""
GRAMMAR = "S -> aS | S'\nS' -> bS' | ε\n"
AUTOMATON = "start: q0\naccept: q0 q1\nq0 a -> q1\nq1 a -> q0\n"
ANSWERS = f"größe: 'S -> aS | T; T -> bT | ε'\ndfa: |\n  {AUTOMATON.replace(chr(10), chr(10) + '  ')}\n"
ROSTER = 'id,name\n1,"Müller, Zoë"\n'
OVERRIDES = 'student,problem,points,comment\n1,größe,"0,5","Schön, aber kurz"\n'


def curled(text):
    text = re.sub(r"(?<![\w'])'", "‘", text).replace("'", "’")
    return re.sub(r'"(.*?)"', r"“\1”", text)


def legacy(text):
    return text.replace("ε", "eps").encode("cp1252")


FOR_ALL = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without bom": lambda text: text.encode("utf-16-be"),
    "windows-1252": legacy,
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "trailing spaces": lambda text: text.replace("\n", "\u00a0\n") if "," not in text else text,
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "curled quotes": curled,
    "title": lambda text: "Exercise 3\n\n" + text,
    "fence": lambda text: f"```text\n{text}```\n",
    "keywords": lambda text: re.sub(r"\b(start|accept|problems|kind|regex|true|plus|union|student|points|name|regular)\b",
                                    lambda word: word[0].upper(), text),
}
FOR_MACHINES = {
    "tabs": lambda text: text.replace("  ", "\t"),
    "dashes": lambda text: text.replace("-", "–"),
    "arrows": lambda text: text.replace("->", "⟶"),
    "latex": lambda text: text.replace("->", r"\rightarrow").replace("| ε", r"\mid \varepsilon"),
}
FOR_ANSWERS = {
    "name": lambda text: "Name: A. Student\nMatrikelnummer: 123\n" + text,
    "subscripts": lambda text: text.replace("q1 a", "q₁ a").replace("q0 a", "q_0 a"),
    "capitals": lambda text: text.replace("\nq", "\nQ"),
}


class SavedFilesTest(NerodeTest):
    def save(self, name, text, change):
        changed = change(text)
        self.write(name, changed if isinstance(changed, bytes) else changed.encode())

    def outcome(self, **changes):
        self.setUp()
        self.save("sheet.yaml", ASSIGNMENT, changes.get("assignment", str))
        self.save("roster.csv", ROSTER, changes.get("roster", str))
        self.save("overrides.csv", OVERRIDES, changes.get("overrides", str))
        if "answers" in changes:
            self.save("class/1/answers.yaml", ANSWERS, changes["answers"])
        else:
            self.save("class/1/größe.txt", GRAMMAR, changes.get("answer", str))
            self.save("class/1/dfa.jff.txt", AUTOMATON, changes.get("answer", str))
        report, = self.json("grade", "sheet.yaml", "class", "--roster", "roster.csv", "--overrides", "overrides.csv",
                            "--out", "out", status=0)["reports"]
        return report["student"]["name"], [(result["id"], result["verdict"], result["score"], result["comment"])
                                           for result in report["problems"]]

    def assert_all_read_alike(self, role, changes):
        for name, change in changes.items():
            with self.subTest(name):
                self.assertEqual(self.outcome(**{role: change}), (
                    "Müller, Zoë", [("größe", "CORRECT", 0.5, "Schön, aber kurz"), ("dfa", "CORRECT", 1, "")]))

    def test_assignments(self):
        self.assert_all_read_alike("assignment", FOR_ALL | FOR_MACHINES)

    def test_answers(self):
        self.assert_all_read_alike("answer", FOR_ALL | FOR_MACHINES | FOR_ANSWERS)

    def test_answer_sheets(self):
        self.assert_all_read_alike("answers", FOR_ALL | FOR_MACHINES | FOR_ANSWERS)

    def test_tables(self):
        titled = {"title with a comma": lambda text: "Sheet 3, second try\n" + text}
        self.assert_all_read_alike("roster", FOR_ALL)
        self.assert_all_read_alike("overrides", FOR_ALL | titled)

    def test_a_prompt_keeps_its_typography(self):
        page = self.nerode("export", "sheet", self.write("sheet.yaml", curled(ASSIGNMENT))).stdout
        self.assertIn("“Quoted” words – and a list:\n– one", page)

    def test_signs_of_the_alphabet_are_meant(self):
        problem = "kind: regex\nalphabet: ['−', '-']\nreference: {regex: '−-*'}"
        self.assertEqual([self.grade(problem, text)["verdict"] for text in ("−-*", "--*")], ["CORRECT", "WRONG"])

    def test_what_is_skipped_or_ambiguous_is_named(self):
        sheet = self.write("sheet.yaml", "language de\nproblems: [{id: p, kind: manual}]")
        self.assertEqual(codes(self.json("validate", sheet)), ["assignment.title-skipped"])
        self.write("sheet.yaml", "problems: [{id: p, ID: q, kind: manual}]")
        self.assertIn("line 1", self.nerode("validate", sheet, status=2).stderr)
        self.write("sheet.yaml", b"problems:\n  - id: p\n    kind: dfa\n    reference:\n\tregex: a\n")
        self.assertIn("tab", self.nerode("validate", sheet, status=2).stderr)
        self.write("sheet.yaml", ASSIGNMENT)
        results = self.json("check", sheet, self.write("answers.yaml", "dfa a*\ngröße: S -> a"))["problems"]
        self.assertEqual(results[1]["verdict"], "UNDECIDED")

    def test_a_decimal_comma_without_quotes_is_pointed_out(self):
        self.outcome()
        self.write("overrides.csv", "student,problem,points,comment\n1,dfa,0,5\n")
        done = self.nerode("grade", "sheet.yaml", "class", "--overrides", "overrides.csv", "--out", "out")
        self.assertIn("write `0.5`", done.stderr)

    def test_documents_are_called_what_they_are(self):
        word = io.BytesIO()
        with zipfile.ZipFile(word, "w") as archive:
            archive.writestr("word/document.xml", "<w/>")
        documents = {"pdf": (b"%PDF-1.7\n", "a PDF"), "jpg": (b"\xff\xd8\xff\xe0", "a picture"),
                     "docx": (word.getvalue(), "a Word file"), "txt": (word.getvalue(), "a Word file")}
        sheet = self.assignment("kind: dfa\nreference: {regex: 'a*'}")
        for extension, (content, _) in documents.items():
            self.write(f"class/{extension}/p.{extension}", content)
        reports = self.json("grade", sheet, "class", "--out", "out")["reports"]
        listed = (self.folder / "out/overview.html").read_text().split("only a person can read")[1].split("</table>")[0]
        for report in reports:
            result, (content, name) = report["problems"][0], documents[report["student"]["id"]]
            self.assertEqual(result["verdict"], "INVALID")
            self.assertIn(name, texts(result))
            self.assertIn(f"<td>{result['file']}</td>", listed)
            for flag in ("--roster", "--overrides"):
                refused = self.nerode("grade", sheet, "class", "--out", "out", flag, self.write("t.csv", content), status=2)
                self.assertIn(name, refused.stderr)
            self.assertIn(name, self.nerode("validate", "t.csv", status=2).stderr)
