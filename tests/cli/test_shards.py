"""`test --shard` and `merge`."""
import json
import re

import pytest

from support.reference import RandomNetwork


@pytest.fixture
def analysis(tmp_path):
    return [*RandomNetwork(1).write(tmp_path), "--labels", "type", "--groups", "kind"]


def make_shards(cli, analysis, indices, count, *more, prefix="shard"):
    for index in indices:
        cli("test", *analysis, "--runs", 10, *more, "--shard", f"{index}/{count}", "-o", f"{prefix}-{index}.json")
    return [f"{prefix}-{index}.json" for index in indices]


@pytest.mark.parametrize("null, count", [("labels", 1), ("memberships", 3), ("edges", 12)])
def test_merged_shards_are_the_whole_test(cli, analysis, null, count):
    files = make_shards(cli, analysis, range(count, 0, -1), count, "--null", null)
    assert cli("merge", *files).stdout == cli("test", *analysis, "--runs", 10, "--null", null).stdout


def test_missing_and_repeated_shards_are_named(cli, analysis):
    files = make_shards(cli, analysis, [1, 3, 7], 8)
    assert "Shards 2,4-6,8 of 8 are missing" in cli.error("merge", *files)
    assert "shard 3 is given twice" in cli.error("merge", *files, files[1])


@pytest.mark.parametrize("more, difference", [
    (["--seed", 1], "--seed"), (["--runs", 11], "--runs"), (["--null", "edges"], "--null"),
    (["--metric", "cosine"], "vectors"), (["--weight", "none"], "vectors"), (["--min-degree", 7], "vectors"),
])
def test_shards_of_other_analyses_are_refused(cli, analysis, more, difference):
    files = make_shards(cli, analysis, [1], 2) + make_shards(cli, analysis, [2], 2, *more)
    message = cli.error("merge", *files)
    assert "different analysis" in message and difference in message and all(name in message for name in files)


def test_other_data_groups_and_divisions_are_refused(cli, analysis, tmp_path):
    [first] = make_shards(cli, analysis, [1], 2)
    assert "--groups" in cli.error("merge", first, *make_shards(cli, analysis[:-1] + ["side"], [2], 2))
    assert "one of 3" in cli.error("merge", first, *make_shards(cli, analysis, [2], 3))
    cli("test", *analysis, "--runs", 10, "-o", "whole.json")
    assert "whole test" in cli.error("merge", "whole.json", first)
    with open(tmp_path / "edges.csv", "a") as edges:
        edges.write("n1,n2,1,u\n")
    assert "networks differ" in cli.error("merge", first, *make_shards(cli, analysis, [2], 2))


def test_damaged_shards_are_refused(cli, analysis, tmp_path):
    [name] = make_shards(cli, analysis, [1], 1)
    text = (tmp_path / name).read_text()
    sound = json.loads(text)
    damages = [({"version": 2}, "another version"), ({"format": "x"}, "not a result")]
    damages += [(change, "damaged") for change in (
        {"scores": sound["scores"][1:]}, {"scores": [7] * 10}, {"shard": {"index": 2, "count": 1}}, {"null": "x"},
        {"shard": {"index": 0, "count": 1}}, {"silhouettes": []}, {"observed": None}, {"planned_runs": -1})]
    cases = [(json.dumps({**sound, **change}), said) for change, said in damages]
    for content, said in cases + [(text[:300], "ends too early"), ("id,x\n", "not a result"), ("[1]", "not a result")]:
        (tmp_path / name).write_text(content)
        assert re.search(f"{name}: .*{said}", cli.error("merge", name))


@pytest.mark.parametrize("shard", ["0/3", "4/3", "3", "1/0", "a/b", "1/2/3", "-1/2"])
def test_a_shard_is_i_of_n(cli, analysis, shard):
    assert "I/N" in cli.error("test", *analysis, f"--shard={shard}", status=2)
