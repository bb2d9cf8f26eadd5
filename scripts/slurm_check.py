"""Grades the example class through `nerode export slurm` on a real Slurm, and compares with a single run.

The cluster has one node, listens on loopback only, lives in a temporary folder, and is stopped at the end.
"""

import getpass
import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NERODE = ROOT / "build" / "bin" / "nerode"
SHEET = ROOT / "assignments" / "finite-automata"


def free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


def write_configuration(folder: Path) -> Path:
    host, user = socket.gethostname().split(".")[0], getpass.getuser()
    # The daemons listen on the address of the host's name.
    if not socket.gethostbyname(host).startswith("127."):
        raise RuntimeError(f"the name {host} must resolve to loopback, or the cluster would be open to the network")
    controller_port, node_port = free_ports(2)
    settings = {
        "ClusterName": "nerode", "SlurmctldHost": f"{host}(127.0.0.1)", "SlurmUser": user, "SlurmdUser": user,
        "SlurmctldPort": controller_port, "SlurmdPort": node_port,
        "CommunicationParameters": "NoCtldInAddrAny,NoInAddrAny", "AuthInfo": f"socket={folder}/munge.socket",
        "StateSaveLocation": folder / "state", "SlurmdSpoolDir": folder / "spool",
        "SlurmctldPidFile": folder / "slurmctld.pid", "SlurmdPidFile": folder / "slurmd.pid",
        # These need neither systemd nor control groups.
        "ProctrackType": "proctrack/linuxproc", "TaskPlugin": "task/none", "MpiDefault": "none",
        "MailProg": "/bin/true", "SelectType": "select/cons_tres", "SelectTypeParameters": "CR_CPU",
        "SlurmdParameters": "config_overrides",
        "NodeName": f"{host} NodeAddr=127.0.0.1 CPUs=2", "PartitionName": "all Nodes=ALL Default=YES State=UP",
    }
    for name in ("state", "spool"):
        (folder / name).mkdir()
    file = folder / "slurm.conf"
    file.write_text("".join(f"{key}={value}\n" for key, value in settings.items()))
    return file


def wait_until(ready: Callable[[], bool], what: str, folder: Path) -> None:
    deadline = time.monotonic() + 60
    while not ready():
        if time.monotonic() > deadline:
            raise RuntimeError(f"{what} did not start:\n{(folder / 'daemons.log').read_text()}")
        time.sleep(0.2)


def start_cluster(folder: Path, stack: ExitStack) -> None:
    log = stack.enter_context((folder / "daemons.log").open("w"))

    def start(*command: str) -> None:
        daemon = stack.enter_context(subprocess.Popen(command, stdout=log, stderr=log))
        stack.callback(daemon.terminate)

    def node_is_idle() -> bool:
        return subprocess.run(["sinfo", "-h", "-o", "%t"], capture_output=True, text=True).stdout.strip() == "idle"

    folder.chmod(0o755)
    key = folder / "munge.key"
    key.touch(0o600)
    key.write_bytes(os.urandom(1024))
    os.environ["SLURM_CONF"] = str(write_configuration(folder))
    os.environ["PATH"] += ":/usr/sbin"
    start("munged", "--foreground", f"--key-file={key}", f"--socket={folder}/munge.socket",
          f"--pid-file={folder}/munged.pid", f"--seed-file={folder}/munge.seed")
    wait_until((folder / "munge.socket").exists, "munged", folder)
    start("slurmctld", "-D", "-c")
    start("slurmd", "-D")
    wait_until(node_is_idle, "Slurm", folder)


def files_in(folder: Path) -> dict[Path, bytes]:
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def main() -> int:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        start_cluster(folder, stack)
        inputs = [SHEET / "assignment.yaml", SHEET / "class"]
        subprocess.run([NERODE, "export", "slurm", *inputs, "--shards", "3", "--out", folder / "jobs"], check=True)
        subprocess.run([folder / "jobs" / "submit.sh", "--wait"], check=True, timeout=600)
        subprocess.run([NERODE, "grade", *inputs, "--out", folder / "single"], check=True)
        merged, single = files_in(folder / "jobs" / "results"), files_in(folder / "single")
    print(f"\nThe {len(merged)} merged files {'equal' if merged == single else 'DIFFER from'} those of one run.")
    return 0 if merged == single else 1


if __name__ == "__main__":
    sys.exit(main())
