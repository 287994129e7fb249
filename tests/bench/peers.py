"""The usual Python way to do each piece of work.

    peers.py FUNCTION ARGUMENT...

prints the function's result as JSON: `seconds` for the computation alone, and the answer to compare.
"""
import json
import sys
import time
from pathlib import Path

import fastcluster
import igraph
import numpy as np
import pandas as pd
import threadpoolctl
from scipy import sparse, stats
from scipy.cluster import hierarchy
from scipy.spatial.distance import squareform
from sklearn.metrics import euclidean_distances, silhouette_score
from sklearn.preprocessing import normalize


def read_table(path):
    return pd.read_csv(path, keep_default_na=False)


def incidence(rows, row_ids, columns, column_ids, values=None):
    positions = row_ids.get_indexer(rows), column_ids.get_indexer(columns)
    values = np.ones(len(rows)) if values is None else values.astype(float)
    return sparse.csr_matrix((values, positions), shape=(len(row_ids), len(column_ids)))


def read_network(folder):
    """The adjacency matrix and each node's type as a number, in the order of the ids."""
    edges = read_table(Path(folder, "edges.csv"))
    nodes = read_table(Path(folder, "nodes.csv")).sort_values("id")
    ids = pd.Index(nodes.id)
    return incidence(edges.source, ids, edges.target, ids, edges.get("weight")), pd.factorize(nodes.type)[0]


def one_hot(types):
    return sparse.csr_matrix((np.ones(len(types)), types, np.arange(len(types) + 1)))


def profiles(adjacency, labels):
    return sparse.hstack([normalize(links @ labels, "l1") for links in (adjacency, adjacency.T)], "csr")


def ward_on_blas_distances(points):
    distances = squareform(euclidean_distances(points), checks=False)
    return fastcluster.linkage(distances, "ward", preserve_input=False)


TREE_BUILDERS = {
    "SciPy": hierarchy.ward,
    "fastcluster": lambda points: fastcluster.linkage_vector(points, "ward"),
    "BLAS + fastcluster": ward_on_blas_distances,
}


def tree(folder, builder):
    adjacency, types = read_network(folder)
    points = profiles(adjacency, one_hot(types)).toarray()
    start = time.perf_counter()
    merges = TREE_BUILDERS[builder](points)
    return {"seconds": time.perf_counter() - start, "heights": merges[:, 2].tolist()}


def audit_tree(folder, tree_path):
    """Errors in two things that must hold of Ward's tree, for sizes at which no peer can build one."""
    adjacency, types = read_network(folder)
    points = profiles(adjacency, one_hot(types))
    norms = np.asarray(points.multiply(points).sum(axis=1)).ravel()
    merges = pd.read_csv(tree_path)

    # Half the squared heights add up to the points' scatter about their mean.
    scatter = norms.sum() - len(norms) * np.square(points.mean(axis=0)).sum()
    errors = [abs(np.square(merges.height).sum() / 2 / scatter - 1)]

    # Two leaves merge at their distance.
    pairs = merges[merges.right < len(norms)]
    differences = points[pairs.left] - points[pairs.right]
    errors.append(np.abs(np.sqrt(differences.multiply(differences).sum(axis=1)).A1 - pairs.height).max())

    # No leaf merges lower than its distance to the nearest other.
    sample = pairs.sample(min(len(pairs), 200), random_state=0)
    squared = euclidean_distances(points[sample.left], points, squared=True)
    squared[np.arange(len(sample)), sample.left] = np.inf
    errors.append((squared.min(axis=1) - np.square(sample.height)).max())
    return {"error": max(errors)}


def label_nulls(folder, runs):
    adjacency, types = read_network(folder)
    random = np.random.default_rng(0)

    def score(assigned):
        return silhouette_score(profiles(adjacency, one_hot(assigned)).toarray(), assigned)

    start = time.perf_counter()
    observed, scores = score(types), [score(random.permutation(types)) for _ in range(int(runs))]
    return {"seconds": time.perf_counter() - start, "observed": observed, "null_mean": np.mean(scores)}


def read_graphml(path):
    start = time.perf_counter()
    graph = igraph.Graph.Read_GraphML(path)
    return {"seconds": time.perf_counter() - start, "nodes": graph.vcount(), "edges": graph.ecount()}


def count_enriched(counts, size, totals, population, alpha=0.1):
    tested = counts >= 2
    p = np.sort(stats.hypergeom.sf(counts[tested] - 1, population, totals[tested], size))
    passing = np.flatnonzero(p <= alpha * np.arange(1, len(p) + 1) / max(len(p), 1))
    return int(passing[-1]) + 1 if len(passing) else 0


def enriched_branches(folder):
    """The sizes of the branches that are kept, and their numbers of terms. Reading counts too."""
    start = time.perf_counter()
    edges = read_table(Path(folder, "edges.csv.gz")).drop_duplicates()
    ids = pd.Index(pd.concat([edges.source, edges.target]).unique()).sort_values()
    notes = read_table(Path(folder, "annotations.csv.gz")).drop_duplicates()
    notes = notes[notes.id.isin(ids)]
    adjacency = incidence(edges.source, ids, edges.target, ids)
    labels = incidence(notes.id, ids, notes.go, pd.Index(notes.go.unique()))
    labels = labels[:, labels.getnnz(axis=0) >= 2]

    rows = np.flatnonzero(adjacency.getnnz(axis=1))
    halves = [normalize(links[rows] @ labels, "l1") for links in (adjacency, adjacency.T.tocsr())]
    merges = ward_on_blas_distances(sparse.hstack(halves).toarray())

    own = labels[rows][:, labels[rows].getnnz(axis=0) > 0].toarray().astype(int)
    counts, leaves, totals, ranked = list(own), [{leaf} for leaf in range(len(rows))], own.sum(axis=0), []
    for left, right in merges[:, :2].astype(int):
        counts.append(counts[left] + counts[right])
        leaves.append(leaves[left] | leaves[right])
        ranked.append((count_enriched(counts[-1], len(leaves[-1]), totals, len(rows)), leaves[-1]))

    kept, covered = [], set()
    for n_terms, branch in sorted(ranked, key=lambda entry: (-entry[0], -len(entry[1]))):
        if n_terms > 0 and covered.isdisjoint(branch):
            covered |= branch
            kept.append([len(branch), n_terms])
    return {"seconds": time.perf_counter() - start, "branches": kept}


def describe_blas():
    pools = [pool for pool in threadpoolctl.threadpool_info() if pool["user_api"] == "blas"]
    names = [f"{pool['internal_api']} {pool['version']} ({pool.get('architecture')})" for pool in pools]
    return {"blas": ", ".join(names) or "the reference BLAS"}


if __name__ == "__main__":
    json.dump(globals()[sys.argv[1]](*sys.argv[2:]), sys.stdout)
