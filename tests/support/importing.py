"""Steps through the import dialog."""
import re


def button(within, label):
    return within.find(re.compile(f"(^| ){label}$"), "push button")


def confirm(window, dialog, label):
    title = dialog.name
    window.wait(lambda: button(dialog, label).has_state("sensitive"), f"{label} to be possible")
    button(dialog, label).click()
    window.wait_until_gone(title, "frame")


def exported_vectors(window, path):
    window.activate("export-vectors")
    window.choose_file(path)
    return window.wait_for_file(path).read_text()
