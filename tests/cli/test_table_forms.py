"""One food web in every form of table gives the same vectors."""
import csv
import gzip
import io
import zipfile

import pytest

from support.programs import CommandLine, read_table
from support.webs import as_matrix, as_text, make_web, save_workbook

EDGES, GUILDS = make_web()
HEADER = ("source", "target", "weight")
EDGE_ROWS = [HEADER, *EDGES]
NODE_ROWS = [("id", "guild"), *GUILDS.items()]


def with_commas(rows):
    return [[str(cell).replace(".", ",") if isinstance(cell, float) else cell for cell in row] for row in rows]


def zipped(text):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("download.txt", text)
    return data.getvalue()


def half(rows):
    return len(rows) // 2


# These serve for edge tables, node tables and matrices alike.
FORMS = {
    "tabs": lambda rows: as_text(rows, "\t"),
    "semicolons and decimal commas": lambda rows: as_text(with_commas(rows), ";"),
    "tabs and decimal commas": lambda rows: as_text(with_commas(rows), "\t"),
    "quoted decimal commas": lambda rows: as_text(with_commas(rows)),
    "bars": lambda rows: as_text(rows, "|"),
    "spaces": lambda rows: as_text(rows, " ", quoting=csv.QUOTE_NONNUMERIC),
    "sep line": lambda rows: "sep=;\n" + as_text(rows, ";"),
    "all quoted": lambda rows: as_text(rows, quoting=csv.QUOTE_ALL),
    "crlf": lambda rows: as_text(rows, ending="\r\n"),
    "cr": lambda rows: as_text(rows, ending="\r"),
    "no last line end": lambda rows: as_text(rows).rstrip(),
    "byte-order mark": lambda rows: as_text(rows).encode("utf-8-sig"),
    "utf-16": lambda rows: as_text(rows, "\t", "\r\n").encode("utf-16"),
    "windows-1252": lambda rows: as_text(rows).encode("cp1252"),
    "gzip": lambda rows: gzip.compress(as_text(rows).encode()),
    "zip": lambda rows: zipped(as_text(rows)),
    "padded": lambda rows: as_text([[f"  {cell}\u00a0" for cell in row] for row in rows]),
    "titles": lambda rows: as_text([["Table S1. The lake, in summer"], ["Exported by hand"], [], *rows]),
    "padded title": lambda rows: as_text([["Smith, J. (1999). A lake.", *[""] * (len(rows[0]) - 1)], *rows]),
    "title with bare commas": lambda rows: "The lake, in summer\n\n" + as_text(rows),
    "comments": lambda rows: '# made by a script, "v2\n#\n' + as_text(rows[:5]) + "# more, below\n" + as_text(rows[5:]),
    "empty rows": lambda rows: as_text([[], *rows[:5], [""] * len(rows[0]), [], *rows[5:], [], []]),
    "empty last columns": lambda rows: as_text([[*row, "", ""] for row in rows]),
    "repeated header": lambda rows: as_text([*rows[:half(rows)], rows[0], *rows[half(rows):]]),
    "footnote": lambda rows: as_text([*rows, [], ["Counted in June"]]),
    "reversed rows": lambda rows: as_text([rows[0], *rows[:0:-1]]),
}

EDGE_FORMS = {
    "no header": EDGES,
    "Gephi": [("Id", "Target", "Source", "Type", "Weight"),
              *((i, b, a, "Directed", w) for i, (a, b, w) in enumerate(EDGES))],
    "igraph": [("from", "to", "weight"), *EDGES],
    "pandas": [("", *HEADER), *((i, *edge) for i, edge in enumerate(EDGES))],
    "pandas, own words": [("", "food", "eater", "weight"), *((i, *edge) for i, edge in enumerate(EDGES))],
    "own words, apart": [("food", "site", "eater", "weight"), *((a, "lake", b, w) for a, b, w in EDGES)],
    "R": [HEADER, *((i + 1, *edge) for i, edge in enumerate(EDGES))],
    "Cytoscape": [("SUID", "interaction", "name", "selected", "weight"),
                  *((70 + i, "feeds", f"{a} (feeds) {b}", "false", w) for i, (a, b, w) in enumerate(EDGES))],
    "neuPrint": [("bodyId_post", "bodyId_pre", "roi", "weight"), *((b, a, "EB", w) for a, b, w in EDGES)],
    "FlyWire": [("pre_root_id", "post_root_id", "neuropil", "syn_count"), *((a, b, "AL", w) for a, b, w in EDGES)],
    "GATEWAy": [("link.citation", "con.taxonomy", "res.taxonomy", "weight"), *(("us", b, a, w) for a, b, w in EDGES)],
    "predator first": [("Predator", "Prey", "WEIGHT"), *((b, a, w) for a, b, w in EDGES)],
    "Neo4j": [("weight", ":START_ID", ":END_ID"), *((w, a, b) for a, b, w in EDGES)],
    "commented header": [["# A lake"], ("# FromNodeId", "ToNodeId", "weight"), *EDGES],
    "header behind a hash": [("#source", "target", "weight"), *EDGES],
    "facts above": [("Author", "Smith"), ("Year", "1999"), HEADER, *EDGES],
    "total below": [HEADER, *EDGES, ("Total", "", 99)],
}

