"""An option either changes what a command writes, or the command warns that it has no effect. Never both."""
import random
import re

import pytest

from support.figures import svg_texts
from support.pond import write_pond
from support.programs import ROOT
from support.reference import RandomNetwork

SHARED = {
    "--min-weight": 2, "--reverse": None, "--direction": "out", "--unlabelled": "keep", "--min-degree": 8,
    "--metric": "cosine", "--linkage": "average", "--count": 3, "--in-name": "prey", "--out-name": "foes",
    "--label-name": "guild", "--leaf-names": "side", "--seed": 5, "--terms-header": 1,
    "--match-on": "kind", "--annotations-id-column": 2,
}
LAYERS = {"--from": "kind=y", "--divisor": "out", "--correction": 3}
TEST = {"--groups": "kind", "--null": "edges", "--runs": 7, "--by-node": None}
FIGURE = {
    **LAYERS, **TEST, "--shard": "1/2", "--landscape": None, "--dpi": 40, "--strip": "kind", "--highlight": 2,
    "--call-out": "n3", "--orientation": "across", "--height-scale": "log", "--colour-scale": "linear",
    "--palette": "cividis", "--heatmap-rows": "clusters", "--column-order": "name", "--columns": 2,
    "--hide": "axis", "--support": 3, "--colour-by": "side", "--alpha": 0.9, "--calibrate": 9, "--enriched": None,
}

# Each with options of its own, and those that have an effect on some networks, but may have none on this one. With both
# halves of the profiles, --reverse only swaps them.
COMMANDS = [
    ("info -o x.json", {}, "--min-weight --reverse"),
    ("vectors -o x.csv", {}, ""),
    ("tree -o x.csv", {}, "--reverse"),
    ("tree -o x.nwk", {}, "--reverse"),
    ("clusters -o x.csv", {"--links": None, "--with-attributes": None, "--support": 3}, "--reverse"),
    ("clusters --profiles -o x.csv", {"--links": None, "--support": 3}, ""),
    ("clusters -o x.graphml", {"--links": None, "--with-attributes": None}, "--seed"),
    ("layers -o x.csv", {**LAYERS, "--runs": 7}, ""),
    ("test --groups side --runs 5 -o x.json", LAYERS, ""),
    ("test --groups @layer --by-node -o x.csv", {**LAYERS, **TEST}, "--seed"),
    ("test --groups @cluster -o x.csv", {**LAYERS, **TEST}, "--reverse"),
    ("enrich --terms-from side --alpha 1 -o x.csv", {}, "--reverse --min-weight --metric --linkage"),
    ("similar -o x.csv", {}, ""),
    ("predict -o x.csv", {}, "--reverse"),
    ("predict --evaluate -o x.json", {}, "--reverse --min-weight --metric"),
    ("figure -o x.svg", FIGURE, ""),
    ("figure --hide heatmap --preset a4 --dpi 30 -o x.png", {"--landscape": None, "--columns": 2}, "--reverse"),
    ("figure --hide names -o x.svg", {"--call-out": "n3"}, ""),
    ("figure --kind layers --draw nodes -o x.svg", FIGURE, "--seed"),
    ("figure --kind null --groups side --runs 5 -o x.svg", FIGURE, "--reverse"),
    ("figure --kind silhouette --groups side -o x.svg", FIGURE, "--reverse"),
    ("figure --kind enrichment --terms-from kind --alpha 1 -o x.svg", FIGURE, "--reverse"),
]


def words(options):
    return [word for flag, value in options.items() for word in (flag, value) if word is not None]


def idle(done):
    return {flag for line in done.stderr.splitlines() if "no effect" in line
            for flag in re.findall(r"--[a-z-]+", line.partition(" no effect")[0])}


@pytest.fixture
def network(tmp_path):
    made = RandomNetwork(3, size=40)
    draw = random.Random(1)
    made.edges += [(f"start{i}", f"n{draw.randrange(40)}", 9, "u") for i in range(12)]
    made.edges += [(f"n{draw.randrange(40)}", f"end{i}", 9, "u") for i in range(12)]
    return made.write(tmp_path)


