"""The window's dealings with the desktop around it: its shape, a browser for the manual, and notifications."""
import os
import time
from pathlib import Path
from urllib.parse import unquote

from gi.repository import Gio, GLib

from support.window import xdotool, xprop

NOTIFICATIONS = """<node><interface name="org.freedesktop.Notifications"><method name="Notify">
  <arg type="s"/><arg type="u"/><arg type="s"/><arg type="s"/><arg type="s"/><arg type="as"/><arg type="a{sv}"/>
  <arg type="i"/><arg type="u" direction="out"/>
</method></interface></node>"""


def test_a_maximised_window_comes_back_so(launch, tmp_path):
    shape = tmp_path / ".state/homologue/window.ini"
    shape.parent.mkdir(parents=True)
    shape.write_text("[Window]\nwidth=1280\nheight=800\nmaximised=1\n")

    window = launch()
    assert "MAXIMIZED_VERT" in xprop(window.x_window, "_NET_WM_STATE")
    window.close()
    assert "maximised=1" in shape.read_text()


def test_f1_opens_the_manual_in_the_browser(launch, desktop, tmp_path):
    desktop.install_browser(tmp_path)
    window = launch()
    window.key("F1")
    page = Path(unquote(window.wait_for_file(tmp_path / "opened").read_text()).removeprefix("file://"))
    assert "The Homologue manual" in page.read_text()


def test_long_work_that_ends_in_the_background_is_announced(launch, desktop, tmp_path):
    titles = []

    def notify(bus, sender, path, interface, method, parameters, invocation):
        titles.append(parameters[3])
        invocation.return_value(GLib.Variant("(u)", (1,)))

    def received():
        while GLib.MainContext.default().iteration(False):
            pass
        return titles

    interface = Gio.DBusNodeInfo.new_for_xml(NOTIFICATIONS).interfaces[0]
    registration = desktop.bus.register_object("/org/freedesktop/Notifications", interface, notify)
    owner = Gio.bus_own_name_on_connection(desktop.bus, "org.freedesktop.Notifications", 0)

    # Reading a pipe lasts as long as we like.
    os.mkfifo(tmp_path / "slow.csv")
    (tmp_path / "nodes.csv").write_text("id,type\na,p\nb,q\n")
    window = launch("slow.csv", "--nodes", "nodes.csv")
    other = launch()
    xdotool("windowfocus", other.x_window)
    with open(tmp_path / "slow.csv", "w") as pipe:
        time.sleep(3.5)
        pipe.write("source,target\na,b\n")

    assert window.wait(received, "the notification") == ["Homologue has finished"]
    Gio.bus_unown_name(owner)
    desktop.bus.unregister_object(registration)
