"""Options given with a project lose none of its work, and say what they change."""
import json
import re
import shutil
import zipfile
from collections import Counter

import pytest

from support.figures import svg_texts
from support.programs import ROOT
from support.reference import RandomNetwork, write_table


def read_index(path):
    with zipfile.ZipFile(path) as archive:
        return json.loads(archive.read("project.json"))


def with_index(path, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    index = json.loads(members["project.json"])
    change(index)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in {**members, "project.json": json.dumps(index)}.items():
            archive.writestr(name, data)


def members(cli, *arguments):
    """The ids of each cluster, by its number."""
    found = {}
    for row in cli.table("clusters", *arguments):
        found.setdefault(int(row["cluster"]), set()).add(row["id"])
    return found


@pytest.fixture
def worked_on(tmp_path):
    """Has a split, a merge, a name, typed values, a view and results."""
    return shutil.copy(ROOT / "tests/projects/format-1.homologue", tmp_path)


@pytest.fixture
def project(cli, tmp_path):
    cli("save", *RandomNetwork(1).write(tmp_path), "--labels", "type", "--count", 3, "-o", "p.homologue")
    return tmp_path / "p.homologue"


@pytest.mark.parametrize("options", [["--nodes", "extra.csv"], ["--metric", "cosine"]])
def test_saving_over_a_project_keeps_its_work(cli, worked_on, tmp_path, options):
    write_table(tmp_path / "extra.csv", ["id", "visited"], [("SFO", "yes"), ("ATL", "no")])
    before = read_index(worked_on)
    cli("save", worked_on, *options, "-o", worked_on)
    after = read_index(worked_on)

    assert before["results"] and after["results"] == before["results"] and after["view"] == before["view"]
    assert all(after["edits"][kind] == edits for kind, edits in before["edits"].items())
    if "--nodes" in options:
        assert after["tree"] == before["tree"]
        cli("figure", worked_on, "--kind", "null", "-o", "null.svg")  # which needs a stored test that fits


def test_a_table_that_is_added_again_is_read_again_and_listed_once(cli, project, tmp_path):
    for value in ("old", "new"):
        write_table(tmp_path / "extra.csv", ["id", "remark"], [("n1", value)])
        cli("save", project, "--nodes", "extra.csv", "-o", project)
    tables = read_index(project)["settings"]["options"]["nodes"]
    assert tables == [str(tmp_path / "nodes.csv"), str(tmp_path / "extra.csv")]
    assert {row["remark"] for row in cli.table("clusters", project, "--with-attributes")} == {"", "new"}


def test_a_list_of_ids_is_read_when_it_is_named(cli, project, tmp_path):
    def clustered(*options):
        return set().union(*members(cli, project, *options).values())

    ids = tmp_path / "ids.txt"
    ids.write_text("n1\nn2\nn3\nn4\n")
    cli("save", project, "--only-ids", ids, "-o", project)
    ids.write_text("n5\nn6\nn7\n")
    assert clustered() == {"n1", "n2", "n3", "n4"}
    assert clustered("--only-ids", ids) == {"n5", "n6", "n7"}

    cli("save", project, "--only-ids", ids, "-o", project)
    ids.unlink()
    assert clustered() == clustered("--only-ids", ids) == {"n5", "n6", "n7"}
    assert "project's own copy" in cli("clusters", project, "--only-ids", ids).stderr

    cli("save", project, "--only-id", "n8", "--only-id", "n9", "--nodes", "nodes.csv", "-o", project)
    assert clustered() == {"n8", "n9"}


@pytest.mark.parametrize("name, old, new", [("edges.csv", "n1,", "n2,"), ("edges.csv", ",5,", ",4,"),
                                            ("nodes.csv", "left", "right")])
def test_a_reading_option_says_when_the_files_have_changed(cli, project, tmp_path, name, old, new):
    assert "have changed" not in cli("clusters", project, "--merge-spellings").stderr
    path = tmp_path / name
    path.write_text(path.read_text().replace(old, new, 1))
    assert "have changed" not in cli("clusters", project).stderr
    assert re.search("warning: .* have changed", cli("clusters", project, "--merge-spellings").stderr)

    path.unlink()
    assert re.search(f"needs the files.*{name}", cli.error("clusters", project, "--merge-spellings"))


def test_splits_by_hand_are_told_when_they_prevail_and_when_they_lapse(cli, worked_on, tmp_path):
    count = len(members(cli, worked_on, "--count", 3))
    assert count > 3
    assert f"alone gives 3 clusters; with them the count is {count}" in cli("clusters", worked_on, "--count", 3).stderr
    cli("report", worked_on, "-o", "by-hand")
    assert "merged by hand" in (tmp_path / "by-hand/methods.txt").read_text()
    cli("figure", worked_on, "--count", 3, "-o", "tree.svg")
    assert f"of the height, then by hand: {count} clusters" in " ".join(svg_texts(tmp_path / "tree.svg"))

    options = ["--metric", "cosine", "--direction", "in", "--count", 3]
    assert members(cli, worked_on, *options) == members(cli, "--example", "us-flights", *options)
    said = cli("report", worked_on, *options, "-o", "lapsed").stderr
    assert "2 splits or merges made by hand do not apply" in said and "prevail" not in said
    for name in ("methods.txt", "captions.txt"):
        assert "merged by hand" not in (tmp_path / "lapsed" / name).read_text()


@pytest.mark.parametrize("options", [["--count", 1], ["--count", 3], ["--count", 7], ["--count", 15],
                                     ["--labels", "kind", "--count", 4]])
def test_a_node_has_just_the_names_that_it_was_given(cli, project, options):
    parent = members(cli, project)[1]
    parts = [ids for ids in members(cli, project, "--count", 7).values() if ids < parent]
    given = {"Parent": parent, "a": parts[0], "b": parts[1]}
    with_index(project, lambda index: index["edits"].update(
        names=[{"name": name, "ids": sorted(ids)} for name, ids in given.items()]))

    clusters = members(cli, project, *options)
    for row in cli.table("clusters", project, *options):
        own = [name for name, ids in given.items() if row["id"] in ids]
        cluster = clusters[int(row["cluster"])]
        assert row["all_names"] == "|".join(own)
        fits = {name: len(given[name] & cluster) / len(given[name] | cluster) for name in own}
        assert row["cluster_name"] == max(own, default="", key=fits.get)

    for row in cli.table("clusters", project, "--profiles", *options):
        cluster, caption = clusters[int(row["cluster"])], row["cluster_name"]
        if caption.startswith("part of "):
            assert cluster < given[caption.removeprefix("part of ")]
        elif partly := re.fullmatch(r"includes (.*) \((\d+) of (\d+)\)", caption):
            parts = {name.removeprefix("part of "): name.startswith("part of ") for name in partly[1].split(", ")}
            assert all(is_part == bool(given[name] - cluster) for name, is_part in parts.items())
            named = set().union(*(given[name] for name in parts))
            assert (len(named & cluster), len(cluster)) == (int(partly[2]), int(partly[3]))
        elif caption:
            assert cluster == set().union(*(given[name] for name in caption.split(" + ")))
        else:
            assert cluster not in given.values()


def test_a_saved_mark_stays_with_its_nodes(cli, tmp_path):
    cli("save", "--example", "us-flights", "--count", 4, "--highlight", 1, "-o", "p.homologue")
    marked = members(cli, "p.homologue")[1]
    finer = sorted(number for number, ids in members(cli, "p.homologue", "--count", 8).items() if ids <= marked)
    assert 1 < len(finer) < 6

    def caption(*options):
        cli("report", "p.homologue", *options, "--dpi", 40, "-o", "report")
        return (tmp_path / "report/captions.txt").read_text()

    assert f"A star marks clusters {', '.join(map(str, finer[:-1]))} and {finer[-1]}." in caption("--count", 8)
    assert f"A star marks {len(marked)} nodes of cluster 1." in caption("--count", 1)
    assert "A star marks cluster 3." in caption("--highlight", 3)


def test_nested_names_and_marks_of_a_kept_project(cli, tmp_path):
    kept = ROOT / "tests/projects/format-1-marks.homologue"
    index = read_index(kept)
    names = Counter(row["all_names"] for row in cli.table("clusters", kept))
    assert len(index["edits"]["marks"]) == 1 and len(names) > 2

    cli("figure", kept, "--count", 1, "-o", "tree.svg")
    assert {entry["name"] for entry in index["edits"]["names"]} <= set(svg_texts(tmp_path / "tree.svg"))
    cli("figure", kept, "--count", 1, "--kind", "layers", "--draw", "clusters", "-o", "ring.svg")
    assert f"{len(index['edits']['marks'][0])} nodes of cluster 1" in svg_texts(tmp_path / "ring.svg")


def test_names_that_a_figure_lacks_are_counted_or_were_hidden(cli, tmp_path):
    cli("save", "--example", "us-flights", "-o", "p.homologue")
    groups = {frozenset(ids) for count in (3, 12, 40) for ids in members(cli, "p.homologue", "--count", count).values()}
    with_index(tmp_path / "p.homologue", lambda index: index["edits"].update(
        names=[{"name": f"G{i}", "ids": ids} for i, ids in enumerate(sorted(map(sorted, groups)))]))

    def draw(*options):
        said = cli("figure", "p.homologue", *options, "-o", "x.svg").stderr
        missing = re.search(r"(\d+) of your names", said)
        assert "does not fit" not in said
        drawn = [text for text in svg_texts(tmp_path / "x.svg") if re.fullmatch(r"G\d+", text)]
        return len(drawn), missing and int(missing[1])

    drawn, missing = draw("--preset", "slide")
    assert 0 < drawn < len(groups) == drawn + missing
    assert draw("--figure-height", 900) == (len(groups), None)
    assert draw("--preset", "slide", "--hide", "brackets") == (0, None)


@pytest.mark.parametrize("stored", [{"merged_by": ""}, {}], ids=["known", "as-released"])
def test_a_pool_takes_nothing_from_the_node_with_its_id(cli, tmp_path, stored):
    (tmp_path / "e.csv").write_text("from,to\ncrab,alga\nsnail,alga\nworm,alga\ncod,crab\nray,crab\nray,worm\n")
    (tmp_path / "n.csv").write_text("id,type\nalga,plant\ncrab,crab\nsnail,other\nworm,other\ncod,fish\nray,crab\n")
    cli("save", "e.csv", "--nodes", "n.csv", "--labels", "type", "-o", "p.homologue")
    with_index(tmp_path / "p.homologue", lambda index: index["edits"].update(
        names=[{"name": "Grazers", "ids": ["crab", "snail", "worm"], **stored}]))

    said = cli("report", "p.homologue", "--merge-by", "type", "--dpi", 40, "-o", "r").stderr
    assert "1 name or mark is not shown" in said and "Grazers" not in (tmp_path / "r/tables/clusters.csv").read_text()
    cli("save", "p.homologue", "--merge-by", "type", "-o", "pooled.homologue")
    assert read_index(tmp_path / "pooled.homologue")["edits"] == read_index(tmp_path / "p.homologue")["edits"]

    with_index(tmp_path / "pooled.homologue", lambda index: index["edits"].update(
        names=[{"name": "Hunters", "ids": ["crab", "fish"], **dict.fromkeys(stored, "type")}]))
    assert {row["id"] for row in cli.table("clusters", "pooled.homologue") if row["cluster_name"]} == {"crab", "fish"}


@pytest.mark.parametrize("name, is_folded", [("Fish", False), ("Those that graze, filter or scavenge", True)])
def test_every_column_keeps_its_name_beside_a_bracket(cli, tmp_path, name, is_folded):
    nodes = [f"node {i}" for i in range(63)]
    write_table(tmp_path / "e.csv", ["from", "to"],
                [(node, nodes[(i * k + k) % 63]) for i, node in enumerate(nodes) for k in (1, 2, 5)])
    write_table(tmp_path / "n.csv", ["id", "type"], [(node, f"T{i % 23}") for i, node in enumerate(nodes)])
    cli("save", "e.csv", "--nodes", "n.csv", "--labels", "type", "--count", 3, "-o", "p.homologue")
    with_index(tmp_path / "p.homologue", lambda index: index["edits"].update(
        names=[{"name": name, "ids": sorted(members(cli, "p.homologue")[1])}]))

    cli("figure", "p.homologue", "-o", "x.svg")
    texts = svg_texts(tmp_path / "x.svg")
    folded = sum(int(text.split()[0]) for text in texts if re.fullmatch(r"\d+ others", text))
    assert sum(bool(re.fullmatch(r"T\d+", text)) for text in texts) + folded == 2 * 23
    assert (folded > 0) == is_folded
