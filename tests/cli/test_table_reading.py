"""What single cells and rows of a table mean, and how tables are joined on."""
import json
import datetime
import re

import networkx
import openpyxl
import pytest

from support.programs import read_table
from support.webs import as_text, save_workbook

ODD_IDS = ["007", "NA", "nan", "720575940621039145", "1e5", '5" nail', "a,b;c(d):e", "=1+1", "'=2", "-x", "@home", "-1",
           "+", "#1", "it's", '"quoted"', "<b>&\"x'", "$(x)", "two\nlines", "_x0041_", "Größe", "漢字"]


@pytest.fixture
def read(cli, tmp_path):
    """Reads tables given as text, and returns the network that the program writes back, with its notes."""
    def run(edges, *options, **tables):
        for name, text in {"edges": edges, **tables}.items():
            if isinstance(text, str):
                (tmp_path / f"{name}.csv").write_text(text)
        path = "edges.csv" if isinstance(edges, str) else edges
        more = [word for name in tables for word in (f"--{name.rstrip('2')}", f"{name}.csv")]
        info = cli.json("info", path, *more, *options)
        info["notes"] = "\n".join(map(str, info["notes"]))
        info["attributes"] = {a["name"]: (a["distinct"], a["missing"]) for a in info["attributes"]}
        return info
    return run


@pytest.fixture
def edges_of(cli, tmp_path):
    """The edges of a table as {(source, target): weight}, from the vectors in which every node is its own label."""
    def run(content, ids, *options):
        if isinstance(content, str):
            (tmp_path / "edges.csv").write_text(content)
        (tmp_path / "own.csv").write_text(as_text([("id", "own"), *((i, f"to {i}") for i in ids)]))
        cli("clusters", "edges.csv" if isinstance(content, str) else content, "--nodes", "own.csv", "--labels", "own",
            *options, "-o", "out.graphml")
        graph = networkx.read_graphml(tmp_path / "out.graphml")
        return {(a, b): data.get("weight") for a, b, data in graph.edges(data=True)}
    return run


