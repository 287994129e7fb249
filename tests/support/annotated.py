"""A network whose nodes have roles, and terms that go with them."""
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
