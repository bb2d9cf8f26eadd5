"""Packs the built program into a .deb and a relocatable tarball. It needs Debian's dpkg-dev."""

import argparse
import gzip
import hashlib
import os
import platform
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME = Path("lib/nerode")
# Every Linux system has its own, and the C library works only with the loader that it came with.
SYSTEM_LIBRARIES = re.compile(r"ld-linux|lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\+\+)\.so")
# What code opens by name, which no list of linked libraries shows. The shipped files are searched for these.
LOADED_ON_DEMAND = ["libcgraph.so.6"]
# Their licences ask for no notice in the programs that are compiled with them.
TOOLCHAIN = re.compile(r"libc6|libgcc|libstdc\+\+|linux-libc")
SDK_PACKAGES = ("cmake (>= 3.25), g++, libprotobuf-dev, libpugixml-dev, libutf8proc-dev, libyaml-dev, "
                "pkg-config, protobuf-compiler")
DESCRIPTION = """autograder for the theory of computation
 Nerode grades automata, expressions, grammars, Turing machines, reductions,
 relations and JFLAP files against an assignment that is written in YAML. A
 wrong answer gets a counterexample, and a correct one says how far it was
 checked. A whole class goes from an LMS's download to its upload.
 .
 The package has the manual, example assignments, and the headers and
 libraries for writing plugins, for which the suggested packages are needed."""


@dataclass(frozen=True, order=True)
class Package:
    source: str
    version: str
    name: str


def run(*command: str | Path, cwd: Path | None = None) -> str:
    return subprocess.run(command, cwd=cwd, stdout=subprocess.PIPE, text=True, check=True).stdout


def owners_of(files: Iterable[Path]) -> list[Package]:
    # dpkg may know a file by its name from before /lib became a link into /usr.
    spellings = [{str(path), re.sub("^/usr/lib/", "/lib/", str(path))} for path in map(Path.resolve, files)]
    if not spellings:
        return []
    found = subprocess.run(["dpkg-query", "--search", *set().union(*spellings)], capture_output=True, text=True)
    owners = {path: name for name, path in re.findall(r"^(\S+): (/.*)$", found.stdout, re.MULTILINE)}
    if unknown := [min(names) for names in spellings if not names & owners.keys()]:
        raise SystemExit(f"No Debian package owns {', '.join(unknown)}, so the licence is not known.")
    shown = run("dpkg-query", "--show", "--showformat=${source:Package} ${source:Version} ${Package}\n",
                *set(owners.values()))
    return sorted(Package(*line.split()) for line in shown.splitlines())


def library_file(name: str) -> Path:
    return Path(run("c++", f"-print-file-name={name}").strip())


def static_libraries(build: Path) -> list[Path]:
    """The system's archives that the program, its plugins and its modules are linked with."""
    commands = run("ninja", "-C", build, "-t", "commands", "program")
    named = {library_file(name) for name in set(re.findall(r" -l:(\S+\.a)\b", commands))}
    by_path = {Path(path) for path in re.findall(r" (/usr/\S+\.a)\b", commands)}
    return sorted(path for path in named | by_path if not path.is_relative_to(build))


def included_headers(build: Path) -> list[Path]:
    """One for each of the system's libraries, since templates and inline functions end up in the program."""
    objects = [name for name in run("ninja", "-C", build, "-t", "inputs", "program").split() if name.endswith(".o")]
    paths = set(re.findall(r"/usr/include/\S+", run("ninja", "-C", build, "-t", "deps", *objects)))
    by_folder = {Path(path).parts[:5 if "-linux-" in path else 4]: Path(path) for path in sorted(paths)}
    return list(by_folder.values())


def binaries_in(prefix: Path) -> list[Path]:
    return [prefix / HOME / "nerode", *sorted((prefix / HOME).glob("*/*.so"))]


def loaded_on_demand(prefix: Path) -> list[Path]:
    contents = [binary.read_bytes() for binary in binaries_in(prefix)]
    return [library_file(name) for name in LOADED_ON_DEMAND if any(name.encode() in data for data in contents)]


def shared_libraries(prefix: Path) -> dict[str, Path]:
    """All that the installation loads, directly or not, by the names that it asks for."""
    on_demand = loaded_on_demand(prefix)
    listing = run("ldd", *binaries_in(prefix), *on_demand)
    if missing := re.findall(r"(\S+) => not found", listing):
        raise SystemExit(f"These libraries are missing: {', '.join(missing)}")
    found = {name: Path(path) for name, path in re.findall(r"(\S+) => (/\S+)", listing)}
    found |= {path.name: path for path in on_demand}
    return {name: path for name, path in found.items() if not SYSTEM_LIBRARIES.match(name)}


def write_notices(prefix: Path, packages: list[Package], with_common_licences: bool) -> None:
    """Nerode's licence, and those of the other people's code that the package holds."""
    folder = prefix / "share/doc/nerode"
    (folder / "third-party").mkdir()
    sources = {package.source: package for package in packages if not TOOLCHAIN.match(package.name)}
    for source, package in sources.items():
        notice = Path("/usr/share/doc", package.name, "copyright").read_bytes()
        (folder / "third-party" / source).write_bytes(notice)
    if with_common_licences:
        shutil.copytree("/usr/share/common-licenses", folder / "third-party/common-licenses")
    listed = "".join(f"  {source} {package.version}\n" for source, package in sorted(sources.items()))
    (folder / "copyright").write_text(
        (ROOT / "LICENSE").read_text()
        + "\nThis package also holds unchanged code from these Debian source packages. Their licences are in\n"
        "third-party/, and https://snapshot.debian.org has their sources. To use another version of one,\n"
        f"build Nerode from its source with that version installed.\n\n{listed}")


