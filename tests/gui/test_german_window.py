"""The real window on a German desktop. test_random_actions.py checks that its texts fit."""
import re

import openpyxl

from support.figures import svg_texts
from support.planted import planted_roles


def test_commas_are_understood_and_points_are_written(launch, cli, german, tmp_path):
    network = planted_roles(tmp_path, seed=1, size=60)
    window = launch(*network, env=german, size=(1024, 640))
    fraction = window.find("Bruchteil des Schnitts", "text")
    window.wait(lambda: fraction.text == "0.2", "the first cut")
    fraction.enter("0,25")
    window.wait(lambda: fraction.text == "0.25", "the cut to be taken")

    def written_by(action, name):
        window.activate(action)
        window.choose_file(tmp_path / name)
        return window.wait_for_file(tmp_path / name)

    for action, name, command in [("export-profiles", "p.csv", ["clusters", "--profiles"]),
                                  ("export-newick", "t.nwk", ["tree"])]:
        cli(*command, *network, "--cut", "0.25", "-o", "english-" + name)
        assert written_by(action, name).read_bytes() == (tmp_path / ("english-" + name)).read_bytes()
    shares = list(openpyxl.load_workbook(written_by("export-vectors", "v.xlsx")).active.values)[1][1:]
    assert round(sum(shares), 9) == 2 and any(0 < share < 1 for share in shares)
    assert cli.table("clusters", written_by("save-as", "w.homologue")) == cli.table("clusters", *network, "--cut", 0.25)

    window.activate("export-figure")
    dialog = window.find("Abbildung exportieren", "frame")
    dialog.find(re.compile(r"\d+ × \d+ mm"), "label")
    width = dialog.find("Breite", "spin button")
    width.enter("120,5")
    window.wait(lambda: width.text == "120.5", "the width to be taken")
    dialog.find("Format", "combo box").pick(1)
    dialog.find(re.compile("Exportieren"), "push button").press()
    window.find("Name:", "label")
    window.choose_file(tmp_path / "f.svg")
    assert "Schnitt bei 0.25 der Höhe: 5 Cluster" in svg_texts(window.wait_for_file(tmp_path / "f.svg"))
    assert 'width="120.5mm"' in (tmp_path / "f.svg").read_text()
