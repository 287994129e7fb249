"""Drives one running `homologue` as a user would: finds widgets by their accessible names, and uses the real pointer
and keyboard. Coordinates are the screen's pixels. Without a window manager every window sits at the top left."""
import os
import re
import subprocess
import time
from pathlib import Path

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib  # noqa: E402

from support.survey import survey  # noqa: E402

# Generous, since it is only ever used up by a failing test.
PATIENCE = int(os.environ.get("HOMOLOGUE_PATIENCE", 180))

ACTIONS_PATH = "/org/homologue/Homologue/window/1"

# Tests call roles what GTK 4.8 does.
OLDER_ROLES = {"toggle button": "push button"}


def xdotool(*arguments, check=True):
    return subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True, check=check).stdout


def xprop(x_window, name):
    return subprocess.run(["xprop", "-id", x_window, name], capture_output=True, text=True).stdout


def matches(wanted, text):
    """`wanted` is the whole text, a compiled pattern to search for, or None for anything."""
    if isinstance(wanted, str):
        return text in (wanted, wanted.removeprefix("_"))  # only older GTK leaves a mnemonic's mark in a name
    return wanted is None or wanted.search(text)


class Widget:
    def __init__(self, window, accessible):
        self.window = window
        self.accessible = accessible

    @property
    def name(self):
        name = self.accessible.get_name() or ""
        return self._menu_label() if not name and self.role == "menu item" else name

    def _menu_label(self):
        """Newer GTK leaves its own menu items nameless, and only points to their labels."""
        labels = (relation.get_target(0) for relation in self.accessible.get_relation_set()
                  if relation.get_relation_type() == Atspi.RelationType.LABELLED_BY)
        return "".join(Widget(self.window, label).text for label in labels)

    @property
    def role(self):
        role = self.accessible.get_role_name()
        return OLDER_ROLES.get(role, role)

    @property
    def description(self):
        return self.accessible.get_description() or ""

    @property
    def text(self):
        """What an entry or a label holds."""
        if "Text" not in self.accessible.get_interfaces():
            return self.name
        return Atspi.Text.get_text(self.accessible, 0, Atspi.Text.get_character_count(self.accessible))

    def has_state(self, state):
        """Such as "checked", "pressed", "selected", "sensitive" or "focused"."""
        return self.accessible.get_state_set().contains(getattr(Atspi.StateType, state.upper()))

    @property
    def box(self):
        """(x, y, width, height)"""
        extents = Atspi.Component.get_extents(self.accessible, Atspi.CoordType.WINDOW)
        return tuple(self.window.scale * n for n in (extents.x, extents.y, extents.width, extents.height))

    def point(self, across=0.5, down=0.5):
        """A point at these fractions of the widget's size."""
        x, y, width, height = self.window.wait(lambda: self.box[2] > 0 and self.box, f"{self.name!r} to have a size")
        return round(x + across * width), round(y + down * height)

    def click(self, **options):
        """With the real pointer, so the widget must be in view."""
        self.window.click(*self.point(), **options)

    def press(self):
        """Through accessibility, which also reaches a button that is scrolled out of view or in a popover."""
        self.window.wait_for_input()
        assert Atspi.Action.do_action(self.accessible, 0), f"{self.name!r} cannot be pressed"

    def pick(self, steps):
        """Chooses the entry of a drop-down that is so many below its first."""
        self.click()
        self.window.wait_until_idle()
        self.window.key("Home", *["Down"] * steps, "Return")

    def enter(self, text):
        """Replaces an entry's text by typing, and presses Return."""
        self.click()
        self.window.key("ctrl+a")
        self.window.type(text)
        self.window.key("Return")

    def walk(self):
        """(depth, widget) for this widget and all within it."""
        stack = [(0, self.accessible)]
        while stack:
            depth, accessible = stack.pop()
            yield depth, Widget(self.window, accessible)
            children = (accessible.get_child_at_index(i) for i in reversed(range(accessible.get_child_count())))
            stack.extend((depth + 1, child) for child in children if child is not None)

    def search(self, name=None, role=None):
        """The matching widgets, lazily and without waiting."""
        entries = survey(self.accessible, PATIENCE)
        paths, reached = {entry.route: entry.path for entry in entries}, {(): self.accessible}

        def reach(route):
            if route not in reached:
                child = reach(route[:-1]).get_child_at_index(route[-1])
                if child is not None and child.path != paths[route]:
                    # GTK 4.8 lists a stack's widgets as its children, but hands out the pages that hold them.
                    child = child.get_child_at_index(0)
                if child is None or child.path != paths[route]:
                    raise GLib.Error("the widgets have changed")
                reached[route] = child
            return reached[route]

        for entry in entries:
            its_role = Atspi.role_get_name(Atspi.Role(entry.role))
            its_role = OLDER_ROLES.get(its_role, its_role)
            if role in (None, its_role) and (matches(name, entry.name) or (its_role, entry.name) == ("menu item", "")):
                if matches(name, (widget := Widget(self.window, reach(entry.route))).name):
                    yield widget

    def find_all(self, name=None, role=None):
        return self.window.wait(lambda: [list(self.search(name, role))], "a steady list of widgets")[0]

    def find(self, name=None, role=None):
        """Waits for a widget within this one. A label's name is its text."""
        return self.window.wait(lambda: next(self.search(name, role), None), f"the widget {name!r} ({role})")

    def wait_until_gone(self, name=None, role=None):
        self.window.wait(lambda: not next(self.search(name, role), None), f"{name!r} ({role}) to go")

    def outline(self):
        """All named widgets, to find out what things are called."""
        return "\n".join(f"{' ' * depth}{w.role} {w.name!r}" for depth, w in self.walk() if w.name)


