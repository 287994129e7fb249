"""Annotated networks: one whose nodes have roles and terms that go with them, and the text of a GAF file."""
import random

from support.reference import write_table


def write_network(folder, seed, size=48, n_roles=4):
    """Nodes of a role send edges alike, and tend to share terms. Returns the arguments, and the terms by node."""
    draw = random.Random(seed)
    nodes = [f"g{i:02}" for i in range(size)]
    terms = {node: {f"T{i % n_roles}{j}" for j in range(3) if draw.random() < 0.5}
             | {f"T{draw.randrange(n_roles)}{draw.randrange(3)}" for _ in range(draw.randrange(2))}
             for i, node in enumerate(nodes)}
    edges = [(node, draw.choice(nodes[(i + 1) % n_roles::n_roles])) for i, node in enumerate(nodes) for _ in range(6)]
    write_table(folder / "e.csv", ["source", "target"], edges)
    write_table(folder / "a.csv", ["id", "term"], [(node, term) for node in nodes for term in sorted(terms[node])])
    write_table(folder / "n.csv", ["id", "role", "pair"], [(node, i % n_roles, i % 24) for i, node in enumerate(nodes)])
    return ["e.csv", "--annotations", "a.csv", "--nodes", "n.csv"], terms


def gaf(*rows):
    """Each row is (id, symbol, qualifier, term, evidence, aspect, synonyms)."""
    return "!gaf-version: 2.2\n!\n" + "".join(
        f'DB\t{i}\t{symbol}\t{qualifier}\t{term}\tPMID:1\t{evidence}\t\t{aspect}\t"A" 5\' name, long\t{synonyms}\tgene'
        "\ttaxon:1\t20200101\tDB\t\t\n" for i, symbol, qualifier, term, evidence, aspect, synonyms in rows)
