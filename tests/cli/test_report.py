import hashlib
import os
import subprocess
import xml.etree.ElementTree as ElementTree

import networkx
import pytest

from support.annotated import gaf
from support.figures import AWKWARD, numbered, pdf_words, write_network
from support.programs import CLI, environment, read_table

QUICK = ["--dpi", 40]


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def redo(report):
    """Runs the report's script from elsewhere, and checks that it gives the same tables."""
    done = subprocess.run(["sh", report / "commands.sh"], cwd="/", capture_output=True, text=True,
                          env=environment(PATH=f"{CLI.parent}:{os.environ['PATH']}"))
    assert done.returncode == 0 and "no effect" not in done.stderr, done.stderr
    assert contents(report / "redone/tables") == contents(report / "tables")
    assert set(contents(report / "redone/figures")) == {path.name for path in report.glob("figures/*.pdf")}


def test_a_whole_report_is_made_again_from_its_inputs(cli, tmp_path):
    home = tmp_path / "it's $(touch oops) `here`"
    home.mkdir()
    cli("report", *write_network(home), "--count", 3, "--highlight", 1, "--groups", "side", "--groups", "@layer",
        "--runs", 19, "--support", 5, "--terms-from", "side", "--calibrate", 9, "--seed", 7,
        "--in-name", "$(touch oops)", *QUICK, "-o", "report")
    report = tmp_path / "report"
    redo(report)

    assert set(contents(report / "tables")) >= {"clusters.csv", "profiles.csv", "vectors.csv", "tree.nwk", "layers.csv",
                                                "test-1.csv", "test-2.csv", "silhouettes-1.csv", "enrichment.csv"}
    assert "stability" in read_table(report / "tables/clusters.csv")[0]
    assert (report / "redone/analysis.homologue").read_bytes() != (report / "analysis.homologue").read_bytes()
    assert not list(tmp_path.rglob("oops"))
    for manifest in "inputs.sha256", "contents.sha256":
        subprocess.run(["sha256sum", "--check", "--quiet", manifest], cwd=report, check=True)

    page = ElementTree.parse(report / "index.html").getroot()
    text = "".join(page.itertext())
    links = [element.get(name) for element in page.iter() for name in ("src", "href") if element.get(name)]
    outside = [link for link in links if link[0] != "#" and not (report / link).is_file()]
    assert outside == ["https://arxiv.org/abs/2505.23668"]
    assert not page.findall(".//script") and not page.findall(".//i")
    assert AWKWARD[0] in text and hashlib.sha256((home / "edges.csv").read_bytes()).hexdigest() in text
    assert "19 randomisations (seed 7)" in text and "A star marks cluster 1." in text


def test_the_methods_follow_the_settings(cli, tmp_path):
    network = write_network(tmp_path)
    cli("report", *network, *QUICK, "-o", "plain")
    cli("report", *network, "--direction", "out", "--metric", "hellinger", "--linkage", "average", "--balance",
        "--only", "side=side 1", "--count", 2, *QUICK, "-o", "other")
    plain, other = ((tmp_path / name / "methods.txt").read_text() for name in ("plain", "other"))

    for phrase in ("out-neighbours, normalised", "Hellinger", "average linkage", "divided by", "“side=side 1”",
                   " 2 clusters"):
        assert phrase in other and phrase not in plain
    assert "Ward" in plain and "10 nodes" in plain and "arXiv:2505.23668" in plain
    redo(tmp_path / "other")


def test_the_methods_count_labels_and_nodes_without_one(cli, tmp_path):
    network = [*write_network(tmp_path), "--unlabelled", "keep", "--min-label-count", 1, "--min-degree", 1, *QUICK]
    labels = {row["type"] for row in read_table(tmp_path / "nodes.csv")}
    cli("report", *network, "-o", "all")
    with open(tmp_path / "edges.csv", "a") as edges:
        edges.write("stranger,ghost\n")
    cli("report", *network, "-o", "some")

    every, some = ((tmp_path / name / "methods.txt").read_text() for name in ("all", "some"))
    assert f"({len(labels)} labels)" in every and f"({len(labels)} labels)" in some
    assert "no label" not in every and "2 nodes had no label, and counted together as “(none)”" in some
    assert "fewer than 1" not in every and "1 distinct neighbour were" in every


