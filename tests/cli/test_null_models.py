"""`test`: the score against scikit-learn, and each run against all that its null model could have made."""
import itertools
import random

import numpy as np
import pytest
from sklearn.metrics import pairwise_distances, silhouette_samples

from support.kernels import WIDER, run_on
from support.programs import read_table
from support.reference import RandomNetwork, to_arguments, write_table

OPTIONS = [
    {}, {"direction": "out"}, {"direction": "in"}, {"direction": "undirected", "weight": "none"}, {"reverse": True},
    {"min-weight": 2}, {"edges-where": ["region=u"]}, {"min-label-count": 2}, {"balance": True},
    {"unlabelled": "keep"}, {"relative": "side"}, {"merge-by": "pair"}, {"only": ["kind=x"]}, {"only-sources": True},
    {"min-degree": 2}, {"metric": "hellinger"}, {"metric": "cosine"},
    {"balance": True, "unlabelled": "keep", "relative": "side", "merge-by": "pair", "metric": "hellinger"},
]


class TinyNetwork(RandomNetwork):
    """So small that every outcome of a null model can be listed. It can pretend to have other labels or edges."""

    def __init__(self):
        values = zip(["p|q", "q|r", "p", "s", "", ""], "AABBAB", "LRLLR ", "xxxyxx", "abcdab")
        self.nodes = {f"n{i}": {"tags": tags, "team": team, "side": side.strip(), "kind": kind, "pair": pair}
                      for i, (tags, team, side, kind, pair) in enumerate(values)}
        self.nodes["n5"]["team"] = "A"
        self.edges = [("n0", "n1", 3, "u"), ("n0", "n2", 2, "u"), ("n2", "n3", 4, "u"), ("n4", "n0", 1, "u"),
                      ("n5", "n1", 5, "u"), ("n3", "n2", 2, "v"), ("n1", "n1", 2, "u")]
        self.fixed = {}

    def pairs(self, options):
        return self.fixed.get("pairs") or super().pairs(options)

    def labels(self, options, pairs):
        return self.fixed.get("labels") or super().labels(options, pairs)

    def rows(self, options, pairs):
        return self.fixed.get("rows") or super().rows(options, pairs)


def silhouettes(vectors, groups, metric=None):
    """By row; `groups` names the rows, and one without a vector is zero."""
    columns = sorted(set().union(*vectors.values()))
    points = np.array([[float(vectors.get(row, {}).get(column, 0)) for column in columns] for row in groups])
    if metric == "hellinger":
        points = np.sqrt(points)
    if metric == "cosine":
        points /= np.maximum(np.linalg.norm(points, axis=1, keepdims=True), 1e-300)
    distances = pairwise_distances(points, metric="minkowski").round(13)
    return silhouette_samples(distances, list(groups.values()), metric="precomputed")


def shuffled_labels(labels, pairs, options):
    labelled = [node for node in labels if labels[node]]
    for donors in itertools.permutations(labelled):
        yield {"labels": {**labels, **{node: labels[donor] for node, donor in zip(labelled, donors)}}}


def swapped_memberships(labels, pairs, options):
    nodes, terms = zip(*((node, term) for node in labels for term in labels[node]))
    for outcome in {frozenset(zip(nodes, order)) for order in itertools.permutations(terms)}:
        if len(outcome) == len(nodes):
            yield {"labels": {node: {term for owner, term in outcome if owner == node} for node in labels}}


