"""Matrices as they are published: without names, with several headings, with traits and totals around them."""
import itertools
import random

import pytest

from support.programs import ROOT
from support.reading import read
from support.webs import as_text, save_workbook

PLANTS = [("Rosa", "canina"), ("Rosa", "arvensis"), ("Salix", "alba"), ("Vicia", "sp."), ("Geum", "rivale"),
          ("Iris", "sp."), ("Poa", "annua")]
VISITORS = [("Apis", "mellifera"), ("Bombus", "terrestris"), ("Bombus", "sp."), ("Osmia", "rufa"), ("Musca", "sp."),
            ("Syrphus", "ribesii"), ("Pieris", "rapae"), ("Vanessa", "cardui")]
GENERA, SPECIES = zip(*PLANTS)
TOP, LEFT = [" ".join(name) for name in PLANTS], [" ".join(name) for name in VISITORS]
ORDERS = ["Bees"] * 4 + ["Flies"] * 2 + ["Moths"] * 2


def make_cells(n_rows, n_columns):
    rng = random.Random(1)
    return [[rng.randint(1, 5) if (i + 2 * j) % 7 < 2 else 0 for j in range(n_columns)] for i in range(n_rows)]


def edges_of(sources, targets, cells):
    return {(str(a), str(b)) for a, row in zip(sources, cells) for b, cell in zip(targets, row) if cell}


def beside(*columns):
    """Rows from columns, of which each has a cell or a list of cells for every row."""
    return [[cell for part in row for cell in (part if isinstance(part, (list, tuple)) else [part])]
            for row in zip(*columns)]


CELLS = make_cells(8, 7)
VISITS = edges_of(LEFT, TOP, CELLS)
SPARSE = [[cell or "" for cell in row] for row in CELLS]
PLAIN = [["visitor", *TOP], *beside(LEFT, CELLS)]
FRAMES = {
    "Interaction Web Database": [["", "", "plant_ge", *GENERA], ["", "", "plant_sp", *SPECIES],
                                 ["pol_ge", "pol_sp", "no.", *range(1, 8)], *beside(VISITORS, range(1, 9), CELLS)],
    "orders, numbers in any order, and sums beside": [
        ["Data from a meadow", "", "", "Plant genus", *GENERA], ["Visitor"] * 3 + ["Plant species", *SPECIES],
        ["Order", "Genus", "Species", "#", 33, 1, 32, 17, 39, 48, 13],
        *beside(ORDERS, VISITORS, [1, 2, 3, 4, 1, 2, 1, 2], CELLS)],
    "an empty column below the labels": [["", "", "genus", *GENERA], ["", "", "species", *SPECIES],
                                         ["genus", "species", "", *range(1, 8)], *beside(VISITORS, [""] * 8, CELLS)],
    "families above the genera": [["", "", "Rosaceae", "", *["Others"] * 5], ["", "", *GENERA], ["", "", *SPECIES],
                                  *beside(VISITORS, CELLS)],
    "only the rows are split": [["Order", "Genus", "Species", *TOP], *beside(ORDERS, VISITORS, CELLS)],
    "only the columns are split": [["Genus", *GENERA], ["Species", *SPECIES], *beside(LEFT, CELLS)],
    "groups, and the names again at the end": [
        ["", "", "", "SHRUBS", "", "", "HERBS"], ["", "", "", "", "", "", 6], ["", "", "", *TOP],
        *beside(["BEES", "", "", "", "OTHERS", "", "", ""], [""] * 8, LEFT, SPARSE, LEFT)],
    "units": [PLAIN[0], ["unit", *["visits/h"] * 7], *PLAIN[1:]],
    "guilds": [PLAIN[0], ["habit", "shrub", "shrub", "tree", *["herb"] * 4], *PLAIN[1:]],
    "numbers below the names": [PLAIN[0], ["no.", *range(1, 8)], *PLAIN[1:]],
}


def read_rows(folder, rows, *options, ids=(*TOP, *LEFT)):
    return read(folder, as_text(rows), *options, ids=set(map(str, ids)))


@pytest.mark.parametrize("form", FRAMES)
def test_several_rows_and_columns_of_headings(cli, tmp_path, form):
    found, warnings = read_rows(tmp_path, FRAMES[form])
    assert (found, warnings.replace("warning: t.txt: The rows are named by", "").count("warning")) == (VISITS, 0)
    for path in "t.txt", save_workbook(tmp_path / "t.xlsx", web=FRAMES[form]):
        info = cli.json("info", path)
        assert (info["nodes"], info["edges"]) == (15, len(VISITS))


def test_another_table_beside_the_matrix_is_left_out(tmp_path):
    rows = [[*row, *more] for row, more in zip(FRAMES["Interaction Web Database"], [
        [], ["", "", "Binary matrix"], ["f", "", *range(1, 8)], *beside([9] * 8, [""] * 8, CELLS)])]
    found, warnings = read_rows(tmp_path, rows)
    assert found == VISITS and "without a name were left out" in warnings


def test_a_table_of_edges_may_have_units_and_many_numbers(cli, tmp_path):
    rows = [["source", "target", *"abcdefg"], ["", "", *["g"] * 7], *beside(LEFT, LEFT[1:] + LEFT[:1], CELLS)]
    assert read_rows(tmp_path, rows)[0] == set(zip(LEFT, LEFT[1:] + LEFT[:1]))


@pytest.mark.parametrize("row, warning", [
    (["Body mass (g)", 1.5, 20, 3, 0.4, 7, 7, 12], "“Body mass (g)” was taken for a trait"),
    (["habit", "shrub", "shrub", "tree", *["herb"] * 4], "line 10: The row holds words")])
