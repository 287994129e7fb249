"""The Tree page, with the real pointer and keys. Places in the picture are found by their colours."""
import re

import pytest
from PIL import Image, ImageChops

FLIGHTS = ("--example", "us-flights", "--leaf-names", "id")
CUT_LINE = (0xC0, 0x1C, 0x28)
CLUSTER_COLOURS = {1: (0x00, 0x72, 0xB2), 2: (0xE6, 0x9F, 0x00), 3: (0x00, 0x9E, 0x73)}
TOP_SHARE = (0xFD, 0xE7, 0x25)


class Picture:
    def __init__(self, window):
        self.window = window
        self.view = window.find("Tree and heatmap")
        self.says("305 nodes|cluster")

    def says(self, pattern):
        return self.window.wait(lambda: re.search(pattern, self.view.description), f"the picture to say {pattern!r}")

    def image(self):
        """Without hover, and without the edges, where the focus ring and the scrollbars are."""
        self.window.move(1, 1)
        x, y, width, height = self.view.box
        return self.window.screenshot().crop((x, y + 4, x + width - 16, y + height - 16))

    def patch(self, colour, size):
        """The middle one of all squares of this size that have only this colour."""
        image = self.image()
        mask = ImageChops.difference(image, Image.new("RGB", image.size, colour))
        pixels = mask.convert("L").load()
        found = [(x, y) for y in range(0, image.height - size, 2) for x in range(image.width - size)
                 if not pixels[x, y] and not any(pixels[x + i, y + j] for i in range(size) for j in range(size))]
        x, y = found[len(found) // 2]
        return self.view.box[0] + x + size // 2, self.view.box[1] + 4 + y + size // 2

    def looks_like(self, image):
        return ImageChops.difference(self.image(), image).getbbox() is None

    def changes_from(self, image):
        self.window.wait(lambda: not self.looks_like(image), "the picture to change")
        return self.image()


@pytest.fixture
def leaves(cli):
    return sorted(cli.table("clusters", *FLIGHTS), key=lambda row: int(row["leaf_position"]))


def count_clusters(rows):
    return len({row["cluster"] for row in rows})


def test_pointer_selects_and_cuts(launch, cli, leaves):
    window = launch(*FLIGHTS)
    picture = Picture(window)
    size = {number: sum(row["cluster"] == str(number) for row in leaves) for number in CLUSTER_COLOURS}
    strip = {number: picture.patch(colour, 8) for number, colour in CLUSTER_COLOURS.items()}
    cell, grip = picture.patch(TOP_SHARE, 5), picture.patch(CUT_LINE, 5)

    window.click(*strip[1])
    picture.says(f"All {size[1]} nodes of cluster 1,")
    window.click(*strip[2], modifier="ctrl")
    picture.says(f"^{size[1] + size[2]} nodes selected")
    window.click(*strip[1], modifier="ctrl")
    picture.says(f"All {size[2]} nodes of cluster 2,")
    window.click(*strip[3], modifier="shift")
    places = [i for i, row in enumerate(leaves) if row["cluster"] in ("2", "3")]
    picture.says(rf"\b{places[-1] - places[0] + 1} nodes")

    window.click(*cell)
    airport, cluster = picture.says(r"^(\w+), in cluster (\d+)").groups()
    assert {"id": airport, "cluster": cluster}.items() <= next(row for row in leaves if row["id"] == airport).items()

    window.drag((grip[0], grip[1] + 60), (grip[0] - 40, grip[1] + 80))
    window.wait_until_idle()
    count, height = picture.says(r"in (\d+) clusters, cut at height (\S+)").groups()
    assert 1 < int(count) < count_clusters(leaves)
    assert int(count) == count_clusters(cli.table("clusters", *FLIGHTS, "--height", height))
    assert abs(picture.patch(CUT_LINE, 5)[0] - (grip[0] - 40)) <= 4

    window.key("ctrl+z")
    picture.says(f"in {count_clusters(leaves)} clusters")
    assert not window.actions()["undo"]


def test_keys_walk_and_cut(launch, leaves):
    window = launch(*FLIGHTS)
    picture = Picture(window)
    window.key("F4", "Down")
    picture.says(f"^{leaves[0]['id']}, in cluster {leaves[0]['cluster']}$")
    window.key("Down")
    picture.says(f"^{leaves[1]['id']},")
    window.key("shift+Down", "shift+Down")
    picture.says(r"\b3 nodes")
    window.key("End")
    picture.says(f"^{leaves[-1]['id']},")

    window.key("Left")
    size = picture.says(r"Branch of (\d+) nodes").group(1)
    window.key("Right")
    picture.says(f"^{leaves[-1]['id']},")
    window.key("ctrl+Up")
    before = next(row["cluster"] for row in reversed(leaves) if row["cluster"] != leaves[-1]["cluster"])
    picture.says(rf"cluster {before}\b")

    window.key("End", *["Right"] * 12, "End", "Left")  # down to the leaves, and up from the last
    picture.says(f"Branch of {size} nodes")
    window.key("c")
    assert int(picture.says(r"in (\d+) clusters, cut").group(1)) > count_clusters(leaves)
    window.key("Right", "Left")
    picture.says(f"All {size} nodes of cluster")

    window.key("o", "Down", "Home")
    picture.says(f"^{leaves[0]['id']},")
    window.key("Right")
    picture.says(f"^{leaves[1]['id']},")


def test_zoom_pan_and_look_are_kept(launch, tmp_path, leaves):
    window = launch(*FLIGHTS)
    picture = Picture(window)
    whole = picture.image()
    point = picture.view.point(0.8, 0.6)

    window.click(*point)
    leaf = picture.says(r"^(\w+), in cluster").group(1)
    window.key("Escape")
    window.scroll(*point, -8, modifier="ctrl")
    zoomed = picture.changes_from(whole)
    window.click(*point)
    picture.says(f"^{leaf}, in cluster")

    window.drag(point, (point[0], point[1] - 150))
    window.click(*point)
    later = picture.says(rf"^(?!{leaf})(\w+), in cluster").group(1)
    order = [row["id"] for row in leaves]
    assert order.index(later) > order.index(leaf)

    window.key("Escape", "ctrl+0")
    window.wait(lambda: picture.looks_like(whole), "the whole tree again")
    window.scroll(*point, -8, modifier="ctrl")
    window.wait(lambda: picture.looks_like(zoomed), "the same zoom again")
    window.key("a")
    window.wait_until_idle()
    window.find("Share of Labelled Neighbours").press()
    with_strip = picture.changes_from(zoomed)

    window.key("ctrl+s")
    window.choose_file(tmp_path / "work.homologue")
    window.wait_for_file(tmp_path / "work.homologue")
    with_strip = picture.image().crop((0, 0, with_strip.width, with_strip.height // 2))
    window.close()

    again = Picture(launch("work.homologue"))
    assert ImageChops.difference(again.image().crop((0, 0, *with_strip.size)), with_strip).getbbox() is None


def test_a_typed_label_keeps_the_zoom(launch):
    window = launch(*FLIGHTS)
    picture = Picture(window)
    window.key("ctrl+f")
    window.wait_until_idle()
    window.type("Yakutat")
    window.key("Return")
    picture.says("^YAK, in cluster")
    window.key("Escape")

    window.activate("edit-nodes")
    window.find("Type Labels", "frame").find(re.compile("^Value for")).enter("Atlantis")
    window.key("Escape")
    window.wait_until_gone("Type Labels", "frame")
    window.wait(lambda: window.actions()["export-report"], "the new tree")
    window.wait_until_idle()
    window.click(*picture.view.point(0.8, 0.5))
    window.click(*picture.view.point(0.8, 0.7), modifier="shift")
    assert int(picture.says(r"(\d+) nodes").group(1)) < 20


def test_search_ticks_minimap_and_scrollbar(launch, leaves):
    window = launch(*FLIGHTS)
    picture = Picture(window)
    x, y, width, height = picture.view.box

    def ticks():
        image = window.screenshot()
        return [row for row in range(y, y + height) if image.getpixel((x + width - 6, row)) == CUT_LINE]

    assert not ticks()
    window.key("ctrl+f")
    window.wait_until_idle()
    window.type("Yakutat")
    place = [row["id"] for row in leaves].index("YAK") / len(leaves)
    first = window.wait(ticks, "a tick on the scrollbar")[0]
    x, y, width, height = picture.view.box
    assert abs((first - y) / height - (0.12 + 0.86 * place)) < 0.06

    window.key("Return")
    picture.says("^YAK, in cluster")
    window.wait_until_idle()
    window.click(x + 30, y + height - 22)
    window.click(*picture.view.point(0.8, 0.8))
    found = picture.says(r"^(?!YAK)(\w+), in cluster").group(1)
    assert found in [row["id"] for row in leaves[-40:]]

    window.drag((x + width - 7, y + height - 30), (x + width - 7, y + 20))
    window.click(*picture.view.point(0.8, 0.5))
    found = picture.says(rf"^(?!{found})(\w+), in cluster").group(1)
    assert found in [row["id"] for row in leaves[:40]]
