"""The check in build-aux/lint that folders point one way."""
import subprocess

import pytest

from support.programs import ROOT

HEADERS = ["core/base/text.h", "core/stats/null/test.h", "core/layers/layers.h", "plot/network/diagram.h"]


def check(source, file, include):
    for name in [*HEADERS, file]:
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_text(f'#include "{include}"\n' if name == file else "")
    return subprocess.run([ROOT / "build-aux/check-folders", source], capture_output=True, text=True)


@pytest.mark.parametrize("file, include", [
    ("core/stats/a.c", "base/text.h"),
    ("core/stats/a.c", "stats/null/test.h"),
    ("plot/canvas/a.c", "network/network.h"),  # of core, although plot has a folder of that name too
])
def test_what_points_the_right_way_passes(tmp_path, file, include):
    result = check(tmp_path, file, include)
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize("file, include, fault", [
    ("core/base/a.h", "stats/null/test.h", "a.h:1: base must not include from stats"),
    ("core/base/a.c", "../layers/layers.h", "base must not include from layers"),
    ("core/stats/null/a.c", "layers/layers.h", "stats must not include from layers"),
    ("core/misc/a.c", "base/text.h", "core/misc has no place"),
    ("web/pages/a.c", "base/text.h", "web/pages has no place"),
])
def test_what_does_not_fails(tmp_path, file, include, fault):
    result = check(tmp_path, file, include)
    assert result.returncode == 1 and fault in result.stderr
