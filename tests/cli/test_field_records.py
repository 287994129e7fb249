"""Wide tables of records, in which only the headings tell the two ends from all that was noted beside them."""
import random
import re

import pytest

PLANTS = [f"{genus} {epithet}" for genus in "Rosa Salix Vicia Lotus Geum".split() for epithet in ("alba", "minor")]
ANIMALS = [f"{genus} {epithet}" for genus in "Apis Colias Osmia Aglia".split()
           for epithet in ("rufa", "atra", "lata")]


def make_records(columns):
    """Each of `columns` is "heading=content", or a heading that is its own content."""
    rng = random.Random(1)
    headings, contents = zip(*((column.split("=")[0], column.split("=")[-1]) for column in columns.split()))
    rows = [headings]
    for i in range(150):
        cells = {"site": f"S{rng.randrange(8)}", "date": f"2021-06-{rng.randint(10, 20)}", "n": rng.randint(1, 9),
                 "observer": rng.choice(["Ann", "Ben", "Cy", "Di"]), "sex": rng.choice("mf"), "row": f"r{i}",
                 "plot": rng.choice("ABCDEFGH"), "none": "NA", "tick": rng.choice(["x", ""])}
        for side, name in ("P", rng.choice(PLANTS)), ("A", rng.choice(ANIMALS)):
            genus, epithet = name.split()
            cells |= {side: name, side + "genus": genus, side + "epithet": epithet, side + "family": genus + "idae",
                      side + "code": (genus[:3] + epithet[:3]).upper(), side + "rare": name if i % 4 == 0 else ""}
        rows.append([str(cells[content]) for content in contents])
    return "".join(",".join(row) + "\n" for row in rows)


@pytest.fixture
def told(cli, tmp_path):
    def run(text, *options):
        (tmp_path / "t.csv").write_text(text)
        return cli("info", "t.csv", *options).stderr
    return run


def readings(messages):
    """The ends that were taken, then those that were offered."""
    found = re.findall("Edges from “(.*?)” to “(.*?)”", messages)
    return [" ".join(ends) for ends in found or re.findall("from the column “(.*?)” to the column “(.*?)”", messages)]


@pytest.mark.parametrize("columns, ends", [
    ("site plant=P visitor=A visits=n", "plant visitor"),
    ("site plant=P visitor=A", "plant visitor"),
    ("site date plot observer wind=n cloud=n temp=n sex Plant.family=Pfamily Plant.genus=Pgenus Plant.species=P "
     "Insect.family=Afamily Insect.species=A n", "Plant.species Insect.species"),
    ("animalID=row animalFamily=Afamily animalScientificName=A animalSex=sex plantFamily=Pfamily plantName=P",
     "animalScientificName plantName"),
    ("row order=none site PLTSP_CODE=Pcode PLTSP_NAME=P VISSP_CODE=Acode VISSP_NAME=A", "PLTSP_NAME VISSP_NAME"),
    ("site date plant=P visitor=Arare", "plant visitor"),
    ("site plant=n visitor=A", "plant visitor"),
    ("locality=site hostfamily=Pfamily hostspecies=P parasites=A prevalence=n", "hostspecies parasites"),
    ("site Bee_genus=Agenus Bee_species=Aepithet Bee_taxon=A host_plant=P", "Bee_taxon host_plant"),
    ("pair=row ligand_symbol=Pcode receptor_symbol=Acode evidence=observer", "ligand_symbol receptor_symbol"),
    ("site date SpeciesA_family=Pfamily SpeciesA_query=P SpeciesB_family=Afamily SpeciesB_query=A",
     "SpeciesA_query SpeciesB_query"),
    ("plant_code=Pcode bee_code=Acode plant_name=P bee_name=A", "plant_code bee_code"),
])
def test_headings_name_the_two_sides(told, columns, ends):
    messages = told(make_records(columns))
    assert readings(messages) == [ends] and "taken to run" not in "".join(re.findall("warning: .*", messages))


@pytest.mark.parametrize("columns, taken, offered", [
    ("site cons_fam=Afamily cons_sp=A lev1=P n", "cons_sp lev1", "site cons_sp"),
    ("plant=P herbivore=A parasitoid=plot n", "plant herbivore", "herbivore parasitoid"),
    ("Baum=P herbivore=A parasitoid=plot n", "Baum herbivore", "herbivore parasitoid"),
    ("site plant=P species=A n", "site plant", "plant species"),
    ("site plant=P bee_genus=Agenus bee_species=Aepithet", "plant bee_genus", "plant bee_species"),
])
def test_unsure_sides_are_offered(told, columns, taken, offered):
    found = readings(told(make_records(columns)))
    assert found[0] == taken and offered in found[1:]


@pytest.mark.parametrize("columns", ["site plant=P cover=n", "site plant=P visitors=n", "site plant=P bee=tick"])
def test_sites_and_their_plants_are_a_network_too(told, columns):
    assert readings(told(make_records(columns)))[0] == "site plant"


def test_a_column_of_na_is_no_end(told):
    assert readings(told(make_records("who=P order=none whom=A"))) == ["who whom"]


def test_one_chosen_end_finds_a_distant_other(told):
    text = make_records("plant=P site date plot observer sex a=n b=n c=n d=n visitor=A")
    assert readings(told(text, "--source-column", "plant")) == ["plant visitor"]


def test_two_kinds_are_advised(told):
    assert re.search(r"note: .*two kinds of node.*\(--bipartite\)", told("plant,bee\nrose,Apis\nlily,Apis\n"))
    numbered = "plant,bee\n1,1\n1,2\n2,3\n"
    assert re.search(r"warning: .*“1” stands under both.*\(--bipartite\)", told(numbered))
    assert "--bipartite" not in told(numbered, "--bipartite") + told("predator,prey\nfox,owl\nowl,vole\n")


@pytest.mark.parametrize("word, options", [("NA", []), ("N/A", []), ("NA", ["--bipartite"])])
def test_many_unknown_ends_are_counted(told, word, options):
    text = "from,to\na,b\n" + "".join(f"p{i},{word}\n" for i in range(6)) + f"{word},{word}\n"
    assert re.search(f"warning: .*“{word}” was read as the id of a node, and is an end in 7 rows", told(text, *options))


@pytest.mark.parametrize("options", [[], ["--merge-spellings"]])
@pytest.mark.parametrize("one, other, shown", [("Apis mellifera", "Apis\u00a0mellifera", "Apis<U+00A0>mellifera"),
                                               ("Caf\u00e9", "Cafe\u0301", "Cafe<U+0301>")])
def test_unseen_differences_are_shown(told, one, other, shown, options):
    messages = told(f"from,to\n{one},a\n{one},b\n{other},c\n", *options)
    assert f"“{one}”" in messages and f"“{shown}”" in messages


def test_spaces_in_comments_are_not_counted(told):
    assert "trimmed" not in told("! made today \n! p1 \t 2%\na\tb\nb\tc\n")
    assert "around 1 cell were trimmed" in told("! made today \na\tb \nb\tc\n")
