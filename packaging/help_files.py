"""Writes the man page and the completions for bash, zsh and fish from what the program's --help says."""

import argparse
import json
import re
import shlex
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from string import Template

HERE = Path(__file__).resolve().parent
# The column at which --help starts a description.
COLUMN = 30


@dataclass
class Argument:
    """An option, or a positional argument."""

    names: list[str]
    # What stands for its value; empty for a flag.
    value: str
    choices: list[str]
    required: bool
    repeats: bool
    summary: str

    @property
    def takes_file(self) -> bool:
        return self.value == "TEXT" and not self.choices


@dataclass
class Command:
    path: list[str]
    summary: str
    positionals: list[Argument] = field(default_factory=list)
    options: list[Argument] = field(default_factory=list)
    commands: list["Command"] = field(default_factory=list)

    def walk(self) -> Iterator["Command"]:
        yield self
        for command in self.commands:
            yield from command.walk()

    @property
    def words(self) -> list[str]:
        """What may follow it, where that is not a file."""
        choices = [choice for positional in self.positionals for choice in positional.choices]
        return [command.path[-1] for command in self.commands] + choices


def output_of(program: str, *arguments: str) -> str:
    return subprocess.run([program, *arguments], capture_output=True, text=True, check=True).stdout


def entries(help_text: str, heading: str) -> list[tuple[str, str]]:
    """The two columns of a section. A first column that is too wide has a line to itself."""
    section = re.search(rf"^{heading}:\n((?:  .*\n)+)", help_text, re.MULTILINE)
    found = []
    for first, more in re.findall(r"^  (\S.*)\n((?: {4,}.*\n)*)", section[1] if section else "", re.MULTILINE):
        cut = len(first) if more else COLUMN - 2
        found.append((first[:cut].strip(), " ".join((first[cut:] + more).split())))
    return found


def argument_from(declaration: str, summary: str) -> Argument:
    names, _, rest = declaration.partition(" ")
    choices = re.search(r":\{(.*?)\}", rest)
    default = re.match(r"(?:INT|UINT|FLOAT|TEXT)\S*?(?:=| \[)([^\s\]]+)", rest)
    value = re.match(r"KEY=VALUE|(?!REQUIRED|Needs:)[A-Z/]+", rest)
    if default:
        summary += f"; default: {default[1]}"
    if needed := re.search(r"Needs: (\S+)", rest):
        summary += f"; needs {needed[1]}"
    return Argument(names.split(","), value[0] if value else "", choices[1].split(",") if choices else [],
                    "REQUIRED" in rest, "..." in rest, summary)


def read_command(program: str, path: list[str]) -> Command:
    text = output_of(program, *path, "--help")
    command = Command(path, text.partition("\n")[0].rstrip("."))
    command.positionals = [argument_from(*entry) for entry in entries(text, "Positionals")]
    command.options = [argument_from(*entry) for entry in entries(text, "Options")]
    command.commands = [read_command(program, [*path, name]) for name, _ in entries(text, "Subcommands")]
    if path == ["kinds"]:
        kinds = json.loads(output_of(program, "kinds", "--format", "json"))["kinds"]
        command.positionals[0].choices = sorted(kind["name"] for kind in kinds)
    return command