@pytest.mark.parametrize("text, expected", [
    ('from,to\n5" nail,"a ""b"", c"\n"Big" fish,5" nail\n',
     {('5" nail', 'a "b", c'): None, ('"Big" fish', '5" nail'): None}),
    ('from,to\n"say \\"hi\\"",b\n', {('say "hi"', "b"): None}),
    ("from,to\n007,7\nNA,nan\n", {("007", "7"): None, ("NA", "nan"): None}),
    ("from,to\n1,2.0\n2,3.0\n", {("1", "2"): None, ("2", "3"): None}),
    ("from,to\n#a,b\n# no edge, this\n", {("#a", "b"): None}),
    ("1 2 0,5\n2  3\t1,25\n", {("1", "2"): 0.5, ("2", "3"): 1.25}),
    ("% asym\n% 2 3\n1 2\n2 3\n", {("1", "2"): None, ("2", "3"): None}),
    ("# source target weight\na b 2\nb c 3\n", {("a", "b"): 2, ("b", "c"): 3}),
    ("a b {'weight': 2.5, 'year': 1}\nb c {'weight': 3}\n", {("a", "b"): 2.5, ("b", "c"): 3}),
    ("node1,node2\nnode2,node3\n", {("node1", "node2"): None, ("node2", "node3"): None}),
    ("node1,node2\na,b\n", {("a", "b"): None}),
    ("AT1G01,AT2G02\nAT3G03,AT4G04\n", {("AT1G01", "AT2G02"): None, ("AT3G03", "AT4G04"): None}),
    ("TP53,MDM2\nATM,CHEK2\nRB1,EGFR\nMYC,MAX\n",
     {("TP53", "MDM2"): None, ("ATM", "CHEK2"): None, ("RB1", "EGFR"): None, ("MYC", "MAX"): None}),
    ("ORF1,ORF2\nATM,MYC\n", {("ATM", "MYC"): None}),
    ("0,1,0\n0,0,2\n3,0,0\n", {("1", "2"): 1, ("2", "3"): 2, ("3", "1"): 3}),
    ("0 1 5\n1 2 3\n2 0 1\n", {("0", "1"): 5, ("1", "2"): 3, ("2", "0"): 1}),
    (",0,1\n0,5,6\n1,6,7\n2,7,5\n", {("5", "6"): None, ("6", "7"): None, ("7", "5"): None}),
    ("1 2 1082040961\n2 3 1082155839\n", {("1", "2"): None, ("2", "3"): None}),
    ("1 2 3\n2 3 1\n3 1 2\n4 1 2\n",
     {("1", "2"): 3, ("2", "3"): 1, ("3", "1"): 2, ("4", "1"): 2}),
    ("from,to\n7,1e+05\n100000,1.2e+07\n", {("7", "100000"): None, ("100000", "12000000"): None}),
    ("1.000000000000000000e+00 1.200000000000000000e+01\n", {("1", "12"): None}),
    ("from;to;weight\na;b;60%\nb;c;0,7 %\nc;a;0\n", {("a", "b"): 0.6, ("b", "c"): 0.007, ("c", "a"): 0}),
    (",a,b,c\na,0%,60%,\nb,,,7%\n", {("a", "b"): 0.6, ("b", "c"): 0.07}),
    ("| from | to |\n|:---|---:|\n| a | b |\n", {("a", "b"): None}),
    ("subject,predicate,object\na,wrote,b\n", {("a", "b"): None}),
    ("a,b\nb,c,d,a\nc,d,a\nd\n", dict.fromkeys(map(tuple, ["ab", "bc", "bd", "ba", "cd", "ca"]))),
    ("plant,bee1,bee2\np,a,b\nq,b,NA\n", dict.fromkeys(map(tuple, ["pa", "pb", "qb"]))),
    ("0,1\na,b\nb,c\n", {("a", "b"): None, ("b", "c"): None}),
    ("from;to;weight\na;b;1.234,5\nb;c;2\n", {("a", "b"): 1234.5, ("b", "c"): 2}),
    ('from,to,weight\na,b,"1,234.5"\nb,c,2\n', {("a", "b"): 1234.5, ("b", "c"): 2}),
    ("who,whom,start_date,end_date\na,b,1,2\n", {("a", "b"): None}),
    (",a,b,c\na,,x,\nb,,,x\n", {("a", "b"): 1, ("b", "c"): 1}),
    (",3,1,2\n1,0,0,5\n2,7,0,0\n", {("1", "2"): 5, ("2", "3"): 7}),
    ("0,1,0,0\n0,0,2,0\n0,0,0,3\n0,0,0,0\n", {("1", "2"): 1, ("2", "3"): 2, ("3", "4"): 3}),
    ("Smith, 1999, p. 4\nPond,pike,perch\nroach,0,2\nperch,1,0\n", {("roach", "perch"): 2, ("perch", "pike"): 1}),
    ("A pond,pike\nroach,1\nperch,1\n", {("roach", "pike"): 1, ("perch", "pike"): 1}),
    (",0,1,2\n0,a,b,3\n1,b,c,2\n2,a,c,1\n", {("a", "b"): None, ("b", "c"): None, ("a", "c"): None}),
    ("Gadus morhua,Clupea harengus\nPhoca vitulina,Salmo salar\n",
     {("Gadus morhua", "Clupea harengus"): None, ("Phoca vitulina", "Salmo salar"): None}),
    ("Plant species,Bee species\nRosa canina,Apis mellifera\n", {("Rosa canina", "Apis mellifera"): None}),
    ("%%MatrixMarket matrix coordinate real general\n% made up\n3 3 2\n1 2 0.5\n2 3 4\n",
     {("1", "2"): 0.5, ("2", "3"): 4}),
    (",,Apis,Bombus,\n,,mellifera,terrestris,sp.\nRosa,canina,1,0,3\n,arvensis,0,2,0\n",
     {("Rosa canina", "Apis mellifera"): 1, ("Rosa canina", "Bombus sp."): 3,
      ("Rosa arvensis", "Bombus terrestris"): 2}),
    (",,Fish,Fish,Bird\n,,Cod,Sprat,Gull\nFish,Cod,0,0,1\nFish,Sprat,2,0,3\n",
     {("Cod", "Gull"): 1, ("Sprat", "Cod"): 2, ("Sprat", "Gull"): 3}),
    (",Apis,Bombus,Eristalis\n,Bees,Bees,Flies\nrose,1,0,3\nlily,0,2,0\niris,0,0,0\nflax,0,0,0\n",
     {("rose", "Apis"): 1, ("rose", "Eristalis"): 3, ("lily", "Bombus"): 2}),
    (",Bees,Bees,Flies\n,Apis,Bombus,Eristalis\nrose,1,0,3\nlily,0,2,0\n",
     {("rose", "Apis"): 1, ("rose", "Eristalis"): 3, ("lily", "Bombus"): 2}),
])
def test_what_the_rows_mean(edges_of, text, expected):
    assert edges_of(text, {end for edge in expected for end in edge}) == expected


