"""Where the built programs are, and how tests run the command line."""
import csv
import io
import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("HOMOLOGUE_BUILD", ROOT / "_build")).resolve()
CLI = BUILD / "src/cli/homologue-cli"
WINDOW = BUILD / "src/app/homologue"
EXAMPLES = ROOT / "data/examples"

# A sanitized program is several times slower, and cannot run under a cap on its address space.
SANITIZED = CLI.exists() and b"__asan_init" in CLI.read_bytes()
needs_memory_limit = pytest.mark.skipif(SANITIZED, reason="a sanitizer cannot run in a limited address space")


def environment(**more):
    """The tests' environment: English, with warnings fatal and a sanitizer's findings unlike any exit of ours."""
    return {
        **os.environ,
        "LC_ALL": "C.UTF-8",
        "LANGUAGE": "",
        "G_DEBUG": "fatal-warnings",
        "G_SLICE": "always-malloc",
        "ASAN_OPTIONS": "exitcode=70",
        "LSAN_OPTIONS": f"suppressions={ROOT}/tests/support/leaks.supp:print_suppressions=0",
        "UBSAN_OPTIONS": "halt_on_error=1:print_stacktrace=1:exitcode=70",
        **more,
    }


def read_table(source):
    """The rows of a CSV file or text, as dictionaries."""
    text = source.read_bytes().decode("utf-8-sig") if isinstance(source, Path) else source
    return list(csv.DictReader(io.StringIO(text, newline="")))


class CommandLine:
    """Runs homologue-cli in a folder. Arguments may be paths or numbers."""

    def __init__(self, folder):
        self.folder = folder

    def __call__(self, *arguments, status=0, env=None, timeout=300, **options):
        """Checks the exit status, and returns the finished process with its `stdout` and `stderr`."""
        options.setdefault("cwd", self.folder)
        done = subprocess.run([CLI, *map(str, arguments)], capture_output=True, encoding="utf-8",
                              env=environment(**(env or {})), timeout=timeout, **options)
        assert done.returncode == status, f"{arguments} ended with {done.returncode}:\n{done.stderr}"
        return done

    def table(self, *arguments, **options):
        return read_table(self(*arguments, **options).stdout)

    def json(self, *arguments, **options):
        return json.loads(self(*arguments, **options).stdout)

    def error(self, *arguments, status=1, **options):
        """What a command that must fail says."""
        return self(*arguments, status=status, **options).stderr