def test_a_caption_describes_what_is_drawn(cli, tmp_path):
    network = [*write_network(tmp_path, numbered(400)), *QUICK]
    cli("report", *network, "-o", "plain")
    cli("report", *network, "--hide", "names", "--hide", "minimap", "--height-scale", "log", "--strip", "@layer",
        "-o", "other")

    plain, other = ((tmp_path / name / "captions.txt").read_text() for name in ("plain", "other"))
    assert "listed together" in plain and "listed together" not in other
    assert "Heights are" not in plain and "Heights are drawn on a logarithmic scale." in other
    assert "Strips beside the leaves show “layer”." in other
    redo(tmp_path / "other")


GENES = ["e.csv", "--annotations", "a.gaf"]
PLAIN = ["e.csv", "--annotations", "a.csv"]
TYPED = ["g.graphml", "--labels", "type"]


@pytest.mark.parametrize("option, phrase, heeded, idle", [
    (["--aspect", "P"], "of the aspect", GENES, [PLAIN, TYPED]),
    (["--skip-evidence", "IEA"], "evidence codes", GENES, [PLAIN, TYPED]),
    (["--bipartite"], "was bipartite", PLAIN, [TYPED]),
    (["--reverse"], "was reversed", TYPED, [[*TYPED, "--direction", "undirected"]]),
    (["--split", ";"], "were separated", TYPED, [["g.graphml", "--labels-via", "type=x"]]),
])
def test_the_methods_claim_only_what_was_done(cli, tmp_path, option, phrase, heeded, idle):
    graph = networkx.DiGraph(map(tuple, ["ax", "ay", "by", "bz", "cz", "cx", "xa", "yb", "zb"]))
    networkx.set_node_attributes(graph, dict(zip("abcxyz", "xyxyxx")), "type")
    networkx.write_graphml(graph, tmp_path / "g.graphml")
    (tmp_path / "e.csv").write_text("from,to\na,x\na,y\nb,y\nb,z\nc,z\n")
    (tmp_path / "a.csv").write_text("id,term\nx,one\ny,two\nz,one\n")
    (tmp_path / "a.gaf").write_text(gaf(*[(gene, gene, "", f"GO:000000{i % 2 + 1}", "IDA", "P", "")
                                          for i, gene in enumerate("xyz")]))

    for number, arguments in enumerate([heeded, *idle]):
        cli("save", *arguments, *option, "-o", f"{number}.homologue")
    for name in "g.graphml", "e.csv", "a.csv", "a.gaf":
        (tmp_path / name).unlink()
    for number in range(1 + len(idle)):
        cli("report", f"{number}.homologue", *QUICK, "-o", number)
        assert (phrase in (tmp_path / f"{number}/methods.txt").read_text()) == (number == 0)


@pytest.mark.parametrize("when", ["before", "after"])
def test_a_changed_input_gives_way_to_the_project(cli, tmp_path, when):
    cli("save", *write_network(tmp_path), "-o", "p.homologue")
    if when == "before":
        write_network(tmp_path, AWKWARD[::-1])
    cli("report", "p.homologue", *QUICK, "-o", "report")
    write_network(tmp_path, AWKWARD[::-1])

    redo(tmp_path / "report")
    assert (tmp_path / "report/inputs.sha256").exists() == (when == "after")


def test_a_long_tree_also_comes_with_every_name(cli, tmp_path):
    cli("report", *write_network(tmp_path, numbered(200)), "--preset", "nature-1", *QUICK, "-o", "report")

    assert set(pdf_words(tmp_path / "report/figures/tree-every-name.pdf")) >= set(numbered(200))
    assert "not every name is shown" in (tmp_path / "report/captions.txt").read_text()


def test_a_report_takes_several_kinds_and_a_figure_the_last(cli, tmp_path):
    arguments = [*write_network(tmp_path), *QUICK, "--kind", "Layers", "--kind", "null", "--kind", "enrichment"]
    assert "no test to draw" in cli("report", *arguments, "-o", "report").stderr
    assert {"layers.csv", "enrichment.csv"} <= {path.name for path in (tmp_path / "report/tables").iterdir()}
    assert "only the last: “enrichment”" in cli("figure", *arguments, "-o", "last.svg").stderr


