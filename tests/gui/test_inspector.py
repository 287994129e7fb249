"""The inspector, on a food web small enough to work out by hand."""
import re

import pytest

from support.planted import write_network

DIETS = {
    "shark": ["cod", "herring", "sprat", "crab"],
    "dolphin": ["cod", "herring", "sprat", "shrimp"],
    "cod": ["crab", "shrimp"],
    "herring": ["shrimp", "<b>krill"],
    "sprat": ["shrimp"],
    "crab": ["kelp", "mud"],
    "shrimp": ["kelp"],
}
TYPES = {"Hunter": ["shark", "dolphin"], "Fish": ["cod", "herring", "sprat"],
         "Shellfish": ["crab", "shrimp", "<b>krill"], "Plant": ["kelp"], "": ["mud"]}


@pytest.fixture
def window(launch, tmp_path):
    edges = [(prey, predator) for predator, diet in DIETS.items() for prey in diet]
    nodes = [(node, kind, "deep" if node == "shark" else "shallow")
             for kind, members in TYPES.items() for node in members]
    network = write_network(tmp_path, edges, nodes, "id,label,water")
    return launch(*network, "--direction", "in", "--in-name", "prey", "--count", 3, size=(1024, 1300))


def follow(inspector, name):
    inspector.find(name, "push button").press()


def test_from_a_cluster_to_the_neighbours_behind_a_number_and_back(window):
    inspector = window.find("Inspector")
    inspector.find(re.compile("^Click a name"))
    window.activate("next-cluster")
    while not inspector.find_all("shark", "push button"):
        shown = inspector.find(re.compile("^Their prey")).name
        window.activate("next-cluster")
        inspector.wait_until_gone(shown)

    inspector.find("Their prey are mostly “Fish”: 75%, against 0% elsewhere.")
    inspector.find("A role, not a community")
    inspector.find("Hunter, 2")
    inspector.find("Make-up by", "combo box").pick(1)
    inspector.find("deep, 1")

    inspector.find("Shellfish, 25%", "push button").click()
    inspector.find("This cell's 25% comes from 2 neighbours.")
    follow(inspector, "crab, 1 link, 13%")
    inspector.find("Labelled neighbours, 50%")
    inspector.find("Only one or two of them make its profile.")
    inspector.find("shrimp, not linked, same")
    inspector.find("water, shallow")

    follow(inspector, "herring, not linked, 1.41")
    follow(inspector, "Shellfish, 100%")
    follow(inspector, "<b>krill, 50%")
    inspector.find("Not in the tree")
    for earlier in ("The neighbours behind it", "Nearest homologues", "Labelled neighbours, 50%"):
        follow(inspector, "Back")
        inspector.find(earlier)

    window.activate("compare-selections")
    follow(inspector, "cod, linked, 1.41")
    inspector.find("Side by side")
    inspector.find("Plant, 100% · 0%")
    inspector.find("Shellfish, 0% · 100%")
    follow(inspector, "Stop Comparing")
    follow(inspector, "Show 1 more")
    inspector.find("shrimp, linked, 1.41")
