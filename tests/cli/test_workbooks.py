"""What only workbooks have: errors, merged cells, hidden sheets and formats. Both kinds must read alike."""
import gzip
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlwt

from support import biff

ERROR = "#N/A"


def save_xlsx(path, sheets, merges, hidden):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for i, row in enumerate(rows, 1):
            for j, value in enumerate(row, 1):
                if isinstance(value, tuple):
                    sheet.cell(i, j, value[0]).number_format = value[1]
                else:
                    sheet.cell(i, j, value)
        for top, bottom, left, right in merges:
            sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    del book["Sheet"]
    book.save(path)


def save_xls(path, sheets, merges, hidden):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name in hidden)
        for i, row in enumerate(rows):
            for j, value in enumerate(row):
                if isinstance(value, tuple):
                    sheet.write(i, j, value[0], xlwt.easyxf(num_format_str=value[1]))
                elif value == ERROR:
                    sheet.row(i).set_cell_error(j, 0x2a)
                elif value is not None:
                    sheet.write(i, j, xlwt.Formula(value[1:]) if str(value).startswith("=") else value)
        sheet.merged_ranges.extend(merges)
    book.save(path)


@pytest.fixture(params=[save_xlsx, save_xls])
def save(request, tmp_path):
    def save_book(sheets, merges=(), hidden=()):
        name = "book." + request.param.__name__[5:]
        request.param(tmp_path / name, sheets if isinstance(sheets, dict) else {"Data": sheets}, merges, hidden)
        return name
    return save_book


def values(cli, book, ids, *columns):
    """What a node table says of each id."""
    (cli.folder / "e.csv").write_text("source,target\n" + "".join(f"{a},{b}\n" for a, b in zip(ids, ids[1:])))
    rows = cli.table("clusters", "e.csv", "--nodes", book, "--labels", columns[0], "--count", 1, "--with-attributes")
    return {row["id"]: [row[column] for column in columns] for row in rows}


def test_values_are_as_the_sheet_shows_them(cli, save):
    book = save([["id", "kind", "a", "b"],
                 [(7, "000"), "Größe 浮", -3, True],
                 [123456789012, "y", 0.25, (45537, "d-mmm")],
                 ["c", "y", 1e-9, (2.5, '0.0 "mm/day"')]])
    assert values(cli, book, ["007", "123456789012", "c"], "kind", "a", "b") == {
        "007": ["Größe 浮", "-3", "TRUE"], "123456789012": ["y", "0.25", "2024-09-02"], "c": ["y", "1e-09", "2.5"]}


def test_an_error_is_no_node(cli, save):
    done = cli("info", save([["source", "target"], ["a", "b"], ["b", ERROR], ["c", ERROR], ["b", "c"]]))
    assert '"nodes": 3' in done.stdout and '"edges": 2' in done.stdout
    assert "line 3 and 1 more: A cell shows an error" in done.stderr


def test_an_error_saved_as_text_is_warned_of(cli, tmp_path):
    (tmp_path / "e.csv").write_text("source,target\na,b\nb,#REF!\n")
    assert "“#REF!” is a spreadsheet's error" in cli("info", "e.csv").stderr


def test_merged_cells_hold_for_all_but_a_title_stays_one(cli, save):
    book = save([["Guilds of the pond"], ["id", "guild", "young"], ["a", "grazer", "p"], ["b", None, "q"],
                 ["c", "hunter"], ["d"], ["e", None, "r"]], merges=[(0, 0, 0, 2), (2, 3, 1, 1), (4, 5, 1, 2)])
    assert values(cli, book, "abcde", "guild", "young") == {
        "a": ["grazer", "p"], "b": ["grazer", "q"], "c": ["hunter"] * 2, "d": ["hunter"] * 2, "e": ["", "r"]}


