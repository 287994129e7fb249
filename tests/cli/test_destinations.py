"""A bad -o is refused before any work, and no input is ever overwritten."""
import os
import threading

import pytest

from support.reference import RandomNetwork

# Would take days.
ENDLESS = ["--example", "debian-libraries", "--groups", "kind", "--runs", 100000000]


@pytest.mark.parametrize("command, output, status, cause", [
    (["test"], "absent/x.json", 1, "folder exists"),
    (["test"], "folder", 1, "Is a directory"),
    (["test"], "file/x.json", 1, "Not a directory"),
    (["test"], "x" * 300, 1, "too long"),
    (["test", "--by-node"], "x.json", 2, ".csv"),
    (["test"], "", 2, "Say where"),
    (["figure", "--kind", "null"], "absent/x.pdf", 1, "folder exists"),
    (["figure", "--kind", "null"], "x.jpg", 2, "pdf"),
    (["report"], "file", 1, "Name a new folder"),
    (["report"], "file/report", 1, "Not a directory"),
])
def test_a_bad_output_is_refused_before_anything_is_read(cli, tmp_path, command, output, status, cause):
    (tmp_path / "folder").mkdir()
    (tmp_path / "file").write_text("mine")
    said = cli.error(*command, *ENDLESS, "-o", output, status=status, timeout=60)
    assert cause in said and "note:" not in said
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["file", "folder"]


def test_the_check_leaves_nothing_behind_a_later_failure(cli, tmp_path):
    for command, output in (("clusters", "x.csv"), ("report", "report")):
        cli.error(command, "absent.csv", "-o", output)
    assert not list(tmp_path.iterdir())


def test_a_named_pipe_gets_the_whole_table(cli, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    received = []
    reader = threading.Thread(target=lambda: received.append((tmp_path / "pipe").read_text()))
    reader.start()
    cli("clusters", "--example", "us-flights", "-o", "pipe", timeout=60)
    reader.join()
    assert received == [cli("clusters", "--example", "us-flights").stdout]


@pytest.mark.parametrize("name", ["edges.csv", "nodes.csv", "ids.csv", "link.csv"])
def test_an_input_is_never_overwritten(cli, tmp_path, name):
    (tmp_path / "ids.csv").write_text("n1\nn2\nn3\n")
    (tmp_path / "link.csv").symlink_to("nodes.csv")
    network = [*RandomNetwork(1).write(tmp_path), "--only-ids", "ids.csv"]
    cli("save", *network, "-o", "p.homologue")
    before = (tmp_path / name).read_bytes()

    for command in (["clusters", *network], ["clusters", "p.homologue"], ["clusters", "p.homologue", "--only-id", "n1"],
                    ["compare", "p.homologue", "p.homologue"]):
        assert "overwrite" in cli.error(*command, "-o", name, status=2)
    assert (tmp_path / name).read_bytes() == before


def test_nor_is_one_that_moved_with_its_project(cli, tmp_path):
    (tmp_path / "before/data").mkdir(parents=True)
    cli("save", *RandomNetwork(1).write(tmp_path / "before/data"), "-o", "before/p.homologue")
    (tmp_path / "before").rename(tmp_path / "after")
    assert "overwrite" in cli.error("clusters", "after/p.homologue", "-o", "after/data/nodes.csv", status=2)
    for _ in range(2):
        cli("clusters", "after/p.homologue", "-o", "nodes.csv")
