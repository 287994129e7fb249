"""Users' text stays text in every table and tree, as other programs read them."""
import csv

import networkx
import openpyxl
import pytest
from Bio import Phylo

from support.figures import AWKWARD, LABELS, write_network
from support.programs import read_table


@pytest.fixture
def export(cli, tmp_path):
    def write(command, name, *options):
        cli(command, *write_network(tmp_path), "--count", 3, *options, "-o", name)
        return tmp_path / name
    return write


def test_newick(export):
    tree = Phylo.read(export("tree", "t.nwk"), "newick")
    top = float(read_table(export("tree", "t.csv"))[-1]["height"])

    # Readers disagree on how an apostrophe is escaped, so it is written as a typographic one.
    assert sorted(leaf.name for leaf in tree.get_terminals()) == sorted(name.replace("'", "’") for name in AWKWARD)
    assert [tree.distance(leaf) for leaf in tree.get_terminals()] == pytest.approx([top] * len(AWKWARD))


def test_graphml(export):
    graph = networkx.read_graphml(export("clusters", "g.graphml"))
    clusters = {row["id"].removeprefix("'"): int(row["cluster"]) for row in read_table(export("clusters", "c.csv"))}

    assert dict(graph.nodes(data="cluster")) == clusters and set(clusters) == set(AWKWARD)
    assert {label for _, label in graph.nodes(data="type")} == set(LABELS)
    assert graph.nodes[AWKWARD[0]]["layer"] == 0


@pytest.mark.parametrize("command, options, names", [
    ("clusters", ["--with-attributes"], AWKWARD + LABELS),
    ("clusters", ["--make-up", "type"], LABELS),
    ("clusters", ["--profiles"], [label + "_in" for label in LABELS]),
    ("vectors", [], AWKWARD + [label + "_out" for label in LABELS])])
def test_no_cell_is_a_formula(export, command, options, names):
    cells = [cell for row in openpyxl.load_workbook(export(command, "t.xlsx", *options)).active for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {cell.value for cell in cells} >= set(names)

    for name, delimiter in ("t.csv", ","), ("t.tsv", "\t"):
        with open(export(command, name, *options), newline="", encoding="utf-8-sig") as file:
            texts = {cell for row in csv.reader(file, delimiter=delimiter) for cell in row}
        assert texts >= {"'" + text if text[0] in "=@" else text for text in names}


def test_our_own_table_joins_again(export):
    first = export("clusters", "c.csv")
    again = read_table(export("clusters", "again.csv", "--nodes", first, "--make-up", "leaf_position"))

    assert len(again[0].keys() & set(map(str, range(len(AWKWARD))))) == len(AWKWARD)