def test_thousands_of_merged_cells_and_texts(cli, save):
    rows = [["source", "target"], *([None if i % 2 else f"from {i}", f"to ü浮 {i}"] for i in range(6000))]
    info = cli.json("info", save(rows, merges=[(i, i + 1, 0, 0) for i in range(1, 6000, 2)]))
    assert (info["nodes"], info["edges"]) == (9000, 6000)


def test_a_hidden_sheet_is_read_only_if_chosen(cli, save):
    old = [["source", "target"], ["a", "b"]]
    book = save({"Edges": old, "Final": [*old, ["b", "c"]]}, hidden=["Edges"])
    done = cli("info", book)
    assert '"nodes": 3' in done.stdout and "warning" not in done.stderr
    assert cli.json("info", book, "--sheet", "Edges")["nodes"] == 2


def test_a_formula_without_its_value_is_warned_of(cli, save):
    assert "saved without its value" in cli("info", save([["source", "target"], ["a", "b"], ["b", "=1+1"]])).stderr


def patch(path, old, new):
    data = path.read_bytes()
    assert data.count(old) == 1 and len(old) == len(new)
    path.write_bytes(data.replace(old, new))


def test_xls_gives_the_saved_value_of_a_formula(cli, tmp_path):
    save_xls(tmp_path / "a.xls", {"Data": [["id", "mass"], ["a", "=1+1"], ["b", 3]]}, [], [])
    patch(tmp_path / "a.xls", b"\3\0\0\0\0\0\xff\xff", struct.pack("<d", 2))
    assert values(cli, "a.xls", "ab", "mass") == {"a": ["2"], "b": ["3"]}


@pytest.mark.parametrize("number", [27, 36, 50, 58, 71, 81])
def test_the_dates_of_asian_editions(cli, tmp_path, number):
    save_xls(tmp_path / "a.xls", {"Data": [["id", "day"], ["a", (45537, "0%")], ["b", "x"]]}, [], [])
    patch(tmp_path / "a.xls", b"\x09\0\1\0\x20\0", struct.pack("<H", number) + b"\1\0\x20\0")
    assert values(cli, "a.xls", "ab", "day")["a"] == ["2024-09-02"]


def entry(name):
    return name.encode("utf-16-le").ljust(40, b"\0")


