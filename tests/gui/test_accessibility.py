"""The window as someone meets it who has a screen reader, no pointer, or large text."""
import re

from support.annotated import write_network
from support.listener import Listener
from support.pond import write_pond
from support.reference import write_table
from support.window import Widget

CONTROLS = {"push button", "toggle button", "check box", "radio button", "entry", "text", "spin button", "slider",
            "menu item", "check menu item", "radio menu item"}
NAMED = CONTROLS | {"combo box", "image", "page tab", "frame", "dialog", "alert", "tree table"}
NO_NAME = re.compile(r"^\s*$|\b(Gtk|Adw|Hom)[A-Z]|(^| )_\w")
# A window's own buttons have keys, and the arrows move between the rows of a table.
OTHERWISE_REACHED = re.compile("Minimize|Maximize|Close|Value for .*")


def check(listener, within):
    """Tab stops only at what has a name and a role, and misses no control. What has no size has never been shown."""
    listener.window.wait_until_idle()
    stops = listener.tab_round()
    faults = [f"Tab stops at {stop.role} {stop.name!r}" for stop in stops
              if NO_NAME.search(stop.name) or stop.role in ("filler", "panel", "unknown")]
    reached = {stop.accessible.path for stop in stops}

    def look():
        return [[(widget, role, widget.name) for _, widget in within.walk()
                 if (role := widget.role) in NAMED and min(widget.box[2:]) > 0]]

    for widget, role, name in listener.window.wait(look, "a steady list of widgets")[0]:
        if NO_NAME.search(name):
            faults.append(f"{role} is called {name!r}")
        if (role in CONTROLS and widget.accessible.path not in reached and widget.has_state("focusable")
                and widget.has_state("sensitive") and not OTHERWISE_REACHED.fullmatch(name)):
            faults.append(f"Tab misses {role} {name!r}")
    assert not faults, [stop.name for stop in stops]
    return stops


def open_dialog(window, action):
    window.activate(action)
    window.wait(lambda: window.accessible.get_child_count() == 2, f"the dialog of {action}")
    return Widget(window, window.accessible.get_child_at_index(1))


def close_dialog(window):
    window.key("Escape")
    window.wait(lambda: window.accessible.get_child_count() == 1, "the dialog to close")


def test_the_welcome_page_and_a_problem(launch, tmp_path):
    (tmp_path / "broken.graphml").write_text("<graphml><graph><node")
    window = launch("broken.graphml")
    window.find("Problem", "alert").find(re.compile("broken.graphml"), "label")
    with Listener(window) as listener:
        assert "US Flights" in [stop.name for stop in check(listener, window)]


def test_every_page_is_named_described_and_reached(launch, tmp_path):
    window = launch(*write_network(tmp_path, 0, size=48)[0], "--groups", "role", "--runs", 20, "--count", 12)
    with Listener(window) as listener:
        window.activate("next-cluster")
        window.activate("find")
        for title in ("Files", "Words", "Method", "Edges", "Labels", "Nodes"):
            window.find(title, "push button").press()
        stops = check(listener, window)
        names = [stop.name for stop in stops]
        assert any(f"{stop.name} {stop.description}".startswith("Direction In and out") for stop in stops)
        assert sum(bool(re.match(r"Cluster \d+, \d+ members?: g", name)) for name in names) == 1
        assert re.search(r"peaks at \d+ clusters", window.find("Silhouette by cut").description)

        window.activate("toggle-left-pane")
        window.activate("toggle-right-pane")
        pages = window.find("Tree and heatmap").accessible.get_parent().get_parent()
        for place, (actions, picture, words) in enumerate([
            (["show-tests", "run-test"], "Test results", "in 20 runs"),
            (["show-enrichment"], "Tree with enriched branches", "enriched branch"),
            (["show-network"], "Picture of the network", r"\d"),
        ], 1):
            for action in actions:
                window.activate(action)
            page = Widget(window, pages.get_child_at_index(place))
            view = page.find(picture, "image")
            window.wait(lambda: re.search(words, view.description), f"a description of {picture!r}")
            assert picture in [stop.name for stop in check(listener, page)]


