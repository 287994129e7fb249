"""Where to cut, what to trust, predictions, comparisons and the table by attribute, in the window."""
import re

from sklearn.metrics import adjusted_rand_score

from support.planted import SIDELESS, UNLABELLED, name, planted_roles, planted_sides, random_network, role
from support.programs import read_table
from support.window import Widget


def find_cut_bar(window):
    """Searching the whole window again and again would be slow."""
    bar = window.find("Cut fraction")
    while not bar.find_all("Best Cuts"):
        bar = Widget(window, bar.accessible.get_parent())
    return bar


def find_dialog(window, title):
    def look():
        frames = (window.accessible.get_child_at_index(i) for i in range(window.accessible.get_child_count()))
        return [Widget(window, frame) for frame in frames if frame is not None and frame.get_name() == title]

    return window.wait(look, f"the dialog {title!r}")[0]


def save(window, path):
    window.activate("save")
    window.choose_file(path)
    return window.wait_for_file(path)


def test_the_curve_and_the_automatic_cut(launch, tmp_path):
    window = launch(*planted_roles(tmp_path, 0), "--count", 20)
    bar = find_cut_bar(window)
    count = bar.find("Cluster count")
    window.wait(lambda: count.text == "20", "the tree")
    window.wait_until_idle()
    bar.find("Best Cuts").click()
    bar.find(re.compile(r"^6 clusters, 0\.\d+"), "push button").press()
    window.wait(lambda: count.text == "6", "one of the best cuts")

    window.wait_until_idle()
    window.click(*bar.find("Silhouette by cut").point(across=0.99))
    window.wait(lambda: int(count.text) > 40, "a cut at the end of the curve")

    bar.find("Auto", "push button").click()
    window.wait(lambda: count.text == "5", "the planted roles")
    bar.find("Best Cuts").click()
    bar.find(re.compile(r"^The best stable cut has 5 clusters \(silhouette 0\.\d\d, stability 1\.00\)"))


def test_no_cut_is_recommended_for_a_random_network(launch, tmp_path):
    window = launch(*random_network(tmp_path, 0, 3, 600), "--cut", "auto")
    bar = find_cut_bar(window)
    window.wait_until_idle()
    bar.find("Best Cuts").click()
    bar.find(re.compile("^No cut is recommended"))
    assert bar.find("Cut fraction").text == "0.2"


def test_stability_and_a_pinned_tree_are_shown_and_kept(launch, cli, tmp_path):
    network = planted_roles(tmp_path, 0, size=100)
    five = cli.table("clusters", *network, "--count", 5)
    six = cli.table("clusters", *network, "--count", 6, "--support", 100)
    agreement = adjusted_rand_score([row["cluster"] for row in five], [row["cluster"] for row in six])
    smallest = [row for row in six if row["cluster"] == "6"]
    facts = [f"Adjusted Rand index, {agreement:.2f}", f"Moved, {len(smallest)} of 100",
             re.compile(rf"^Cluster 6, {len(smallest)} nodes?, {float(smallest[0]['stability']):.2f}")]

    window = launch(*network, "--count", 5)
    inspector = window.find("Inspector")
    window.activate("pin")
    inspector.find("Adjusted Rand index, 1.00")
    window.activate("more-clusters")
    window.activate("measure-stability")
    for fact in facts:
        inspector.find(fact)
    window.activate("fewer-clusters")
    inspector.wait_until_gone("Stability")
    window.activate("undo")
    inspector.find(facts[-1])
    project = save(window, tmp_path / "work.homologue")
    window.close()

    window = launch(project)
    inspector = window.find("Inspector")
    for fact in facts:
        inspector.find(fact)
    inspector.find("Unpin", "push button").press()
    inspector.wait_until_gone(facts[0])
    window.activate("clear-stability")
    inspector.wait_until_gone("Stability")


def test_predictions_become_a_new_attribute(launch, cli, tmp_path):
    hidden = [name(node) for node in (3, 14, 25)]
    network = planted_roles(tmp_path, 0, {**dict.fromkeys(hidden, ""), "n010": "role3"}, size=150)
    scores = cli.json("predict", *network, "--evaluate")
    window = launch(*network)
    window.activate("predict")
    inspector, dialog = window.find("Inspector"), find_dialog(window, "Predict Labels")
    dialog.find(f"Homologues, {scores['accuracy']:.0%}")
    dialog.find(re.compile("^Direct neighbours, "))
    dialog.find("Differ from Homologues (1)")
    dialog.find(re.compile("^n014 → role4"), "push button").press()
    inspector.find("n014")

    dialog.find("Export…", "push button").press()
    find_dialog(window, "Export Table")
    window.choose_file(tmp_path / "guesses.csv")
    assert read_table(window.wait_for_file(tmp_path / "guesses.csv")) == cli.table("predict", *network)

    dialog.find("Add as Attribute", "push button").press()
    inspector.find("label (predicted), role4")
    rows = cli.table("clusters", save(window, tmp_path / "work.homologue"), "--with-attributes")
    assert {row["id"]: row["label (predicted)"] for row in rows if row["label"] != row["label (predicted)"]} == {
        node: role(node) for node in hidden}


def test_nothing_is_concluded_about_nodes_without_a_side(launch, tmp_path):
    window = launch(*planted_sides(tmp_path), "--count", 1)
    inspector = window.find("Inspector")
    window.activate("previous-cluster")
    inspector.find(f"Without a “side”, {len(SIDELESS)} of 300", "push button").press()
    inspector.find(f"Without a “side”, {len(SIDELESS)} of {len(SIDELESS)}")
    inspector.find(re.compile(r"^n\d+$"), "push button").press()
    remark = inspector.find(re.compile("^None can be given. It has no “side”"))
    assert "--relative" not in remark.name and not inspector.find_all(re.compile(", not linked"))

    window.activate("predict")
    dialog = find_dialog(window, "Predict Labels")
    dialog.find(f"Predictions ({len(UNLABELLED - SIDELESS)})")
    dialog.find(re.compile(f"do not hold for the {len(SIDELESS)} nodes without a “side”"))
    dialog.find(re.compile(f"^{len(UNLABELLED & SIDELESS)} unlabelled nodes get no prediction"))


def test_the_table_of_clusters_by_attribute_follows_the_cut(launch, tmp_path):
    window = launch(*planted_roles(tmp_path, 0, size=100), "--count", 5)
    window.activate("make-up-table")
    dialog = find_dialog(window, "Clusters by Attribute")
    dialog.find("100 of 100 nodes have the commonest “label” of their cluster.")
    window.activate("fewer-clusters")
    dialog.find("80 of 100 nodes have the commonest “label” of their cluster.")

    x, y, _, _ = dialog.find("Members of each cluster by attribute").box
    window.wait_until_idle()
    window.click(x + 160, y + 45)
    inspector = window.find("Inspector")
    inspector.find("Branch of 20 nodes")
    inspector.find(re.compile(r"^role\d, 20$"))
