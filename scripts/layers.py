"""Checks that every file includes only its own layer and the layers below it.

docs/developers/architecture.md says what each layer is for.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parent.parent
INCLUDE = re.compile(r'^(?:#\s*include|import)\s+["<]((?:\.+|schemas|checkers|plugins|host|tests)/[^">]*)', re.M)

# Lowest first. Folders that are joined by + are one layer.
CHECKERS = ("support text+messages+feedback words arithmetic formats language sets plugin scoring equivalence "
            "grading entry")
PLUGINS = "common regular context_free turing pumping complexity relations general"
ROOMS = "theory prover formats problems lua machines topic kinds"
HOST = "system yaml workers plugins render assignment submissions marks grading reports http practice commands"
HIGHEST_FOR_HOST = "text"

Rank = tuple[int, ...]


def place_of(folder: str, order: str) -> int:
    for place, layer in enumerate(order.split()):
        if folder in layer.split("+"):
            return place
    raise LookupError(folder)


def rank_of(path: PurePosixPath) -> Rank:
    """Raises LookupError for a file that is in no layer."""
    match path.parent.parts:
        case ("schemas",):
            return (0,)
        case ("checkers", folder, *_):
            return (1, place_of(folder, CHECKERS))
        case ("plugins", plugin) if path.name == "plugin.cpp":
            return (2, place_of(plugin, PLUGINS), len(ROOMS.split()))
        case ("plugins", plugin, "kinds", _, *_):
            # Above what the kinds of a plugin share, which lies in kinds/ itself.
            return (2, place_of(plugin, PLUGINS), place_of("kinds", ROOMS), 1)
        case ("plugins", plugin, room, *_):
            return (2, place_of(plugin, PLUGINS), place_of(room, ROOMS))
        case ("host", folder, *_):
            return (3, place_of(folder, HOST))
    raise LookupError(path)


def may_include(file: PurePosixPath, header: PurePosixPath) -> bool:
    if file.parts[0] == "host" and header.parts[0] != "host":
        return rank_of(header) <= (1, place_of(HIGHEST_FOR_HOST, CHECKERS))
    if header.parts[0] == "plugins" and header.parts[2] == "kinds":
        # A kind's folder is its own, and what kinds share is their plugin's.
        is_list_of_kinds = file == PurePosixPath(*header.parts[:2], "plugin.cpp")
        return header.parent in file.parents or is_list_of_kinds
    return rank_of(header) <= rank_of(file)


def faults_in(file: PurePosixPath, text: str) -> Iterator[str]:
    try:
        rank_of(file)
        for found in INCLUDE.finditer(text):
            if not may_include(file, PurePosixPath(found[1])):
                line = text.count("\n", 0, found.start()) + 1
                yield f"{file}:{line}: {found[1]} is not in this layer or below it"
    except LookupError as unknown:
        yield f"{file}: {unknown} is in no layer; scripts/layers.py lists them"


def main() -> int:
    files = [path for top in ("schemas", "checkers", "plugins", "host") for path in sorted((ROOT / top).rglob("*"))
             if path.suffix in (".h", ".cpp", ".proto")]
    faults = [fault for path in files for fault in faults_in(PurePosixPath(path.relative_to(ROOT)), path.read_text())]
    print(*faults, f"layers: {len(files)} files checked, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
