"""Records in the inventory that a file could not be read, or has changed."""

from collections import Counter
from dataclasses import dataclass, field

from files2sip._sources.inventory import File
from files2sip._sources.scan import Mount
from files2sip._system.reading import Changed, Unreadable

_MAX_CHANGES = 3


@dataclass
class ReadFailures:
    """Tells the fault of one file from the loss of a whole share, which ends the job."""

    mounts: list[Mount]
    checked: set[File]
    """SIARD files and their objects: once they change, their check is void."""
    _changes: Counter[File] = field(default_factory=Counter)

    def check_mounts(self) -> None:
        for mount in self.mounts:
            mount.check()

    def record(self, file: File, failure: Changed | Unreadable) -> None:
        if around := file.containers:  # an unpacked copy is damaged: unpack it again
            file, failure = around[-1], Changed(around[-1].stamp)
            if file.outcome is None:
                return
        if isinstance(failure, Unreadable):
            self.check_mounts()
            file.trouble = failure
            return
        self._changes[file] += 1
        file.restamp(failure.stamp)
        if self._changes[file] >= _MAX_CHANGES or file in self.checked:
            file.trouble = Unreadable("")
