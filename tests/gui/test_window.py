"""The main job in the real window, with pointer and keys: open, cut, zoom, change the labels, export."""
import gzip
import re

import pytest

from support.programs import EXAMPLES, read_table
from support.window import xdotool

FLIGHTS = [EXAMPLES / "us-flights/routes.csv", "--nodes", EXAMPLES / "us-flights/airports.csv"]


@pytest.fixture
def flights(cli, tmp_path):
    """The flights as one GraphML file, with a second attribute to describe them by."""
    airports = read_table(FLIGHTS[2])
    key = next(iter(airports[0]))
    rows = [f"{row[key]},{'west' if float(row['longitude']) < -100 else 'east'}\n" for row in airports]
    (tmp_path / "sides.csv").write_text("id,side\n" + "".join(rows))
    cli("clusters", *FLIGHTS, "--nodes", "sides.csv", "--labels", "state", "-o", "flights.graphml")
    return tmp_path / "flights.graphml"


@pytest.fixture
def endless(tmp_path):
    """90 million edges, which take minutes to read, packed loosely enough to be within the limit on unpacking."""
    start = gzip.compress(b'<graphml><graph edgedefault="directed"><node id="a"/><node id="b"/>')
    edges = gzip.compress(b'<edge source="a" target="b"/>\n' * 100_000, compresslevel=1)
    (tmp_path / "endless.graphml.gz").write_bytes(start + edges * 900)
    return tmp_path / "endless.graphml.gz"


def find_cut_line(window, picture):
    """The column of the picture with most pixels in the cut line's red."""
    x, y, width, height = picture.box
    pixels = window.screenshot().load()

    def redness(column):
        return sum(r > 170 and g < 70 and b < 80 for r, g, b in (pixels[column, row] for row in range(y, y + height)))

    return max(range(x, x + width // 3), key=redness), y + height // 2


def test_open_cut_zoom_relabel_and_export(launch, cli, flights, tmp_path):
    window = launch()
    window.find("Open a Network…", "push button").click()
    window.choose_file(flights)
    cluster_count = window.watch_cluster_count()
    before = cluster_count()
    assert before == len({row["cluster"] for row in cli.table("clusters", flights)})

    picture = window.find("Tree and heatmap")
    x, y = find_cut_line(window, picture)
    window.drag((x, y), (x - 25, y))
    window.wait(lambda: cluster_count() < before, "fewer clusters")
    count_entry = window.find("Cluster count", "text")
    assert count_entry.text == str(cluster_count())
    window.key("ctrl+z")
    window.wait(lambda: cluster_count() == before, "the whole drag to be undone")

    left, top, width, height = picture.box
    heatmap = (left + width - 80, top + height - 200, left + width - 40, top + height - 40)
    whole = window.screenshot().crop(heatmap).tobytes()
    window.scroll(*picture.point(0.7, 0.5), -6, modifier="ctrl")
    window.move(0, 0)
    window.wait(lambda: window.screenshot().crop(heatmap).tobytes() != whole, "the picture to zoom")
    window.key("ctrl+0")
    window.wait(lambda: window.screenshot().crop(heatmap).tobytes() == whole, "the whole picture again")

    labels = window.find("Describe nodes by their neighbours’", "combo box")
    labels.click()
    window.wait_until_idle()
    choices = [attribute["name"] for attribute in cli.json("info", flights)["attributes"]]
    xdotool("key", "Home", *["Down"] * choices.index("side"), "Return")
    count_entry.enter("6")
    window.wait(lambda: cluster_count() == 6, "six clusters")
    window.wait(lambda: window.actions()["copy-command"], "the new tree")

    window.key("ctrl+shift+e")
    window.choose_file(tmp_path / "exported.csv")
    exported = read_table(window.wait_for_file(tmp_path / "exported.csv"))
    expected = cli.table("clusters", flights, "--labels", "side", "--count", 6)
    assert [(row["id"], row["cluster"]) for row in exported] == [(row["id"], row["cluster"]) for row in expected]


def test_cancel_a_long_load_and_close_during_another(launch, endless):
    window = launch(endless)
    window.find("Cancel", "push button").click()
    window.wait(lambda: not window.actions()["cancel"], "the load to stop")
    assert not window.actions()["save"]
    window.stop()

    window = launch(endless)
    window.wait(lambda: window.actions()["cancel"], "the second load")
    window.key("ctrl+w")
    window.wait_for_exit()


def test_errors_keep_the_work_and_offer_a_remedy(launch, tmp_path):
    (tmp_path / "edges.csv").write_text("source,target,weight\na,b,1\nb,c,-2\nc,a,1\nd,a,1\n")
    (tmp_path / "nodes.csv").write_text("id,type\na,x\nb,y\nc,x\nd,y\n")
    (tmp_path / "page.homologue").write_text("<html><b>Not found</b></html>")
    window = launch("edges.csv", "--nodes", "nodes.csv")
    window.find(re.compile(r"edges\.csv, line 3"), "label")
    window.find("Go On Unweighted", "push button").click()
    cluster_count = window.watch_cluster_count()
    before = cluster_count()

    window.key("ctrl+o")
    window.choose_file(tmp_path / "page.homologue")
    window.find("Save Your Work?")
    window.key("alt+d")
    window.find(re.compile(r"page\.homologue"), "label")
    assert cluster_count() == before
    window.find("Dismiss", "push button").click()
    window.wait_until_gone(re.compile(r"page\.homologue"), "label")
