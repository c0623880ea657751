"""ffmpeg and ffprobe."""

from dataclasses import replace

from files2sip._programs.running import Program

_PLACES = (
    r"%LOCALAPPDATA%\Microsoft\WinGet\Links\{}.exe",
    r"%ProgramFiles%\ffmpeg\bin\{}.exe",
    r"C:\ffmpeg\bin\{}.exe",
    "/opt/homebrew/bin/{}",
    "/usr/local/bin/{}",
)
FFMPEG = Program(
    "ffmpeg",
    ("ffmpeg",),
    tuple(place.format("ffmpeg") for place in _PLACES),
    debian="ffmpeg",
    brew="ffmpeg",
    winget="Gyan.FFmpeg",
    version_flag="-version",
)
FFPROBE = replace(
    FFMPEG,
    name="ffprobe",
    commands=("ffprobe",),
    usual_places=tuple(place.format("ffprobe") for place in _PLACES),
)
