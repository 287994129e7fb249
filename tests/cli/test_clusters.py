"""Cuts and their tables, the smallest networks, and the published results."""
import os
import subprocess
from collections import Counter, defaultdict

import networkx
import numpy as np
import pytest
from scipy.cluster import hierarchy

from support.programs import CLI, SANITIZED, environment, read_table
from support.reference import RandomNetwork, write_table

FLIGHTS = ["--example", "us-flights"]


def groups(rows, column="cluster"):
    members = defaultdict(set)
    for row in rows:
        members[row[column]].add(row["id"])
    return {frozenset(group) for group in members.values()}


def linkage(cli, *arguments):
    return np.array([[float(cell) for cell in row.values()] for row in cli.table("tree", *arguments)])


@pytest.mark.parametrize("option, value", [("cut", 0.2), ("cut", 0.55), ("cut", 0), ("cut", 1), ("height", 1.7),
                                           ("count", 1), ("count", 17)])
def test_cuts_agree_with_scipy(cli, option, value):
    tree = linkage(cli, *FLIGHTS)
    rows = cli.table("clusters", *FLIGHTS, f"--{option}", value)
    threshold = value * tree[-1, 2] if option == "cut" else value
    expected = hierarchy.fcluster(tree, threshold, "maxclust" if option == "count" else "distance")
    assert groups(rows) == groups({"id": row["id"], "cluster": number} for row, number in zip(rows, expected))
    assert list(np.argsort([int(row["leaf_position"]) for row in rows])) == list(hierarchy.leaves_list(tree))

    sizes, first = Counter(int(row["cluster"]) for row in rows), {}
    for row in sorted(rows, key=lambda row: int(row["leaf_position"])):
        first.setdefault(int(row["cluster"]), int(row["leaf_position"]))
    assert sorted(sizes, key=lambda cluster: (-sizes[cluster], first[cluster])) == list(range(1, len(sizes) + 1))


def small(tmp_path, edges, labels):
    write_table(tmp_path / "e.csv", ["source", "target"], edges)
    write_table(tmp_path / "n.csv", ["id", "type"], labels)
    return ["e.csv", "--nodes", "n.csv", "--labels", "type"]


def test_a_count_that_ties_forbid_gives_the_next_lower(cli, tmp_path):
    network = small(tmp_path, ["ax", "bx", "cy", "dy"], ["xp", "yq"])
    done = cli("clusters", *network, "--count", 3)
    assert groups(read_table(done.stdout)) == {frozenset("ab"), frozenset("cd")}
    assert "No cut gives 3 clusters" in done.stderr
    assert "too few leaves" in cli("clusters", *network, "--count", 9).stderr


@pytest.mark.parametrize("edges, labels, clusters, remark", [
    (["aa"], ["ap"], ["a"], "Only one node"),
    (["ab"], ["ap", "bq"], ["a", "b"], ""),
    (["ab", "bc", "ca"], ["ap", "bp", "cp"], ["abc"], "the same profile"),
], ids=["one node", "two nodes", "equal vectors"])
def test_the_smallest_networks(cli, tmp_path, edges, labels, clusters, remark):
    network = small(tmp_path, edges, labels)
    done = cli("clusters", *network)
    assert groups(read_table(done.stdout)) == set(map(frozenset, clusters))
    assert remark in done.stderr
    assert len(cli.table("tree", *network)) == len("".join(clusters)) - 1
    cli("figure", *network, "-o", "tree.svg")
    assert "<text" in (tmp_path / "tree.svg").read_text()


def test_without_edges_or_labels_the_cause_is_named(cli, tmp_path):
    graph = networkx.DiGraph()
    networkx.write_graphml(graph, tmp_path / "nothing.graphml")
    assert "no nodes" in cli.error("clusters", "nothing.graphml")
    graph.add_nodes_from("ab", type="p")
    networkx.write_graphml(graph, tmp_path / "apart.graphml")
    assert "no edges" in cli.error("clusters", "apart.graphml", "--labels", "type")

    network = small(tmp_path, ["ab"], [("a", ""), ("b", "NA")])
    assert "no labels" in cli.error("clusters", "e.csv")
    assert "No node has a “type” label" in cli.error("clusters", *network)
    assert "They have: “type”" in cli.error("clusters", *network, "--labels", "colour")


