"""Files within archives, encodings that are chosen, and formats that are refused by name."""
import bz2
import gzip
import io
import lzma
import os
import struct
import tarfile
import zipfile

import openpyxl
import pytest

EDGES = "source,target\na,b\nb,c\nc,a\nc,d\n"
NODES = "id,type\na,x\nb,y\nc,x\nd,y\n"
KINDS = ["zip", "tar", "tar.gz", "tgz", "tar.bz2", "tar.xz"]


def pack(path, members):
    members = {name: data.encode() if isinstance(data, str) else data for name, data in members.items()}
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in members.items():
                archive.writestr(name, data)
        return path.name
    with tarfile.open(path, "w:" + {".tar": "", ".tgz": "gz"}.get(path.suffix, path.suffix[1:])) as archive:
        folder = tarfile.TarInfo("data")
        folder.type = tarfile.DIRTYPE
        archive.addfile(folder)
        for name, data in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return path.name


@pytest.fixture
def plain(cli):
    (cli.folder / "e.csv").write_text(EDGES)
    (cli.folder / "n.csv").write_text(NODES)
    return cli.table("vectors", "e.csv", "--nodes", "n.csv", "--labels", "type")


@pytest.mark.parametrize("kind", KINDS)
def test_the_only_member_is_read(cli, plain, kind):
    name = pack(cli.folder / f"one.{kind}", {"data/README.txt": "Hello", "data/e.csv": EDGES, "data/._e.csv": "\0"})
    assert cli.table("vectors", name, "--nodes", "n.csv", "--labels", "type") == plain


@pytest.mark.parametrize("kind", KINDS)
def test_members_are_offered_and_chosen(cli, plain, kind):
    name = pack(cli.folder / f"all.{kind}", {"data/n.csv.gz": gzip.compress(NODES.encode()), "data/e.csv": EDGES})
    said = cli.error("info", name)

    assert "“n.csv.gz”" in said and "“e.csv”" in said and "(--member)" in said
    assert "(--nodes-member)" in cli.error("info", "e.csv", "--nodes", name)
    assert "no file “f.csv”" in cli.error("info", name, "--member", "f.csv")
    for member in ["data/e.csv", "E.csv"]:
        assert cli.table("vectors", name, "--member", member, "--nodes", name, "--nodes-member", "n.csv.gz",
                         "--labels", "type") == plain


def test_a_name_that_two_members_have_is_not_enough(cli):
    name = pack(cli.folder / "years.zip", {"2020/e.csv": EDGES, "2021/e.csv": EDGES + "d,e\n", "n.csv": NODES})

    assert "“2020/e.csv” and “2021/e.csv”" in cli.error("info", name, "--member", "e.csv").replace(", “", " and “")
    assert cli.json("info", name, "--member", "2021/e.csv")["nodes"] == 5


def test_a_member_is_idle_without_an_archive(cli, plain):
    assert "--member has no effect" in cli("info", "e.csv", "--member", "e.csv").stderr


@pytest.mark.parametrize("kind", ["zip", "tar.gz"])
def test_a_workbook_within_an_archive(cli, plain, kind, tmp_path, monkeypatch):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for line in EDGES.splitlines():
        book.active.append(line.split(","))
    book.save(data)
    name = pack(cli.folder / f"book.{kind}", {"web.xlsx": data.getvalue()})
    (tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))

    assert cli.table("vectors", name, "--nodes", "n.csv", "--labels", "type") == plain
    assert os.listdir(tmp_path / "temporary") == []


def test_damage_anywhere_in_a_tar_archive_is_noticed(cli):
    path = cli.folder / pack(cli.folder / "all.tar.gz", {"e.csv": EDGES, "other.csv": NODES * 20000})
    whole = path.read_bytes()

    path.write_bytes(whole[:-100])
    assert "cut short" in cli.error("info", path.name, "--member", "e.csv")
    path.write_bytes(whole[:-8] + bytes(4) + whole[-4:])
    assert "damaged" in cli.error("info", path.name, "--member", "e.csv")


