"""What a release has saved opens in every later one. Add fixtures for a new version, and never change the old."""

import hashlib
import json
import shutil

from harness import ROOT, NerodeTest

VERSIONS = sorted((ROOT / "tests" / "fixtures").glob("version-*"))


def shape_of(value, path=""):
    """The paths of all fields, each with the type of its value."""
    if isinstance(value, dict):
        return {field for key, inner in value.items() for field in shape_of(inner, f"{path}.{key}")}
    if isinstance(value, list):
        return {field for inner in value for field in shape_of(inner, path)}
    return {(path, "number" if type(value) in (int, float) else type(value).__name__)}


def grades_in(results):
    return [(report["student"], report["score"], report["needs_review"],
             [(result["id"], result["verdict"], result.get("score"), result["comment"], result["counterexamples"])
              for result in report["problems"]]) for report in results["reports"]]


class StoredFormatsTest(NerodeTest):
    def assert_as_saved(self, results, folder):
        saved = json.loads((folder / "results.json").read_text())
        self.assertEqual(grades_in(results), grades_in(saved))
        self.assertLessEqual(shape_of(saved), shape_of(results))

    def test_the_assignment_answers_and_overrides_give_the_saved_results(self):
        self.assertTrue(VERSIONS)
        for folder in VERSIONS:
            self.assert_as_saved(self.json("grade", folder / "assignment.yaml", folder / "class", "--out", "out",
                                           "--overrides", folder / "overrides.csv", status=0), folder)

    def test_the_shards_give_them_too(self):
        for folder in VERSIONS:
            self.assert_as_saved(self.json("merge", folder / "shards", "--out", "out", status=0), folder)

    def refusal(self, name, change, *command):
        shutil.copytree(VERSIONS[0], self.folder, dirs_exist_ok=True)
        self.write(name, change((self.folder / name).read_bytes()))
        error = self.nerode(*command, status=2).stderr
        self.assertRegex(error, rf"{name}.*format version 99")

    def test_a_newer_version_is_refused_by_name(self):
        def newer_shard(content):
            magic, _, body = content.split(b"\n", 2)
            body += b"\x08\x63"
            return b"\n".join([magic, hashlib.sha256(body).hexdigest().encode(), body])

        grade = ("grade", "assignment.yaml", "class", "--overrides", "overrides.csv", "--out")
        self.refusal("assignment.yaml", lambda text: text.replace(b"version: 1", b"version: 99\nnew: key"), *grade, "out")
        self.refusal("overrides.csv", lambda text: text.replace(b",1\n", b",99\n"), *grade, "out")
        self.refusal("shards/shard-1-of-2.nerode", newer_shard, "merge", "shards", "--out", "out")
        self.write("old/results.json", b"")
        self.refusal("old/results.json", lambda _: (VERSIONS[0] / "results.json").read_bytes().replace(
            b'"format_version":1', b'"format_version":99'), *grade, "old")
