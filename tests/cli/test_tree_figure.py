"""`figure --kind tree`: what each option does to the picture, read back from the text of the SVG file."""
import xml.etree.ElementTree as ElementTree

import pytest

from support.figures import pdf_pages

SVG = "{http://www.w3.org/2000/svg}"
ANIMALS = {"fox": "hunter", "owl": "hunter", "hare": "grazer", "vole": "grazer", "grass": "plant", "clover": "plant"}


@pytest.fixture
def draw(cli, tmp_path):
    """Gives the texts of a figure; its `stderr` is what the last run said."""
    def run(*arguments):
        done = cli("figure", *arguments, "-o", "figure.svg")
        root = ElementTree.parse(tmp_path / "figure.svg").getroot()
        run.stderr = done.stderr
        return [text.text for text in root.iter(f"{SVG}text")]
    return run


@pytest.fixture
def meadow(tmp_path):
    (tmp_path / "edges.csv").write_text("source,target\ngrass,hare\ngrass,vole\nclover,hare\nclover,vole\n"
                                        "hare,fox\nvole,fox\nvole,owl\n")
    (tmp_path / "nodes.csv").write_text("id,guild,mass,haunts\n" + "".join(
        f"{name},{guild},{0.5 + i},{'field|wood' if i % 2 else 'field'}\n"
        for i, (name, guild) in enumerate(ANIMALS.items())))
    return "edges.csv", "--nodes", "nodes.csv", "--labels", "guild", "--in-name", "prey", "--out-name", "predators"


def test_leaves_stand_in_the_order_of_the_table(cli, draw, meadow):
    rows = sorted(cli.table("clusters", *meadow), key=lambda row: int(row["leaf_position"]))
    for orientation in ("down", "across"):
        texts = draw(*meadow, "--orientation", orientation)
        assert [text for text in texts if text in ANIMALS] == [row["id"] for row in rows]
        assert {"prey, by guild", "predators, by guild", "no neighbours", "Height",
                "cut at 0.2 of the height: 3 clusters"} <= set(texts)


def test_strips_have_titles_and_legends(draw, meadow):
    texts = draw(*meadow, "--hide", "heatmap", "--strip", "guild", "--strip", "mass", "--strip", "@layer",
                 "--strip", "labelled_share", "--strip", "haunts")
    for title in ("guild", "mass", "layer", "labelled share"):
        assert texts.count(title) == 2
    assert [texts.count(value) for value in ("hunter", "grazer", "plant", "field", "wood")] == [1] * 5


@pytest.mark.parametrize("part, text", [
    ("axis", "Height"), ("tree", "Height"), ("names", "fox"), ("clusters", "cluster"), ("heatmap", "hunter"),
    ("legends", "no neighbours")])
def test_parts_can_be_left_out(draw, meadow, part, text):
    assert text in draw(*meadow)
    assert text not in draw(*meadow, "--hide", part)


def test_a_branch_alone(cli, draw, meadow):
    ids = [row["id"] for row in cli.table("vectors", *meadow)]
    first = cli.table("tree", *meadow)[0]
    texts = draw(*meadow, "--branch", len(ids))
    assert [text for text in texts if text in ANIMALS] == [ids[int(first["left"])], ids[int(first["right"])]]


def test_stability_is_drawn(cli, draw, meadow):
    rows = cli.table("clusters", *meadow, "--support", 10)
    texts = draw(*meadow, "--support", 10)
    assert {f"{float(row['stability']):.2f}" for row in rows} | {"only one or two neighbours"} <= set(texts)


def test_a_small_page_calls_out_leaves_and_names_every_column(draw):
    flights = ("--example", "us-flights", "--leaf-names", "id", "--preset", "nature-1")
    assert "YAK" not in draw(*flights)
    texts = draw(*flights, "--call-out", "YAK", "--call-out", "Atlantis", "--columns", 5)
    assert "YAK" in texts and "“Atlantis” is not a leaf" in draw.stderr
    assert sum(text.endswith(" others") for text in texts) == 2


def test_a_cluster_lists_all_of_its_members_where_they_fit(cli, draw):
    flights = ("--example", "us-flights", "--count", 6)
    texts = draw(*flights, "--leaf-names", "id", "--preset", "nature-2", "--hide", "heatmap")
    listed = {name.strip(",") for text in texts for name in text.split(", ")}
    rows = cli.table("clusters", *flights)
    members = {row["id"] for row in rows if row["cluster"] == "2"}
    assert len(members) > 40 and members <= listed


def test_a_list_that_is_pushed_from_its_cluster_starts_with_its_number(cli, tmp_path):
    flights = ("--example", "us-flights", "--count", 40)
    cli("figure", *flights, "--leaf-names", "id", "--preset", "nature-2", "-o", "figure.pdf")
    [(_, words)] = pdf_pages(tmp_path / "figure.pdf")
    clusters = {row["id"]: row["cluster"] for row in cli.table("clusters", *flights)}
    names = [word for word in words if word[0].strip(",") in clusters]
    margin = min(word[1] for word in names)
    numbers = [word for word in words if word[0].isdigit() and margin - 25 < word[1] < margin - 3]
    assert len(numbers) > 10

    for name, _, top, *_ in names:
        cluster = clusters[name.strip(",")]
        if any(number[0] != cluster and abs(number[2] - top) < 4 for number in numbers):
            assert f"{cluster}:" in [word[0] for word in words]


@pytest.mark.parametrize("option, value, message", [
    ("--highlight", "9", "from 1 to 3"), ("--branch", "11", "from 0 to 10"), ("--strip", "colour", "guild")])
def test_what_is_not_there_is_refused(cli, meadow, option, value, message):
    assert message in cli.error("figure", *meadow, option, value, "-o", "figure.svg")


def test_paper_names_or_counts_each_of_many_labels(draw, tmp_path):
    (tmp_path / "edges.csv").write_text("source,target\n" + "".join(f"s{i},t{i}\n" for i in range(300)))
    (tmp_path / "terms.csv").write_text("id,term\n" + "".join(f"t{i},term{i}\n" for i in range(300)))
    texts = draw("edges.csv", "--annotations", "terms.csv", "--direction", "out", "--label-name", "function",
                 "--preset", "nature-2")
    [folded] = [int(text.split()[0]) for text in texts if text.endswith(" others")]
    assert folded + sum(text.startswith("term") for text in texts) == 300
    assert "out-neighbours, by function" in texts


def test_a_branch_names_its_brightest_columns(cli, draw):
    """The page is too narrow to name every column."""
    flights = ("--example", "us-flights", "--count", 12)
    ids = [row["id"] for row in cli.table("vectors", "--example", "us-flights")]
    branch = ids.index("ASE")
    for number, merge in enumerate(cli.table("tree", "--example", "us-flights"), len(ids)):
        if branch in (int(merge["left"]), int(merge["right"])) and int(merge["size"]) <= 14:
            branch = number
    texts = draw(*flights, "--branch", branch, "--columns", "all", "--preset", "nature-1")
    assert texts.count("CO") == 2
