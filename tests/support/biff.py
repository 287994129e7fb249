"""Workbooks of Excel 95 and 97, record by record, with what xlwt does not write."""
from struct import pack

from xlwt.CompoundDoc import XlsDoc


def record(kind, data=b""):
    return pack("<HH", kind, len(data)) + data


def part(version, kind, *records):
    return record(0x809, pack("<HH4x", version, kind)) + b"".join(records) + record(0x0a)


def cell(kind, row, column, data):
    return record(kind, pack("<HHH", row, column, 0) + data)


def book(version, shared, name, cells):
    def start(offset):
        return part(version, 5, *shared, record(0x85, pack("<IH", offset, 0) + name))
    return start(len(start(0))) + part(version, 0x10, *cells)


def text(words):
    return pack("<HB", len(words), 0) + words.encode("latin-1")


def whole(number):
    return pack("<i", 4 * number + 2)


def modern():
    """An empty text, texts and fonts that run into the next record, formulas, a unit like a date, and a chart."""
    texts = [
        record(0xfc, pack("<II", 8, 8) + b"".join(map(text, ["id", "p", "q", "r", ""])) + b"\5\0\0Gr"),
        record(0x3c, b"\1" + "öße".encode("utf-16-le") + pack("<HBHI", 14, 12, 1, 2) + b"Apis"),
        record(0x3c, b"\0 mellifera\0\0"),
        record(0x3c, bytes(4) + b"\2\0\1" + "浮游".encode("utf-16-le"))]
    formats = [record(0x41e, pack("<H", 164) + text('0.0 "mm/day"')), record(0xe0, pack("<HH16x", 0, 164))]
    places = [(0, 0), (0, 1), (0, 2), (0, 3), (2, 1), (1, 0), (1, 1), (2, 2)]
    return book(0x600, formats + texts, b"\1\0S", [
        *(cell(0xfd, *place, pack("<I", i)) for i, place in enumerate(places)),
        cell(0xbd, 1, 2, pack("<iH", 4 * 25 + 3, 0) + whole(3) + pack("<H", 3)),
        cell(0x204, 2, 0, text("b")), cell(0x27e, 2, 3, whole(-7)), cell(0x204, 3, 0, text("c")),
        cell(0x06, 3, 1, b"\0\0\0\0\0\0\xff\xff" + bytes(8)), record(0x207, text("joined")),
        cell(0x06, 3, 2, b"\2\0\x2a\0\0\0\xff\xff" + bytes(8)),
        part(0x600, 0x20, record(0x200, bytes(14)), cell(0x203, 0, 0, pack("<d", 9))),
        cell(0x06, 3, 3, pack("<d8x", 1.5))])


def excel_95():
    """From a German Macintosh, with a text in several fonts."""
    rows = [["id", "p", "q", "r"], ["Größe"], ["b", "x", "y"]]
    shared = [record(0x42, pack("<H", 32768)), record(0x41e, b"\0\0\x08Standard"), record(0xe0, bytes(16))]
    return book(0x500, shared, b"\1S", [
        *(cell(0x204, i, j, pack("<H", len(words)) + words.encode("mac-roman"))
          for i, row in enumerate(rows) for j, words in enumerate(row)),
        cell(0xd6, 1, 1, b"\x0e\0Apis mellifera\1\5\1"), cell(0x203, 1, 2, pack("<d", 0.25)),
        cell(0x27e, 1, 3, whole(3)), cell(0x27e, 2, 3, whole(-7))])


def save(path, stream):
    XlsDoc().save(str(path), stream)
