"""Hears what a screen reader would: where the focus goes, and each new description of the widget that has it."""
from support.window import Atspi, GLib, Widget, xdotool

EVENTS = ("object:state-changed:focused", "object:property-change:accessible-description")
TABS_AT_ONCE = 12
MOST_TABS = 200


class Listener:
    def __init__(self, window):
        self.window = window
        self.visited = []
        self.spoken = []
        self._listener = Atspi.EventListener.new(self._hear)

    def __enter__(self):
        self.window.accessible
        for event in EVENTS:
            self._listener.register(event)
        return self

    def __exit__(self, *exception):
        for event in EVENTS:
            self._listener.deregister(event)

    def _hear(self, event):
        if "focused" in event.type:
            if event.detail1:
                self.visited.append(Widget(self.window, event.source))
        elif self.visited and event.source == self.visited[-1].accessible:
            self.spoken.append(event.any_data)

    def _catch_up(self):
        while GLib.MainContext.default().iteration(False):
            pass

    def hear(self, pattern):
        """Waits for words that match, and forgets all that was said."""
        def look():
            self._catch_up()
            return next(filter(None, map(pattern.search, self.spoken)), None)

        match = self.window.wait(look, f"the words {pattern.pattern!r}")
        self.spoken.clear()
        return match

    def tab_round(self):
        """Presses Tab until the focus has come full circle, and returns the widgets that had it."""
        self.window.focus()
        self._catch_up()
        self.visited.clear()
        for _ in range(MOST_TABS // TABS_AT_ONCE):
            xdotool("key", *["Tab"] * TABS_AT_ONCE)
            self.window.wait_until_idle()
            self._catch_up()
            paths = [widget.accessible.path for widget in self.visited]
            steps = [step for step in zip(paths, paths[1:]) if step[0] != step[1]]
            if len(set(steps)) < len(steps) or not steps:
                return list(dict(zip(paths, self.visited)).values())
        raise AssertionError(f"Tab does not come round: {[widget.name for widget in self.visited[-20:]]}")
