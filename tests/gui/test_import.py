"""The import dialog and the node editor, in the real window."""
import itertools
import os
import re
import subprocess
import sys
import zipfile

import networkx
import openpyxl
import pytest

from support.importing import button, confirm, exported_vectors
from support.programs import ROOT, read_table
from support.webs import as_matrix, as_text, make_web, save_workbook
from support.window import xdotool

EDGES, GUILDS = make_web()
NAMES = list(GUILDS)


@pytest.fixture
def clean(cli, tmp_path):
    """Saves the web and its guilds as plain tables, and gives the vectors that some options make of them."""
    (tmp_path / "clean.csv").write_text(as_text([("from", "to", "weight"), *EDGES]))
    (tmp_path / "guilds.csv").write_text(as_text([("id", "guild"), *GUILDS.items()]))
    return lambda *options: cli("vectors", "clean.csv", "--labels", "guild", *options).stdout


def test_stray_spellings_are_merged_with_one_button(launch, clean, tmp_path):
    a, b, weight = EDGES[0]
    (tmp_path / "links.csv").write_text(as_text([("from", "to", "weight"), (a.swapcase(), b, weight), *EDGES[1:]]))
    window = launch("links.csv", "guilds.csv")
    dialog = window.find("Import Tables", "frame")

    dialog.find(re.compile(f"^{len(NAMES) + 1} nodes and"), "label")
    button(dialog, "Merge Them").press()
    dialog.find(re.compile(f"^{len(NAMES)} nodes and"), "label")
    button(dialog, "Keep Them Apart")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "guilds.csv")


