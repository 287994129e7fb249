"""Runs the command line on a chosen set of instructions, and tells which kernels really ran."""
import platform
import re
from pathlib import Path

import pytest

FLAGS = {"portable": set(), "avx2": {"avx2", "fma"}, "avx512": {"avx2", "fma", "avx512f"}}
WIDER = ["avx2", "avx512"]


def run_on(cli, instructions, *arguments, output):
    """The text of the file `output`, and the kernels' names. Skips the test if the processor lacks the instructions."""
    flags = set(Path("/proc/cpuinfo").read_text().split()) if platform.machine() == "x86_64" else set()
    if not FLAGS[instructions] <= flags:
        pytest.skip(f"the processor has no {instructions}")
    done = cli(*arguments, "-o", output, env={"HOMOLOGUE_KERNEL": instructions, "G_MESSAGES_DEBUG": "Homologue"})
    return (cli.folder / output).read_text("utf-8-sig"), re.findall(r"the kernel (\w+)", done.stdout + done.stderr)
