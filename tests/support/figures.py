"""A small network whose names would break a careless writer, and ways to read figures back."""
import subprocess
import xml.etree.ElementTree as ElementTree

from support.reference import write_table

SVG = "{http://www.w3.org/2000/svg}"
POINTS_PER_MM = 72 / 25.4

AWKWARD = ["<b>&\"x'", "=1+1", "a,b;c(d):e", "$(x)", "it's [1]", "100%s", "Größe αβγ", "鯊魚", "שלום", "fish"]
LABELS = ["<i>&amp", "@SUM(A1)", "β $HOME"]


def write_network(folder, names=AWKWARD):
    """The arguments that open it. Each node links to two later ones, and the first has no incoming edge."""
    edges = [(name, names[j]) for i, name in enumerate(names) for j in (i + 1, i + 2 + i * i % 5) if j < len(names)]
    nodes = [(name, LABELS[i * i // 3 % 3], f"side {i % 2}") for i, name in enumerate(names)]
    return [write_table(folder / "edges.csv", ["source", "target"], edges),
            "--nodes", write_table(folder / "nodes.csv", ["id", "type", "side"], nodes), "--labels", "type"]


def numbered(count):
    return [f"leaf{i:04}" for i in range(count)]


def run(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", check=True).stdout


def pdf_pages(path):
    """Each page's (width, height) in millimetres, and its words as (text, left, top, right, bottom) in points."""
    root = ElementTree.fromstring(run("pdftotext", "-bbox", path, "-"))
    return [((float(page.get("width")) / POINTS_PER_MM, float(page.get("height")) / POINTS_PER_MM),
             [(word.text, *(float(word.get(side)) for side in ("xMin", "yMin", "xMax", "yMax"))) for word in page])
            for page in root.findall(".//{*}page")]


def pdf_words(path):
    return [word[0] for _, words in pdf_pages(path) for word in words]


def svg_texts(path):
    return [text.text for text in ElementTree.parse(path).iter(SVG + "text")]
