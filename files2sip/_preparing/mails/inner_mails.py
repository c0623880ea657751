"""Hands over an Outlook item that lies in a mailbox or in another mail, as an EML."""

from pathlib import Path

from files2sip._preparing.mails.mail_comparison import against_eml
from files2sip._preparing.mails.mail_reader import remarks_on
from files2sip._preparing.mails.message import Mail
from files2sip._preparing.mails.mime_writer import is_accepted, write_mime
from files2sip._preparing.route import Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text


def hand_over_item(
    mail: Mail, path: list[str], modified: float | None, source: Source, entries: Entries
) -> None:
    """It is compared, and its losses are named, here: later steps see only the EML."""
    entries.file(path, write_mime(mail, source.modified_ns), modified)
    written, name = Path(entries.listed[-1].path).read_bytes(), "/".join(path)
    if differences := list(against_eml(mail, written)):
        raise Unfit("mail.item-differs", name=name, differences=Text.joined(differences))
    if is_accepted(source.formats):
        remarks = remarks_on(mail)
    else:  # its own conversion speaks of signatures
        remarks = [loss for one in mail.with_nested() for loss in one.losses]
    entries.losses += [Text("mail.in-item", name=name, loss=remark) for remark in remarks]
