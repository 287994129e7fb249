"""Every option that shapes the vectors, alone and in random company, against brute force."""
import random

import pytest

from support.reference import RandomNetwork, to_arguments, write_table

OPTIONS = [
    {"direction": "out"}, {"direction": "in"}, {"direction": "undirected"}, {"reverse": True},
    {"weight": "none"}, {"min-weight": 4}, {"edges-where": ["region=u", "region=v"]},
    {"labels": "tags", "split": "|"}, {"min-label-count": 5}, {"balance": True}, {"unlabelled": "keep"},
    {"relative": "side"}, {"merge-by": "type"}, {"only": ["kind=x", "kind=y", "side=right"]},
    {"only-id": [f"n{i}" for i in range(5, 25)]}, {"only-sources": True}, {"min-degree": 6},
    {"labels-via": "kind=z"},
]


def check(cli, folder, seed, chosen):
    options = {"labels": "type"}
    for option in chosen:
        options.update(option)
    if "labels-via" in options:
        del options["labels"]
    network = RandomNetwork(seed)
    arguments = network.write(folder) + to_arguments(options)
    expected, labelled = network.vectors(options)
    if not expected:
        assert cli.error("vectors", *arguments)
        return

    rows = cli.table("vectors", *arguments)
    assert [row["id"] for row in rows] == sorted(expected)
    assert set(rows[0]) == {"id"}.union(*expected.values())
    for row in rows:
        vector = expected[row.pop("id")]
        assert {name: float(share) for name, share in row.items()} == \
            pytest.approx({name: float(vector.get(name, 0)) for name in row}, abs=1e-14)
    shares = {row["id"]: float(row["labelled_share"]) for row in cli.table("clusters", *arguments)}
    assert shares == pytest.approx({row: float(share) for row, share in labelled.items()})


@pytest.mark.parametrize("option", [{}] + OPTIONS, ids=lambda option: "-".join(option) or "defaults")
def test_one_option(cli, tmp_path, option):
    check(cli, tmp_path, 1, [option])


@pytest.mark.parametrize("seed", range(25))
def test_options_together(cli, tmp_path, seed):
    check(cli, tmp_path, seed, random.Random(seed).sample(OPTIONS, 5))


def test_out_columns_come_first(cli, tmp_path):
    header = cli("vectors", *RandomNetwork(1).write(tmp_path), "--labels", "kind").stdout.splitlines()[0]
    assert header == "id,x_out,y_out,z_out,x_in,y_in,z_in"


def test_ids_from_a_file(cli, tmp_path):
    (tmp_path / "ids.txt").write_text("n3\nn1\nnobody\nn2\n")
    done = cli("clusters", *RandomNetwork(1).write(tmp_path), "--labels", "kind", "--only-ids", "ids.txt")
    assert [line.split(",")[0] for line in done.stdout.splitlines()] == ["id", "n1", "n2", "n3"]
    assert "nobody" in done.stderr


def test_what_was_guessed_or_left_unused_is_told(cli, tmp_path):
    write_table(tmp_path / "e.csv", ["source", "target", "flow"], [("a", "b", 2), ("b", "c", 3), ("c", "d", 1)])
    write_table(tmp_path / "n.csv", ["id", "x", "guild"], zip("abcd", [1.5, 2.5, 1.5, 2.5], "ppqq"))
    notes = cli("vectors", "e.csv", "--nodes", "n.csv").stderr
    assert "“guild”" in notes and "“flow”" in notes


def test_many_self_loops_are_a_warning(cli, tmp_path):
    write_table(tmp_path / "e.csv", ["source", "target"], ["aa", "bb", "ab", "bc"])
    write_table(tmp_path / "n.csv", ["id", "type"], zip("abc", "ppq"))
    assert "warning: 2 of 3 nodes have a self-loop" in cli("vectors", "e.csv", "--nodes", "n.csv").stderr
