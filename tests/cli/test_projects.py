"""Projects stand for their inputs, refuse what they cannot read, and are saved whole or not at all."""
import json
import random
import shutil
import signal
import subprocess
import zipfile

import pytest

from support.interrupting import interruption
from support.programs import CLI, ROOT, environment, read_table
from support.reference import RandomNetwork, write_table

KEPT = ROOT / "tests/projects"


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, contents):
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in contents.items():
            archive.writestr(name, data)


def change_index(path, change):
    contents = members(path)
    index = json.loads(contents["project.json"])
    change(index)
    rewrite(path, {**contents, "project.json": json.dumps(index)})


@pytest.fixture
def project(cli, tmp_path):
    cli("save", *RandomNetwork(1).write(tmp_path), "--labels", "type", "--count", 4, "-o", "p.homologue")
    return tmp_path / "p.homologue"


def test_a_project_stands_for_its_inputs(cli, tmp_path):
    inputs = tmp_path / "inputs"
    inputs.mkdir()
    draw = random.Random(1)
    annotations = [(f"n{draw.randrange(30)}", draw.choice("pqr"), draw.randrange(1, 4)) for _ in range(60)]
    (inputs / "ids.txt").write_text("".join(f"n{i}\n" for i in range(20)))
    network = RandomNetwork(2).write(inputs) + [
        "--annotations", write_table(inputs / "a.csv", ["id", "label", "weight"], annotations),
        "--terms", write_table(inputs / "t.csv", ["id", "name"], [("p", "Pea"), ("q", "Quince")]),
        "--only-ids", inputs / "ids.txt", "--metric", "hellinger", "--count", 5]
    commands = [["info"], ["vectors"], ["tree"], ["clusters", "--with-attributes"], ["clusters", "--labels", "kind"],
                ["clusters", "--weight", "none"]]
    expected = [cli(*command, *network).stdout for command in commands]

    cli("save", *network, "-o", "p.homologue")
    shutil.rmtree(inputs)
    assert [cli(*command, "p.homologue").stdout for command in commands] == expected
    assert len({row["cluster"] for row in cli.table("clusters", "p.homologue", "--cut", 1)}) == 1
    cli("figure", "p.homologue", "-o", "tree.svg")
    assert "Quince" in (tmp_path / "tree.svg").read_text()


def test_a_table_is_joined_onto_a_project_whose_inputs_are_gone(cli, project, tmp_path):
    write_table(tmp_path / "more.csv", ["id", "parity"], [(f"n{i}", ["even", "odd"][i % 2]) for i in range(30)])
    options = ["--nodes", "more.csv", "--labels", "parity", "--count", 4, "--with-attributes"]
    expected = cli("clusters", "edges.csv", "--nodes", "nodes.csv", *options).stdout
    (tmp_path / "edges.csv").unlink()
    (tmp_path / "nodes.csv").unlink()
    assert cli("clusters", project, *options).stdout == expected


def test_the_saved_tree_is_used_and_not_computed_again(cli, project):
    contents = members(project)
    heights = memoryview(bytearray(contents["tree/heights"])).cast("d")
    heights[-1] = 99
    rewrite(project, {**contents, "tree/heights": heights.tobytes()})
    assert cli.table("tree", project)[-1]["height"] == "99"
    assert cli.table("tree", project, "--linkage", "average")[-1]["height"] != "99"


def test_a_newer_format_is_refused_by_name(cli, project):
    change_index(project, lambda index: index.update(version=2, written_by="7.3"))
    message = cli.error("clusters", project)
    assert "p.homologue" in message and "newer version, Homologue 7.3" in message


def test_an_unknown_option_is_not_ignored(cli, project):
    change_index(project, lambda index: index["settings"]["options"].update(magic=["on"]))
    assert "--magic" in cli.error("clusters", project)


def test_a_stored_note_keeps_its_option_apart_from_its_text(cli, tmp_path):
    write_table(tmp_path / "edges.csv", ["source", "target"], [("Cod (--fresh)", "Eel"), ("cod (--fresh)", "Eel")])
    write_table(tmp_path / "nodes.csv", ["id", "type"], [("Eel", "fish"), ("Cod (--fresh)", "fish")])
    files = ["edges.csv", "--nodes", "nodes.csv"]
    cli("save", *files, "--labels", "type", "-o", "p.homologue")

    stored = json.loads(members(tmp_path / "p.homologue")["project.json"])["network"]["notes"]
    [note] = [note for note in stored if note["option"] == "--merge-spellings"]
    assert "Cod (--fresh)" in note["text"] and note["text"].endswith("merge them.")
    notes = cli.json("info", "p.homologue")["notes"]
    assert notes == cli.json("info", *files)["notes"]
    assert note["text"][:-1] + " (--merge-spellings)." in notes


def test_an_older_note_still_names_its_options(cli, project):
    older = ["a.csv: Merge them (--merge-spellings).", "a.gml: Not these (--bipartite). Those (--only, --labels-via)."]
    change_index(project, lambda index: index["network"].update(notes=[{"text": t, "warning": True} for t in older]))
    assert cli.json("info", project)["notes"][:2] == [
        older[0], "a.gml: Not these. Those (--bipartite, --only, --labels-via)."]


def test_damage_is_refused(cli, project):
    whole, contents = project.read_bytes(), members(project)
    damaged = [{**contents, name: data[:-1]} for name, data in contents.items()]
    damaged += [{**contents, name: b"\xfe" * len(contents[name])}
                for name in ("edges/sources", "nodes/ids", "nodes/0/codes", "tree/children", "tree/heights")]
    damaged += [{other: data for other, data in contents.items() if other != name} for name in contents]
    for each in damaged:
        rewrite(project, each)
        assert "p.homologue" in cli.error("clusters", project)
    project.write_bytes(whole[:len(whole) // 2])
    assert "p.homologue" in cli.error("clusters", project)


@pytest.mark.parametrize("call", ["write", "fsync", "rename"])
def test_a_killed_save_leaves_the_old_file(cli, project, tmp_path, call):
    old = project.read_bytes()
    cli("save", "--example", "us-flights", "-o", "new.homologue")
    cli("save", "--example", "us-flights", "-o", project, status=-signal.SIGKILL,
        env=interruption(call, signal.SIGKILL, tmp_path / ".homologue-*"))

    # Nothing can clear up after this signal, so what is left shows where it struck.
    unfinished, = tmp_path.glob(".homologue-*")
    new, written = (tmp_path / "new.homologue").read_bytes(), unfinished.read_bytes()
    assert written and new.startswith(written) and (written == new) == (call != "write")
    assert project.read_bytes() == old


@pytest.mark.parametrize("size", [0, 100, 3000])
def test_a_save_that_runs_out_of_room_leaves_the_old_file(project, size):
    old = project.read_bytes()
    done = subprocess.run(["prlimit", f"--fsize={size}", CLI, "save", "--example", "us-flights", "-o", project],
                          env=environment(), capture_output=True)
    assert done.returncode == 1
    assert project.read_bytes() == old


@pytest.mark.parametrize("name", ["format-1"])
def test_kept_projects_open_whole(cli, name):
    kept = KEPT / f"{name}.homologue"
    expected = read_table(kept.with_suffix(".csv"))
    rows = cli.table("clusters", kept, "--with-attributes")
    assert [{column: row[column] for column in expected[0]} for row in rows] == expected
