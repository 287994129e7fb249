"""A researcher's hour in the real window, and what is left of it the next day or after a crash."""
import os
import re
import shlex
from pathlib import Path

import pytest

from support.programs import EXAMPLES, read_table
from support.window import xdotool


@pytest.fixture
def subject():
    """How to open a network, and a node to look for: the food web where it is at hand, or else the flights."""
    if not os.environ.get("HOMOLOGUE_REAL_DATA"):
        return ["--example", "us-flights"], "SFO"
    web = Path(os.environ["HOMOLOGUE_REAL_DATA"]).resolve() / "florida-bay/florida-bay.graphml"
    return [web, "--labels", "type"], "Sharks"


def counter(window):
    """A function that waits for so many clusters."""
    count = window.watch_cluster_count()
    return lambda wanted: window.wait(lambda: count() == wanted, f"{wanted} clusters")


def copied(window, keys):
    window.set_clipboard("nothing yet")
    window.key(keys)
    return window.wait(lambda: (text := window.clipboard()) != "nothing yet" and text, "the clipboard")


def search(window, text):
    window.key("ctrl+f")
    window.type(text)
    window.key("Return")
    window.find(re.compile(r"^\d+ of \d+"), "label")
    window.key("Escape")
    window.wait_until_idle()


def name_cluster(window, name):
    window.activate("name-cluster")
    window.find("Cluster name", "text")
    window.wait_until_idle()
    window.type(name)
    window.key("Return")
    window.find(re.compile(f"members?: {re.escape(name)}$"))


def members(table, node):
    cluster = next(row["cluster"] for row in table if row["id"] == node)
    return [row["id"] for row in sorted(table, key=lambda row: int(row["leaf_position"])) if row["cluster"] == cluster]


def test_a_researchers_hour(launch, cli, subject, tmp_path):
    network, node = subject
    at_first = cli.table("clusters", *network)
    window = launch(*network, size=(1024, 640))
    expect_clusters = counter(window)
    expect_clusters(len({row["cluster"] for row in at_first}))

    # Where is my node, and who is with it?
    search(window, node.lower())
    assert copied(window, "ctrl+alt+c") == node
    window.key("w")
    assert copied(window, "ctrl+alt+c").split("\n") == members(at_first, node)

    # Is this the right cut?
    window.find("Cluster count", "text").enter("9")
    expect_clusters(9)
    command = shlex.split(copied(window, "ctrl+shift+c"))
    assert command[0] == "homologue-cli" and command[command.index("--count") + 1] == "9"
    assert "no effect" not in cli(*command[1:]).stderr
    window.key("F4", "bracketright")
    expect_clusters(10)
    window.key("w", "s")
    expect_clusters(11)
    window.key("ctrl+z")
    expect_clusters(10)
    window.key("ctrl+shift+z")
    expect_clusters(11)

    # What is inside it? Then back, to name it.
    group = copied(window, "ctrl+alt+c").split("\n")
    window.key("ctrl+Return")
    window.find(re.compile(f"\n{len(group)} leaves in the tree"), "label")
    window.key("alt+Left")
    expect_clusters(11)
    name_cluster(window, "Mine <1> & more")

    # Closing asks, and the answer can be to stay. A command for hand edits goes through the project.
    window.key("ctrl+w")
    window.find("Save Your Work?")
    window.key("Escape")
    window.wait_until_gone("Save Your Work?")
    window.set_clipboard("nothing yet")
    window.activate("copy-command")
    window.find(re.compile("Save and Copy"), "push button").press()
    window.wait_until_gone("Save the Project First?")
    window.choose_file(tmp_path / "hour")
    window.wait(lambda: str(tmp_path / "hour.homologue") in window.clipboard(), "the command")
    cli(*shlex.split(window.clipboard())[1:])
    window.key("ctrl+w")
    window.wait_for_exit()

    table = read_table(cli("clusters", "hour.homologue").stdout)
    assert sorted(row["id"] for row in table if row["cluster_name"] == "Mine <1> & more") == sorted(group)

    # Tomorrow.
    window = launch(size=(1024, 640))
    window.find("hour.homologue", "list item").click()
    counter(window)(11)
    assert window.find("Cluster count", "text").text == "10"
    assert copied(window, "ctrl+alt+c").split("\n") == group
    window.place(1024, 1400)  # newer GTK tells only of the rows that are in view
    window.find(re.compile("members?: Mine <1> & more$"))