@pytest.mark.parametrize("extension", ["csv", "tsv", "xlsx"])
def test_ids_survive_our_own_tables(cli, tmp_path, extension):
    (tmp_path / "e.csv").write_text(as_text([("from", "to"), *(("hub", i.replace("'=", "''=")) for i in ODD_IDS)]))
    (tmp_path / "n.csv").write_text("id,type\nhub,centre\n")
    cli("clusters", "e.csv", "--nodes", "n.csv", "--labels", "type", "-o", f"out.{extension}")

    if extension == "xlsx":
        cells = [row[0] for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows(min_row=2)]
        assert {cell.data_type for cell in cells} == {"s"}
        assert {cell.value for cell in cells} >= set(ODD_IDS) - {"_x0041_"}
    elif extension == "csv":
        written = {row["id"] for row in read_table(tmp_path / "out.csv")}
        assert {"'=1+1", "''=2", "'-x", "'@home", "-1", "007"} <= written
    notes = cli("info", "e.csv", "--nodes", f"out.{extension}").stderr
    assert f"{len(ODD_IDS)} of {len(ODD_IDS) + 1} nodes were found. Not in this file: “hub”.\n" in notes


def test_cells_of_a_workbook_are_read_as_shown(edges_of, tmp_path):
    path = save_workbook(tmp_path / "e.xlsx", Sheet=[("from", "to", "weight"), (7, datetime.date(2024, 9, 2), 0.1),
                                                     (12.0, True, 3)])
    book = openpyxl.load_workbook(path)
    book.active["A2"].number_format = "000"
    book.save(path)
    assert edges_of(path, ["007", "12"]) == {("007", "2024-09-02"): 0.1, ("12", "TRUE"): 3}


def test_a_number_that_could_be_two_is_never_taken_in_silence(cli, read, edges_of, tmp_path):
    text = "from\tto\tweight\na\tb\t1,234\nb\tc\t5\n"
    assert "1,234 could have decimals or thousands" in read(text, "--weight", "none")["notes"]
    assert "“1,234”" in cli.error("vectors", "edges.csv")
    assert edges_of(text, "abc", "--decimal", "comma")["a", "b"] == 1.234
    assert edges_of(text, "abc", "--decimal", "point")["a", "b"] == 1234


def test_gephi_says_which_edges_are_undirected(read):
    assert not read("Source,Target,Type\na,b,Undirected\n")["directed"]
    assert read("Source,Target,Type\na,b,Undirected\nb,c,Directed\n")["directed"]
    assert not read("source,target,is_directed\na,b,0\n")["directed"]


def test_a_row_without_both_ends_is_reported(read):
    info = read("from,to\na,b\nc,\n")
    assert (info["nodes"], info["edges"]) == (3, 1)
    assert "line 3: The source or the target is missing" in info["notes"]


def test_na_is_a_node_with_a_note(read):
    info = read('"from","to"\n"a","b"\n"c",NA\n')
    assert info["nodes"] == 4 and "“NA” was read as the id of a node" in info["notes"]


def test_near_twins_stay_apart_with_a_warning(read):
    info = read("from,to\nDl,dl\n", nodes="id,type\nDl,Ligand\ndl,ligand\n")
    assert (info["nodes"], info["attributes"]["type"]) == (2, (2, 0))
    assert "kept as separate nodes: “Dl”, “dl”" in info["notes"]
    assert "count as different: “Ligand”, “ligand”" in info["notes"]


