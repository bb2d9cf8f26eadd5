"""Runs flake8 and ESLint on the project's Python and JavaScript, and mypy and tsc on what is outside tests/.

The files that scripts/unchecked.txt lists are left out.
"""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NODE_TOOLS = ROOT / "node_modules" / ".bin"


@dataclass(frozen=True)
class Check:
    command: tuple[str, ...]
    suffixes: tuple[str, ...]
    covers_tests: bool


PYTHON = (".py",)
JAVASCRIPT = (".js", ".mjs", ".cjs")
CHECKS = (
    Check(("flake8", "--max-line-length=120"), PYTHON, covers_tests=True),
    Check(("mypy", "--strict", "--cache-dir=.cache/mypy"), PYTHON, covers_tests=False),
    Check((str(NODE_TOOLS / "eslint"), "--max-warnings=0"), JAVASCRIPT, covers_tests=True),
    Check((str(NODE_TOOLS / "tsc"), "--checkJs", "--allowJs", "--noEmit", "--strict", "--skipLibCheck",
           "--target", "es2022", "--module", "nodenext"), JAVASCRIPT, covers_tests=False),
)


def is_generated(folder: str) -> bool:
    return folder in ("node_modules", "build") or folder.startswith((".git", ".cache", "build-"))


def checked_files() -> list[Path]:
    lines = (ROOT / "scripts" / "unchecked.txt").read_text().splitlines()
    unchecked = {Path(line) for line in lines if not line.startswith("#")}
    files: list[Path] = []
    for folder, folders, names in os.walk(ROOT):
        if Path(folder) == ROOT:
            folders[:] = [name for name in folders if not is_generated(name)]
        files += [Path(folder, name).relative_to(ROOT) for name in names]
    return sorted(set(files) - unchecked)


def passes(check: Check, files: list[Path]) -> bool:
    due = [file for file in files if file.suffix in check.suffixes and (check.covers_tests or file.parts[0] != "tests")]
    is_clean = not due or subprocess.run([*check.command, *due], cwd=ROOT).returncode == 0
    print(f"{Path(check.command[0]).name}: {len(due)} checked, {'clean' if is_clean else 'with findings'}", flush=True)
    return is_clean


def main() -> int:
    files = checked_files()
    results = [passes(check, files) for check in CHECKS]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
