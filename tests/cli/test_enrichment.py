"""`enrich` against a search by brute force in exact arithmetic."""
import csv
import functools
import gzip
import itertools
from collections import Counter
from fractions import Fraction
from math import comb

import numpy as np
import pytest
from openpyxl.utils import get_column_letter
from scipy.special import gammaln

from support.annotated import write_network
from support.programs import ROOT
from support.reference import write_table
from support.stored import save_untrue_calibration, store_results

TIED = [ROOT / "tests/faults/tied-leaves/e.csv", "--nodes", ROOT / "tests/faults/tied-leaves/n.csv", "--labels", "type"]


def list_branches(cli, arguments):
    """The ids below each node of the tree. A part of a group of identical leaves has none."""
    vectors = cli.table("vectors", *arguments)
    profiles = {line["id"]: tuple(round(float(share), 12) for share in list(line.values())[1:]) for line in vectors}
    twins = Counter(profiles.values())
    branches = [[leaf] for leaf in profiles]
    for merge in cli.table("tree", *arguments):
        branches.append(branches[int(merge["left"])] + branches[int(merge["right"])])
    return [[] if len({profiles[leaf] for leaf in leaves}) == 1 and len(leaves) < twins[profiles[leaves[0]]] else leaves
            for leaves in branches]


def tail(population, marked, drawn, found):
    ways = sum(comb(marked, k) * comb(population - marked, drawn - k) for k in range(found, drawn + 1))
    return Fraction(ways, comb(population, drawn))


def search(branches, terms, alpha):
    """([(node, [(p, term, k, K, q)])] by rank, the smallest p anywhere)"""
    in_tree = Counter(term for leaf in branches[-1] for term in terms[leaf])
    candidates, smallest = [], 1
    for node, leaves in enumerate(branches):
        counts = Counter(term for leaf in leaves for term in terms[leaf])
        tested = sorted((tail(len(branches[-1]), in_tree[term], len(leaves), k), term, k, in_tree[term])
                        for term, k in counts.items() if k >= 2)
        scaled = [p * len(tested) / rank for rank, (p, *_) in enumerate(tested, 1)]
        enriched = [(*finding, min(scaled[i:])) for i, finding in enumerate(tested) if min(scaled[i:]) <= alpha]
        smallest = min([smallest] + [p for p, *_ in tested])
        if enriched:
            candidates.append((-len(enriched), -len(leaves), node, enriched))

    kept, taken = [], set()
    for _, _, node, enriched in sorted(candidates):
        if taken.isdisjoint(branches[node]):
            taken.update(branches[node])
            kept.append((node, enriched))
    return kept, smallest


def check(cli, arguments, terms, *more, alpha="0.1"):
    branches = list_branches(cli, arguments)
    lines = cli.table("enrich", *arguments, "--alpha", alpha, *more)
    kept, _ = search(branches, terms, Fraction(alpha))
    expected = [(rank, node, *finding) for rank, (node, findings) in enumerate(kept, 1) for finding in findings]
    assert len(lines) == len(expected) > 0
    by_term = {(int(line["rank"]), line["term"]): line for line in lines}
    for in_order, (rank, node, p, term, k, in_tree, q) in zip(lines, expected):
        line = by_term[rank, term]
        assert line["letter"] == get_column_letter(rank)
        assert [int(line[key]) for key in ["branch", "size", "k", "K"]] == [node, len(branches[node]), k, in_tree]
        assert line["members"].split("|") == sorted(branches[node])
        assert [float(line["p"]), float(line["q"]), float(in_order["p"]), 10 ** float(line["log10_p"])] == \
            pytest.approx([p, q, p, p], rel=1e-12, abs=0)
    return lines


@pytest.mark.parametrize("seed, alpha", [(0, "0.1"), (1, "0.1"), (2, "0.01"), (3, "0.5"), (4, "0.8")])
def test_the_search(cli, tmp_path, seed, alpha):
    lines = check(cli, *write_network(tmp_path, seed), alpha=alpha)
    assert list(lines[0])[:9] == ["rank", "size", "term", "name", "k", "K", "p", "q", "members"]
    assert "p_tree" not in lines[0]


def test_rare_terms_are_counted_in_the_network_and_the_rest_among_the_leaves(cli, tmp_path):
    arguments, terms = write_network(tmp_path, 5)
    counts = Counter(term for own in terms.values() for term in own)
    assert min(counts.values()) < 7
    common = {node: {term for term in own if counts[term] >= 7} for node, own in terms.items()}
    filters = ["--only", "role=0", "--only", "role=1", "--min-label-count", 7, "--unlabelled", "keep"]
    check(cli, arguments + filters, common)


