"""The file counts as a sum that leads from the source to the package."""

from collections.abc import Iterator
from typing import NamedTuple

from files2sip._standard.results import Counts


class Term(NamedTuple):
    """One line of the sum that leads from the source's files to the package's."""

    sign: str
    amount: int
    key: str


def file_sum(counts: Counts, packaged: int) -> Iterator[Term]:
    """`packaged` is the number of files in content/."""
    yield Term("", counts.source_files, "sum.source")
    terms = (
        Term("+", counts.unpacked, "sum.unpacked"),
        Term("-", counts.opened, "sum.opened"),
        Term("-", counts.files_left_out, "sum.left-out"),
        Term("+", packaged - (counts.files - counts.opened), "sum.added"),
    )
    yield from (term for term in terms if term.amount)
    yield Term("=", packaged, "sum.packaged")