def test_a_report_replaces_only_its_own_unchanged_files(cli, tmp_path):
    arguments = ["report", *write_network(tmp_path), *QUICK, "-o", "report"]
    report = tmp_path / "report"
    report.mkdir()
    cli(*arguments, "--kind", "layers")
    (report / "figures/mine.txt").write_text("keep")
    cli(*arguments)
    assert (report / "figures/mine.txt").exists() and not (report / "tables/layers.csv").exists()

    (report / "tables/layers.csv").write_text("mine")
    before = contents(report)
    assert "not part of the last report" in cli.error(*arguments, "--kind", "layers")
    assert contents(report) == before

    (report / "methods.txt").write_text("an evening's work")
    before = contents(report)
    assert "methods.txt" in cli.error(*arguments)
    assert contents(report) == before


@pytest.mark.parametrize("target", [".", "thesis", "thesis/chapter.txt", "forged"])
def test_other_folders_are_refused(cli, tmp_path, target):
    network = write_network(tmp_path)
    for folder in "thesis", "forged":
        (tmp_path / folder).mkdir()
    (tmp_path / "thesis/chapter.txt").write_text("x")
    checksum = hashlib.sha256(b"x").hexdigest()
    (tmp_path / "forged/contents.sha256").write_text(f"{checksum}  commands.sh\n{checksum}  ../thesis/chapter.txt\n")
    before = contents(tmp_path)

    assert "Name a new folder" in cli.error("report", *network, "-o", target)
    assert contents(tmp_path) == before


def test_a_failure_leaves_no_folder(cli, tmp_path):
    assert "nothing" in cli.error("report", *write_network(tmp_path), "--strip", "nothing", "-o", "report")
    assert not (tmp_path / "report").exists()


def test_a_result_that_cannot_be_had_is_left_out_with_a_warning(cli, tmp_path):
    said = cli("report", *write_network(tmp_path), "--from", "side=neither", *QUICK, "-o", "report").stderr

    assert "The report has no layers." in said
    assert "The report has no layers." in (tmp_path / "report/index.html").read_text()
    assert "traversal" not in (tmp_path / "report/methods.txt").read_text()


def test_a_bipartite_network_has_its_picture_and_the_caption_of_that_picture(cli, tmp_path):
    (tmp_path / "menus.csv").write_text("dish,cook\nsoup,ann\nstew,ann\npie,bob\ntart,cy\n")
    (tmp_path / "foods.csv").write_text("dish,food\nsoup,leek\nstew,beef\npie,beef\npie,flour\ntart,flour\n")
    cli("report", "menus.csv", "--bipartite", "--annotations", "foods.csv", "--only", "kind=cook", "--kind", "layers",
        "--calibrate", 9, *QUICK, "-o", "report")
    captions, methods = ((tmp_path / "report" / name).read_text() for name in ("captions.txt", "methods.txt"))

    assert "linked to the labels that set them apart" in captions and "by layer" not in captions
    assert "bipartite" in methods and "the annotations in “foods.csv” (3 labels)" in methods
    assert "No branch is enriched" in methods and "enrichment" not in captions
    redo(tmp_path / "report")


def test_edges_left_out_for_their_weights_are_counted_and_told(cli, tmp_path):
    good = "from,to,weight\na,b,1\nb,c,2\nc,a,3\na,c,4\n"
    (tmp_path / "good.csv").write_text(good)
    (tmp_path / "bad.csv").write_text(good + "a,b,n/a\nb,a,\nc,b,-1\n")
    (tmp_path / "nodes.csv").write_text("id,type\na,x\nb,y\nc,x\n")
    labels = "--nodes", "nodes.csv", "--labels", "type"

    assert "all 3 such edges" in cli.error("vectors", "bad.csv", *labels)
    done = cli("vectors", "bad.csv", *labels, "--skip-bad-weights")
    assert done.stdout == cli("vectors", "good.csv", *labels).stdout
    assert "3 edges are left out" in done.stderr and "“n/a”" in done.stderr

    cli("save", "bad.csv", *labels, "--skip-bad-weights", "-o", "kept.homologue")
    cli("report", "kept.homologue", *QUICK, "-o", "report")
    assert "3 edges were left out" in (tmp_path / "report/index.html").read_text()
