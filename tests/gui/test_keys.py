"""Keys that are held or come quickly, and shortcuts after a menu, in the real window."""
import os
import random

from gi.repository import GLib

from support.programs import EXAMPLES
from support.storm import LEFT_OUT, Storm
from support.window import xdotool

FLIGHTS = [EXAMPLES / "us-flights/routes.csv", "--nodes", EXAMPLES / "us-flights/airports.csv", "--labels", "state"]
SUBMENUS = ["Export", "Edit", "Selection", "Clusters", "Analyse", "View", "Go To"]
STEPS_PER_GUST = 25
STORM_SIZE = 1024, 640


def check_shortcuts(window):
    for key, is_selected in ("ctrl+a", True), ("ctrl+shift+a", False):
        xdotool("key", key)
        window.wait(lambda: window.actions()["select-nothing"] == is_selected, f"{key} to work")


def test_messages_may_follow_each_other_at_any_speed(launch, cli, tmp_path):
    cli("save", *FLIGHTS, "-o", "flights.homologue")
    window = launch("flights.homologue", animated=True)
    window.activate("focus-picture")

    def expect(key, message):
        """On a busy machine, a message can be over before it is found."""
        window.wait(lambda: window.key(key) or window.find_all(message, "label"), message)

    window.hold("s", 1)
    window.key(*["s"] * 30, *["s", "Escape"] * 15)
    expect("s", "Select one cluster first, in the picture or in the list")
    window.hold("ctrl+s", 1)
    window.key(*["ctrl+s"] * 30)
    expect("ctrl+s", "Saved “flights.homologue”")
    window.move(0, 0)
    window.wait_until_gone("Saved “flights.homologue”", "label")
    window.close()


def test_a_held_key_repeats_steps_and_nothing_else(launch):
    window = launch(*FLIGHTS)
    cluster_count = window.watch_cluster_count()
    before = cluster_count()
    window.activate("focus-picture")

    window.hold("ctrl+n", 0.5)
    window.wait_until_idle()
    assert len(window.frames()) == 2
    window.key("ctrl+w")
    window.wait(lambda: len(window.frames()) == 1, "the second window to close")

    window.hold("ctrl+shift+i", 0.5)  # in the dialog, this would be the key of GTK's inspector
    window.wait_until_idle()
    assert len(window.frames()) == 2
    window.key("Escape")
    window.wait(lambda: len(window.frames()) == 1, "the dialog to close")

    window.hold("bracketright", 0.5)
    window.wait(lambda: cluster_count() > before + 1, "several steps")


def test_shortcuts_work_after_leaving_a_submenu(launch):
    window = launch(*FLIGHTS)
    window.find("Tree and heatmap")

    for title in SUBMENUS:
        window.find("Main Menu", "push button").click()
        window.move(0, 0)
        window.wait(window.has_popover, "the menu")
        window.find(title, "menu item").press()
        window.wait_until_idle()
        xdotool("key", "Escape")
        window.wait(lambda: not window.has_popover(), "the menu to close")
        check_shortcuts(window)


def test_shortcuts_work_after_leaving_any_popover(launch):
    window = launch(*FLIGHTS)
    picture = window.find("Tree and heatmap")
    window.wait_until_idle()

    buttons = ["Recent Files and Examples", "Export", "Strips", "View"]
    for open_it in [*(window.find(name, "push button").click for name in buttons),
                    *(lambda key=key: window.key("F4", key) for key in ("F7", "F10", "a", "v", "Menu")),
                    lambda: picture.click(button=3)]:
        open_it()
        window.move(0, 0)
        window.wait(window.has_popover, "the popover")
        xdotool("key", "Escape")
        window.wait(lambda: not window.has_popover(), "the popover to close")
        check_shortcuts(window)


def test_arrow_keys_pass_over_a_closed_section(launch):
    window = launch(*FLIGHTS)
    window.find("Tree and heatmap")
    edges, method = (window.find(name, "push button") for name in ("Edges", "Method"))

    def press(*keys):
        window.key(*keys)
        window.wait_until_idle()

    window.find("Direction", "combo box").pick(0)
    window.wait(lambda: press("Tab") or edges.has_state("focused"), "Tab to reach the section")
    press("Down")
    assert method.has_state("focused")
    press("Up", "space")
    press("Down")
    assert not edges.has_state("focused") and not method.has_state("focused"), "an open section is entered"


def test_a_storm_of_real_input(launch, desktop, cli, tmp_path):
    """HOMOLOGUE_MONKEY_SEED and HOMOLOGUE_MONKEY_STEPS vary it."""
    cli("save", *FLIGHTS, "-o", "flights.homologue")
    desktop.install_browser(tmp_path)
    dice = random.Random(os.environ.get("HOMOLOGUE_MONKEY_SEED", "1"))
    window = None

    for _ in range(int(os.environ.get("HOMOLOGUE_MONKEY_STEPS", 75)) // STEPS_PER_GUST):
        if window is None:
            window = launch("flights.homologue", "--runs", 20, size=STORM_SIZE, animated=True, accessible=False,
                            env={"LSAN_OPTIONS": "detect_leaks=0"})  # GTK's file chooser leaks
            window.activate("focus-picture")
        storm = Storm(window, STORM_SIZE, dice)
        assert len(storm.shortcuts) + len(LEFT_OUT) == len(window.actions())
        try:
            storm.blow(STEPS_PER_GUST)
            window.key("shift+F1")
            window.wait(lambda: len(window.frames()) == 2, "a shortcut to work")
            storm.calm_down()
        except (AssertionError, GLib.Error):
            if window.frames():
                raise
            window.wait_for_exit()  # it may have found Quit in the menu
            window = None
