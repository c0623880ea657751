"""What a conversion yields."""

from typing import NamedTuple

from files2sip._standard.model import Facts
from files2sip._system.reading import Stamp
from files2sip._wording.text import Text


class Draft(NamedTuple):
    """A converter's files, by the ending that each gives the source's stem, and what got lost."""

    files: dict[str, str]
    program: str
    losses: set[str]


class Output(NamedTuple):
    ending: str
    path: str
    stamp: Stamp
    facts: Facts | None
    checksum: str


class Converted(NamedTuple):
    outputs: list[Output]
    program: str
    losses: list[str]
    source_checksum: str

    @property
    def target(self) -> Text:
        """The name of the new format."""
        return Text(f"target.{self.outputs[0].ending.rpartition('.')[2]}")
