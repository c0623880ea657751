# Content
content.empty:
- "The file is empty."
- "Check whether its content was lost earlier."
content.encrypted:
- "The file is encrypted or password-protected ({kind})."
- "Save a copy without protection, and name it with replace in a rule or the sheet. With the archive's consent, policy.encrypted: skip leaves it out, and policy.encrypted: keep packages it as it is."
content.unaccepted:
- "{cause}"
- "Set convert: true to have it converted. You can also save it in an accepted format yourself. With the archive's consent, policy.unaccepted: skip leaves it out, and policy.unaccepted: keep packages it as it is."
content.unconverted:
- "{cause} Not converted: {failure}"
- "Save a copy in an accepted format, and name it with replace in a rule or the sheet. With the archive's consent, policy.unaccepted: skip leaves it out, and policy.unaccepted: keep packages it as it is."
content.skipped:
- "Left out. {cause}"
- "Do not delete it from the source before the archive has agreed."
content.original-kept:
- "The original is packaged beside its conversion, in a format that the profile does not accept."
- "Make sure that the archive wants the originals."
content.extension:
- "The extension contradicts the content, which is {kind}."
- "Check the file, and give it the right extension."
content.unexamined:
- "Examining the file hung or crashed; its format and protection are unknown."
- "Open it yourself. For a slow machine, raise policy.timeout."
content.duplicate: "The same content is in: {others}."
format.unknown: "The format could not be identified."
format.empty: "An empty file has no format."
format.unlisted: "The profile {profile} does not accept {format} ({puid})."
format.tiff: "The profile {profile} does not accept TIFF with {flaw}."
format.codec: "The profile {profile} does not accept {format} with {codecs}."
format.extension: "The profile {profile} accepts {format} only with the extension {extensions}."
flaw.xml: "The XML is not well-formed ({detail})."
flaw.pdf-ending: "The PDF does not begin or end as it must; it may be cut short."
flaw.pdf-a: "veraPDF finds the PDF/A invalid ({detail})."
flaw.pdf-a-structure: "It declares PDF/A, but its file structure breaks that standard ({detail})."
flaw.pdf-a-metadata: "It declares PDF/A, but a property of it has a form that PDF/A forbids ({detail})."
flaw.pdf-a-forbidden: "It declares PDF/A, but it holds something that PDF/A forbids ({detail})."
flaw.pdf-a-annotation: "It declares PDF/A, but a link, comment or field on page {detail} is hidden or not marked for printing."
flaw.pdf-a-font: "It declares PDF/A, but the font {detail} is not embedded."
flaw.mail-headers: "The mail lacks its sender or its date (From:, Date:)."
content.as-text:
- "It passes as plain text, but an archive that identifies by PRONOM will see {format} ({puid})."
- "Ask the archive before delivery whether it takes such files."
content.links:
- "The page refers to files that have another name or place in the package, or are left out: {names}."
- "The page itself is unchanged. Tell the archive, or save the page as PDF as well."
pdf-a.valid: "PDF/A files: {count}, valid ({validator})."
pdf-a.unvalidated:
- "Files that declare PDF/A are packaged unchanged and without validation ({count}). The archive refuses the package if one of them is invalid."
- "Install veraPDF from verapdf.org, put it on PATH and build again. With convert: true, invalid files are then mended."
pdf-a.declared:
- "PDF/A files: {count}, only declared; veraPDF has not checked them."
- "The archive validates them. To do so first, install veraPDF from verapdf.org and put it on PATH."
