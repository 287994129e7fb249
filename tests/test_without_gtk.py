"""-Dgui=false is for a machine without GTK, such as a cluster."""
import json
import os
import subprocess
from pathlib import Path

from support.programs import ROOT


def hide_gtk(folder):
    """An environment in which pkg-config knows all of the system's libraries but GTK and libadwaita."""
    folder.mkdir()
    search_path = subprocess.check_output(["pkg-config", "--variable", "pc_path", "pkg-config"], text=True).strip()
    places = filter(None, f"{search_path}:{os.environ.get('PKG_CONFIG_PATH', '')}".split(":"))
    for name, file in {file.name: file for place in places for file in Path(place).glob("*.pc")}.items():
        if not name.startswith(("gtk", "gdk", "libadwaita", "graphene")):
            (folder / name).symlink_to(file)
    return {**os.environ, "PKG_CONFIG_LIBDIR": str(folder), "PKG_CONFIG_PATH": ""}


def test_the_command_line_alone_is_set_up_without_gtk(tmp_path):
    without_gtk = hide_gtk(tmp_path / "pkgconfig")

    def set_up(folder, *options):
        return subprocess.run(["meson", "setup", tmp_path / folder, ROOT, *options], env=without_gtk,
                              capture_output=True, text=True)

    whole = set_up("whole")
    assert whole.returncode != 0 and 'Dependency "gtk4" not found' in whole.stdout

    alone = set_up("alone", "-Dgui=false")
    assert alone.returncode == 0, alone.stdout + alone.stderr
    installed = json.loads((tmp_path / "alone/meson-info/intro-installed.json").read_text()).values()
    assert [path.name for path in map(Path, installed) if path.parent.name == "bin"] == ["homologue-cli"]
