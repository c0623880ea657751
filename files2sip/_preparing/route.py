"""The interface of a route: what it needs, what it makes, how it converts and how it compares.

Routes run in worker processes. They raise Unfit with the reason why a file cannot be used.
"""

import importlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from files2sip._mapping.profile import FormatList
from files2sip._preparing.unpacking import Entries
from files2sip._programs.running import Need
from files2sip._sources.outcomes import DIFFERS, REDUCED, SAME, UNCHECKED, Description
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text


class Encrypted(Exception):
    """The file needs a password or key, so `policy.encrypted` decides. Names its kind."""


@dataclass
class Source:
    """A private copy of one file, in a folder that is removed after the batch.

    `path` has a plain name without an extension. A route leaves that copy unchanged, since it is
    compared later, and names its own files by adding to `path`.
    """

    path: str
    name: str
    facts: Facts
    modified_ns: int
    formats: FormatList
    seconds: float = 60
    language: str = "de"  # of the texts that go into the package
    encoding: str = "cp1252"  # of names and texts that declare none
    companions: Mapping[str, str] = field(default_factory=dict)
    """Private copies of the files that `Route.companions` named and the source has."""


@dataclass
class Draft:
    """A converter's files, by the ending that each gives the source's stem.

    `losses` are what the converter knows it has dropped beside the content.
    """

    files: dict[str, str]
    program: str
    losses: list[Text] = field(default_factory=list)


@dataclass
class Comparison:
    """`differences` are content that is missing or changed; `losses` lie beside the content."""

    differences: list[Text] = field(default_factory=list)
    losses: list[Text] = field(default_factory=list)
    checked: bool = True

    @property
    def verdict(self) -> str:
        if self.differences:
            return DIFFERS
        return UNCHECKED if not self.checked else REDUCED if self.losses else SAME


class Route:
    """One way into the archive. A file is opened first, then converted, then compared."""

    needs: tuple[Need, ...] = ()
    """Without these, a build ends before it converts anything."""
    uses: tuple[Need, ...] = ()
    """Needed for some files only. The route names a missing one when it declines a file."""
    batch = 4
    opens = False
    tells_itself = False
    """Whether it also gets files that only their extension identifies, and declines strangers."""

    def makes(self, formats: FormatList) -> str:
        """The ending of the result under this profile; empty if the route only opens."""
        return ""

    def companions(self, name: str, facts: Facts) -> list[str]:
        """Paths, relative to the file, of other files that it needs. Runs in the main process."""
        return []

    def open(self, source: Source, entries: Entries) -> Description:
        """Hand over the files inside, which then go through the same stage."""
        return Description()

    def convert(self, source: Source) -> Draft:
        raise NotImplementedError

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        """One result for each source. Overridden where a program is slow to start."""
        for source in sources:
            try:
                yield self.convert(source)
            except Unfit as unfit:
                yield unfit

    def compare(self, source: Source, draft: Draft) -> Comparison:
        """Read the source with something other than the converter, and seek it in the result."""
        return Comparison(checked=False)


def route_named(name: str) -> Route:
    route: Route = importlib.import_module(f"files2sip._preparing.routes.{name}").ROUTE
    return route
