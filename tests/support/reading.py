"""What the program reads from the text of a table."""
import re
import subprocess

from support.programs import CLI, environment


def read(folder, text, *options, ids=None):
    """The edges that the program finds, or None if it refuses; and its warnings."""
    (folder / "t.txt").write_text(text)
    ids = ids or {*re.split(r"[,;| \t\n]", text), *map(str, range(30))} - {""}
    (folder / "n.tsv").write_text("id\town\n" + "".join(f"{i}\tto {i}\n" for i in sorted(ids)))
    done = subprocess.run([CLI, "vectors", "t.txt", "--nodes", "n.tsv", "--nodes-header", "1", "--labels", "own",
                           "--direction", "out", *options, "-o", "v.tsv"],
                          cwd=folder, env=environment(), capture_output=True, encoding="utf-8")
    assert done.returncode in (0, 1), done.stderr
    warnings = "\n".join(line for line in done.stderr.splitlines()
                         if not re.search("^note:|n.tsv|no labelled neighbour", line))
    if done.returncode != 0:
        return None, warnings
    head, *rows = [line.split("\t") for line in (folder / "v.tsv").read_text("utf-8-sig").splitlines()]
    return {(row[0], label[len("to "):-len("_out")]) for row in rows
            for label, share in zip(head[1:], row[1:]) if float(share) > 0}, warnings