class Window(Widget):
    """As a Widget it is the whole program, so find() also sees into dialogs."""

    def __init__(self, desktop, process, log, scale):
        self.window = self
        self.desktop = desktop
        self.process = process
        self.scale = scale
        self._log = log
        self._accessible = None
        self._bus_name = None
        self._stopped = False
        self.x_window = self.wait(self._x_windows, "the window")[0]

    def wait(self, condition, what="a condition", timeout=PATIENCE):
        """Returns the first true value of `condition()`."""
        deadline, pause = time.monotonic() + timeout, 0.02
        while True:
            try:
                if value := condition():
                    return value
            except GLib.Error:
                pass  # a widget went away while we looked at it
            assert self.process.poll() is None, f"ended with {self.process.returncode} before {what}:\n{self.log()}"
            assert time.monotonic() < deadline, f"waited in vain for {what}"
            time.sleep(pause)
            pause = min(pause * 1.5, 0.3)

    def wait_until_idle(self, unless=lambda: False):
        """Until the program has drawn, and has stopped using the processor; or has ended cleanly."""
        def activity():
            threads = list(Path(f"/proc/{self.process.pid}/task").iterdir())
            states = [(thread / "stat").read_text().rpartition(")")[2].split() for thread in threads]
            return None if any(s[0] in "RD" for s in states) else sum(int(s[11]) + int(s[12]) for s in states)

        def is_idle():
            try:
                before = activity()
                time.sleep(0.12)
                return before is not None and before == activity()
            except OSError:
                return False  # a thread ended

        self.wait(lambda: is_idle() or self.process.poll() == 0 or unless(), "the program to rest")

    def wait_for_input(self):
        """Until the keys and clicks that were sent have been handled, since a call on the bus would overtake them.

        With some waiting, the main thread sleeps only up to the next frame. Other threads may go on working."""
        stat = Path(f"/proc/{self.process.pid}/stat")
        for _ in range(3):
            time.sleep(0.02)
            self.wait(lambda: stat.read_text().rpartition(")")[2].split()[0] == "S", "the program to take its input")

    def watch_cluster_count(self):
        """A function that reads the heading of the cluster list, without looking for it again."""
        heading = self.find(re.compile(r"^\d+ Clusters?$"), "label")
        return lambda: int(heading.name.split()[0])

    def wait_for_file(self, path):
        return self.wait(lambda: Path(path).exists() and Path(path), f"the file {path}")

    @property
    def accessible(self):
        def look():
            desktop = Atspi.get_desktop(0)
            desktop.set_cache_mask(Atspi.Cache.NONE)  # clear_cache() walks through ended programs too, and can crash
            for i in range(desktop.get_child_count()):
                try:
                    program = desktop.get_child_at_index(i)
                    if program is not None and program.get_process_id() == self.process.pid:
                        return [program]
                except GLib.Error:
                    continue  # an earlier program that has just ended

        if self._accessible is None:
            Atspi.set_timeout(1000 * PATIENCE, 1000 * PATIENCE)
            self._accessible = self.wait(look, "the program to be accessible")[0]
            self._accessible.set_cache_mask(Atspi.Cache.NONE)
        return self._accessible

    # Windows

    def _x_windows(self):
        """Those that are shown, the topmost last. Menus and tooltips count too."""
        while True:
            done = subprocess.run(["xdotool", "search", "--onlyvisible", "--pid", str(self.process.pid)],
                                  capture_output=True, text=True)
            if "BadWindow" not in done.stderr:  # xdotool gives up when a window closes as it looks
                return done.stdout.split()

    def frames(self):
        """The X ids of the program's windows and dialogs, the topmost last."""
        return [w for w in self._x_windows()
                if w == self.x_window or re.search("DIALOG|NORMAL", xprop(w, "_NET_WM_WINDOW_TYPE"))]

    def has_popover(self):
        """A tooltip counts too, so keep the pointer away from buttons."""
        return any("MENU" in xprop(w, "_NET_WM_WINDOW_TYPE") for w in self._x_windows())

    @property
    def title(self):
        return xdotool("getwindowname", self.x_window).strip()

    def _top_window(self):
        """The newest dialog, or else the main window."""
        return (self.frames() or [self.x_window])[-1]

    def place(self, width, height):
        xdotool("windowmove", self.x_window, 0, 0, "windowsize", self.x_window, width * self.scale, height * self.scale)
        self.focus()

    def focus(self):
        """Gives the keyboard to the newest dialog, or else to the main window, as a window manager would."""
        top = self._top_window()
        if xdotool("getwindowfocus", "-f", check=False).strip() != top:
            xdotool("windowfocus", top, check=False)
            self.wait_until_idle()

    def screenshot(self, path=None):
        """The main window with all that covers it, as a PIL image."""
        self.wait_until_idle()
        right = bottom = 1
        for x_window in self._x_windows():
            geometry = xdotool("getwindowgeometry", "--shell", x_window, check=False)
            shape = dict(line.split("=") for line in geometry.split())
            if shape:
                right = max(right, int(shape["X"]) + int(shape["WIDTH"]))
                bottom = max(bottom, int(shape["Y"]) + int(shape["HEIGHT"]))
        image = self.desktop.screenshot().crop((0, 0, right, bottom)).convert("RGB")
        if path is not None:
            image.save(path)
        return image

    # Pointer and keys

    def key(self, *keys):
        """Such as "ctrl+z", "Return" or "F2"."""
        self.focus()
        xdotool("key", *keys)

    def hold(self, key, seconds):
        """Keeps a key down, which the X server repeats 50 times a second."""
        self.focus()
        subprocess.run(["xset", "r", "on", "r", "rate", "60", "50"], check=True)
        try:
            xdotool("keydown", key, "sleep", seconds, "keyup", key.rpartition("+")[2], "keyup", key)
        finally:
            subprocess.run(["xset", "r", "off"], check=True)

    def type(self, text):
        self.focus()
        xdotool("type", "--delay", 4, "--", text)

    def move(self, x, y):
        xdotool("mousemove", x, y)

    def _holding(self, modifier, *commands):
        self.focus()
        xdotool(*(["keydown", modifier] if modifier else []), *commands, *(["keyup", modifier] if modifier else []))

    def click(self, x, y, button=1, count=1, modifier=None):
        self._holding(modifier, "mousemove", x, y, "click", "--repeat", count, "--delay", 20, button)

    def scroll(self, x, y, steps, modifier=None):
        """Positive steps are downwards."""
        self.click(x, y, button=5 if steps > 0 else 4, count=abs(steps), modifier=modifier)

    def drag(self, start, end, steps=6, modifier=None):
        path = [round(a + (b - a) * step / steps) for step in range(1, steps + 1) for a, b in zip(start, end)]
        moves = [word for x, y in zip(path[::2], path[1::2]) for word in ("sleep", 0.02, "mousemove", x, y)]
        self._holding(modifier, "mousemove", *start, "mousedown", 1, *moves, "sleep", 0.02, "mouseup", 1)

    def choose_file(self, path):
        """Answers the file chooser that is about to open, whether it opens or saves."""
        def chooser():
            top = self._top_window()
            return top != self.x_window and top

        self.wait_until_idle()
        self.wait(chooser, "the file chooser")
        self.key("ctrl+l", "ctrl+a")
        self.set_clipboard(str(Path(path).resolve()))  # typing would race with the chooser's completion
        self.key("ctrl+v")
        # GTK 4.8 may offer to complete the name of a file that exists, and draws that list without end.
        self.wait_until_idle(unless=self.has_popover)
        x_window = self.wait(chooser, "the file chooser")

        # The chooser ignores Return while it looks at the path. One too many would reach the window behind it.
        next_try = 0

        def is_answered():
            nonlocal next_try
            if x_window not in self._x_windows():
                return True
            if time.monotonic() > next_try:
                self.key("Return")
                self.wait_until_idle(unless=self.has_popover)
                next_try = time.monotonic() + 5
            return False

        self.wait(is_answered, "the file chooser to close")

    def clipboard(self, kind="UTF8_STRING"):
        """Text, or the bytes of another kind such as "image/png"."""
        data = subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", kind], capture_output=True,
                              timeout=PATIENCE).stdout
        return data.decode() if kind == "UTF8_STRING" else data

    def set_clipboard(self, text):
        self.desktop.offer_on_clipboard(text)
        self.wait(lambda: self.clipboard() == text, "the clipboard")

    # Actions, as the menus fire them

    def _call(self, name, path, interface, method, parameters=None):
        return self.desktop.bus.call_sync(name, path, interface, method, parameters, None, 0, 1000 * PATIENCE).unpack()

    def _call_actions(self, method, parameters=None):
        def ask_bus(*call):
            return self._call("org.freedesktop.DBus", "/", "org.freedesktop.DBus", *call)[0]

        def look():
            for name in (name for name in ask_bus("ListNames") if name.startswith(":")):
                if ask_bus("GetConnectionUnixProcessID", GLib.Variant("(s)", (name,))) == self.process.pid:
                    return name

        self._bus_name = self._bus_name or self.wait(look, "the program on the bus")
        return self._call(self._bus_name, ACTIONS_PATH, "org.gtk.Actions", method, parameters)

    def actions(self):
        """Whether each of the window's actions is enabled, by name."""
        return {name: state[0] for name, state in self._call_actions("DescribeAll")[0].items()}

    def activate(self, action):
        """Waits until `win.ACTION` is enabled, and fires it."""
        self.wait_for_input()
        self.wait(lambda: self.actions().get(action), f"the action {action}")
        self._call_actions("Activate", GLib.Variant("(sava{sv})", (action, [], {})))

    # The end

    def log(self):
        self._log.seek(0)
        return self._log.read().decode(errors="replace")

    def wait_for_exit(self, status=0):
        """The program must end by itself, and with that status."""
        assert self.process.wait(PATIENCE) == status, self.log()
        self._stopped = True

    def close(self):
        """As a user whose work is saved would, so that the next window has nothing to offer back."""
        self.wait_until_idle()
        self.key("ctrl+w")
        self.wait_for_exit()

    def stop(self):
        """Kills the program, as a crash would. False if it had already failed."""
        if self._stopped:
            return True
        self._stopped = True
        status = self.process.poll()
        self.process.kill()
        self.process.wait()
        return status in (None, 0)
