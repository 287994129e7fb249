"""predict: labels for the unlabelled, and how well that works."""
from collections import Counter
from statistics import mean

import pytest

from support.planted import name, planted_roles, random_network, role, write_network
from support.programs import read_table


def test_unlabelled_nodes_get_their_roles(cli, tmp_path):
    hidden = [name(node) for node in range(0, 300, 7)]
    network = planted_roles(tmp_path, 0, dict.fromkeys(hidden, ""))
    guesses = cli.table("predict", *network)
    assert list(guesses[0]) == ["id", "label", "confidence"]
    assert [(guess["id"], guess["label"]) for guess in guesses] == [(node, role(node)) for node in hidden]
    assert all(0.5 < float(guess["confidence"]) <= 1 for guess in guesses)
    with_none = cli.table("predict", *network, "--unlabelled", "keep")
    assert [guess["label"] for guess in with_none] == list(map(role, hidden))


def test_the_nearer_voter_weighs_more(cli, tmp_path):
    # The query has the profile of `twin`, which weighs as much as ten of the two others.
    edges = [("query", "x"), ("twin", "x"), ("far1", "y"), ("far2", "y")]
    nodes = [("x", "X"), ("y", "Y"), ("twin", "near"), ("far1", "far"), ("far2", "far")]
    guess, = cli.table("predict", *write_network(tmp_path, edges, nodes), "--direction", "out")
    assert (guess["id"], guess["label"]) == ("query", "near")
    assert float(guess["confidence"]) == pytest.approx(10 / (10 + 2))


def test_all_equally_near_homologues_vote(cli, tmp_path):
    twins = [(name(node), "early" if node < 5 else "late") for node in range(20)]
    edges = [(node, "x") for node, _ in twins] + [("query", "x")]
    guess, = cli.table("predict", *write_network(tmp_path, edges, twins + [("x", "X")]), "--direction", "out")
    assert (guess["label"], float(guess["confidence"])) == ("late", 0.75)


def test_each_of_many_labels_gets_its_own_vote(cli, tmp_path):
    twins = [("a", "p|q"), ("b", "p|q|r"), ("c", "p|q"), ("d", "p"), ("e", "p|r")]
    edges = [(node, "x") for node, _ in twins] + [("query", "x")]
    network = write_network(tmp_path, edges, twins + [("x", "X")])
    guesses = cli.table("predict", *network, "--split", "|", "--direction", "out")
    assert [(guess["label"], float(guess["confidence"])) for guess in guesses] == [("p", 1), ("q", 0.6)]


def test_wrong_labels_stand_out(cli, tmp_path):
    wrong = {"n010": "role3", "n101": "role4"}
    done = cli("predict", *planted_roles(tmp_path, 0, wrong), "--mislabelled")
    suspects = read_table(done.stdout)
    assert "differ from their homologues" in done.stderr and "does not make their labels wrong" in done.stderr
    assert {line["id"]: line["current_label"] for line in suspects} == wrong
    assert all(line["label"] == role(line["id"]) for line in suspects)


def test_evaluation_shows_when_homologues_help(cli, tmp_path):
    network = planted_roles(tmp_path, 0)
    scores = cli.json("predict", *network, "--evaluate")
    assert scores["accuracy"] > 0.98 and scores["neighbour_vote"] < 0.05 and scores["majority"] == 0.2
    assert cli.json("predict", *network, "--evaluate", "--threads", 1) == scores


def test_evaluation_shows_when_they_do_not(cli, tmp_path):
    network = random_network(tmp_path, 0, n_labels=4, n_edges=1500, size=600)
    # With a self-loop on every node, a label that was not hidden would be in its node's own vector.
    with open(network[0], "a") as edges:
        edges.writelines(f"{name(node)},{name(node)}\n" for node in range(600))
    scores = cli.json("predict", *network, "--evaluate")
    assert scores["accuracy"] < 0.33 and scores["neighbour_vote"] < 0.33


@pytest.mark.parametrize("seed", range(3))
def test_the_baseline_is_the_share_of_the_commonest_label(cli, tmp_path, seed):
    network = random_network(tmp_path, seed, n_labels=6, n_edges=1500, size=120)
    counts = Counter(row["label"] for row in read_table(tmp_path / "nodes.csv"))
    assert cli.json("predict", *network, "--evaluate", "--seed", seed)["majority"] == max(counts.values()) / 120


def test_what_cannot_be_predicted_is_explained(cli, tmp_path):
    network = planted_roles(tmp_path, 0)
    done = cli("predict", *network)
    assert done.stdout.split() == ["id,label,confidence"] and "nothing to predict" in done.stderr
    assert "--merge-by" in cli.error("predict", *network, "--merge-by", "half")
    assert "nobody to vote" in cli.error("predict", *write_network(tmp_path, [("a", "x"), ("b", "x")], [("x", "X")]))


@pytest.mark.parametrize("arguments, accuracy, neighbour_vote, majority", [
    ("florida-bay/florida-bay.graphml --labels type", 0.42, 0.03, 21 / 121),
    ("celegans/edges.csv --nodes celegans/nodes.csv --labels type", 0.72, 0.66, 121 / 302),
    ("cora/edges.csv --nodes cora/nodes.csv --labels topic --direction undirected", 0.85, 0.85, 818 / 2708),
])
def test_published_networks_match_a_plain_five_voter_trial(cli, real_data, arguments, accuracy, neighbour_vote,
                                                           majority):
    runs = [cli.json("predict", *arguments.split(), "--evaluate", "--seed", seed, cwd=real_data) for seed in range(10)]
    assert mean(run["accuracy"] for run in runs) >= accuracy - 0.02
    assert mean(run["neighbour_vote"] for run in runs) == pytest.approx(neighbour_vote, abs=0.02)
    assert {run["majority"] for run in runs} == {majority}
