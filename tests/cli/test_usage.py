"""Help, exit statuses, and what must not depend on the locale."""
import re

import pytest

from support.reference import write_table


def test_every_command_explains_itself(cli):
    commands = re.findall(r"^  ([a-z]+) {2,}[A-Z]", cli("--help").stdout, re.M)
    assert {"info", "vectors", "tree", "clusters", "figure", "save"} <= set(commands)
    for command in commands:
        text = cli(command, "--help").stdout
        assert f"\n  homologue-cli {command} " in text, f"{command} has no example"
        assert "--output" in text


@pytest.mark.parametrize("arguments, cause", [
    ([], "Name a command"),
    (["cluster"], "“cluster” is not a command"),
    (["clusters"], "Name a network"),
    (["clusters", "a.csv", "b.csv"], "--nodes"),
    (["clusters", "a.csv", "--colours"], "--colours"),
    (["clusters", "a.csv", "--labels"], "--labels"),
    (["clusters", "a.csv", "--cut", "0,2"], "a number from 0 to 1"),
    (["clusters", "a.csv", "--cut", "-1"], "a number from 0 to 1"),
    (["clusters", "a.csv", "--height", "nan"], "a number of at least 0"),
    (["clusters", "a.csv", "--count", "2.5"], "a whole number"),
    (["clusters", "a.csv", "--count", "0"], "a whole number"),
    (["clusters", "a.csv", "--cut", "0.2", "--count", "3"], "not both"),
    (["clusters", "a.csv", "--metric", "manhattan"], "“hellinger”"),
    (["clusters", "a.csv", "--only", "fish"], "an attribute and a value"),
    (["clusters", "--example", "nothing"], "“us-flights”"),
    (["clusters", "a.csv", "-o", "tree.pdf"], "It writes .csv, .tsv, .xlsx, .graphml"),
    (["info", "a.csv", "-o", "info.xlsx"], "It writes .json"),
    (["save", "a.csv"], "-o"),
])
def test_bad_usage(cli, arguments, cause):
    done = cli(*arguments, status=2)
    assert cause in done.stderr and done.stdout == ""


def test_a_missing_file_is_bad_input(cli):
    assert "absent.csv" in cli.error("clusters", "absent.csv")


def test_accents_survive_the_c_locale(cli, tmp_path):
    write_table(tmp_path / "Kanten ä.csv", ["source", "target"], ["aé", "éa"])
    write_table(tmp_path / "n.csv", ["id", "Größe"], [("a", "groß"), ("é", "klein")])
    rows = cli.table("vectors", "Kanten ä.csv", "--nodes", "n.csv", "--labels", "Größe", env={"LC_ALL": "C"})
    assert rows[1] == {"id": "é", "groß_out": "1", "klein_out": "0", "groß_in": "1", "klein_in": "0"}