@pytest.mark.parametrize("line, own, harmless", COMMANDS, ids=[line for line, _, _ in COMMANDS])
def test_an_option_has_an_effect_or_a_warning(cli, network, tmp_path, line, own, harmless):
    command = line.split()
    options = {flag: value for flag, value in {**SHARED, **own}.items() if flag not in command}

    def run(given):
        done = cli(*command, *network, *(["--labels", "type"] if command[0] != "layers" else []), *words(given))
        return (tmp_path / command[-1]).read_bytes(), idle(done)

    plain, warned = run({})
    assert not warned
    wrong = []
    for flag, value in options.items():
        written, warned = run({flag: value})
        if warned != ({flag} if written == plain and flag not in harmless.split() else set()):
            wrong.append((flag, "same" if written == plain else "differs", warned))
    assert not wrong


@pytest.mark.parametrize("option, value, needed", [
    ("--hide", "stability", ["--support", 3]), ("--hide", "doubts", ["--support", 3]),
    ("--column-order", "selection", ["--highlight", 2]), ("--hide", "minimap", None)])
def test_a_value_may_be_idle_too(cli, network, tmp_path, option, value, needed):
    def draw(*options):
        said = cli("figure", *network, "--labels", "type", "--hide", "axis", *options, "-o", "x.svg").stderr
        return (tmp_path / "x.svg").read_bytes(), f"{option} {value} has no effect" in said

    assert draw(option, value) == (draw()[0], True)
    if needed:
        drawn, is_warned = draw(option, value, *needed)
        assert drawn != draw(*needed)[0] and not is_warned


def test_every_option_is_placed():
    """A new option must say what it matters for, unless it does for every command that takes it."""
    def named_in(text):
        return {name.lower().replace("_", "-") for name in re.findall(r"HOM_OPTION_(\w+)", text)} - {"none"}

    options = named_in((ROOT / "src/analysis/settings/option-id.h").read_text())
    placed = named_in((ROOT / "src/analysis/commands/effects.c").read_text().split("clang-format on")[0])
    assert options - placed <= {"threads", "kind", "preset", "width", "figure-height", "font", "font-size", "profiles",
                                "make-up", "node", "top", "evaluate", "mislabelled"}


@pytest.mark.parametrize("option, value", [("--sheet", "a"), ("--separator", "tab"), ("--header", 2),
                                           ("--layout", "matrix"), ("--source-column", 2), ("--decimal", "comma")])
def test_an_option_for_tables_warns_on_another_format(cli, tmp_path, option, value):
    assert idle(cli("info", write_pond(tmp_path / "pond.graphml"), option, value)) == {option}


def test_options_that_a_table_or_its_edges_cannot_use(cli, network):
    assert idle(cli("info", *network, "--nodes-sheet", "a", "--nodes-separator", "comma")) == {"--nodes-sheet"}
    assert idle(cli("info", *network, "--weight", "none", "--skip-bad-weights")) == {"--skip-bad-weights"}
    assert idle(cli("info", *network, "--direction", "undirected", "--reverse")) == {"--reverse"}


def test_what_a_project_or_an_example_holds_is_no_cause_for_a_warning(cli):
    assert not idle(cli("save", "--example", "us-flights", "--count", 5, "--hide", "axis", "-o", "p.homologue"))
    assert not idle(cli("vectors", "p.homologue"))
    assert not idle(cli("vectors", "--example", "us-flights"))


def test_an_option_given_twice_says_which_counts(cli, network, tmp_path):
    done = cli("clusters", *network, "--count", 9, "--count", 3, "-o", "a.csv", "-o", "b.csv")
    assert "--count takes one value, so “9” has no effect, and “3” counts" in done.stderr
    assert "-o takes one value, so “a.csv” has no effect, and “b.csv” counts" in done.stderr
    assert (tmp_path / "b.csv").read_text() == cli("clusters", *network, "--count", 3).stdout
    assert not (tmp_path / "a.csv").exists()


def test_a_value_given_twice_counts_once(cli, network, tmp_path):
    figure = ["figure", *network, "--labels", "type", "--strip", "side"]
    assert idle(cli(*figure, "--strip", "side", "-o", "x.svg")) == {"--strip"}
    assert not idle(cli(*figure, "-o", "y.svg"))
    assert svg_texts(tmp_path / "x.svg") == svg_texts(tmp_path / "y.svg")
    assert len(cli.table("similar", *network, "--node", "n1", "--node", "n1", "--top", 2)) == 2
    again = cli("info", *network, *network[1:])
    assert idle(again) == {"--nodes"} and again.stderr.count("nodes were found") == 1
