"""What preparing has decided for a file. The planner reads these, and knows no converter."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from files2sip._standard.facts import Facts
from files2sip._system.reading import Stamp
from files2sip._wording.text import Text

SAME, REDUCED, UNCHECKED, DIFFERS = "same", "reduced", "unchecked", "differs"
ENCRYPTED, UNACCEPTED = "encrypted", "unaccepted"


class Taken(NamedTuple):
    """The bytes go in as they are. `ending` is an extension that the profile asks for."""

    ending: str = ""


AS_IT_IS = Taken()


class Unusable(NamedTuple):
    """`reason` names the policy that decides; `failure` says why converting did not help."""

    reason: str
    cause: Text
    failure: Text | None = None

    @property
    def text(self) -> Text:
        if self.failure:
            return Text("content.unconverted", cause=self.cause, failure=self.failure)
        return self.cause


class Duplicate(NamedTuple):
    """Left out as a further copy of the file with this label."""

    original: str


def encrypted(kind: str) -> Unusable:
    return Unusable(ENCRYPTED, Text("content.encrypted", kind=kind))


class Output(NamedTuple):
    """A file that a conversion made. Its name is the source's stem with `ending`."""

    ending: str
    path: str
    stamp: Stamp
    facts: Facts | None
    checksum: str


class Description(NamedTuple):
    """The unit that a file is by its nature: a mail is a document, a mailbox a dossier."""

    role: str = ""
    title: str = ""
    author: str = ""
    day: str = ""  # ISO


@dataclass
class Conversion:
    """What a route made of a file. Without `program`, it is only planned."""

    route: str
    outputs: list[Output] = field(default_factory=list)
    program: str = ""
    source_checksum: str = ""
    comparison: str = ""
    losses: list[Text] = field(default_factory=list)
    differences: list[Text] = field(default_factory=list)

    def restamped(self, stamps: list[Stamp]) -> "Conversion":
        """With the stamps that the files of an earlier build have now."""
        outputs = [o._replace(stamp=s) for o, s in zip(self.outputs, stamps, strict=True)]
        return replace(self, outputs=outputs)

    @property
    def target(self) -> Text:
        """The name of the new format."""
        first = self.outputs[0]
        if first.facts and first.facts.validator:
            return Text("target.valid-pdf", validator=first.facts.validator)
        return Text(f"target.{first.ending.rpartition('.')[2]}")
