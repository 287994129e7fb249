"""The Tests and Enrichment pages in the real window."""
import re
import shlex

from support.annotated import write_network
from support.pond import write_pond
from support.programs import read_table
from support.stored import save_untrue_calibration


def show(window, name):
    """The page, within which widgets are much quicker to find than in the whole window."""
    window.activate(f"show-{name}")
    title, depth = {"tests": ("Null model", 2), "enrichment": ("Terms", 4)}[name]
    page = window.find(title, "combo box")
    for _ in range(depth):
        page = type(page)(window, page.accessible.get_parent())
    return page


def export_table(window, path):
    window.activate("export-table")
    window.choose_file(path)
    return read_table(window.wait_for_file(path))


def copy(window, action):
    window.set_clipboard("nothing")
    window.activate(action)
    return window.wait(lambda: (text := window.clipboard()) != "nothing" and text, "the clipboard")


def save(window, path):
    window.activate("save-as")
    window.choose_file(path)
    return window.wait_for_file(path)


def test_tests_stand_side_by_side_and_are_kept(launch, cli, tmp_path):
    arguments, terms = write_network(tmp_path, 0)
    window = launch(*arguments, "--groups", "role", "--runs", 100, size=(1024, 640))
    page = show(window, "tests")
    page.find("Do nodes of the same “role” have similar neighbours?")
    page.find("Run Test", "push button").click()
    expected = cli.json("test", *arguments, "--groups", "role", "--runs", 100)
    page.find(re.compile(rf"score {expected['observed']:.3f}, .* in 100 runs \(p < 0.01\)"))
    page.find(re.compile("related to the labelling. It does not mean"))

    page.find("Null model", "combo box").click()
    window.wait_until_idle()
    window.key("Down", "Down", "Return")
    page.find(re.compile("rewires the edges"))
    window.key("ctrl+r")
    page.find("2 of 2")
    page.find(re.compile("related to the wiring"))
    table = export_table(window, tmp_path / "tests.csv")
    copied = cli.json(*shlex.split(copy(window, "copy-command"))[1:])
    assert [(line["null"], float(line["null_mean"])) for line in table] == \
        [("labels", expected["null_mean"]), ("edges", copied["null_mean"])]

    page.find("By Group").click()
    window.wait_until_idle()
    window.click(*page.find("Test results").point(0.4, 0.25))
    assert set(copy(window, "copy-ids").split()) == set(expected["silhouettes"][0]["nodes"])

    project = save(window, tmp_path / "kept.homologue")
    cli("figure", project, "--kind", "silhouette", "-o", "groups.svg")
    window.close()
    window = launch(project, "--metric", "cosine")
    page = show(window, "tests")
    page.find("2 of 2")
    page.find(re.compile("other profiles than the present tree's"))
    window.activate("copy-figure")
    window.wait(lambda: b"(other settings)" in window.clipboard("image/svg+xml"), "a figure that says so too")
    page.find("Remove This Test", "push button").click()
    page.find(re.compile("related to the labelling"))


def test_a_test_says_when_its_groups_have_changed(launch, tmp_path):
    window = launch(write_pond(tmp_path / "pond.graphml"), "--groups", "@layer", "--runs", 20)
    page = show(window, "tests")
    window.activate("run-test")
    page.find(re.compile("in 20 runs"))
    project = save(window, tmp_path / "kept.homologue")
    assert not page.find_all(re.compile("groups have changed"))
    window.close()

    page = show(launch(project, "--from", "kind=plant", "--from", "kind=bird"), "tests")
    page.find(re.compile("^The groups have changed since this test"))


def test_the_histogram_fills_in_and_stopping_keeps_the_runs(launch, cli, tmp_path):
    arguments = write_network(tmp_path, 0, size=1500)[0] + ["--groups", "role", "--threads", 1]
    window = launch(*arguments, "--runs", 1000000)
    page = show(window, "tests")
    window.activate("run-test")

    def count_runs():
        return int(re.search(r"in (\d+) run", page.find(re.compile(r"in \d+ run")).name)[1])

    first = count_runs()
    window.wait(lambda: count_runs() > first, "more runs")
    window.activate("cancel")
    page.find("Run Test", "push button")
    [line] = export_table(window, tmp_path / "stopped.csv")
    assert first < int(line["runs"]) == count_runs() < 1000000
    assert float(line["null_mean"]) == cli.json("test", *arguments, "--runs", line["runs"])["null_mean"]


def test_a_merged_result_opens(launch, cli, tmp_path):
    arguments = write_network(tmp_path, 0)[0]
    for shard in (1, 2):
        cli("test", *arguments, "--groups", "pair", "--runs", 37, "--shard", f"{shard}/2", "-o", f"{shard}.json")
    cli("merge", "1.json", "2.json", "-o", "merged.json")
    verdict = re.compile("Groups by pair score .* in 37 runs")

    alone = launch("merged.json")
    alone.find(verdict)
    alone.stop()

    window = launch(*arguments, "--groups", "pair", "--runs", 25)
    page = show(window, "tests")
    for name, outcome in [("1.json", re.compile("Shard 2 of 2 is missing")), ("merged.json", verdict)]:
        window.activate("open")
        window.choose_file(tmp_path / name)
        window.find(outcome)
    assert not page.find_all(re.compile("other profiles"))

    # A shorter run of the same test must not take its place.
    window.activate("run-test")
    page.find("2 of 2")


