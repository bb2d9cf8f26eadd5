"""Runs clang-format and clang-tidy on all C and C++ code, or on the files and folders named.

A file that passed clang-tidy is skipped until it, a header of the project that it includes, its flags or the checks change.

Most of clang-tidy's time goes to the headers, so it first gets several files joined into one. Only where that has
a finding, which may just be a clash between two of them, does it get fewer, and in the end each alone.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build-edit"
FOLDERS = ["schemas", "checkers", "plugins", "host", "tests"]
FORMAT = "clang-format-14"
# Unlike Debian's default version, this one skips system headers, which makes it several times as fast.
TIDY = "clang-tidy-22"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "nerode" / "tidy"
MOST_JOINED = 12
INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
# The first name that an unindented line declares.
DECLARED = re.compile(r"^(?!namespace|TEST)[\w\[].*?(?<![\w])(\w+)(?:<\d>)?(?:\(| ?[{=;]| :)", re.MULTILINE)


@dataclass
class Unit:
    file: Path
    flags: tuple[str, ...]
    entry: Path
    names: set[str]


def code_files(paths: list[str]) -> list[Path]:
    roots = [Path(path).resolve() for path in paths] or [ROOT / folder for folder in FOLDERS]
    found = [file for root in roots for file in (root.rglob("*") if root.is_dir() else [root])]
    return sorted(file for file in found if file.suffix in (".c", ".cpp", ".h") and "fixtures" not in file.parts)


@functools.cache
def direct_includes(file: Path, folders: tuple[Path, ...]) -> list[Path]:
    names = INCLUDE.findall(file.read_text())
    return [folder / name for name in names for folder in (file.parent, *folders) if (folder / name).is_file()]


def included_files(file: Path, flags: tuple[str, ...]) -> list[Path]:
    """The file and the project's headers that it leads to, found without compiling it."""
    folders = (ROOT, *(Path(flag.removeprefix("-I")) for flag in flags if str(BUILD) in flag))
    found = [file]
    for known in found:
        found += [header for header in dict.fromkeys(direct_includes(known, folders)) if header not in found]
    return found


@functools.cache
def content_hash(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


def cache_entry(command: str, inputs: list[Path], version: bytes) -> Path:
    digest = hashlib.sha256(version + command.replace(str(ROOT), "").encode())
    for path in [ROOT / ".clang-tidy", *inputs]:
        digest.update(content_hash(path))
    return CACHE / digest.hexdigest()


def tidy(units: list[Unit]) -> list[Unit]:
    """Returns those with a finding, and prints these."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", dir=BUILD) as joined:
        joined.write("".join(unit.file.read_text() for unit in units))
        joined.flush()
        # The compiler's warnings are the build's business, and clang does not know all of GCC's.
        command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
                   joined.name if len(units) > 1 else str(units[0].file), "--", *units[0].flags, "-w"]
        result = subprocess.run(command, cwd=BUILD, capture_output=True, text=True)
    if result.returncode == 0:
        for unit in units:
            unit.entry.touch()
        return []
    if len(units) > 1:
        return tidy(units[:len(units) // 2]) + tidy(units[len(units) // 2:])
    print(result.stdout or result.stderr, flush=True)
    return units


def joinable(units: list[Unit]) -> list[list[Unit]]:
    groups: list[list[Unit]] = []
    for unit in units:
        fits = (group for group in groups if len(group) < MOST_JOINED and
                all(other.flags == unit.flags and other.names.isdisjoint(unit.names) for other in group))
        if (group := next(fits, None)) is None:
            groups.append(group := [])
        group.append(unit)
    return sorted(groups, key=len, reverse=True)


def compiled_units(files: list[Path]) -> list[Unit]:
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    units: dict[Path, Unit] = {}
    for record in json.loads((BUILD / "compile_commands.json").read_text()):
        if (file := Path(record["file"])) not in files:
            continue
        flags = tuple(shlex.split(record["command"].split(" -o ")[0])[1:])
        units[file] = Unit(file, flags, cache_entry(record["command"], included_files(file, flags), version),
                           set(DECLARED.findall(file.read_text())))
    return list(units.values())


def tidy_all(files: list[Path], jobs: int) -> bool:
    CACHE.mkdir(parents=True, exist_ok=True)
    units = compiled_units(files)
    unbuilt = {file for file in files if file.suffix != ".h"} - {unit.file for unit in units}
    for file in sorted(unbuilt):
        print(f"{file} is part of no target")
    due = [unit for unit in units if not unit.entry.exists()]
    with ThreadPoolExecutor(jobs) as pool:
        faulty = sum(map(len, pool.map(tidy, joinable(due))))
    print(f"clang-tidy: {len(units) - faulty} of {len(units)} files are clean")
    return not faulty and not unbuilt


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*")
    parser.add_argument("--reformat", action="store_true", help="rewrite the files instead of checking them")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)))
    arguments = parser.parse_args()
    files = code_files(arguments.paths)
    if arguments.reformat:
        return subprocess.run([FORMAT, "-i", *files]).returncode
    formatted = subprocess.run([FORMAT, "--dry-run", "--Werror", *files]).returncode == 0
    print(f"clang-format: {len(files)} files checked")
    return 0 if tidy_all(files, arguments.jobs) and formatted else 1


if __name__ == "__main__":
    sys.exit(main())
