"""Notes and errors name options as text, which the compiler cannot check."""
import re

from support.programs import ROOT

STRING = r'"(?:[^"\\\n]|\\.)*"'


def literals(pattern):
    """The matches in all C files, with neighbouring strings joined, each with the name of its file."""
    for path in (ROOT / "src").rglob("*.[ch]"):
        yield from ((path.name, text) for text in re.findall(pattern, re.sub(r'"\s*\n\s*"', "", path.read_text())))


def test_every_option_that_a_message_names_exists(cli):
    commands = [path.stem for path in (ROOT / "src/cli/commands").glob("*.c")]
    helps = "".join(cli(name, "--help").stdout for name in commands)
    known = {"--help", "--version", "--example", *re.findall(r"^ +(?:-., )?(--[a-z-]+)", helps, re.M)}
    named = {flag for file, text in literals(STRING) if file != "web-page.c" and "sha256sum" not in text
             for flag in re.findall(r"--[a-z][a-z-]*", text)}
    assert {"--merge-spellings", "--relative"} <= named
    assert named - known == set()


def test_a_sentence_leaves_its_option_to_the_field():
    """Or the window would show it. What is left is only ever printed on a terminal."""
    on_a_terminal = {path.name for folder in ("cli", "analysis/settings/groups", "analysis/commands")
                     for path in (ROOT / "src" / folder).rglob("*.c")}
    files = {file for file, text in literals(r"(?:_|ngettext)\(\s*" + STRING) if " (--" in text}
    assert files - on_a_terminal == {"memory.c"}
