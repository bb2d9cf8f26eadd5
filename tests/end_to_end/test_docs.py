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
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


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
            with self.subTest(page=page.name):
                self.setUp()
                (self.folder / "assignments").symlink_to(ROOT / "assignments")
                for name, language, block in BLOCK.findall(page.read_text()):
                    self.assertTrue(name or language != "yaml", f"this YAML is never run:\n{block}")
                    if name:
                        self.write(name, block.encode())
                    elif language == "console":
                        self.run_console(block)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for target, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", prose):
                file = page.parent / target if target else page
                self.assertTrue(file.exists(), f"{page.name} links to {target}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", file.read_text().lower(), re.MULTILINE)
                    self.assertIn(anchor, [re.sub(r"[^\w -]", "", one).replace(" ", "-") for one in headings], page.name)

    def test_the_page_of_kinds_is_up_to_date(self):
        generated = runpy.run_path(ROOT / "scripts" / "kinds_page.py")["page"](NERODE)
        self.assertEqual((ROOT / "docs" / "kinds.md").read_text(), generated, "run scripts/kinds_page.py")

    def test_every_option_is_in_the_manual(self):
        manual = "".join(page.read_text() for page in PAGES if page.name != "kinds.md")
        for kind in self.json("kinds")["kinds"]:
            self.assertTrue(f"`{kind['name']}`" in manual, kind["name"])
            for option in kind["options"]:
                key = option["name"].split(".")[-1]
                self.assertTrue(re.search(rf"[`.{{ ]{key}[`:]", manual), f"{kind['name']}: {option['name']}")
