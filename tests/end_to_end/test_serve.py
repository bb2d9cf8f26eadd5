"""The API of `nerode serve`, its limits, and what it keeps to itself."""

import base64
import json
import os
import re
import select
import signal
import socket
from pathlib import Path

from harness import BUILD, ROOT, codes, witnesses
from serving import ENDLESS_MACHINE, ServerCase, reply_on, route

SHEET = """
    title: Sheet 1
    problems:
      - id: even
        kind: dfa
        points: 4
        prompt: An *even* number of a. <script>alert(1)</script>
        alphabet: [a, b]
        reference:
          automaton: |
            start: secret0
            accept: secret0
            secret0 a -> secret1
            secret1 a -> secret0
            secret0 b -> secret0
            secret1 b -> secret1
        samples: [{answer: "start: secret2", verdict: wrong}]
      - {id: silent, kind: dfa, alphabet: [a, b], reference: {regex: 'b*(ab*ab*)*'}, feedback: verdict}
      - {id: anbn, kind: tm, alphabet: [a, b], reference: {set: 'a^n b^n'}, effort: thorough}
      - {id: proof, kind: manual, prompt: Prove it.}
"""
RIGHT = "start: e\naccept: e\ne a -> o\no a -> e\ne b -> e\no b -> o\n"
WRONG = RIGHT.replace("o b -> o", "o b -> e")


class ServeTest(ServerCase):
    def serve(self, *flags, sheet=SHEET):
        return self.start_server(self.write("sheet.yaml", sheet), *flags)

    def post(self, problem, action, **content):
        return self.data_from(route(problem, action), content)

    def assert_refused(self, reply, status, code):
        self.assertEqual((reply.status, reply.data["error"]["code"]), (status, code))

    def raw(self, request=b""):
        connection = socket.create_connection(("127.0.0.1", self.server.port), timeout=60)
        self.addCleanup(connection.close)
        connection.sendall(request)
        return connection

    def children(self):
        pid = self.server.process.pid
        return [int(child) for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]


