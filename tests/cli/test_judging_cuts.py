"""--cut auto, --support and compare."""
import numpy as np
import pytest
from sklearn.metrics import adjusted_rand_score, silhouette_score

from support.planted import planted_roles, random_network, role, write_network
from support.programs import read_table


def column(rows, key):
    return [row[key] for row in rows]


@pytest.mark.parametrize("seed", range(3))
def test_the_automatic_cut_finds_planted_roles(cli, tmp_path, seed):
    network = planted_roles(tmp_path, seed)
    done = cli("clusters", *network, "--cut", "auto", "--support", 20)
    rows = read_table(done.stdout)
    assert adjusted_rand_score(column(rows, "cluster"), [role(row["id"]) for row in rows]) == 1
    assert min(float(row["stability"]) for row in rows) > 0.9

    points = np.array([list(row.values())[1:] for row in cli.table("vectors", *network)], dtype=float)
    assert f"5 clusters (silhouette {silhouette_score(points, column(rows, 'cluster')):.2f}" in done.stderr


@pytest.mark.parametrize("direction", ["both", "undirected"])
@pytest.mark.parametrize("n_labels, n_edges", [(2, 150), (2, 300), (2, 900), (3, 300), (3, 600), (5, 3000)])
def test_a_random_network_gets_no_cut(cli, tmp_path, n_labels, n_edges, direction):
    network = [*random_network(tmp_path, 0, n_labels, n_edges), "--direction", direction]
    done = cli("clusters", *network, "--cut", "auto")
    assert "No cut is recommended" in done.stderr
    assert done.stdout == cli("clusters", *network).stdout


def test_a_report_claims_an_automatic_cut_only_if_one_was_found(cli, tmp_path):
    cli("report", *planted_roles(tmp_path, 0), "--cut", "auto", "--dpi", 40, "-o", "found")
    assert "chosen automatically" in (tmp_path / "found/methods.txt").read_text()

    done = cli("report", *random_network(tmp_path, 0, 2, 150), "--cut", "auto", "--dpi", 40, "-o", "none")
    assert "The default cut is kept" in done.stderr
    assert "chosen automatically" not in (tmp_path / "none/methods.txt").read_text()


def test_a_tiny_tree_gets_no_cut(cli, tmp_path):
    network = write_network(tmp_path, [("a", "x"), ("b", "y")], [("x", "X"), ("y", "Y")])
    done = cli("clusters", *network, "--cut", "auto", "--support", 3)
    assert "too few distinct branches" in done.stderr
    assert column(read_table(done.stdout), "few_neighbours") == ["1", "1"]


def test_stability_follows_the_seed_and_not_the_threads(cli, tmp_path):
    command = ["clusters", *planted_roles(tmp_path, 0), "--count", 6, "--support", 11]
    rows = cli.table(*command, "--threads", 1)
    assert cli.table(*command, "--threads", 3) == rows
    assert cli.table(*command, "--seed", 1) != rows

    # The sixth cluster is part of a role, and only noise sets it apart.
    assert all(float(row["stability"]) < 0.6 for row in rows if row["cluster"] == "6")
    assert all(round(11 * float(row["node_stability"]), 9) in range(12) for row in rows)


def test_comparing_two_projects(cli, tmp_path):
    network = planted_roles(tmp_path, 0)
    (tmp_path / "some.txt").write_text("".join(f"n{node:03}\n" for node in range(250)))
    cli("save", *network, "--count", 5, "-o", "a.homologue")
    cli("save", *network, "--direction", "in", "--count", 8, "--only-ids", "some.txt", "-o", "b.homologue")
    first, second = ({row["id"]: int(row["cluster"]) for row in cli.table("clusters", f"{side}.homologue")}
                     for side in "ab")

    result = cli.json("compare", "a.homologue", "b.homologue")
    assert result["adjusted_rand_index"] == pytest.approx(
        adjusted_rand_score([first[node] for node in second], list(second.values())), abs=1e-12)
    sizes = [result[key] for key in ("nodes", "only_in_a", "only_in_b", "clusters_a", "clusters_b")]
    assert sizes == [250, 50, 0, 5, 8]
    assert result["moved"] and all((move["from"], move["to"]) == (first[move["id"]], second[move["id"]])
                                   for move in result["moved"])

    cli("compare", "a.homologue", "b.homologue", "-o", "moves.csv")
    lines = read_table(tmp_path / "moves.csv")
    assert [line["id"] for line in lines if line["moved"] == "1"] == column(result["moved"], "id")
    stayed = {(line["cluster_a"], line["cluster_b"]) for line in lines if line["moved"] == "0"}
    assert len(stayed) == len(dict(stayed)) == len({b for _, b in stayed}) == 5


@pytest.mark.parametrize("count", [1, 5, 300])
def test_the_same_clusters_agree_entirely(cli, tmp_path, count):
    cli("save", *planted_roles(tmp_path, 0), "--count", count, "-o", "a.homologue")
    result = cli.json("compare", "a.homologue", "a.homologue")
    assert (result["adjusted_rand_index"], result["moved"]) == (1, [])


def test_comparing_needs_two_trees_with_common_nodes(cli, tmp_path):
    cli("save", *planted_roles(tmp_path, 0), "-o", "a.homologue")
    cli("save", *write_network(tmp_path, [("a", "x"), ("b", "y")], [("x", "X"), ("y", "Y")]), "-o", "b.homologue")
    assert "no node in common" in cli.error("compare", "a.homologue", "b.homologue")
    assert "two projects" in cli.error("compare", "a.homologue", status=2)