NODE_FORMS = {
    "Gephi": [("Id", "Label", "timeset", "guild"), *((name, name, "", guild) for name, guild in GUILDS.items())],
    "Cytoscape": [("SUID", "guild", "name"), *((i, guild, name) for i, (name, guild) in enumerate(GUILDS.items()))],
    "own words": [("creature", "guild"), *GUILDS.items()],
    "id last": [("guild", "creature"), *((guild, name) for name, guild in GUILDS.items())],
    "R": [("guild",), *GUILDS.items()],
    "other case": [("ID", "Guild"), *((name.replace("G", "g"), guild) for name, guild in GUILDS.items())],
    "last heading missing": [("creature", "guild", ""), *((name, guild, "seen") for name, guild in GUILDS.items())],
    "repeated rows": [*NODE_ROWS, *NODE_ROWS[1:3]],
}


def ecopath():
    names = list(GUILDS)
    weights = {(a, b): w for a, b, w in EDGES}
    eaters = range(4, len(names))
    return [["", "Prey \\ predator", *(j + 1 for j in eaters)],
            *([i + 1, prey, *(weights.get((prey, names[j]), "") for j in eaters)] for i, prey in enumerate(names)),
            [len(names) + 1, "Import", *(0.5 for _ in eaters)], ["", "Sum", *(1 for _ in eaters)],
            ["", "(1 - Sum)", *(0 for _ in eaters)]]


MATRIX = as_matrix(EDGES)
ALL_ROWS = MATRIX[1:] + [[name, *[0] * len(MATRIX[0][1:])] for name in GUILDS if name not in {row[0] for row in MATRIX}]
MATRIX_FORMS = {
    "title in the corner": as_matrix(EDGES, corner="A lake - Norway"),
    "empty cells": as_matrix(EDGES, blank=""),
    "dashes": as_matrix(EDGES, blank="-"),
    "zeros with decimals": as_matrix(EDGES, blank="0.000"),
    "Ecopath": ecopath(),
    "numbers in the names": [ecopath()[0][1:], *([f"{row[0]} {row[1]}".strip(), *row[2:]] for row in ecopath()[1:])],
    "numbers above the names": [["", *range(1, len(MATRIX[0]))], *MATRIX],
    "totals": [[*MATRIX[0], "Total"], *([*row, sum(row[1:])] for row in MATRIX[1:]), ["TOTAL", *[7] * len(MATRIX[0])]],
    "R": [[name.replace(" ", ".") for name in MATRIX[0][1:]], *ALL_ROWS],
    "other case above": [[name.replace("G", "g") for name in MATRIX[0]], *ALL_ROWS],
    "remarks": [[*MATRIX[0], "Remarks"], *([*row, "seen twice" if i % 4 else ""] for i, row in enumerate(MATRIX[1:]))],
    "names last": [[*row[1:], row[0]] for row in MATRIX],
    "margin": [["", *row] for row in MATRIX],
}


def save(path, content):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    """The clean files, and the vectors that they give."""
    folder = tmp_path_factory.mktemp("clean")
    edges, nodes = save(folder / "edges.csv", as_text(EDGE_ROWS)), save(folder / "nodes.csv", as_text(NODE_ROWS))
    return edges, nodes, CommandLine(folder)("vectors", edges, "--nodes", nodes, "--labels", "guild").stdout


@pytest.fixture
def check(cli, clean):
    def run(edges=None, nodes=None, *options):
        done = cli("vectors", edges or clean[0], "--nodes", nodes or clean[1], "--labels", "guild", *options)
        assert done.stdout == clean[2], done.stderr
        return done.stderr
    return run


def test_the_clean_files_give_the_vectors_of_the_definition(clean):
    rows = read_table(clean[2])
    assert len(rows) == len(GUILDS)
    for row in rows:
        diet = [(GUILDS[prey], weight) for prey, predator, weight in EDGES if predator == row["id"]]
        for guild in {guild for guild, _ in diet}:
            share = sum(w for g, w in diet if g == guild) / sum(w for _, w in diet)
            assert float(row[f"{guild}_in"]) == pytest.approx(share)


