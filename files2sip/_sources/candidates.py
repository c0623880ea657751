"""The files that are packaged unless their content speaks against it."""

from collections.abc import Iterator

from files2sip._sources.apple_double import RECORD
from files2sip._sources.inventory import Converted, File, Inventory, Replaced
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.names import SYSTEM_FILE, SYSTEM_FILE_STARTS


def is_clutter(file: File, inventory: Inventory) -> bool:
    is_named_so = file.name[:1] in SYSTEM_FILE_STARTS and SYSTEM_FILE.match(file.name) is not None
    return is_named_so and inventory.dotted.get(file) != RECORD


def candidates(inventory: Inventory, matcher: Matcher) -> Iterator[File]:
    """With the entries of opened files, and replacements in place of what they replace."""
    waiting = list(reversed(inventory.roots))
    while waiting:
        folder = waiting.pop()
        waiting += (f for f in reversed(folder.folders) if not matcher.skipping(f.label, True))
        for file in folder.files:
            skipped = matcher.can_skip and matcher.skipping(file.label, False)
            if skipped or file.trouble or is_clutter(file, inventory):
                continue
            if isinstance(file.outcome, Replaced) and (file := file.outcome.by).trouble:
                continue
            yield file
            if isinstance(file.outcome, Converted) and file.outcome.entries:
                waiting.append(file.outcome.entries)
