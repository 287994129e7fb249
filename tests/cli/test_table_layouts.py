"""Whatever its layout, a table is read as the network that it holds, or comes with a warning."""
import random
import re
import subprocess

import pytest

from support.programs import CLI, ROOT, environment

FAULTS = ROOT / "tests/faults"
SYLLABLES = [consonant + vowel for consonant in "bdgklmnprstvz" for vowel in "aeiou"]


def make_ids(rng, count, numeric, side=0):
    if numeric:
        start = rng.choice([0, 1, 1, 5000]) if side == 0 else 70000
        numbers = range(start, start + count) if start < 2 else rng.sample(range(start, 2 * start), count)
        return [str(number) for number in numbers]
    if rng.random() < 0.3:
        return [f"{'GP'[side]}{n}" for n in rng.sample(range(10, 999), count)]
    return [first.title() + rng.choice(SYLLABLES) + "nx"[side] for first in rng.sample(SYLLABLES, count)]


def make_network(rng, numeric, two_kinds):
    """Its sources, its targets, and the weights of its edges."""
    sources = make_ids(rng, rng.randint(6, 20), numeric)
    targets = make_ids(rng, rng.randint(4, 12), numeric and rng.random() < 0.5, 1) if two_kinds else sources
    pairs = [(a, b) for a in sources for b in targets if a != b]
    pairs = rng.sample(pairs, max(8, int(len(pairs) * rng.uniform(0.15, 0.45))))
    if rng.random() < 0.5:
        pairs.sort(key=lambda pair: sources.index(pair[0]))
    weigh = rng.choice([lambda: "1", lambda: str(rng.randint(1, 30)), lambda: f"{rng.uniform(0.01, 9):.3}"])
    return sources, targets, {pair: weigh() for pair in pairs}


def as_edges(rng, sources, targets, edges, headed):
    ends = rng.choice([("source", "target"), ("node1", "node2"), ("who", "whom"), ("Geber", "Nehmer")])
    columns = [(ends[0], [a for a, _ in edges]), (ends[1], [b for _, b in edges])]
    if rng.random() < 0.5:
        columns.append(("weight", list(edges.values())))
    if rng.random() < 0.4:
        columns.insert(rng.choice([1, len(columns)]), ("how", [rng.choice(["pp", "pd"]) for _ in edges]))
    if rng.random() < 0.2:
        columns.append(("paper", [str(rng.randint(10 ** 7, 10 ** 8)) for _ in edges]))
    if rng.random() < 0.2:
        columns.append(("where", [rng.choice(["bog", "fen", "wood", "heath", "dune"]) for _ in edges]))
    if rng.random() < 0.25:
        start = rng.randint(0, 1)
        columns.insert(0, (rng.choice(["", "id", "lfd"]), [str(start + i) for i in range(len(edges))]))
    return [list(row) for row in zip(*([name] * headed + cells for name, cells in columns))]


def as_matrix(rng, sources, targets, edges, headed):
    rows = [[edges.get((a, b), "0") for b in targets] for a in sources]
    if not headed:
        return rows
    return [[rng.choice(["", "", "name"]), *targets], *([a, *row] for a, row in zip(sources, rows))]


def as_lists(rng, sources, targets, edges, headed):
    rows = [[a, *(b for b in targets if (a, b) in edges)] for a in sources]
    rows = [row for row in rows if len(row) > 1]
    return [["node", *(f"link{i}" for i in range(1, max(map(len, rows))))]] * headed + rows


def make_case(layout, seed):
    """The text of a table, and the edges that it holds."""
    rng = random.Random(seed)
    numeric, headed, two_kinds = rng.random() < 0.5, rng.random() < 0.6, rng.random() < 0.3
    bare = layout is as_matrix and not headed
    sources, targets, edges = make_network(rng, numeric, two_kinds and not bare)
    rows = layout(rng, sources, targets, edges, headed)
    separator = rng.choice(",;\t|" if rows[0][0] == "" else ",;\t| ")
    if bare:
        edges = [(str(sources.index(a) + 1), str(sources.index(b) + 1)) for a, b in edges]
    return "".join(separator.join(row) + "\n" for row in rows), set(edges)


def read(folder, text, *options, ids=None):
    """The edges that the program finds, or None if it refuses; and its warnings."""
    (folder / "t.txt").write_text(text)
    ids = ids or {*re.split(r"[,;| \t\n]", text), *map(str, range(30))} - {""}
    (folder / "n.tsv").write_text("id\town\n" + "".join(f"{i}\tto {i}\n" for i in sorted(ids)))
    done = subprocess.run([CLI, "vectors", "t.txt", "--nodes", "n.tsv", "--nodes-header", "1", "--labels", "own",
                           "--direction", "out", *options, "-o", "v.tsv"],
                          cwd=folder, env=environment(), capture_output=True, encoding="utf-8")
    assert done.returncode in (0, 1), done.stderr
    warnings = "\n".join(line for line in done.stderr.splitlines()
                         if not re.search("^note:|n.tsv|no labelled neighbour", line))
    if done.returncode != 0:
        return None, warnings
    head, *rows = [line.split("\t") for line in (folder / "v.tsv").read_text("utf-8-sig").splitlines()]
    return {(row[0], label[len("to "):-len("_out")]) for row in rows
            for label, share in zip(head[1:], row[1:]) if float(share) > 0}, warnings