@pytest.mark.parametrize("form", FORMS)
def test_edge_and_node_tables_however_saved(check, tmp_path, form):
    check(save(tmp_path / "e.txt", FORMS[form](EDGE_ROWS)), save(tmp_path / "n.txt", FORMS[form](NODE_ROWS)))


@pytest.mark.parametrize("form", FORMS)
def test_a_matrix_however_saved(check, tmp_path, form):
    check(save(tmp_path / "m.txt", FORMS[form](MATRIX)))


@pytest.mark.parametrize("form", EDGE_FORMS)
def test_edge_tables_of_other_programs(check, tmp_path, form):
    check(save(tmp_path / "e.csv", as_text(EDGE_FORMS[form])))


@pytest.mark.parametrize("form", NODE_FORMS)
def test_node_tables_of_other_programs(check, tmp_path, form):
    check(None, save(tmp_path / "n.csv", as_text(NODE_FORMS[form])))


@pytest.mark.parametrize("form", MATRIX_FORMS)
def test_matrices_as_published(check, tmp_path, form):
    check(save(tmp_path / "m.csv", as_text(MATRIX_FORMS[form])))


def test_a_workbook_with_telling_sheet_names(check, tmp_path):
    book = save_workbook(tmp_path / "web.xlsx", About=[["A lake"]], Nodes=NODE_ROWS,
                         Edges=[["Who eats whom"], [], *([None, *row] for row in EDGE_ROWS)])
    assert "The sheet “Edges” was read" in check(book, book)


def test_sheets_are_chosen_by_name_or_number(cli, check, tmp_path):
    book = save_workbook(tmp_path / "web.xlsx", Winter=EDGE_ROWS[:9], Summer=MATRIX, Guilds=NODE_ROWS)
    check(book, book, "--sheet", "summer", "--nodes-sheet", 3)
    assert "warning: web.xlsx: The sheet “Winter” was read" in cli("info", book).stderr
    assert "(--sheet)" in cli("info", book).stderr
    assert "no sheet “Spring”. It has: “Winter”, “Summer”, “Guilds”" in cli.error("info", book, "--sheet", "Spring")


def test_options_overrule_the_guesses(check, tmp_path):
    rows = [("site", "year", "when"), ("site", "eater", "food", "weight"), *(("lake", b, a, w) for a, b, w in EDGES)]
    nodes = [("id", "name", "guild"), *((other, name, GUILDS[name]) for name, other in zip(GUILDS, reversed(GUILDS)))]
    check(save(tmp_path / "e.csv", as_text(rows)), save(tmp_path / "n.csv", as_text(nodes)), "--header", 2,
          "--source-column", "FOOD", "--target-column", 2, "--separator", "comma", "--layout", "edges",
          "--nodes-id-column", "name")


def test_mangal_is_left_as_written_with_advice(check, tmp_path):
    rows = [("id", "node_from", "node_to", "weight"), *((i, b, a, w) for i, (a, b, w) in enumerate(EDGES))]
    assert "name the predator first" in check(save(tmp_path / "e.csv", as_text(rows)), None, "--reverse")


def test_florida_bay_gives_the_same_clusters_in_every_form(cli, real_data, tmp_path):
    folder = real_data / "florida-bay"
    edges, nodes = ([list(read_table(folder / name)[0]), *(list(row.values()) for row in read_table(folder / name))]
                    for name in ("edges.csv", "nodes.csv"))
    expected = cli("clusters", folder / "florida-bay.graphml", "--labels", "type").stdout
    files = [(save(tmp_path / f"e{i}", form(edges)), save(tmp_path / f"n{i}", form(nodes)))
             for i, form in enumerate(FORMS.values())]
    files.append((save(tmp_path / "m.csv", as_text(as_matrix([(a, b, 1) for a, b in edges[1:]]))), files[0][1]))
    files.append((save_workbook(tmp_path / "web.xlsx", edges=edges, nodes=nodes),) * 2)
    for edge_file, node_file in files:
        assert cli("clusters", edge_file, "--nodes", node_file, "--labels", "type").stdout == expected, edge_file


def test_published_food_webs_agree_with_their_manifest(cli, real_data):
    with open(real_data / "food-webs/MANIFEST.tsv") as manifest:
        for row in csv.DictReader(manifest, delimiter="\t"):
            info = cli.json("info", real_data / "food-webs" / row["file"], "--weight", "none")
            assert (info["nodes"], info["edges"]) == (int(row["nodes"]), int(row["edges"])), row
