"""Finds dead links in Markdown files, and dead mentions of the manual's pages in code."""

import os
import re
import unittest
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

from harness import ROOT, NerodeTest

CODE_SUFFIXES = {".bash", ".c", ".cmake", ".cpp", ".css", ".h", ".html", ".in", ".js", ".json", ".lua", ".mjs",
                 ".proto", ".py", ".sh", ".yaml", ".yml"}
FENCED = re.compile(r"^ *(```+).*?^ *\1$", re.MULTILINE | re.DOTALL)
CODE_SPAN = re.compile(r"(`+)[^\n]*?\1")
# The target of an inline link or image, or of the definition of a reference.
LINK = re.compile(r"(?:\]\(|^\[[^\]\n]+\]: +)<?([^\s)>]+)", re.MULTILINE)
EXTERNAL = re.compile(r"[a-z][a-z+.-]*:")
MENTION = re.compile(r"(?<![\w-])docs/[\w/.-]+\.md\b(?:#[\w-]+)?")
# Spelt apart from the names below, or this file's examples would be dead mentions themselves.
DOCS = "docs"


def project_files(root):
    """All files but those of builds, tools and fixtures. An unpacked source archive has no git to ask."""
    def skipped(folder):
        hidden = folder.name.startswith(".") and folder.name != ".ci"
        built = folder.parent == root and folder.name.partition("-")[0] == "build"
        return (hidden or built or folder.name in ("__pycache__", "node_modules") or folder == root / "tests/fixtures"
                or (folder / "CMakeCache.txt").exists())

    for folder, folders, names in os.walk(root):
        folders[:] = sorted(name for name in folders if not skipped(Path(folder, name)))
        yield from (Path(folder, name) for name in sorted(names))


def is_code(file):
    if file.suffix in CODE_SUFFIXES or file.name == "CMakeLists.txt":
        return True
    return not file.suffix and file.read_bytes().startswith(b"#!")


def blanked(pattern, text):
    """The text without the pattern's matches, but with its line numbers."""
    return pattern.sub(lambda match: "\n" * match[0].count("\n"), text)


def anchors(page):
    """The anchors of the headings, named as GitHub names them."""
    seen = Counter()
    for heading in re.findall(r"^#+ (.*)", blanked(FENCED, page.read_text()), re.MULTILINE):
        words = re.sub(r"\]\([^)]*\)", "", heading).strip().lower()
        name = re.sub(r"[^\w -]", "", words).replace(" ", "-")
        yield f"{name}-{seen[name]}" if seen[name] else name
        seen[name] += 1


def targets(pattern, text):
    for match in pattern.finditer(text):
        yield text.count("\n", 0, match.start()) + 1, match[pattern.groups]


def links(page):
    """Each link and image within the project, as (line, target)."""
    prose = blanked(CODE_SPAN, blanked(FENCED, page.read_text()))
    return [(line, target) for line, target in targets(LINK, prose) if not EXTERNAL.match(target)]


def destination(page, target):
    path = unquote(target.partition("#")[0])
    return (page.parent / path).resolve() if path else page


def leads_somewhere(file, target):
    anchor = unquote(target.partition("#")[2])
    if not anchor:
        return file.exists()
    return file.is_file() and file.suffix == ".md" and anchor in anchors(file)


def dead_links(root):
    return [f"{page.relative_to(root)}:{line}: {target}"
            for page in project_files(root) if page.suffix == ".md"
            for line, target in links(page) if not leads_somewhere(destination(page, target), target)]


def dead_mentions(root):
    return [f"{file.relative_to(root)}:{line}: {target}"
            for file in project_files(root) if is_code(file)
            for line, target in targets(MENTION, file.read_text(errors="replace"))
            if not leads_somewhere(root / target.partition("#")[0], target)]


def unreachable_pages(root):
    """The pages of the manual to which no chain of links leads from the README."""
    reached = set()
    waiting = [root / "README.md"]
    while waiting:
        page = waiting.pop()
        if page not in reached and page.suffix == ".md" and page.is_file():
            reached.add(page)
            waiting += [destination(page, target) for _, target in links(page)]
    return [str(page.relative_to(root)) for page in sorted((root / DOCS).rglob("*.md")) if page not in reached]


class ProjectTest(unittest.TestCase):
    maxDiff = None

    def test_links_lead_somewhere(self):
        self.assertEqual(dead_links(ROOT), [])

    def test_pages_that_code_mentions_exist(self):
        self.assertEqual(dead_mentions(ROOT), [])

    def test_every_page_is_reachable_from_the_readme(self):
        self.assertEqual(unreachable_pages(ROOT), [])

    def test_each_page_for_students_and_its_german_twin_link_to_each_other(self):
        english = sorted((ROOT / DOCS / "students").glob("*.md"))
        german = sorted((ROOT / DOCS / "students" / "de").glob("*.md"))
        self.assertTrue(english)
        self.assertEqual([page.name for page in english], [page.name for page in german])
        for page, twin in [*zip(english, german), *zip(german, english)]:
            with self.subTest(page=str(page.relative_to(ROOT))):
                self.assertIn(twin, [destination(page, target) for _, target in links(page)])


class FinderTest(NerodeTest):
    """Shows on a small project that the tests above can fail."""

    def setUp(self):
        super().setUp()
        self.folder = self.folder.resolve()
        self.write(f"{DOCS}/topic/page.md", """\
            # A `page`, für alle
            ## Twice
            ## Twice
            ```sh
            # Comment
            ```
            """)

    def test_dead_links_images_and_anchors_are_found(self):
        self.write("other/README.md", f"""\
            # Top
            [fine](../{DOCS}/topic/page.md#a-page-für-alle) [fine](../{DOCS}/topic/page.md#twice-1) [fine](#top)
            [fine](../{DOCS}) [outside](https://example.org/gone.md) `[code](gone.md)`
            ```
            [code](gone.md)
            ```
            [`dead`](gone.md) ![dead](gone.png "Title")
            [dead](#bottom) [dead](../{DOCS}/topic/page.md#comment)

            [dead]: defined.md
            """)
        self.assertEqual(dead_links(self.folder), [
            "other/README.md:7: gone.md",
            "other/README.md:7: gone.png",
            "other/README.md:8: #bottom",
            f"other/README.md:8: ../{DOCS}/topic/page.md#comment",
            "other/README.md:10: defined.md"])

    def test_dead_mentions_are_found_in_every_sort_of_code(self):
        names = ["a.h", "a.cpp", "a.proto", "CMakeLists.txt", "a.cmake", "a.py", "a.js", "a.yaml", "a.1.in", ".ci/run"]
        for name in [*names, "tests/fixtures/a.yaml", "build/a.h", "build-sanitize/a.h"]:
            self.write(name, f"""\
                #! See {DOCS}/topic/page.md#twice, and {DOCS}/topic/page.md.
                // See {DOCS}/gone.md.
                "share/{DOCS}/topic/page.md#gone"
                """)
        dead = [f"2: {DOCS}/gone.md", f"3: {DOCS}/topic/page.md#gone"]
        self.assertCountEqual(dead_mentions(self.folder), [f"{name}:{place}" for name in names for place in dead])

    def test_a_page_that_only_links_to_itself_is_unreachable(self):
        self.write("README.md", f"[Manual]({DOCS}/README.md)")
        self.write(f"{DOCS}/README.md", "[Page](topic/page.md#twice) [Back](../README.md)")
        self.write(f"{DOCS}/alone.md", "[Here](alone.md)")
        self.assertEqual(unreachable_pages(self.folder), [f"{DOCS}/alone.md"])
