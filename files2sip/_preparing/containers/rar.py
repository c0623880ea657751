"""RAR, with the UnRAR library, which checks each entry against its checksum.

We call the library itself: its Python wrapper holds entries in memory, and takes a damaged
header for the end of the archive.
"""

from collections.abc import Callable
from typing import Any

from files2sip._preparing.containers import times
from files2sip._preparing.route import Encrypted, Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_END, _NO_PASSWORD = 10, 22
_VOLUME, _HIDDEN_HEADERS = 0x01, 0x80  # flags of the archive
_ENCRYPTED, _FOLDER = 0x04, 0x20  # flags of an entry
_RAR_5 = 50


def unpack(source: Source, entries: Entries) -> None:
    from unrar.cffi._unrarlib import ffi, lib
    from unrar.cffi.unrarlib import RAROpenArchiveDataEx

    request = RAROpenArchiveDataEx(source.path, lib.C_RAR_OM_EXTRACT)
    archive = lib.RAROpenArchiveEx(request.value)
    try:
        _check(_NO_PASSWORD if request.value.Flags & _HIDDEN_HEADERS else request.value.OpenResult)
        if request.value.Flags & _VOLUME:
            raise Unfit("unpack.volume")
        if comment := " ".join(ffi.string(request.value.CmtBufW).split()):
            entries.losses.append(Text("unpack.comment", comment=comment[:500]))
        header = ffi.new("struct RARHeaderDataEx *")
        while (status := lib.RARReadHeaderEx(archive, header)) != _END:
            _check(status)
            _take(archive, header, entries)
    finally:
        if archive != ffi.NULL:
            lib.RARCloseArchive(archive)


def _check(status: int, name: str = "") -> None:
    if status == _NO_PASSWORD:
        raise Encrypted("RAR")
    if status and name:
        raise Unfit("unpack.entry-damaged", name=name, cause=f"UnRAR {status}")
    if status:
        raise Unfit("unpack.damaged", cause=f"UnRAR {status}")


def _take(archive: Any, header: Any, entries: Entries) -> None:
    from unrar.cffi._unrarlib import ffi, lib

    name = ffi.string(header.FileNameW).replace("\\", "/")
    _check(_NO_PASSWORD if header.Flags & _ENCRYPTED else 0)
    if header.RedirType or header.Flags & _FOLDER:
        entries.other(name, "link" if header.RedirType else "folder")
        _check(lib.RARProcessFileW(archive, lib.C_RAR_SKIP, ffi.NULL, ffi.NULL), name)
        return
    entries.expect(0, header.UnpSizeHigh << 32 | header.UnpSize)
    modified = times.of_dos(header.FileTime)
    if header.UnpVer >= _RAR_5:
        modified = times.of_windows(header.MtimeHigh << 32 | header.MtimeLow)
    with entries.receiving(name, modified) as take:
        _check(_pour(archive, take), name)


def _pour(archive: Any, take: Callable[[bytes], None]) -> int:
    """Testing an entry hands over its bytes, and writes no file."""
    from unrar.cffi._unrarlib import ffi, lib

    faults: list[Exception] = []

    def receive(message: int, address: int, size: int) -> int:
        try:
            if message == lib.UCM_PROCESSDATA:
                take(ffi.buffer(ffi.cast("char *", address), size)[:])
                return 1
        except Exception as fault:  # it cannot pass through the library
            faults.append(fault)
        return -1

    handle = ffi.new_handle(receive)
    lib.RARSetCallbackPtr(archive, lib.PyUNRARCALLBACKStub, handle)
    status: int = lib.RARProcessFileW(archive, lib.C_RAR_TEST, ffi.NULL, ffi.NULL)
    lib.RARSetCallbackPtr(archive, ffi.NULL, ffi.NULL)
    if faults:
        raise faults[0]
    return status