class ApiTest(ServeTest):
    def test_lists_several_assignments_under_distinct_names(self):
        other = self.write("other/sheet.yaml",
                           "language: de\nproblems: [{id: 'ä 1', kind: pcp, pairs: [[a, a]]}]")
        server = self.serve(other, ROOT / "assignments/finite-automata/assignment.yaml")
        sheets = server.request("/api/assignments").data["assignments"]
        self.assertEqual([(sheet["id"], sheet["language"]) for sheet in sheets],
                         [("sheet", "en"), ("sheet-2", "de"), ("finite-automata", "en")])
        self.assertEqual(sheets[0]["problems"][0], {"id": "even", "title": "", "kind": "dfa", "points": 4})
        reply = server.request(route("%C3%A4%201", "check", "sheet-2"), {"answer": "1"})
        self.assertEqual(reply.data["result"]["verdict"], "CORRECT")
        self.assertIn("gibt es nicht", server.request(route("x", sheet="sheet-2")).data["error"]["text"])

    def test_grades_as_check_does(self):
        self.serve()
        for answer in (RIGHT, WRONG, "start: e\ne a => \n"):
            served = self.post("even", "check", answer=answer, file_name="even.dfa")["result"]
            checked = self.json("check", "sheet.yaml", self.write("even.dfa", answer), "--problem", "even")
            for key in ("verdict", "score", "max_score", "evidence", "counterexamples", "messages"):
                self.assertEqual(served[key], checked["problems"][0][key])
        self.assertEqual(codes(self.post("proof", "check", answer="Trivial.")["result"]), ["serve.manual"])

    def test_takes_a_file_in_any_encoding(self):
        self.serve()
        text = RIGHT.replace("o ", "ö ").replace("> o", "> ö")
        for encoding in ("utf-16", "cp1252", "utf-8-sig"):
            content = base64.b64encode(text.encode(encoding)).decode()
            result = self.post("even", "check", answer_base64=content)["result"]
            self.assertEqual(result["verdict"], "CORRECT")
            self.assertEqual(self.post("even", "preview", answer_base64=content)["text"], text)

    def test_previews_and_runs_words_without_judging(self):
        self.serve()
        reply = self.post("even", "preview", answer=WRONG, word="ab", html=True)
        self.assertEqual(reply["preview"]["run"]["result"], "ACCEPT")
        self.assertIn("<svg", reply["html"])
        self.assertNotIn("result", reply)
        fault = self.post("even", "preview", answer="start: e\ne a ->\n")["preview"]["messages"][0]
        self.assertEqual((fault["severity"], fault["line"], fault["source_line"]), ("ERROR", 2, "e a ->"))

    def test_feedback_levels_hold(self):
        self.serve()
        self.assertIn(("ab", "ACCEPT"), witnesses(self.post("even", "check", answer=WRONG)["result"]))
        reply = self.post("silent", "check", answer=WRONG, html=True)
        self.assertEqual((reply["result"]["verdict"], reply["result"]["counterexamples"]), ("WRONG", []))
        self.assertNotRegex(json.dumps(reply), r"\bab\b|data-step")

    def test_no_route_yields_a_reference_or_a_file(self):
        server = self.serve()
        replies = [server.request(path) for path in ("/", "/practice.js", "/api/assignments", route("even"))]
        for action in ("check", "preview"):
            replies += [server.request(route("even", action), {"answer": answer, "html": True, "word": "a"})
                        for answer in (WRONG, "", "file: sheet.yaml")]
        for reply in replies:
            self.assertEqual(reply.status, 200)
            self.assertNotIn("secret", reply.text)
            self.assertIn("default-src 'none'", reply.getheader("Content-Security-Policy"))
        for path in ("/sheet.yaml", "/../sheet.yaml", "/%2e%2e/sheet.yaml", f"/{self.folder}/sheet.yaml",
                     "/api/assignments/sheet", route("even", "solve"), route("even", "reference"),
                     route("..")):
            self.assert_refused(server.request(path), 404, "serve.not-found")
        self.assertEqual(os.listdir(self.folder), ["sheet.yaml"])

    def test_text_stays_text(self):
        server = self.serve()
        self.assertNotIn("<script>", server.request(route("even")).data["html"])
        answer = 'start: "<img src=x>"\n"<img src=x>" a -> q\n'
        for action in ("check", "preview"):
            reply = self.post("even", action, answer=answer, word="<img>", file_name="<img>", html=True)
            html = reply["html"]
            self.assertIn("&lt;img", html)
            self.assertNotIn("<img", html)

    def test_the_page_has_each_text_in_both_languages(self):
        texts = self.serve().request("/texts.json").data
        sources = "".join(path.read_text() for path in (ROOT / "host/web/practice").iterdir())
        used = set(re.findall(r'(?:say\(|data-text=|data-label=)"([\w-]+)"', sources))
        self.assertGreater(len(used), 20)
        for language in ("en", "de"):
            self.assertEqual({f"page.{code}" for code in used} - set(texts[language]), set())
        for code, text in texts["en"].items():
            self.assertEqual(text.count("%"), texts["de"][code].count("%"), code)


