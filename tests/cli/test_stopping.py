"""A command that is stopped ends by that signal, keeps the old file whole, and leaves no unfinished one."""
import signal
from signal import SIGHUP, SIGINT, SIGTERM

import pytest

from support.interrupting import contents, interruption
from support.reference import RandomNetwork

STOPS = [SIGINT, SIGTERM, SIGHUP]


@pytest.fixture
def run(cli, tmp_path):
    """Runs a command on a small network. `ignored` is a signal to ignore, whatever the test run itself ignores."""
    network = [*RandomNetwork(1).write(tmp_path), "--labels", "type"]

    def start(command, output, *options, ignored=None, **more):
        def set_signals():
            for number in STOPS:
                signal.signal(number, signal.SIG_IGN if number == ignored else signal.SIG_DFL)
        return cli(command, *network, *options, "-o", tmp_path / output, preexec_fn=set_signals, **more)
    return start


@pytest.mark.parametrize("call, number", zip(["write", "fsync", "rename"], STOPS))
@pytest.mark.parametrize("command, name", [("clusters", "t.csv"), ("vectors", "t.xlsx"), ("figure", "f.pdf"),
                                           ("save", "p.homologue")])
def test_a_file(run, tmp_path, command, name, call, number):
    (tmp_path / name).write_text("old")
    before = contents(tmp_path)
    run(command, name, env=interruption(call, number, tmp_path / ".homologue-*"), status=-number)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("staged, number", zip(["tables/.homologue-*", "figures/.homologue-*", "index.html"], STOPS))
@pytest.mark.parametrize("has_earlier", [False, True])
def test_a_report(run, tmp_path, has_earlier, staged, number):
    if has_earlier:
        run("report", "r", "--count", 2)
    before = contents(tmp_path)
    run("report", "r", "--count", 3, env=interruption("write", number, tmp_path / "r/.unfinished-*" / staged),
        status=-number)
    assert contents(tmp_path) == before


def test_a_report_that_is_being_moved_in_is_finished_first(run, tmp_path):
    run("report", "r", "--count", 3)
    whole = contents(tmp_path)
    run("report", "r", "--count", 2)
    run("report", "r", "--count", 3, env=interruption("rename", SIGTERM, tmp_path / "r/.unfinished-*/methods.txt"),
        status=-SIGTERM)
    assert contents(tmp_path) == whole


def test_nohup_is_obeyed(run, tmp_path):
    run("clusters", "expected.csv")
    run("clusters", "t.csv", env=interruption("write", SIGHUP, tmp_path / ".homologue-*"), ignored=SIGHUP)
    assert (tmp_path / "t.csv").read_bytes() == (tmp_path / "expected.csv").read_bytes()
