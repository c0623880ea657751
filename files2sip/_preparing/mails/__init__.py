"""Mail and mailboxes, on their way to EML or to a printout.

`mail_reader` gives a `Mail` for any format: `mime_reader` reads MIME, while `msg`, `tnef` and `pst`
read an `OutlookItem`, of which `outlook` makes one. `mime_writer` writes a mail as EML,
`print_layout` lays it out for a PDF, and `mail_comparison` reads an EML or a source a second time.
"""
