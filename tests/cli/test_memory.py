"""Too little memory ends a command with status 1 and advice."""
import shutil
import subprocess

import pytest

from support.interrupting import contents
from support.programs import CLI, environment, needs_memory_limit
from support.reference import write_table

MEGABYTE = 10 ** 6
FLIGHTS = ["--example", "us-flights"]
LIBRARIES = ["--example", "debian-libraries"]


def run_within(limit, *arguments, folder=None):
    return subprocess.run(["prlimit", f"--as={limit}", CLI, *map(str, arguments)], cwd=folder, env=environment(),
                          capture_output=True, text=True, timeout=300)


@pytest.fixture(scope="module")
def floor():
    """The least address space in which the program and its libraries can be loaded, to a megabyte."""
    return next(limit for limit in range(10 * MEGABYTE, 1000 * MEGABYTE, MEGABYTE)
                if run_within(limit, "--version").returncode == 0)


def assert_whole_or_refused(floor, folder, *arguments):
    """Raises the limit step by step until the command succeeds, which it must do as it would without one."""
    folder.mkdir()
    unlimited = run_within("unlimited", *arguments, "--threads", 2, folder=folder)
    assert unlimited.returncode == 0, unlimited.stderr
    whole, room = contents(folder), MEGABYTE // 4
    shutil.rmtree(folder)
    folder.mkdir()

    while (done := run_within(floor + room, *arguments, "--threads", 2, folder=folder)).returncode != 0:
        assert done.returncode == 1, done.stderr
        *notes, last = done.stderr.splitlines()
        assert last.startswith("error: There is not enough memory") and ("ulimit" in last or "resolution" in last)
        assert set(notes) <= set(unlimited.stderr.splitlines()) and not contents(folder)
        room += room // 3
    assert room > MEGABYTE // 4, "the command never ran out"
    assert contents(folder) == whole and done.stderr == unlimited.stderr


@needs_memory_limit
@pytest.mark.parametrize("arguments", [
    ["vectors", *LIBRARIES, "-o", "v.csv"], ["clusters", *LIBRARIES, "--count", 9, "-o", "c.xlsx"],
    ["save", *LIBRARIES, "-o", "p.homologue"], ["test", *FLIGHTS, "--groups", "state", "--runs", 4, "-o", "t.json"],
    ["figure", *FLIGHTS, "-o", "f.pdf"], ["figure", *FLIGHTS, "--dpi", 100, "-o", "f.png"],
    ["report", *FLIGHTS, "--dpi", 100, "-o", "r"]], ids=lambda arguments: arguments[-1])
def test_writing_under_any_limit(floor, tmp_path, arguments):
    assert_whole_or_refused(floor, tmp_path / "out", *arguments)


@needs_memory_limit
@pytest.mark.parametrize("command, name", [("clusters", "n.graphml"), ("similar", "n.xlsx"), ("save", "n.homologue")])
def test_a_sound_file_is_never_called_damaged(cli, floor, tmp_path, command, name):
    cli(command, *([*FLIGHTS, "--top", 50] if command == "similar" else LIBRARIES), "-o", name)
    ends = ["--source-column", "id", "--target-column", "homologue"] if command == "similar" else []
    assert_whole_or_refused(floor, tmp_path / "out", "info", tmp_path / name, *ends, "-o", "info.json")


@needs_memory_limit
@pytest.mark.parametrize("arguments, remedy", [
    (["test", *FLIGHTS, "--groups", "state", "--runs", 10 ** 8], "800.0\xa0MB. Ask for fewer runs"),
    (["enrich", *FLIGHTS, "--calibrate", 10 ** 8], "800.0\xa0MB. Ask for fewer shuffles"),
    (["figure", *FLIGHTS, "--preset", "a4", "--dpi", 1200, "-o", "f.png"], "Lower the resolution"),
    (["tree", "e.csv", "--nodes", "n.csv", "--labels", "type", "--linkage", "average"], "Ward linkage")])
def test_a_huge_block_is_refused_with_its_own_remedy(floor, tmp_path, arguments, remedy):
    write_table(tmp_path / "e.csv", ["from", "to", "weight"],
                [row for i in range(12000) for row in ((f"n{i}", "a", i + 1), (f"n{i}", "b", 5000))])
    write_table(tmp_path / "n.csv", ["id", "type"], [("a", "x"), ("b", "y")])
    done = run_within(floor + 300 * MEGABYTE, *arguments, "--threads", 2, folder=tmp_path)
    assert done.returncode == 1 and "not enough memory for another" in done.stderr and remedy in done.stderr
