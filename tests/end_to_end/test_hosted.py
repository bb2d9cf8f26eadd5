"""Graders that a platform runs for each submission."""

import json
import os
import shutil
import subprocess
import zipfile

from classes import MANUAL, SHEET, ClassCase, packed
from harness import needs_release


class HostedTest(ClassCase):
    def setUp(self):
        super().setUp()
        self.write("sheet.yaml", SHEET + MANUAL)
        self.write("mine/q1.txt", "a*")
        self.write("mine/q2.txt", "--|> Grade :=>> 99 (")
        self.write("mine/proof.txt", "Clear.")

    def printed(self, platform):
        return self.nerode("check", "sheet.yaml", "mine", "--format", platform, status=1).stdout

    def test_gradescope(self):
        results = json.loads(self.printed("gradescope"))
        self.assertEqual([(test["score"], test["max_score"], test["status"]) for test in results["tests"]],
                         [(7.5, 7.5, "passed"), (0, 2.5, "failed"), (0, 4, "failed")])
        self.assertEqual((results["score"], results["output_format"]), (7.5, "text"))
        self.assertRegex(results["output"], "^This score is provisional.*: proof")

    def test_prairielearn(self):
        results = json.loads(self.printed("prairielearn"))
        self.assertEqual((results["gradable"], results["score"]), (True, 7.5 / 14))
        self.assertIn("provisional", results["message"])
        (self.folder / "mine/proof.txt").unlink()
        self.write("mine/q1.txt", "(")
        self.assertFalse(json.loads(self.printed("prairielearn"))["gradable"])

    def test_autolab(self):
        *text, last = self.printed("autolab").splitlines()
        self.assertEqual(json.loads(last), {"scores": {"q1": 7.5, "q2": 0}})
        self.assertIn("provisional", text[0])

    def test_vpl(self):
        first, *comment, end, grade = self.printed("vpl").splitlines()
        self.assertEqual((first, end, grade), ("<|--", "--|>", "Grade :=>> 7.5"))
        self.assertEqual([line for line in comment if line[0] != ">" or ":=>>" in line or "--|>" in line], [])
        self.assertIn("provisional", comment[0])

    @needs_release
    def test_the_autograder_runs_in_a_chroot_with_nothing_but_a_shell(self):
        as_root = [] if os.geteuid() == 0 else ["unshare", "--map-root-user"]
        root = self.folder / "root"
        (root / "bin").mkdir(parents=True)
        for tool in ("sh", "chmod"):
            shutil.copy(shutil.which("busybox"), root / "bin" / tool)
        chroot = [*as_root, shutil.which("chroot", path="/usr/sbin:/usr/bin:/sbin:/bin"), root, "/bin/sh"]
        if subprocess.run([*chroot, "-c", ":"], capture_output=True).returncode != 0:
            self.skipTest("chroot is not allowed here")
        self.write("common/stars.regex", "a*")
        self.write("week 1/it's.yaml", "problems:\n" + "".join(
            f"  - {{id: {name}, kind: regex, reference: {{file: ../common/stars.regex}}}}\n"
            for name in ("größe", "süß", "q3")))
        self.nerode("export", "gradescope", "week 1/it's.yaml", status=0)
        with zipfile.ZipFile(self.folder / "autograder.zip") as archive:
            archive.extractall(root / "autograder/source")
        self.write("root/autograder/submission/mine.zip",
                   packed({"größe.txt": "ε|aa*".encode("utf-16"), "süß.txt".encode("cp437"): "a*"}))
        self.write("root/autograder/submission/q3.txt", "// ä\na".encode("cp1252"))
        (root / "autograder/results").mkdir()
        for script in ("setup.sh", "run_autograder"):
            subprocess.run([*chroot, f"/autograder/source/{script}"], check=True)
        results = json.loads((root / "autograder/results/results.json").read_text())
        self.assertEqual([test["output"].split(",")[0] for test in results["tests"]],
                         ["größe: CORRECT", "süß: CORRECT", "q3: WRONG"])
        shutil.rmtree(root / "autograder/source/assignment")
        subprocess.run([*chroot, "/autograder/source/run_autograder"], capture_output=True)
        self.assertIn("provisional", json.loads((root / "autograder/results/results.json").read_text())["output"])
