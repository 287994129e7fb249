"""Whatever its layout, a table is read as the network that it holds, or comes with a warning."""
import itertools
import random
import re

import pytest

from support.programs import ROOT
from support.reading import read

FAULTS = ROOT / "tests/faults"
DOUBT = r"warning: t\.txt.*(--layout|--source-column|--header|--bipartite|rows have no names)"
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
    density = rng.choice([0.15, 0.2, 0.3, 0.45, 0.9])
    pairs = rng.sample(pairs, max(8, int(len(pairs) * density)))
    if rng.random() < 0.5:
        pairs.sort(key=lambda pair: sources.index(pair[0]))
    weigh = rng.choice([lambda: "1", lambda: str(rng.randint(1, 30)), lambda: f"{rng.uniform(0.01, 9):.3}"])
    return sources, targets, {pair: weigh() for pair in pairs}


def as_edges(rng, sources, targets, edges, headed):
    """The two ends, and what else such tables have before, between and after them."""
    def draw(*values):
        return [str(rng.choice(values)) for _ in edges]

    ends = rng.choice([("source", "target"), ("node1", "node2"), ("who", "whom"), ("Geber", "Nehmer"),
                       ("OrfA", "OrfB")])
    columns = [(ends[side], [pair[side] for pair in edges]) for side in (0, 1)]
    if rng.random() < 0.15:
        classes = {node: rng.choice(["alga", "worm", "fish", "bird", "crab"]) for node in sources + targets}
        for side, place in enumerate(rng.choice([(1, 3), (2, 3)])):
            columns.insert(place, (["clade", "guild"][side], [classes[pair[side]] for pair in edges]))
    # Nothing tells whole weights from numbered targets, so those stand between the ends only beside names.
    between = [] if sources[0].isdigit() or targets[0].isdigit() else [1]
    for chance, places, name, cells in [
            (0.5, [9, 9, *between], rng.choice(["weight", "flow"]), list(edges.values())),
            (0.3, [1, 9], "how", draw(*rng.choice([("pp", "pd"), ("+", "-"), ("up", "down", "binds", "cuts")]))),
            (0.15, [9], "paper", draw(*range(10 ** 7, 10 ** 7 + 10 ** 5, 997))),
            (0.15, [9, 9, 0], "where", draw("bog", "fen", "wood", "heath", "dune")),
            (0.1, [9, 0], "when", draw(*rng.choice([range(1998, 2004), [f"2021-03-{d}" for d in range(10, 30)]]))),
            (0.2, [0], rng.choice(["", "id", "lfd"]), [str(i) for i in range(rng.randint(0, 1), 999)][:len(edges)])]:
        if rng.random() < chance:
            columns.insert(rng.choice(places), (name, cells))
    return [list(row) for row in zip(*([name] * headed + cells for name, cells in columns))], edges


def as_matrix(rng, sources, targets, edges, headed):
    """Without names on one side or both, it is square, and its nodes are the same on both."""
    named = sources != targets or rng.random() < (0.8 if headed else 0.15)
    blank = rng.choice(["0", "0", "0.0", "NA", ""] if named else ["0"])
    rows = [[a] * named + [edges.get((a, b), blank) for b in targets] for a in sources]
    if headed:
        return [rng.choice([[""], [""], ["name"], []]) * named + targets, *rows], edges
    return rows, edges if named else [(str(sources.index(a) + 1), str(sources.index(b) + 1)) for a, b in edges]


def as_lists(rng, sources, targets, edges, headed):
    rows = [[a, *(b for b in targets if (a, b) in edges)] for a in sources]
    if rng.random() < 0.6:
        rows = [row for row in rows if len(row) > 1]
    width = max(map(len, rows))
    if rng.random() < 0.3:
        rows = [row + [""] * (width - len(row)) for row in rows]
    return [["node", *(f"link{i}" for i in range(1, width))]] * headed + rows, edges


def make_case(layout, seed):
    """The text of a table, and the edges that it holds."""
    rng = random.Random(seed)
    numeric, headed, two_kinds = rng.random() < 0.5, rng.random() < 0.6, rng.random() < 0.3
    network = make_network(rng, numeric, two_kinds and (headed or layout is not as_matrix))
    rows, edges = layout(rng, *network, headed)
    separator = rng.choice(",;\t|" if any("" in row for row in rows) else ",;\t| ")
    return "".join(separator.join(row) + "\n" for row in rows), set(edges)


@pytest.mark.parametrize("layout, count", [(as_edges, 160), (as_matrix, 80), (as_lists, 60)])
def test_random_networks_are_read_rightly_or_warned_of(tmp_path, layout, count):
    n_plain = 0
    for seed in range(count):
        text, edges = make_case(layout, seed)
        found, warnings = read(tmp_path, text)
        assert found in (edges, None) or re.search(DOUBT, warnings), f"seed {seed} was misread in silence:\n{text}"
        # A matrix without names is always told that its rows are taken to be its columns.
        n_plain += found == edges and not re.sub(".*The rows have no names.*", "", warnings)
    assert n_plain >= 0.85 * count


