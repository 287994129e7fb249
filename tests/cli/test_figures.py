"""Figures, read back by other programs."""
import re
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import gaussian_filter

from support.figures import AWKWARD, LABELS, POINTS_PER_MM, SVG, numbered, pdf_pages, pdf_words, run, svg_texts, \
    write_network

FORMATS = ["pdf", "svg", "eps", "png", "tiff"]


@pytest.fixture
def figure(cli, tmp_path):
    """Draws a file, and returns its path. What the command said is in `figure.said`."""
    def draw(name, *options, names=AWKWARD, **more):
        draw.said = cli("figure", *write_network(tmp_path, names), *options, "-o", name, **more).stderr
        return tmp_path / name
    return draw


def to_pixels(path, dpi):
    png = path.with_name(path.name + ".png")
    if path.suffix == ".svg":
        run("rsvg-convert", "--dpi-x", dpi, "--dpi-y", dpi, "-o", png, path)
    else:
        run("pdftocairo", "-png", "-r", dpi, "-singlefile", path, png.with_suffix(""))
    return np.asarray(Image.open(png).convert("RGB"), dtype=float)


def test_every_format_has_the_size_asked_for(figure):
    files = {kind: figure(f"f.{kind}", "--width", 127, "--figure-height", 88.9, "--dpi", 200) for kind in FORMATS}

    assert pdf_pages(files["pdf"])[0][0] == pytest.approx((127, 88.9), abs=0.01)
    root = ElementTree.parse(files["svg"]).getroot()
    assert (root.get("width"), root.get("height")) == ("127mm", "88.9mm")
    box = re.search(rb"%%HiResBoundingBox: (.*)", files["eps"].read_bytes())[1]
    left, bottom, right, top = (float(number) / POINTS_PER_MM for number in box.split())
    assert (right - left, top - bottom) == pytest.approx((127, 88.9), abs=0.01)
    for kind in "png", "tiff":
        with Image.open(files[kind]) as image:
            assert (image.size, image.mode, image.getpixel((0, 0))) == ((1000, 700), "RGB", (255, 255, 255))
            assert tuple(map(float, image.info["dpi"])) == pytest.approx((200, 200), abs=0.02)
    assert Image.open(files["png"]).tobytes() == Image.open(files["tiff"]).tobytes()


@pytest.mark.parametrize("preset, width, heights, points", [
    ("nature-1", 89, (20, 170), (5, 7)), ("nature-2", 183, (20, 170), (5, 7)), ("plos", 190, (20, 222), (8, 12)),
    ("a4", 210, (297, 297), (5, 7)), ("letter", 215.9, (279.4, 279.4), (5, 7)),
    ("slide", 338.667, (190.5, 190.5), (11, 16))])
def test_presets_keep_their_rules(figure, preset, width, heights, points):
    root = ElementTree.parse(figure("f.svg", "--preset", preset, "--strip", "side", names=numbered(121))).getroot()
    sizes = [float(text.get("font-size")) for text in root.iter(SVG + "text")]

    assert float(root.get("width")[:-2]) == width
    assert heights[0] <= float(root.get("height")[:-2]) <= heights[1]
    assert points[0] <= min(sizes) and max(sizes) <= points[1]


def test_a_tiff_for_plos(figure):
    with Image.open(figure("f.tif", "--preset", "plos")) as image:
        assert (image.mode, image.info["compression"], image.info["dpi"]) == ("RGB", "tiff_lzw", (300, 300))
        assert 789 <= image.width <= 2250 and image.height <= 2625
    assert "warning" not in figure.said


def test_svg_has_real_text_in_named_groups(figure):
    path = figure("f.svg", "--strip", "type")
    run("xmllint", "--noout", path)
    root = ElementTree.parse(path).getroot()
    ids = [element.get("id") for element in root.iter() if element.get("id")]
    labels = root.find(".//*[@id='labels']")

    assert {"tree", "heatmap", "labels", "legends"} <= set(ids) and len(ids) == len(set(ids))
    assert {text.text for text in labels.iter(SVG + "text")} >= set(AWKWARD)
    assert set(svg_texts(path)) >= set(LABELS)
    assert not list(root.iter(SVG + "use")), "text was turned into outlines"


def test_pdf_text_can_be_selected_and_its_fonts_are_embedded(figure):
    path = figure("f.pdf", "--strip", "type")
    text = run("pdftotext", path, "-")
    fonts = run("pdffonts", path).splitlines()[2:]

    assert [name for name in AWKWARD + LABELS if name not in text] == []
    assert fonts and all(line.split()[-5:-2] == ["yes", "yes", "yes"] and "Type 3" not in line for line in fonts)
    assert "warning" not in figure.said


@pytest.mark.parametrize("orientation", ["down", "across"])
def test_svg_and_pdf_show_the_same(figure, orientation):
    options = ["--width", 127, "--figure-height", 101.6, "--strip", "side", "--orientation", orientation]
    svg, pdf = (to_pixels(figure(name, *options), 200)[:800, :1000].mean(axis=2) for name in ("f.svg", "f.pdf"))

    assert np.abs(gaussian_filter(svg - pdf, 3)).max() < 40


