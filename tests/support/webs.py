"""A small food web of our own, and the ways of saving it as a table."""
import csv
import io
import random

import networkx
import openpyxl

GUILDS = ["alga", "grazer", "filter feeder", "fish", "bird"]


def make_web(seed=3, size=30):
    """Returns (edges, guilds): (prey, predator, weight) rows, and each species' guild."""
    rng = random.Random(seed)
    names = [f"{rng.choice(['Gammarus', 'Sépia', 'Ulva', 'Gobius'])} {letter}{letter}us"
             for letter in "abcdefghijklmnopqrstuvwxyzßðþæ"[:size]]
    guilds = {name: GUILDS[i * len(GUILDS) // size] for i, name in enumerate(names)}
    edges = [(names[prey], names[predator], rng.randint(1, 40) / 4)
             for predator in range(4, size) for prey in sorted({predator - 4, *rng.sample(range(predator), 3)})]
    return edges, guilds


def write_graphml(path):
    """With the guilds as `type`, and a coarser `class`."""
    edges, guilds = make_web()
    web = networkx.DiGraph(edge[:2] for edge in edges)
    for name, guild in guilds.items():
        web.add_node(name, **{"type": guild, "class": "low" if guild in GUILDS[:3] else "high"})
    networkx.write_graphml(web, path)


def as_text(rows, separator=",", ending="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(rows)
    return text.getvalue()


def as_matrix(edges, corner="", blank=0):
    """Prey in rows. Only those that eat have a column, and in another order than the rows."""
    weights = {(prey, predator): weight for prey, predator, weight in edges}
    predators = sorted({predator for _, predator, _ in edges}, reverse=True)
    return [[corner, *predators]] + [[prey, *(weights.get((prey, predator), blank) for predator in predators)]
                                     for prey in sorted({prey for prey, _, _ in edges})]


def save_workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(list(row))
    book.save(path)
    return path
