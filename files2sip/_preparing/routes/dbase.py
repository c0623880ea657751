"""A dBASE or FoxPro table becomes CSV, and its memo file a text."""

from functools import partial
from pathlib import Path

from files2sip._formats.examine import extension_of
from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.tables import database
from files2sip._preparing.tables.csv_files import legible, write_lines
from files2sip._preparing.tables.database import Database, Table, decoded
from files2sip._preparing.tables.dbf import Dbf
from files2sip._preparing.tables.dbf_encoding import likely_encoding, stated_encoding
from files2sip._preparing.tables.dbf_memos import Memo, Memos
from files2sip._preparing.tables.workbook import squeezed
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Unfit
from files2sip._version import __version__
from files2sip._wording.text import Text

_MEMO_FILES = {"dbt": False, "fpt": True, "dct": True}  # and whether they are FoxPro's


class _Dbase(Route):
    tells_itself = True

    def makes(self, formats: FormatList) -> str:
        return ".csv"

    def companions(self, name: str, facts: Facts) -> list[str]:
        stem, extension = name.rpartition(".")[0] or name, extension_of(name)
        wanted = {"dbc": ["dct"], "dct": ["dbc"]}.get(extension) or (
            ["dbf", "cpg"] if extension in _MEMO_FILES else ["dbt", "fpt", "cpg", "shx"]
        )
        return [f"{stem}.{spelt}" for other in wanted for spelt in (other, other.upper())]

    def convert(self, source: Source) -> Draft:
        extension = extension_of(source.name)
        if extension not in _MEMO_FILES:
            return database.export(source, _database(source))
        memos, encoding, blocks = _memo_file(source)
        lines = [
            Text("table.memo-file", name=source.name, encoding=encoding).render(source.language)
        ]
        for block, memo in memos.all(blocks):
            lines += ["", f"#{block}", _memo_text(memo, encoding)]
        files = {f".{extension}.txt": write_lines(f"{source.path}.txt", lines)}
        return Draft(files, f"files2sip {__version__}")

    def compare(self, source: Source, draft: Draft) -> Comparison:
        if extension_of(source.name) not in _MEMO_FILES:
            return database.compare(_database(source), draft)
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
    for extension, is_foxpro in _MEMO_FILES.items():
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


def _database(source: Source) -> Database:
    dbf, is_guess = _opened(source.path, source)
    deleted = sum(record.startswith(b"*") for record in dbf.records())
    name = source.name.rpartition(".")[0] or source.name
    rows = partial(dbf.rows, deleted=False)
    found = Database([Table(name, ".csv", dbf.columns, rows, dbf.stated - deleted)])
    found.notes.append(Text("table.encoding", encoding=dbf.encoding))
    if deleted:
        word = Text("table.deleted").render(source.language)
        rows = partial(dbf.rows, deleted=True)
        found.tables.append(Table(f"{name}_{word}", f"_{word}.csv", dbf.columns, rows, deleted))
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
    memos = Memos(data, is_foxpro=_MEMO_FILES[extension_of(source.name)])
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


ROUTE = _Dbase()
