"""Bad network files are refused in words, within 1 GB and 10 seconds; and a failed write does no harm."""
import bz2
import gzip
import lzma
import os
import random
import re
import resource
import tarfile
import zipfile

import pytest

from support.programs import SANITIZED

OPEN = b"<graphml><key id='k' for='node'/><graph edgedefault='directed'>\n"
CLOSE = b"</graph></graphml>"
NODES = b"".join(b"<node id='n%d'><data key='k'>t%d</data></node>\n" % (i, i % 3) for i in range(300))
EDGES = b"".join(b"<edge source='n%d' target='n%d'/>\n" % (i, i * 7 % 300) for i in range(300))
SOUND = OPEN + NODES + EDGES + CLOSE
CUT = SOUND[:4000]
CUT_LINE = CUT.count(b"\n") + 1
MB = 1 << 20


def cap():
    """Processor time is capped, not the clock's, which a busy machine would use up."""
    resource.setrlimit(resource.RLIMIT_CPU, (60 if SANITIZED else 10,) * 2)
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30,) * 2)


def laughs():
    entities = b"".join(b"<!ENTITY e%d '%s'>" % (i + 1, b"&e%d;" % i * 10) for i in range(12))
    return b"<!DOCTYPE graphml [<!ENTITY e0 'ha'>" + entities + b"]>" + OPEN + b"<node id='&e12;'/>" + CLOSE


def unused_attributes():
    keys = b"".join(b"<key id='%d' for='node'><default>x</default></key>" % i for i in range(1900))
    return OPEN + keys + b"".join(b"<node id='%d'/>" % i for i in range(200000)) + CLOSE


BAD = {
    "empty": (lambda: b"", "empty"),
    "truncated": (lambda: CUT, f"line {CUT_LINE}: .*cut short"),
    "web page": (lambda: b"\n<!DOCTYPE html><html><body>Sign in</body></html>", "web page"),
    "binary": (lambda: random.Random(0).randbytes(5000), "binary"),
    "zeros after a crash": (lambda: CUT + bytes(4000), f"line {CUT_LINE}: .*damaged"),
    "unknown encoding": (lambda: b"<?xml version='1.0' encoding='runes'?>" + SOUND, "“RUNES” is unknown"),
    "entities": (laughs, "entity"),
    "deep": (lambda: OPEN + b"<node id='a'><graph>" * 100000, "line 2: .*256 levels"),
    "deep GML": (lambda: b"graph [ " * 100000, "256 levels"),
    "long value": (lambda: OPEN + b"<node id='a'><data key='k'>" + b"x" * 5 * MB, "limit of 4 MB"),
    "long id": (lambda: OPEN + b"<node id='" + b"x" * 5 * MB + b"'/>" + CLOSE, "limit of 4 MB"),
    "wide tag": (lambda: OPEN + b"<node " + b"".join(b"a%d='' " % i for i in range(200000)) + b"/>", "256 XML"),
    "long id of a group": (lambda: OPEN + b"<node id='" + b"x" * 3 * MB + b"'><graph>" + NODES * 1000, "limit"),
    "unused attributes": (unused_attributes, "hardly any node"),
    "vertices that are only claimed": (lambda: b"*Vertices 2000000000\n", "limit"),
}


def write_plain(path, data):
    path.write_bytes(data)


def write_gzip(path, data):
    path.write_bytes(gzip.compress(data, 1))


def write_xz(path, data):
    path.write_bytes(lzma.compress(data))


def write_bzip2(path, data):
    path.write_bytes(bz2.compress(data))


def write_zip(path, data):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("inside.graphml", data)


def refusal(cli, **options):
    message = cli.error("info", "bad.graphml", preexec_fn=cap, **options)
    assert "bad.graphml" in message
    return message


@pytest.mark.parametrize("kind", BAD)
def test_refusals(cli, kind):
    make, cause = BAD[kind]
    data = make()
    for write in write_plain, write_gzip, write_zip:
        write(cli.folder / "bad.graphml", data)
        assert re.search(cause, refusal(cli))


@pytest.mark.parametrize("write", [write_gzip, write_xz, write_bzip2, write_zip])
def test_broken_packing(cli, write):
    path = cli.folder / "bad.graphml"
    write(path, SOUND)
    packed = path.read_bytes()
    path.write_bytes(packed[:-3])
    assert "cut short" in refusal(cli)
    path.write_bytes(packed[:200] + bytes(20) + packed[220:])
    assert "damaged" in refusal(cli)


