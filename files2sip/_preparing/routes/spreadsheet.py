"""Spreadsheets become XLSX where the profile accepts it, and else a CSV for each sheet."""

from collections.abc import Iterator

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.tables import spreadsheets
from files2sip._preparing.tables.second_reading import parts_of
from files2sip._programs import libreoffice
from files2sip._standard.findings import Unfit

_XLSX = "fmt/214"
_NEARLY_XLSX = ("fmt/445", "fmt/598", "fmt/627")


class _Spreadsheets(Route):
    needs = (libreoffice.LIBREOFFICE,)
    batch = 50

    def makes(self, formats: FormatList) -> str:
        return ".xlsx" if _XLSX in formats.accepted else ".csv"

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        as_csv = self.makes(sources[0].formats) == ".csv"
        paths = [source.path for source in sources if as_csv or not _is_nearly_xlsx(source)]
        results = libreoffice.convert("spreadsheet", paths, max(s.seconds for s in sources))
        for source in sources:
            try:
                if source.path not in paths:
                    yield spreadsheets.retyped(source)
                elif isinstance(result := next(results), Unfit):
                    yield result
                else:
                    yield spreadsheets.drafted(source, result, as_csv=as_csv)
            except Unfit as unfit:
                yield unfit

    def compare(self, source: Source, draft: Draft) -> Comparison:
        assert isinstance(draft, spreadsheets.SheetsDraft)
        return spreadsheets.compare(source, draft)


def _is_nearly_xlsx(source: Source) -> bool:
    if source.facts.puid not in _NEARLY_XLSX:
        return False
    return not any(part.startswith("xl/macrosheets/") for part in parts_of(source.path))


ROUTE = _Spreadsheets()
