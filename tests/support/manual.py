"""The commands that the README and the manual print, and a shell to run them in."""
import os
import re
import subprocess
import textwrap

from support.programs import CLI, ROOT, environment

PAGES = {path.name: path.read_text() for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
CODE = re.compile(r"^```\w*\n((?s:.*?))^```|(?<=\n\n)((?: {4}.*\n)+)", re.M)


def blocks_of(page):
    """Each block of code, with a command on one line. A synopsis is no command."""
    blocks = (textwrap.dedent(fenced or indented).replace("\\\n", "") for fenced, indented in CODE.findall(PAGES[page]))
    return [block for block in blocks if "[OPTION…]" not in block]


def scripts_of(page):
    """The blocks that call the command line."""
    return [block for block in blocks_of(page) if re.search(r"homologue-cli |\.sbatch ", block)]


def lines_starting(*starts):
    """From all pages, without their comments."""
    return sorted({re.split(" {2,}#? ?", line)[0] for page in PAGES for block in blocks_of(page)
                   for line in block.splitlines() if line.startswith(starts)})


def run_in_shell(folder, script):
    """Stops at the first command that fails. Programs in `folder` are on the path."""
    done = subprocess.run(["bash", "-ec", script], cwd=folder, capture_output=True, encoding="utf-8",
                          stdin=subprocess.DEVNULL, timeout=300,
                          env=environment(HOME=str(folder), PATH=f"{folder}:{CLI.parent}:{os.environ['PATH']}"))
    assert done.returncode == 0, script + done.stderr
    return done
