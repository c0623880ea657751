"""A dBASE or FoxPro table becomes CSV, and its memo file a text."""

from files2sip._formats.examine import extension_of
from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.tables import database, dbase_files
from files2sip._preparing.tables.dbase_files import MEMO_FILES
from files2sip._standard.facts import Facts


class _Dbase(Route):
    tells_itself = True

    def makes(self, formats: FormatList) -> str:
        return ".csv"

    def companions(self, name: str, facts: Facts) -> list[str]:
        stem, extension = name.rpartition(".")[0] or name, extension_of(name)
        wanted = {"dbc": ["dct"], "dct": ["dbc"]}.get(extension) or (
            ["dbf", "cpg"] if extension in MEMO_FILES else ["dbt", "fpt", "cpg", "shx"]
        )
        return [f"{stem}.{spelt}" for other in wanted for spelt in (other, other.upper())]

    def convert(self, source: Source) -> Draft:
        if extension_of(source.name) in MEMO_FILES:
            return dbase_files.export_memos(source)
        return database.export(source, dbase_files.read_table(source))

    def compare(self, source: Source, draft: Draft) -> Comparison:
        if extension_of(source.name) in MEMO_FILES:
            return dbase_files.compare_memos(source, draft)
        return database.compare(dbase_files.read_table(source), draft)


ROUTE = _Dbase()
