"""Ghostscript."""

from files2sip._programs.running import Program

GHOSTSCRIPT = Program(
    "Ghostscript",
    ("gs", "gswin64c", "gswin32c"),
    (r"%ProgramFiles%\gs\gs*\bin\gswin64c.exe", "/opt/homebrew/bin/gs", "/usr/local/bin/gs"),
    debian="ghostscript",
    brew="ghostscript",
    winget="ArtifexSoftware.GhostScript",
)
