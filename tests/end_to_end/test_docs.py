"""Runs the examples in the README and the manual.

A fenced block after the line `<!-- file: NAME -->` is written to that file. In a `console` block, each line
that starts with `$ ` is run, and must print the lines below it, where `...` stands for any lines.
"""

import os
import re
import runpy
import subprocess

from harness import NERODE, ROOT, NerodeTest

BLOCK = re.compile(r"^(?:<!-- file: (\S+) -->\n+)?```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def pattern_for(expected):
    return "".join(r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + "\n" for line in expected)


class DocsTest(NerodeTest):
    def run_console(self, block):
        path = f"{NERODE.parent}:{os.environ['PATH']}"
        for session in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, *expected = session.rstrip("\n").split("\n")
            printed = subprocess.run(command, shell=True, cwd=self.folder, env={**os.environ, "PATH": path},
                                     stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout
            if not re.fullmatch(pattern_for(expected), printed):
                self.assertEqual("\n".join(expected) + "\n", printed, command)

    def test_examples_print_what_they_show(self):
        for page in PAGES:
            with self.subTest(page=str(page.relative_to(ROOT))):
                self.setUp()
                (self.folder / "assignments").symlink_to(ROOT / "assignments")
                for name, language, block in BLOCK.findall(page.read_text()):
                    self.assertTrue(name or language != "yaml", f"this YAML is never run:\n{block}")
                    if name:
                        self.write(name, block.encode())
                    elif language == "console":
                        self.run_console(block)

    def test_the_tables_of_options_are_up_to_date(self):
        generated = runpy.run_path(ROOT / "scripts" / "option_tables.py")["pages"](NERODE)
        self.assertTrue(generated)
        for page, text in generated.items():
            with self.subTest(page=page.name):
                self.assertEqual((ROOT / page).read_text(), text, "run scripts/option_tables.py")

    def test_every_kind_has_a_page(self):
        kinds = [kind["name"] for kind in self.json("kinds")["kinds"]]
        self.assertEqual([kind for kind in kinds if ROOT / "docs" / "kinds" / f"{kind}.md" not in PAGES], [])