def test_a_merged_leaf_has_the_terms_of_all_its_nodes(cli, tmp_path):
    arguments, terms = write_network(tmp_path, 6)
    check(cli, arguments + ["--merge-by", "pair"], {str(i): terms[f"g{i:02}"] | terms[f"g{i + 24}"] for i in range(24)})


def test_terms_from_another_attribute(cli, tmp_path):
    arguments, terms = write_network(tmp_path, 7)
    check(cli, arguments, {node: {str(i % 4)} for i, node in enumerate(terms)}, "--terms-from", "role")


def test_propagation_adds_ancestors_for_enrichment_only(cli, tmp_path):
    arguments, terms = write_network(tmp_path, 8)
    assert "OBO" in cli.error("enrich", *arguments, "--propagate")
    stanzas = [f"id: T{role}0\nname: first of {role}\nis_a: P{role} ! x" for role in range(4)] \
        + [f"id: T{role}1\nrelationship: part_of P{role}" for role in range(4)] \
        + [f"id: T{role}2\nrelationship: regulates P{role}" for role in range(4)] \
        + [f"id: P{role}\nname: parent {role}\nis_a: GO:0008150" for role in range(4)]
    (tmp_path / "t.obo").write_text("format-version: 1.2\n" + "".join(f"\n[Term]\n{text}\n" for text in stanzas))
    with_parents = {node: own | {f"P{term[1]}" for term in own if term[2] != "2"} for node, own in terms.items()}
    lines = check(cli, arguments + ["--terms", "t.obo"], with_parents, "--propagate")
    assert {line["name"] for line in lines if line["term"] == "P0"} == {"parent 0"}


@pytest.mark.parametrize("weights", [[1, 2, 5, 50, 57, 66, 77], [1, 1, 1, 50, 50, 50, 50]])
def test_p_tree_against_all_shuffles(cli, tmp_path, weights):
    write_table(tmp_path / "e.csv", ["source", "target", "weight"],
                [(leaf, target, weight) for i, leaf in enumerate("abcdefg")
                 for target, weight in [("x", weights[i]), ("y", 20)]])
    terms = {"a": "PQ", "b": "PQ", "c": "P", "d": "", "e": "R", "f": "R", "g": "Q"}
    write_table(tmp_path / "a.csv", ["id", "term"], [(n, t) for n in terms for t in terms[n]] + ["xX", "yY"])
    arguments = ["e.csv", "--annotations", "a.csv", "--only-sources", "--direction", "out"]
    branches = list_branches(cli, arguments)
    outcomes = [search(branches, dict(zip(terms, order)), Fraction(1, 10))
                for order in set(itertools.permutations(terms.values()))]

    done = cli("enrich", *arguments, "--calibrate", 20000, "--threads", 1)
    assert cli("enrich", *arguments, "--calibrate", 20000, "--threads", 3).stdout == done.stdout
    for line in check(cli, arguments, terms, "--calibrate", 20000):
        p = tail(7, int(line["K"]), int(line["size"]), int(line["k"]))
        exact = sum(least <= p for _, least in outcomes) / len(outcomes)
        assert float(line["p_tree"]) == pytest.approx(exact, abs=0.012)
    covered = sum(len(branches[node]) for kept, _ in outcomes for node, _ in kept) / len(outcomes)
    assert f"covers about {round(covered)} of them." in done.stderr and "Trust p_tree" in done.stderr


def test_too_few_shuffles_are_not_taken_for_no_findings(cli, tmp_path):
    arguments = write_network(tmp_path, 0)[0]
    assert "too few shuffles" in cli("enrich", *arguments, "--calibrate", 18).stderr
    assert "too few shuffles" not in cli("enrich", *arguments, "--calibrate", 19).stderr


def test_a_tail_of_1e_minus_300(cli, tmp_path):
    write_table(tmp_path / "e.csv", ["source", "target"], [(f"n{i}", "xy"[i % 2]) for i in range(1002)])
    write_table(tmp_path / "n.csv", ["id", "type"], [(f"n{i}", "AB"[i % 2]) for i in range(1002)] + ["xX", "yY"])
    lines = cli.table("enrich", "e.csv", "--nodes", "n.csv", "--labels", "type", "--only-sources")
    assert tail(1002, 501, 501, 501) < 1e-300
    assert [float(line["p"]) for line in lines] == pytest.approx([tail(1002, 501, 501, 501)] * 2, rel=1e-12, abs=0)


def test_leaves_without_terms_of_their_own(cli, tmp_path):
    write_table(tmp_path / "e.csv", ["source", "target"], ["ax", "by", "cx"])
    write_table(tmp_path / "n.csv", ["id", "type"], ["xX", "yY"])
    done = cli("enrich", "e.csv", "--nodes", "n.csv", "--labels", "type", "--calibrate", 5)
    assert len(done.stdout.splitlines()) == 1 and "of its own" in done.stderr


