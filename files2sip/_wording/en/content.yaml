# Content
content.empty:
- "The file is empty."
- "Check whether its content was lost earlier."
content.encrypted:
- "The file is encrypted or password-protected ({kind})."
- "Save it again without protection. Else agree with the archive on policy.encrypted: skip or keep."
content.unaccepted:
- "{cause}"
- "Convert the file, for example with convert: true. Else agree with the archive on policy.unaccepted: skip or keep."
content.unconverted:
- "{cause} Not converted: {failure}"
- "Save it in an accepted format with a program that can open it. Else agree with the archive on policy.unaccepted: skip or keep."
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
