"""Network files that other programs wrote, and ours as other programs read them."""
import bz2
import csv
import gzip
import lzma
import os
import subprocess
import zipfile

import networkx
import pytest
from Bio import Phylo

from support.programs import CLI, environment, read_table

HOSTILE_NAMES = ["<b>&\"x'", "=1+1", "a,b;c(d):e", "$(x)", "[not a comment]", "back\\", "two\nlines", "007", "NA",
                 "Größe 魚", "under_score", " padded "]


def random_web(names):
    web = networkx.relabel_nodes(networkx.gnp_random_graph(len(names), 0.3, seed=1, directed=True),
                                 dict(enumerate(names)))
    networkx.set_node_attributes(web, {name: f"type {i % 4}" for i, name in enumerate(names)}, "type")
    networkx.set_edge_attributes(web, {edge: 0.5 + i % 3 for i, edge in enumerate(web.edges)}, "weight")
    return web


def write_sif(web, path):
    path.write_text("".join(f"{source}\tfeeds\t{target}\n" for source, target in web.edges))


WRITERS = {"graphml": networkx.write_graphml, "gexf": networkx.write_gexf, "gml": networkx.write_gml,
           "net": networkx.write_pajek, "sif": write_sif}


def assert_same_clusters_in_every_format(cli, web, *options):
    with open(cli.folder / "nodes.csv", "w", newline="") as table:
        csv.writer(table).writerows([("id", "type"), *web.nodes(data="type")])
    results = {}
    for extension, write in WRITERS.items():
        write(web, cli.folder / f"web.{extension}")
        nodes = ["--nodes", "nodes.csv"] if extension == "sif" else []
        results[extension] = cli("clusters", f"web.{extension}", "--labels", "type", *nodes, *options).stdout
    assert results == dict.fromkeys(WRITERS, results["graphml"])
    return read_table(results["graphml"])


def test_every_format_gives_the_same_clusters(cli):
    web = random_web([f"Größe & {i}" for i in range(30)])
    assert len(assert_same_clusters_in_every_format(cli, web, "--weight", "none")) == 30
    weighted = {cli("vectors", f"web.{extension}", "--labels", "type").stdout
                for extension in WRITERS if extension != "sif"}
    assert len(weighted) == 1
    assert weighted != {cli("vectors", "web.graphml", "--labels", "type", "--weight", "none").stdout}


@pytest.mark.filterwarnings("ignore:.*attribute")
def test_food_web_in_every_format(cli, real_data):
    web = networkx.read_graphml(real_data / "florida-bay/florida-bay.graphml")
    rows = assert_same_clusters_in_every_format(cli, web)
    expected = read_table(real_data / "florida-bay/expected.csv")
    assert {row["id"]: row["leaf_position"] for row in rows} == {row["id"]: row["leaf_position"] for row in expected}


def test_files_of_real_programs(cli, real_data):
    with open(real_data / "graphml/MANIFEST.tsv") as manifest:
        rows = list(csv.DictReader(manifest, delimiter="\t", quoting=csv.QUOTE_NONE))
    assert rows
    for row in rows:
        info = cli.json("info", real_data / "graphml" / row["file"])
        distinct = {attribute["name"]: str(attribute["distinct"]) for attribute in info["attributes"]}
        assert ((info["nodes"], info["edges"], info["directed"], distinct.get(row["category_attr"], "-")) ==
                (int(row["nodes"]), int(row["edges"]), row["directed"] != "no", row["distinct_values"])), row["file"]


def test_packed_and_piped_input(cli):
    networkx.write_graphml(random_web(HOSTILE_NAMES), cli.folder / "web.graphml")
    text = (cli.folder / "web.graphml").read_bytes()
    (cli.folder / "two-members").write_bytes(gzip.compress(text[:500]) + gzip.compress(text[500:]))
    (cli.folder / "padded").write_bytes(gzip.compress(text[:500]) + bytes(512) + gzip.compress(text[500:]) + bytes(9))
    (cli.folder / "wide").write_bytes(text.decode().encode("utf-16"))
    with zipfile.ZipFile(cli.folder / "download.zip", "w") as archive:
        archive.writestr("__MACOSX/._web.graphml.gz", "clutter")
        archive.writestr("web.graphml.gz", gzip.compress(text))
        archive.comment = b"long " * 13000

    expected = cli("vectors", "web.graphml").stdout
    for name in "two-members", "padded", "wide", "download.zip":
        assert cli("vectors", name).stdout == expected
    assert cli("vectors", "/dev/stdin", input=text.decode()).stdout == expected