def test_merged_spellings_give_what_tidy_tables_give(cli, tmp_path):
    def vectors(edges, nodes, *options):
        (tmp_path / "edges.csv").write_text("from,to,weight\n" + edges)
        (tmp_path / "nodes.csv").write_text("id,type\n" + nodes)
        return cli("vectors", "edges.csv", "--nodes", "nodes.csv", "--labels", "type", *options)

    tidy = vectors("Sea bass,Öl,1\nSea bass,Öl,2\nSea bass,Cod sp.,4\nCod sp.,Öl,8\nEel,Cod sp.,16\nEel,Sea bass,32\n",
                   "Sea bass,Fish\nCod sp.,Fish\nEel,Fish\nÖl,Oil\n")
    messy = vectors("Sea bass,Öl,1\nSEA BASS,öl,2\nSea  bass,Cod sp.,4\nCod sp,Öl,8\nEEL,Cod sp.,16\nEel,sea bass,32\n",
                    "sea  Bass,Fish\nCod sp.,FISH\neel,fish\nÖl,Oil\n", "--merge-spellings")
    assert messy.stdout == tidy.stdout
    assert "6 ids were merged" in messy.stderr and "2 values of “type” were merged" in messy.stderr
    assert "almost alike" not in messy.stderr


def test_spellings_are_merged_in_annotations_but_not_across_kinds(read):
    info = read("plant,bee\nRosa,rosa\nROSA,Apis\n", "--bipartite", "--merge-spellings",
                annotations="id,label\nRosa,Red\nRosa,Tall\nApis,red\n")
    assert (info["nodes"], info["attributes"]["kind"], info["attributes"]["annotation"]) == (3, (2, 0), (2, 1))


def test_tolerant_joins_are_made_only_where_they_are_unambiguous(read):
    info = read("from,to\nCod,12\nDl,dl\n", nodes="id,type\n cod ,a\n12.0,b\nDL,c\n")
    assert info["attributes"]["type"] == (2, 2)
    assert "2 of 4 nodes were found" in info["notes"]
    assert "2 ids matched only after ignoring case" in info["notes"]
    assert "another id is just as close" in info["notes"]


@pytest.mark.parametrize("node, row, cause", [
    ("SEPT2", "2-Sep", "look like dates"),
    ("MARCH1", "2024-03-01", "look like dates"),
    ("720575940621039145", "7.20576E+17", "look rounded"),
    ("720575940621039145", "720575940621039000", "look rounded"),
    ("720575940621039145", "720575940621039104", "last digits"),
    ("1234567", "1.23457e+06", "look rounded"),
    ("007", "7", "leading zeros"),
    ("AT1G01010", "AT1G01010.1", "version number"),
    ("9606.ENSP01", "ENSP01", "prefix"),
    ("Blue crab", "Blue_crab", "spaces or punctuation"),
    ("Sépia", "S?pia", "accented letters"),
])
def test_the_join_report_names_a_likely_cause(read, node, row, cause):
    info = read(f"from,to\nhub,{node}\n", nodes=f"id,type\nhub,a\n{row},b\n")
    assert info["nodes"] == 2
    assert "1 of 2 nodes was found" in info["notes"] and cause in info["notes"]
    assert f"Not in this file: “{node}”. Not in the network, and so not added: “{row}”" in info["notes"]


def test_a_node_table_without_a_header_loses_no_row(read):
    assert read("from,to\na,b\n", nodes="a,fish\nb,bird\n")["attributes"] == {"column 2": (2, 0)}


def test_a_repeated_id_keeps_all_of_its_values_with_a_warning(read):
    info = read("from,to\na,b\n", nodes="id,type,size\na,fish,1\nb,bird,2\na,prey,1\n")
    assert info["attributes"] == {"type": (3, 0), "size": (2, 0)}
    assert "line 4: An id such as “a” comes again, with other values of “type”" in info["notes"]


def test_later_node_tables_fill_and_replace(read):
    info = read("from,to\na,b\nb,c\n", nodes="id,type\na,x\nb,x\n", nodes2="id,type\nb,y\nc,z\n")
    assert info["attributes"] == {"type": (3, 0)}
    assert "1 node had another “type” already" in info["notes"]


def test_a_table_of_names_fits_a_graph_file_with_numbered_nodes(read, tmp_path):
    graph = networkx.DiGraph([("n0", "n1")])
    networkx.set_node_attributes(graph, {"n0": "Krill", "n1": "Cod"}, "name")
    networkx.write_graphml(graph, tmp_path / "web.graphml")
    info = read(tmp_path / "web.graphml", nodes="species,type\nCod,fish\nKrill,shrimp\n")
    assert info["attributes"]["type"] == (2, 0)


