"""`compare` beside foma and OpenFst on NFAs whose DFAs are huge, and `check` of one small DFA."""

import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import NERODE, ROOT, Cost, measure, verdict

N = 18
Move = tuple[int, str, int]


@dataclass
class Nfa:
    """The start state is 0."""

    moves: list[Move]
    accepting: list[int]


def any_symbol(source: int, target: int) -> list[Move]:
    return [(source, "a", target), (source, "b", target)]


def chain(first: int, last: int) -> list[Move]:
    return [move for state in range(first, last) for move in any_symbol(state, state + 1)]


def nth_last_is_a() -> Nfa:
    return Nfa([*any_symbol(0, 0), (0, "a", 1), *chain(1, N)], [N])


def nth_last_is_a_remembering() -> Nfa:
    """State 2i is the textbook's state i after a b or at the start, and 2i + 1 is the same after an a."""
    moves = [(2 * source + last, symbol, 2 * target + (symbol == "a"))
             for source, symbol, target in nth_last_is_a().moves for last in (0, 1)]
    return Nfa(moves, [2 * N, 2 * N + 1])


def nth_last_is_a_or_b() -> Nfa:
    return Nfa([*nth_last_is_a().moves, (0, "b", N + 1), *chain(N + 1, 2 * N)], [N, 2 * N])


def at_least_n() -> Nfa:
    return Nfa([*any_symbol(0, 0), *chain(0, N)], [N])


def write(nfa: Nfa, stem: Path) -> None:
    lines = ["start: q0", "accept: " + " ".join(f"q{state}" for state in nfa.accepting)]
    lines += [f"q{source} {symbol} -> q{target}" for source, symbol, target in nfa.moves]
    stem.with_suffix(".nfa").write_text("\n".join(lines) + "\n")
    finals = "".join(f"{state}\n" for state in nfa.accepting)
    for suffix, labels in ((".att", {"a": "a\ta", "b": "b\tb"}), (".fst.txt", {"a": "1\t1", "b": "2\t2"})):
        arcs = "".join(f"{source}\t{target}\t{labels[symbol]}\n" for source, symbol, target in sorted(nfa.moves))
        stem.with_suffix(suffix).write_text(arcs + finals)


def measure_foma(folder: Path) -> Cost:
    # Its test compares paths state by state, and so needs minimal DFAs.
    steps = ["read att left.att", "minimize net", "read att right.att", "minimize net", "test equivalent"]
    return measure(["foma", *(part for step in steps for part in ("-e", step)), "-s"], "1 (1 = TRUE", folder, 3)


def measure_openfst(folder: Path) -> Cost:
    script = "".join(f"fstcompile {side}.fst.txt | fstdeterminize > {side}.fst && " for side in ("left", "right"))
    return measure(["sh", "-c", script + "fstequivalent left.fst right.fst && echo equal"], "equal", folder, 3)


def compare_pair(title: str, left: Nfa, right: Nfa, folder: Path) -> bool:
    write(left, folder / "left")
    write(right, folder / "right")
    ours = measure([NERODE, "compare", "left.nfa", "right.nfa"], "CORRECT", folder, 51).seconds
    foma, openfst = measure_foma(folder).seconds, measure_openfst(folder).seconds
    factor = min(foma, openfst) / ours
    print(f"{title}: Nerode {ours * 1000:.1f} ms, foma {foma * 1000:.0f} ms, OpenFst {openfst * 1000:.0f} ms; "
          f"{factor:.0f} times as fast (at least 50: {verdict(factor >= 50)})")
    return factor >= 50


def check_small_dfa(folder: Path) -> bool:
    (folder / "sheet.yaml").write_text("problems:\n  - {id: p, kind: dfa, reference: {regex: 'b*(ab*ab*)*'}}\n")
    answer = ROOT / "assignments/finite-automata/class/student-01/even-a.jff"
    cost = measure([NERODE, "check", "sheet.yaml", str(answer)], "CORRECT", folder, 101)
    met = cost.seconds <= 0.020 and cost.megabytes <= 40
    print(f"check of one small DFA: {cost.seconds * 1000:.1f} ms, {cost.megabytes:.0f} MB "
          f"(at most 20 ms and 40 MB: {verdict(met)})")
    return met


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        met = [
            compare_pair(f"symbol {N} from the end is a", nth_last_is_a(), nth_last_is_a_remembering(), folder),
            compare_pair(f"it is a or b, against length {N} or more", nth_last_is_a_or_b(), at_least_n(), folder),
            check_small_dfa(folder),
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