def store_as_zstd(data):
    """A frame of one block that is not compressed (RFC 8878)."""
    return b"\x28\xb5\x2f\xfd\x20" + bytes([len(data)]) + (len(data) << 3 | 1).to_bytes(3, "little") + data


@pytest.mark.parametrize("suffix, compress", [("xz", lzma.compress), ("bz2", bz2.compress), ("zst", store_as_zstd)])
def test_other_compressions_need_no_other_program(cli, suffix, compress):
    """Only its name says that the text is SIF, in which a line may have several targets."""
    (cli.folder / f"web.sif.{suffix}").write_bytes(compress(b"a eats b c d\nb eats c d e\n"))
    info = cli.json("info", f"web.sif.{suffix}", env={"PATH": ""})
    assert (info["nodes"], info["edges"]) == (5, 6)


def test_graphml_is_read_back(cli):
    web = random_web(HOSTILE_NAMES)
    columns = {"code": ["007", "7"], "version": ["1.1", "1.10"], "<count>": [3, 4], "mass": [0.1, 2.5]}
    for name, values in columns.items():
        networkx.set_node_attributes(web, {node: values[i % 2] for i, node in enumerate(web)}, name)
    networkx.write_graphml(web, cli.folder / "web.graphml")
    cli("clusters", "web.graphml", "--labels", "type", "-o", "out.graphml")

    back = networkx.read_graphml(cli.folder / "out.graphml")
    assert back.is_directed() and dict(back.edges) == dict(web.edges)
    for node, values in web.nodes(data=True):
        assert values.items() <= back.nodes[node].items()
        assert isinstance(back.nodes[node]["cluster"], int)
    assert (cli("vectors", "out.graphml", "--labels", "type").stdout ==
            cli("vectors", "web.graphml", "--labels", "type").stdout)


def test_newick_is_read_back(cli):
    networkx.write_graphml(random_web(HOSTILE_NAMES), cli.folder / "web.graphml")
    cli("tree", "web.graphml", "-o", "tree.nwk")
    merges = cli.table("tree", "web.graphml")

    tree = Phylo.read(cli.folder / "tree.nwk", "newick")
    names = [name.translate(str.maketrans("'\\\n", "’∖ ")) for name in sorted(HOSTILE_NAMES, key=str.encode)]
    members, expected = [frozenset([name]) for name in names], {}
    for merge in merges:
        members.append(members[int(merge["left"])] | members[int(merge["right"])])
        expected[members[-1]] = float(merge["height"])
    assert {frozenset(leaf.name for leaf in clade.get_terminals()): clade.distance(clade.get_terminals()[0])
            for clade in tree.get_nonterminals()} == pytest.approx(expected)


@pytest.mark.parametrize("filters, forks", [([], [2, 3, 1200]), (["--only", "type=A"], [1200])])
def test_identical_leaves_are_one_fork_in_newick(cli, filters, forks):
    nodes = [(f"a{i}", "A") for i in range(1200)] + [(f"b{i}", "B") for i in range(3)]
    (cli.folder / "e.csv").write_text("source,target\n" + "".join(f"{node},to{kind}\n" for node, kind in nodes))
    (cli.folder / "n.csv").write_text("id,type\ntoA,X\ntoB,Y\n" + "".join(f"{node},{kind}\n" for node, kind in nodes))
    arguments = "e.csv", "--nodes", "n.csv", "--labels", "type", "--only-sources", *filters
    cli("tree", *arguments, "-o", "tree.nwk")

    tree = Phylo.read(cli.folder / "tree.nwk", "newick")
    rows = sorted(cli.table("clusters", *arguments), key=lambda row: int(row["leaf_position"]))
    height = float(cli.table("tree", *arguments)[-1]["height"])
    assert sorted(len(clade) for clade in tree.get_nonterminals()) == forks
    assert [leaf.name for leaf in tree.get_terminals()] == [row["id"] for row in rows]
    assert {depth for clade, depth in tree.depths().items() if clade.is_terminal()} == {height}


def test_output_to_streams(cli):
    networkx.write_graphml(random_web("abcdefgh"), cli.folder / "web.graphml")
    expected = cli("clusters", "web.graphml").stdout

    with open(cli.folder / "log", "w") as log:
        print("before", file=log, flush=True)
        subprocess.run([CLI, "clusters", "web.graphml", "-o", "/dev/stdout"], stdout=log, cwd=cli.folder,
                       env=environment(), check=True)
    assert (cli.folder / "log").read_text() == "before\n" + expected

    os.mkfifo(cli.folder / "pipe.csv")
    with open(os.open(cli.folder / "pipe.csv", os.O_RDONLY | os.O_NONBLOCK)) as pipe:
        cli("clusters", "web.graphml", "-o", "pipe.csv")
        assert pipe.read() == expected
