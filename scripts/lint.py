"""Runs clang-format and clang-tidy on all C and C++ code, or on the files and folders named.

A file that passed clang-tidy is skipped until it, a header that it includes, its flags or the checks change.
"""

import argparse
import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
FOLDERS = ["schemas", "checkers", "plugins", "host", "tests"]
FORMAT = "clang-format-14"
# Unlike Debian's default version, this one skips system headers, which makes it several times as fast.
TIDY = "clang-tidy-22"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "nerode" / "tidy"


def code_files(paths: list[str]) -> list[Path]:
    roots = [Path(path).resolve() for path in paths] or [ROOT / folder for folder in FOLDERS]
    found = [file for root in roots for file in (root.rglob("*") if root.is_dir() else [root])]
    return sorted(file for file in found if file.suffix in (".c", ".cpp", ".h"))


def included_files() -> dict[str, list[Path]]:
    """What each object file was compiled from, as the build recorded it."""
    listing = subprocess.run(["ninja", "-C", BUILD, "-t", "deps"], capture_output=True, text=True, check=True)
    inputs: dict[str, list[Path]] = {}
    current: list[Path] = []
    for line in listing.stdout.splitlines():
        if line.startswith(" "):
            current.append(BUILD / line.strip())
        elif line:
            current = inputs.setdefault(line.split(": #deps")[0], [])
    return inputs


@functools.cache
def content_hash(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


def cache_entry(command: str, inputs: list[Path], version: bytes) -> Path:
    digest = hashlib.sha256(version + command.replace(str(ROOT), "").encode())
    for path in [ROOT / ".clang-tidy", *inputs]:
        digest.update(content_hash(path))
    return CACHE / digest.hexdigest()


def tidy(source: str, entry: Path | None) -> bool:
    if entry and entry.exists():
        return True
    # The compiler's warnings are the build's business, and clang does not know all of GCC's.
    command = [TIDY, "-p", str(BUILD), "--quiet", "--extra-arg=-w", source]
    result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    elif entry:
        entry.touch()
    return result.returncode == 0


def tidy_all(files: list[Path], jobs: int) -> bool:
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    inputs = included_files()
    work: dict[str, Path | None] = {}
    for unit in json.loads((BUILD / "compile_commands.json").read_text()):
        if Path(unit["file"]) in files:
            recorded = inputs.get(unit["command"].split(" -o ")[1].split()[0])
            work[unit["file"]] = cache_entry(unit["command"], recorded, version) if recorded else None
    unbuilt = [file for file in files if file.suffix != ".h" and str(file) not in work]
    for file in unbuilt:
        print(f"{file} is part of no target")
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(tidy, work.keys(), work.values()))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return all(results) and not unbuilt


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
