"""The fonts that LibreOffice needs to show a document's signs, and to keep its line breaks."""

import os
import re
import sys
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from files2sip._programs.running import Program, run
from files2sip._standard.findings import Unfit
from files2sip._system.worker import scratch_folder
from files2sip._wording.text import Text

_FONTCONFIG = Program("fontconfig", ("fc-list",), (), "fontconfig", "", "")
_FOLDERS = {
    "win32": (r"%WINDIR%\Fonts", r"%LOCALAPPDATA%\Microsoft\Windows\Fonts"),
    "darwin": (
        *("/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"),
        "/Applications/LibreOffice.app/Contents/Resources/fonts",
    ),
    "linux": ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"),
}
_NOTO = "https://fonts.google.com/noto"
_WITH_LIBREOFFICE = "winget install --force TheDocumentFoundation.LibreOffice"


@dataclass(frozen=True)
class Font:
    """`files` matches the start of the file name of this font, or of one that does its job."""

    name: str
    purpose: str
    files: str
    debian: str
    brew: str
    windows: str

    @property
    def install_command(self) -> str:
        commands = {"win32": self.windows, "darwin": f"brew install --cask {self.brew}"}
        return commands.get(sys.platform, f"apt-get install {self.debian}")

    @property
    def rules_out(self) -> Text:
        return Text(f"without.font-{self.purpose}")

    def is_there(self) -> bool:
        return bool(self.found())

    def found(self) -> str:
        fitting = (p for p in installed() if re.match(self.files, os.path.basename(p), re.I))
        return min(fitting, default="")


_LIBERATION = Font(
    "Liberation",
    "arial",
    r"LiberationSans|arial\.",
    "fonts-liberation",
    "font-liberation",
    _WITH_LIBREOFFICE,
)
_CARLITO = Font(
    "Carlito",
    "calibri",
    "Carlito|calibri",
    "fonts-crosextra-carlito fonts-crosextra-caladea",
    "font-carlito font-caladea",
    _WITH_LIBREOFFICE,
)
_SCRIPTS = Font(
    "Noto Sans",
    "scripts",
    "NotoSansTamil|Nirmala|Tamil ",
    "fonts-noto-core",
    "font-noto-sans font-noto-sans-tamil",
    _NOTO,
)
_EAST_ASIAN = Font(
    "Noto Sans CJK",
    "east-asian",
    "NotoSansCJK|SourceHanSans|msyh|YuGoth|Hiragino",
    "fonts-noto-cjk",
    "font-noto-sans-cjk",
    _NOTO,
)
EMOJI = Font(
    "Symbola",
    "emoji",
    r"Symbola|Noto\w*Emoji|seguiemj|Apple Color Emoji",
    "fonts-symbola",
    "font-noto-emoji",
    _NOTO,
)
FONTS = (_LIBERATION, _CARLITO, _SCRIPTS, _EAST_ASIAN, EMOJI)


def font_for(sign: str) -> Font:
    if re.match(
        "[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff]", sign
    ):
        return _EAST_ASIAN
    return EMOJI if re.match("[\u2600-\u27bf\U0001f000-\U0001faff]", sign) else _SCRIPTS


@cache
def installed() -> list[str]:
    """The paths of all font files. On Linux, LibreOffice sees what fontconfig lists."""
    if sys.platform not in ("win32", "darwin") and _FONTCONFIG.is_there():
        with suppress(Unfit):
            return run(_FONTCONFIG, ["--format", "%{file}\n"], scratch_folder(), 60).splitlines()
    return [
        os.path.join(folder, name)
        for top in _FOLDERS.get(sys.platform, _FOLDERS["linux"])
        for folder, _, names in os.walk(os.path.expanduser(os.path.expandvars(top)))
        for name in names
    ]
