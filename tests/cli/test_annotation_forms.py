"""Annotation files and node tables in the forms that databases and papers publish."""
import shutil
from pathlib import Path

import pytest

from support.annotated import gaf
from support.figures import pdf_words
from support.programs import read_table


def write(cli, **files):
    for name, text in files.items():
        (cli.folder / name.replace("_", ".")).write_text(text)


def copy_case(cli, name):
    shutil.copytree(Path(__file__).parents[1] / "faults" / name, cli.folder, dirs_exist_ok=True)


def labels(done):
    """The labels of each gene, which is the only neighbour of a node named after it."""
    return {row["id"][3:]: {name: float(share) for name, share in row.items() if name != "id" and float(share)}
            for row in read_table(done.stdout)}


def annotate(cli, rows, *options):
    write(cli, e_csv="source,target\n" + "".join(f"of {gene},{gene}\n" for gene in ["g1", "g2", "g3"]),
          a_gaf=gaf(*((i, symbol, "", f"GO:{term:07}", "IDA", "P", "") for i, symbol, term in rows)))
    return cli("vectors", "e.csv", "--annotations", "a.gaf", "--direction", "out", *options)


def test_a_secondary_id_is_its_term(cli):
    write(cli, a_obo='[Term]\nid: GO:0000010\nalt_id: GO:0000011\nname: alpha {source="x"} ! remark\n\n'
                     "[Term]\nid: GO:0000020\nname: 2-{3} beta\nis_obsolete: true\n")
    done = annotate(cli, [("1", "g1", 10), ("2", "g2", 11), ("3", "g3", 10), ("3", "g3", 11), ("3", "g3", 20)],
                    "--terms", "a.obo")
    found = labels(done)
    assert found["g1"] == found["g2"] and len(set(found["g3"].values())) == 1
    assert list(found["g3"]) == ["GO:0000010_out", "GO:0000020_out"]
    assert "Obsolete terms were kept as labels: “GO:0000020”" in done.stderr and "warning: a." not in done.stderr

    cli("figure", "e.csv", "--annotations", "a.gaf", "--terms", "a.obo", "--direction", "out", "-o", "a.pdf")
    words = " ".join(map(str, pdf_words(cli.folder / "a.pdf")))
    assert "alpha" in words and "2-{3}" in words and "source" not in words and "remark" not in words


def test_a_row_without_an_id_goes_by_its_symbol(cli):
    done = annotate(cli, [("1", "g1", 10), ("", "g2", 20), ("", "g3", 30), ("3", "g3", 10), ("", "", 40)])
    assert {gene: {int(name[3:10]) for name in names} for gene, names in labels(done).items()} == {
        "g1": {10}, "g2": {20}, "g3": {10, 30}}
    assert "line 7: The row names no gene" in done.stderr


@pytest.mark.parametrize("text", [
    "!gpad-version: 2.0\nDB:a\tNOT\tRO:0002331\tGO:0000001\tPMID:1\tECO:0000314\t\t\t2020-01-01\tX\t\t\n",
    "DB\ta\tenables\tGO:0000001\tPMID:1\tECO:0000314\t\t\t20200101\tX\t\t\n",
    "!gpi-version: 2.0\nDB:a\tA\tname\t\tPR:000000001\tNCBITaxon:1\n",
])
def test_gpad_is_refused_with_a_pointer_to_the_gaf(cli, text):
    write(cli, e_csv="source,target\na,b\n", a_txt=text)
    assert "Fetch the GAF file" in cli.error("info", "e.csv", "--annotations", "a.txt")


@pytest.mark.parametrize("description", ["", "na", "description", "what it does", "R-HSA-164843"])
@pytest.mark.parametrize("order", [1, -1])
def test_gene_sets_are_known_by_their_shape(cli, description, order):
    write(cli, e_csv="source,target\na,b\nc,d\ne,f\n", sets_txt="".join(
        "\t".join([f"Set {genes}", description, *genes, "\r\n"]) for genes in ["ab", "bcd", "acdef"][::order]))
    info = cli.json("info", "e.csv", "--annotations", "sets.txt")
    assert "6 of 6 nodes were found" in info["notes"][0] and info["attributes"][0]["distinct"] == 3


def test_gene_sets_of_one_size(cli):
    write(cli, e_csv="source,target\ng0,g39\n", sets_tsv="".join(
        "\t".join([f"top{first}", "", *(f"g{first + i}" for i in range(20))]) + "\n" for first in [0, 10, 20]))
    assert "2 of 2 nodes were found" in cli("info", "e.csv", "--annotations", "sets.tsv").stderr


def test_only_annotations_are_judged_by_their_shape(cli):
    write(cli, e_csv="source,target\na,b\n",
          n_txt="full name\tshort name\tp\tq\tr\ts\na\tan ant\tan\t1\t2\t3\t4\nb\ta bee\tbe\t1\t2\t3\t4\n")
    assert len(cli.json("info", "e.csv", "--nodes", "n.txt")["attributes"]) == 6


def test_a_table_with_short_rows_is_no_gene_sets(cli):
    write(cli, e_csv="source,target\na,b\n", n_txt="id\tfull name\tp\tq\tr\ts\na\tan ant\t1\t2\nb\ta bee\t1\t2\t3\t4\n")
    assert len(cli.json("info", "e.csv", "--nodes", "n.txt")["attributes"]) == 5


@pytest.mark.parametrize("left, right", [("left_id", "right_id"), ("skid_L", "skid_R"), ("Left", "Right")])
def test_a_row_with_a_left_and_a_right_id(cli, left, right):
    write(cli, e_csv="pre,post\n11,21\n12,22\n21,32\n22,40\n",
          n_csv=f"{right},{left},type\n12,11,s\n22,21,i\n32,no pair,m\n40,40,u\n")
    rows = cli.table("clusters", "e.csv", "--nodes", "n.csv", "--labels", "type", "--count", 1, "--with-attributes")
    assert {row["id"]: (row["type"], row["side"], row["pair"]) for row in rows} == {
        "11": ("s", "left", "11/12"), "12": ("s", "right", "11/12"), "21": ("i", "left", "21/22"),
        "22": ("i", "right", "21/22"), "32": ("m", "right", ""), "40": ("u", "", "")}


def test_the_same_table_again_is_matched_on_its_ids(cli):
    table = "locus,name,type\nY1,Ann,p\nY2,Bob,q\nY3,Cy,p\n"
    write(cli, e_csv="source,target\nY1,Y2\nY2,Y3\n", n_csv=table, again_csv=table)
    info = cli.json("info", "e.csv", "--nodes", "n.csv", "--nodes", "again.csv")
    assert info["notes"][-1] == "again.csv: 3 of 3 nodes were found."
    assert [attribute["name"] for attribute in info["attributes"]] == ["name", "type"]


@pytest.mark.parametrize("case, options, said", [
    ("alt-id", "edges.csv --annotations a.gaf --terms a.obo", "stand for: “GO:0000011”"),
    ("gaf-empty-id", "edges.csv --annotations a.gaf", "3 of its 3 rows count"),
    ("gene-sets", "e.csv --annotations sets.txt", "40 of 40 nodes were found"),
    ("paired-ids", "edges.csv --nodes cells.csv", "6 of 6 nodes were found"),
])
def test_known_cases(cli, case, options, said):
    copy_case(cli, case)
    done = cli("info", *options.split())
    assert said in done.stderr and "warning" not in done.stderr