@pytest.mark.parametrize("kind", ["svg", "pdf"])
@pytest.mark.parametrize("leaves", [60, 1500])
def test_no_paper_shows_between_cells(figure, kind, leaves):
    hidden = [word for part in "tree axis cut clusters names strips legends".split() for word in ("--hide", part)]
    path = figure(f"f.{kind}", *hidden, "--direction", "undirected", "--count", 1, "--colour-scale", "linear",
                  "--width", 90, "--figure-height", 120, names=numbered(leaves))
    pixels = to_pixels(path, 137)
    height, width, _ = pixels.shape
    middle = pixels[height // 3:-height // 10, width // 8:-width // 8]
    coloured = middle[:, np.median(middle[..., 2], axis=0) < 200]

    # Viridis never has more blue than 143, so neither has a blend of its colours. A seam adds white.
    assert coloured.size > 0.9 * middle[:, np.argmax(middle[0, :, 2] < 200):].size
    assert coloured[:, 2:-2, 2].max() <= 146


@pytest.mark.parametrize("kind", FORMATS)
def test_the_same_input_gives_the_same_bytes(figure, kind):
    first = figure(f"a.{kind}", "--dpi", 60).read_bytes()

    assert figure(f"b.{kind}", "--dpi", 60, "--threads", 1, env={"TZ": "Asia/Tokyo"}).read_bytes() == first
    assert b"CreationDate" not in first


@pytest.mark.parametrize("options", [["--preset", "a4"],
                                     ["--preset", "letter", "--landscape", "--orientation", "across"]])
def test_pages_name_every_leaf_once_without_overlap(figure, cli, tmp_path, options):
    pages = pdf_pages(figure("f.pdf", "--paginate", *options, names=numbered(300)))
    rows = cli.table("clusters", *write_network(tmp_path, numbered(300)))
    order = sorted(rows, key=lambda row: int(row["leaf_position"]))
    along = 1 if "across" in options else 2
    names = [sorted((word for word in words if word[0].startswith("leaf")), key=lambda word: word[along])
             for _, words in pages]

    assert len(pages) > 2 and "warning" not in figure.said
    assert [word[0] for page in names for word in page] == [row["id"] for row in order]
    assert all(a[along + 2] <= b[along] for page in names for a, b in zip(page, page[1:]))


def test_the_advised_height_names_every_leaf(figure):
    figure("f.pdf", "--figure-height", 80, names=numbered(100))
    height = re.search(r"names are left out.* Try --figure-height (\d+)\.", figure.said)[1]

    assert set(pdf_words(figure("f.pdf", "--figure-height", height, names=numbered(100)))) >= set(numbered(100))
    assert "warning" not in figure.said


@pytest.mark.parametrize("name, options, warning", [
    ("f.pdf", ["--preset", "nature-1"], "With --paginate"),
    ("f.pdf", ["--preset", "nature-2", "--font-size", 4], "should be at least 5. Try --font-size 5."),
    ("f.pdf", ["--preset", "nature-2", "--font-size", 9], "at most 7 points. Try --font-size 7."),
    ("f.pdf", ["--preset", "nature-2", "--width", 200], "wider than the journal allows. Try --width 183."),
    ("f.pdf", ["--preset", "plos"], "only as TIFF or EPS"),
    ("f.tiff", ["--preset", "plos", "--dpi", 72], "Try --dpi 300."),
    ("f.pdf", ["--font", "No Such Face"], "“No Such Face” is not installed")])
def test_warnings_name_their_remedy(figure, name, options, warning):
    figure(name, *options, names=numbered(200))
    assert warning in figure.said


def test_letters_that_no_font_has_are_reported(figure):
    figure("f.pdf", names=["a\U000e0fff\U0010fff0b", "c", "d"])
    assert "No installed font has all the letters" in figure.said


def test_another_font(figure):
    assert "DejaVuSerif" in run("pdffonts", figure("f.pdf", "--font", "DejaVu Serif"))
    assert "warning" not in figure.said


@pytest.mark.parametrize("options, status, message", [
    (["-o", "f.jpg"], 2, "must end in .pdf"),
    (["--paginate", "-o", "f.svg"], 2, "Only a PDF"),
    (["--width", 5000, "--dpi", 600, "-o", "f.png"], 1, "too large"),
    (["-o", "nowhere/f.pdf"], 1, "nowhere")])
def test_refusals_write_nothing(cli, tmp_path, options, status, message):
    assert message in cli.error("figure", *write_network(tmp_path), *options, status=status)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["edges.csv", "nodes.csv"]


def test_debian_stays_small(cli, tmp_path, real_data):
    cli("save", real_data / "debian/edges.csv.gz", "--nodes", real_data / "debian/nodes.csv.gz", "--labels", "section",
        "-o", "d.homologue")
    for kind in "pdf", "svg", "eps":
        cli("figure", "d.homologue", "--strip", "section", "-o", f"d.{kind}")
        assert (tmp_path / f"d.{kind}").stat().st_size < 2e6