def test_kinds_that_share_an_id_get_their_kind_in_front(cli, read):
    info = read("plant,bee\n1,1\n1,2\n2,2\n", "--bipartite", nodes="Bee,size\n1,small\n2,large\n")
    assert (info["nodes"], info["directed"]) == (4, False)
    assert cli.table("vectors", "edges.csv", "--bipartite", "--nodes", "nodes.csv", "--labels", "size") == [
        {"id": "plant:1", "large": "0.5", "small": "0.5"}, {"id": "plant:2", "large": "1", "small": "0"}]
    assert "must be headed with the kind" in read("plant,bee\n1,1\n", "--bipartite", nodes="id,size\n1,s\n")["notes"]


def test_a_bipartite_matrix_has_rows_and_columns(cli, read):
    info = read(",species1,species2\nrose,2,0\nlily,1,4\n", "--bipartite")
    assert (info["nodes"], info["edges"], info["directed"]) == (4, 3, False)
    rows = cli.table("vectors", "edges.csv", "--bipartite", "--labels", "kind", "--only", "kind=row")
    assert rows == [{"id": "lily", "column": "1"}, {"id": "rose", "column": "1"}]


def test_annotations_may_carry_weights(cli, read):
    read("from,to\na,b\n", annotations="gene;term;weight\nb;x;0,5\nb;y;1,5\n")
    assert cli.table("vectors", "edges.csv", "--annotations", "annotations.csv") == [
        {"id": "a", "x_out": "0.25", "y_out": "0.75"}]
    assert cli.table("vectors", "edges.csv", "--annotations", "annotations.csv", "--annotations-weight-column",
                     "none") == [{"id": "a", "x_out": "0.5", "y_out": "0.5"}]


@pytest.mark.parametrize("listed", ["Blue crab\nb\n", "id\nBlue crab\nb\n", "Blue crab, b", "b\r\nBlue crab",
                                    "size,root_id\n1,b\n2,Blue crab\n", '"","x"\n"1","b"\n"2","Blue crab"\n',
                                    "['b', 'Blue crab']", '[\n "b",\n "Blue crab"\n]\n', 'c("b", "Blue crab")'])
def test_lists_of_ids(cli, read, tmp_path, listed):
    read("from,to\nBlue crab,c\nb,c\nd,c\n", nodes="id,type\nc,x\n")
    (tmp_path / "ids.txt").write_text(listed)
    rows = cli.table("vectors", "edges.csv", "--nodes", "nodes.csv", "--labels", "type", "--only-ids", "ids.txt")
    assert [row["id"] for row in rows] == ["Blue crab", "b"]


@pytest.mark.parametrize("listed", ["[10001, 10002]", "10001 10002\n", "c(10001, 10002)"])
def test_lists_of_numeric_ids(cli, read, tmp_path, listed):
    read("from,to\n10001,1\n10002,1\n10003,1\n", nodes="id,type\n1,x\n")
    (tmp_path / "ids.txt").write_text(listed)
    rows = cli.table("vectors", "edges.csv", "--nodes", "nodes.csv", "--labels", "type", "--only-ids", "ids.txt")
    assert [row["id"] for row in rows] == ["10001", "10002"]


def test_a_list_of_other_ids_is_quoted(cli, read, tmp_path):
    read("from,to\na,b\n", nodes="id,type\nb,x\n")
    (tmp_path / "ids.txt").write_text("p\nq\n")
    assert "None of the listed ids is in the network: “p”, “q”" in cli.error(
        "vectors", "edges.csv", "--nodes", "nodes.csv", "--labels", "type", "--only-ids", "ids.txt")


GATEWAY, MANGAL = "con.taxonomy,res.taxonomy\ncod,krill\n", "node_from,node_to\ncod,krill\n"
EATEN = "note: Edges run from prey to predator: “krill” is eaten by “cod”."