def test_a_pajek_network_comes_with_its_partition(launch, cli, tmp_path):
    (tmp_path / "a.net").write_text('*Vertices 4\n1 "d"\n2 "b"\n3 "c"\n4 "a"\n*Arcs\n1 2\n2 3\n3 4\n4 2\n')
    (tmp_path / "size.clu").write_text("*Vertices 4\n1\n1\n2\n3\n")
    (tmp_path / "mass.vec").write_text("0.5\n1.5\n2.5\n3.5\n")
    window = launch("size.clu", "a.net", "mass.vec")
    dialog = window.find("Import Tables", "frame")

    dialog.find(re.compile("^4 nodes and"), "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == cli("vectors", "a.net", "--nodes", "size.clu").stdout


def test_one_organism_is_kept_with_a_tick(launch, cli, tmp_path):
    table = ROOT / "tests/faults/two-organisms/b.tab3.txt"
    (tmp_path / "genes.csv").write_text("id,type\nTP53,a\nMDM2,a\nATM,b\nN,b\n")
    window = launch(table, "genes.csv")
    dialog = window.find("Import Tables", "frame")

    dialog.find(re.compile("^Genes of different organisms"), "label")
    dialog.find("Keep only the edges within organism 9606", "check box").click()
    confirm(window, dialog, "Import")
    kept = [f"--edges-where=Organism ID Interactor {side}=9606" for side in "AB"]
    expected = cli("vectors", table, "--nodes", "genes.csv", *kept).stdout
    assert exported_vectors(window, tmp_path / "vectors.csv") == expected


@pytest.mark.parametrize("in_dialog", [True, False])
def test_edges_with_unusable_weights_are_left_out_with_one_button(launch, clean, tmp_path, in_dialog):
    rows = [("from", "to", "weight"), *EDGES, (*NAMES[:2], "n/a"), (*NAMES[1:3], "")]
    (tmp_path / "links.csv").write_text(as_text(rows))
    window = launch("links.csv", *([] if in_dialog else ["--nodes"]), "guilds.csv")
    place = window.find("Import Tables", "frame") if in_dialog else window

    place.find(re.compile("all 2 such edges"), "label")
    button(place, "Leave Such Edges Out").press()
    if in_dialog:
        place.find(re.compile("^2 edges are left out"), "label")
        confirm(window, place, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "guilds.csv")


def test_two_messy_tables_are_corrected_and_joined(launch, clean, tmp_path):
    rows = [["Gut contents, summer"], [], ["Eater", "Caught with", "Swallowed", "Weight"],
            *([b, NAMES[-1], a, str(w).replace(".", ",")] for a, b, w in EDGES)]
    (tmp_path / "links.csv").write_text(as_text(rows, ";", "\r\n"), encoding="cp1252")
    species = [("Guild", "Species"), *((GUILDS[name], f" {name}") for name in NAMES[2:]),
               (GUILDS[NAMES[0]], NAMES[0].upper()), ("alga", "2-Sep")]
    (tmp_path / "species.txt").write_text(as_text(species, "\t"), encoding="utf-16")
    window = launch("species.txt", "links.csv", size=(1024, 640))
    dialog = window.find("Import Tables", "frame")

    dialog.find(f"{len(NAMES)} nodes and {len(EDGES)} edges. For example:", "label")
    dialog.find("Target", "combo box").pick(1)
    dialog.find(re.compile(f"An edge runs from .* to {NAMES[-1]}"), "label")
    dialog.find("Target", "combo box").pick(2)
    dialog.wait_until_gone(re.compile(f"An edge runs from .* to {NAMES[-1]}"), "label")
    dialog.find(f"{len(NAMES)} nodes and {len(EDGES)} edges. For example:", "label")
    sentence = dialog.find(re.compile("An edge runs"), "label").name
    eater, food = re.fullmatch(r"An edge runs from (.*) to (.*)\.", sentence).groups()
    assert (food, eater) in {edge[:2] for edge in EDGES}
    button(dialog, "Swap").press()
    dialog.find("Name for the sources").click()
    window.type("prey")
    dialog.find(f"{food} is among the prey of {eater}.", "label")

    dialog.find("species.txt", "list item").click()
    dialog.find("29 of 30 nodes were found.", "label")
    dialog.find(re.compile("“2-Sep” look like dates"), "label")
    dialog.find(NAMES[1], "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "species.txt")


def test_a_workbook_with_a_negative_cell_goes_on_unweighted(launch, clean, tmp_path):
    matrix = as_matrix([(*EDGES[0][:2], -1), *EDGES[1:]])
    save_workbook(tmp_path / "web.xlsx", About=[["A lake"]], Guilds=[("name", "guild"), *GUILDS.items()], Diet=matrix)
    window = launch()
    window.activate("open")
    window.choose_file(tmp_path / "web.xlsx")
    dialog = window.find("Import Tables", "frame")

    dialog.find(re.compile("which is negative"), "label")
    assert [row.name for row in dialog.find("Files").find_all(role="list item")] == [
        "web.xlsx › Guilds", "web.xlsx › Diet"]
    assert not button(dialog, "Import").has_state("sensitive")
    button(dialog, "Go On Unweighted").click()
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "guilds.csv", "--weight", "none")


def test_a_hidden_sheet_is_given_no_role(launch, tmp_path):
    path = save_workbook(tmp_path / "web.xlsx", Guilds=[("name", "guild"), *GUILDS.items()], Diet=as_matrix(EDGES),
                         Edges=[("source", "target"), ("a", "b")])
    book = openpyxl.load_workbook(path)
    book["Edges"].sheet_state = "hidden"
    book.save(path)
    window = launch()
    window.activate("open")
    window.choose_file(path)
    dialog = window.find("Import Tables", "frame")

    window.wait(lambda: button(dialog, "Import").has_state("sensitive"), "Import to be possible")
    assert [row.name for row in dialog.find("Files").find_all(role="list item")] == [
        "web.xlsx › Guilds", "web.xlsx › Diet"]


def test_a_graph_file_opens_at_once_and_takes_a_table_later(launch, clean, tmp_path):
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(EDGES)
    networkx.write_graphml(graph, tmp_path / "web.graphml")
    window = launch()
    window.activate("open")
    window.choose_file(tmp_path / "web.graphml")

    button(window, "Add a Table…").press()
    window.choose_file(tmp_path / "guilds.csv")
    dialog = window.find("Import Tables", "frame")
    dialog.find("30 of 30 nodes were found.", "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "guilds.csv")


def test_a_project_takes_a_table_without_its_own_files(launch, cli, tmp_path):
    (tmp_path / "web.csv").write_text(as_text([("from", "to", "weight"), *EDGES]))
    (tmp_path / "guilds.csv").write_text(as_text([("id", "guild"), *GUILDS.items()]))
    (tmp_path / "sides.csv").write_text(as_text([("side", "id"), *((len(name) % 2, name) for name in NAMES)]))
    cli("save", "web.csv", "--nodes", "guilds.csv", "-o", "web.homologue")
    expected = cli.table("clusters", "web.csv", "--nodes", "guilds.csv", "--nodes", "sides.csv", "--labels", "guild",
                         "--with-attributes")
    (tmp_path / "web.csv").unlink()
    (tmp_path / "guilds.csv").unlink()

    window = launch("web.homologue", "--labels", "guild")
    window.find("Tree and heatmap")
    window.activate("import")
    window.choose_file(tmp_path / "sides.csv")
    dialog = window.find("Import Tables", "frame")
    dialog.find("30 of 30 nodes were found.", "label")
    confirm(window, dialog, "Import")
    window.wait(lambda: window.actions()["export-report"], "the tree")
    window.activate("export-clusters")
    window.choose_file(tmp_path / "after.csv")
    assert read_table(window.wait_for_file(tmp_path / "after.csv")) == expected


def test_labels_are_typed_pasted_and_exported(launch, cli, clean, tmp_path):
    rows = sorted(NAMES, key=str.encode)
    window = launch("clean.csv")
    button(window, "Type Labels…").press()
    editor = window.find("Type Labels", "frame")

    editor.find("One value for many rows").enter("other")
    editor.find("30 of 30 nodes have a value", "label")
    editor.find(f"Value for {rows[0]}").enter("first")
    window.type("second")
    window.key("Return")
    window.set_clipboard("third\r\n\r\nfifth\r\n")
    window.key("ctrl+v")
    editor.find("Pasted 3 values, in the order of the rows.", "label")
    window.set_clipboard(f"{rows[20].upper()}\t=by name\nNessie\tmonster\nNessie\tmyth\n")
    button(editor, "Paste").click()
    editor.find(re.compile("Pasted 1 value, by the name .* network: “Nessie”.$"), "label")
    editor.find(rows[6], "label").click()
    editor.find(rows[8], "label").click(modifier="shift")
    button(editor, "Set for 3 Selected Rows")
    editor.find("One value for many rows").enter("chosen")
    editor.find("Set 3 values.", "label")

    button(editor, "Export…").press()
    window.find("Name:", "label")
    window.choose_file(tmp_path / "typed.csv")
    expected = dict.fromkeys(rows, "other") | dict(zip(rows, ["first", "second", "third", "", "fifth"]))
    expected |= dict.fromkeys(rows[6:9], "chosen") | {rows[20]: "'=by name"}
    assert {row["id"]: row["group"] for row in read_table(window.wait_for_file(tmp_path / "typed.csv"))} == expected
    confirm(window, editor, "Apply")
    assert exported_vectors(window, tmp_path / "vectors.csv") == cli(
        "vectors", "clean.csv", "--nodes", "typed.csv", "--labels", "group").stdout


def test_typed_labels_are_not_exported_over_an_input(launch, clean, tmp_path):
    before = (tmp_path / "clean.csv").read_bytes()
    window = launch("clean.csv", "--nodes", "guilds.csv")
    window.activate("edit-nodes")
    editor = window.find("Type Labels", "frame")
    button(editor, "Export…").press()
    window.find("Name:", "label")
    window.choose_file(tmp_path / "clean.csv")
    editor.find(re.compile("Nothing was exported, because this is one of the files"), "label")
    assert (tmp_path / "clean.csv").read_bytes() == before


def test_typing_starts_at_once_and_escape_takes_back_only_the_cell(launch, clean, tmp_path):
    rows = sorted(NAMES, key=str.encode)
    window = launch("clean.csv", "--nodes", "guilds.csv")
    window.activate("edit-nodes")
    editor = window.find("Type Labels", "frame")
    window.type("half")
    window.wait(lambda: window.title.startswith("•"), "unsaved work")
    window.key("Escape")
    window.wait(lambda: not window.title.startswith("•"), "nothing to be left of it")

    window.type("whole")
    window.key("Return")
    window.type("hal")
    window.hold("Escape", 0.3)
    assert editor.find(f"Value for {rows[1]}", "text").text == GUILDS[rows[1]]
    window.key("Escape")
    window.wait_until_gone("Type Labels", "frame")
    (tmp_path / "typed.csv").write_text(as_text([("id", "guild"), *(GUILDS | {rows[0]: "whole"}).items()]))
    window.wait(lambda: window.actions()["export-report"], "the tree")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "typed.csv")


def test_labels_in_an_open_editor_come_back_after_a_crash(launch, cli, clean, tmp_path):
    def has_copy():
        return any(b"last" in zipfile.ZipFile(copy).read("project.json")
                   for copy in tmp_path.glob(".state/homologue/recovery/*/work.homologue"))

    rows = sorted(NAMES, key=str.encode)
    window = launch("clean.csv")
    window.activate("edit-nodes")
    window.find("Type Labels", "frame").find("One value for many rows").enter("other")
    window.find(f"Value for {rows[0]}").enter("last")
    window.wait(has_copy, "a copy of the work")
    window.stop()

    window = launch()
    button(window, "Restore").click()
    typed = dict.fromkeys(rows, "other") | {rows[0]: "last"}
    (tmp_path / "typed.csv").write_text(as_text([("id", "group"), *typed.items()]))
    assert exported_vectors(window, tmp_path / "vectors.csv") == cli(
        "vectors", "clean.csv", "--nodes", "typed.csv", "--labels", "group").stdout

    # They had not been applied, so they can still be taken back.
    window.activate("undo")
    window.wait(lambda: not window.actions()["copy-command"], "the labels to go")


def test_cancelled_labels_are_not_offered_back(launch, clean, tmp_path):
    recovery = tmp_path / ".state/homologue/recovery"
    window = launch("clean.csv")
    window.activate("edit-nodes")
    editor = window.find("Type Labels", "frame")
    window.type("regret")
    window.wait(lambda: list(recovery.glob("*/work.homologue")), "a copy of the work")
    button(editor, "Cancel").click()
    window.wait(lambda: not list(recovery.iterdir()), "the copy to go")


def test_quitting_asks_about_labels_in_an_open_editor(launch, cli, clean):
    cli("save", "clean.csv", "--nodes", "guilds.csv", "-o", "web.homologue")
    window = launch("web.homologue")
    window.activate("edit-nodes")
    window.find("Type Labels", "frame")
    window.type("kept")
    window.wait_until_idle()
    window.activate("quit")  # as from another window
    window.find("Save Your Work?")
    window.key("alt+s")
    window.wait_for_exit()
    assert "kept" in {row["guild"] for row in cli.table("clusters", "web.homologue", "--with-attributes")}


def test_no_dialog_opens_with_the_focus_on_cancel(launch, clean):
    window = launch("clean.csv", "--nodes", "guilds.csv")
    window.activate("next-cluster")
    for action in "edit-nodes", "review-files", "cluster-list", "name-cluster", "export-figure":
        window.activate(action)
        window.wait(lambda: len(window.frames()) == 2, "the dialog")
        window.focus()
        window.wait_until_idle()
        cancel = window.find_all(re.compile("^_?Cancel$"), "push button")
        assert cancel and not any(widget.has_state("focused") for widget in cancel), action
        window.key("Escape")
        window.wait(lambda: len(window.frames()) == 1, "the dialog to close")


def test_lists_of_prey_and_a_wide_table_of_labels(launch, cli, tmp_path):
    (tmp_path / "diets.csv").write_text("predator,prey1,prey2\nfox,hare,vole\nowl,vole,\nvole,grass,\n")
    (tmp_path / "traits.csv").write_text("species,fur,small\nfox,1,0\nhare,1,0\nvole,1,1\nowl,0,1\ngrass,0,1\n")
    window = launch("diets.csv", "traits.csv")
    dialog = window.find("Import Tables", "frame")

    dialog.find(re.compile("is among the prey of fox"), "label")
    dialog.find("traits.csv", "list item").click()
    dialog.find("5 of 5 nodes were found.", "label")
    dialog.find("This file holds", "combo box").pick(4)
    dialog.find(re.compile("Each heading was read as a label"), "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == cli(
        "vectors", "diets.csv", "--reverse", "--annotations", "traits.csv").stdout


@pytest.fixture
def drop(desktop, tmp_path):
    """Drags files with the pointer from another program's window to a point."""
    def run(window, point, *names):
        variables = desktop.prepare_home(tmp_path, accessible=False)
        with subprocess.Popen([sys.executable, ROOT / "tests/support/drag_source.py", *names], cwd=tmp_path,
                              env=variables, stdout=subprocess.PIPE, text=True) as source:
            try:
                x_window = window.wait(lambda: xdotool("search", "--onlyvisible", "--name", "Files to drag",
                                                       check=False).strip(), "the other program")
                xdotool("windowmove", x_window, 1400, 0)
                os.set_blocking(source.stdout.fileno(), False)
                wiggle = itertools.cycle(range(30))

                def move_until(word, x, y):
                    window.move(x + next(wiggle), y)
                    return word in source.stdout.readline()

                window.wait(lambda: move_until("entered", 1410, 50), "the pointer to arrive")
                xdotool("mousedown", 1)
                window.wait(lambda: move_until("begun", 1460, 50), "the drag to begin")
                window.wait(lambda: move_until("welcome", *point), "the window to accept the files")
                xdotool("mouseup", 1)
                window.wait(lambda: "ended" in source.stdout.readline(), "the drop")
            finally:
                xdotool("mouseup", 1)
                source.kill()
    return run


def test_files_are_dropped_on_the_window_and_on_the_dialog(launch, drop, clean, tmp_path):
    (tmp_path / "Größe #1.csv").write_text(as_text([("id", "size"), *((name, "small") for name in NAMES[:7])]))
    window = launch()
    window.wait_until_idle()
    drop(window, (600, 400), "guilds.csv", "clean.csv")
    dialog = window.find("Import Tables", "frame")
    dialog.find(f"{len(NAMES)} nodes and {len(EDGES)} edges. For example:", "label")

    drop(window, dialog.point(), "Größe #1.csv")
    dialog.find("7 of 30 nodes were found.", "label")
    confirm(window, dialog, "Import")
    assert exported_vectors(window, tmp_path / "vectors.csv") == clean("--nodes", "guilds.csv")


def test_a_file_that_is_not_on_this_computer_is_refused_aloud(launch, drop, clean, tmp_path):
    def see_refusal(window):
        window.find(re.compile("cannot read “elsewhere:///nodes.csv”"), "label")
        window.key("Return")
        window.wait_until_gone("Not on This Computer")

    window = launch("clean.csv", "elsewhere:///nodes.csv")
    see_refusal(window)
    drop(window, (600, 400), "clean.csv", "elsewhere:///nodes.csv")
    see_refusal(window)
    assert not window.actions()["save"]

    drop(window, (600, 400), "clean.csv")
    drop(window, window.find("Import Tables", "frame").point(), "elsewhere:///nodes.csv")
    see_refusal(window)


def test_a_file_uri_opens_from_the_command_line(launch, clean, tmp_path):
    (tmp_path / "clean.csv").rename(tmp_path / "Größe #1.csv")
    window = launch((tmp_path / "Größe #1.csv").as_uri(), "--nodes", "guilds.csv")
    window.find("Tree and heatmap")
    assert window.title.startswith("Größe #1")
