"""An Access database becomes a CSV for each table."""

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.tables import database
from files2sip._preparing.tables.access_tables import read_access
from files2sip._preparing.tables.jet_pages import JetFile


class _Access(Route):
    tells_itself = True

    def makes(self, formats: FormatList) -> str:
        return ".csv"

    def convert(self, source: Source) -> Draft:
        with open(source.path, "rb") as file:
            return database.export(source, read_access(JetFile(file)))

    def compare(self, source: Source, draft: Draft) -> Comparison:
        with open(source.path, "rb") as file:
            return database.compare(read_access(JetFile(file)), draft)


ROUTE = _Access()
