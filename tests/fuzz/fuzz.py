"""Fuzzes every parser, starting from the shipped sheets, the manual's files and those in NERODE_CORPUS.

An input that fails is saved in BUILD/fuzz, and `BUILD/bin/nerode_fuzzer FILE` replays it from the project's root.
"""

import argparse
import hashlib
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LONGEST = 4096
FILES_PER_CORPUS_FOLDER = 3
TOKENS = ["->", "→", "::=", "=>", "⊢", "ε", "∅", "Σ", "δ(", "|", "*", "^", "^R", "^(", "_{", "{", "}", "(", ")", "[", "]",
          "<", ">", "'", '"', "\\", "$", "&", "#", "//", ":", ";", ",", "=", "\n", "\t", "\u00a0", "₁", "²", "“", "–",
          "```", "start:", "accept:", "states:", "alphabet:", "type:", "stack:", "variables:", "\\mid", "\\text{",
          "0", "-1", "65536", "4294967296", "18446744073709551615", "p!", " mod ", " and ", " if ", "count(", "len(",
          " for all X in ", " | ", "\\\\", "---", "...", "(start)", "M = (", "F = {", "<sub>", "&nbsp;", "[a-z]", "?"]
HOST_FILES = {
    "answers": ["even-a: |\n  start: p\n  p a -> p\nno-abb: 'b*'\nsurplus: &x [a, {b: *x}]\n"],
    "roster": ['Identifier,"Full name",Status,Grade,"Maximum grade","Last modified (grade)"\nParticipant 1,A,-,,9.00,-\n',
               "Student,ID,SIS User ID,Section,Sheet (1)\nPoints Possible,,,,9\nA,1,2,S,\n",
               "update;usr_id;login;lastname;firstname;status;mark;notice;comment\n0;1;a;A;B;;;;\n",
               "Username\tSheet [Total Pts: 9 Score] |1\na\t\n", "Class\nid,name,group\n1,“A, B”,G\n",
               "OrgDefinedId,Sheet Points Grade <Numeric MaxPoints:9>,End-of-Line Indicator\n#1,,#\n"],
    "overrides": ['student,problem,points,comment,answer,format_version\n1,even-a,"1,5",Good,sha256:00,1\n'],
    "typed": ['<p class="x">even-a: a<sup>*</sup><br>no-abb: |</p><pre>S -&gt; a</pre>'],
    "name": ["folder/A B_12_sheet1_even_a (2).jff.txt"],
}


def shipped_seeds() -> Iterator[tuple[str, bytes]]:
    for sheet in sorted(ROOT.glob("assignments/*/assignment.yaml")):
        for problem in re.split(r"^(?=  - )", sheet.read_text(), flags=re.MULTILINE)[1:]:
            yield "assignment", f"effort: quick\nproblems:\n{problem}".encode()
        for file in sorted(sheet.parent.glob("answers/*/*")):
            yield f"answer {sheet.parent.name} {file.stem} {file.suffix[1:]}", file.read_bytes()
            if file.parent.name == "correct" and file.suffix not in (".txt", ".lua"):
                yield f"machine {file.suffix[1:]}", file.read_bytes()


def notation_seeds() -> Iterator[tuple[str, bytes]]:
    """Each of tests/answers, as an answer to a shipped problem of its kind."""
    problems: dict[str, str] = {}
    for sheet in sorted(ROOT.glob("assignments/*/assignment.yaml")):
        for name, kind in re.findall(r"- id: (\S+)\n(?:    .*\n)*?    kind: (\S+)", sheet.read_text()):
            problems.setdefault(kind, f"{sheet.parent.name} {name}")
    for sheet in sorted(ROOT.glob("tests/answers/*/sheet.yaml")):
        kind = re.findall(r"kind\W+([\w-]+)", sheet.read_text())[0]
        for file in sorted(set(sheet.parent.iterdir()) - {sheet, sheet.with_name("expected")}):
            yield f"answer {problems[kind]} {file.suffix[1:]}", file.read_bytes()
            if kind in ("dfa", "nfa", "pda", "tm", "transducer", "cfg"):
                yield f"machine {file.suffix[1:]}", file.read_bytes()


def manual_seeds() -> Iterator[tuple[str, bytes]]:
    for page in sorted(ROOT.glob("docs/**/*.md")):
        for suffix, text in re.findall(r"<!-- file: \S+\.(\w+) -->\n```\w*\n(.*?)^```$", page.read_text(), re.S | re.M):
            yield "assignment" if "problems:" in text else f"machine {suffix}", text.encode()


def corpus_seeds() -> Iterator[tuple[str, bytes]]:
    corpus = os.environ.get("NERODE_CORPUS")
    for _, files in sorted((folder, sorted(Path(folder, name) for name in names))
                           for folder, _, names in (os.walk(corpus) if corpus else [])):
        for file in [file for file in files if file.stat().st_size < LONGEST][:FILES_PER_CORPUS_FOLDER]:
            yield "roster" if file.suffix == ".csv" else f"machine {file.suffix[1:]}", file.read_bytes()


def write_inputs(folder: Path) -> None:
    (folder / "seeds").mkdir()
    host_seeds = [(head, text.encode()) for head, texts in HOST_FILES.items() for text in texts]
    for head, content in [*shipped_seeds(), *notation_seeds(), *manual_seeds(), *corpus_seeds(), *host_seeds]:
        seed = f"{head}\n".encode() + content
        (folder / "seeds" / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
    escaped = ("".join(f"\\x{byte:02x}" for byte in token.encode()) for token in TOKENS)
    (folder / "tokens").write_text("".join(f'"{token}"\n' for token in escaped))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    length = parser.add_mutually_exclusive_group(required=True)
    length.add_argument("--runs", type=int, help="this many inputs, the same each time")
    length.add_argument("--minutes", type=float, help="for this long on all cores, going on from earlier runs")
    arguments = parser.parse_args()
    kept = arguments.build.resolve() / "fuzz"
    (kept / "inputs").mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        write_inputs(Path(name))
        command = [str(kept.parent / "bin" / "nerode_fuzzer"), f"-dict={name}/tokens", f"-max_len={LONGEST}",
                   f"-artifact_prefix={kept}/", "-timeout=120", "-rss_limit_mb=6000", "-print_final_stats=1",
                   "-verbosity=0", "-cross_over=0", "-print_funcs=0", "-detect_leaks=0", "-entropic_scale_per_exec_time=1"]
        if arguments.runs:
            commands = [[*command, "-seed=1", f"-runs={arguments.runs}", "-reload=0", f"{name}/seeds"]]
        else:
            long_run = [*command, f"-max_total_time={arguments.minutes * 60:.0f}", f"{kept}/inputs", f"{name}/seeds"]
            commands = [long_run] * len(os.sched_getaffinity(0))
        environment = {**os.environ, "TMPDIR": name, "ASAN_OPTIONS": "malloc_context_size=4"}
        runs = [subprocess.Popen(one, cwd=ROOT, env=environment) for one in commands]
        return max([abs(run.wait()) for run in runs])


if __name__ == "__main__":
    sys.exit(main())