def test_damage_that_only_a_checksum_or_a_header_shows(cli):
    path = cli.folder / "bad.graphml"
    path.write_bytes(gzip.compress(SOUND, 0).replace(b">t1<", b">t2<", 1))
    assert "damaged" in refusal(cli)
    path.write_bytes(gzip.compress(SOUND) + b"?" + gzip.compress(b"\n")[1:])
    assert "damaged" in refusal(cli)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("inside.graphml", SOUND)
    path.write_bytes(path.read_bytes().replace(b">t1<", b">t2<", 1))
    assert "damaged" in refusal(cli)


@pytest.mark.parametrize("field, value", [(6, 1), (8, 9)], ids=["password", "deflate64"])
def test_a_zip_archive_that_is_sound_but_closed_to_us(cli, field, value):
    path = cli.folder / "bad.graphml"
    write_zip(path, SOUND)
    packed = bytearray(path.read_bytes())
    packed[field] = packed[packed.rindex(b"PK\1\2") + 2 + field] = value
    path.write_bytes(packed)
    assert "password, or is packed in an unusual way" in refusal(cli)


def test_archives_without_a_single_network(cli):
    path = cli.folder / "bad.graphml"
    zipfile.ZipFile(path, "w").close()
    assert "empty of data" in refusal(cli)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("Größe.csv", "")
        archive.writestr("DOS-?.csv", "")
    path.write_bytes(path.read_bytes().replace(b"DOS-?", "DOS-é".encode("cp437")))
    assert "“Größe.csv”, “DOS-é.csv”" in refusal(cli, env={"LC_ALL": "C"})
    with tarfile.open(path, "w:xz") as tape:
        tape.addfile(tarfile.TarInfo("inside.graphml"))
    assert "empty" in refusal(cli)
    inner = path.read_bytes()
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("inner.tar.xz", inner)
    assert "Unpack it first" in refusal(cli)


@pytest.mark.parametrize("compress", [gzip.compress, lzma.compress])
def test_endless_packing(cli, compress):
    (cli.folder / "bad.graphml").write_bytes(compress(OPEN) + compress(b" " * 10 * MB) * 2000)
    assert "limit" in refusal(cli)


@pytest.mark.parametrize("variable, line", [("HOMOLOGUE_MAX_NODES", 102), ("HOMOLOGUE_MAX_EDGES", 402)])
def test_counts_are_refused_as_soon_as_they_are_passed(cli, variable, line):
    write_gzip(cli.folder / "bad.graphml", SOUND)
    assert re.search(f"line {line}: .*limit of 100 ", refusal(cli, env={variable: "100"}))


def test_no_file(cli):
    assert "no such file" in refusal(cli)
    (cli.folder / "bad.graphml").mkdir()
    assert "folder" in refusal(cli)


def test_what_is_within_the_limits_is_read(cli):
    deep = b"".join(b"<node id='%d'><graph>" % i for i in range(127)) + b"</graph></node>" * 127
    long = b"<node id='a'><data key='k'>" + b"x" * 2 * MB + b"</data></node>"
    picture = b"<data key='picture'>" + b"x" * 12 * MB + b"</data>"
    (cli.folder / "large.graphml").write_bytes(OPEN + deep + long + picture + CLOSE)
    assert cli.json("info", "large.graphml", preexec_fn=cap)["nodes"] == 128


def test_nothing_outside_the_file_is_read(cli):
    """Opening the named pipe would wait for ever."""
    os.mkfifo(cli.folder / "outside")
    include = b"<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='outside'/>"
    (cli.folder / "good.graphml").write_bytes(b"<!DOCTYPE graphml SYSTEM 'outside'>" + OPEN + include + NODES + CLOSE)
    assert cli.json("info", "good.graphml", timeout=60)["nodes"] == 300
    for subset in b"<!ENTITY e SYSTEM 'outside'>", b"<!ENTITY % e SYSTEM 'outside'>%e;":
        doctype = b"<!DOCTYPE graphml [" + subset + b"]>"
        (cli.folder / "bad.graphml").write_bytes(doctype + OPEN + b"&e;" + NODES + CLOSE)
        assert "entity" in refusal(cli, timeout=60)


@pytest.mark.parametrize("command, name", [("clusters", "old.csv"), ("clusters", "old.graphml"), ("tree", "old.nwk"),
                                           ("clusters", "old.xlsx"), ("save", "old.homologue"), ("figure", "old.pdf")])
def test_a_full_disk_keeps_the_old_file(cli, command, name):
    (cli.folder / "web.graphml").write_bytes(SOUND)
    (cli.folder / name).write_text("precious")
    message = cli.error(command, "web.graphml", "-o", name,
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
    assert name in message and "Make room" in message
    assert (cli.folder / name).read_text() == "precious"
    assert sorted(os.listdir(cli.folder)) == [name, "web.graphml"]
