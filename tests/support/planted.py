"""Small networks whose structure is known, written as an edge table and a node table."""
import random


def write_network(folder, edges, nodes, header="id,label"):
    """Returns the arguments that read the two tables."""
    (folder / "edges.csv").write_text("source,target\n" + "".join(f"{a},{b}\n" for a, b in edges))
    (folder / "nodes.csv").write_text(header + "\n" + "".join(",".join(node) + "\n" for node in nodes))
    return [folder / "edges.csv", "--nodes", folder / "nodes.csv", "--labels", "label"]


def name(number):
    return f"n{number:03}"


def role(node):
    return f"role{int(node[1:]) % 5}"


def planted_roles(folder, seed, relabel=None, size=300):
    """Five roles in a ring. Each node has ten edges to the next role, of which a tenth go anywhere instead.

    The attribute `label` is the role, except as `relabel` has it; `half` has nothing to do with the edges."""
    draw = random.Random(seed)

    def target(node):
        return draw.randrange(size) if draw.random() < 0.1 else draw.randrange((node + 1) % 5, size, 5)

    edges = [(name(node), name(target(node))) for node in range(size) for _ in range(10)]
    nodes = [(node, (relabel or {}).get(node, role(node)), draw.choice(["east", "west"]))
             for node in map(name, range(size))]
    return write_network(folder, edges, nodes, "id,label,half")


def random_network(folder, seed, n_labels, n_edges, size=300):
    draw = random.Random(seed)
    edges = [map(name, draw.sample(range(size), 2)) for _ in range(n_edges)]
    return write_network(folder, edges, [(name(node), f"label{draw.randrange(n_labels)}") for node in range(size)])


SIDELESS = {name(node) for node in range(0, 300, 3)}
UNLABELLED = {name(node) for node in range(0, 300, 14)}


def planted_sides(folder):
    """The planted roles under --relative, with a `side` for all but the SIDELESS and a label for all but UNLABELLED."""
    network = planted_roles(folder, 0)
    nodes = [f"{node},{'' if node in UNLABELLED else role(node)},{'' if node in SIDELESS else 'LR'[number % 2]}\n"
             for number, node in enumerate(map(name, range(300)))]
    (folder / "nodes.csv").write_text("id,label,side\n" + "".join(nodes))
    return [*network, "--relative", "side"]