class RefusalTest(ServeTest):
    def test_bad_requests(self):
        server = self.serve("--max-size", "1")
        check = route("even", "check")
        for body in (b"", b"{", b"{}", b'{"answer": "\xff"}', b'{"answer": "", "x": 1}', b"[" * 1000):
            self.assert_refused(server.request(check, body), 400, "serve.bad-json")
        self.assert_refused(server.request(check), 405, "serve.method")
        self.assert_refused(server.request(check, {"answer": "a" * 3_000_000}), 413, "serve.too-large")
        for request, status in ((b"nonsense\r\n\r\n", 400), (b"GET / HTTP/1.1\r\nX: " + b"a" * 20_000, 400),
                                (b"POST / HTTP/1.1\r\nContent-Length: -1\r\n\r\n", 400),
                                (b"POST / HTTP/1.1\r\nContent-Length: " + b"9" * 30 + b"\r\n\r\n", 413),
                                (b"POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n", 411)):
            self.assertRegex(self.raw(request).makefile("rb").read(), rb'(?s)^HTTP/1.1 %d .*"error"' % status)
        self.assertEqual(self.post("even", "check", answer=RIGHT)["result"]["verdict"], "CORRECT")

    def test_host_and_origin(self):
        server = self.serve()
        for host in ("other.example", "127.other.example"):
            self.assert_refused(server.request("/", headers={"Host": host}), 403, "serve.foreign-host")
        for origin in ("http://other.example", "null", f"http://127.0.0.1:{server.port + 1}"):
            reply = server.request(route("even", "check"), {"answer": RIGHT}, {"Origin": origin})
            self.assert_refused(reply, 403, "serve.foreign-origin")
        own = {"Host": "localhost:8", "Origin": "http://localhost:8"}
        self.assertEqual(server.request(route("even", "check"), {"answer": RIGHT}, own).status, 200)

    def test_rate_counts_each_client_in_the_assignments_language(self):
        server = self.serve("--rate", "2", sheet="\n    language: de" + SHEET)
        replies = [server.request(route("even"), headers={"X-Forwarded-For": f"192.0.2.{i}"})
                   for i in range(3)]
        self.assertEqual([reply.status for reply in replies], [200, 200, 429])
        self.assertIn("zu viele Anfragen", replies[2].data["error"]["text"])
        self.assertIn(int(replies[2].getheader("Retry-After")), range(1, 31))
        self.assertEqual(server.request(route("even"), headers={"X-Nerode-Client": "other"}).status, 200)

    def test_behind_a_proxy_only_its_own_entry_counts(self):
        server = self.serve("--rate", "1", "--behind-proxy")
        public = {"Host": "course.example", "Origin": "https://course.example"}
        statuses = [server.request(route("even"), headers={**public, "X-Forwarded-For": chain}).status
                    for chain in ("192.0.2.1", "192.0.2.2", "192.0.2.3, 192.0.2.1")]
        self.assertEqual(statuses, [200, 200, 429])

    def test_a_flood_fills_the_queue_only_for_its_sender(self):
        server = self.serve("--jobs", "1", "--queue", "3")
        flood = [server.start_request(route("anbn", "check"), {"answer": ENDLESS_MACHINE},
                                      {"X-Nerode-Client": str(number)}) for number in range(12)]
        for connection in flood:
            self.addCleanup(connection.close)
        self.assertEqual(self.post("even", "check", answer=RIGHT)["result"]["verdict"], "CORRECT")
        answered = select.select([connection.sock for connection in flood], [], [], 60)[0]
        self.assertLess(len(answered), len(flood), "the small answer waited for all the endless ones")
        first = next(connection for connection in flood if connection.sock in answered)
        self.assert_refused(reply_on(first), 503, "serve.busy")

    def test_an_answer_past_the_time_limit_is_undecided(self):
        self.serve("--time-limit", "0.02")
        result = self.post("anbn", "check", answer=ENDLESS_MACHINE)["result"]
        self.assertEqual(result["verdict"], "UNDECIDED")
        self.assertIn("serve.undecided", codes(result))


class ProcessTest(ServeTest):
    def test_idle_and_slow_connections_hold_nobody_up(self):
        self.serve("--jobs", "1")
        body = json.dumps({"answer": RIGHT}).encode()
        head = f"POST {route('even', 'check')} HTTP/1.1\r\nContent-Length: {len(body)}\r\n\r\n".encode()
        slow = [self.raw((head + body)[:cut]) for cut in (0, 9, len(head) + 5) for _ in range(100)]
        self.raw(b"GET /practice.js HTTP/1.1\r\n\r\n" * 2000)
        self.assertEqual(self.post("even", "check", answer=RIGHT)["result"]["verdict"], "CORRECT")
        slow[-1].sendall(body[5:] + b"GET /api/assignments HTTP/1.1\r\nConnection: close\r\n\r\n")
        self.assertRegex(slow[-1].makefile("rb").read(), rb'(?s)"CORRECT".*"assignments"')

    def test_workers_that_die_are_replaced(self):
        self.serve("--jobs", "1")
        os.kill(self.children()[0], signal.SIGKILL)
        for _ in range(2):
            self.assertEqual(self.post("even", "check", answer=RIGHT)["result"]["verdict"], "CORRECT")

    def test_stops_cleanly_while_grading(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            server = self.serve()
            self.addCleanup(server.start_request(route("anbn", "check"), {"answer": ENDLESS_MACHINE}).close)
            server.request("/")
            workers = self.children()
            server.process.send_signal(number)
            self.assertEqual(server.process.wait(60), 0)
            self.assertEqual([pid for pid in workers if Path(f"/proc/{pid}").exists()], [])

    def test_a_port_in_use_is_the_callers_fault(self):
        done = self.nerode("serve", "sheet.yaml", "--port", self.serve().port, status=2)
        self.assertIn("another program uses the port", done.stderr)

    def test_other_commands_do_not_load_the_http_library(self):
        self.assertTrue((BUILD / "bin/modules/http.so").exists())
        loaded = self.nerode("check", self.write("sheet.yaml", SHEET), self.write("even.dfa", RIGHT),
                             env={"LD_DEBUG": "files"}).stderr
        self.assertIn("regular.so", loaded)
        self.assertNotIn("httplib", loaded)