@pytest.mark.parametrize("layout, count", [(as_edges, 160), (as_matrix, 60), (as_lists, 60)])
def test_random_networks_are_read_rightly_or_warned_of(tmp_path, layout, count):
    n_plain = 0
    for seed in range(count):
        text, edges = make_case(layout, seed)
        found, warnings = read(tmp_path, text)
        assert found == edges or "t.txt" in warnings, f"seed {seed} was misread in silence:\n{text}"
        # A matrix without names is always told that its rows are taken to be its columns.
        n_plain += found == edges and not re.sub(".*The rows have no names.*", "", warnings)
    assert n_plain >= 0.85 * count


def fault(name):
    return next((FAULTS / name).iterdir())


@pytest.mark.parametrize("name, nodes, edges, weight", [
    ("numbered-rows", 9, 10, "weight"), ("type-between", 4, 4, None), ("tuple-ids", 4, 4, None),
    ("all-pairs", 7, 12, "edge")])
def test_tables_that_look_like_others(cli, name, nodes, edges, weight):
    done = cli("info", fault(name))
    info = cli.json("info", fault(name))
    assert (info["nodes"], info["edges"], info["weight"]) == (nodes, edges, weight)
    assert "warning" not in done.stderr


@pytest.mark.parametrize("text, edges", [
    ("7,ant,8,bee\n7,ant,9,cow\n8,bee,9,cow\n9,cow,7,ant\n8,bee,7,ant\n", "ant-bee ant-cow bee-cow cow-ant bee-ant"),
    ("e1,a,b\ne2,b,c\ne3,c,a\ne4,a,c\ne5,d,a\n", "a-b b-c c-a a-c d-a"),
    ("Web,Eaten,Eater\nlake,a,b\nlake,b,c\npond,c,a\npond,d,a\n", "a-b b-c c-a d-a"),
    ("a,0.5,b\nb,0.25,c\nc,1.5,a\n", "a-b b-c c-a"),
    ("ring,x,y,z\n501,2,0,0\n502,0,1,0\n503,0,4,1\n", "501-x 502-y 503-y 503-z"),
    ("one,other,seen\na,b,3\na,c,0\na,d,0\nb,a,0\nb,c,1\nb,d,0\n" "c,a,0\nc,b,0\nc,d,2\nd,a,0\nd,b,0\nd,c,0\n", "a-b b-c c-d"),
])
def test_the_best_network_wins(tmp_path, text, edges):
    assert read(tmp_path, text) == ({tuple(edge.split("-")) for edge in edges.split()}, "")


@pytest.mark.parametrize("text", ["(0, 0),(0, 1)\n(0, 1),(1, 1)\n", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {'weight': 2}\n"])
def test_tuples_are_ids(tmp_path, text):
    ids = ["(0, 0)", "(0, 1)", "(1, 1)"]
    assert read(tmp_path, text, ids=ids)[0] == set(zip(ids, ids[1:]))


def test_ids_that_were_cut_apart_are_warned_of(tmp_path):
    assert "half a pair of brackets" in read(tmp_path, "[0,0],[0,1]\n[0,1],[1,1]\n[1,1],[2,1]\n")[1]


def test_each_rival_comes_with_an_option_that_settles_it(tmp_path):
    text = "rose,June,bee\nrose,July,fly\nlily,June,ant\nlily,July,bee\niris,June,moth\niris,June,fly\n"
    rows = [line.split(",") for line in text.split()]
    found, warning = read(tmp_path, text)
    assert found == {(a, b) for a, b, _ in rows}
    assert "Edges from “column 1” to “column 3”: nodes 7, edges 6." in warning
    option = re.search(r"\((--[^,)]*)", warning)[1]
    assert read(tmp_path, text, *option.split()) == ({(a, c) for a, _, c in rows}, "")


def test_a_tree_is_not_taken_for_numbered_rows_in_silence(tmp_path):
    found, warning = read(tmp_path, "1,0,2\n2,0,3\n3,1,1\n4,1,5\n5,2,3\n6,3,2\n")
    assert ("6", "3") in found and "--source-column 2 --target-column 3" in warning


def test_a_code_is_not_the_weight_in_silence(cli):
    assert re.search(r"warning: .*\(--weight none\)", cli("info", fault("code-column")).stderr)
    for choice in "none", "weight":
        assert "warning" not in cli("info", fault("code-column"), "--weight", choice).stderr


@pytest.mark.parametrize("text", [
    fault("decimal-commas").read_text(), "from,to,score\na,b,0,5\nb,c,0,25\n", "a,b,0,5\na,c,1\nb,c,2,5\n",
    "from,to,weight,kind\n1,2,3,x\n1,3,1,5,y\n2,3,4,x\n"])
def test_commas_cannot_part_both_cells_and_decimals(tmp_path, text):
    found, message = read(tmp_path, text)
    assert found is None and "a comma in a number" in message


@pytest.mark.parametrize("text", ["from,to,weight\n1,5,6,2\n2,6,7,3\n", "from,to\n5,6,2\n6,7,3\n5,6,1\n"])
def test_a_missing_heading_is_no_decimal_comma(tmp_path, text):
    assert read(tmp_path, text)[0] == {("5", "6"), ("6", "7")}
