"""JSON as NetworkX writes it, Pajek's files of values, and what is said of repeated edges and taken names."""
import gzip
import json

import networkx
import pytest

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


@pytest.mark.parametrize("filling, count, limit", [(b" ", 101 << 20, "100 MB"), (b"0,", 20_000_001, "20 million"),
                                                   (b"[", 300, "256 levels")])
def test_limits_of_json(cli, filling, count, limit):
    (cli.folder / "web.json.gz").write_bytes(gzip.compress(b'{"nodes": [' + filling * count, 1))
    assert limit in cli.error("info", "web.json.gz")


def test_partitions_and_vectors_go_by_position(cli):
    write(cli, a_net=NET, a_clu="*Vertices 4\n1\n1\n2\n2\n", a_vec="% masses\n*Vector mass\n*Vertices 4\n.5\n6\n7\n8\n")
    rows = cli.table("clusters", "a.net", "--nodes", "a.clu", "--nodes", "a.vec", "--with-attributes")
    assert {row["id"]: (row["a.clu"], float(row["mass"])) for row in rows} == {
        "d": ("1", 0.5), "b": ("1", 6), "c": ("2", 7), "a": ("2", 8)}


def test_partitions_that_cannot_be_placed(cli):
    write(cli, a_net=NET, a_clu="*Vertices 4\n1\n1\n2\n2\n", b_clu="*Vertices 3\n1\n1\n2\n", e_csv="from,to\n1,2\n3,4\n")
    cli("save", "a.net", "--nodes", "a.clu", "-o", "a.homologue")
    write(cli, c_clu="*Vertices 4\n1\n2\n2\n2\n")
    assert "4 vertices" in cli.error("info", "a.net", "--nodes", "b.clu")
    assert "does not keep that order" in cli.error("info", "e.csv", "--nodes", "a.clu")
    assert "does not keep that order" in cli.error("info", "a.homologue", "--nodes", "c.clu")
    assert "--nodes" in cli.error("info", "a.clu")
    assert "a.clu" in [attribute["name"] for attribute in cli.json("info", "a.homologue")["attributes"]]


def test_a_partition_is_the_labels_whatever_its_name(cli):
    values = "*Vertices 4\n1\n1\n2\n2\n"
    write(cli, a_net=NET, size_clu=values, a_paj=NET + "*Partition position\n" + values)
    expected = cli("clusters", "a.paj", "--labels", "position").stdout
    assert cli("clusters", "a.paj").stdout == cli("clusters", "a.net", "--nodes", "size.clu").stdout == expected


def test_repeats_that_count_once_are_noted(cli):
    write(cli, n_csv="id,t\na,x\nb,y\nc,z\n", once_csv="from,to\na,b\na,c\n", twice_csv="from,to\na,b\na,c\na,c\n",
          weighted_csv="from,to,weight\na,b,1\na,c,1\na,c,1\n")
    once, twice, weighted = (cli("vectors", f"{name}.csv", "--nodes", "n.csv", "--labels", "t")
                             for name in ("once", "twice", "weighted"))
    assert once.stdout == twice.stdout != weighted.stdout
    assert "several join “a” and “c”" in twice.stderr
    assert "counts once" not in once.stderr + weighted.stderr


def test_exported_names_differ_in_more_than_case(cli):
    write(cli, e_csv="from,to\na,b\nb,c\n", n_csv="id,t,Cluster,LAYER,cluster_original\na,x,7,1,p\nb,y,8,2,q\nc,x,9,3,r\n")
    cli("clusters", "e.csv", "--nodes", "n.csv", "--labels", "t", "-o", "x.graphml")
    values = networkx.read_graphml(cli.folder / "x.graphml").nodes["b"]
    assert len({name.lower() for name in values}) == len(values)
    assert (values["Cluster_original_original"], values["LAYER_original"], values["layer"]) == (8, 2, 1)
