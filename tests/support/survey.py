"""Lists a program's widgets over the accessibility bus, with the questions for a whole level sent at once.

libatspi waits for each answer before it asks again. On a busy machine that takes ten seconds for one window."""
import functools
from collections import namedtuple

from gi.repository import Gio, GLib

ACCESSIBLE = "org.a11y.atspi.Accessible"

# `route` holds the index of each child on the way from where the survey began.
Entry = namedtuple("Entry", "route path name role")


@functools.cache
def accessibility_bus():
    answer = Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", None, None, 0, -1)
    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
    return Gio.DBusConnection.new_for_address_sync(answer[0], flags)


def ask_all(program, questions, timeout):
    """The first value of the answer to each (path, interface, method, parameters)."""
    bus, context, results = accessibility_bus(), GLib.MainContext(), {}
    context.push_thread_default()
    try:
        for i, question in enumerate(questions):
            bus.call(program, *question, None, 0, 1000 * timeout, None,
                     lambda _, result, index: results.__setitem__(index, result), i)
        while len(results) < len(questions):
            context.iteration(True)
    finally:
        context.pop_thread_default()
    return [bus.call_finish(results[i]).get_child_value(0) for i in range(len(questions))]


def survey(accessible, timeout):
    """An Entry for `accessible` and all within it, in the order of reading. Raises GLib.Error if one goes away."""
    name_property = GLib.Variant("(ss)", (ACCESSIBLE, "Name"))
    entries, level = [], [((), accessible.path)]
    while level:
        questions = [question for _, path in level for question in (
            (path, "org.freedesktop.DBus.Properties", "Get", name_property),
            (path, ACCESSIBLE, "GetRole", None), (path, ACCESSIBLE, "GetChildren", None))]
        answers, below = iter(ask_all(accessible.app.bus_name, questions, timeout)), []
        for (route, path), name, role, children in zip(level, answers, answers, answers):
            entries.append(Entry(route, path, name.get_variant().get_string(), role.get_uint32()))
            below += [(route + (i,), children.get_child_value(i).get_child_value(1).get_string())
                      for i in range(children.n_children())]
        level = below
    return sorted(entries)
