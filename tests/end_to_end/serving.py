"""Starts `nerode serve` on a free loopback port, and talks to it."""

import http.client
import json
import re
import subprocess

from harness import NERODE, NerodeTest

# On every word it counts up in binary for ever, and never repeats a configuration.
ENDLESS_MACHINE = """\
start: go
accept: yes
go a -> go a R
go b -> go b R
go _ -> add X R
add 1 -> add 0 R
add 0 -> back 1 L
add _ -> back 1 L
back 0 -> back 0 L
back X -> add X R
"""


class Server:
    def __init__(self, *arguments):
        self.process = subprocess.Popen([NERODE, "serve", "--port", "0", *map(str, arguments)], text=True,
                                        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                        stderr=subprocess.PIPE)
        self.greeting = self.process.stdout.readline()
        found = re.search(r"http://127\.0\.0\.1:(\d+)/", self.greeting)
        if not found:
            raise RuntimeError(f"the server did not start: {self.greeting}{self.stop()}")
        self.url, self.port = found[0], int(found[1])

    def stop(self):
        """Returns what it wrote to standard error."""
        self.process.terminate()
        return self.process.communicate(timeout=60)[1]

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)

    def start_request(self, path, content=None, headers=None, method=None):
        """Returns the connection, for `reply_on`. Content other than bytes is sent as JSON."""
        body = content if content is None or isinstance(content, bytes) else json.dumps(content).encode()
        connection = self.connect()
        connection.request(method or ("GET" if body is None else "POST"), path, body, headers or {})
        return connection

    def request(self, *arguments, **options):
        return reply_on(self.start_request(*arguments, **options))


def reply_on(connection):
    """The response, with its body as `text` and, if it is JSON, as `data`."""
    try:
        response = connection.getresponse()
        response.text = response.read().decode()
    finally:
        connection.close()
    if response.text and response.getheader("Content-Type") == "application/json":
        response.data = json.loads(response.text)
    return response


def route(problem, action="", sheet="sheet"):
    return f"/api/assignments/{sheet}/problems/{problem}" + (action and "/" + action)


class ServerCase(NerodeTest):
    def start_server(self, *arguments):
        self.server = Server(*arguments)
        self.addCleanup(self.server.stop)
        return self.server

    def data_from(self, path, content=None):
        """Of a request that must succeed."""
        reply = self.server.request(path, content)
        self.assertEqual(reply.status, 200, reply.text)
        return reply.data
