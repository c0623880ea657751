"""Real files reach the package, and veraPDF passes every PDF that is in it."""

import os

import pytest
from support import BAR, SHARED, Office, found, needs, needs_shared

import files2sip

pytestmark = [pytest.mark.samples, needs_shared, needs("soffice", "gs", "ffmpeg", "java")]
LENIENT = {"convert": True, "policy": {"unaccepted": "skip", "encrypted": "skip"}}


def delivered(folder, samples, **keys):
    """The rows of the samples themselves. The build does without veraPDF; the check has it."""
    sip = Office(folder).build(source=str(SHARED / "samples" / samples), **LENIENT, **keys)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", f"{SHARED / 'tools'}{os.pathsep}{os.environ['PATH']}")
        checked = files2sip.verify(sip.path, profile=keys["profile"], jobs=1)
    assert list(map(str, found(checked, severity="error"))) == []
    assert [note.message.partition(", ")[2][:14] for note in found(checked, "pdf-a")] == [
        "valid (veraPDF"
    ]
    assert all(row["detail"] for row in sip.rows.values() if row["status"] == "left out")
    return [
        row for name, row in sip.rows.items() if (SHARED / "samples" / samples / name).is_file()
    ]


def test_the_share_converts_without_false_alarms(tmp_path):
    rows = delivered(tmp_path, "share", **BAR)
    assert len(rows) == 159
    assert sum(row["reason"] == "converted" for row in rows) >= 71
    assert sum("differs from the source" in row["detail"] for row in rows) <= 2


@pytest.mark.parametrize("keys", [{"profile": "kost"}, BAR], ids=["kost", "bar"])
def test_nine_in_ten_of_the_common_formats_reach_the_package(tmp_path, keys):
    rows = delivered(tmp_path, "formats", **keys)
    assert len(rows) == 117
    assert sum(row["status"] == "packaged" for row in rows) >= 0.9 * len(rows)