@pytest.mark.parametrize("member", [[], ["--member", "e.csv"]])
def test_the_limit_holds_for_what_is_passed_over(cli, member):
    entry = tarfile.TarInfo("zeros")
    entry.size = 7 << 30
    zeros = lzma.compress(bytes(32 << 20), preset=0)
    (cli.folder / "bomb.tar.xz").write_bytes(lzma.compress(entry.tobuf()) + zeros * 224)

    assert "passes the limit of unpacking" in cli.error("info", "bomb.tar.xz", *member)


SCRIPTS = {"gbk": ["浮游植物", "浮游动物", "鲢鱼"], "shift-jis": ["植物プランクトン", "ミジンコ", "ワカサギ"],
           "windows-1251": ["водоросли", "дафния", "плотва"], "koi8-r": ["водоросли", "дафния", "плотва"]}


@pytest.mark.parametrize("encoding", SCRIPTS)
def test_a_chosen_encoding(cli, encoding):
    names = SCRIPTS[encoding]
    (cli.folder / "e.csv").write_bytes("from,to\n{0},{1}\n{1},{2}\n".format(*names).encode(encoding))
    (cli.folder / "n.csv").write_text("id,type\n{0},a\n{1},b\n{2},c\n".format(*names), encoding="utf-8")

    assert [line for line in cli("info", "e.csv").stderr.splitlines() if "(--encoding)" in line and "arning" in line]
    assert {line["id"]: line["layer"] for line in cli.table("layers", "e.csv", "--encoding", encoding)} == {
        name: str(layer) for layer, name in enumerate(names)}
    assert len(cli.table("vectors", "e.csv", "--nodes", "n.csv", "--labels", "type", "--encoding", encoding)) == 3


def test_western_letters_are_no_cause_for_a_warning(cli):
    (cli.folder / "e.csv").write_bytes("from,to\nalgação,Päällä\nPäällä,Größe\n".encode("cp1252"))
    said = cli("info", "e.csv").stderr
    assert "Windows-1252" in said and "arning" not in said


def test_an_encoding_that_is_wrong_or_unknown(cli):
    (cli.folder / "e.csv").write_bytes(b"from,to\na,b\nb,\x81\n")

    assert "line 3" in cli.error("info", "e.csv", "--encoding", "gbk")
    assert "“klingon” is unknown" in cli("info", "e.csv", "--encoding", "klingon", status=2).stderr


RDS = b"X\n" + struct.pack(">iii", 3, 0x40301, 0x30500) + bytes(40)


@pytest.mark.parametrize("name, data, words", [
    ("e.parquet", b"PAR1\x15\x04" + bytes(40) + b"PAR1", ["Parquet", "arrow::read_parquet", "pandas.read_parquet"]),
    ("e.feather", b"ARROW1\0\0" + bytes(40), ["Feather", "arrow::read_feather", "pandas.read_feather"]),
    ("e.rds", gzip.compress(RDS), ["R data", "readRDS"]),
    ("e.RData", gzip.compress(b"RDX3\n" + RDS), ["R data", "load("]),
    ("e.rda", bz2.compress(b"RDX2\n" + RDS), ["R data", "load("]),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_format_that_is_not_read_is_named(cli, name, data, words):
    (cli.folder / name).write_bytes(data)
    said = cli.error("info", name)
    assert all(word in said for word in words)


def test_a_matrix_as_a_node_table_is_doubted(cli):
    (cli.folder / "m.csv").write_text(",a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n")
    (cli.folder / "traits.csv").write_text(",mass,length,legs\na,0,1,0\nb,0,0,1\nc,1,0,0\n")

    assert "another network's matrix" in cli("info", "m.csv", "--nodes", "m.csv").stderr
    assert "another network" not in cli("info", "m.csv", "--nodes", "traits.csv").stderr
