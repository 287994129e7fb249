"""A food web whose layers are known by construction: each level eats the whole of the one below."""
import networkx

LEVELS = [["Algae", "Moss", "Reed"], ["Snail", "Flea", "Tadpole"], ["Perch", "Newt"], ["Heron <&>"]]
KINDS = ["plant", "grazer", "hunter", "bird"]


def write_pond(path, directed=True):
    pond = networkx.DiGraph() if directed else networkx.Graph()
    for level, kind in zip(LEVELS, KINDS):
        pond.add_nodes_from(level, kind=kind)
    for prey, predators in zip(LEVELS, LEVELS[1:]):
        pond.add_edges_from((one, other) for one in prey for other in predators)
    networkx.write_graphml(pond, path)
    return path