@pytest.mark.parametrize("text, options, told", [
    (GATEWAY, [], EATEN),
    (GATEWAY, ["--reverse"], "warning: Edges now run from predator to prey, as from “cod” to “krill”"),
    (MANGAL, [], "warning: Edges seem to run from predator to prey, as from “cod” to “krill”"),
    (MANGAL, ["--reverse"], EATEN),
    ("prey,predator,Freq\ncod,krill,0\nkrill,krill,0\ncod,cod,0\nkrill,cod,3\n", [], EATEN),
    ("predator,prey1,prey2\ncod,cod,krill\nkrill,krill,\n", [], "warning: Edges seem to run from predator to prey"),
    (",krill,cod\nkrill,0,1\ncod,0,0\n", [], "note: Edges run from rows to columns, as from “krill” to “cod”"),
    (",krill,cod\nkrill,0,0\ncod,1,0\n", ["--reverse"], "from columns to rows, as from “krill” to “cod”"),
    ("Prey \\ predator,krill,cod\nkrill,0,1\ncod,0,0\n", [], EATEN),
    ("Predator \\ prey,krill,cod\nkrill,0,0\ncod,1,0\n", [], "warning: Edges seem to run from predator to prey"),
])
def test_the_final_direction_is_told_with_a_real_edge(cli, read, text, options, told):
    read(text, nodes="id,type\ncod,fish\nkrill,shrimp\n")
    saved = cli("save", "edges.csv", "--nodes", "nodes.csv", "--labels", "type", *options, "-o", "web.homologue")
    assert told in saved.stderr
    assert told in cli("vectors", "web.homologue").stderr


def test_a_pivot_table_gains_no_node_from_its_heading(read):
    info = read("target,b,c\nsource,,\na,1.0,3.0\nb,,4.0\n")
    assert (info["nodes"], info["edges"]) == (3, 3)


@pytest.mark.parametrize("start", ["% sym unweighted", "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2"])
def test_a_first_line_may_say_that_edges_are_undirected(read, start):
    info = read(f"{start}\n2 1\n3 2\n")
    assert (info["edges"], info["directed"]) == (2, False)


def test_pairs_that_were_never_seen_do_not_count_in_silence(read):
    assert read("Var1,Var2,Freq\np,x,2\nq,x,0\np,y,0\nq,y,1\n")["weight"] == "Freq"
    assert read(",Var1,Var2,value\n1,a,a,0\n2,b,a,3\n3,a,b,0\n4,b,b,0\n")["weight"] == "value"
    assert "even those whose “Freq” is 0" in read("Var1,Var2,Freq\na,b,2\nb,a,0\nb,c,1\n")["notes"]


def test_annotation_tables_of_other_shapes(cli, read):
    def vectors(annotations, *options):
        read("from,to\na,b\n", annotations=annotations)
        return cli("vectors", "edges.csv", "--annotations", "annotations.csv", *options)

    assert vectors("gene,GO_ID,Qualifier\nb,GO:1,enables\nb,GO:2,NOT enables\n").stdout == "id,GO:1_out\na,1\n"
    assert "look like lists parted by “,”" in vectors("gene\tterm\nb\tGO:1, GO:2\n").stderr
    assert vectors("gene\tterm\nb\tGO:1, GO:2\n", "--split", ",").stdout == "id,GO:1_out,GO:2_out\na,0.5,0.5\n"
    assert vectors("Entry\tGene\tGene Ontology IDs\nP1\tb\tGO:1\n").stdout == "id,GO:1_out\na,1\n"


@pytest.mark.parametrize("text, options", [
    ("gene,x,y,z\nb,1,1,0\nc,0,1,0\nd,1,1,1\n", []),
    ("gene;x;y;z\nb;0,5;0,5;\nc;0;3;NA\nd;2;2;2\n", []),
    ('"","x","y","z"\n"b",TRUE,TRUE,FALSE\n"c",FALSE,TRUE,FALSE\n"d",TRUE,TRUE,TRUE\n', []),
    (",x,y,gene,z\n0,yes,yes,b,no\n1,,yes,c,\n2,yes,yes,d,yes\n", []),
    ("gene,term 1,term 2,term 3\nb,x,y,NA\nc,y,,\nd,z,y,x\n", []),
    ("c\ty\nb\tx\ty\nd\tz\ty\tx\n", []),
    ("gene\tterms\nb\ty\tx\nc\ty\nd\tx\ty\tz\n", []),
    ("gene,main,other,more\nb,x,y\nc,y\nd,z,y,x\n", ["--annotations-label-column", "all"]),
    ("x,y,z\nb,b,d\nd,c,\n,d,\n", []),
    ("x,y,z\nb,b,e\nd,c,f\n,d,g\n,,h\n,,d\n", ["--annotations-id-column", "all"]),
    (",Var1,Var2,Freq\n1,b,x,1\n2,b,y,1\n3,b,z,0\n4,c,x,0\n5,c,y,1\n6,c,z,0\n7,d,x,1\n8,d,y,1\n9,d,z,1\n", []),
    ("b\tx\tIDA\nb\ty\tIEA\nc\ty\tIDA\nd\tx\tIDA\nd\ty\tIDA\nd\tz\tIEA\n", []),
])
def test_annotations_mean_the_same_in_long_and_wide_tables(cli, read, text, options):
    read("from,to\nB1,b\nC1,c\nD1,d\n", *options, annotations=text)
    rows = cli.table("vectors", "edges.csv", "--annotations", "annotations.csv", *options)
    shares = {row.pop("id"): {label: round(float(share), 2) for label, share in row.items()} for row in rows}
    assert shares == {"B1": {"x_out": 0.5, "y_out": 0.5, "z_out": 0}, "C1": {"x_out": 0, "y_out": 1, "z_out": 0},
                      "D1": {"x_out": 0.33, "y_out": 0.33, "z_out": 0.33}}


