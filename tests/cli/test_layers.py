"""The `layers` command, and the figure of the network."""
import re
from xml.etree import ElementTree

import networkx
import pytest

from support.figures import numbered, write_network
from support.pond import KINDS, LEVELS, write_pond
from support.programs import read_table
from support.stored import save_untrue_layer_test

SVG = "{http://www.w3.org/2000/svg}"


def draw(cli, *arguments):
    """The texts of the figure, each with its height on the page, and what the command said."""
    said = cli("figure", *arguments, "--kind", "layers", "-o", "figure.svg").stderr
    heights = {}
    for text in ElementTree.parse(cli.folder / "figure.svg").iter(SVG + "text"):
        shift = re.findall(r"-?[\d.]+", text.get("transform", "0"))[-1]
        heights["".join(text.itertext())] = float(shift) + float(text.get("y", 0))
    return heights, said


def test_expected_delays(cli):
    """Once a is reached, its edge to b fires with a chance of 1/4 at each step; u is never reached."""
    (cli.folder / "web.csv").write_text("source,target,weight\ns,a,1\na,b,1\nu,b,3\nu,u,1\n")
    done = cli("layers", "web.csv", "--runs", 20000)
    rows = {row["id"]: row for row in read_table(done.stdout)}
    assert {name: row["layer"] for name, row in rows.items()} == {"s": "0", "a": "1", "b": "5", "u": ""}
    assert float(rows["b"]["mean_layer"]) == pytest.approx(5, abs=0.1)
    assert "1 node cannot be reached" in done.stderr
    assert [row["mean_layer"] for row in cli.table("layers", "web.csv", "--divisor", "out")] == ["1", "2", "0", ""]


def test_a_start_must_be_chosen_without_sources(cli):
    write_pond(cli.folder / "pond.graphml", directed=False)
    assert "--from" in cli.error("layers", "pond.graphml")
    rows = cli.table("layers", "pond.graphml", "--from", "kind=bird", "--correction", 0.01)
    expected = {name: 3 - i for i, level in enumerate(LEVELS) for name in level}
    assert {row["id"]: int(row["layer"]) for row in rows} == expected


def test_food_web(cli, real_data):
    rows = cli.table("layers", real_data / "florida-bay/florida-bay.graphml", "--runs", 20000)
    expected = {row["id"]: float(row["mean_layer"]) for row in read_table(real_data / "florida-bay/expected.csv")}
    assert {row["id"]: float(row["mean_layer"]) for row in rows} == pytest.approx(expected, rel=0.07)


def test_graphml_has_the_layers(cli):
    write_pond(cli.folder / "pond.graphml")
    cli("clusters", "pond.graphml", "-o", "out.graphml")
    assert (dict(networkx.read_graphml(cli.folder / "out.graphml").nodes(data="layer")) ==
            {row["id"]: int(row["layer"]) for row in cli.table("layers", "pond.graphml")})


def test_figure_stacks_the_layers(cli):
    write_pond(cli.folder / "pond.graphml")
    heights, said = draw(cli, "pond.graphml", "--colour-by", "kind", "--highlight", 2)
    for lower, upper in zip(LEVELS, LEVELS[1:]):
        assert min(heights[name] for name in lower) > max(heights[name] for name in upper)
    assert {*KINDS, "Cluster 2"} <= heights.keys()
    assert "warning" not in said
    assert "“kind”" in cli.error("figure", "pond.graphml", "--kind", "layers", "--colour-by", "size", "-o", "x.svg")


def test_the_legend_does_not_repeat_the_numbers_in_the_discs(cli):
    write_pond(cli.folder / "pond.graphml")
    roomy = draw(cli, "pond.graphml")[0]
    assert "Cluster" not in roomy and any("number in a disc" in text for text in roomy)
    crowded = draw(cli, *write_network(cli.folder, numbered(200)), "--draw", "nodes",
                   "--from", "id=" + numbered(200)[0], "--width", 80, "--figure-height", 60)[0]
    assert "Cluster" in crowded and not any("number in a disc" in text for text in crowded)


def test_figure_without_layers_shows_clusters(cli):
    write_pond(cli.folder / "pond.graphml", directed=False)
    heights, said = draw(cli, "pond.graphml", "--count", 4)
    assert "clusters and their links" in said
    assert {"Newt, Perch", "Cluster 4, 1 node"} <= heights.keys()


def test_layers_behind_a_weak_edge_are_doubted(cli):
    heights, said = draw(cli, "--example", "us-flights")
    assert "say little" in said and "Layer" not in heights
    assert "Layer" in draw(cli, "--example", "us-flights", "--draw", "nodes")[0]