@pytest.mark.parametrize("old, new, cause", [
    (entry("Workbook"), entry("WordDocument"), "Word document"),
    (entry("Workbook"), entry("EncryptedPackage"), "password"),
    (entry("Workbook"), entry("PowerPoint Document"), "no workbook"),
    (b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\0\0", "password"),
    (b"\xe1\0\2\0\xb0\4", b"\xe1\0\xff\xff\0\0", "damaged"),
], ids=["word", "locked xlsx", "slides", "locked xls", "damaged"])
def test_what_is_no_readable_xls_is_refused_with_its_cause(cli, tmp_path, old, new, cause):
    save_xls(tmp_path / "a.xls", {"Data": [["source", "target"], ["a", "b"]]}, [], [])
    patch(tmp_path / "a.xls", old, new)
    assert cause in cli.error("info", "a.xls")


def test_a_workbook_that_is_cut_short_is_refused(cli, tmp_path):
    save_xls(tmp_path / "a.xls", {"Data": [["source", "target"], ["a", "b"]]}, [], [])
    whole = (tmp_path / "a.xls").read_bytes()
    for size in [8, 512, 2000, len(whole) - 512]:
        (tmp_path / "a.xls").write_bytes(whole[:size])
        assert "cut short" in cli.error("info", "a.xls")


@pytest.mark.parametrize("book, expected", [
    (biff.modern, {"Größe": ["3", "Apis mellifera", "0.25"], "b": ["-7", "", "浮游"], "c": ["1.5", "joined", ""]}),
    (biff.excel_95, {"Größe": ["3", "Apis mellifera", "0.25"], "b": ["-7", "x", "y"]}),
], ids=["97", "95"])
def test_xls_records_that_freexl_would_give_up_on(cli, tmp_path, book, expected):
    biff.save(tmp_path / "a.xls", book())
    assert values(cli, "a.xls", list(expected), "r", "p", "q") == expected


def test_a_shared_text_that_claims_too_much_is_refused(cli, tmp_path):
    biff.save(tmp_path / "a.xls", biff.modern().replace(b"\2\0\0id", b"\xff\xff\1id"))
    assert "damaged" in cli.error("info", "a.xls")


def test_long_texts_in_xls(cli, tmp_path):
    save_xls(tmp_path / "a.xls", {"Data": [["id", "text"], ["a", "ü" * 8000], ["b", "浮" * 4111]]}, [], [])
    assert values(cli, "a.xls", "ab", "text") == {"a": ["ü" * 8000], "b": ["浮" * 4111]}
    save_xls(tmp_path / "a.xls", {"Data": [["id", "text"], ["a", "ü" * 8001]]}, [], [])
    assert "limit" in cli.error("info", "a.xls")


def test_a_matrix_as_wide_as_xls_allows(cli, save):
    ids = [f"n{i}" for i in range(255)]
    rows = [[None, *ids], *([name, *(int(j == (i + 1) % 255) for j in range(255))] for i, name in enumerate(ids))]
    info = cli.json("info", save(rows))
    assert (info["nodes"], info["edges"]) == (255, 255)


def test_a_packed_xls(cli, tmp_path):
    save_xls(tmp_path / "a.xls", {"Data": [["source", "target"], ["a", "b"]]}, [], [])
    (tmp_path / "a.xls.gz").write_bytes(gzip.compress((tmp_path / "a.xls").read_bytes()))
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(tmp_path / "a.xls", "a.xls")
    assert cli.json("info", "a.xls.gz")["edges"] == cli.json("info", "a.zip")["edges"] == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_text_called_xls_is_read_as_text(cli, tmp_path, encoding):
    (tmp_path / "a.xls").write_text("source\ttarget\r\na\tb\r\nb\tc\r\n", encoding=encoding)
    assert cli.json("info", "a.xls")["edges"] == 2


def test_xlsx_called_xls_is_read_as_xlsx(cli, tmp_path):
    save_xlsx(tmp_path / "a.xls", {"Data": [["source", "target"], ["a", "b"]]}, [], [])
    assert cli.json("info", "a.xls")["edges"] == 1


@pytest.mark.parametrize("start, cause", [
    (b'<html xmlns:x="urn:schemas-microsoft-com:office:excel">', "HTML or XML"),
    (b'\xef\xbb\xbf\r\n<TABLE border="1">', "HTML or XML"),
    (b"<meta charset=utf-8>", "HTML or XML"),
    (b'<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>\n<Workbook>', "HTML or XML"),
    (b"MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n", "HTML or XML"),
    (b"\x09\4\6\0\0\0\x10\0\0\0", "early form of .xls"),
])
def test_what_only_a_spreadsheet_can_open_is_called_so(cli, tmp_path, start, cause):
    (tmp_path / "a.xls").write_bytes(start + b"\n<tr><td>a</td> <td>b</td></tr>" * 3)
    assert cause in cli.error("info", "a.xls")


@pytest.mark.parametrize("files, nodes, said", [
    (["errors.xlsx"], 4, "A cell shows an error"),
    (["hidden.xlsx"], 3, "The sheet “Final” was read"),
    (["e.csv", "merged.xlsx"], 7, '"missing": 0'),
    (["genes.csv", "dates.xlsx"], 4, "look like dates"),
])
def test_known_cases(cli, files, nodes, said):
    network, *tables = (Path(__file__).parents[1] / "faults" / "workbooks" / name for name in files)
    done = cli("info", network, *(word for table in tables for word in ["--nodes", table]))
    assert f'"nodes": {nodes},' in done.stdout and said in done.stdout
