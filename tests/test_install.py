"""What `meson install` puts in place works away from the source tree, and is valid for a desktop."""
import os
import re
import shutil
import subprocess

import pytest

from support.programs import BUILD, ROOT, WINDOW, environment

APPLICATION = "org.homologue.Homologue"
needs_window = pytest.mark.skipif(not WINDOW.exists(), reason="built without the window")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """The installation, moved to another prefix than the one that it was built for."""
    folder = tmp_path_factory.mktemp("install")
    run("meson", "install", "-C", BUILD, "--no-rebuild", "--quiet", "--destdir", folder / "root")
    return shutil.move(next(folder.glob("root/**/bin")).parent, folder / "else where")


def run(*command, **variables):
    done = subprocess.run(command, capture_output=True, text=True, env=environment(**variables))
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def test_the_examples_come_along(prefix, tmp_path):
    program = prefix / "bin/homologue-cli"
    for example in ("us-flights", "debian-sound", "debian-libraries"):
        run(program, "figure", "--example", example, "-o", tmp_path / "figure.pdf")
        assert "Height" in run("pdftotext", tmp_path / "figure.pdf", "-").stdout

    routes = prefix / "share/homologue/examples/us-flights/routes.csv"
    routes.write_text("".join(routes.read_text().splitlines(keepends=True)[:101]))
    assert '"edges": 100,' in run(program, "info", "--example", "us-flights").stdout


def test_the_manual_installs_from_a_folder_of_its_own():
    """In a folder that a script has set up, `meson setup` would ignore the prefix, and still succeed."""
    scripts = "".join(path.read_text() for path in ROOT.glob("build-aux/*") if path.is_file())
    folders = set(re.findall(r"meson (?:setup|install -C) ([\w-]+)", (ROOT / "docs/installing.md").read_text()))
    assert len(folders) == 1 and folders.isdisjoint(re.findall(r"_build(?:-\w+)?", scripts))


def test_the_command_line_needs_no_gtk(prefix):
    assert "gtk" not in run("readelf", "--dynamic", prefix / "bin/homologue-cli").stdout


@needs_window
def test_the_desktop_files_are_valid(prefix):
    share = prefix / "share"
    assert run("desktop-file-validate", share / f"applications/{APPLICATION}.desktop").stdout == ""
    run("appstreamcli", "validate", "--no-net", share / f"metainfo/{APPLICATION}.metainfo.xml")
    run("rsvg-convert", "-o", prefix / "icon.png", share / f"icons/hicolor/scalable/apps/{APPLICATION}.svg")

    run("update-mime-database", share / "mime", XDG_DATA_HOME=str(share))
    globs = (share / "mime/globs").read_text()
    assert "application/x-homologue-project:*.homologue" in globs and "application/graphml+xml:*.graphml" in globs


@needs_window
def test_no_link_in_the_manual_is_broken(prefix):
    manual = prefix / "share/homologue/manual"
    pages = {page.name: page.read_text() for page in manual.glob("*.html")}
    for name, text in pages.items():
        assert f'href="{name}"' in pages["index.html"]
        for target, anchor in re.findall(r'(?:href|src)="(?!https:)([^"#]*)#?([^"]*)"', text):
            assert (manual / target).exists(), f"{name} links to {target}"
            assert not anchor or f'id="{anchor}"' in pages[target or name], f"{name} links to {target}#{anchor}"


def test_the_man_pages_are_clean_and_complete(prefix, cli):
    texts = {page.name: run("man", "--warnings", "--local-file", page) for page in prefix.glob("share/man/man1/*")}
    assert [text.stderr for text in texts.values()] == [""] * len(texts)
    for option in re.findall(r"^  (--[a-z-]+)", cli("figure", "--help").stdout, re.M):
        assert option in texts["homologue-cli.1"].stdout


@pytest.mark.parametrize("line, expected", [
    ("homologue-cli cl", ["clusters"]),
    ("homologue-cli clusters a.csv --min-", ["--min-weight", "--min-label-count", "--min-degree"]),
    ("homologue-cli test a.csv --null ", ["labels", "memberships", "edges"]),
    ("homologue-cli clusters a.csv --nodes ", []),
    pytest.param("homologue --metric h", ["hellinger"], marks=needs_window),
])
def test_bash_completion(prefix, line, expected):
    script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
              '_homologue "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
    done = run("bash", "-c", script, "bash", prefix / "share/bash-completion/completions/homologue-cli",
               *line.split(" "), PATH=f"{prefix}/bin:{os.environ['PATH']}")
    assert done.stdout.split() == expected
