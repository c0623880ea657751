"""The last line of `reconcile`, which begins with whether the source may be deleted."""

from files2sip._reconciling.overlaps import Overlaps
from files2sip._reconciling.states import CHANGED, CONVERTED, LEFT_OUT, MISSING, Account, is_special
from files2sip._standard.results import Reconciliation
from files2sip._wording.text import Text


def verdict_on(account: Account, overlaps: Overlaps, packages: int, keep: object) -> Text:
    """For a sound source and sound packages. `keep` is the folder that has all unheld files."""
    counts = account.counts
    special = sum(is_special(judgement.text) for _, judgement in account.others)
    lacking = counts[LEFT_OUT] - special + sum(bool(j.gap) for j in account.unheld.values())
    wanting, may_delete = counts[CHANGED] + counts[MISSING], False
    if wanting:
        are_kept = keep and all(judgement.state != MISSING for _, judgement in account.others)
        key = "proof.kept-but-undelivered" if are_kept else "proof.wanting"
        said = [Text(key, folder=keep, count=wanting)]
    elif lacking and not keep:
        said = [Text("proof.left-out", count=lacking)]
    elif counts[CONVERTED] and not keep:
        said = [Text("proof.converted", count=counts[CONVERTED])]
    else:
        held = Text("proof.kept", folder=keep) if account.unheld else Text("proof.identical")
        said, may_delete = [Text("proof.but-special") if special else held], True
    if special:
        said.append(Text("proof.special", count=special))
    if overlaps.has_rivals:
        said.append(Text("proof.overlap"))
    elif may_delete and packages > 1:
        said.append(Text("proof.all-packages", count=packages))
    return Text.joined(said)


def is_worth_keeping(result: Reconciliation) -> bool:
    """Whether a kept folder would get any file that is converted or left out."""
    return any(f.rule in (CONVERTED, LEFT_OUT) and not is_special(f._text) for f in result.findings)
