"""The figures of tests and enrichment, read back from SVG."""
import xml.etree.ElementTree as ElementTree

import pytest

from support.annotated import write_network
from support.figures import svg_texts
from support.reference import write_table
from support.stored import store_members

ODD_NAMES = ["<b>&\"x'", "=1+1", "a rather long name for a group, which cannot stand on one line of any column", "基因"]


def draw(cli, *arguments):
    """The figure's texts. The command warns of any that collide or leave the page."""
    assert "does not fit" not in cli("figure", *arguments, "-o", "figure.svg").stderr
    texts = ElementTree.parse(cli.folder / "figure.svg").iter("{http://www.w3.org/2000/svg}text")
    return ["".join(text.itertext()) for text in texts]


def test_a_panel_for_each_grouping_and_null(cli, tmp_path):
    arguments = write_network(tmp_path, 0)[0] + ["--runs", 100]
    texts = draw(cli, *arguments, "--kind", "null", "--groups", "role", "--groups", "pair", "--null", "labels",
                 "--null", "edges")
    titles = [" ".join(text.split()) for text in texts if "Groups by" in text]
    results = [text for text in texts if text.startswith("s = ")]
    edges = cli.json("test", *arguments, "--groups", "role", "--null", "edges")

    assert titles == ["a Groups by role", "b Groups by role", "c Groups by pair", "d Groups by pair"]
    assert texts.count("observed") == len(results) == 4
    assert f"s = {edges['observed']:.3f}" in results[1] and f"{edges['effect']:.1f} SD" in results[1]
    assert edges["p"] == 1 / 101 and "p < 0.01" in results[1]


def test_silhouettes_name_groups_and_nodes(cli, tmp_path):
    arguments, terms = write_network(tmp_path, 0)
    write_table(tmp_path / "odd.csv", ["id", "odd"], [(node, ODD_NAMES[i % 4]) for i, node in enumerate(terms)])
    arguments += ["--nodes", "odd.csv", "--groups", "odd"]
    texts = draw(cli, *arguments, "--kind", "silhouette")

    assert {ODD_NAMES[0], ODD_NAMES[1], ODD_NAMES[3]} < set(texts)
    by_node = cli.table("test", *arguments, "--by-node")
    assert {f"{float(line['group_silhouette']):.2f}" for line in by_node} < set(texts)
    assert set(terms) < set(draw(cli, *arguments, "--kind", "silhouette", "--by-node"))


def test_branches_are_bracketed_and_one_stands_beside_its_terms(cli, tmp_path):
    arguments = write_network(tmp_path, 0)[0] + ["--calibrate", 50]
    lines = cli.table("enrich", *arguments)
    best = {line["letter"]: line["name"] for line in reversed(lines)}
    assert {f"{letter}: {name}" for letter, name in best.items()} < set(draw(cli, *arguments, "--kind", "enrichment"))

    first = [line for line in lines if line["rank"] == "1"]
    texts = draw(cli, *arguments, "--kind", "enrichment", "--branch", first[0]["branch"])
    assert {text for text in texts if text.startswith("g")} == set(first[0]["members"].split("|"))
    assert [text for text in texts if text in {line["name"] for line in lines}] == [line["name"] for line in first]
    assert any(text.startswith("Branch A: ") for text in texts)
    assert f"{first[0]['k']} of {first[0]['K']}" in texts
    assert "1 leaf, 0 enriched terms" in draw(cli, *arguments, "--kind", "enrichment", "--branch", 0)
    assert "no branch 95" in cli.error("figure", *arguments, "--kind", "enrichment", "--branch", 95, "-o", "x.svg")


def test_branches_list_their_members_where_leaves_cannot_be_named(cli, tmp_path):
    arguments = write_network(tmp_path, 0, 160)[0]
    members = cli.table("enrich", *arguments)[0]["members"].split("|")
    texts = draw(cli, *arguments, "--kind", "enrichment", "--preset", "nature-2")
    assert set(members) <= {name.strip(",") for text in texts for name in text.split(", ")}


@pytest.mark.parametrize("page", ["--preset=nature-1", "--preset=plos", "--preset=slide", "--width=60"])
@pytest.mark.parametrize("size", [8, 1200])
def test_no_text_collides(cli, tmp_path, page, size):
    arguments = write_network(tmp_path, 1, size)[0] + ["--runs", 20, "--calibrate", 20, page]
    for kind in [["null", "--groups", "role", "--null", "labels", "--null", "edges", "--null", "memberships"],
                 ["silhouette", "--groups", "pair"], ["silhouette", "--groups", "role", "--by-node"],
                 ["enrichment"], ["enrichment", "--branch", 2 * size - 3]]:
        assert draw(cli, *arguments, "--kind", *kind)


def test_a_figure_explains_its_grey_brackets(cli, tmp_path):
    arguments = write_network(tmp_path, 0)[0] + ["--kind", "enrichment"]
    key = "may be chance (tree-wide p > 0.05)"
    assert key in draw(cli, *arguments, "--calibrate", 9) and key not in draw(cli, *arguments)

    best = min(cli.table("enrich", *arguments[:-2], "--calibrate", 99), key=lambda line: float(line["p_tree"]))
    texts = draw(cli, *arguments, "--calibrate", 99)
    assert any(text.endswith(f"tree-wide p = {float(best['p_tree']):.2g}") for text in texts)


def test_the_tree_has_the_brackets_of_the_enrichment(cli, tmp_path):
    def brackets(*arguments):
        return [text for text in draw(cli, *arguments) if text[:3] in ("A: ", "B: ")]

    arguments = write_network(tmp_path, 0)[0]
    assert brackets(*arguments) == []
    assert brackets(*arguments, "--enriched") == brackets(*arguments, "--kind", "enrichment") != []

    # As release 0.1.0 kept the choice.
    cli("save", *arguments, "-o", "p.homologue")
    assert brackets(store_members(tmp_path / "p.homologue", view={"brackets": True})) != []


def test_so_has_the_tree_of_a_report(cli, tmp_path):
    cli("report", *write_network(tmp_path, 0)[0], "--enriched", "--calibrate", 50, "--dpi", 30, "-o", "report")
    report = tmp_path / "report"

    assert any(text.startswith("A: ") for text in svg_texts(report / "figures/tree.svg"))
    assert "Enriched branches are bracketed" in (report / "captions.txt").read_text().split("\n\n")[0]
    command, = [line for line in (report / "commands.sh").read_text().splitlines() if line.endswith("tree.pdf")]
    assert "--enriched" in command and "--calibrate 50" in command
