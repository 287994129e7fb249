"""Runs tests/app/test-window.c, which needs a display. HOMOLOGUE_MONKEY_SEED and HOMOLOGUE_MONKEY_STEPS vary it."""
import subprocess

import pytest

from support.programs import BUILD


def run(desktop, folder, name, language=None):
    desktop.reset()
    done = subprocess.run([BUILD / "tests/app/test-window", "-p", f"/window/{name}"], cwd=folder,
                          env={**desktop.prepare_home(folder, accessible=False), **(language or {})},
                          capture_output=True, text=True, errors="replace", timeout=900)
    last_steps = "\n".join(done.stdout.splitlines()[-20:])
    assert done.returncode == 0 and f"ok 1 /window/{name}" in done.stdout, f"{done.stderr[-8000:]}\n{last_steps}"


@pytest.mark.parametrize("name", ["every-shared-option-has-a-field", "every-action-has-an-entry-and-a-key",
                                  "dropping-a-file", "closing-waits-for-an-export", "hiding-the-focus-leaks-nothing",
                                  "closed-editor-reports-a-failed-export", "a-picture-is-not-pasted-as-labels",
                                  "a-message-follows-the-removal-of-the-focus", "random-actions"])
def test_in_process(desktop, tmp_path, name):
    run(desktop, tmp_path, name)


@pytest.mark.parametrize("in_german", [False, True])
def test_everything_fits(desktop, tmp_path, german, in_german):
    run(desktop, tmp_path, "everything-fits", german if in_german else {})
