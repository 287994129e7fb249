"""A table that cannot be read is refused with its place and the cause, within 1 GB and 10 s."""
import gzip
import resource
import zipfile

import pytest

from support.programs import SANITIZED
from support.webs import save_workbook

LOWERED = {"HOMOLOGUE_MAX_NODES": "1000", "HOMOLOGUE_MAX_EDGES": "5000"}
GAF_ROW = "DB\tG1\ta\t\tGO:0000001\tref\tIDA\t\tP\t\t\tgene\ttaxon:1\t20200101\tDB\n"


def cap():
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


@pytest.fixture
def refusal(cli, tmp_path):
    def run(content, option=None, name="bad.csv", command="info", env=None):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        (tmp_path / "good.csv").write_text("from,to\na,b\n")
        files = ["good.csv", option, name] if option else [name]
        return cli.error(command, *files, "--threads", 1, preexec_fn=cap, env=env).splitlines()[-1]
    return run


def bomb(start, block, megabytes=2000):
    """A small gzip file that unpacks to `start` and then `block` over and over."""
    return gzip.compress(start.encode()) + gzip.compress(block.encode() * ((1 << 20) // len(block))) * megabytes


@pytest.mark.parametrize("text, option, message", [
    ('from,to\na,b\nc,"d\ne,f\n', None, "line 3: A cell opens with a quote"),
    ('from,to\na,"b\nc,"d"\ne,f\n', None, "line 2: A cell opens with a quote"),
    ("from,to\na,b\nc,d\nSmith, J,e\n", None, "line 4: This row has 3 cells, but the table has 2 columns"),
    ("from,to\na,b\nc", None, "line 3: This row ends before it has named both ends"),
    (",a,b,c\na,0,1,0\nb,0,0,1\nc,1", None, "line 4: The last row of the matrix has fewer cells"),
    ('from\tto\na\tb\nc\t"d', None, "line 3: A cell opens with a quote"),
    ("nodedef>name VARCHAR,label VARCHAR\na,b\n", None, "This is GDF"),
    ("DL N=3\nformat = edgelist1\ndata:\n1 2\n", None, "This is UCINET DL"),
    ("*Node data\nID name\n1 a\n", None, "This is VNA"),
    ("id,x,y,z\na,1,0,1\nb,0,-2,1\n", "--annotations", "line 3: The column “y” has “-2”"),
    ("from,to\na,b\n\nid,type\na,x\n", None, "line 4: Another table seems to begin here: “id, type”"),
    ('"from,to"\n"a,b"\n"b,c"\n', None, "line 2: The whole row is in one cell: “a,b”"),
    ("{\\rtf1\\ansi\na,b\\\n}", None, "This is RTF"),
    ("a\nb\nc\n", None, "only one column"),
    ("from,weight\na,1\n", None, "“weight” is not one of them"),
    ("# nothing\n# here\n", None, "holds only comments"),
    (GAF_ROW, None, "holds annotations"),
    ("<graphml><graph/></graphml>", "--nodes", "holds a whole network"),
    ("id,go,weight\na,x,1\nb,y,-2\n", "--annotations", "line 3: The label's weight is “-2”"),
    ("id,go,weight\na,x,1\nb,y,1e300\n", "--annotations", "“1e300”, but it must be a number from 0 to 1e100"),
    ("id,x,y,z\na,1,0,1\nb,0,1e300,1\n", "--annotations", "“1e300”, but a label needs a mark or a number from 0 to"),
    (GAF_ROW + GAF_ROW[:40], "--annotations", "line 2: This is not a whole row of a GAF file"),
    ("format-version: 1.2\n", "--terms", "no terms"),
    ("[Term]\nid: GO:1\nna", "--terms", "line 3: This is not a line of an OBO file"),
])
def test_the_message_names_the_place_and_the_cause(refusal, text, option, message):
    said = refusal(text, option)
    assert "bad.csv" in said and message in said


@pytest.mark.parametrize("text", ["from,to,weight\na,b,1\nb,c,-1\n", "from,to,weight\na,b,1\nb,c,many\n",
                                  "from,to,weight\na,b,40\nb,c,60%\n",
                                  "from;to;weight\na;b;0,5\nb;c;\n", ",b,c\na,1,0\nb,0,-1\n"])
def test_a_bad_weight_is_refused_with_the_way_on(cli, refusal, text):
    said = refusal(text, command="vectors")
    assert "line 3" in said and "--weight none" in said
    assert cli.json("info", "bad.csv", "--weight", "none")["edges"] == 2
    assert "leave 1 edge out, or go on without weights (--skip-bad-weights, --weight none)." in said


@pytest.mark.parametrize("weight, cause", [("1e300", "too large: the limit is 1e100"), ("1e999", "too large"),
                                           ("-1e999", "negative"), ("inf", "not a finite number")])
def test_a_huge_weight_is_refused_for_what_it_is(refusal, weight, cause):
    assert f"“{weight}”, which is {cause}" in refusal(f"from,to,weight\na,b,1\nb,c,{weight}\n", command="vectors")


@pytest.mark.parametrize("options", [[], ["--skip-bad-weights"]])
def test_leaving_out_every_edge_is_no_way_on(cli, tmp_path, options):
    (tmp_path / "bad.csv").write_text("from,to,weight\na,b,few\nb,c,many\n")
    said = cli.error("vectors", "bad.csv", *options)
    assert "--weight none" in said and "--skip-bad-weights" not in said


def test_yeds_trivial_format_is_not_taken_for_a_table(refusal):
    assert "This is TGF" in refusal("1 First\n2 Second\n#\n1 2\n", name="bad.tgf")


@pytest.mark.parametrize("text", ["A\tB\t0.5\nB\tC\t2\n", "A,pp,B\nB,pp,C\n"])
def test_a_table_is_not_taken_for_sif_by_its_name(refusal, text):
    assert "look like rows of a table" in refusal(text, name="bad.sif")


def test_pairs_without_a_value_are_not_taken_for_links(refusal):
    assert "“value” is “NA”" in refusal("Var1,Var2,value\na,a,NA\nb,a,2\na,b,NA\nb,b,NA\n", command="vectors")


def test_an_unknown_column_lists_those_that_exist(cli, tmp_path):
    (tmp_path / "e.csv").write_text("from,to\na,b\n")
    assert "no column “src”. It has: “from”, “to”" in cli.error("info", "e.csv", "--source-column", "src")


@pytest.mark.parametrize("start, block, option, message", [
    ("from,to\n", "a,b\n", None, "limit of 5000"),
    ("from,to\na,", "b", None, "limit"),
    ('from,to\na,"', "b" * 63 + "\n", None, "never closed"),
    ("from,to\n", "," * 1023 + "\n", None, "limit"),
    ("from,to\n", "," * 300000 + "\n", None, "limit of 200000 cells"),
    ("from,to\na,b\n", "\n", None, "lines that hold no data"),
    ("from,to\na,b\n", "# x\n", None, "lines that hold no data"),
    (",a,b\n", "a,1,1\n", None, "limit"),
    ("id,type\n", "a,x\n", "--nodes", "limit"),
    ("id,go\n", "a,x\n", "--annotations", "limit"),
    ("", GAF_ROW, "--annotations", "limit"),
    ("[Term]\nid: GO:1\n", "is_a: GO:2\n", "--terms", "limit"),
], ids=lambda value: repr(value)[:16])
def test_an_endless_file_is_refused_at_its_limit(refusal, start, block, option, message):
    assert message in refusal(bomb(start, block), option, name="bad.gz", env=LOWERED)


@pytest.mark.parametrize("option", [None, "--nodes"])
def test_many_empty_columns_cannot_claim_the_memory(refusal, option):
    header = "source,target," + ",".join(f"c{i}" for i in range(1900))
    assert "limit on empty cells" in refusal(bomb(header + "\n", "a,b\n", 20), option, name="bad.gz")


def rewrite_sheet(path, rows):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if "worksheets" not in name}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
        archive.writestr("xl/worksheets/sheet1.xml", f"<worksheet><sheetData>{rows}</sheetData></worksheet>")


@pytest.mark.parametrize("rows, message", [
    ("<row><c><v>1</v></c><c><v>2</v></c></row>" * 20000, "limit of 5000"),
    ("<row><c t='inlineStr'><is><t>" + "a" * (5 << 20) + "</t></is></c></row>", "limit"),
    ("<row><c r='ZZZZ1'><v>1</v></c></row>", "limit"),
    ("<row r='99999999999'><c><v>1</v></c></row>", "limit"),
    ("<row><c t='s'><v>99</v></c></row>", "damaged"),
    ("<row><c>", "bad.xlsx"),
], ids=range(6))
def test_a_bad_workbook(refusal, tmp_path, rows, message):
    rewrite_sheet(save_workbook(tmp_path / "bad.xlsx", Sheet=[("a", "b")]), rows)
    assert message in refusal(None, name="bad.xlsx", env=LOWERED)


def test_a_workbook_that_is_cut_short(refusal, tmp_path):
    whole = save_workbook(tmp_path / "bad.xlsx", Sheet=[("a", "b")]).read_bytes()
    assert "cut short" in refusal(whole[:-200], name="bad.xlsx")


def test_a_value_of_a_megabyte_is_kept(cli, tmp_path):
    (tmp_path / "e.csv").write_text("from,to\na,b\n")
    (tmp_path / "n.csv").write_text(f'id,type\nb,"{"x" * (1 << 20)}"\n')
    assert "x" * (1 << 20) + "_out" in cli("vectors", "e.csv", "--nodes", "n.csv", "--labels", "type").stdout


def test_long_tables_whose_ids_match_only_when_folded(cli, tmp_path):
    """How the time grows with the rows is the benchmark's row `reading`."""
    count = 50000
    (tmp_path / "e.csv").write_text("from,to,weight\n" + "".join(f"g{i},g{i // 3},{i % 9}\n" for i in range(count)))
    (tmp_path / "n.csv").write_text("id,type\n" + "".join(f"G{i},t{i % 7}\n" for i in range(count // 2, 2 * count)))
    info = cli.json("info", "e.csv", "--nodes", "n.csv", preexec_fn=cap)
    assert (info["nodes"], info["edges"]) == (count, count)
    assert info["attributes"] == [{"name": "type", "distinct": 7, "missing": count // 2}]
