# SIARD
siard.broken:
- "This is not a sound SIARD file: {cause}"
- "Export the database again. If the file was copied, copy it again first."
siard.extra-folder:
- "Everything in this SIARD file lies under the extra folder '{folder}'; it was probably unpacked and zipped again."
- "Use the original file, or zip 'header' and 'content' themselves without a folder around them."
siard.stray:
- "Only 'header' and 'content' belong in a SIARD file, but it also holds: {names}."
- "Export the database again. If the file was copied, copy it again first."
siard.repeated-entries:
- "The SIARD file holds several entries of the same name."
- "Export the database again. If the file was copied, copy it again first."
siard.compression:
- "{name} is encrypted, or compressed with another method than Deflate."
- "Export the database again. If the file was copied, copy it again first."
siard.version: "The header is not that of SIARD 1.0, 2.0, 2.1 or 2.2 (version {version})."
siard.entry-missing: "{name} is missing."
siard.header-invalid:
- "header/metadata.xml breaks its own schema on line {line}: {cause}"
- "Export the database again. If the file was copied, copy it again first."
siard.table:
- "Table {table}: {cause}"
- "Export the database again. If the file was copied, copy it again first."
siard.entry:
- "{name} is damaged: {cause}"
- "Export the database again. If the file was copied, copy it again first."
siard.not-a-table: "its XML file holds no table."
siard.rows: "the header promises {expected} rows, but there are {found}."
siard.object-digest: "the large object {name} does not have its recorded digest."
siard.object-missing:
- "Table {table}: the large object {name} is missing."
- "Put the export's folder of large objects beside the SIARD file. Links are not followed."
siard.object-outside:
- "Table {table}: the large object {name} lies outside the SIARD file's folder."
- "Export the database again, with the large objects inside the file or beside it."
siard.object-renamed:
- "The large object {name} cannot keep its name and place in the package, so the reference to it would break."
- "Export it with short folder names of letters and digits. If the archive agrees, package.names: standard allows more characters."
siard.object-left-out:
- "The large object {name} would be left out, but the database needs it."
- "Change the rule or policy that leaves it out."
siard.message-digest:
- "The file's messageDigest does not match. Some tools write it wrongly."
- "If in doubt, open the file in the tool that made it."
siard.unchecked: "The tables were not checked (policy.siard: header)."
siard.crashed:
- "Checking the SIARD file crashed, possibly for lack of memory."
- "Try policy.siard: header."
siard.period:
- "The database's period (dataOriginTimespan: {value}) cannot be read, and is not guessed."
- "Set submission.entstehungszeitraum, for example to 1998..2004."
database.undocumented:
- "There is no documentation of the system; 1_DOK holds only the generated description."
- "Name a folder with manuals and the data model under 'documentation'."
database.mixed-dossier:
- "This dossier holds both documentation and data."
- "Give 1_DOK and 2_DATEN dossiers of their own."
database.no-dossier:
- "No dossier describes the data."
- "Assign the files of 2_DATEN to a dossier."
siard.part-missing: "The part {name} is missing."
siard.last-part: "The part {name} is missing, or an earlier part is cut short."
siard.part-left-out:
- "The part {name} of this SIARD file would not be in the package."
- "Name the folder that holds all parts as source, and skip none of them."
siard.object-short: "the large object {name} is cut short: its length is {found}, but its cell says {expected}."
siard.recounted:
- "Some texts ({count}) are a little shorter than their cells say, such as {name}, with {found} characters instead of {expected}. The exporting program may have counted line ends differently."
- "Open the text, and check that its end is there."
siard.absolute:
- "The references to large objects ({count}) name another place, such as {place}. The objects were found beside the file, such as {name}, and are packaged there."
- "Tell the archive: whoever opens the database must first set its lobFolder to the new place."
siard.cell:
- "Table {table} breaks its own schema: {cause}"
- "Correct the value in the database and export it again. KOST-Val refuses such a table."
siard.inner-objects:
- "The SIARD file holds large objects ({count}) whose extension does not name a format of the profile {profile}, or not their own, such as {name}. By default, KOST-Val fails such a file."
- "files2sip never changes a SIARD file. Ask the archive whether it accepts this one, or export it with the right extensions."
