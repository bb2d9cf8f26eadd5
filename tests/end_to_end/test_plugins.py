"""Loading plugins, and surviving them."""

import json
import shutil
import subprocess

from harness import BUILD, NERODE, NerodeTest, codes, needs_release, texts

FAULTY = BUILD / "tests" / "faulty"


class LoadingTest(NerodeTest):
    def kinds(self, *flags, **options):
        return [kind["name"] for kind in self.json("kinds", *flags, **options)["kinds"]]

    def test_plugins_are_found_in_all_three_places(self):
        self.assertIn("dfa", self.kinds())
        self.assertNotIn("faulty", self.kinds())
        self.assertIn("faulty", self.kinds("--plugin-dir", FAULTY))
        self.assertIn("faulty", self.kinds(env={"NERODE_PLUGIN_PATH": f"/no/such/folder::{FAULTY}"}))

    def test_the_same_file_twice_is_no_clash(self):
        self.assertEqual(self.kinds("--plugin-dir", NERODE.parent / "plugins"), self.kinds())

    def test_another_abi_is_refused_by_name(self):
        error = self.nerode("kinds", "--plugin-dir", BUILD / "tests" / "other_abi", status=2).stderr
        self.assertRegex(error, r"other_abi\.so: error: .* ABI version 2 and Nerode has 1")

    def test_a_clashing_kind_is_refused_by_name(self):
        shutil.copy(NERODE.parent / "plugins" / "regular.so", self.folder / "rival.so")
        error = self.nerode("kinds", "--plugin-dir", ".", status=2).stderr
        self.assertRegex(error, r"rival\.so: error: .*`dfa` is already offered by .*regular\.so")

    def test_a_plugin_put_beside_the_shipped_ones_is_checked_even_if_it_is_not_needed(self):
        shutil.copytree(NERODE.parent, self.folder / "bin")
        shutil.copy(BUILD / "tests/other_abi/other_abi.so", self.folder / "bin/plugins")
        sheet = self.assignment("kind: dfa\nreference: {regex: a}")
        done = subprocess.run([self.folder / "bin/nerode", "validate", sheet], capture_output=True, text=True)
        self.assertEqual((done.returncode, "other_abi.so" in done.stderr), (2, True))

    def test_a_file_that_is_no_library_is_refused_by_name(self):
        self.write("junk.so", "junk")
        self.assertIn("junk.so: error", self.nerode("kinds", "--plugin-dir", ".", status=2).stderr)


class GuardTest(NerodeTest):
    def grade_class(self, orders, *flags):
        for order in orders:
            self.write(f"class/{order}/p.txt", order)
        self.nerode("grade", self.assignment("kind: faulty"), "class", "--out", "out", "--plugin-dir", FAULTY,
                    *flags, status=0)
        reports = json.loads((self.folder / "out/results.json").read_text())["reports"]
        return {report["student"]["id"]: report for report in reports}

    @needs_release
    def test_each_fault_costs_one_answer(self):
        causes = {"crash": "crashed", "exit": "crashed", "throw": "told to throw", "hoard": "out of memory",
                  "overspend": "too large", "kill the worker": "crashed"}
        reports = self.grade_class([*causes, "a good one", "the last"], "--memory-limit", "64", "--jobs", "1")
        for order, cause in causes.items():
            with self.subTest(order):
                result = reports[order]["problems"][0]
                self.assertEqual(result["verdict"], "UNDECIDED")
                self.assertNotIn("score", result)
                self.assertTrue(reports[order]["needs_review"])
                self.assertIn(cause, texts(result))
        self.assertEqual([reports[name]["score"] for name in ("a good one", "the last")], [1, 1])

    def test_a_hang_is_given_up(self):
        result = self.grade("kind: faulty", "hang", "--plugin-dir", FAULTY, "--time-limit", "0.2")
        self.assertEqual((result["verdict"], codes(result)), ("UNDECIDED", ["undecided.failure"]))
        self.assertIn("out of time", texts(result))

    def test_no_answer_sees_what_another_left_behind(self):
        reports = self.grade_class(["one", "two", "three"], "--jobs", "1")
        self.assertEqual([report["score"] for report in reports.values()], [1, 1, 1])

    def test_what_a_plugin_prints_stays_out_of_the_results(self):
        self.assertEqual(self.grade("kind: faulty", "chatter", "--plugin-dir", FAULTY)["verdict"], "CORRECT")

    def test_a_crash_while_preparing_is_our_fault(self):
        sheet = self.assignment("kind: faulty\ncrash_while_preparing: true")
        self.assertIn("crashed", self.nerode("validate", sheet, "--plugin-dir", FAULTY, status=3).stderr)

    def test_partial_credit_counts_only_where_it_is_asked_for(self):
        problem = "kind: faulty\npoints: 2\n"
        self.assertEqual(self.grade(problem, "blocks", "--plugin-dir", FAULTY)["score"], 0)
        self.assertEqual(self.grade(problem + "scoring: partial", "blocks", "--plugin-dir", FAULTY)["score"], 0.66)

    def test_the_host_draws_every_block(self):
        page = self.nerode("check", self.assignment("kind: faulty"), self.write("p.txt", "blocks"),
                           "--plugin-dir", FAULTY).stdout
        for expected in (["first", "  second"], ["x  y", "1  >2<"], ["11    121", "⋮", "88    7744"],
                         ["→p  → q (a)", "q*"], ["S", "├─ A", "│  └─ a", "└─ b"]):
            self.assertIn("".join(f"      {line}\n" for line in expected), page)
