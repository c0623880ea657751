"""`export`: a finding aid from any package."""

import re
from pathlib import Path

from files2sip._checking.metadata_reader import read_package
from files2sip._checking.package_listing import open_container
from files2sip._flows.job_setup import existing
from files2sip._flows.overwriting import spare_packages, spare_sheet
from files2sip._reporting import finding_aid
from files2sip._standard.findings import Error, Unfit, error
from files2sip._system.files import check_target, write_whole

_XML_FINDING_AID = re.compile(rb"<\?xml [^>]*>\s*<(ead|archivalDescription) ")


def export(path: Path, form: str, reference: str, output: Path | None, *, force: bool) -> bytes:
    existing(path)
    try:
        package, _ = read_package(open_container(path))
    except Unfit as unfit:
        raise Error(error("M_4.1-1", str(path), "metadata.unreadable", cause=unfit.text)) from None
    data = finding_aid.export(package, form, reference)
    if output:
        spare_packages(output)
        spare_sheet(output)
        check_target(output, [path], replace=force or _loses_nothing(output, data))
        write_whole(output, data)
    return data


def _loses_nothing(output: Path, data: bytes) -> bool:
    """An earlier XML finding aid may go. A list may not: it could have been edited in Excel."""
    if not output.is_file():
        return False
    with output.open("rb") as file:
        old = file.read(len(data) + 1)
    return old in (b"", data) or _XML_FINDING_AID.match(old) is not None