def rewired_edges(labels, pairs, options):
    loops = {pair: weight for pair, weight in pairs.items() if pair[0] == pair[1]}
    if options.get("direction") == "undirected":
        ends = sorted(source for source, target in pairs if source != target)
        for chosen in itertools.combinations(itertools.combinations(labels, 2), len(ends) // 2):
            if sorted(sum(chosen, ())) == ends:
                yield {"pairs": {**loops, **{pair: 1 for edge in chosen for pair in (edge, edge[::-1])}}}
        return
    moving = [(source, target, weight) for (source, target), weight in pairs.items() if source != target]
    for targets in set(itertools.permutations(target for _, target, _ in moving)):
        outcome = {(source, target): weight for (source, _, weight), target in zip(moving, targets) if source != target}
        if len(outcome) == len(moving):
            yield {"pairs": {**loops, **outcome}}


NULLS = {"labels": shuffled_labels, "memberships": swapped_memberships, "edges": rewired_edges}


def assert_drawn_from(scores, possible):
    """Every run is a possible outcome, and together they are centred on all of them."""
    assert np.abs(np.subtract.outer(scores, possible)).min(axis=1).max() < 1e-10
    assert np.mean(scores) == pytest.approx(np.mean(possible), abs=4 * np.std(possible) / len(scores) ** 0.5 + 1e-10)


@pytest.mark.parametrize("null", NULLS)
@pytest.mark.parametrize("chosen", OPTIONS, ids=lambda chosen: "-".join(chosen) or "defaults")
def test_every_option_with_every_null(cli, tmp_path, null, chosen):
    options = {"labels": "tags", "split": "|", **chosen}
    network = TinyNetwork()
    result = cli.json("test", *network.write(tmp_path), *to_arguments(options), "--groups", "team", "--null", null,
                      "--identity", "preserving", "--runs", 300, "--threads", 1)

    pairs, vectors = network.pairs(options), network.vectors(options)[0]
    rows = {row: members for row, members in network.rows(options, pairs).items() if row in vectors}
    groups = {row: network.nodes[members[0]]["team"] for row, members in rows.items()}
    assert result["observed"] == pytest.approx(silhouettes(vectors, groups, options.get("metric")).mean(), abs=1e-11)

    possible = []
    for outcome in list(NULLS[null](network.labels(options, pairs), pairs, options)):
        network.fixed = {"rows": rows, **outcome}
        possible.append(silhouettes(network.vectors(options)[0], groups, options.get("metric")).mean())
    assert_drawn_from(result["scores"], possible)


def test_consistent_groups_travel_with_the_labels(cli, tmp_path):
    options, network = {"labels": "tags", "split": "|"}, TinyNetwork()
    result = cli.json("test", *network.write(tmp_path), *to_arguments(options), "--groups", "team", "--runs", 300)
    assert result["identity"] == "consistent"

    labels, rows = network.labels(options, {}), network.vectors(options)[0]
    team_of = {frozenset(labels[node]): values["team"] for node, values in network.nodes.items()}
    possible = []
    for network.fixed in shuffled_labels(labels, {}, options):
        groups = {row: team_of[frozenset(network.fixed["labels"][row])] for row in rows}
        possible.append(silhouettes(network.vectors(options)[0], groups).mean())
    assert_drawn_from(result["scores"], possible)


@pytest.mark.parametrize("more, reason", [
    (["--groups", "type", "--null", "edges"], "whole label sets"),
    (["--groups", "type", "--only", "kind=x"], "every labelled node"),
    (["--groups", "kind", "--merge-by", "kind"], "every labelled node"),
    (["--groups", "side"], "same labels"),
])
def test_consistency_is_refused_where_it_is_impossible(cli, tmp_path, more, reason):
    arguments = ["test", *RandomNetwork(2).write(tmp_path), "--labels", "type", "--unlabelled", "keep",
                 "--runs", 2, *more]
    assert cli.json(*arguments)["identity"] == "preserving"
    assert reason in cli.error(*arguments, "--identity", "consistent")


def test_the_numbers_follow_from_the_scores(cli, tmp_path):
    network = RandomNetwork(3, size=60)
    arguments = ["test", *network.write(tmp_path), "--labels", "type", "--groups", "side", "--runs", 99]
    done = cli(*arguments, "-o", "test.csv")
    result = cli.json(*arguments)
    scores = np.array(result["scores"])

    assert result["runs"] == len(scores) == 99
    assert result["p"] == (1 + (scores >= result["observed"]).sum()) / 100
    assert (result["null_mean"], result["null_sd"]) == pytest.approx((scores.mean(), scores.std(ddof=1)))
    assert result["effect"] == pytest.approx((result["observed"] - scores.mean()) / scores.std(ddof=1))
    assert "well separated" in done.stderr and "left out of the score" in done.stderr
    [line] = read_table(tmp_path / "test.csv")
    assert all(float(line[key]) == result[key] for key in ["observed", "p", "runs", "null_mean", "null_sd", "effect"])

    vectors = network.vectors({"labels": "type"})[0]
    groups = {row: network.nodes[row]["side"] for row in vectors if network.nodes[row]["side"]}
    by_node = cli.table(*arguments, "--by-node")
    assert {line["id"]: float(line["silhouette"]) for line in by_node} == \
        pytest.approx(dict(zip(groups, silhouettes(vectors, groups))), abs=1e-11)
    assert {line["id"]: line["group"] for line in by_node} == groups


@pytest.mark.parametrize("null", NULLS)
def test_only_the_seed_changes_the_runs(cli, tmp_path, null):
    network = RandomNetwork(4, size=80)

    def run(*more, **options):
        return cli("test", *network.write(tmp_path), "--labels", "tags", "--split", "|", "--groups", "kind",
                   "--null", null, "--runs", 30, *more, **options).stdout

    first = run("--threads", 1)
    random.Random(0).shuffle(network.edges)
    assert run("--threads", 5, env={"HOMOLOGUE_KERNEL": "portable"}) == first
    assert run("--seed", 1) != first


@pytest.mark.parametrize("instructions", WIDER)
def test_each_kernel_gives_the_portable_ones_scores(cli, tmp_path, instructions):
    test = "test", *RandomNetwork(4, size=150).write(tmp_path), "--labels", "type", "--groups", "kind", "--runs", 30
    scores, kernels = run_on(cli, instructions, *test, output="test.json")
    assert kernels == [f"sum_with_{instructions}"]
    assert run_on(cli, "portable", *test, output="test.json") == (scores, ["sum_portably"])


def test_runs_that_tie_with_the_observed_score_count(cli, tmp_path):
    """In a complete network every shuffle gives the same score, summed in another order."""
    nodes = [f"n{i}" for i in range(13)]
    write_table(tmp_path / "e.csv", ["source", "target"], itertools.permutations(nodes, 2))
    write_table(tmp_path / "n.csv", ["id", "type", "class"], zip(nodes, "aaabbcccddeee", "XXXXXYYYYYZZZ"))
    done = cli.json("test", "e.csv", "--nodes", "n.csv", "--labels", "type", "--groups", "class", "--runs", 50)
    assert len(set(done["scores"])) > 1
    assert (done["p"], done["effect"]) == (1, None)


@pytest.mark.parametrize("how", ["bipartite", "attribute", "multipartite"])
def test_rewiring_keeps_the_sides(cli, tmp_path, how):
    """Each visitor visits every plant, so the only way to move an edge would be to join two of a kind."""
    visits = [(f"v{i}", f"p{j}", 1 + (i * j + i) % 5) for i in range(6) for j in range(4)]
    homes = [(f"p{j}", f"h{j % 2}", 1) for j in range(4)] if how == "multipartite" else []
    write_table(tmp_path / "e.csv", ["visitor", "plant", "weight"], visits + homes)
    ids = sorted({end for edge in visits + homes for end in edge[:2]})
    write_table(tmp_path / "n.csv", ["id", "part", "colour", "team"],
                [(i, i[0], "rgb"[int(i[1]) % 3] * (i[0] == "p"), "AB"[int(i[1]) % 2]) for i in ids])
    more = {"bipartite": ["--bipartite", "--labels", "colour"],
            "attribute": ["--direction", "undirected", "--labels", "colour"],
            "multipartite": ["--direction", "undirected", "--labels-via", "part=h"]}[how]
    result = cli.json("test", "e.csv", "--nodes", "n.csv", *more, "--only", "part=v", "--groups", "team",
                      "--null", "edges", "--runs", 20)
    assert result["observed"] != 0 and set(result["scores"]) == {result["observed"]}


def test_clusters_are_described_without_a_p(cli, tmp_path):
    arguments = [*RandomNetwork(5).write(tmp_path), "--labels", "type", "--count", 4]
    result = cli.json("test", *arguments, "--groups", "@cluster")
    clusters = {line["id"]: line["cluster"] for line in cli.table("clusters", *arguments)}
    assert (result["p"], result["runs"], result["scores"]) == (None, 0, [])
    assert {node: group["group"] for group in result["silhouettes"] for node in group["nodes"]} == clusters


def test_groups_that_cannot_be_tested(cli, tmp_path):
    arguments = ["test", *RandomNetwork(6).write(tmp_path), "--labels", "type"]
    assert "--groups" in cli.error(*arguments, status=2)
    assert "one --groups" in cli.error(*arguments, "--groups", "side", "--groups", "kind", status=2)
    assert "“side”" in cli.error(*arguments, "--groups", "sides")
    assert "at least two" in cli.error(*arguments, "--groups", "kind", "--only", "kind=x")
