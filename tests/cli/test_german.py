"""A German desktop changes the words, and never the data."""
import re
import zipfile

import pytest

from support.figures import svg_texts
from support.planted import planted_roles

DECIMAL_COMMA = re.compile(r"\d,\d")


@pytest.fixture
def network(tmp_path):
    return [*planted_roles(tmp_path, seed=1, relabel={"n001": "", "n002": "role0"}, size=60), "--cut", "0.25"]


def contents(path):
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_messages_are_german(cli, german):
    assert "Diese Datei gibt es nicht" in cli.error("info", "missing.csv", env=german)
    assert "Auf dieser Höhe schneiden" in cli("clusters", "--help", env=german).stdout


@pytest.mark.parametrize("name, command", [
    ("vectors.csv", "vectors"), ("vectors.xlsx", "vectors"), ("tree.csv", "tree"), ("tree.nwk", "tree"),
    ("clusters.tsv", "clusters --with-attributes --support 5"), ("profiles.csv", "clusters --profiles"),
    ("make-up.csv", "clusters --make-up label"), ("network.graphml", "clusters"), ("similar.csv", "similar"),
    ("layers.csv", "layers --from label=role0"), ("predicted.csv", "predict"), ("scores.json", "predict --evaluate"),
    ("test.csv", "test --groups half --runs 20"), ("test.json", "test --groups half --runs 20"),
    ("enriched.csv", "enrich --calibrate 20"),
])
def test_data_are_the_same_as_in_english(cli, german, network, tmp_path, name, command):
    cli(*command.split(), *network, "-o", "english-" + name)
    cli(*command.split(), *network, "-o", name, env=german)

    assert contents(tmp_path / name) == contents(tmp_path / ("english-" + name))


def test_a_project_opens_in_the_other_language(cli, german, network):
    cli("save", *network, "-o", "german.homologue", env=german)
    cli("save", *network, "-o", "english.homologue")

    for command in ["tree", "clusters"]:
        expected = cli(command, *network).stdout
        assert cli(command, "german.homologue").stdout == expected
        assert cli(command, "english.homologue", env=german).stdout == expected


def test_a_report_has_german_words_and_decimal_points(cli, german, network, tmp_path):
    cli("report", *network, "--groups", "half", "--runs", 20, "--support", 5, "-o", "report", env=german)
    cli("figure", *network, "--width", "120.5", "-o", "tree.svg", env=german)

    texts = svg_texts(tmp_path / "tree.svg")
    assert "Schnitt bei 0.25 der Höhe: 5 Cluster" in texts and not any(map(DECIMAL_COMMA.search, texts))
    assert 'width="120.5mm"' in (tmp_path / "tree.svg").read_text()
    words = re.sub("<style>.*</style>|<[^>]*>", " ", (tmp_path / "report/index.html").read_text(), flags=re.DOTALL)
    assert "Homologe Knoten in" in words and not DECIMAL_COMMA.search(words)
