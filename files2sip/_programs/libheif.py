"""libheif's decoder for HEIC. The Python bindings carry GPL code, so the program is run."""

import sys

from files2sip._programs.running import Program


class _Libheif(Program):
    @property
    def install_command(self) -> str:
        if sys.platform == "win32":  # winget has only MSYS2, which has libheif
            return f"winget install {self.winget}; pacman -S mingw-w64-ucrt-x86_64-libheif"
        return super().install_command


LIBHEIF = _Libheif(
    "libheif",
    ("heif-dec", "heif-convert"),
    (r"C:\msys64\ucrt64\bin\heif-dec.exe", "/opt/homebrew/bin/heif-dec", "/usr/local/bin/heif-dec"),
    debian="libheif-examples",
    brew="libheif",
    winget="MSYS2.MSYS2",
    version_flag="--help",
)
