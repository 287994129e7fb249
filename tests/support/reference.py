"""Small random networks, and their vectors computed by brute force with exact fractions."""
import csv
import random
from collections import Counter, defaultdict
from fractions import Fraction


def write_table(path, header, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])
    return path


class RandomNetwork:
    """Has repeated edges, self-loops, missing values, and attributes for every option."""

    def __init__(self, seed, size=30):
        draw = random.Random(seed)
        self.nodes = {
            f"n{i}": {
                "type": draw.choice(["A", "A", "B", "C", "D", "E", ""]),
                "tags": "|".join(draw.sample("pqrst", draw.randrange(4))),
                "side": draw.choice(["left", "right", "right", ""]),
                "kind": draw.choice(["x", "y", "z"]),
            } for i in range(size)
        }
        ids = list(self.nodes)
        ends = [(node, draw.choice(ids)) for node in ids] + [draw.choices(ids, k=2) for _ in range(3 * size)]
        ends += draw.choices(ends, k=size)
        self.edges = [(source, target, draw.randrange(1, 6), draw.choice("uvw")) for source, target in ends]

    def write(self, folder):
        """The arguments that open it."""
        columns = list(next(iter(self.nodes.values())))
        nodes = [[node, *values.values()] for node, values in self.nodes.items()]
        return [write_table(folder / "edges.csv", ["source", "target", "weight", "region"], self.edges),
                "--nodes", write_table(folder / "nodes.csv", ["id", *columns], nodes)]

    def pairs(self, options):
        regions = [condition.split("=")[1] for condition in options.get("edges-where", [])]
        summed = Counter()
        for source, target, weight, region in self.edges:
            if regions and region not in regions:
                continue
            if options.get("reverse"):
                source, target = target, source
            for pair in {(source, target), (target, source)} if options.get("direction") == "undirected" \
                    else [(source, target)]:
                summed[pair] += 1 if options.get("weight") == "none" else weight
        return {pair: 1 if options.get("weight") == "none" else weight
                for pair, weight in summed.items() if weight >= options.get("min-weight", 0)}

    def labels(self, options, pairs):
        if "labels-via" in options:
            name, value = options["labels-via"].split("=")
            labels = {node: {other for other in self.nodes if self.nodes[other][name] == value
                             and ((node, other) in pairs or (other, node) in pairs)} for node in self.nodes}
        else:
            cells = {node: values[options["labels"]] for node, values in self.nodes.items()}
            labels = {node: set(cell.split(options.get("split", "\0"))) - {""} for node, cell in cells.items()}
        counts = Counter(label for own in labels.values() for label in own)
        return {node: {label for label in own if counts[label] >= options.get("min-label-count", 0)}
                for node, own in labels.items()}

    def rows(self, options, pairs):
        """The nodes of each row."""
        wanted = defaultdict(set)
        for name, value in (condition.split("=") for condition in options.get("only", [])):
            wanted[name].add(value)
        rows = defaultdict(list)
        for node, values in self.nodes.items():
            targets = {target for source, target in pairs if source == node}
            degree = len(targets | {source for source, target in pairs if target == node})
            row = values[options["merge-by"]] if "merge-by" in options else node
            if (row and all(values[name] in wanted[name] for name in wanted) and degree >= options.get("min-degree", 0)
                    and (targets or not options.get("only-sources")) and node in options.get("only-id", self.nodes)):
                rows[row].append(node)
        return rows

    def vectors(self, options):
        """({row: {column: share}}, {row: labelled share})"""
        pairs = self.pairs(options)
        own_labels = self.labels(options, pairs)
        keep = options.get("unlabelled") == "keep"
        labels = {node: own or ({"(none)"} if keep else set()) for node, own in own_labels.items()}
        counts = Counter(label for own in labels.values() for label in own)
        halves = {"both": ["_out", "_in"], "out": ["_out"], "in": ["_in"], "undirected": [""]}

        def relation(node, neighbour):
            sides = [self.nodes[n].get(options.get("relative")) for n in (node, neighbour)]
            return "" if not all(sides) else " (same)" if sides[0] == sides[1] else " (other)"

        vectors, labelled = {}, {}
        for row, members in self.rows(options, pairs).items():
            vector, weights = {}, Counter()
            for half in halves[options.get("direction", "both")]:
                sums = Counter()
                for pair, weight in pairs.items():
                    node, neighbour = pair[::-1] if half == "_in" else pair
                    if node in members:
                        weights[bool(own_labels[neighbour])] += weight
                        for label in labels[neighbour]:
                            divisor = counts[label] if options.get("balance") else 1
                            sums[label + relation(node, neighbour) + half] += Fraction(weight, divisor)
                vector.update({column: value / sum(sums.values()) for column, value in sums.items()})
            if vector:
                vectors[row] = vector
                labelled[row] = Fraction(weights[True], weights[True] + weights[False])
        return vectors, labelled


def to_arguments(options):
    arguments = []
    for name, value in options.items():
        for each in value if isinstance(value, list) else [value]:
            arguments += [f"--{name}"] if each is True else [f"--{name}", each]
    return arguments
