"""A private X server and session bus, on which the real window runs.

Outside pytest, with tests/ on PYTHONPATH:

    with Desktop() as desktop:
        window = desktop.launch("web.graphml", folder=Path("scratch"), dark=True)
        window.wait_until_idle()
        window.screenshot("web.png")
"""
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from gi.repository import Gio
from PIL import ImageGrab

from support.programs import BUILD, WINDOW, environment
from support.window import Window, xdotool

# Built only for the versions of GTK that misplace widgets in AT-SPI.
WIDGET_BOUNDS = BUILD / "tests/app/widget-bounds.so"


class Desktop:
    """There can be only one in a process, since the accessibility library keeps its first bus."""

    def __init__(self, width=2560, height=1600):
        self.screen = f"{width}x{height}x24"
        self.servers = []
        self.windows = []
        self.clipboard_owners = []

    def __enter__(self):
        self.runtime = tempfile.mkdtemp(prefix="homologue-")
        for name in ("WAYLAND_DISPLAY", "AT_SPI_BUS_ADDRESS", "GTK_A11Y", "NO_AT_BRIDGE", "GTK_THEME"):
            os.environ.pop(name, None)
        os.environ.update(XDG_RUNTIME_DIR=self.runtime, GSETTINGS_BACKEND="memory")
        number = self._serve("Xvfb", "-displayfd", "1", "-screen", "0", self.screen, "-nolisten", "tcp", "-noreset",
                             "-r")  # on a busy machine a key stays down long enough to repeat
        os.environ["DISPLAY"] = ":" + number
        os.environ["DBUS_SESSION_BUS_ADDRESS"] = self._serve("dbus-daemon", "--session", "--nofork", "--print-address")
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        self.bus.set_exit_on_close(False)
        return self

    def _serve(self, *command):
        """Starts a server and returns the first line that it prints."""
        server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                                  start_new_session=True)
        self.servers.append(server)
        line = server.stdout.readline().strip()
        assert line, f"{command[0]} did not start"
        return line

    def __exit__(self, *exception):
        for window in self.windows:
            window.stop()
        for server in reversed(self.servers):
            os.killpg(server.pid, signal.SIGTERM)
            server.wait()
        shutil.rmtree(self.runtime, ignore_errors=True)

    def offer_on_clipboard(self, text):
        owner = subprocess.Popen(["xclip", "-quiet", "-selection", "clipboard"], stdin=subprocess.PIPE,
                                 stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.clipboard_owners.append(owner)
        with owner.stdin:
            owner.stdin.write(text.encode())

    def reset(self):
        """Leaves nothing for the next test to meet. GTK leaks if it starts while another program has the clipboard."""
        while self.clipboard_owners:
            owner = self.clipboard_owners.pop()
            owner.kill()
            owner.wait()
        xdotool("mousemove", 5000, 5000)

    def screenshot(self):
        return ImageGrab.grab(xdisplay=os.environ["DISPLAY"])

    @staticmethod
    def prepare_home(folder, dark=False, scale=1, accessible=True, text_scale=1, animated=False):
        """Makes `folder` a home, and returns the environment of a program that lives in it."""
        folder = Path(folder).resolve()
        home = {f"XDG_{kind.upper()}_HOME": str(folder / f".{kind}") for kind in ("config", "data", "state", "cache")}
        variables = environment(
            HOME=str(folder), **home, GDK_BACKEND="x11", GSK_RENDERER="cairo", GDK_DEBUG="gl-disable",
            GDK_DISABLE="gl,vulkan", GDK_SCALE=str(scale), GTK_USE_PORTAL="0", GIO_USE_VFS="local",
            ADW_DISABLE_PORTAL="1", GSETTINGS_BACKEND="keyfile",
            ADW_DEBUG_COLOR_SCHEME="prefer-dark" if dark else "prefer-light")
        if accessible:
            variables["ASAN_OPTIONS"] += ":detect_leaks=0"
            if WIDGET_BOUNDS.exists():
                variables["LD_PRELOAD"] = str(WIDGET_BOUNDS)
        else:
            variables["GTK_A11Y"] = "none"

        gtk_settings = folder / ".config/gtk-4.0/settings.ini"
        gtk_settings.parent.mkdir(parents=True, exist_ok=True)
        gtk_settings.write_text(f"[Settings]\ngtk-enable-animations={int(animated)}\ngtk-cursor-blink=false\n"
                                f"gtk-font-name=Cantarell {11 * text_scale}\n")
        return variables

    @staticmethod
    def install_browser(folder):
        """Gives the home in `folder` a browser that only writes the address into the file "opened"."""
        browser = folder / "browser"
        browser.write_text(f'#!/bin/sh\nprintf %s "$1" >{folder}/part && mv {folder}/part {folder}/opened\n')
        browser.chmod(0o755)
        kinds = "text/html", "x-scheme-handler/http", "x-scheme-handler/https"
        for path, text in {
            ".data/applications/browser.desktop": f"[Desktop Entry]\nType=Application\nName=Web\nExec={browser} %u\n",
            ".config/mimeapps.list": "[Default Applications]\n" + "".join(f"{k}=browser.desktop\n" for k in kinds),
        }.items():
            (folder / path).parent.mkdir(parents=True)
            (folder / path).write_text(text)

    def launch(self, *arguments, folder, size=(1280, 800), dark=False, scale=1, accessible=True, env=None,
               text_scale=1, animated=False):
        """Starts `homologue` with `folder` as its working folder and home, and waits for its window.

        Without `accessible`, widgets cannot be looked up, but a sanitized build is checked for leaks when it is
        closed: GTK's own accessibility code and file chooser leak."""
        variables = self.prepare_home(folder, dark, scale, accessible, text_scale, animated)
        log = tempfile.TemporaryFile()
        process = subprocess.Popen([WINDOW, *map(str, arguments)], cwd=folder, env={**variables, **(env or {})},
                                   stdout=log, stderr=log)
        self.windows.append(Window(self, process, log, scale))
        self.windows[-1].place(*size)
        return self.windows[-1]
