"""Rewrites the generated tables of the manual from what the built plugins declare.

Usage: python3 scripts/option_tables.py [PATH-OF-NERODE]

A table stands between `<!-- generated:NAME -->` and `<!-- end -->`. NAME is `options` on a kind's page, `kinds` in
their index, and otherwise a key of SHARED. A kind without a page gets a bare one. A test finds stale tables.
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
KINDS = ROOT / "docs" / "kinds"


class Option(NamedTuple):
    name: str  # With dots for nesting, as in `require.max_states`.
    type: str
    required: bool
    description: str

    def declaration(self) -> tuple[str, str, str]:
        """What stays the same wherever the message that holds this option is used."""
        return self.name.rpartition(".")[2], self.type, self.description


class Kind(NamedTuple):
    name: str
    summary: str
    options: list[Option]


class Shared(NamedTuple):
    """Options that are tabled once. Any kind that declares one of them alike only names it, with a link."""

    title: str
    page: str  # From docs/kinds. On the page of `kind` itself, the options stay in that kind's own table.
    anchor: str
    kind: str
    names: str  # A regular expression that picks the options from those of `kind`.
    prefix: str = ""  # Left out of the names in the shared table.


SHARED = {
    "language": Shared("languages", "languages.md", "options", "dfa",
                       r"alphabet|reference|given|examples(\..*)?|ignore_empty_word|min_length"),
    "reference": Shared("reference", "languages.md", "forms-of-a-reference", "dfa", r"reference\..*", "reference."),
    "automaton": Shared("worked steps", "steps.md", "the-given-automaton", "subset-construction",
                        "automaton|file|reference|alphabet"),
    "grammar": Shared("worked steps", "steps.md", "the-given-grammar", "derivation", "grammar|file|given|alphabet"),
    "problem": Shared("variants", "../reference/np-problems.md", "variants", "verifier", r"problem\..*",
                      "problem."),
    "machine": Shared("`tm`", "tm.md", "options", "tm", r"require\..*"),
    "pumping": Shared("`pumping`", "pumping.md", "options", "pumping", "parts|forgive_small_p"),
    "function": Shared("`formula`", "formula.md", "options", "formula", r"reference\..*"),
    "relation": Shared("`relation`", "relation.md", "options", "relation", "set|allow_none"),
}
BARE_PAGE = "# `{0.name}`\n\n{0.summary}\n\n## Options\n\n<!-- generated:options -->\n<!-- end -->\n"


def read_kinds(program: Path) -> dict[str, Kind]:
    listing = json.loads(subprocess.check_output([program, "kinds", "--format", "json"]))
    kinds = (Kind(kind["name"], kind["summary"], [Option(*map(one.get, Option._fields)) for one in kind["options"]])
             for kind in listing["kinds"])
    return {kind.name: kind for kind in kinds}


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def link(shared: Shared, folder: Path) -> str:
    return f"[{shared.title}]({os.path.relpath(KINDS / shared.page, folder)}#{shared.anchor})"


def option_table(options: list[Option], folder: Path) -> str:
    """Synonyms and options that are declared alike share a row, and a list of choices is spelled out once."""
    alike: dict[tuple[str, str, str], list[Option]] = {}
    group: list[Option] = []
    for option in options:
        if not group or option.description != "The same.":
            group = alike.setdefault(option.declaration(), [])
        group.append(option)
    first_with: dict[str, str] = {}
    rows = []
    for group in alike.values():
        option = group[0]
        value = option.type.replace(" | ", ", ").replace("one of", link(SHARED["reference"], folder))
        if option.type.count(" | ") > 1 and first_with.setdefault(option.type, option.name) != option.name:
            value = f"as `{first_with[option.type]}`"
        rows.append([", ".join(f"`{one.name}`" for one in group), value,
                     ("Required. " if option.required else "") + option.description])
    return table(["Option", "Value", "Meaning"], rows)


def options_of(shared: Shared, kinds: dict[str, Kind]) -> list[Option]:
    return [option for option in kinds[shared.kind].options if re.fullmatch(shared.names, option.name)]


def home_of(option: Option, kind: Kind, kinds: dict[str, Kind]) -> Shared | None:
    """The table of another page that holds this option."""
    # Each language kind words the common options in its own way, so these go by name.
    language = SHARED["language"]
    if re.fullmatch(language.names, option.name) and any(one.name == "examples.accept" for one in kind.options):
        return language
    # A nested message is shared as a whole or not at all, but requirements are shared one by one.
    outer, dot, _ = option.name.partition(".")
    whole = [option]
    if dot and outer != "require":
        whole = [one for one in kind.options if one.name.startswith(f"{outer}.")]
    for shared in SHARED.values():
        if shared is not language and shared.page != f"{kind.name}.md":
            if {one.declaration() for one in whole} <= {one.declaration() for one in options_of(shared, kinds)}:
                return shared
    return None


def short_names(options: list[Option]) -> str:
    """Names the options: `outer.*` stands for all under `outer`, and `outer` includes them."""
    names = {option.name for option in options}
    short = []
    for option in options:
        outer, dot, _ = option.name.partition(".")
        if not dot or outer == "require":
            short.append(f"`{option.name}`" + (" (required)" if option.required else ""))
        elif outer not in names:
            short.append(f"`{outer}.*`")
    return ", ".join(dict.fromkeys(short))


def kind_options(kind: Kind, kinds: dict[str, Kind]) -> str:
    homes: dict[Shared | None, list[Option]] = {}
    for option in kind.options:
        if option.description or option.type != "mapping":
            homes.setdefault(home_of(option, kind, kinds), []).append(option)
    homes.pop(SHARED["reference"], None)  # The type of a reference links to its forms.
    parts = [f"See {link(shared, KINDS)} for {short_names(options)}.\n"
             for shared, options in homes.items() if shared]
    if None in homes:
        parts.append(option_table(homes[None], KINDS))
    return "\n".join(parts) or "This kind has no options of its own.\n"


def filled(page: Path, text: str, name: str, content: str) -> str:
    start, end = f"<!-- generated:{name} -->\n", "<!-- end -->\n"
    before, _, rest = text.partition(start)
    if end not in rest:
        raise ValueError(f"{page} needs the lines {start.strip()} and {end.strip()}")
    return f"{before}{start}\n{content}\n{end}{rest.partition(end)[2]}"


def pages(program: Path) -> dict[Path, str]:
    """The wanted text of each page that has a generated table."""
    kinds = read_kinds(program)
    wanted: dict[Path, str] = {}

    def fill(page: Path, name: str, content: str) -> None:
        wanted[page] = filled(page, wanted.get(page) or page.read_text(encoding="utf-8"), name, content)

    index = [[f"[`{name}`]({name}.md)", kinds[name].summary] for name in sorted(kinds)]
    fill(KINDS / "README.md", "kinds", table(["Kind", "Task"], index))
    for kind in kinds.values():
        page = KINDS / f"{kind.name}.md"
        if not page.exists():
            wanted[page] = BARE_PAGE.format(kind)
        fill(page, "options", kind_options(kind, kinds))
    for name, shared in SHARED.items():
        if shared.page != f"{shared.kind}.md":
            page = (KINDS / shared.page).resolve()
            options = [one._replace(name=one.name.removeprefix(shared.prefix)) for one in options_of(shared, kinds)]
            fill(page, name, option_table(options, page.parent))
    return wanted


def main() -> None:
    program = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "build" / "bin" / "nerode"
    for page, text in pages(program).items():
        page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