def roff(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace("`", "\\(ga")


def man_option(option: Argument) -> str:
    value = "|".join(option.choices) or option.value
    names = ", ".join(f"\\fB{roff(name)}\\fR" for name in option.names)
    return f".TP\n{names}" + (f" \\fI{roff(value)}\\fR" if value else "") + f"\n{roff(option.summary)}.\n"


def man_command(command: Command, common: list[Argument]) -> str:
    usage = ["nerode", *command.path]
    for positional in command.positionals:
        name = positional.names[0].upper() + ("..." if positional.repeats else "")
        usage.append(name if positional.required else f"[{name}]")
    usage += [f"{option.names[-1]} {option.value}" for option in command.options if option.required]
    text = f'.SS "{roff(" ".join(usage))}"\n{roff(command.summary)}.\n'
    for positional in command.positionals:
        text += f".TP\n.I {roff(positional.names[0].upper())}\n{roff(positional.summary)}.\n"
    return text + "".join(man_option(option) for option in command.options if option not in common)


def man_page(root: Command, version: str) -> str:
    commands = "".join(man_command(command, root.options) for command in root.walk() if not command.commands)
    return Template((HERE / "nerode.1.in").read_text()).substitute(
        version=version, commands=commands, options="".join(map(man_option, root.options)))


def bash_completion(root: Command) -> str:
    commands = values = ""
    for command in root.walk():
        path = " ".join(["nerode", *command.path])
        flags = " ".join(name for option in command.options for name in option.names)
        commands += f"    '{path}') words='{' '.join(command.words)}' flags='{flags}' ;;\n"
        for option in command.options:
            if option.value:
                patterns = " | ".join(f"'{path} {name}'" for name in option.names)
                action = "files=yes" if option.takes_file else f"words='{' '.join(option.choices)}' files="
                values += f"    {patterns}) {action} ;;\n"
    parts = " | ".join(f"'nerode {' '.join(command.path)}'" for command in root.walk() if command.path)
    text = (HERE / "completion.bash.in").read_text()
    return text.replace("@PATHS@", parts).replace("@COMMANDS@\n", commands).replace("@VALUES@\n", values)


def zsh_action(argument: Argument) -> str:
    return "_files" if argument.takes_file else f"({' '.join(argument.choices)})" if argument.choices else " "


def zsh_function(command: Command) -> str:
    specs = []
    for option in command.options:
        summary = re.sub(r"([][:\\])", r"\\\1", option.summary)
        value = f":{option.value}:{zsh_action(option)}" if option.value else ""
        specs += [f"{'*' if option.repeats else ''}{name}[{summary}]{value}" for name in option.names]
    specs += [f"{'*' if one.repeats else ''}:{one.names[0]}:{zsh_action(one)}" for one in command.positionals]
    name = "_".join(["_nerode", *command.path])
    body = ""
    if command.commands:
        specs += [":command:->command", "*::argument:->argument"]
        listed = " ".join(shlex.quote(f"{one.path[-1]}:{one.summary}") for one in command.commands)
        body = (f"  local -a subcommands=({listed})\n  case $state in\n"
                "    command) _describe command subcommands ;;\n"
                f"    argument) (( $+functions[{name}_$words[1]] )) && {name}_$words[1] ;;\n  esac\n")
    arguments = " \\\n    ".join(map(shlex.quote, specs))
    return (f"{name}() {{\n  local context state state_descr line\n  typeset -A opt_args\n"
            f"  _arguments {arguments}\n{body}}}\n\n")


def zsh_completion(root: Command) -> str:
    return "#compdef nerode\n\n" + "".join(map(zsh_function, root.walk())) + '_nerode "$@"\n'


def fish_completion(root: Command) -> str:
    lines = []
    for command in root.walk():
        tests = [f"__fish_seen_subcommand_from {name}" for name in command.path]
        if command.commands:
            tests.append(f"not __fish_seen_subcommand_from {' '.join(command.words)}")
        start = ["complete", "-c", "nerode", "-n", "; and ".join(tests)]
        lines += [[*start, "-f", "-a", one.path[-1], "-d", one.summary] for one in command.commands]
        lines += [[*start, "-f", "-a", " ".join(one.choices)] for one in command.positionals if one.choices]
        for option in command.options:
            names = [part for name in option.names for part in ("-l" if name[1] == "-" else "-s", name.lstrip("-"))]
            value = ["-r"] if option.takes_file else ["-x", "-a", " ".join(option.choices)]
            lines.append([*start, *names, *(value if option.value else []), "-d", option.summary])
    return "".join(shlex.join(line) + "\n" for line in lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("share", type=Path, help="the folder to write into; the names written are printed")
    arguments = parser.parse_args()
    root = read_command(arguments.program, [])
    files = {
        "man/man1/nerode.1": man_page(root, output_of(arguments.program, "--version").strip()),
        "bash-completion/completions/nerode": bash_completion(root),
        "zsh/site-functions/_nerode": zsh_completion(root),
        "fish/vendor_completions.d/nerode.fish": fish_completion(root),
    }
    for name, text in files.items():
        path = arguments.share / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        path.chmod(0o644)
        print(name)


if __name__ == "__main__":
    main()
