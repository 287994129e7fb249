"""Under --relative, nodes without a side: they are counted, and nothing is concluded from their profiles."""
import re
import shlex

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from support.planted import SIDELESS, UNLABELLED, planted_sides, role, write_network
from support.programs import read_table

WITH_A_SIDE = "--only", "side=L", "--only", "side=R"


@pytest.fixture
def network(tmp_path):
    return planted_sides(tmp_path)


def test_they_are_counted_and_both_remedies_work(cli, network, tmp_path):
    said = cli("save", *network, "-o", "p.homologue").stderr
    assert f"warning: {len(SIDELESS)} of 300 nodes have no “side”" in said
    turn_off, leave_out = map(shlex.split, re.search(r"\((--relative \w+), or (--only [^)]*)\)", said).groups())

    done = cli("predict", "p.homologue", *turn_off)
    assert {row["id"]: row["label"] for row in read_table(done.stdout)} == {node: role(node) for node in UNLABELLED}
    assert done.stdout == cli("predict", *network[:-2]).stdout and "“side”" not in done.stderr

    done = cli("clusters", "p.homologue", *leave_out)
    assert len(read_table(done.stdout)) == 300 - len(SIDELESS) and "“side”" not in done.stderr

    cli("report", "p.homologue", "-o", "report")
    assert f"{len(SIDELESS)} clustered nodes had no “side”" in (tmp_path / "report/methods.txt").read_text()
    cli("report", "p.homologue", *turn_off, "-o", "plain")
    assert "separately" not in (tmp_path / "plain/methods.txt").read_text()


def test_they_get_no_prediction(cli, network):
    done = cli("predict", *network)
    assert [row["id"] for row in read_table(done.stdout)] == sorted(UNLABELLED - SIDELESS)
    assert f"{len(UNLABELLED & SIDELESS)} unlabelled nodes get no prediction, because they have no" in done.stderr
    assert SIDELESS.isdisjoint(row["id"] for row in cli.table("predict", *network, "--mislabelled"))


def test_they_do_not_vote(cli, tmp_path):
    # The query's only neighbour has no side, which gives it the profile of a node that has none itself.
    edges = [("query", "x"), ("sideless", "x"), ("a", "y"), ("b", "y")]
    nodes = [("x", "X", ""), ("y", "X", "L"), ("query", "", "L"), ("sideless", "odd", ""), ("a", "usual", "L"),
             ("b", "usual", "L")]
    network = *write_network(tmp_path, edges, nodes, "id,label,side"), "--direction", "out", "--relative", "side"
    assert cli.table("predict", *network) == [{"id": "query", "label": "usual", "confidence": "1"}]
    assert "have both a “label” and a “side”" in cli.error("predict", *network, "--only-id", "query", "--only-id", "a",
                                                           "--only-id", "sideless")


def test_the_evaluation_does_not_speak_for_them(cli, network):
    scores = cli.json("predict", *network, "--evaluate")
    assert scores == {**cli.json("predict", *network, "--evaluate", *WITH_A_SIDE), "not_comparable": len(SIDELESS)}
    assert scores["nodes"] == 300 - len(SIDELESS | UNLABELLED)
    assert f"do not hold for the {len(SIDELESS)} nodes" in cli("predict", *network, "--evaluate").stderr


def test_they_have_no_homologues_and_are_nobodys(cli, network):
    vectors = [row for row in cli.table("vectors", *network) if row["id"] not in SIDELESS]
    points = np.array([list(row.values())[1:] for row in vectors], dtype=float)
    lines = cli.table("similar", *network, "--top", 300)
    assert {line["id"] for line in lines} == {line["homologue"] for line in lines} == {row["id"] for row in vectors}
    np.testing.assert_allclose([float(line["distance"]) for line in lines],
                               np.sort(cdist(points, points))[:, 1:].ravel(), atol=1e-9)
    assert "cannot be compared" in cli.error("similar", *network, "--node", min(SIDELESS))


def test_where_no_clustered_node_has_a_side_all_are_comparable(cli, network, tmp_path):
    (tmp_path / "ids.txt").write_text("\n".join(SIDELESS))
    done = cli("predict", *network, "--only-ids", "ids.txt")
    assert "None of the clustered nodes has a “side”" in done.stderr
    assert [row["label"] for row in read_table(done.stdout)] == list(map(role, sorted(UNLABELLED & SIDELESS)))


def test_they_are_counted_in_merged_rows(cli, network):
    said = cli("vectors", *network, "--merge-by", "label").stderr
    assert f"{len(SIDELESS - UNLABELLED)} nodes without a “side” are merged with nodes that have one" in said
