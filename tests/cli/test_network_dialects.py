"""JSON as NetworkX writes it, Pajek's files of values, and what is said of repeated edges and taken names."""
import gzip
import json
import zipfile

import networkx
import pytest

from support.programs import ROOT

# The vertices are in neither byte nor numeric order of their names.
NET = '*Vertices 4\n1 "d"\n2 "b"\n3 "c"\n4 "a"\n*Edges\n1 2\n2 3\n3 4\n'


def write(cli, **files):
    for name, text in files.items():
        (cli.folder / name.replace("_", ".")).write_text(text)


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("convert", [networkx.node_link_data, networkx.cytoscape_data])
def test_json_gives_the_vectors_of_graphml(cli, convert, directed):
    web = networkx.gnp_random_graph(20, 0.2, seed=1, directed=directed)
    web = networkx.relabel_nodes(web, {node: 7 * node % 20 for node in web})
    networkx.set_node_attributes(web, {node: f"type {node % 3}" for node in web}, "type")
    networkx.set_edge_attributes(web, {edge: 0.1 + i for i, edge in enumerate(web.edges)}, "weight")
    networkx.write_graphml(web, cli.folder / "web.graphml")
    write(cli, web_json=json.dumps(convert(web)))

    done = cli("vectors", "web.json", "--labels", "type")
    assert done.stdout == cli("vectors", "web.graphml", "--labels", "type").stdout
    assert "warning" not in done.stderr


@pytest.mark.parametrize("filling, count, limit", [(b" ", 101 << 20, "100 MB"), (b"0,", 10_000_001, "10 million"),
                                                   (b"[", 300, "256 levels")])
def test_limits_of_json(cli, filling, count, limit):
    (cli.folder / "web.json.gz").write_bytes(gzip.compress(b'{"nodes": [' + filling * count, 1))
    assert limit in cli.error("info", "web.json.gz")


@pytest.mark.parametrize("name", ["json/pairs.json", "json/networkx.json", "json/pond.cx2", "xgmml/pond.xgmml"])
def test_limits_of_nodes_and_edges(cli, monkeypatch, name):
    doubled = {"json/networkx.json": ('"links": [', '{"source": "alga", "target": "alga"},'),
               "json/pond.cx2": ('{"edges": [', '{"s": 0, "t": 0},')}.get(name, ("", ""))
    text = (ROOT / "tests/fuzz/seeds" / name).read_text()
    (cli.folder / "web").write_text(text.replace(doubled[0], "".join(doubled)))
    for what in "nodes", "edges":
        count = cli.json("info", "web")[what]
        with monkeypatch.context() as patch:
            patch.setenv(f"HOMOLOGUE_MAX_{what.upper()}", str(count - 1))
            assert f"limit of {count - 1} {what}" in cli.error("info", "web")


def test_partitions_and_vectors_go_by_position(cli):
    write(cli, a_net=NET, a_clu="*Vertices 4\n1\n1\n2\n2\n", a_vec="% masses\n*Vector mass\n*Vertices 4\n.5\n6\n7\n8\n")
    rows = cli.table("clusters", "a.net", "--nodes", "a.clu", "--nodes", "a.vec", "--with-attributes")
    assert {row["id"]: (row["a.clu"], float(row["mass"])) for row in rows} == {
        "d": ("1", 0.5), "b": ("1", 6), "c": ("2", 7), "a": ("2", 8)}


@pytest.mark.parametrize("text, warns", [
    ("1\r\n1 \r\n  2\r\n2\r\n", False), ("% sex\n*vertices   4\n1\n1\n\n2 % a male\n2", False),
    ("*Vertices 4\n1\n1\n2\n2\n\n1 - female\n2 - male\n", True)])
def test_partitions_as_people_write_them(cli, text, warns):
    write(cli, a_net=NET, A_CLU=text)
    arguments = "clusters", "a.net", "--nodes", "A.CLU", "--with-attributes"
    assert {row["id"]: row["A.CLU"] for row in cli.table(*arguments)} == {"d": "1", "b": "1", "c": "2", "a": "2"}
    assert ("warning" in cli(*arguments).stderr) == warns


def test_the_order_of_vertices_outlives_archives_and_projects(cli):
    write(cli, a_net=NET, size_clu="*Vertices 4\n1\n2\n2\n2\n")
    expected = cli("vectors", "a.net", "--nodes", "size.clu").stdout
    with zipfile.ZipFile(cli.folder / "both.zip", "w") as archive:
        for name in "a.net", "size.clu":
            archive.write(cli.folder / name, name)
    cli("save", "a.net", "--nodes", "size.clu", "-o", "with.homologue")
    cli("save", "a.net", "--labels", "label", "-o", "without.homologue")
    (cli.folder / "a.net").unlink()

    assert cli("vectors", "both.zip", "--member", "a.net", "--nodes", "both.zip", "--nodes-member",
               "size.clu").stdout == expected
    assert cli("vectors", "with.homologue").stdout == expected
    assert cli("vectors", "without.homologue", "--nodes", "size.clu", "--labels", "size.clu").stdout == expected