def dependencies(prefix: Path) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        # dpkg-shlibdeps works only within a source package.
        (Path(scratch) / "debian").mkdir()
        (Path(scratch) / "debian/control").write_text("Source: nerode\n\nPackage: nerode\nArchitecture: any\n")
        printed = run("dpkg-shlibdeps", "-O", "--warnings=0", *binaries_in(prefix), cwd=Path(scratch))
    depends = printed.strip().partition("=")[2].split(", ")
    named = {entry.split()[0] for entry in depends}
    depends += [package.name for package in owners_of(loaded_on_demand(prefix)) if package.name not in named]
    return ", ".join(sorted(depends))


def maintainer() -> str:
    name = os.environ.get("DEBFULLNAME", "The Nerode authors")
    return f"{name} <{os.environ.get('DEBEMAIL', 'no-address@nerode.invalid')}>"


def write_control(root: Path, version: str, architecture: str, linked_in: list[Package]) -> None:
    files = sorted(path for path in root.rglob("*") if path.is_file() and not path.is_symlink())
    fields = {
        "Package": "nerode",
        "Version": version,
        "Architecture": architecture,
        "Maintainer": maintainer(),
        "Installed-Size": sum(-(-path.stat().st_size // 1024) for path in files),
        "Depends": dependencies(root / "usr"),
        "Suggests": SDK_PACKAGES,
        "Built-Using": ", ".join(sorted({f"{package.source} (= {package.version})" for package in linked_in})),
        "Section": "education",
        "Priority": "optional",
        "Description": DESCRIPTION,
    }
    (root / "DEBIAN").mkdir()
    (root / "DEBIAN/control").write_text("".join(f"{key}: {value}\n" for key, value in fields.items() if value))
    sums = [f"{hashlib.md5(path.read_bytes()).hexdigest()}  {path.relative_to(root)}\n" for path in files]
    (root / "DEBIAN/md5sums").write_text("".join(sums))


class Packer:
    def __init__(self, build: Path, scratch: Path, out: Path, quick: bool) -> None:
        self.scratch, self.out, self.quick = scratch, out, quick
        self.installed = scratch / "installed"
        run("cmake", "--install", build, "--prefix", self.installed, "--strip")
        self.version = run(self.installed / "bin/nerode", "--version").split()[-1]
        self.linked_in = owners_of(static_libraries(build))
        self.compiled_in = self.linked_in + owners_of(included_headers(build))

    def copy_to(self, prefix: Path) -> Path:
        return shutil.copytree(self.installed, prefix, symlinks=True, copy_function=os.link)

    def deb(self) -> Path:
        root = self.scratch / "deb"
        prefix = self.copy_to(root / "usr")
        write_notices(prefix, self.compiled_in, with_common_licences=False)
        page = prefix / "share/man/man1/nerode.1"
        page.with_suffix(".1.gz").write_bytes(gzip.compress(page.read_bytes(), mtime=0))
        page.unlink()
        # Debian's zsh leaves site-functions to the administrator.
        (prefix / "share/zsh/site-functions").rename(prefix / "share/zsh/vendor-completions")
        architecture = run("dpkg", "--print-architecture").strip()
        write_control(root, self.version, architecture, self.linked_in)
        file = self.out / f"nerode_{self.version}_{architecture}.deb"
        run("dpkg-deb", "--root-owner-group", "-Znone" if self.quick else "-Zxz", "--build", root, file)
        return file

    def tarball(self) -> Path:
        name = f"nerode-{self.version}-linux-{platform.machine()}"
        prefix = self.copy_to(self.scratch / name)
        libraries = shared_libraries(prefix)
        (prefix / HOME / "lib").mkdir()
        for library, source in libraries.items():
            shutil.copyfile(source, prefix / HOME / "lib" / library)
        write_notices(prefix, self.compiled_in + owners_of(libraries.values()), with_common_licences=True)
        file = self.out / (name + (".tar" if self.quick else ".tar.gz"))
        stamp = [f"--mtime=@{os.environ['SOURCE_DATE_EPOCH']}"] if "SOURCE_DATE_EPOCH" in os.environ else []
        run("tar", "--create", "--auto-compress", "--file", file, "--sort=name", "--owner=0", "--group=0",
            "--numeric-owner", *stamp, "--directory", self.scratch, name)
        return file


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="where the program was built")
    parser.add_argument("--out", type=Path, help="the folder to write to; default: packages in the build")
    parser.add_argument("--quick", action="store_true", help="do not compress")
    arguments = parser.parse_args()
    out = (arguments.out or arguments.build / "packages").resolve()
    os.umask(0o022)
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        packer = Packer(arguments.build.resolve(), Path(scratch), out, arguments.quick)
        print(packer.deb())
        print(packer.tarball())


if __name__ == "__main__":
    main()
