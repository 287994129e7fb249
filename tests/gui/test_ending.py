"""The window, when it runs out of memory or is stopped by a signal."""
import re
import resource
from signal import SIGTERM

import pytest

from support.interrupting import contents, interruption
from support.programs import needs_memory_limit


def leave_room(window, megabytes):
    """Limits the address space to so much more than the window has now."""
    with open(f"/proc/{window.process.pid}/statm") as sizes:
        limit = int(sizes.read().split()[0]) * resource.getpagesize() + megabytes * 10 ** 6
    resource.prlimit(window.process.pid, resource.RLIMIT_AS, (limit, limit))


@pytest.fixture
def project(cli, tmp_path):
    (tmp_path / "work").mkdir()
    cli("save", "--example", "us-flights", "-o", "work/p.homologue")
    return tmp_path / "work/p.homologue"


def test_a_signal_during_a_save(launch, project):
    before = contents(project.parent)
    variables = interruption("write", SIGTERM, project.parent / ".homologue-*")
    variables["ASAN_OPTIONS"] += ":detect_leaks=0"
    window = launch(project, env=variables)
    window.activate("next-cluster")
    window.key("ctrl+s")
    window.wait_for_exit(-SIGTERM)
    assert contents(project.parent) == before


def test_a_signal_while_preferences_are_stored(launch, project, tmp_path):
    state = tmp_path / ".state/homologue"
    variables = interruption("write", SIGTERM, state / "window.ini.*")
    variables["ASAN_OPTIONS"] += ":detect_leaks=0"
    window = launch(project, env=variables)
    window.find("Tree and heatmap")
    window.key("ctrl+q")
    window.wait_for_exit(-SIGTERM)
    assert [path.name for path in state.glob("window.ini*")] == ["window.ini"]
    assert "colour-scheme" in (state / "window.ini").read_text()


@needs_memory_limit
def test_the_copy_for_recovery_outlasts_the_memory(cli, launch, project, tmp_path):
    window = launch(project)
    window.activate("next-cluster")
    window.activate("split-cluster")
    copy, = window.wait(lambda: list(tmp_path.glob(".state/homologue/recovery/*/work.homologue")), "a copy")
    window.wait_until_idle()
    leave_room(window, 8)
    window.key("ctrl+s")
    window.wait_for_exit(1)
    assert "There is not enough memory" in window.log()
    assert len(cli.table("clusters", copy)) == 305


@needs_memory_limit
def test_the_window_outlives_a_block_that_is_too_large(launch, tmp_path):
    window = launch("--example", "us-flights", "--preset", "a4", "--dpi", 1200)
    window.activate("export-figure")
    dialog = window.find("Export Figure", "frame")
    dialog.find(re.compile("Export…"), "push button").press()
    window.find("Name:", "label")
    leave_room(window, 400)
    window.choose_file(tmp_path / "huge.png")
    window.find(re.compile("not enough memory for another .* Lower the resolution"))
    assert not (tmp_path / "huge.png").exists()
