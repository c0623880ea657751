"""A dBASE or FoxPro table with the files beside it, and a memo file as a text of its own."""

from functools import partial
from pathlib import Path

from files2sip._formats.examine import extension_of
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._preparing.tables.csv_files import legible, write_lines
from files2sip._preparing.tables.database import DataTable, SmallDatabase, decoded
from files2sip._preparing.tables.dbf import Dbf
from files2sip._preparing.tables.dbf_encoding import likely_encoding, stated_encoding
from files2sip._preparing.tables.dbf_memos import Memo, Memos
from files2sip._preparing.tables.workbook import squeezed
from files2sip._standard.findings import Unfit
from files2sip._version import PROGRAM
from files2sip._wording.text import Text

MEMO_FILES = {"dbt": False, "fpt": True, "dct": True}
"""Their extensions, and whether they are FoxPro's."""


def export_memos(source: Source) -> Draft:
    memos, encoding, blocks = _memo_file(source)
    lines = [Text("table.memo-file", name=source.name, encoding=encoding).render(source.language)]
    for block, memo in memos.all(blocks):
        lines += ["", f"#{block}", _memo_text(memo, encoding)]
    files = {f".{extension_of(source.name)}.txt": write_lines(f"{source.path}.txt", lines)}
    return Draft(files, PROGRAM)


def compare_memos(source: Source, draft: Draft) -> Comparison:
    """Each memo that the table refers to is in the text, under its number."""
    memos, encoding, blocks = _memo_file(source)
    text, at, missing = squeezed(Path(*draft.files.values()).read_text("utf-8")), 0, []
    for block in sorted(blocks):
        if (memo := memos.at(block)) and (wanted := squeezed(_memo_text(memo, encoding))):
            if (found := text.find(f"#{block}{wanted}", at)) < 0:
                missing.append(Text("table.differs-memo", block=block, text=wanted[:60]))
            at = max(at, found)
    return Comparison(missing, checked=bool(blocks))


def _files(source: Source) -> dict[str, str]:
    """The file and its companions, by extension."""
    named = {**source.companions, source.name: source.path}
    return {extension_of(name): path for name, path in named.items()}


def _memos(files: dict[str, str]) -> Memos | None:
    for extension, is_foxpro in MEMO_FILES.items():
        if extension in files:
            return Memos(Path(files[extension]).read_bytes(), is_foxpro=is_foxpro)
    return None


def _opened(path: str, source: Source) -> tuple[Dbf, bool]:
    """The table, and whether its code page is a guess that matters."""
    table, files = Dbf(path), _files(source)
    table.memos = _memos(files)
    cpg = Path(files["cpg"]).read_bytes()[:40] if "cpg" in files else b""
    text, stated = table.unusual_text(), stated_encoding(table.driver, cpg)
    table.encoding = stated or likely_encoding(text, source.encoding)
    return table, not (stated or text.isascii() or table.encoding == "utf-8")


def read_table(source: Source) -> SmallDatabase:
    dbf, is_guess = _opened(source.path, source)
    deleted = sum(record.startswith(b"*") for record in dbf.records())
    name = source.name.rpartition(".")[0] or source.name
    rows = partial(dbf.rows, deleted=False)
    found = SmallDatabase([DataTable(name, ".csv", dbf.columns, rows, dbf.stated - deleted)])
    found.notes.append(Text("table.encoding", encoding=dbf.encoding))
    if deleted:
        word = Text("table.deleted").render(source.language)
        rows = partial(dbf.rows, deleted=True)
        found.tables.append(DataTable(f"{name}_{word}", f"_{word}.csv", dbf.columns, rows, deleted))
        found.losses.append(Text("loss.deleted-records", count=deleted))
    if unresolved := sum(not (dbf.memos and dbf.memos.at(block)) for block in dbf.blocks()):
        found.losses.append(Text("loss.memos", count=unresolved))
    if is_guess:
        found.losses.append(Text("loss.code-page", encoding=dbf.encoding))
    found.notes += found.losses
    if "shx" in _files(source):
        found.losses.append(Text("loss.shapefile"))
    return found


def _memo_file(source: Source) -> tuple[Memos, str, set[int]]:
    """The memos, their code page, and the blocks that the table beside them refers to."""
    files, data = _files(source), Path(source.path).read_bytes()
    memos = Memos(data, is_foxpro=MEMO_FILES[extension_of(source.name)])
    if path := files.get("dbf") or files.get("dbc"):
        try:
            table = _opened(path, source)[0]
            return memos, table.encoding, set(table.blocks())
        except Unfit:
            pass  # the table has a finding of its own
    if not memos.is_plausible():
        raise Unfit("table.no-dbf")
    return memos, likely_encoding(data[512:], source.encoding), set()


def _memo_text(memo: Memo, encoding: str) -> str:
    if not memo.is_text:
        return memo.data.hex().upper()
    return legible(decoded(memo.data.rstrip(b"\0"), encoding))