def test_traits_are_no_nodes(cli, tmp_path, row, warning):
    found, warnings = read_rows(tmp_path, [*PLAIN, row])
    assert found == VISITS and warning in warnings
    assert cli.json("info", "t.txt")["nodes"] == 15


def test_a_column_of_traits_is_no_node(cli, tmp_path):
    found, warnings = read_rows(tmp_path, [["", "Length", *TOP], *beside(LEFT, range(11, 19), CELLS)])
    assert found == VISITS and "“Length” was taken for a trait" in warnings
    assert cli.json("info", "t.txt")["nodes"] == 15


@pytest.mark.parametrize("row", [["Kelchtiefe", 1.5, 2.5, 3.1, 0.4, 7, 7.2, 1.2], ["Number of flowers", *range(20, 27)],
                                 ["Summe", *map(sum, zip(*CELLS))]])
def test_what_may_be_a_trait_or_a_total_is_warned_of(tmp_path, row):
    assert f"“{row[0]}” was read as a node, but" in read_rows(tmp_path, [PLAIN[0], row, *PLAIN[1:]])[1]


def test_a_visitor_of_all_plants_is_just_a_node(tmp_path):
    row = [12, 3, 1, 40, 2, 2, 9]
    assert read_rows(tmp_path, [PLAIN[0], ["Vespa", *row], *PLAIN[1:]], ids=["Vespa", *TOP, *LEFT]) == (
        VISITS | edges_of(["Vespa"], TOP, [row]), "")


@pytest.mark.parametrize("rows", [CELLS, [TOP, *CELLS], PLAIN[1:], beside(range(101, 110), make_cells(9, 6))],
                         ids=["no names", "only above", "only beside", "ids beside"])
def test_an_oblong_matrix_without_names_has_two_kinds_of_node(cli, tmp_path, rows):
    (tmp_path / "t.csv").write_text(as_text(rows))
    assert "two kinds of node" in cli("info", "t.csv").stderr.partition("warning: ")[2].splitlines()[0]
    assert "warning" not in cli("info", "t.csv", "--bipartite").stderr
    guessed, told = (cli.json("info", "t.csv", *options) for options in ([], ["--bipartite"]))
    assert {**guessed, "notes": None} == {**told, "notes": None}
    assert (told["nodes"], told["edges"]) == (15, 16)


def test_a_full_table_of_numbers_has_two_kinds_of_node_only_if_told(cli, tmp_path):
    (tmp_path / "t.csv").write_text(as_text([TOP, *([cell + 0.5 for cell in row] for row in make_cells(12, 7))]))
    assert "--bipartite" in cli.error("info", "t.csv")
    assert cli.json("info", "t.csv", "--bipartite")["nodes"] == 19


def test_a_matrix_that_is_read_as_edges_is_warned_of(cli, tmp_path):
    (tmp_path / "t.csv").write_text(as_text(make_cells(8, 21)))
    assert "more columns (21) than nodes" in cli("info", "t.csv", "--layout", "edges").stderr


@pytest.mark.parametrize("ids", [range(7), range(101, 108), [5, 3, 9, 1, 22, 7, 4]])
def test_rows_may_have_any_numbers(tmp_path, ids):
    cells = [[cell * (i != j) for j, cell in enumerate(row)] for i, row in enumerate(CELLS[:7])]
    for header in [], [["", *(f"V{i}" for i in range(1, 8))]]:
        found, warnings = read_rows(tmp_path, header + beside(ids, cells), ids=ids)
        assert found == edges_of(ids, ids, cells) and "in the order of the rows" in warnings
    for corner in "", "id", 0:
        assert read_rows(tmp_path, [[corner, *ids], *beside(ids, cells)], ids=ids) == (edges_of(ids, ids, cells), "")
    assert "count from 1 to 7" in read_rows(tmp_path, [["", *range(1, 8)], *beside(ids, cells)], ids=ids)[1]


def test_the_names_may_stand_in_any_column(tmp_path):
    rows = [line.split(",") for line in (ROOT / "tests/faults/columns-send/corner.csv").read_text().split()]
    for order in itertools.permutations(range(4)):
        found, warnings = read_rows(tmp_path, [[row[i] for i in order] for row in rows], ids=["S1", "I1", "M1"])
        assert found == {("I1", "S1"), ("M1", "I1")} and "columns send" in warnings, order


@pytest.mark.parametrize("between", [",-,-,-\n", "mass,1.5,20,3\nguild,alga,worm,fish\n"])
def test_a_small_matrix_keeps_its_header_above_other_rows(tmp_path, between):
    text = "name,a,b,c\n" + between + "a,0,1,0\nb,0,0,2\nc,0,0,0\n"
    assert read(tmp_path, text, ids="abc")[0] == {("a", "b"), ("b", "c")}


def test_a_first_row_that_ends_early_is_no_title(cli, tmp_path):
    (tmp_path / "t.csv").write_text(as_text(beside(LEFT, [["", 3, *[""] * 5], *SPARSE[1:]])))
    assert cli.json("info", "t.csv", "--bipartite")["edges"] == 15


def test_areas_of_the_brain_are_no_ends_of_edges(cli, tmp_path):
    areas = ["10", "46", "FEF", "LIP", "MT", "V1", "V2", "V4"]
    (tmp_path / "t.csv").write_text(as_text([areas, *([abs(i - j) / 9 for j in range(8)] for i in range(8))]))
    info = cli.json("info", "t.csv")
    assert (info["nodes"], info["edges"]) == (8, 56)
