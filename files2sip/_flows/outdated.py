"""Which of the things known about a source a changed mapping makes void."""

from files2sip._mapping.mapping import Mapping, Treatment
from files2sip._sources.inventory import File, Generated, Inventory, with_entries
from files2sip._sources.outcomes import Taken
from files2sip._sources.rule_matching import Matcher
from files2sip._sources.system_export import is_siard


def lists_alike(old: Mapping, new: Mapping, inventory: Inventory) -> bool:
    return _listing(old, inventory) == _listing(new, inventory)


def prepares_alike(old: Mapping, new: Mapping) -> bool:
    return _preparing(old) == _preparing(new)


def _listing(mapping: Mapping, inventory: Inventory) -> object:
    """All that the inventory depends on."""
    places = mapping.source, mapping.documentation, mapping.output, mapping.encoding
    if mapping.is_database:
        skips = [rule.written for rule in (*mapping.rules, *mapping.rows) if rule.role == "skip"]
        return places, skips, mapping.policy.siard, mapping.package.language
    return places, mapping.convert and any(is_siard(file.name) for file in inventory.files())


def _looking(mapping: Mapping) -> object:
    """All that the facts depend on."""
    return mapping.formats is None, "embedded" in mapping.dates


def _preparing(mapping: Mapping) -> object:
    """All that the outcomes depend on."""
    own = [
        (rule.written, rule.settings.get("convert"), rule.replace)
        for rule in (*mapping.rules, *mapping.rows)
        if rule.replace or "convert" in rule.settings
    ]
    return _looking(mapping), mapping.formats and mapping.formats.key, _way(mapping.treatment), own


def _way(treatment: Treatment) -> object:
    return treatment.formats is None, treatment.convert, treatment.replacement


def forget_changed(inventory: Inventory, old: Mapping, new: Mapping) -> None:
    if prepares_alike(old, new):
        return
    before, after = Matcher(old, inventory), Matcher(new, inventory)
    sees_more = _looking(old) != _looking(new)
    is_all = sees_more or (old.formats and new.formats and old.formats.key != new.formats.key)
    for file in with_entries(inventory.folders()):
        if is_all or _way(before.treatment(file)) != _way(after.treatment(file)):
            forget(file, with_facts=sees_more)


def forget(file: File, *, with_facts: bool = False) -> None:
    """A file that is given another extension has the facts that go with that one."""
    if not isinstance(file, Generated):
        if with_facts or (isinstance(file.outcome, Taken) and file.outcome.ending):
            file.facts = None
        file.outcome = None
