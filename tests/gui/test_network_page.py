"""The Network page in the real window."""
import re

from support.pond import write_pond
from support.programs import read_table
from support.stored import save_untrue_layer_test

FOURTH_CLUSTER = (0xcc, 0x79, 0xa7)


def open_page(launch, path):
    window = launch(path)
    window.find("Tree and heatmap")
    window.activate("show-network")
    return window


def find_disc(window, colour):
    """The highest point of this colour in the picture, clear of the panes on both sides."""
    image = window.screenshot()
    return next(((x, y) for y in range(0, image.height, 2) for x in range(image.width // 3, 2 * image.width // 3, 2)
                 if image.getpixel((x, y)) == colour), None)


def test_exploring_the_layers(launch, cli, tmp_path):
    window = open_page(launch, write_pond(tmp_path / "pond.graphml"))
    window.find(re.compile("^9 nodes in 4 layers"))

    window.click(*window.wait(lambda: find_disc(window, FOURTH_CLUSTER), "the bird's disc"))
    window.find("Heron <&>: linked to 2 others")
    window.key("Down")
    window.find(re.compile("^(Perch|Newt): linked to 4 others"))

    window.activate("export-table")
    window.choose_file(tmp_path / "layers.csv")
    assert read_table(window.wait_for_file(tmp_path / "layers.csv")) == cli.table("layers", "pond.graphml")

    window.find("Clusters", "push button").press()
    window.find(re.compile("^Newt, Perch: linked to 2 others"))


def test_choosing_a_first_layer(launch, tmp_path):
    window = open_page(launch, write_pond(tmp_path / "pond.graphml", directed=False))
    window.find(re.compile("no first layer of its own"))
    window.find("Choose Layer 0", "push button").press()
    window.wait_until_idle()
    window.find("Layer 0", "push button").press()
    window.find(re.compile("^plant"), "check box")
    window.type("plant")
    window.wait_until_gone(re.compile("^bird"), "check box")
    window.key("Tab", "space")
    window.find(re.compile("^9 nodes in"))


def test_nodes_without_an_edge_have_no_layer(launch, cli):
    window = open_page(launch, save_untrue_layer_test(cli))
    window.find(re.compile("^7 nodes in 3 layers, and 2 without a layer"))

    window.activate("show-tests")
    window.find(re.compile("^This test has nodes without an edge in layer 0"), "label")
    window.activate("export-table")
    window.find(re.compile("no table"))
