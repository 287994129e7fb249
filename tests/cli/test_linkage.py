"""Trees from the command line, against SciPy's."""
import io
import random
import resource

import numpy as np
import pytest
from scipy.cluster import hierarchy
from sklearn.preprocessing import normalize

from support.kernels import WIDER, run_on
from support.programs import SANITIZED, read_table

METRICS = {"euclidean": lambda shares: shares, "hellinger": np.sqrt, "cosine": normalize}
LINKAGES = ["ward", "average", "complete"]


def write_network(folder, n_nodes, degree, n_types, weighted, order=0):
    """The same network whatever the `order`, which shuffles the rows of both files."""
    chance = random.Random(n_nodes)
    nodes = [f"n{node},t{chance.randrange(n_types)}" for node in range(n_nodes)]
    edges = [f"n{node},n{chance.randrange(n_nodes)},{chance.random() if weighted else 1}"
             for node in range(n_nodes) for _ in range(degree)]
    for name, header, lines in ("nodes.csv", "id,type", nodes), ("edges.csv", "source,target,weight", edges):
        random.Random(order).shuffle(lines)
        (folder / name).write_text("\n".join([header, *lines]))
    return "edges.csv", "--nodes", "nodes.csv", "--labels", "type"


def read_merges(text):
    return np.loadtxt(io.StringIO(text), delimiter=",", skiprows=1, usecols=range(4), ndmin=2)


def read_vectors(cli, *arguments):
    return np.array([list(row.values())[1:] for row in cli.table("vectors", *arguments)], dtype=float)


@pytest.mark.parametrize("linkage", LINKAGES)
@pytest.mark.parametrize("metric", METRICS)
def test_same_tree_as_scipy(cli, tmp_path, metric, linkage):
    # Dense enough to have no ties: under two of the metrics, all profiles with nothing in common tie.
    network = write_network(tmp_path, 400, degree=20, n_types=12, weighted=True)
    expected = hierarchy.linkage(METRICS[metric](read_vectors(cli, *network)), linkage)
    merges = read_merges(cli("tree", *network, "--metric", metric, "--linkage", linkage).stdout)

    np.testing.assert_array_equal(merges[:, [0, 1, 3]], expected[:, [0, 1, 3]])
    np.testing.assert_allclose(merges[:, 2], expected[:, 2], rtol=1e-11)


@pytest.mark.parametrize("linkage", LINKAGES)
def test_ties_fall_alike_for_any_file_order_and_threads(cli, tmp_path, linkage):
    outputs = set()
    for order in range(3):
        network = write_network(tmp_path, 1500, degree=2, n_types=6, weighted=False, order=order)
        outputs.add(cli("tree", *network, "--linkage", linkage, "--threads", 1 + 2 * order).stdout)
    assert len(outputs) == 1

    merges = read_merges(outputs.pop())
    vectors = read_vectors(cli, *network)
    assert hierarchy.is_valid_linkage(merges) and hierarchy.is_monotonic(merges)
    assert np.sum(merges[:, 2] == 0) == len(vectors) - len(np.unique(vectors.round(12), axis=0)) > 100


@pytest.mark.parametrize("instructions", WIDER)
@pytest.mark.parametrize("shape", [(2, 6, False), (20, 300, True)], ids=["ties", "wide"])
def test_each_kernel_gives_the_portable_ones_tree(cli, tmp_path, shape, instructions):
    """Only Ward's method has kernels."""
    network = write_network(tmp_path, 1500, *shape)
    tree, kernels = run_on(cli, instructions, "tree", *network, output="tree.csv")
    assert kernels == [f"sweep_{instructions}"]
    assert run_on(cli, "portable", "tree", *network, output="tree.csv") == (tree, ["sweep_portable"])


def test_food_web_has_the_published_leaf_order(cli, real_data):
    folder = real_data / "florida-bay"
    network = folder / "florida-bay.graphml", "--labels", "type"

    def positions(rows):
        return {row["id"]: row["leaf_position"] for row in rows}

    assert positions(cli.table("clusters", *network)) == positions(read_table(folder / "expected.csv"))
    assert read_merges(cli("tree", *network).stdout)[-1, 2] == pytest.approx(4.547619948123, abs=1e-11)


def test_debian_fits_in_a_gigabyte(cli, real_data):
    def limit_memory():
        resource.setrlimit(resource.RLIMIT_AS, (10 ** 9, 10 ** 9))

    folder = real_data / "debian"
    done = cli("tree", folder / "edges.csv.gz", "--nodes", folder / "nodes.csv.gz", "--labels", "section",
               "--threads", 2, preexec_fn=None if SANITIZED else limit_memory)
    merges = read_merges(done.stdout)
    twins = merges[merges[:, 2] == 0]
    assert (len(merges) + 1, len(merges) + 1 - len(twins), twins[:, 3].max()) == (57991, 13566, 6063)
