"""Runs the commands of the README and the manual as printed, on made-up files with the names that they use."""
import gzip
import os
import random
import re
import shutil
import zipfile

import pytest

from support.manual import PAGES, blocks_of, lines_starting, run_in_shell, scripts_of
from support.programs import ROOT
from support.reference import write_table
from support.webs import as_text, write_graphml

# test_field_guides.py follows these on files in the layouts of each field's downloads.
FIELD_GUIDES = {"food-webs.md", "connectomes.md", "gene-networks.md"}
SHARDS = "clusters-of-computers.md"


def write_tables(folder):
    draw = random.Random(1)
    ids = ["AVAL", *(f"n{i}" for i in range(1, 36))]
    write_table(folder / "edges.csv", ["source", "target"],
                [(node, other) for i, node in enumerate(ids) for other in draw.sample(ids[(i + 1) % 4::4], 5)
                 + [draw.choice(ids)]])
    write_table(folder / "nodes.csv", ["id", "type", "class", "guild", "side"],
                [(node, "ABCD"[i % 4] if i < 33 else "", "xyz"[i % 3], "pq"[i % 2], "lr"[i // 18])
                 for i, node in enumerate(ids)])
    (folder / "genes.gaf").write_text("!gaf-version: 2.2\n" + "".join(
        f"DB\t{node}\t{node}\t\tGO:000010{i % 4}\tPMID:1\tIDA\t\tP\t\t\tgene\ttaxon:1\t20200101\tDB\t\t\n"
        for i, node in enumerate(ids)))
    (folder / "go.obo").write_text("format-version: 1.2\n" + "".join(
        f"\n[Term]\nid: GO:000010{i}\nname: process {i}\n" for i in range(4)))


def write_recipes(folder):
    draw = random.Random(1)
    write_table(folder / "recipe-cuisine.csv", ["recipe", "cuisine"], [(f"r{i}", f"c{i % 6}") for i in range(30)])
    write_table(folder / "recipe-ingredient.csv", ["recipe", "ingredient"],
                [(f"r{i}", f"i{j}") for i in range(30) for j in draw.sample(range(12), 3)])
    write_table(folder / "cuisine-region.csv", ["cuisine", "region"], [(f"c{i}", "NS"[i % 2]) for i in range(6)])
    write_table(folder / "ingredient-type.csv", ["ingredient", "type"], [(f"i{i}", "abc"[i % 3]) for i in range(12)])


def write_regulators(folder):
    """As many as the manual's, so that the branch which it names is there: that of one of four groups."""
    draw = random.Random(1)
    ids = [f"g{i}" for i in range(616)]
    edges = [(node, other) for i, node in enumerate(ids)
             for other in draw.sample(ids[i % 4::4], 8) + [draw.choice(ids)]]
    terms = [(node, f"GO:000010{i % 4}") for i, node in enumerate(ids)]
    for name, rows in [("edges", [("source", "target"), *edges]), ("annotations", [("gene", "term"), *terms])]:
        (folder / f"{name}.csv.gz").write_bytes(gzip.compress(as_text(rows).encode()))
    write_table(folder / "go_terms.csv", ["term", "name"], [(f"GO:000010{i}", f"process {i}") for i in range(4)])


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    write_graphml(folder / "web.graphml")
    write_graphml(folder / "florida-bay.graphml")
    write_tables(folder)
    with zipfile.ZipFile(folder / "lake.zip", "w") as archive:
        archive.write(folder / "edges.csv", "edges.csv")
        archive.write(folder / "nodes.csv", "species.csv")
    write_recipes(folder)
    write_regulators(folder)
    run_in_shell(folder, """
        homologue-cli save edges.csv.gz --annotations annotations.csv.gz -o study.homologue
        homologue-cli save web.graphml --labels type -o by-type.homologue
        homologue-cli save web.graphml --labels class -o by-class.homologue""")
    return folder


@pytest.fixture
def folder(inputs, tmp_path):
    return shutil.copytree(inputs, tmp_path, dirs_exist_ok=True)


@pytest.mark.parametrize("page", [page for page in PAGES if scripts_of(page) and page not in {*FIELD_GUIDES, SHARDS}])
def test_the_commands_of_a_page(folder, page):
    for script in scripts_of(page):
        done = run_in_shell(folder, script)
        assert "no effect" not in done.stderr
        for name in re.findall(r" -o (\S+)", script):
            assert (folder / name).stat().st_size > 0
        assert bool(done.stdout) == any(" -o " not in line for line in re.findall("homologue-cli .*", script))


# Runs an array's tasks one after the other.
SBATCH = """#!/bin/bash -e
while [[ $1 == --* ]]; do
    [[ $1 != --array=1-* ]] || count=${1#*=1-}
    shift
done
for task in $(seq "$count"); do SLURM_ARRAY_TASK_ID=$task "$@"; done
"""


@pytest.mark.parametrize("script", scripts_of(SHARDS), ids=lambda script: script.split()[0])
def test_each_way_to_run_shards_gives_the_whole_test(cli, folder, script):
    shutil.copy(ROOT / "data/slurm/homologue-test.sbatch", folder)
    (folder / "sbatch").write_text(SBATCH)
    (folder / "sbatch").chmod(0o755)
    # Where the page shows one shard, the reader is to run the others.
    script = re.sub(r"(.*--shard )\d+(/(\d+) -o shard-)\d+(.*)", r"for i in {1..\3}; do \1$i\2$i\4; done", script)

    run_in_shell(folder, script.replace("--runs 10000", "--runs 40"))
    whole = cli("test", "edges.csv", "--nodes", "nodes.csv", "--labels", "type", "--groups", "side", "--runs", 40)
    assert (folder / "test.json").read_text() == whole.stdout


def test_no_command_is_outside_a_block():
    for page, text in PAGES.items():
        command = re.compile(r"^ *homologue(?:-cli)? (?!.*\[OPTION…\])", re.M)
        assert len(command.findall(text)) == len(command.findall("".join(blocks_of(page)))), page


def test_the_scripts_that_are_named_are_there():
    named = set(re.findall(r"(?:build-aux|\.ci|tests)(?:/[\w.-]*\w)+", "".join(PAGES.values())))
    assert "build-aux/run" in named and [name for name in named if not (ROOT / name).exists()] == []
    for line in lines_starting("build-aux/", ".ci/", "tests/"):
        assert os.access(ROOT / line.split()[0], os.X_OK), line


def test_the_commands_and_options_that_are_named_in_the_text_are_there(cli):
    usage = cli("--help").stdout
    commands = re.findall(r"^  ([a-z]+)  ", usage, re.M)
    assert re.findall(r"^\| `([a-z]+)` \|", PAGES["command-line.md"], re.M) == commands

    known = set(re.findall(r"--[a-z-]+", usage + "".join(cli(command, "--help").stdout for command in commands)))
    known |= {"--check", "--prefix", "--sshlogin", "--workdir", "--array", "--repeats", "--quick"}  # of other programs
    for page, text in PAGES.items():
        quoted = " ".join(re.findall(r"(?<!`)`([^`\n]+)`", text))
        assert set(re.findall(r"--[a-z][a-z-]*", quoted)) - known == set(), page
        assert set(re.findall(r"`homologue-cli ([a-z]+)", text)) <= set(commands), page
