"""Past a limit comes a refusal that names it. `./run bench limits` measures what that costs."""

from harness import NerodeTest
from oversized import CASES


class LimitsTest(NerodeTest):
    def test_each_refusal_names_its_limit(self):
        for name, case in CASES.items():
            with self.subTest(name):
                self.setUp()
                for path, content in case.files().items():
                    self.write(path, content if isinstance(content, bytes) else content.encode())
                done = self.nerode(*case.command, status=1 if case.command[0] == "check" else 2)
                self.assertRegex(done.stdout + done.stderr, rf"(error|warning): .*\b{case.named}\b")
