"""Runs the C tests, as `meson test` does, so that one command runs and counts everything."""
import json
import subprocess

import pytest

from support.programs import BUILD, environment

TESTS = json.loads((BUILD / "meson-info/intro-tests.json").read_text())


@pytest.mark.parametrize("test", TESTS, ids=lambda test: f"{test['suite'][0].partition(':')[2]}-{test['name']}")
def test_program(test):
    done = subprocess.run(test["cmd"], env=environment(**test["env"]), cwd=test["workdir"] or BUILD,
                          capture_output=True, text=True, errors="replace", timeout=900)
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr[-8000:]
