"""How far Debian's python3-lark gets in 50 ms by parsing word after word, for comparison with equivalence_bench."""

import importlib.util
import itertools
import os
import sys
import time
from pathlib import Path

SECONDS = 0.05
DEBIAN_PYTHON = "/usr/bin/python3"
LANGUAGES = Path(__file__).resolve().parent / "equivalence" / "languages"


def lark_item(letter: str) -> str:
    return f"v{letter.lower()}" if letter.isupper() else f'"{letter}"'


def length_reached(grammar: str) -> int:
    """The last length that is finished in time. Building the parser is free."""
    import lark

    rules = dict(line.split(" -> ") for line in grammar.replace("ε", "").splitlines())
    text = "".join(
        lark_item(head) + ": " + " | ".join(" ".join(map(lark_item, right.strip())) for right in body.split("|")) + "\n"
        for head, body in rules.items())
    letters = sorted({letter for letter in "".join(rules.values()) if not letter.isupper()} - set(" |"))
    parser = lark.Lark(text, start="vs", parser="earley", lexer="basic", ambiguity="forest")
    end = time.process_time() + SECONDS
    length = 0
    while True:
        for word in itertools.product(letters, repeat=length):
            try:
                parser.parse("".join(word))
            except lark.UnexpectedInput:
                pass
            if time.process_time() > end:
                return length - 1
        length += 1


def main() -> int:
    if not importlib.util.find_spec("lark"):
        if sys.executable != DEBIAN_PYTHON and os.path.exists(DEBIAN_PYTHON):
            os.execv(DEBIAN_PYTHON, [DEBIAN_PYTHON, __file__])
        print("Skipped: python3-lark is not installed.")
        return 0
    for path in sorted(LANGUAGES.glob("*.txt")):
        first_grammar = path.read_text().split("\n\n")[1]
        print(f"{path.stem:24} all words up to length {length_reached(first_grammar)}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