def test_enrichment_is_calibrated_sorts_zooms_and_is_kept(launch, cli, tmp_path):
    arguments = write_network(tmp_path, 0, size=96)[0]
    expected = cli.table("enrich", *arguments, "--calibrate", 1000)
    window = launch(*arguments, size=(1024, 640))
    page = show(window, "enrichment")
    page.find(re.compile(f"^{expected[-1]['rank']} enriched branches cover .* With shuffled annotations"))
    page.find(re.compile("^Trust p_tree"))
    assert export_table(window, tmp_path / "enrichment.csv") == expected

    window.place(1024, 1000)  # newer GTK tells only of the rows that are in view
    window.wait_until_idle()
    table, picture = page.find("Enriched terms"), page.find("Tree with enriched branches")

    def list_terms():
        return [widget.name for widget in table.find_all(re.compile(r"^T\d\d$"), "label")]

    assert list_terms() == [line["name"] for line in sorted(expected, key=lambda line: float(line["p"]))]
    assert {widget.name for widget in table.find_all(re.compile("^[A-Z]$"), "label")} == {
        line["letter"] for line in expected}
    page.find("Sort", "push button").click()
    window.wait_until_idle()
    window.key("Down", "Return")
    window.wait(lambda: list_terms() == sorted(line["name"] for line in expected), "the menu to sort")
    window.click(*table.find("Term", "label").point(down=0.9))
    window.wait(lambda: list_terms() == sorted((line["name"] for line in expected), reverse=True), "the reverse")
    window.click(*table.find("Term", "label").point(0.2, 0.9))
    window.wait(lambda: list_terms() == sorted(line["name"] for line in expected), "the table to be sorted")

    x, y, width, height = picture.box
    window.move(0, 0)
    whole = window.screenshot().crop((x, y, x + width, y + height))
    chosen = min(expected, key=lambda line: (line["name"], float(line["p"])))
    table.find(chosen["name"], "label").click()
    assert sorted(copy(window, "copy-ids").split()) == chosen["members"].split("|")
    window.activate("select-nothing")
    window.move(0, 0)
    assert window.screenshot().crop((x, y, x + width, y + height)).tobytes() != whole.tobytes()

    page.find("Find a term").enter("t1")
    window.wait(lambda: list_terms() == sorted(line["name"] for line in expected if "T1" in line["name"]), "the filter")

    assert cli.table("enrich", save(window, tmp_path / "kept.homologue")) == expected


def test_the_tree_page_gets_brackets_only_on_request(launch, tmp_path):
    def look(window):
        window.activate("show-tree")
        x, y, width, height = window.find("Tree and heatmap").point(0, 0) + window.find("Tree and heatmap").box[2:]
        window.move(0, 0)
        return window.screenshot().crop((x + 4, y + 4, x + width - 20, y + height - 20)).tobytes()

    window = launch(*write_network(tmp_path, 0)[0], "--calibrate", 50)
    plain = look(window)
    show(window, "enrichment").find(re.compile("enriched branches cover"))
    assert look(window) == plain

    show(window, "enrichment").find("Show on the Tree page too", "check box").click()
    bracketed = look(window)
    assert bracketed != plain
    project = save(window, tmp_path / "kept.homologue")
    window.close()
    window = launch(project)
    window.wait(lambda: look(window) == bracketed, "the project's brackets")


def test_a_stored_search_that_is_made_again_says_so(launch, cli):
    window = launch(save_untrue_calibration(cli)[1])
    window.find("Tree and heatmap")
    window.activate("show-enrichment")
    window.find(re.compile("^The project's search also tested .* so its results may differ"))


def test_unknown_groups_are_not_replaced(launch, tmp_path):
    window = launch(*write_network(tmp_path, 0)[0], "--groups", "rôle")
    show(window, "tests").find("The nodes have no attribute “rôle”. Choose other groups.")


def test_other_terms_and_a_search_that_cannot_be_made(launch, tmp_path):
    window = launch(*write_network(tmp_path, 0)[0], "--propagate")
    page = show(window, "enrichment")
    page.find(re.compile("ancestors are not known"))
    page.find("Search Options", "push button").click()
    window.wait_until_idle()
    window.key("Tab", "Tab", "space")
    page.find(re.compile("enriched branches cover"))
    window.key("Escape")

    page.find("Terms", "combo box").click()
    window.wait_until_idle()
    window.key("Down", "Return")
    window.wait(lambda: "--terms-from role" in copy(window, "copy-command"), "the other terms")
    page.find(re.compile("cover 48 of 48 leaves"))