@pytest.mark.parametrize("seed", range(4))
def test_plain_lists_of_edges_get_no_doubt(tmp_path, seed):
    rng = random.Random(seed)
    for numeric, two_kinds, weighted, headed in itertools.product([False, True], repeat=4):
        edges = make_network(rng, numeric, two_kinds)[2]
        rows = [("gene", "partner", "strength")] * headed + [(*pair, edges[pair]) for pair in edges]
        text = "".join(",".join(row[:2 + weighted]) + "\n" for row in rows)
        assert read(tmp_path, text) == (set(edges), ""), text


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
    ("a -> b\nb -> c\nd -> e\n", "a-b b-c d-e"),
    ("from,to\na,b,1\nb,c,2\nc,a,3\n", "a-b b-c c-a"),
    ("Entity1,Link,Entity2\na,binds,x\na,cuts,y\nb,binds,y\nc,blocks,z\n", "a-x a-y b-y c-z"),
    ("1 2 3 4\n1 0 1 0 0\n2 0 0 1 0\n3 0 0 0 1\n4 1 0 0 0\n", "1-2 2-3 3-4 4-1"),
    ("0,5,6,7\n5,0,1,0\n6,0,0,1\n7,1,0,0\n", "5-6 6-7 7-5"),
    ("a,b,c,d\na,,1,,\nb,,,1,\nc,,,,1\nd,1,,,\n", "a-b b-c c-d d-a"),
    (",V1,V2,V3,V4\n1,5,6,1,8\n2,6,7,2,8\n3,7,5,1,9\n", "5-6 6-7 7-5"),
    ("who,whom,seen\n" + "".join(f"{a},{b},{a + b in ('ax', 'by'):e}\n" for a in "ab" for b in "xyz"), "a-x b-y"),
    ("ring,x,y,z\n501,2,0,0\n502,0,1,0\n503,0,4,1\n", "501-x 502-y 503-y 503-z"),
    ("one,other,seen\na,b,3\na,c,0\na,d,0\nb,a,0\nb,c,1\nb,d,0\nc,a,0\nc,b,0\nc,d,2\nd,a,0\nd,b,0\nd,c,0\n",
     "a-b b-c c-d"),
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
    assert found == {(a, c) for a, _, c in rows}
    assert "Edges from “column 1” to “column 2”: nodes 5, edges 6, such as “rose” to “June”." in warning
    option = re.search(r"\((--[^,)]*)", warning)[1]
    assert read(tmp_path, text, *option.split()) == ({(a, b) for a, b, _ in rows}, "")


def test_a_tree_is_not_taken_for_numbered_rows_in_silence(tmp_path):
    found, warning = read(tmp_path, "1,0,2\n2,0,3\n3,1,1\n4,1,5\n5,2,3\n6,3,2\n")
    assert ("6", "3") in found and "--source-column 2 --target-column 3" in warning


@pytest.mark.parametrize("numbered", [False, True])
def test_a_matrix_from_r_is_no_list_from_v1_to_v2(cli, tmp_path, numbered):
    rows = [[f"V{j}" if i == 0 else str(abs(i - j) / 8) for j in range(1, 6)] for i in range(6)]
    (tmp_path / "t.csv").write_text("".join(",".join([str(i or "")] * numbered + row) + "\n"
                                            for i, row in enumerate(rows)))
    info = cli.json("info", "t.csv")
    assert (info["nodes"], info["edges"]) == (5, 20)


def test_a_colon_is_no_part_of_a_listed_node(tmp_path):
    assert read(tmp_path, "a: b c\nb: c\n", ids="abc") == ({("a", "b"), ("a", "c"), ("b", "c")}, "")


def test_contacts_begin_with_their_time(cli, tmp_path):
    rng = random.Random(1)
    (tmp_path / "t.txt").write_text("".join(f"{20 * (i // 3)} %d %d\n" % tuple(rng.sample(range(1100, 1150), 2))
                                            for i in range(900)))
    assert cli.json("info", "t.txt")["nodes"] == 50


@pytest.mark.parametrize("row", ["{0} 0 {1}", "0 {0} {1}", "g{0} hub kind{1}"])
def test_a_long_table_may_begin_with_one_hub(cli, tmp_path, row):
    (tmp_path / "t.txt").write_text("".join(row.format(i, i * i % 11 + 1) + "\n" for i in range(1, 5001)))
    assert cli.json("info", "t.txt")["nodes"] == 5001


@pytest.mark.parametrize("text, sign", [
    ("nr,Art\n" + "".join(f"{100 + i},sp{i}\n" for i in range(12)), "pair off one to one"),
    ("0 1 1\n1 0 1\n1 1 0\n0 0 1\n" * 4, "the same few nodes"),
    ("source,target\na,b\nb,c\nid,group\na,x\nb,y\n", "“id” and “group” .* second table"),
    ("who,whom,n\na,b,1\nb,c,2\n\nanimal,guild,mass\na,x,3\n", "“animal” and “guild” .* second table"),
    ("1,2\n2,3\n3,1\nvertex,colour\n1,red\n2,red\n", "“vertex” and “colour” .* second table"),
    ("source target\nEsox lucius Perca flava\nEsox lucius Rana alba\n", "Column 3 .* no heading"),
    ("who,whom,,\nfox,hare,vole,rat\nowl,vole,rat,\nelk,moss,,\n", "--layout lists"),
    ("cell,nn1,nn2,nn3,nn4\n" + "".join(",".join(str((i + j) % 9 + 1) for j in range(5)) + "\n" for i in range(9)),
     "Lists of neighbours: nodes 9, edges 36"),
    ("a,b,0\nb,c,0.5\nc,d,0\nd,e,12\ne,a,0\n", "many have 0.*--weight none"),
    ("a,b,1999\nb,c,2004\nc,d,2004\n", "years or ids.*--weight none"),
    ("".join(f"g{i},g{i + 1},{17157788 + 991 * i}\n" for i in range(8)), "years or ids.*--weight none"),
])
def test_bad_signs_are_warned_of(tmp_path, text, sign):
    assert re.search("warning: .*" + sign, read(tmp_path, text)[1])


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
