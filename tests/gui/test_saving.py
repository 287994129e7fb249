"""A project that someone else has saved meanwhile is never overwritten in silence."""
import os

import pytest

from support.programs import EXAMPLES

FLIGHTS = [EXAMPLES / "us-flights/routes.csv", "--nodes", EXAMPLES / "us-flights/airports.csv", "--labels", "state"]
QUESTION = "The Project Has Changed"


@pytest.fixture
def project(cli, tmp_path):
    cli("save", *FLIGHTS, "--count", 5, "-o", "flights.homologue")
    return tmp_path / "flights.homologue"


@pytest.fixture
def count_in(cli):
    return lambda path: len({row["cluster"] for row in cli.table("clusters", path)})


def add_a_cluster(window):
    window.activate("more-clusters")
    window.wait(lambda: window.title.startswith("•"), "unsaved work")


def wait_until_saved(window):
    window.wait(lambda: not window.title.startswith("•") and not window.actions()["cancel"], "the save")


def answer(window, key):
    window.find(QUESTION)
    window.key(key)
    window.wait_until_gone(QUESTION)


def test_the_second_of_two_windows_is_asked(launch, project, count_in):
    first = launch(project)
    second = launch(project)
    add_a_cluster(first)
    first.activate("more-clusters")
    first.activate("save")
    wait_until_saved(first)

    add_a_cluster(second)
    second.key("ctrl+s")
    answer(second, "Escape")
    assert count_in(project) == 7 and second.title.startswith("•")
    second.key("ctrl+s")
    answer(second, "alt+o")
    wait_until_saved(second)
    assert count_in(project) == 6

    first.activate("save")
    first.find(QUESTION)


def test_closing_can_keep_both_versions(launch, cli, project, count_in, tmp_path):
    window = launch(project)
    add_a_cluster(window)
    cli("save", project, "--count", 3, "-o", project)

    def close_and_save():
        window.key("ctrl+w")
        window.find("Save Your Work?")
        window.key("alt+s")

    close_and_save()
    answer(window, "Escape")
    close_and_save()
    answer(window, "Return")
    window.find("Name:", "label")
    window.choose_file(tmp_path / "mine.homologue")
    window.wait_for_exit()
    assert (count_in(project), count_in("mine.homologue")) == (3, 6)


def test_own_saves_a_touch_and_a_deletion_raise_no_alarm(launch, project, count_in):
    window = launch(project)
    window.activate("focus-picture")
    window.key(*["bracketright", "ctrl+s"] * 8)
    window.find("13 Clusters", "label")
    wait_until_saved(window)
    assert count_in(project) == 13

    for disturb, count in (lambda: os.utime(project, (1, 1)), 14), (project.unlink, 15):
        disturb()
        add_a_cluster(window)
        window.key("ctrl+s")
        wait_until_saved(window)
        assert count_in(project) == count


@pytest.mark.parametrize("has_stamp", [True, False], ids=["stamp", "copy of 0.1.0"])
@pytest.mark.parametrize("is_changed", [True, False], ids=["changed", "unchanged"])
def test_restored_work_knows_its_project(launch, cli, project, count_in, tmp_path, is_changed, has_stamp):
    window = launch(project)
    add_a_cluster(window)
    stamp = window.wait(lambda: next(tmp_path.glob(".state/homologue/recovery/*/stamp"), None), "a copy of the work")
    window.stop()
    if is_changed:
        cli("save", project, "--count", 3, "-o", project)
        time = stamp.stat().st_mtime + (-60 if has_stamp else 60)
        os.utime(project, (time, time))
    if not has_stamp:
        stamp.unlink()

    window = launch()
    window.find("Restore", "push button").click()
    window.activate("save")
    if is_changed:
        window.find(QUESTION)
    else:
        wait_until_saved(window)
    assert count_in(project) == (3 if is_changed else 6)
