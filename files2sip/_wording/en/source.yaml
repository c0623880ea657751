# The source
source.nothing:
- "There is no file to package."
- "Check the source and the rules that skip."
source.nothing-each:
- "There is no file to package."
- "If this folder has nothing to deliver, move it to where the pattern of 'each' does not match it; until then every run reports it. Otherwise check the rules that skip. The other packages are not affected."
source.deep:
- "Folders are nested more than {limit} levels deep."
- "Move this folder further up. Such depth often comes from a copy that ran in a circle."
source.unreadable:
- "It cannot be read: {cause}."
- "Restore access and build again. To leave it out, set policy.unreadable: skip."
source.unreadable-skipped:
- "It cannot be read and is left out: {cause}."
- "Do not delete it from the source."
source.changing: "it keeps changing while it is read"
source.link:
- "A link is never followed, and is left out."
- "If it leads to records outside the source, copy them in."
source.special: "A pipe, socket or device is no record, and is left out."
source.late:
- "This appeared in the source during the build, and is not in the package."
- "Make the share read-only and build again. Until then, do not delete it."
source.output:
- "The output folder lies inside the source, so a build writes there. That folder is left out."
- "To leave the source untouched, choose another output folder. Before you delete the source, move the packages out of it."
source.unreferenced:
- "The SIARD file does not refer to this file, which is left out."
- "If it belongs to the delivery, name the whole folder as the source and set 'documentation'."
source.system-file: "A system file is left out."
source.empty-folder: "An empty folder is left out."
omitted.rule: "skipped by {origin}"
omitted.system-file: "system file"
omitted.empty-folder: "folder with nothing to package"
omitted.unreadable: "unreadable: {cause}"
omitted.encrypted: "It is encrypted or password-protected ({kind})."
omitted.link: "link"
omitted.special: "pipe, socket or device"
omitted.output: "output folder"
omitted.unreferenced: "the SIARD file does not refer to it"
name.code-page:
- "The name is not UTF-8 and was read as {page}."
- "If it looks wrong, set 'encoding' in the mapping, for example to cp850."
name.control: "The name holds a control character; originalName shows it as an escape."
name.collision: "Another entry gets the same name, so this one becomes {name}."
name.shortened: "The path would be too long, so the name becomes {name}."
name.merged: "The folders below are too deep for the package and lie side by side there. The description keeps their depth."
name.subdivided: "Its {count} files are spread over {folders} folders."
name.characters:
- "The name holds characters that are not allowed: {characters}."
- "Rename it, and record the old name in originalName."
name.case:
- "The name differs from another only by upper and lower case."
- "Rename one of them; on Windows, one would overwrite the other."
name.windows:
- "Windows cannot store this name."
- "Rename it, and record the old name in originalName."
source.mac-fork:
- "Left out, but it holds the resource fork of a Mac file, which can be part of its content."
- "Open the file without ._ on a Mac, and save it in a current format."
source.mac-remarks:
- "Left out, but it holds a comment or tags that were given to a file on a Mac."
- "Look at them in the Finder, and note them in the sheet if they matter."
omitted.duplicate: "Left out as a copy of {original}."
omitted.system-folder: "A recycle bin, snapshot or index of the file server; not opened."
source.system-folder: "A recycle bin, snapshot or index of the file server is left out unopened."
cause.in-use: "it is open in another program; close it there"
machine.in-use:
- "The file is open in another program, such as Excel."
- "Close it there, and run the command again."
omitted.appraised: "{reason} ({origin})"
omitted.decided: "{cause} Reason given: {reason}"
