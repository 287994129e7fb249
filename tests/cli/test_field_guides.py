"""Runs the commands of the manual's three field pages, as printed, on small files in the layouts of the downloads."""
import gzip
import itertools
import shutil
import zipfile
from pathlib import Path

import pytest

from support.annotated import gaf
from support.figures import pdf_words
from support.manual import run_in_shell, scripts_of
from support.programs import read_table
from support.webs import as_matrix, as_text, make_web


def follow(cli, page):
    """What each command of a page wrote to standard error."""
    return [run_in_shell(cli.folder, line).stderr for script in scripts_of(page) for line in script.splitlines()]


def groups_in(path):
    clusters = {}
    for row in read_table(path):
        clusters.setdefault(row["cluster"], set()).add(row["id"])
    return sorted(clusters.values(), key=sorted)


def words_in(path):
    return " ".join(str(word) for word in pdf_words(path))


def save_gzipped(path, text):
    path.write_bytes(gzip.compress(text.encode()))


def test_food_webs(cli, tmp_path):
    edges, guilds = make_web()
    edges[0] = (*edges[0][:2], -1)
    matrix = as_matrix(edges, corner="A lake - Norway")
    padding = [""] * (len(matrix[0]) - 1)
    rows = [["Smith, J. (1999). A lake. Lakes, 4, pp. 1-9.", *padding], *matrix, ["Import", *[0.5] * len(padding)]]
    (tmp_path / "web.csv").write_text(as_text(rows, ending="\r\n"), encoding="cp1252")
    (tmp_path / "groups.csv").write_text(as_text([("id", "group"), *guilds.items()]))
    (tmp_path / "visits.csv").write_text('"","Apis","Bombus","Syrphus"\n"Rosa",3,0,0\n"Salvia",0,9,0\n"Hedera",0,0,2\n')
    (tmp_path / "pollinators.csv").write_text("species,order\nApis,bees\nBombus,bees\nSyrphus,flies\n")

    assert "“Import”" in follow(cli, "food-webs.md")[0]
    assert {row["id"] for row in read_table(tmp_path / "clusters.csv")} == set(guilds)
    basal = {row["id"] for row in read_table(tmp_path / "layers.csv") if row["layer"] == "0"}
    assert basal == set(guilds) - {predator for _, predator, _ in edges}
    assert "predators" in words_in(tmp_path / "web.pdf").lower()
    assert groups_in(tmp_path / "plants.csv") == [{"Hedera"}, {"Rosa", "Salvia"}]


def test_connectomes(cli, tmp_path):
    types = {"ORN": "olfactory", "PN": "projection", "KC": "Kenyon", "MBON": "output", "weak": "other"}
    ids = {key: str(720575940621039101 + i) for i, key in enumerate(itertools.product(types, ["left", "right"]))}
    rows = [("pre_root_id", "post_root_id", "neuropil", "syn_count", "nt_type")]
    for side, other in itertools.permutations(["left", "right"]):
        lobe = f"AL_{side[0].upper()}"
        rows += [(ids["ORN", side], ids["PN", side], lobe, 20, "ACH"),
                 (ids["PN", side], ids["KC", side], "MB_CA", 3, "ACH"),  # these two pass the threshold only together
                 (ids["PN", side], ids["KC", side], lobe, 3, "ACH"),
                 (ids["KC", side], ids["MBON", other], "MB_ML", 9, "ACH"),
                 (ids["weak", side], ids["PN", side], lobe, 4, "GABA")]
    save_gzipped(tmp_path / "connections.csv.gz", as_text(rows))
    save_gzipped(tmp_path / "classification.csv.gz", as_text([
        ("root_id", "flow", "super_class", "class", "sub_class", "hemilineage", "side", "nerve"),
        *((i, "intrinsic", "central", types[kind], "", "", side, "") for (kind, side), i in ids.items())]))
    save_gzipped(tmp_path / "consolidated_cell_types.csv.gz", as_text([
        ("root_id", "primary_type", "additional_type(s)"), *((i, kind, "") for (kind, _), i in ids.items())]))
    (tmp_path / "ids.txt").write_text("\n".join(i for (kind, _), i in ids.items() if kind in ("PN", "KC")))
    (tmp_path / "roi-connections.csv").write_text(as_text(
        [("", "bodyId_pre", "bodyId_post", "roi", "weight"), *((i, *row[:4]) for i, row in enumerate(rows[1:]))]))
    (tmp_path / "neuprint-neurons.csv").write_text(as_text(
        [("", "bodyId", "instance", "type"),
         *((n, i, f"{kind}_{side}", kind) for n, ((kind, side), i) in enumerate(ids.items()))]))

    def twins(*kinds):
        return sorted(({ids[kind, "left"], ids[kind, "right"]} for kind in kinds), key=sorted)

    assert "10 of 10 nodes were found" in follow(cli, "connectomes.md")[0]
    assert groups_in(tmp_path / "neurons.csv") == twins("ORN", "PN", "KC", "MBON")
    assert groups_in(tmp_path / "antennal-lobe.csv") == [{ids["ORN", "left"]}, {ids["PN", "left"]}]
    assert all({row["id"], row["homologue"]} in twins("PN", "KC") for row in read_table(tmp_path / "twins.csv"))
    assert "MBON" in words_in(tmp_path / "cell-types.pdf") and "KC_left" in words_in(tmp_path / "neuprint.pdf")


