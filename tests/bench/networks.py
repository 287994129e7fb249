"""Make up a network that resembles a connectome, for benchmarks.

    networks.py NODES TYPES FOLDER

writes edges.csv, nodes.csv and network.graphml. Types have Zipf-like sizes. Each type sends nine tenths of
its weighted edges to eight partner types, the first of them most often, and the rest anywhere. Out-degrees
are log-normal with a mean of 20.
"""
import sys
from pathlib import Path

import numpy as np
import pandas as pd

MEAN_DEGREE, DEGREE_SPREAD = 20, 0.8
N_PARTNERS, PARTNER_DECAY = 8, 0.7
STRAY_SHARE = 0.1
ZIPF_EXPONENT = 0.7
MEAN_WEIGHT = 6.7


def draw(random, weights, count):
    """`count` indices into `weights`, each as likely as its weight."""
    bounds = np.cumsum(weights)
    return np.searchsorted(bounds, random.random(count) * bounds[-1])


def make_network(n_nodes, n_types):
    """A node table and an edge table, the same on every call."""
    random = np.random.default_rng([n_nodes, n_types])
    types = draw(random, np.arange(1, n_types + 1) ** -ZIPF_EXPONENT, n_nodes)
    by_type = np.argsort(types, kind="stable")
    used, starts, counts = np.unique(types[by_type], return_index=True, return_counts=True)
    partners = random.integers(len(used), size=(n_types, N_PARTNERS))

    degrees = random.lognormal(np.log(MEAN_DEGREE) - DEGREE_SPREAD ** 2 / 2, DEGREE_SPREAD, n_nodes)
    sources = np.arange(n_nodes).repeat(degrees.astype(int).clip(1))
    chosen = partners[types[sources], draw(random, PARTNER_DECAY ** np.arange(N_PARTNERS), len(sources))]
    targets = np.where(random.random(len(sources)) < STRAY_SHARE,
                       random.integers(n_nodes, size=len(sources)),
                       by_type[starts[chosen] + random.integers(counts[chosen])])

    ids = np.array([f"c{node:07}" for node in range(n_nodes)], dtype=object)
    edges = pd.DataFrame({"source": ids[sources], "target": ids[targets]}).drop_duplicates()
    edges["weight"] = random.geometric(1 / MEAN_WEIGHT, len(edges))
    return pd.DataFrame({"id": ids, "type": [f"T{number}" for number in types]}), edges


def graphml_lines(nodes, edges):
    yield '<?xml version="1.0"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    yield '<key id="ty" for="node" attr.name="type" attr.type="string"/>'
    yield '<key id="wt" for="edge" attr.name="weight" attr.type="double"/>'
    yield '<graph edgedefault="directed">'
    yield from map('<node id="{}"><data key="ty">{}</data></node>'.format, nodes.id, nodes.type)
    yield from map('<edge source="{}" target="{}"><data key="wt">{}</data></edge>'.format,
                   edges.source, edges.target, edges.weight)
    yield "</graph></graphml>"


def main(n_nodes, n_types, folder):
    nodes, edges = make_network(int(n_nodes), int(n_types))
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    nodes.to_csv(folder / "nodes.csv", index=False)
    edges.to_csv(folder / "edges.csv", index=False)
    with open(folder / "network.graphml", "w") as output:
        output.writelines(line + "\n" for line in graphml_lines(nodes, edges))


if __name__ == "__main__":
    main(*sys.argv[1:])
