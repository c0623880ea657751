"""What comes out of the objects in binary Office files. The builds of other tests convert it."""

import struct
from pathlib import Path

import pytest
from mails import dropped, picture, sized

from files2sip._preparing.ole.compound_trees import Storage, read, written
from files2sip._preparing.route import Source, route_named
from files2sip._preparing.unpacking import Entries, allowance_for
from files2sip._standard.facts import Facts

GRAPH = struct.pack("<I12x", 0x20803)
LETTER = Storage({"WordDocument": b"w" * 5000, "1Table": b"t"}, {"ObjectPool": Storage()})
EQUATION = Storage({"Equation Native": b"x"})


class AcceptsXlsx:
    accepted = ("fmt/214",)


def opened(folder, route, root):
    """The files that the route hands over, and the number of objects that it gives up."""
    (folder / "in").write_bytes(written(root))
    entries = Entries(str(folder), allowance_for(0), 0)
    route_named(route).open(Source(str(folder / "in"), "a", Facts(), 0, AcceptsXlsx), entries)
    return {e.parts[0]: Path(e.path).read_bytes() for e in entries.listed}, len(entries.losses)


def holding(route, *objects):
    numbered = {f"MBD{number:08}": storage for number, storage in enumerate(objects)}
    if route == "spreadsheet":
        return Storage({"Workbook": b"x"}, numbered)
    return Storage({"WordDocument": b"x"}, {"ObjectPool": Storage({}, numbered)})


@pytest.mark.parametrize("route", ["text", "spreadsheet"])
def test_objects_become_files_of_their_own(tmp_path, route):
    painting = Storage({"\1Ole10Native": sized(picture(form="BMP"))})
    short, captioned = dropped(b"Pr\xfcfung.txt", b"C:\\PRFUNG~1.TXT"), dropped(b"Hier", b"a.txt")
    graph = Storage({"Workbook": b"g"}, class_id=GRAPH)
    root = holding(route, LETTER, painting, short, captioned, graph)
    files, lost = opened(tmp_path, route, root)
    assert read(files.pop("object1.doc")) == LETTER
    assert files.pop("object2.bmp").startswith(picture(form="BMP"))
    assert (files, lost) == ({"Prüfung.txt": b"Notiz", "a.txt": b"Notiz"}, 1)


@pytest.mark.parametrize(("route", "lost"), [("text", 0), ("spreadsheet", 1)])
def test_an_equation_is_lost_unless_it_is_printed(tmp_path, route, lost):
    assert opened(tmp_path, route, holding(route, EQUATION, dropped(b"a.txt", b"")))[1] == lost


def test_the_sounds_of_a_presentation_become_files(tmp_path):
    def record(kind, body, form=0):
        return struct.pack("<2HL", form, kind, len(body)) + body

    names = enumerate(("Folie 1", ".WAV"))
    sound = b"".join(record(0x0FBA, name.encode("utf-16-le"), n << 4) for n, name in names)
    sounds = record(0x07E4, record(0x07E6, sound + record(0x07E7, b"RIFF"), 0xF), 0xF)
    document = record(0x03E8, sounds, 0xF)
    directory = record(0x1772, struct.pack("<2L", 1 << 20 | 1, 0))
    edit = record(0x0FF5, struct.pack("<12xL", len(document)))
    user = struct.pack("<16xL", len(document + directory))
    root = Storage({"PowerPoint Document": document + directory + edit, "Current User": user})
    assert opened(tmp_path, "slides", root) == ({"Folie 1.wav": b"RIFF"}, 0)
