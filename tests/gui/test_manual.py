"""The manual's commands that open the window. tests/cli/test_manual.py runs the others."""
import shlex

import pytest

from support.manual import lines_starting
from support.webs import write_graphml


@pytest.mark.parametrize("line", lines_starting("homologue "))
def test_the_window_opens_on_a_tree(launch, tmp_path, line):
    write_graphml(tmp_path / "web.graphml")
    assert launch(*shlex.split(line)[1:]).watch_cluster_count()() > 1