def test_figure_of_one_side_shows_labels(cli):
    write_pond(cli.folder / "pond.graphml")
    heights, _ = draw(cli, "pond.graphml", "--draw", "clusters", "--only", "kind=plant", "--only", "kind=bird",
                      "--count", 2)
    assert heights["grazer"] == pytest.approx(heights["Reed, Algae, Moss"], abs=8)
    assert heights["hunter"] == pytest.approx(heights["Heron <&>"], abs=8)


def test_large_network_pools_its_smallest_clusters(cli):
    web = networkx.gnm_random_graph(1600, 6000, seed=1, directed=True)
    networkx.set_node_attributes(web, {node: f"t{node % 9}" for node in web}, "type")
    networkx.write_graphml(web, cli.folder / "web.graphml")
    heights, said = draw(cli, "web.graphml", "--count", 50, "--preset", "nature-2")
    assert "too large" in said and "warning" not in said
    assert "11 smaller clusters" in heights


def test_a_start_can_be_named_by_its_id(cli):
    (cli.folder / "chain.csv").write_text("source,target\na,b\nb,c\nc,d\n")
    (cli.folder / "kinds.csv").write_text("id,kind\na,x\nb,x\nc,y\nd,y\n")
    start = ["layers", "chain.csv", "--nodes", "kinds.csv", "--from", "id=b", "--from", "id=d"]
    assert [row["layer"] for row in cli.table(*start)] == ["", "0", "1", "0"]
    assert [row["layer"] for row in cli.table(*start, "--from", "kind=x")] == ["", "0", "1", "2"]
    assert "No node has the id “e”" in cli.error(*start, "--from", "id=e")


def write_web_with_loners(folder):
    """A chain, and four nodes that have no edge, a self-loop, a weak edge and an edge of another season."""
    web = networkx.DiGraph()
    web.add_edges_from([("grass", "hare"), ("hare", "fox"), ("loop", "loop")], weight=5, season="wet")
    web.add_edge("weak", "hare", weight=1, season="wet")
    web.add_edge("fox", "dry", weight=5, season="dry")
    web.add_node("alone")
    networkx.set_node_attributes(web, {node: "plant" if node in ("grass", "alone", "loop") else node for node in web},
                                 "type")
    networkx.write_graphml(web, folder / "web.graphml")
    return "web.graphml", "--weight", "weight", "--min-weight", 2, "--edges-where", "season=wet"


@pytest.mark.parametrize("start", [[], ["--from", "type=plant"]])
def test_a_node_without_an_edge_has_no_layer(cli, start):
    web = [*write_web_with_loners(cli.folder), *start]
    expected, count = {"grass": 0, "hare": 1, "fox": 2}, "4 nodes have no edge to another node, and so no layer."

    done = cli("layers", *web)
    assert {row["id"]: int(row["layer"]) for row in read_table(done.stdout) if row["mean_layer"]} == expected
    assert count in done.stderr and "cannot be reached" not in done.stderr

    web += ["--labels", "type"]
    heights, said = draw(cli, *web)
    assert {heights[node] < heights["fox"] for node in ("alone", "loop", "weak", "dry")} == {True}
    assert count in said and count in " ".join(heights) and "none" in heights

    test = cli.json("test", *web, "--groups", "@layer", "--runs", 5)
    assert {node: int(group["group"]) for group in test["silhouettes"] for node in group["nodes"]} == expected

    cli("report", *web, "--kind", "layers", "-o", "report")
    assert count in (cli.folder / "report/methods.txt").read_text()


def test_graphml_gives_such_a_node_no_layer(cli):
    said = cli("clusters", *write_web_with_loners(cli.folder), "--labels", "type", "-o", "out.graphml").stderr
    layers = networkx.get_node_attributes(networkx.read_graphml(cli.folder / "out.graphml"), "layer")
    assert layers == {"grass": 0, "hare": 1, "fox": 2} and "4 nodes have no edge" in said


def test_nodes_without_an_edge_are_no_start(cli):
    web = write_web_with_loners(cli.folder)
    assert "has an edge to another node" in cli.error("layers", *web, "--from", "id=alone", "--from", "id=loop")
    (cli.folder / "ring.csv").write_text("source,target,weight\na,b,2\nb,a,2\nc,a,1\n")
    assert "no first layer of its own" in cli.error("layers", "ring.csv", "--min-weight", 2)
    (cli.folder / "loops.csv").write_text("source,target\na,a\nb,b\n")
    assert "there are no layers" in cli.error("layers", "loops.csv")


def test_a_stored_test_with_such_nodes_in_layer_0_is_run_again(cli):
    project = save_untrue_layer_test(cli)
    assert "is run again" in cli("figure", project, "--kind", "null", "-o", "stored.svg").stderr
    cli("figure", project, "--kind", "null", "--groups", "@layer", "--runs", 30, "-o", "fresh.svg")
    assert (cli.folder / "stored.svg").read_text() == (cli.folder / "fresh.svg").read_text()