def test_a_project_opens_with_its_selected_cluster_in_view(launch, tmp_path):
    window = launch("--example", "us-flights", "--count", 60)
    counter(window)(60)
    window.key("F2")
    window.find("Select one cluster first, in the picture or in the list", "label")
    search(window, "Anchorage")
    window.key("w")
    name_cluster(window, "Far down")
    window.activate("save-as")
    window.choose_file(tmp_path / "far.homologue")
    window.wait_for_file(tmp_path / "far.homologue")
    window.close()

    window = launch("far.homologue")
    clusters = window.find("Clusters", "list")
    row = clusters.find(re.compile("members?: Far down$"))
    assert int(re.search(r"\d+", row.name)[0]) > 20
    window.wait(lambda: 0 <= row.box[1] - clusters.box[1] < clusters.box[3], "the cluster to be in view")


def test_work_is_offered_back_after_a_crash(launch, tmp_path):
    window = launch("--example", "us-flights")
    window.activate("next-cluster")
    name_cluster(window, "Nearly lost")
    recovery = tmp_path / ".state/homologue/recovery"
    window.wait(lambda: list(recovery.glob("*/work.homologue")), "a copy of the work")
    window.stop()

    window = launch()
    window.find(re.compile("before your work on “us-flights” was saved"), "label")
    window.find("Restore", "push button").click()
    window.find(re.compile("members?: Nearly lost$"))
    window.key("ctrl+w")
    window.find("Save Your Work?")
    window.key("alt+d")
    window.wait_for_exit()
    assert not list(recovery.iterdir())


def test_filters_and_pasted_lists(launch, cli):
    window = launch("--example", "us-flights")
    window.activate("cluster-list")
    window.find("Ids or names").click()
    window.set_clipboard("SFO\nlax\nJFK\nBOS\nAtlantis\n")
    window.key("ctrl+v")
    window.find("4 nodes found. Not in the network: “Atlantis”", "label")
    window.key("alt+l")
    window.find(re.compile("\n4 leaves in the tree"), "label")

    window.find("Nodes to cluster", "push button").click()
    window.find("CA", "check box")
    window.wait_until_idle()
    xdotool("type", "ca")
    window.wait_until_gone("TX", "check box")
    xdotool("key", "Tab", "space", "Escape")
    window.find(re.compile("\n2 leaves in the tree"), "label")
    window.find("Remove state = CA", "push button").press()
    window.find(re.compile("\n4 leaves in the tree"), "label")


def test_notes_name_no_options_and_keys_work_after_a_search(launch):
    flights = EXAMPLES / "us-flights"
    window = launch(flights / "routes.csv", "--nodes", flights / "airports.csv", "--weight", "count")
    window.find("Cluster count", "text").enter("12")
    window.find("12 Clusters", "label")
    window.key("ctrl+f")
    window.type("Aspen")
    window.key("Return")
    window.find("1 of 1", "label")
    window.key("Escape")
    window.wait_until_idle()
    window.key("w")
    window.find(re.compile("^All 24 nodes of cluster 5"), "label")

    window.activate("notes")
    window.find(re.compile(r"“state”\. That is a guess\.$"), "label")


def test_names_nest_and_a_mark_stays(launch, cli, tmp_path):
    flights = ["--example", "us-flights", "--count", 4]
    parent = {row["id"] for row in cli.table("clusters", *flights) if row["cluster"] == "2"}
    window = launch(*flights)
    expect_clusters = counter(window)
    window.find(re.compile("^Cluster 2, ")).click()
    window.key("F4", "x")
    name_cluster(window, "Parent")

    window.key("ctrl+Return")
    window.find(re.compile(f"\n{len(parent)} leaves in the tree"), "label")
    window.find("Cluster count", "text").enter("2")
    expect_clusters(2)
    window.key("F4", "period")
    part = set(copied(window, "ctrl+alt+c").split("\n"))
    name_cluster(window, "Part")
    window.key("alt+Left")
    expect_clusters(4)
    window.find(f"Cluster 2, {len(parent)} members: Parent").click()
    name_cluster(window, "Whole")

    window.find("Cluster count", "text").enter("1")
    window.find(re.compile(f"members: includes Whole .{len(parent)} of 305"))
    window.key("ctrl+s")
    window.choose_file(tmp_path / "nested")
    window.wait_for_file(tmp_path / "nested.homologue")
    window.close()

    table = cli.table("clusters", "nested.homologue")
    assert {row["id"]: row["all_names"] for row in table if row["cluster_name"]} == {
        node: "Whole|Part" if node in part else "Whole" for node in parent}
    cli("report", "nested.homologue", "--dpi", 40, "-o", "report")
    assert f"A star marks {len(parent)} nodes of cluster 1." in (tmp_path / "report/captions.txt").read_text()
