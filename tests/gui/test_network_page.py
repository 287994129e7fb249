"""The Network page in the real window."""
import re

from support.pond import write_pond
from support.programs import read_table


def open_page(launch, path):
    window = launch(path)
    window.find("Tree and heatmap")
    window.activate("show-network")
    return window


def test_exploring_the_layers(launch, cli, tmp_path):
    window = open_page(launch, write_pond(tmp_path / "pond.graphml"))
    window.find(re.compile("^9 nodes in 4 layers"))
    picture = window.find("Picture of the network")

    # The one bird has the top band to itself, and its name stands in the middle.
    window.wait_until_idle()
    window.click(*picture.point(0.55, 0.115))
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
    window.find(re.compile("^plant"), "check box").click()
    window.find(re.compile("^9 nodes in"))