def test_profiles_and_make_up_sum_up_the_members(cli, tmp_path):
    network = RandomNetwork(3).write(tmp_path) + ["--labels", "type", "--count", 4]
    nodes = cli.table("clusters", *network, "--with-attributes")
    vectors = {row.pop("id"): row for row in cli.table("vectors", *network)}
    profiles = cli.table("clusters", *network, "--profiles")
    make_up = cli.table("clusters", *network, "--make-up", "side")

    assert [row["cluster"] for row in profiles] == [row["cluster"] for row in make_up] == list("1234")
    for profile, counts in zip(profiles, make_up):
        members = [node for node in nodes if node["cluster"] == profile["cluster"]]
        assert int(profile["size"]) == len(members)
        for column in vectors[members[0]["id"]]:
            assert float(profile[column]) == pytest.approx(np.mean([float(vectors[m["id"]][column]) for m in members]))
        sides = Counter(member["side"] or "(none)" for member in members)
        assert all(int(counts[side]) == sides[side] for side in ("left", "right", "(none)"))


def test_the_users_own_cluster_column_is_kept(cli, tmp_path):
    write_table(tmp_path / "e.csv", ["source", "target"], ["ab", "bc"])
    write_table(tmp_path / "n.csv", ["id", "cluster"], ["ap", "bq", "cp"])
    network = ["e.csv", "--nodes", "n.csv", "--labels", "cluster"]
    assert [row["cluster_original"] for row in cli.table("clusters", *network, "--with-attributes")] == list("pqp")

    cli("clusters", *network, "-o", "out.graphml")
    nodes = networkx.read_graphml(tmp_path / "out.graphml").nodes
    assert [(nodes[n]["cluster_original"], nodes[n]["layer"]) for n in "abc"] == [("p", 0), ("q", 1), ("p", 2)]
    assert {nodes[n]["cluster"] for n in "abc"} == {1, 2, 3}
    assert len({nodes[n]["color"] for n in "abc"}) == 3


def test_the_flights_are_as_described(cli):
    info = cli.json("info", *FLIGHTS)
    assert (info["nodes"], info["edges"], info["directed"], info["weight"]) == (305, 5366, True, "count")
    assert {attribute["name"]: attribute["missing"] for attribute in info["attributes"]}["state"] == 4


def test_the_libraries_of_one_project_are_homologues(cli):
    cluster = {row["id"]: row["cluster"] for row in cli.table("clusters", "--example", "debian-libraries")}
    assert len(cluster) == 211
    assert cluster["libsdl2-image-2.0-0"] == cluster["libsdl2-mixer-2.0-0"] != cluster["libkf5i18n5"]


@pytest.mark.parametrize("files", [["florida-bay.graphml"], ["edges.csv", "--nodes", "nodes.csv"]])
def test_florida_bay(cli, real_data, files):
    folder = real_data / "florida-bay"
    expected = read_table(folder / "expected.csv")
    rows = cli.table("clusters", *files, "--labels", "type", cwd=folder)

    assert float(cli.table("tree", *files, "--labels", "type", cwd=folder)[-1]["height"]) == \
        pytest.approx(4.547619948123, abs=1e-11)
    assert {row["id"]: row["leaf_position"] for row in rows} == {row["id"]: row["leaf_position"] for row in expected}
    assert groups(rows) == groups(expected) and len(groups(rows)) == 24


def test_cuisines(cli, real_data):
    rows = cli.table("clusters", "recipe-cuisine.csv", "--bipartite", "--annotations", "recipe-ingredient.csv",
                     "--only", "kind=cuisine", "--cut", 0.4, cwd=real_data / "recipes")
    assert sorted(map(len, groups(rows))) == [2, 3, 4, 4, 4, 9]
    assert {"Vietnamese", "Thai"} in groups(rows) and {"Japanese", "Chinese", "Asian"} in groups(rows)


def test_debian_is_clustered_in_under_a_gigabyte(real_data, tmp_path):
    process = subprocess.Popen([CLI, "clusters", "edges.csv.gz", "--nodes", "nodes.csv.gz", "--labels", "section",
                                "-o", tmp_path / "out.csv"], cwd=real_data / "debian", env=environment())
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    assert len(read_table(tmp_path / "out.csv")) == 57991
    assert SANITIZED or usage.ru_maxrss * 1024 < 1e9
