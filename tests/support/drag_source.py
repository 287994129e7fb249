"""Stands in for a file manager: a small window from which the arguments, paths or URIs, can be dragged.

It prints a word at each stage of a drag, so that a test need not wait blindly."""
import sys

import gi

gi.require_version("Gtk", "4.0")
gi.require_version("Gdk", "4.0")
from gi.repository import Gdk, Gio, GLib, Gtk  # noqa: E402


def on_begin(source, drag):
    drag.connect("notify::selected-action", lambda *_: drag.get_selected_action() and print("welcome", flush=True))
    print("begun", flush=True)


uris = "".join(Gio.File.new_for_commandline_arg(path).get_uri() + "\r\n" for path in sys.argv[1:])
source = Gtk.DragSource(content=Gdk.ContentProvider.new_for_bytes("text/uri-list", GLib.Bytes(uris.encode())))
source.connect("drag-begin", on_begin)
source.connect("drag-end", lambda *_: print("ended", flush=True))
motion = Gtk.EventControllerMotion()
motion.connect("enter", lambda *_: print("entered", flush=True))
window = Gtk.Window(title="Files to drag", decorated=False, default_width=100, default_height=100)
window.add_controller(source)
window.add_controller(motion)
window.present()
GLib.MainLoop().run()
