"""Our own readers of mail and HTML, on damaged and on arbitrary input."""

import email
import email.policy
import io
import os
from contextlib import suppress
from email.utils import getaddresses
from unittest import mock

import mails
import olefile
import pytest
import test_mail
import test_web
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from files2sip._formats import mail_signs
from files2sip._formats.charsets import decode_page
from files2sip._preparing.mails import headers, mail_comparison, mbox
from files2sip._preparing.mails.mail_reader import completed
from files2sip._preparing.mails.message import Mail
from files2sip._preparing.mails.mime_reader import read_mime
from files2sip._preparing.mails.mime_writer import write_mime
from files2sip._preparing.mails.msg import read_msg
from files2sip._preparing.mails.outlook import mail_of
from files2sip._preparing.mails.print_layout import MailPrint
from files2sip._preparing.mails.pst import nodes
from files2sip._preparing.mails.pst.folders import Mailbox
from files2sip._preparing.mails.rtf_bodies import body_of
from files2sip._preparing.mails.tnef import read_tnef
from files2sip._preparing.ole import compound_trees
from files2sip._preparing.route import Encrypted, Source
from files2sip._preparing.webpages import open_document
from files2sip._standard.findings import Unfit

SOURCE = Source("", "", None, 0, None)
quick = settings(max_examples=int(os.environ.get("EXAMPLES", 25)))
TEXTS = st.text(st.characters(exclude_categories=["Cc", "Cs"]), max_size=120)


def from_pst(data):
    with mock.patch.object(nodes, "_check"):  # else no damage would get past the checksums
        return [mail_of(item, SOURCE) for _, item in Mailbox(io.BytesIO(data), "cp1252").items()]


def from_tnef(data):
    with mock.patch("files2sip._preparing.mails.tnef._is_whole"):
        return [mail_of(read_tnef(data), SOURCE)]


def from_html(data):
    return [
        read_mime(
            b"Content-Type: text/html\n\n" + decode_page(data, "", "cp1252").encode(), "cp1252"
        )
    ]


READERS = {
    "msg": (
        lambda data: [mail_of(read_msg(data), SOURCE)],
        [data for name, data in test_mail.MAILS.items() if name.endswith(".msg")],
    ),
    "tnef": (from_tnef, [test_mail.MAILS["winmail.dat"]]),
    "pst": (from_pst, [test_mail.pst(test_mail.MAILBOX, version, 0) for version in (14, 23)]),
    "eml": (
        lambda data: [read_mime(data, "cp1252")],
        [test_web.MHT.encode(), b"".join(write_mime(from_tnef(mails.tnef(test_mail.WHOLE))[0], 0))],
    ),
    "rtf": (
        lambda data: [Mail(bodies=[body_of(data, "cp1252", iter([]))])],
        [test_mail.WRAPPED.encode(), test_mail.TRUE_RTF.encode()],
    ),
    "html": (
        from_html,
        [test_web.PAGES["Web/index.html"].encode(), test_web.reaching_for("a").encode()],
    ),
}


def damage(data, random):
    data, used = bytearray(data), [at for at, byte in enumerate(data) if byte]
    for _ in range(random.randint(1, 6)):
        at, other = random.choice(used), random.choice(used)
        piece = random.choice([random.randbytes(1), b"\xff" * 4, b"\0", data[other : other + 12]])
        data[at : at + len(piece)] = piece
    return bytes(data if random.random() < 0.9 else data[: random.choice(used)])


def read_and_write(reader, data):
    """Either a stated cause, or a mail that can be written whole and laid out."""
    with suppress(Unfit, Encrypted):
        for mail in (completed(mail, SOURCE) for mail in reader(data)):
            differences = mail_comparison.against_eml(mail, b"".join(write_mime(mail, 0)))
            assert [text.render("en") for text in differences] == []
            blocks = MailPrint(mail, SOURCE).printout().blocks
            etree.fromstring(open_document.written(blocks, "de").encode())


@pytest.mark.parametrize("kind", READERS)
@quick
@given(st.randoms(use_true_random=True))
def test_damage_never_breaks_a_reader(kind, random):
    reader, samples = READERS[kind]
    read_and_write(reader, damage(random.choice(samples), random))


@quick
@given(TEXTS, TEXTS, TEXTS, st.binary())
def test_any_text_comes_back_from_the_eml(subject, name, text, data):
    recipient, file_name = f"Herr {name}.", " ".join(f"Akte{name}.bin".split())
    item = mails.item(
        subject,
        {mails.TEXT: f"Text {text}"},
        [(recipient, "a@example.org", 1)],
        [mails.attached(file_name, data)],
    )
    written = b"".join(write_mime(mail_of(read_msg(mails.msg(item)), SOURCE), 0))
    mail = email.message_from_bytes(written, policy=email.policy.default)
    assert max(map(len, written.split(b"\r\n"))) < 998
    assert mail.get("Subject", "").strip() == subject.strip()
    assert mail.get_body().get_content() == f"Text {text}"
    assert test_mail.files_in(mail) == {file_name: data}
    to = read_mime(written, "ascii").header("to")
    assert [address for _, address in getaddresses([to.replace("\r\n", "")])] == ["a@example.org"]
    assert recipient in (headers.people(to, "ascii")[:-16], headers.shown(to, "ascii")[:-16])


@quick
@given(st.lists(st.lists(st.sampled_from(["From me", "", "Text", "From a 12:00"])), min_size=1))
def test_an_mbox_is_cut_into_exactly_its_mails(bodies):
    texts = ["".join(f"{line}\n" for line in ["To: a", "", *body, "."]).encode() for body in bodies]
    file = io.BytesIO(b"".join(b"From a 1 Jan 10:00\n" + text + b"\n" for text in texts))
    with mock.patch.object(mbox, "_CHUNK", 17):
        found = [b"".join(mbox.content(file, *span)) for span in mbox.spans(file)]
    assert found == [b"X-Mbox-From: a 1 Jan 10:00\n" + text for text in texts]


@pytest.mark.parametrize("size", [0, 4095, 4096, 7_500_000])
def test_a_compound_file_of_any_size_can_be_read(size):
    streams = {f"S{number}": bytes([number]) * size for number in range(1 + 5 * (size < 5000))}
    data = compound_trees.written(compound_trees.Storage(streams))
    read = olefile.OleFileIO(io.BytesIO(data), olefile.DEFECT_INCORRECT)
    assert {name: read.openstream(name).read() for [name] in read.listdir()} == streams


def test_nesting_past_the_limit_is_refused():
    with pytest.raises(Unfit, match="too-deep"):
        read_mime(b"Content-Type: message/rfc822\n\n" * 5000, "cp1252")


@pytest.mark.parametrize(
    ("head", "extension", "sign"),
    [
        (b"From: a@b\nSubject: x\n\n", "eml", mail_signs.EML),
        (b"Received: by a\nFrom: a@b\nSubject: x\n\n", "", mail_signs.EML),
        (b"From: Anna\nTo: Beat\nDate: today\nSubject: Memo\n\n", "txt", None),
        (b"From a Tue Mar  9 14:30:00 2004\nTo: b\n", "", mail_signs.MBOX),
        (b"From a Tue Mar  9 14:30:00 2004\nTo: b\n", "eml", mail_signs.EML),
        (b"From here at 14:30 we went on.\nThen it rained.\n", "", None),
        (test_web.MHT.encode(), "", mail_signs.MHT),
    ],
)
def test_mail_is_told_from_other_text(head, extension, sign):
    assert mail_signs.sign_of(head, extension) == sign
