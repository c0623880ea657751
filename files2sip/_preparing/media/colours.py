"""Colour profiles."""

import struct
from functools import cache

_MADE = struct.pack(">6H", 2000, 1, 1, 0, 0, 0)  # in place of the clock, so that results repeat


@cache
def srgb_profile() -> bytes:
    from PIL import ImageCms

    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return profile[:24] + _MADE + profile[36:]
