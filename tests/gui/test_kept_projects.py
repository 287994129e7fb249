"""The projects that earlier releases saved open in the window with all that was in them."""
import re
import shutil
import zipfile

from support.programs import ROOT


def test_format_1(launch, tmp_path):
    window = launch(shutil.copy(ROOT / "tests/projects/format-1.homologue", tmp_path))
    window.find("12 by hand", "label")
    window.find(re.compile("^Cluster 3, 32 members"))  # merged

    # The selection is a named half of a split cluster, with a typed value and its measured stability.
    inspector = window.find("Inspector")
    for fact in ("Colorado Rockies", "Cluster 7 · 14 nodes", "winter, 1", "Stability, unstable, 0.41"):
        inspector.find(fact)

    # The tree is zoomed in.
    window.activate("export-figure")
    dialog = window.find("Export Figure", "frame")
    dialog.find(re.compile(r"\d+ × \d+ mm"), "label")
    assert dialog.find("Current View").has_state("sensitive")
    dialog.find(re.compile("Cancel"), "push button").press()
    window.wait_until_gone("Export Figure", "frame")

    window.activate("show-tests")
    window.find(re.compile(r"score −0\.137, against −0\.486 on average in 1,?000 runs"), "label")


def test_a_note_of_format_1_shows_no_option(launch, tmp_path):
    with zipfile.ZipFile(ROOT / "tests/projects/format-1.homologue") as kept, \
            zipfile.ZipFile(tmp_path / "noted.homologue", "w") as noted:
        for name in kept.namelist():
            noted.writestr(name, kept.read(name).replace(b"were found.", b"were found (--match-on)."))
    window = launch(tmp_path / "noted.homologue")
    window.find("12 by hand", "label")
    window.activate("notes")
    window.find(re.compile(r"305 of 305 nodes were found\.$"), "label")
