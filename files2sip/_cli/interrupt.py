"""Ctrl-C."""

INTERRUPTED = 130


def is_interrupt(fault: BaseException | None) -> bool:
    """During an import, Python or a library may have wrapped it in another exception."""
    while fault and not isinstance(fault, KeyboardInterrupt):
        fault = fault.__cause__ or fault.__context__
    return fault is not None
