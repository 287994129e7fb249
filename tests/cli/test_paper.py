"""The paper's statistics on its own networks, or the nearest public ones."""
from collections import Counter

import pytest

from support.programs import read_table


def food_web(data):
    return [data / "florida-bay/florida-bay.graphml", "--labels", "type"]


def recipes(data, rows, labels):
    return [data / f"recipes/recipe-{rows}.csv", "--bipartite", "--annotations", data / f"recipes/recipe-{labels}.csv",
            "--only", f"kind={rows}"]


@pytest.mark.parametrize("groups, observed, mean, sd", [
    ("type", -0.126233492537, -0.350, 0.029), ("class", 0.101678065144, -0.104, 0.033)])
def test_food_web_types(cli, real_data, groups, observed, mean, sd):
    result = cli.json("test", *food_web(real_data), "--groups", groups)
    assert result["observed"] == pytest.approx(observed, abs=1e-11)
    assert (result["null_mean"], result["null_sd"]) == pytest.approx((mean, sd), abs=0.004)
    assert (result["p"], result["identity"]) == (1 / 1001, "consistent")


def test_food_web_layers(cli, real_data):
    result = cli.json("test", *food_web(real_data), "--groups", "@layer", "--runs", 300)
    assert 0.09 < result["observed"] < 0.14 and result["identity"] == "preserving"
    assert (result["null_mean"], result["null_sd"]) == pytest.approx((0.055, 0.015), abs=0.008)


def test_cuisines_by_region(cli, real_data):
    result = cli.json("test", *recipes(real_data, "cuisine", "ingredient"), "--nodes",
                      real_data / "recipes/cuisine-region.csv", "--groups", "region", "--runs", 60)
    assert result["observed"] == pytest.approx(0.1424731619, abs=1e-9)
    assert (result["null_mean"], result["null_sd"]) == pytest.approx((-0.125, 0.013), abs=0.006)


@pytest.mark.parametrize("null, runs, mean", [("labels", 60, -0.335), ("edges", 16, -0.338)])
def test_ingredients_by_type(cli, real_data, null, runs, mean):
    result = cli.json("test", *recipes(real_data, "ingredient", "cuisine"), "--balance", "--nodes",
                      real_data / "recipes/ingredient-type.csv", "--groups", "type", "--null", null, "--runs", runs)
    assert result["observed"] == pytest.approx(-0.2698193396, abs=1e-9)
    assert result["null_mean"] == pytest.approx(mean, abs=3 * 0.015 / runs ** 0.5)


def test_arabidopsis(cli, real_data):
    folder = real_data / "arabidopsis"
    done = cli("enrich", folder / "edges.csv.gz", "--annotations", folder / "annotations.csv.gz", "--terms",
               folder / "go_terms.csv", "--min-label-count", 2, "--only-sources", "--calibrate", 1000)
    lines = read_table(done.stdout)
    branches = Counter((int(line["rank"]), int(line["size"])) for line in lines)

    assert len(branches) == 34 and sum(size for _, size in branches) == 537
    assert list(branches.items())[:3] == [((1, 110), 64), ((2, 60), 35), ((3, 54), 25)]
    assert len({line["rank"] for line in lines if float(line["p_tree"]) <= 0.05}) == 2
    assert lines[0]["name"] == "trichome differentiation"
    assert int(done.stderr.split("covers about ")[1].split()[0]) == pytest.approx(410, abs=8)


def test_yeast_on_its_own_gaf_and_obo(cli, real_data):
    folder = real_data / "yeast"
    lines = cli.table("enrich", folder / "edges.csv", "--annotations", folder / "gene_association.sgd.gz", "--terms",
                      folder / "gene_ontology.1_2.obo.gz", "--only-sources", "--propagate", "--calibrate", 20)
    assert lines and all(line["term"].startswith("GO:") and line["name"] != line["term"] for line in lines)
    assert not {"GO:0003674", "GO:0005575", "GO:0008150"} & {line["term"] for line in lines}
