"""MSG, EML and winmail.dat: one EML if the profile accepts it, else a PDF/A and attachments."""

from collections.abc import Iterator
from pathlib import Path

from files2sip._mapping.profile import FormatList
from files2sip._preparing.mails import headers, mail_comparison
from files2sip._preparing.mails.inner_mails import hand_over_item
from files2sip._preparing.mails.mail_reader import read_mail, remarks_on
from files2sip._preparing.mails.mime_writer import is_accepted, write_mime
from files2sip._preparing.mails.print_layout import MailPrint, author_of
from files2sip._preparing.route import Comparison, Draft, Encrypted, Route, Source
from files2sip._preparing.unpacking import Entries
from files2sip._preparing.webpages.html_route import HtmlPrinting, Printout
from files2sip._sources.outcomes import Description
from files2sip._standard.findings import Unfit
from files2sip._version import PROGRAM
from files2sip._wording.text import Text


class _Mails(HtmlPrinting):
    opens = tells_itself = True

    def makes(self, formats: FormatList) -> str:
        return ".eml" if is_accepted(formats) else ".pdf"

    def open(self, source: Source, entries: Entries) -> Description:
        mail = read_mail(source)
        if mail.encryption:
            raise Encrypted(mail.encryption)
        if is_accepted(source.formats):
            entries.losses += remarks_on(mail)
            if not (mail.moment or mail.header("date")):
                entries.losses.append(Text("mail.undated"))
        else:
            entries.losses += [*mail.losses, *[Text("loss.signature")] * mail.signed]
            for file in MailPrint(mail, source).files:
                modified = (file.mail.seconds if file.mail else None) or mail.seconds
                if file.data:  # the print lists an empty one
                    entries.file([file.name], file.data, modified)
                elif file.mail:
                    hand_over_item(file.mail, [file.name], modified, source, entries)
        subject = headers.shown(mail.header("subject"), source.encoding)
        return Description("document", subject, author_of(mail, source.encoding), mail.day)

    def printout(self, source: Source) -> Printout:
        mail = read_mail(source)
        printout = MailPrint(mail, source).printout()
        printout.differences += mail_comparison.against_source(source, mail)
        return printout

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        way = Route if is_accepted(sources[0].formats) else HtmlPrinting
        return way.convert_all(self, sources)

    def convert(self, source: Source) -> Draft:
        with open(f"{source.path}.eml", "wb") as file:
            file.writelines(write_mime(read_mail(source), source.modified_ns))
        return Draft({".eml": file.name}, PROGRAM)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        if ".pdf" in draft.files:
            return super().compare(source, draft)
        written = Path(draft.files[".eml"]).read_bytes()
        return Comparison(list(mail_comparison.against_eml(read_mail(source), written)))


ROUTE = _Mails()
