"""The settings that are in force, spelled as remedies advise them."""

from files2sip._mapping.mapping import Mapping, Treatment


def settings_for_file(treatment: Treatment) -> frozenset[str]:
    flags = {
        "convert: true": treatment.convert,
        "convert.originals: keep": treatment.keep_originals,
        "convert.differences: accept": treatment.accept_differences,
    }
    policies = (f"policy.{name}: {value}" for name, value in vars(treatment.policy).items())
    return frozenset([*policies, *(setting for setting, is_set in flags.items() if is_set)])


def settings_of(mapping: Mapping) -> frozenset[str]:
    options = (
        f"package.{name}: {str(value).lower()}" for name, value in vars(mapping.package).items()
    )
    return settings_for_file(mapping.treatment).union(options)
