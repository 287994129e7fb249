"""The template and the catalogues in po/. After changing a text, run build-aux/update-translations and translate it."""
import gettext
import re
import subprocess

import pytest

from support.programs import ROOT, environment

LANGUAGES = (ROOT / "po/LINGUAS").read_text().split()

# What a user types, and what the program interprets.
KEPT_AS_IT_IS = re.compile(r"--[a-z][a-z-]*[a-z]|^  homologue-cli .*|</?b>|[a-z]+_[a-z]+(?=[ ,.:)])", re.MULTILINE)


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True, env=environment())
    assert done.returncode == 0, done.stderr
    return done


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    """That of the sources as they are now."""
    path = tmp_path_factory.mktemp("po") / "homologue.pot"
    assert run(ROOT / "build-aux/update-translations", path).stderr == ""
    return path


def test_the_template_is_current(template):
    run("msgcmp", "--use-untranslated", ROOT / "po/homologue.pot", template)
    run("msgcmp", "--use-untranslated", template, ROOT / "po/homologue.pot")


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_catalogue_is_complete(template, language):
    run("msgcmp", ROOT / f"po/{language}.po", template)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_catalogue_keeps_formats_commands_and_mnemonics(tmp_path, language):
    run("msgfmt", "--check", "-o", tmp_path / "checked.mo", ROOT / f"po/{language}.po")
    with open(tmp_path / "checked.mo", "rb") as file:
        catalogue = gettext.GNUTranslations(file)._catalog
    del catalogue[""]

    for key, translation in catalogue.items():
        original = key if isinstance(key, str) else key[0]
        assert translation.count("_") == original.count("_"), original
        assert all(part in translation for part in KEPT_AS_IT_IS.findall(original)), original


def test_every_text_of_a_template_is_translatable():
    shown = re.compile(
        r'name="(?:label|(?:sub)?title|description|heading|body|(?:tooltip|placeholder)-text)">([^<]*)<')
    fixed = {text for path in (ROOT / "ui").glob("*.ui") for text in shown.findall(path.read_text())}

    assert {text for text in fixed if re.search(r"\w", text)} == {"Homologue"}
