"""Nothing is lost: the folder of results, and shards."""

import resource
import shutil
import subprocess
import time

from classes import MANUAL, SHEET, ClassCase, files_in, packed
from harness import NERODE, NerodeTest

CLASS = {f"S_{number}_assignsubmission_file/{name}": answer for number in range(7)
         for name, answer in (("q1.txt", "a*" + "|b" * (number % 3)), ("proof.txt", "Clear."))}
ROSTER = "Identifier,Grade,Maximum grade\n" + "".join(f"Participant {number},,14.00\n" for number in range(9))
GRADE = ("grade", "sheet.yaml", "download.zip", "--out", "out")


class OutputTest(ClassCase):
    def test_a_rerun_gives_the_same_bytes_in_any_time_zone(self):
        self.grade_class(CLASS)
        first = files_in(self.folder)
        self.nerode(*GRADE, "--jobs", "3", env={"TZ": "JST-9"}, status=0)
        self.assertEqual(files_in(self.folder), first)

    def check_that_only_ours_is_removed(self, out, inside):
        self.write("out/grades.csv", "my own")
        self.write("download.zip", packed(CLASS))
        call = [NERODE, "grade", self.folder / "sheet.yaml", self.folder / "download.zip", "--out", out]
        subprocess.run(call, cwd=inside, capture_output=True, check=True)
        mine = {"notes/a.txt": "a", "feedback/mine.txt": "b", "feedback/1.txt": "edited",
                "feedback/2.txt": "edited too"}
        for name, content in mine.items():
            self.write(f"out/{name}", content)
        self.write("download.zip", packed({name: content for name, content in CLASS.items() if name < "S_2"}))
        done = subprocess.run(call, cwd=inside, capture_output=True, text=True, check=True)
        self.assertIn("kept as 1.kept.txt", done.stderr)
        self.assertEqual(sorted(files_in(self.out / "feedback")),
                         ["0.html", "0.txt", "1.html", "1.kept.txt", "1.txt", "2.txt", "mine.txt"])
        self.assertEqual([self.read(name) for name in ("grades.kept.csv", "notes/a.txt", "feedback/1.kept.txt")],
                         ["my own", "a", "edited"])
        self.assertEqual(list(self.folder.rglob("*draft*")), [])

    def test_only_what_was_written_is_removed(self):
        self.check_that_only_ours_is_removed("out", self.folder)

    def test_the_same_holds_in_the_current_folder(self):
        self.check_that_only_ours_is_removed(".", self.out)

    def test_an_input_is_never_replaced(self):
        self.grade_class(CLASS, roster=ROSTER)
        before = files_in(self.folder)
        self.assertIn("This input", self.nerode(*GRADE, "--roster", "out/upload/grades.csv", status=2).stderr)
        self.assertEqual(files_in(self.folder), before)

    def test_earlier_results_stand_when_the_disk_is_full(self):
        self.grade_class({"s/q1.txt": "a"})
        self.write("download.zip", packed(CLASS))
        before = files_in(self.folder)
        done = subprocess.run([NERODE, *GRADE], cwd=self.folder, capture_output=True, text=True,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)))
        self.assertEqual((done.returncode, files_in(self.folder)), (2, before))
        self.assertIn("earlier results are unchanged", done.stderr)

    def test_results_are_the_old_or_the_new_after_a_kill(self):
        self.grade_class({f"s{number}/q1.txt": "a*" for number in range(300)})
        new = files_in(self.out)
        for written in (0, 100, 300):
            self.nerode("grade", "sheet.yaml", self.write("old/s/q1.txt", "a").parents[1], "--out", "out")
            old = files_in(self.out)
            with subprocess.Popen([NERODE, *GRADE], cwd=self.folder, stdout=subprocess.DEVNULL) as run:
                awaited = self.folder / f".out.nerode-draft/feedback/s{max(written - 1, 0)}.txt"
                while run.poll() is None and not awaited.exists():
                    time.sleep(0.001)
                run.kill()
            self.assertIn(files_in(self.out), (old, new))
            self.nerode(*GRADE, status=0)
            self.assertEqual(files_in(self.out), new)


class ShardTest(ClassCase):
    def setUp(self):
        super().setUp()
        self.write("sheet.yaml", SHEET + MANUAL)
        self.write("mine.csv", "student,problem,points\n3,proof,2\n")
        self.flags = ("--roster", "roster.csv", "--overrides", "mine.csv")
        self.grade_class(CLASS, *self.flags[2:], roster=ROSTER)

    def shard(self, which, out):
        self.nerode("grade", "sheet.yaml", "download.zip", *self.flags, "--shard", which, "--out", out, status=0)

    def test_merged_shards_equal_one_run(self):
        for count in (1, 3, 11):
            for index in range(1, count + 1):
                self.shard(f"{index}/{count}", f"parts{count}/{index % 2}")
            self.nerode("merge", *(self.folder / f"parts{count}").iterdir(), "--out", "merged", status=0)
            self.assertEqual(files_in(self.folder / "merged"), files_in(self.out))

    def test_shards_that_do_not_fit_are_refused(self):
        def refusal(*shards):
            return self.nerode("merge", *shards, "--out", "merged", status=2).stderr

        self.shard("1/3", "a")
        self.assertIn("missing: 2/3, 3/3", refusal("a"))
        self.assertIn("Give each once", refusal("a", "a"))
        self.shard("2/2", "count")
        self.assertIn("another number of shards", refusal("a", "count"))
        for name, content, cause in (("download.zip", packed({**CLASS, "S_0_assignsubmission_file/q1.txt": "b*"}),
                                      "other submissions"),
                                     ("mine.csv", "student,problem,points\n", "other overrides"),
                                     ("roster.csv", ROSTER + "Participant 9,,14.00\n", "another roster"),
                                     ("sheet.yaml", SHEET.replace("'a*'", "'a'") + MANUAL, "another assignment")):
            self.write(name, content)
            self.shard("2/3", "b")
            self.assertIn(cause, refusal("a", "b"))
        shard = self.folder / "a/shard-1-of-3.nerode"
        shutil.copy(self.write("cut", shard.read_bytes()[:-1]), shard)
        self.assertIn("shard-1-of-3.nerode: error: This is no shard", refusal("a"))
        self.assertFalse((self.folder / "merged").exists())
        for which in ("0/3", "4/3", "1", "a/b"):
            self.nerode(*GRADE, "--shard", which, status=2)

    def test_the_scripts_for_slurm_give_the_same(self):
        jobs = self.folder / "it's $HOME"
        self.nerode("export", "slurm", "sheet.yaml", "download.zip", *self.flags, "--shards", "2", "--out", jobs,
                    status=0)
        self.assertIn("#SBATCH --array=1-2\n", (jobs / "grade.sbatch").read_text())
        for script, task in (("grade.sbatch", "1"), ("grade.sbatch", "2"), ("merge.sbatch", "")):
            subprocess.run([jobs / script], cwd="/", env={"SLURM_ARRAY_TASK_ID": task}, check=True, capture_output=True)
        self.assertEqual(files_in(jobs / "results"), files_in(self.out))


class CallTest(NerodeTest):
    def test_a_faulty_call_is_explained_in_german_too(self):
        for call, words in [("check", "`assignment` fehlt"), ("chek", "`check`"), ("kinds a b", "`b` wird hier nicht"),
                            ("check a b --jobs 0", "Zu `--jobs`"), ("grade a b --out c --no-scale --groups d", "`--roster`")]:
            self.assertIn(words, self.nerode(*call.split(), "--lang", "de", status=2).stderr)
