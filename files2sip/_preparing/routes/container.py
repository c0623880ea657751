"""ZIP, 7z, RAR, tar and gzip become a folder. The comparison is that of each entry's checksum."""

from files2sip._preparing.containers import rar, seven_zip, streams, zip_archive
from files2sip._preparing.route import Route, Source
from files2sip._preparing.unpacking import Entries
from files2sip._sources.outcomes import Description

_BY_SIGNATURE = {b"7z\xbc\xaf": seven_zip.unpack, b"Rar!": rar.unpack}


class _Containers(Route):
    opens = tells_itself = True

    def open(self, source: Source, entries: Entries) -> Description:
        with open(source.path, "rb") as file:
            head = file.read(4)
        is_zip = source.facts.puid == "x-fmt/263" or head == b"PK\x03\x04"
        _BY_SIGNATURE.get(head, zip_archive.unpack if is_zip else streams.unpack)(source, entries)
        return Description()


ROUTE = _Containers()
