import os
import subprocess
from pathlib import Path

import pytest

from support.programs import CommandLine


@pytest.fixture
def cli(tmp_path):
    """homologue-cli, run in the test's own folder."""
    return CommandLine(tmp_path)


@pytest.fixture(scope="session")
def real_data():
    """The folder of published networks, which are not part of the project."""
    if not os.environ.get("HOMOLOGUE_REAL_DATA"):
        pytest.skip("HOMOLOGUE_REAL_DATA is not set")
    return Path(os.environ["HOMOLOGUE_REAL_DATA"]).resolve()


@pytest.fixture(scope="session")
def german(tmp_path_factory):
    """The environment of a German desktop, whose locale need not be installed."""
    folder = tmp_path_factory.mktemp("locales")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8"}
