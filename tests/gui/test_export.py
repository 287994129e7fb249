"""The Export menu and the figure's dialog, in the real window."""
import io
import re

import networkx
import openpyxl
import pytest
from PIL import Image

from support import annotated
from support.figures import AWKWARD, numbered, pdf_pages, pdf_words, svg_texts, write_network
from support.programs import read_table

SIZE = re.compile(r"\d+ × \d+ mm")


def export(window, action, path):
    window.activate(action)
    window.choose_file(path)
    return window.wait_for_file(path)


def open_dialog(window):
    window.activate("export-figure")
    dialog = window.find("Export Figure", "frame")
    dialog.find(SIZE, "label")
    return dialog


def pick(window, dialog, name, steps):
    """Moves down a drop-down's list."""
    dialog.find(name, "combo box").click()
    window.wait_until_idle()
    window.key(*["Down"] * steps, "Return")


def save(window, dialog, path):
    dialog.find(re.compile("Export…"), "push button").press()
    window.find("Name:", "label")  # or the dialog itself would be taken for the file chooser
    window.choose_file(path)
    return window.wait_for_file(path)


def test_a_figure_for_a_journal(launch, tmp_path):
    window = launch(*write_network(tmp_path, numbered(200)), dark=True, size=(1024, 640))
    dialog = open_dialog(window)
    pick(window, dialog, "Preset", 1)
    dialog.find("89 × 170 mm", "label")
    dialog.find(re.compile("names are left out"), "label")

    dialog.find("Use Several Pages", "push button").click()
    dialog.find("Next page", "push button").click()
    dialog.find(re.compile("Page 2 of"), "label")
    dialog.wait_until_gone(re.compile("names are left out"), "label")

    path = save(window, dialog, tmp_path / "pages.pdf")
    assert pdf_pages(path)[0][0] == pytest.approx((89, 170), abs=0.01)
    assert sorted(word for word in pdf_words(path) if word.startswith("leaf")) == numbered(200)

    # The choices are kept, and paper is white although the window is dark.
    dialog = open_dialog(window)
    pick(window, dialog, "Format", 3)
    dialog.find("89 × 170 mm · 1577 × 3012 pixels", "label")
    dialog.find(re.compile("Copy"), "push button").click()
    window.wait(lambda: window.clipboard("image/png").startswith(b"\x89PNG"), "the figure on the clipboard")
    image = Image.open(io.BytesIO(window.clipboard("image/png")))
    assert (image.size, image.getpixel((0, 0))) == ((1577, 3012), (255, 255, 255))


def test_enter_exports_and_does_not_cancel(launch, tmp_path):
    window = launch(*write_network(tmp_path))
    open_dialog(window)
    window.key("Return")
    window.find("Name:", "label")


def test_a_selection_in_inches_without_its_heatmap(launch, cli, tmp_path):
    network = write_network(tmp_path, numbered(60))
    first = {row["id"] for row in cli.table("clusters", *network) if row["cluster"] == "1"}
    window = launch(*network)
    window.activate("next-cluster")

    assert {row["id"] for row in read_table(export(window, "export-selection", tmp_path / "s.csv"))} == first
    dialog = open_dialog(window)
    dialog.find("Selection", "push button").click()
    dialog.find("Heatmap", "check box").click()
    pick(window, dialog, "Unit", 1)
    dialog.find("Width", "spin button").enter("5")
    dialog.find(re.compile(r"5\.00 × .* in"), "label")

    path = save(window, dialog, tmp_path / "branch.svg")
    assert {text for text in svg_texts(path) if text.startswith("leaf")} == first
    assert 'width="127mm"' in path.read_text() and 'id="heatmap"' not in path.read_text()


def test_the_current_view(launch, tmp_path):
    window = launch(*write_network(tmp_path, numbered(60)))
    window.activate("zoom-in")
    window.wait_until_idle()
    dialog = open_dialog(window)
    dialog.find("Current View", "push button").click()

    assert 10 < sum(word.startswith("leaf") for word in pdf_words(save(window, dialog, tmp_path / "view.pdf"))) < 55


def test_tables_and_the_report_are_those_of_the_command_line(launch, cli, tmp_path):
    network = [*write_network(tmp_path), "--count", 3]
    window = launch(*network)

    for action, name, command in [("export-clusters", "c.csv", ["clusters", "--with-attributes"]),
                                  ("export-profiles", "p.tsv", ["clusters", "--profiles"]),
                                  ("export-table", "t.csv", ["clusters"]),
                                  ("export-linkage", "l.csv", ["tree"]),
                                  ("export-newick", "t.nwk", ["tree"])]:
        cli(*command, *network, "-o", "expected-" + name)
        assert export(window, action, tmp_path / name).read_bytes() == (tmp_path / ("expected-" + name)).read_bytes()

    sheet = openpyxl.load_workbook(export(window, "export-vectors", tmp_path / "v.xlsx")).active
    assert {cell.value for cell in sheet["A"][1:]} == set(AWKWARD)
    graph = networkx.read_graphml(export(window, "export-graphml", tmp_path / "g.graphml"))
    assert {cluster for _, cluster in graph.nodes(data="cluster")} == {1, 2, 3}

    window.activate("export-make-up")
    table = window.find("Clusters by Attribute", "frame")
    assert read_table(save(window, table, tmp_path / "m.csv")) == cli.table("clusters", *network, "--make-up", "type")
    window.key("Escape")
    window.wait_until_gone("Clusters by Attribute", "frame")

    export(window, "export-report", tmp_path / "report")
    window.wait_for_file(tmp_path / "report/contents.sha256")
    assert (tmp_path / "report/tables/clusters.csv").read_bytes() == (tmp_path / "c.csv").read_bytes()


def test_the_pictures_of_tests_and_enrichment(launch, cli, tmp_path):
    arguments = annotated.write_network(tmp_path, 0)[0] + ["--groups", "role", "--runs", 30, "--calibrate", 100]
    window = launch(*arguments)

    def draw(*options):
        cli("figure", *arguments, *options, "-o", "expected.pdf")
        return pdf_words(tmp_path / "expected.pdf")

    window.activate("show-tests")
    window.activate("run-test")
    window.find(re.compile("in 30 runs"))
    assert pdf_words(save(window, open_dialog(window), tmp_path / "null.pdf")) == draw("--kind", "null")

    window.activate("show-enrichment")
    window.find(re.compile("enriched branches cover"))
    dialog = open_dialog(window)
    dialog.find("Axis", "check box").click()
    assert pdf_words(save(window, dialog, tmp_path / "branches.pdf")) == draw("--kind", "enrichment", "--hide", "axis")


def test_the_report_has_the_clusters_that_the_network_page_showed(launch, tmp_path):
    window = launch(*write_network(tmp_path), "--draw", "clusters", "--dpi", 40)
    window.activate("show-network")
    window.wait(lambda: window.actions().get("export-figure"), "the picture")

    export(window, "export-report", tmp_path / "report")
    window.wait_for_file(tmp_path / "report/contents.sha256")
    assert "Clusters and their links" in (tmp_path / "report/captions.txt").read_text()
    assert not (tmp_path / "report/tables/layers.csv").exists()