def test_the_flywire_commands_run_on_the_columns_of_codex(cli, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "faults" / "codex", tmp_path, dirs_exist_ok=True)
    (tmp_path / "ids.txt").write_text("720575940621039145\n720575940621039152\n720575940621039159\n")
    for script in scripts_of("connectomes.md"):
        if "neuprint" not in script:
            run_in_shell(tmp_path, script)
    assert len(read_table(tmp_path / "twins.csv")) == 3 and "T5" in words_in(tmp_path / "cell-types.pdf")


ONTOLOGY = """format-version: 1.2

[Term]
id: GO:0000010
name: repair
is_a: GO:0000030 ! upkeep

[Term]
id: GO:0000020
name: splicing\\, nuclear
alt_id: GO:0000021
relationship: part_of GO:0000040 ! expression
relationship: regulates GO:0000030 ! upkeep

[Term]
id: GO:0000030
name: upkeep

[Term]
id: GO:0000040
name: expression

[Typedef]
id: part_of
name: part of
"""


def test_gene_networks(cli, tmp_path):
    modules = {"GO:0000010": [f"RAD{i}" for i in range(8)], "GO:0000020": [f"PRP{i}" for i in range(8)]}
    genes = [gene for module in modules.values() for gene in module]
    protein = {gene: f"4932.Y{i:03}W" for i, gene in enumerate(genes)}
    pairs = [(a, b, 900) for module in modules.values() for a, b in itertools.permutations(module, 2)]
    pairs += [("RAD0", "PRP0", 400), ("PRP0", "RAD0", 400)]  # 800 if both rows counted
    save_gzipped(tmp_path / "protein.links.txt.gz", as_text(
        [("protein1", "protein2", "combined_score"), *((protein[a], protein[b], s) for a, b, s in pairs)], " "))
    save_gzipped(tmp_path / "protein.info.txt.gz", "#string_protein_id\tpreferred_name\tprotein_size\tannotation\n"
                 + "".join(f"{protein[gene]}\t{gene}\t300\tBinds 5' ends, \"weakly\"; {gene}.\n" for gene in genes))
    save_gzipped(tmp_path / "genes.gaf.gz", gaf(
        *((f"S{gene}", gene, "involved_in", term, "IDA", "P", "") for term in modules for gene in modules[term])))
    (tmp_path / "go-basic.obo").write_text(ONTOLOGY)
    (tmp_path / "pathways.gmt").write_text("".join(
        f"{module[0][:3]}_PATHWAY\thttps://example.org/set\t" + "\t".join(module) + "\n"
        for module in modules.values()))
    with zipfile.ZipFile(tmp_path / "BIOGRID.tab3.zip", "w") as archive:
        archive.writestr("BIOGRID.tab3.txt", as_text([
            ("#BioGRID Interaction ID", "Entrez Gene Interactor A", "Entrez Gene Interactor B",
             "Official Symbol Interactor A", "Official Symbol Interactor B", "Experimental System Type", "Score"),
            *((i, 1, 2, a, b, "physical" if s > 500 else "genetic", "-") for i, (a, b, s) in enumerate(pairs)),
            (999, 1, "-", "RAD0", "-", "physical", "-")], "\t"))

    assert follow(cli, "gene-networks.md")[0].count("16 of 16 nodes were found") == 2
    for name, edges in ("protein.links.txt.gz", len(pairs) // 2), ("BIOGRID.tab3.zip", len(pairs)):
        info = cli.json("info", name)
        assert (info["nodes"], info["edges"], info["directed"]) == (16, edges, False)
    assert groups_in(tmp_path / "clusters.csv") == [{protein[gene] for gene in module} for module in modules.values()]
    enriched = {(row["name"], row["members"][:9]) for row in read_table(tmp_path / "enriched.csv")}
    assert enriched == {("repair", "4932.Y000"), ("upkeep", "4932.Y000"),
                        ("splicing, nuclear", "4932.Y008"), ("expression", "4932.Y008")}
    assert "RAD3" in words_in(tmp_path / "genes.pdf") and "PRP_PATHWAY" in words_in(tmp_path / "pathways.pdf")


@pytest.mark.parametrize("options, expected", [
    ([], {"HAP1": {1, 5, 6}, "G2": {2}, "OLD": {3, 4}, "cyc1": {7}}),
    (["--aspect", "F"], {"HAP1": {5}}),
    (["--aspect", "F", "--aspect", "C"], {"HAP1": {5, 6}}),
    (["--skip-evidence", "iea,IMP"], {"HAP1": {1, 5}, "G2": {2}, "OLD": {3}, "cyc1": {7}, "DARK": {8}}),
])
def test_which_rows_of_a_gaf_reach_which_gene(cli, tmp_path, options, expected):
    (tmp_path / "e.csv").write_text("from,to\n" + "".join(
        f"of {gene},{gene}\n" for gene in ["HAP1", "G2", "OLD", "cyc1", "DARK", "ROOT"]))
    (tmp_path / "a.txt").write_text(gaf(
        ("G1", "HAP1", "", "GO:0000001", "IDA", "P", ""),
        ("G1", "HAP1", "contributes_to", "GO:0000005", "IDA", "F", ""),
        ("G1", "HAP1", "", "GO:0000006", "IEA", "C", ""),
        ("G1", "HAP1", "NOT|enables", "GO:0000009", "IDA", "F", ""),
        ("G2", "ELP4", "", "GO:0000002", "IDA", "P", "HAP1|TOT7"),  # a synonym yields to a symbol,
        ("G3", "G2", "", "GO:0000003", "IDA", "P", "OLD"),  # and a symbol to an id
        ("G4", "NEW", "", "GO:0000004", "IMP", "P", "OLD"),
        ("G5", "CYC1", "", "GO:0000007", "IDA", "P", ""),
        ("G6", "DARK", "", "GO:0000008", "ND", "P", ""),
        ("G7", "ROOT", "", "GO:0008150", "IDA", "P", "")))

    done = cli("vectors", "e.csv", "--annotations", "a.txt", *options)
    assert {row["id"][3:]: {int(name[3:10]) for name, share in row.items() if name != "id" and float(share)}
            for row in read_table(done.stdout)} == expected
    assert "was given the terms of all: “OLD”" in done.stderr


def test_the_yeast_annotations_as_published(cli, real_data):
    folder = real_data / "yeast"
    notes = cli("info", folder / "edges.csv", "--annotations", folder / "gene_association.sgd.gz",
                "--terms", folder / "gene_ontology.1_2.obo.gz").stderr
    assert "4,721 of 5,124 nodes were found. 16 of them were found by a synonym." in notes