@pytest.mark.parametrize("text, message", [
    ("*Vertices 3\n1\n1\n2\n", "4 vertices"), ("*Vertices 5\n1\n1\n2\n2\n2\n", "4 vertices"),
    ("*Vertices 4\n1\n1\n", "4 vertices"), ("1\n1\n2\n2\n2\n", "4 vertices"),
    ("*Vertices 4\n1 1\n2 1\n3 2\n4 2\n", "line 2: This line has more than one value"),
    ("*Vertices 4\n1\nred\n", "line 3: “red” is out of place")])
def test_partitions_that_do_not_fit(cli, text, message):
    write(cli, a_net=NET, a_clu=text)
    assert message in cli.error("info", "a.net", "--nodes", "a.clu")


def test_a_partition_needs_its_network(cli):
    write(cli, a_clu="*Vertices 4\n1\n1\n2\n2\n", e_csv="from,to\n1,2\n3,4\n",
          b_clu="id module\n1 7\n2 7\n3 8\n4 8\n")
    assert "no such order" in cli.error("info", "e.csv", "--nodes", "a.clu")
    assert "--nodes" in cli.error("info", "a.clu")
    assert "4 of 4 nodes were found" in cli("info", "e.csv", "--nodes", "b.clu").stderr


def test_a_partition_is_the_labels_whatever_its_name(cli):
    values = "*Vertices 4\n1\n1\n2\n2\n"
    vector = "*Vertices 4\n5\n6\n6\n5\n"
    write(cli, a_net=NET, size_clu=values, age_vec=vector,
          a_paj=f"{NET}*Vector age\n{vector}*Partition position\n{values}")
    assert "neighbours' “position”" in cli("clusters", "a.paj").stderr
    assert "neighbours' “size.clu”" in cli("clusters", "a.net", "--nodes", "age.vec", "--nodes", "size.clu").stderr
    assert [attribute["name"] for attribute in cli.json("info", "a.paj")["attributes"]] == ["label", "age", "position"]


def test_the_small_faults(cli):
    faults = ROOT / "tests/faults"

    def names(file, key="attributes"):
        return {attribute["name"]: attribute["distinct"] for attribute in cli.json("info", faults / file)[key]}

    described = cli.json("info", faults / "pajek/description.net")
    assert (described["nodes"], described["edges"], described["notes"]) == (3, 2, [])
    assert names("pajek/colour-first.net") == {"label": 3, "ic": 1}
    assert names("gml/a.gml", "edge_attributes") == {"directed": 1}
    assert names("gexf/lists.gexf") == {"k": 1}
    assert "This is Graphviz" in cli.error("info", faults / "graphviz/a.dot")

    plain, weighted = (cli("vectors", faults / f"gexf/{name}.gexf", "--labels", "kind") for name in "ab")
    assert "a,0.5,0.5,0" in plain.stdout and "counts once" in plain.stderr
    assert "a,0.666" in weighted.stdout and "counts once" not in weighted.stderr


def test_repeats_that_count_once_are_noted(cli):
    write(cli, n_csv="id,t\na,x\nb,y\nc,z\n", once_csv="from,to\na,b\na,c\n", twice_csv="from,to\na,b\na,c\na,c\n",
          weighted_csv="from,to,weight\na,b,1\na,c,1\na,c,1\n")
    once, twice, weighted = (cli("vectors", f"{name}.csv", "--nodes", "n.csv", "--labels", "t")
                             for name in ("once", "twice", "weighted"))
    assert once.stdout == twice.stdout != weighted.stdout
    assert "several join “a” and “c”" in twice.stderr
    assert "counts once" not in once.stderr + weighted.stderr


def test_exported_names_differ_in_more_than_case(cli):
    write(cli, e_csv="from,to\na,b\nb,c\n",
          n_csv="id,t,Cluster,LAYER,cluster_original\na,x,7,1,p\nb,y,8,2,q\nc,x,9,3,r\n")
    cli("clusters", "e.csv", "--nodes", "n.csv", "--labels", "t", "-o", "x.graphml")
    values = networkx.read_graphml(cli.folder / "x.graphml").nodes["b"]
    assert len({name.lower() for name in values}) == len(values)
    assert (values["Cluster_original_original"], values["LAYER_original"], values["layer"]) == (8, 2, 1)
