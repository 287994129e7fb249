"""What the import dialog asks: a table's reading, an archive's member, and the encoding."""
import re
import zipfile

from support.importing import button, confirm, exported_vectors

VISITS = "rose,June,bee\nrose,July,fly\nlily,June,ant\nlily,July,bee\niris,June,moth\niris,June,fly\n"
KINDS = "id,kind\nrose,shrub\nlily,bulb\niris,bulb\nbee,wasp\nant,wasp\nfly,fly\nmoth,moth\nJune,month\nJuly,month\n"


def test_a_table_in_doubt_opens_the_dialog_with_its_readings(launch, cli, tmp_path):
    (tmp_path / "visits.csv").write_text(VISITS)
    (tmp_path / "kinds.csv").write_text(KINDS)
    window = launch("visits.csv", "--nodes", "kinds.csv")
    dialog = window.find("Import Tables", "frame")

    first, other = (dialog.find(f"Edges from “column 1” to “column {n}”") for n in (2, 3))
    first.find("5 nodes and 6 edges", "label")
    other.find("7 nodes and 6 edges", "label")
    other.find("An edge runs from “rose” to “bee”.", "label")
    other.click()
    dialog.find("7 nodes and 6 edges. For example:", "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == cli(
        "vectors", "visits.csv", "--target-column", "3", "--nodes", "kinds.csv", "--labels", "kind").stdout


def test_an_archive_offers_its_members_and_a_second_matrix_is_not_used(launch, cli, tmp_path):
    with zipfile.ZipFile(tmp_path / "webs.zip", "w") as archive:
        archive.writestr("spring.csv", ",a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n")
        archive.writestr("summer.csv", ",a,b,c\na,0,1,1\nb,0,0,1\nc,1,0,0\n")
        archive.writestr("species.csv", "id,guild\na,x\nb,y\nc,x\n")
        archive.writestr("README.md", "Two webs")
    window = launch("webs.zip")
    dialog = window.find("Import Tables", "frame")

    dialog.find("3 nodes and 3 edges. For example:", "label")
    rows = dialog.find("Files").find_all(role="list item")
    assert [row.name for row in rows] == ["spring.csv", "summer.csv", "species.csv"]
    rows[1].find("Not used", "label")
    dialog.find("File in the archive", "combo box").pick(1)
    dialog.find("3 nodes and 4 edges. For example:", "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == cli(
        "vectors", "webs.zip", "--member", "summer.csv", "--nodes", "webs.zip", "--nodes-member", "species.csv",
        "--labels", "guild").stdout


def test_an_encoding_is_chosen_from_a_list(launch, tmp_path):
    (tmp_path / "web.csv").write_bytes("from,to\n浮游植物,浮游动物\n浮游动物,鲢鱼\n".encode("gbk"))
    (tmp_path / "guilds.csv").write_bytes("id,guild\n浮游植物,藻\n浮游动物,虫\n鲢鱼,鱼\n".encode("gbk"))
    window = launch("web.csv", "guilds.csv")
    dialog = window.find("Import Tables", "frame")

    dialog.find(re.compile("is not in UTF-8"), "label")
    dialog.find("Encoding", "combo box").pick(1)
    dialog.find(re.compile("An edge runs from 浮游"), "label")
    assert button(dialog, "Import").has_state("sensitive")
    confirm(window, dialog, "Import")
    vectors = exported_vectors(window, tmp_path / "vectors.csv")
    assert "鲢鱼" in vectors and "藻" in vectors


def test_a_file_that_runs_backwards_is_turned_but_the_next_member_is_not(launch, tmp_path):
    with zipfile.ZipFile(tmp_path / "webs.zip", "w") as archive:
        archive.writestr("eats.csv", "source,relation,target\nfox,eats,hare\n")
        archive.writestr("plain.csv", "from,to\ngrass,vole\n")
    window = launch("webs.zip")
    dialog = window.find("Import Tables", "frame")

    dialog.find("hare is among the prey of fox.", "label")
    dialog.find("Turned round", "label")
    dialog.find("File in the archive", "combo box").pick(1)
    dialog.find("An edge runs from grass to vole.", "label")
    assert not dialog.find_all("Turned round", "label")
    assert [row.name for row in dialog.find("Files").find_all(role="list item")] == ["plain.csv", "eats.csv"]


def test_a_second_edge_table_is_not_used_and_doubts_of_weights_are_shown(launch, tmp_path):
    (tmp_path / "one.csv").write_text("plant,bee,present\nrose,a,yes\nrose,b,no\nlily,a,no\nlily,b,yes\n")
    (tmp_path / "two.csv").write_text("plant,bee,present\nrose,c,yes\nrose,d,yes\nlily,c,yes\nlily,d,yes\n")
    dialog = launch("one.csv", "two.csv").find("Import Tables", "frame")

    dialog.find(re.compile("^Every row is an edge, even those whose “present” is “no”"), "label")
    dialog.find("two.csv", "list item").find("Not used", "label")


def test_a_full_matrix_without_names_is_read_as_two_kinds_with_one_button(launch, tmp_path):
    (tmp_path / "m.txt").write_text("".join(" ".join(f"{1 + i * j % 7}.5" for j in range(9)) + "\n" for i in range(6)))
    window = launch()
    window.activate("open")
    window.choose_file(tmp_path / "m.txt")
    dialog = window.find("Import Tables", "frame")

    button(dialog, "Two Kinds of Node").press()
    dialog.find("15 nodes and 54 edges. For example:", "label")