def test_wgcna_says_that_edges_are_undirected(read):
    assert not read("fromNode\ttoNode\tweight\tdirection\nA\tB\t0.2\tundirected\n")["directed"]


def test_lists_of_neighbours_do_not_lose_edges_in_silence(read):
    assert "(--layout lists)" in read("a b c\nb c a\nc a b\n")["notes"]
    assert read("a b c\nb c a\nc a b\n", "--layout", "lists")["edges"] == 6
    assert "end in .sif" in read("a pp b c\nb pp c\nc pd a\nd pd a\n")["notes"]
    assert "third column" not in read("a b eats\nb c eats\n")["notes"]
    assert "“b, c” was read as one node" in read('from,to\na,"b, c"\nb,c\n')["notes"]


def test_lists_of_neighbours_from_networkx(edges_of, tmp_path):
    graph = networkx.relabel_nodes(networkx.gnp_random_graph(40, 0.08, seed=1, directed=True), str)
    networkx.write_adjlist(graph, tmp_path / "lists.txt")
    assert set(edges_of(tmp_path / "lists.txt", graph)) == set(graph.edges)


def test_a_first_row_that_could_be_an_edge_gives_a_warning(cli, read):
    read("Orca,Seal\nCod,Herring\nHerring,Krill\n")
    assert "warning: edges.csv: “Orca” and “Seal” were taken for the headings" in cli("info", "edges.csv").stderr
    assert "warning" not in cli("info", "edges.csv", "--header", 1).stderr
    read("Plant,Visitor\nRose,Bee\nLily,Bee\n")
    assert "warning" not in cli("info", "edges.csv").stderr


@pytest.mark.parametrize("header", ["", "#ID(s) interactor A\tID(s) interactor B" + "\tmore" * 13 + "\n"])
def test_psi_mitab(read, edges_of, header):
    rest = "\t-" * 4 + '\tpsi-mi:"MI:0018"(two hybrid)' + "\t-" * 8 + "\n"
    text = header + "".join(ends + rest for ends in (
        "uniprotkb:P1\tuniprotkb:P2|intact:EBI-2", 'uniprotkb:P1\tchebi:"CHEBI:3"', "uniprotkb:P2\t-"))
    info = read(text)
    assert (info["nodes"], info["directed"]) == (3, False)
    assert {frozenset(edge) for edge in edges_of(text, ["P1", "P2"])} == {
        frozenset({"P1", "P2"}), frozenset({"P1", "CHEBI:3"})}


def test_a_number_with_an_exponent_finds_the_same_in_full(read):
    info = read("from,to\n100000,12000000\n", nodes="id,type\n1e+05,a\n1.2e+07,b\n")
    assert info["attributes"] == {"type": (2, 0)}


def test_a_description_may_open_a_quote_and_leave_it_open(read):
    info = read("from,to\na,b\nb,c\n", nodes='#string_protein_id\ttext\na\t"Cut [...]\nb\t5"\nc\t"two\nlines"\n')
    assert info["attributes"] == {"text": (3, 0)}
    assert "line 2: A quote" in info["notes"] and "line 4: Text in quotes runs over several lines" in info["notes"]


def test_ids_and_years_are_not_offered_as_weights(read):
    notes = read("SUID,from,to,BioGRID ID,edgeId,year,score\n7,a,b,1,2,1999,0.5\n")["notes"]
    assert "They have numbers in “score”, which" in notes


