"""Spreadsheets become XLSX where the profile accepts it, and else a CSV for each sheet."""

from collections.abc import Iterator

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.tables import spreadsheets
from files2sip._preparing.tables.second_reading import parts_of
from files2sip._preparing.tables.spreadsheets import SheetsDraft
from files2sip._preparing.unpacking import Entries
from files2sip._programs import libreoffice
from files2sip._programs.running import require
from files2sip._sources.outcomes import Description
from files2sip._standard.findings import Unfit

_XLSX = "fmt/214"
_NEARLY_XLSX = ("fmt/445", "fmt/598", "fmt/627")
_CELLS_IN_WAITING = 200_000  # workbooks wait in memory to be printed together


class _Spreadsheets(Route):
    needs = (libreoffice.LIBREOFFICE,)
    uses = (libreoffice.CALC,)
    batch = 50
    opens = True
    tells_itself = True  # PRONOM has no signature for many old formats; LibreOffice has

    def makes(self, formats: FormatList) -> str:
        return ".xlsx" if _XLSX in formats.accepted else ".csv"

    def open(self, source: Source, entries: Entries) -> Description:
        from files2sip._preparing.documents.embedded_files import hand_over

        if self.makes(source.formats) == ".csv" or not _is_nearly_xlsx(source):
            hand_over(source.path, entries, is_printed=False)
        return Description()

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        as_csv = self.makes(sources[0].formats) == ".csv"
        pending, cells = list[tuple[Source, SheetsDraft | Unfit]](), 0
        for source, draft in zip(sources, _drafts(sources, as_csv=as_csv), strict=True):
            pending.append((source, draft))
            if isinstance(draft, SheetsDraft):
                cells += sum(len(sheet.cells) for sheet in draft.result.sheets)
            if cells > _CELLS_IN_WAITING or not as_csv or source is sources[-1]:
                yield from spreadsheets.with_drawings(pending)
                pending, cells = [], 0

    def compare(self, source: Source, draft: Draft) -> Comparison:
        assert isinstance(draft, SheetsDraft)
        return spreadsheets.compare(source, draft)


def _drafts(sources: list[Source], *, as_csv: bool) -> Iterator[SheetsDraft | Unfit]:
    paths = [source.path for source in sources if as_csv or not _is_nearly_xlsx(source)]
    results = libreoffice.convert("spreadsheet", paths, max(s.seconds for s in sources))
    for source in sources:
        try:
            if source.path not in paths:
                yield spreadsheets.retyped(source)
            elif isinstance(result := next(results), Unfit):
                require(libreoffice.CALC)
                yield result
            else:
                yield spreadsheets.drafted(source, result, as_csv=as_csv)
        except Unfit as unfit:
            yield unfit


def _is_nearly_xlsx(source: Source) -> bool:
    parts = parts_of(source.path) if source.facts.puid in _NEARLY_XLSX else []
    return "xl/workbook.xml" in parts and not any("/macrosheets/" in part for part in parts)


ROUTE = _Spreadsheets()