def test_nothing_is_enriched_among_identical_leaves(cli, tmp_path):
    assert cli.table("enrich", *TIED, "--calibrate", 100) == []

    # The first 20 of the 40, which have the same label.
    assert cli.table("tree", *TIED)[18]["size"] == "20"
    cli("figure", *TIED, "--kind", "enrichment", "--branch", 41 + 18, "-o", "branch.svg")
    assert "20 leaves, not tested: only part of a group of identical leaves" in (tmp_path / "branch.svg").read_text()

    cli("report", *TIED, "--calibrate", 20, "-o", "report")
    assert "only some of them were not tested" in (tmp_path / "report/methods.txt").read_text()


def test_a_calibration_that_tested_parts_of_such_groups_is_made_again(cli, tmp_path):
    tied, project = save_untrue_calibration(cli)
    done = cli("enrich", project)
    assert done.stdout == cli("enrich", *tied, "--calibrate", 30).stdout and "repeated without them" in done.stderr

    # Release 0.1.0's calibration of a tree without such groups still serves.
    cli("save", *write_network(tmp_path, 0)[0], "-o", "q.homologue")
    store_results(tmp_path / "q.homologue",
                  enrichment={"fingerprint": "102a2b5f1f8496c8", "covered": 3, "smallest_p": [0] * 30})
    assert {line["p_tree"] for line in cli.table("enrich", "q.homologue")} == {"1"}


def test_debian_against_a_plain_search(cli, real_data):
    """Three quarters of its leaves repeat another's profile."""
    folder = real_data / "debian"
    arguments = folder / "edges.csv.gz", "--nodes", folder / "nodes.csv.gz", "--labels", "section"
    with gzip.open(folder / "nodes.csv.gz", "rt") as nodes:
        sections = {line["id"]: line["section"] for line in csv.DictReader(nodes)}
    codes = np.unique([sections[leaf] for leaf in sorted(sections, key=str.encode)], return_inverse=True)[1]
    merges = [(int(line["left"]), int(line["right"]), float(line["height"])) for line in cli.table("tree", *arguments)]
    counts = np.eye(codes.max() + 1, dtype=int)[np.append(codes, [0] * len(merges))]
    parents, tested = {}, []
    for node, (left, right, height) in enumerate(merges, len(codes)):
        counts[node] = counts[left] + counts[right]
        parents[left] = parents[right] = node
        tested += [left, right] if height > 0 else []

    log_factorial = gammaln(np.arange(len(codes) + 1) + 1)

    def log_comb(n, k):
        return log_factorial[n] - log_factorial[k] - log_factorial[n - k]

    @functools.cache
    def quick_tail(marked, drawn, found):
        k = np.arange(found, min(marked, drawn) + 1)
        return np.exp(log_comb(marked, k) + log_comb(len(codes) - marked, drawn - k)
                      - log_comb(len(codes), drawn)).sum()

    candidates = []
    for node in tested:
        size = counts[node].sum()
        tails = sorted(quick_tail(counts[-1, term], size, counts[node, term])
                       for term in np.flatnonzero(counts[node] >= 2))
        passing = [rank for rank, p in enumerate(tails, 1) if p <= 0.1 * rank / len(tails)]
        candidates += [(-passing[-1], -size, node)] if passing else []
    kept, above = {}, set()
    for n_terms, _, node in sorted(candidates):
        path = [node]
        while path[-1] in parents:
            path.append(parents[path[-1]])
        if node not in above and kept.keys().isdisjoint(path):
            kept[node] = -n_terms
            above.update(path)

    csv.field_size_limit(10 ** 7)
    assert list(Counter(int(line["branch"]) for line in cli.table("enrich", *arguments)).items()) == list(kept.items())


def test_brackets_on_the_tree_come_with_their_caveat(cli, tmp_path):
    arguments = write_network(tmp_path, 0)[0]
    for options in (["--enriched"], ["--kind", "enrichment"]):
        assert cli("figure", *arguments, *options, "-o", "tree.svg").stderr.count("q is optimistic") == 1


def test_the_figure_shows_stability_only_when_asked(cli, tmp_path):
    cli("report", *write_network(tmp_path, 0)[0], "--support", 5, "--calibrate", 20, "-o", "report")
    commands = (tmp_path / "report" / "commands.sh").read_text().splitlines()
    assert {"--support 5" in line for line in commands if "--kind enrichment" in line} == {True}
    assert "stays in cluster" in (tmp_path / "report" / "figures" / "enrichment.svg").read_text()

    cli("figure", ROOT / "tests/projects/format-1.homologue", "-o", "tree.svg")
    cli("figure", ROOT / "tests/projects/format-1.homologue", "--kind", "enrichment", "-o", "terms.svg")
    assert "stays in cluster" in (tmp_path / "tree.svg").read_text()
    assert "stays in cluster" not in (tmp_path / "terms.svg").read_text()