COMMENT_LIKE = ["# c", "#", "#tag", "% c", "%", "! c", "!x", "// c", "//", " # padded", "## x, y", "---", "Total", "id"]


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx"])
@pytest.mark.parametrize("others", [[], ["\"first", "a", "b", "~last"]], ids=["alone", "among-others"])
def test_our_own_tables_are_read_back_whole(cli, tmp_path, suffix, others):
    ids = COMMENT_LIKE + others if others else COMMENT_LIKE[:11]
    graph = networkx.cycle_graph(ids, networkx.DiGraph)
    networkx.set_node_attributes(graph, {node: "xyz"[i % 3] for i, node in enumerate(ids)}, "type")
    networkx.write_graphml(graph, tmp_path / "g.graphml")
    network = ["g.graphml", "--labels", "type", "--count", 2]
    cli("clusters", *network, "-o", f"own.{suffix}")

    info = cli.json("info", "g.graphml", "--nodes", f"own.{suffix}")
    assert {a["name"]: a["missing"] for a in info["attributes"]}["leaf_position"] == 0
    assert not re.search("comment|passed over", str(info["notes"]), re.IGNORECASE)


def test_a_comment_in_a_workbook_is_still_one(read, tmp_path):
    book = save_workbook(tmp_path / "e.xlsx", Sheet=[("from", "to"), ("a", "b"), ("# c", "d"), ("b", "e")])
    assert read(book)["edges"] == 2


@pytest.mark.parametrize("edges, options, tables, listed", [
    (",a,b,a,a\na,0,1,0,1\nb,1,0,0,0\na,0,1,0,0\n", [], {}, "one node: “a”."),
    ("from,to\nCod,cod\nCOD,b\n", [], {}, "nodes: “COD”, “Cod”, “cod”."),
    ("from,to\na,b\nb,c\nc,d\n", ["--match-on", "gene"],
     {"nodes": "id,gene\na,g1\nb,g2\nc,g2\nd,g2\n", "annotations": "id,label\ng1,x\n"}, "Not in this file: “g2”.")])
def test_a_repeated_name_is_listed_once(read, edges, options, tables, listed):
    assert listed in read(edges, *options, **tables)["notes"]


def test_an_id_that_is_asked_for_twice_is_missed_once(cli):
    unknown = ["vectors", "--example", "us-flights", "--only-id", "nowhere", "--only-id", "nowhere"]
    assert "in the network: “nowhere”. Its own" in cli.error(*unknown)
    assert "1 of the listed ids is not in the network: “nowhere”." in cli(*unknown, "--only-id", "SFO").stderr


@pytest.mark.parametrize("weight", ["1e-200", "1e-400"])
def test_a_tiny_weight_is_warned_of_and_not_called_zero(read, weight):
    edges = f"from,to,weight\na,b,{weight}\nb,c,0.0e5\nc,a,1\n"
    notes = read(edges, annotations=f"id,label,weight\na,x,1\nb,y,{weight}\n")["notes"]
    assert "1 edge has a tiny weight" in notes and "1 edge has a weight of 0" in notes
    assert "line 3: A weight below 1e-150" in notes
    assert "line 2: A weight below 1e-150" in read(edges, annotations=f"id,x,y,z\na,{weight},1,0\nb,1,0,1\n")["notes"]


def test_the_methods_name_a_repeated_condition_once(cli, tmp_path):
    cli("report", "--example", "us-flights", "--only", "state=CA", "--only", "state=CA", "--dpi", 50, "-o", "r")
    assert (tmp_path / "r/methods.txt").read_text().count("state=CA") == 1


@pytest.mark.parametrize("text", ["from,to\na,b\nb,c\nc,a\n", ",a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n", "a b\nb c\nc a\n"])
def test_a_table_in_a_fence_of_markdown_is_the_table(cli, text):
    (cli.folder / "e.txt").write_text(f"```csv\n{text}```\n")
    info = json.loads(cli("info", "e.txt").stdout)
    assert (info["nodes"], info["edges"]) == (3, 3)


def test_an_empty_column_has_no_fractions_to_drop(cli):
    (cli.folder / "e.csv").write_text("source,target\n,a\n,b\n")
    said = cli("info", "e.csv").stderr
    assert "The source or the target is missing" in said and "“.0”" not in said
