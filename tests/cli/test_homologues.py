"""similar, and whether clusters are communities or roles."""
import numpy as np
import pytest
from scipy.spatial.distance import cdist

from support.planted import name, planted_roles, random_network, write_network
from support.programs import read_table


def test_homologues_are_the_nearest_vectors_with_ties_by_id(cli, tmp_path):
    network = random_network(tmp_path, 1, n_labels=3, n_edges=500, size=120)
    vectors = cli.table("vectors", *network)
    ids, columns = [row["id"] for row in vectors], list(vectors[0])[1:]
    points = np.array([[float(row[column]) for column in columns] for row in vectors])
    distances = cdist(points, points)
    edges = {frozenset(edge.values()) for edge in read_table(network[0])}

    found = cli.table("similar", *network, "--top", 4)
    assert len(found) == 4 * len(ids)
    for i, line in enumerate(found):
        row, rank = divmod(i, 4)
        other = sorted((j for j in range(len(ids)) if j != row), key=lambda j: (round(distances[row, j], 10), j))[rank]
        common = np.minimum(points[row], points[other])
        assert (line["id"], line["rank"], line["homologue"]) == (ids[row], str(rank + 1), ids[other])
        assert float(line["distance"]) == pytest.approx(distances[row, other], abs=1e-12)
        assert line["linked"] == str(int({ids[row], ids[other]} in edges))
        shared = [common[columns.index(column)] for column in filter(None, line["shared_labels"].split("|"))]
        assert shared == sorted(common[common > 0], reverse=True)[:5]
    assert cli.table("similar", *network, "--top", 4, "--threads", 1) == found


def test_one_node_and_more_homologues_than_there_are(cli, tmp_path):
    network = write_network(tmp_path, [("a", "x"), ("b", "x"), ("c", "y")], [("x", "X"), ("y", "Y")])
    found = cli.table("similar", *network, "--node", "b", "--top", 1000)
    assert [(line["id"], line["homologue"], line["shared_labels"]) for line in found] == [
        ("b", "a", "X_out"), ("b", "c", "")]
    assert "no node with the id “z”" in cli.error("similar", *network, "--node", "z")
    assert "“x” has no profile" in cli.error("similar", *network, "--node", "x")


@pytest.mark.parametrize("metric, matches", [("euclidean", 157), ("hellinger", 171)])
def test_left_and_right_neurons_find_each_other(cli, real_data, metric, matches):
    worm = real_data / "celegans"
    partners = {row["id"]: row["homologue"] for row in read_table(worm / "nodes.csv") if row["homologue"]}
    found = cli.table("similar", worm / "edges.csv", "--nodes", worm / "nodes.csv", "--labels", "class",
                      "--metric", metric, "--top", 1)
    assert len(partners) == 198
    assert sum(partners.get(line["id"]) == line["homologue"] for line in found) == matches


def test_planted_roles_are_no_communities(cli, tmp_path):
    network = planted_roles(tmp_path, 0)
    clusters = cli.table("clusters", *network, "--count", 5, "--links")
    edges = {tuple(edge.values()) for edge in read_table(network[0]) if edge["source"] != edge["target"]}
    members = {row["id"] for row in clusters if row["cluster"] == clusters[0]["cluster"]}
    starting, ending = (sum(edge[end] in members for edge in edges) for end in (0, 1))
    inside = sum(set(edge) <= members for edge in edges)
    assert float(clusters[0]["internal_share"]) == pytest.approx(2 * inside / (starting + ending))
    by_chance = starting * ending / len(edges)
    assert float(clusters[0]["internal_chance"]) == pytest.approx(2 * by_chance / (starting + ending))
    assert {row["community"] for row in clusters} == {"0"}


def test_cliques_are_communities(cli, tmp_path):
    edges = [(name(a), name(b)) for a in range(12) for b in range(a) if a // 6 == b // 6] + [(name(0), name(6))]
    network = write_network(tmp_path, edges, [(name(node), "AB"[node // 6]) for node in range(12)])
    for row in cli.table("clusters", *network, "--direction", "undirected", "--count", 2, "--links"):
        assert (float(row["internal_share"]), float(row["internal_chance"])) == pytest.approx((30 / 31, 0.5))
        assert row["community"] == "1"
