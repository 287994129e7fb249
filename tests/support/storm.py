"""A hasty user: random keys, held keys, clicks and drags, sent to the real window through the X server."""
import re

from support.programs import ROOT
from support.window import xdotool

# They end the program, or start another.
LEFT_OUT = {"close", "quit", "new-window", "manual"}
PLAIN_KEYS = ["Tab", "shift+Tab", "Up", "Down", "Left", "Right", "Return", "space", "Escape", "BackSpace", "Next",
              "End", "Home", "F10", "Menu", "3"]

# Any other is closed at once: in a file chooser, random clicks could harm files outside the test's folder.
PLAYGROUNDS = re.compile("Type Labels|Import Tables|Export Figure|Predict Labels|Clusters by Attribute|Name Cluster|"
                         "Cluster a List")
TITLE_BAR_HEIGHT = 50
TITLE_BUTTONS_WIDTH = 120


def list_shortcuts():
    """The first key of each action in the program's tables, as xdotool spells it."""
    source = "".join(path.read_text() for path in sorted((ROOT / "src/app").rglob("*.c")))
    found = re.findall(r'\{"([a-z-]+)",\s+N_\("[^"]+"\),\s+"([^" ]+)[^"]*",\s+HOM_MENU', source)
    return [re.sub(r"<(\w+)>", lambda modifier: modifier[1].lower() + "+", key)
            for name, key in found if name not in LEFT_OUT]


class Storm:
    def __init__(self, window, size, dice):
        self.window = window
        self.width, self.height = size
        self.random = dice
        self.shortcuts = list_shortcuts()
        self.steps_in_dialog = 0

    def _key(self, in_dialog):
        return self.random.choice(PLAIN_KEYS if self.random.random() < (0.8 if in_dialog else 0.3) else self.shortcuts)

    def _point(self):
        return self.random.randrange(8, self.width - 8), self.random.randrange(TITLE_BAR_HEIGHT, self.height - 8)

    def _choose(self, in_dialog):
        """The arguments of one gesture."""
        roll, choice = self.random.random(), self.random.choice
        if roll < 0.4:
            return "key", "--delay", 2, *[self._key(in_dialog)] * choice([1, 1, 1, 2, 8])
        if roll < 0.55:
            return "hold", self._key(in_dialog)
        if roll < 0.6:
            return "mousemove", self.random.randrange(8, self.width - TITLE_BUTTONS_WIDTH), 27, "click", 1
        if roll < 0.92:
            count, button = choice([1, 1, 2, 5]), choice("111345")
            return "mousemove", *self._point(), "click", "--repeat", count, "--delay", 10, button
        return "mousemove", *self._point(), "mousedown", 1, "mousemove", *self._point(), "mouseup", 1

    def _step(self):
        self.window.actions()  # it answers once it has seen the step before
        dialogs = [xdotool("getwindowname", frame, check=False) for frame in self.window.frames()[1:]]
        self.steps_in_dialog = self.steps_in_dialog + 1 if dialogs else 0
        if len(dialogs) > 1 or (dialogs and not PLAYGROUNDS.match(dialogs[0])) or self.steps_in_dialog > 6:
            self.calm_down()
            return

        gesture = self._choose(bool(dialogs))
        print(*gesture)
        if gesture[0] == "hold":
            self.window.hold(gesture[1], 0.25)
        else:
            self.window.focus()
            xdotool(*gesture)

    def blow(self, steps):
        for _ in range(steps):
            self._step()
        self.window.wait_until_idle()
        self.calm_down()

    def calm_down(self):
        """Escape must lead out of every dialog and popover."""
        def is_calm():
            frames = self.window.frames()
            if len(frames) == 1 and not self.window.has_popover():
                return True
            is_second_window = len(frames) > 1 and xdotool("getwindowname", frames[-1], check=False) == "Homologue\n"
            self.window.key("ctrl+w" if is_second_window else "Escape")
            self.window.actions()

        print("calming down")
        self.window.move(self.width + 100, 0)
        self.window.wait(is_calm, "the dialogs and popovers to close")
