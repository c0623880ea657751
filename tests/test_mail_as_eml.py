"""Outlook's formats become EML with no outside program, so this runs on any system."""

import email
import email.policy

import pytest
from mails import SENT, TEXT, attached, eml, item, msg, tnef
from pst_files import pst
from support import Office

pytestmark = pytest.mark.windows

NOTE = "Grüsse aus Zürich\n".encode()
MAIL = item(
    "Rückfrage: Nr. 17/2?", {TEXT: "Bewilligt."}, attachments=[attached("Prüfung.txt", NOTE)]
)
MBOX = b"From anna@example.org Tue Mar  9 14:30:00 2004\n" + eml("Eins", "Text")


@pytest.fixture(scope="module")
def sip(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("eml"))
    office.file("Post/Frage.msg", msg(MAIL))
    office.file("Post/winmail.dat", tnef(MAIL))
    office.file("Post/Postfach.pst", pst([(("Eingang", "Bau: Süd"), MAIL)]))
    office.file("Post/Alt.mbox", MBOX)
    return office.build(profile="kost", convert=True)


@pytest.mark.parametrize("source", ["Frage.msg", "winmail.dat", "Postfach.pst/Eingang/"])
def test_a_mail_keeps_its_headers_text_and_attachment(sip, source):
    row = sip.rows[max(name for name in sip.rows if name.startswith(f"Post/{source}"))]
    assert row["package_path"].endswith(".eml")
    mail = email.message_from_bytes(sip.read(row["package_path"]), policy=email.policy.default)
    assert (mail["Subject"], mail["Date"].datetime) == ("Rückfrage: Nr. 17/2?", SENT)
    assert mail.get_body(("plain",)).get_content().strip() == "Bewilligt."
    files = {part.get_filename(): part.get_payload(decode=True) for part in mail.iter_attachments()}
    assert files == {"Prüfung.txt": NOTE}


def test_an_mbox_stays_as_it_is(sip):
    assert sip.read(sip.rows["Post/Alt.mbox"]["package_path"]) == MBOX
