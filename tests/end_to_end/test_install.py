"""Nerode outside its checkout: from both packages, from a git URL, and as the base of other people's plugins."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from harness import BUILD, NERODE, ROOT, NerodeTest, needs_release
from test_docs import BLOCK, pattern_for

needs_debian = unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "dpkg-dev is not installed")
DOT_AUTOMATON = "digraph { start [shape=point]; q [shape=doublecircle]; start -> q; q -> q [label=a] }"


def run(*command, cwd=None, env=None):
    done = subprocess.run(list(map(str, command)), cwd=cwd, env={**os.environ, **(env or {})}, text=True,
                          stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode != 0:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


class InstalledCase(NerodeTest):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.shared = Path(scratch.name).resolve()

    def assert_works(self, prefix):
        """Through a link from elsewhere, it grades the example class as the build does, and draws."""
        program = self.folder / "link"
        program.symlink_to(prefix / "bin/nerode")
        grades = []
        for nerode, home in ((program, prefix / "share/nerode"), (NERODE, ROOT)):
            sheet = home / "assignments/finite-automata"
            out = self.folder / f"graded-by-{nerode.name}"
            run(nerode, "grade", sheet / "assignment.yaml", sheet / "class", "--out", out, cwd=self.folder)
            grades.append((out / "grades.csv").read_text())
        self.assertIn("student-02", grades[0])
        self.assertEqual(grades[0], grades[1])
        self.assertIn("<svg", run(program, "draw", self.write("loop.dot", DOT_AUTOMATON)))
        for part in ("plugins", "modules"):
            self.assertEqual(sorted(os.listdir(prefix / "lib/nerode" / part)), sorted(os.listdir(NERODE.parent / part)))
        self.assertTrue((prefix / "share/doc/nerode/manual/docs/instructors/install.md").is_file())


@needs_release
@needs_debian
class PackagesTest(InstalledCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.deb, tarball = run(sys.executable, ROOT / "scripts/package.py", "--build", BUILD, "--out", cls.shared,
                               "--quick").splitlines()
        run("dpkg-deb", "--extract", cls.deb, cls.shared / "root")
        cls.usr = cls.shared / "root/usr"
        cls.unpacked = cls.shared / "any where"
        cls.unpacked.mkdir()
        run("tar", "-xf", tarball, "-C", cls.unpacked, "--strip-components=1")

    def libraries_loaded(self, prefix):
        """By the program with all plugins, with what DOT files need, and with each module."""
        trace = {"LD_DEBUG": "libs", "LD_DEBUG_OUTPUT": str(self.folder / "trace")}
        run(prefix / "bin/nerode", "kinds", env=trace)
        run(prefix / "bin/nerode", "draw", self.write("loop.dot", DOT_AUTOMATON), env=trace)
        started = [path for file in self.folder.glob("trace.*") for path in re.findall("init: (/.*)", file.read_text())]
        linked = re.findall(r"=> (/.*) \(", run("ldd", *prefix.glob("lib/nerode/modules/*.so")))
        return {Path(path).resolve() for path in started + linked}

    def test_the_deb_grades(self):
        self.assert_works(self.usr)

    def test_the_tarball_grades(self):
        self.assert_works(self.unpacked)

    def test_the_deb_depends_on_all_that_it_loads(self):
        depends = [entry.split()[0] for entry in run("dpkg-deb", "--field", self.deb, "Depends").split(",")]
        needed, frontier = set(), set(depends)
        while frontier:
            needed |= frontier
            shown = subprocess.run(["dpkg-query", "-Wf", "${Depends},", *frontier], capture_output=True, text=True)
            frontier = {entry.split()[0] for entry in shown.stdout.split(",") if entry.strip()} - needed
        listed = subprocess.run(["dpkg-query", "--listfiles", *needed], capture_output=True, text=True).stdout
        provided = {Path(path).resolve() for path in listed.splitlines() if ".so" in path}
        foreign = {path for path in self.libraries_loaded(self.usr) if not path.is_relative_to(self.usr)}
        self.assertEqual(foreign - provided, set())
        self.assertIn("libcgraph6", depends)

    def test_the_tarball_takes_only_the_language_runtimes_from_the_system(self):
        foreign = {path.name for path in self.libraries_loaded(self.unpacked) if not path.is_relative_to(self.unpacked)}
        self.assertEqual({name for name in foreign if not re.match(r"ld-linux|lib(c|m|gcc_s|stdc\+\+)\.so", name)}, set())

    def test_other_peoples_code_comes_with_its_licence(self):
        notices = lambda prefix: set(os.listdir(prefix / "share/doc/nerode/third-party"))
        self.assertLessEqual({"nettle", "acl", "cadical", "rapidcheck", "cli11", "protobuf"}, notices(self.usr))
        self.assertLessEqual(notices(self.usr) | {"graphviz", "openssl", "common-licenses"}, notices(self.unpacked))
        self.assertIn("nettle (= ", run("dpkg-deb", "--field", self.deb, "Built-Using"))

    def test_an_installed_nerode_exports_an_autograder_that_runs(self):
        sheet = ROOT / "assignments/relations"
        for prefix in (self.usr, self.unpacked):
            home = self.folder / prefix.name.replace(" ", "")
            run(prefix / "bin/nerode", "export", "gradescope", sheet / "assignment.yaml", "--out", self.folder / "a.zip")
            with zipfile.ZipFile(self.folder / "a.zip") as archive:
                archive.extractall(home / "source")
            shutil.copytree(sheet / "answers/correct", home / "submission")
            (home / "results").mkdir()
            for script in ("setup.sh", "run_autograder"):
                run("sh", "-c", (home / "source" / script).read_text().replace("/autograder", str(home)))
            tests = json.loads((home / "results/results.json").read_text())["tests"]
            self.assertEqual({test["status"] for test in tests}, {"passed"})

    def completed(self, line):
        script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _nerode; echo "${COMPREPLY[@]}"')
        return run("bash", "-c", script, self.usr / "share/bash-completion/completions/nerode", *line.split(" ")).split()

    def test_the_man_page_and_the_completions_know_all_of_the_help(self):
        page = subprocess.run(["man", "--warnings", "-l", self.usr / "share/man/man1/nerode.1.gz"], text=True,
                              capture_output=True, check=True, env={**os.environ, "LC_ALL": "C.UTF-8", "MANWIDTH": "200"})
        self.assertEqual(page.stderr, "")
        zsh = (self.usr / "share/zsh/vendor-completions/_nerode").read_text()
        fish = (self.usr / "share/fish/vendor_completions.d/nerode.fish").read_text()
        paths = [["nerode"]]
        for path in paths:
            options, _, commands = self.nerode(*path[1:], "--help").stdout.partition("Subcommands:")
            paths += [[*path, name] for name in re.findall(r"^  (\w+)", commands, re.MULTILINE)]
            flags = [flag for names in re.findall(r"^  (-\S+)", options, re.MULTILINE) for flag in names.split(",")]
            self.assertEqual(self.completed(" ".join(path) + " -"), flags)
            self.assertIn(" ".join(path), page.stdout)
            for flag in flags:
                self.assertTrue(flag in page.stdout and f"{flag}[" in zsh and f" {flag.lstrip('-')} " in fish, flag)
        self.assertGreater(len(paths), 10)
        self.assertEqual(self.completed("nerode export s"), ["slurm", "sheet", "schema"])
        self.assertEqual(self.completed("nerode grade a b --lms mo"), ["moodle"])
        self.assertEqual(self.completed("nerode kinds iso"), ["isomorphism"])


@needs_release
class SourceTest(InstalledCase):
    @unittest.skipUnless((ROOT / ".git").exists() and shutil.which("ccache"), "this needs a git checkout and ccache")
    def test_a_clone_builds_installs_and_grades(self):
        clone = self.shared / "clone"
        run("git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), clone)
        run(clone / "run", "build")
        run("cmake", "--install", clone / "build", "--prefix", self.shared / "prefix")
        shutil.rmtree(clone)
        self.assert_works(self.shared / "prefix")


@needs_release
class PluginsTest(InstalledCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        for component in ("program", "sdk"):
            run("cmake", "--install", BUILD, "--prefix", cls.shared / "first", "--component", component)
        cls.prefix = (cls.shared / "first").rename(cls.shared / "moved")

    def setUp(self):
        super().setUp()
        # Below one base, relative paths are the same in every run, and ccache has the objects.
        self.folder = self.shared / self.id().split(".")[-1]
        self.folder.mkdir()
        self.env = {"PATH": f"{self.prefix}/bin:{os.environ['PATH']}", "CMAKE_GENERATOR": "Ninja"}
        if shutil.which("ccache"):
            self.env |= {"CMAKE_CXX_COMPILER_LAUNCHER": "ccache", "CCACHE_BASEDIR": str(self.shared)}

    def test_the_tutorial(self):
        blocks = BLOCK.findall((ROOT / "docs/developers/plugins.md").read_text())
        self.assertLess(sum(block.count("\n") for name, _, block in blocks if name.startswith("words/")), 100)
        for name, _, block in blocks:
            if name:
                self.write(name, block.encode())
        [sessions] = [block for _, language, block in blocks if language == "session"]
        for session in re.split(r"^\$ ", sessions, flags=re.MULTILINE)[1:]:
            command, *expected = session.rstrip("\n").split("\n")
            printed = run("sh", "-c", f"{command} || [ $? = 1 ]", cwd=self.folder, env=self.env)
            self.assertTrue(re.fullmatch(pattern_for(expected), printed), f"{command}\n{printed}")

    def test_the_released_tutorial_still_builds_and_grades(self):
        released = shutil.copytree(ROOT / "tests/fixtures/plugin-abi-1", self.folder / "released")
        headers = (released / "headers.txt").read_text().split()
        self.assertEqual([header for header in headers if not (self.prefix / "include/nerode" / header).exists()], [])
        run("cmake", "-S", "words", "-B", "build", cwd=released, env=self.env)
        run("cmake", "--build", "build", cwd=released, env=self.env)
        for answer, verdict in (("ab", "CORRECT"), ("aba", "WRONG")):
            report = self.json("check", released / "sheet.yaml", self.write("power.txt", answer),
                               "--plugin-dir", released / "build/plugins")
            self.assertEqual(report["problems"][0]["verdict"], verdict)

    def test_two_plugins_need_only_what_is_installed(self):
        source = self.folder / "plugins"
        for name in ("relations", "general"):
            shutil.copytree(ROOT / "plugins" / name, source / name)
        self.write("CMakeLists.txt", """
            cmake_minimum_required(VERSION 3.25)
            project(Outside LANGUAGES CXX)
            find_package(Nerode REQUIRED)
            add_subdirectory(plugins/relations)
            add_subdirectory(plugins/general)
            """)
        # One translation unit for each target reads the standard headers only once.
        run("cmake", "-B", "build", "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0", cwd=self.folder,
            env=self.env)
        run("cmake", "--build", "build", cwd=self.folder, env=self.env)
        # The program, with no plugins but these.
        program = shutil.copy(self.prefix / "lib/nerode/nerode", self.folder / "build")
        sheet = ROOT / "assignments/relations"
        self.assertIn("CORRECT", run(program, "check", sheet / "assignment.yaml", sheet / "answers/correct"))
        run(program, "validate", source / "general/kinds/manual/example.yaml")

        promised = (ROOT / "docs/developers/plugins.md").read_text().partition("## The interface")[2]
        rows = re.findall(r"^\| `(\S+/)(\w+\.h.*?) \|", promised, re.MULTILINE)
        public = {folder + name for folder, names in rows for name in re.findall(r"\w+\.h", names)}
        used = {header for file in [*source.rglob("*.cpp"), *source.rglob("*.h")]
                for header in re.findall(r'#include "((?!plugins/(?:relations|general)/).*)"', file.read_text())}
        self.assertLessEqual(used, public)
        self.assertEqual([header for header in public if not (self.prefix / "include/nerode" / header).exists()], [])
