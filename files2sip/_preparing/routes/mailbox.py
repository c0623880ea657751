"""MBOX, PST and OST: each item becomes an EML in its folder, one at a time."""

from typing import IO

from files2sip._formats.mail_signs import PST_START
from files2sip._preparing.mails import mbox
from files2sip._preparing.mails.inner_mails import hand_over_item
from files2sip._preparing.mails.mail_reader import completed, title_of
from files2sip._preparing.mails.message import Mail
from files2sip._preparing.mails.mime_reader import head_of
from files2sip._preparing.mails.outlook import mail_of
from files2sip._preparing.mails.pst.folders import Mailbox
from files2sip._preparing.route import Route, Source
from files2sip._preparing.unpacking import Entries
from files2sip._sources.outcomes import Description
from files2sip._wording.text import Text

_HEAD = 1 << 18


def _name(mail: Mail, source: Source) -> str:
    title = title_of(mail, source) or Text("mail.label-no-subject").render(source.language)
    return f"{mail.day} {title}.eml".lstrip()


def _open_mbox(file: IO[bytes], source: Source, entries: Entries) -> None:
    for start, end in mbox.spans(file):
        file.seek(start)
        mail = head_of(file.read(min(end - start, _HEAD)))
        entries.file([_name(mail, source)], mbox.content(file, start, end), mail.seconds)


def _open_pst(file: IO[bytes], source: Source, entries: Entries) -> None:
    mailbox = Mailbox(file, source.encoding)
    entries.expect(len(mailbox), 0)
    for folders, item in mailbox.items():
        mail = completed(mail_of(item, source), source)
        hand_over_item(mail, [*folders, _name(mail, source)], mail.seconds, source, entries)


class _Mailboxes(Route):
    batch = 1
    opens = tells_itself = True

    def open(self, source: Source, entries: Entries) -> Description:
        with open(source.path, "rb") as file:
            is_pst = file.read(4) == PST_START
        with open(source.path if is_pst else mbox.with_line_feeds(source.path), "rb") as file:
            (_open_pst if is_pst else _open_mbox)(file, source, entries)
        return Description("dossier")


ROUTE = _Mailboxes()
