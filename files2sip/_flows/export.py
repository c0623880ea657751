"""`export`: a finding aid from any package."""

from pathlib import Path

from files2sip._checking.container import open_container
from files2sip._checking.reader import read_package
from files2sip._flows.common import existing
from files2sip._reporting import finding_aid
from files2sip._standard.findings import Error, Unfit, error
from files2sip._system.files import check_target, write_whole


def export(path: Path, form: str, reference: str, output: Path | None) -> bytes:
    existing(path)
    if output:
        check_target(output, [path], replace=True)
    try:
        package, _ = read_package(open_container(path))
    except Unfit as unfit:
        raise Error(error("M_4.1-1", str(path), "metadata.unreadable", cause=unfit.text)) from None
    data = finding_aid.export(package, form, reference)
    if output:
        write_whole(output, data)
    return data