def test_every_dialog_is_named_and_reached(launch, tmp_path):
    window = launch(*write_network(tmp_path, 0, size=48)[0])
    with Listener(window) as listener:
        window.activate("next-cluster")
        for action in ("review-files", "edit-nodes", "export-figure", "predict", "make-up-table", "cluster-list",
                       "name-cluster"):
            dialog = open_dialog(window, action)
            stops = check(listener, dialog)
            assert all(stop.description for stop in stops if stop.role == "image")
            assert sum(stop.name.startswith("Value for") for stop in stops) == (action == "edit-nodes")
            if action == "review-files":  # Tab must not select its way through the files
                assert [stop.name for stop in stops if stop.role == "list item"] == ["e.csv"]
            close_dialog(window)


def test_every_popover_is_named_and_reached(launch, tmp_path):
    window = launch(*write_network(tmp_path, 0, size=48)[0])
    with Listener(window) as listener:
        window.activate("focus-picture")
        for action, names in [
            ("show-tree", ["Recent Files and Examples", "3 Notes", "Main Menu", "View", "Nodes to cluster",
                           "Best Cuts"]),
            ("show-enrichment", ["Search Options"]),
        ]:
            window.activate(action)
            for name in names:
                window.find(name, "push button")
            buttons = {button.name: button for button in window.find_all(role="push button")
                       if button.has_state("focusable")}
            for name in names:
                window.wait_until_idle()
                buttons[name].press()
                holder = buttons[name].accessible.get_parent()
                window.wait(lambda: holder.get_child_count() == 2, f"the popover of {name!r}")
                popover = Widget(window, holder.get_child_at_index(1))
                assert check(listener, popover), name
                window.key("Escape")


def test_the_tree_is_walked_and_cut_by_keys_and_says_so(launch, tmp_path):
    window = launch(write_pond(tmp_path / "pond.graphml"), "--labels", "kind", "--count", 1)
    with Listener(window) as listener:
        window.activate("type-cut")
        window.wait_until_idle()
        window.key("F4", "Down")
        first = listener.hear(re.compile(r"^(.*), in cluster 1$"))[1]
        window.key("End")
        assert listener.hear(re.compile(r"^(.*), in cluster 1$"))[1] != first
        window.key("bracketright")
        listener.hear(re.compile(r"^9 nodes in 2 clusters, cut at height \d"))
        window.key(*["Left"] * 9)
        listener.hear(re.compile("^Branch of 9 nodes, joined at height"))
        window.key("Right", "Right", "c")
        listener.hear(re.compile(r"^9 nodes in [34] clusters"))
        window.key("ctrl+Home")
        selected = listener.hear(re.compile(r".* cluster \d.*"))[0]

        window.key("ctrl+c")
        listener.hear(re.compile(r"^\d names? copied$"))
        window.key("Tab")
        picture = window.find("Tree and heatmap")
        window.wait(lambda: picture.description == selected, "the picture's own description to return")


def test_one_letter_names_in_large_text_and_high_contrast(launch, tmp_path):
    """GTK warns of a label that may be shortened but is narrower than "…", and a warning ends the program."""
    nodes = "iljtfr1I"
    write_table(tmp_path / "i.csv", ["source", "target", "l"],
                [(node, nodes[(i * 3 + step) % 8], "i") for i, node in enumerate(nodes) for step in (1, 2)])
    write_table(tmp_path / "l.csv", ["id", "i", "j"],
                [(node, "il"[i % 2], "jt"[i // 4]) for i, node in enumerate(nodes)])
    window = launch("i.csv", "--nodes", "l.csv", "--labels", "i", "--strip", "j", "--groups", "j", "--runs", 10,
                    "--alpha", 0.99, "--in-name", "i", "--out-name", "l", text_scale=1.5,
                    env={"ADW_DEBUG_HIGH_CONTRAST": "1"})
    window.activate("focus-picture")
    window.wait_until_idle()
    window.key("Down")
    window.find("Inspector").find(re.compile("^j, [jt]$"))  # what the strip shows as a colour
    for action in ("compare-selections", "next-cluster", "find", "show-tests", "run-test", "show-enrichment",
                   "show-network"):
        window.activate(action)
        assert window.screenshot().size == (1280, 800), action
    for action in ("review-files", "edit-nodes", "export-figure", "predict", "make-up-table"):
        open_dialog(window, action)
        assert window.screenshot().size == (1280, 800), action
        close_dialog(window)
