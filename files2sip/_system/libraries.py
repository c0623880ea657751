"""Libraries whose import needs care."""

import importlib
import sys


def load_openpyxl() -> None:
    """Call before importing it. It would load numpy for nothing: slow, and fatal under Wine."""
    if "numpy" in sys.modules or "openpyxl" in sys.modules:
        return
    sys.modules["numpy"] = None  # type: ignore[assignment]
    try:
        importlib.import_module("openpyxl")
    finally:
        del sys.modules["numpy"]
