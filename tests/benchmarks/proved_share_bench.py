"""The share of the correct answers under assignments/ whose language is proved right, and not only tested."""

import json
import re
import subprocess
import sys
from collections import defaultdict

from measure import NERODE, ROOT

CONTEXT_FREE_KINDS = ("cfg", "pda")


def main() -> int:
    proved: dict[str, list[bool]] = defaultdict(list)
    for folder in sorted(ROOT.glob("assignments/*/answers/correct*")):
        sheet = folder.parents[1] / "assignment.yaml"
        done = subprocess.run([NERODE, "check", sheet, folder, "--format", "json"], capture_output=True, text=True)
        kinds = re.findall(r"^[ -]+kind: *([\w-]+)", sheet.read_text(), re.MULTILINE)
        for kind, problem in zip(kinds, json.loads(done.stdout)["problems"], strict=True):
            if problem["verdict"] != "CORRECT":
                continue
            groups = [kind, "all kinds"] + (["cfg and pda"] if kind in CONTEXT_FREE_KINDS else [])
            for group in groups:
                proved[group].append(problem["evidence"]["proved"])
    for group, results in sorted(proved.items()):
        print(f"{group:24} {sum(results):3} of {len(results):3} proved ({sum(results) / len(results):.0%})")
    return 0


if __name__ == "__main__":
    sys.exit(main())
