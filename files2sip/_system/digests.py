"""The hash functions, by the names that the standard gives them."""

import hashlib
from typing import Any

from files2sip._standard.limits import ALGORITHMS


def new_digest(algorithm: str, data: bytes = b"") -> Any:
    """Also MD5 on a machine that forbids it for security."""
    return hashlib.new(ALGORITHMS[algorithm], data, usedforsecurity=False)
