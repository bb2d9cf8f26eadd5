"""Fifty clients check small regular answers without a pause, while another sends endless Turing machines.

Each answer is new and random, and is asked for as the page asks: with hints, as HTML, with its drawing. All
clients share the loopback address and the server's cores. The argument is the seconds for each round.
"""

import json
import random
import selectors
import socket
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from measure import ROOT, verdict

sys.path.append(str(ROOT / "tests" / "end_to_end"))
from serving import ENDLESS_MACHINE, Server  # noqa: E402

CLIENTS = 50
TARGET_SECONDS = 0.2
SHEET = """\
problems:
  - {id: dfa, kind: dfa, alphabet: [a, b], reference: {regex: 'b*(ab*ab*)*'}}
  - {id: nfa, kind: nfa, alphabet: [a, b], reference: {regex: '(a|b)*a(a|b)(a|b)'}}
  - {id: regex, kind: regex, alphabet: [a, b], reference: {regex: '(a|b)*abb'}}
  - {id: tm, kind: tm, alphabet: [a, b], reference: {set: 'a^n b^n'}}
"""


def expression(dice: random.Random, size: int) -> str:
    if size == 1:
        return dice.choice("ab")
    left = dice.randrange(1, size)
    shape = dice.choice(["{}{}", "{}{}", "({}|{})", "({}|{})*", "({})*{}"])
    return shape.format(expression(dice, left), expression(dice, size - left))


def small_answer(dice: random.Random, serial: int) -> tuple[str, str]:
    """The problem and an answer to it."""
    kind = dice.choice(["dfa", "dfa", "nfa", "regex"])
    if kind == "regex":
        return kind, f"// {serial}\n{expression(dice, dice.randint(4, 8))}\n"
    states = [f"q{number}" for number in range(dice.randint(2, 5))]
    moves = [(state, symbol) for state in states for symbol in "ab"]
    moves += dice.sample(moves, 2) if kind == "nfa" else []
    lines = [f"{state} {symbol} -> {dice.choice(states)}\n" for state, symbol in moves]
    return kind, f"// {serial}\nstart: q0\naccept: {dice.choice(states)}\n{''.join(lines)}"


@dataclass
class Log:
    sent: int = 0
    seconds: list[float] = field(default_factory=list)
    statuses: Counter[int] = field(default_factory=Counter)


class Client:
    """Sends its next request as soon as it has a reply."""

    def __init__(self, port: int, name: str, answer: Callable[[int], tuple[str, str]], log: Log) -> None:
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.name, self.answer, self.log = name, answer, log
        self.received = b""
        self.sent_at = 0.0

    def send(self) -> None:
        problem, answer = self.answer(self.log.sent)
        body = json.dumps({"answer": answer, "html": True})
        self.log.sent += 1
        self.received, self.sent_at = b"", time.perf_counter()
        lines = [f"POST /api/assignments/sheet/problems/{problem}/check HTTP/1.1", "Host: localhost",
                 f"X-Nerode-Client: {self.name}", f"Content-Length: {len(body)}", "", body]
        self.socket.sendall("\r\n".join(lines).encode())

    def receive(self) -> bool:
        """Whether the reply is complete."""
        more = self.socket.recv(1 << 20)
        if not more:
            raise RuntimeError("the server closed a connection")
        self.received += more
        head, gap, body = self.received.partition(b"\r\n\r\n")
        if not gap or len(body) < int(head.partition(b"Content-Length: ")[2].split()[0]):
            return False
        self.log.seconds.append(time.perf_counter() - self.sent_at)
        self.log.statuses[int(head.split()[1])] += 1
        judged = b'"verdict":"WRONG"' in body or b'"verdict":"CORRECT"' in body
        if self.name.startswith("student") and not (judged and b"svg class" in body):
            raise RuntimeError(f"a small answer was not graded and drawn: {self.received[:2000]!r}")
        return True


def run_round(server: Server, endless_at_once: int, seconds: float) -> bool:
    dice = random.Random(endless_at_once)
    small, endless = Log(), Log()
    clients = [Client(server.port, "loop", lambda serial: ("tm", f"// {serial}\n{ENDLESS_MACHINE}"), endless)
               for _ in range(endless_at_once)]
    clients += [Client(server.port, f"student{number}", lambda serial: small_answer(dice, serial), small)
                for number in range(CLIENTS)]
    selector = selectors.DefaultSelector()
    for client in clients:
        selector.register(client.socket, selectors.EVENT_READ, client)
        client.send()
    end = time.perf_counter() + seconds
    while len(small.seconds) < small.sent and time.perf_counter() < end + 10:
        for key, _ in selector.select(1):
            if key.data.receive() and time.perf_counter() < end:
                key.data.send()
    for client in clients:
        client.socket.close()

    times = sorted(small.seconds)
    lost = small.sent - small.statuses[200]
    median, slow, worst = (times[int(share * (len(times) - 1))] for share in (0.5, 0.95, 1))
    met = slow <= TARGET_SECONDS and lost == 0
    print(f"{endless_at_once:2} endless at once ({len(endless.seconds)} answered): "
          f"{small.sent} small answers, {lost} lost, median {median * 1000:.0f} ms, "
          f"95% within {slow * 1000:.0f} ms, slowest {worst * 1000:.0f} ms; "
          f"target {TARGET_SECONDS * 1000:.0f} ms: {verdict(met)}")
    return met


def main(seconds: float) -> int:
    with tempfile.TemporaryDirectory() as folder:
        sheet = Path(folder, "sheet.yaml")
        sheet.write_text(SHEET)
        server = Server(sheet)
        try:
            return 0 if all([run_round(server, at_once, seconds) for at_once in (1, 20)]) else 1
        finally:
            server.stop()


if __name__ == "__main__":
    sys.exit(main(float(sys.argv[1]) if len(sys.argv) > 1 else 10))
