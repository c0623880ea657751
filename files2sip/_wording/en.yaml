# Every sentence of the product. An entry is a text, or [message, remedy].
# A remedy holds no placeholder, because it is shown once for a whole group of findings.

# Mappings, profiles and values
file.unreadable:
- "The file cannot be read: {cause}."
- "Check the path and your permissions."
file.too-large:
- "The file is larger than the limit of {limit}."
- "Check that this is the right file."
file.encoding:
- "The file's text encoding is damaged or mixed."
- "Open it in an editor, check the accented letters, and save it as UTF-8."
file.code-page:
- "The file is not UTF-8 and was read as {page}."
- "If accented letters look wrong, save it as UTF-8."
yaml.syntax:
- "This is not valid YAML: {cause}."
- "Indent keys of one level alike, put a space after each colon, and put values with special signs in quotes."
yaml.indent: "this line or the one above is wrongly indented, or has a colon too many or too few"
yaml.open-quote: "a quotation mark is not closed"
yaml.open-bracket: "a bracket is not closed, or a value inside brackets needs quotes"
yaml.comma:
- "'{value}' stands alone: between braces, a comma ends a value."
- "Put a value with a comma in quotes. Write a key with a colon and a space after it."
yaml.comment:
- "'{value}' counts as a comment, and is not part of the value."
- "Put the whole value in quotes. If it is a comment, put a space after the #."
yaml.sign:
- "'{value}' has a meaning of its own in YAML, and is not part of the value."
- "Put the whole value in quotes."
yaml.other-file:
- "A YAML file is expected here, not a folder, a sheet or a database."
- "'files2sip init' writes a mapping for a folder or a SIARD file. A sheet is named in the mapping, under 'sheet'."
yaml.not-keys:
- "The file holds no keys with values."
- "Write one key on each line, as in 'source: share'. 'files2sip init' writes a first mapping."
yaml.too-complex:
- "The file is nested too deeply, or has too many values."
- "Use at most 60 levels and 200'000 values. Long lists belong in a sheet."
yaml.repeated-key:
- "This key already stands on line {line}."
- "Keep one of the two."
hint.likely: "Did you mean '{name}'?"
hint.belongs: "It belongs under '{name}'."
mapping.unknown-key:
- "Unknown key. {hint}"
- "Correct the key or remove it."
mapping.missing:
- "This key is required and has no value."
- "Add it, with a value."
mapping.not-found:
- "{path} does not exist."
- "Correct the path. A relative path starts at the folder of the mapping file."
mapping.source-kind:
- "{path} is neither a folder nor a .siard file."
- "Name the folder that holds the records."
mapping.output-is-source:
- "The output folder is the source itself."
- "Choose another folder for 'output'."
mapping.output-is-file:
- "{path} is a file, not a folder."
- "Choose another folder for 'output'."
mapping.documentation-is-source:
- "The documentation is the source itself."
- "Put the documentation into a folder of its own."
mapping.number-twice:
- "Another position on this level has the number {number}."
- "Give each position its own number."
mapping.office:
- "Use up to {length} letters and digits without accents, such as '{proposal}'."
- "This becomes part of the package name. The full name belongs in submission.ablieferndeStelle."
mapping.reference:
- "Use up to {length} letters, digits and underscores without accents, such as '{proposal}'."
- "This becomes part of the package name."
mapping.set-key:
- "'{name}' leads to no key of the mapping."
- "Write it like package.version or rules.0.as; lists count from 0."
each.deep:
- "'**' cannot be used here."
- "Write one '*' or one capture for each folder level."
each.no-match:
- "'{value}' matches no folder and no .siard file."
- "Correct the pattern. A relative path starts at the folder of the mapping file."
each.unreadable:
- "{path} cannot be listed: {cause}."
- "Check the path and your permissions."
each.with-source:
- "'each' and 'source' exclude each other."
- "Keep one of the two."
batch.same-name:
- "{source} would get the same package name as {other}: {name}."
- "Give them different values for package.reference."
batch.warned:
- "Warnings under this rule when the package was built: {count}."
- "Read them in its report."
batch.changed:
- "This package was built earlier. Since then its source, its mapping or the package itself has changed."
- "Move it away to build only this one again. --force builds the whole batch again."
value.text:
- "A text is expected here, not a list or keys."
- "If the text begins with a bracket or holds a colon, put it in quotes."
value.list:
- "A list is expected here."
- "Begin each entry on a new line with '- '."
value.keys:
- "Keys with values are expected here."
- "Write 'key: value' on indented lines below, with a space after each colon."
value.pairs:
- "Names with one text each are expected here."
- "Write 'name: value' on indented lines below."
value.flag:
- "'{value}' is neither yes nor no."
- "Write true or false."
value.choice:
- "'{value}' is not one of: {choices}."
- "Write one of these values."
value.number:
- "'{value}' is not a whole number above zero."
- "Write digits only."
value.too-small:
- "The least possible value is {limit}."
- "Raise the value."
value.size:
- "'{value}' is not a size."
- "Write it like 500 MB or 1.5 GB."
value.years:
- "'{value}' is not a number of years."
- "Write a whole number, such as 30."
value.end-year:
- "'{value}' looks like the year in which the closure ends."
- "Write how many years it lasts, such as 30."
value.too-long:
- "The text has {length} characters; the standard allows {limit}."
- "Shorten it. Longer text fits into 'bemerkung'."
value.day:
- "'{value}' is not a day."
- "Write it like 2026-03-01 or 1.3.2026."
value.date:
- "'{value}' is not a date."
- "Write it like 2003, 31.12.2003 or 2003-12-31, with a four-digit year."
value.date-ambiguous:
- "In '{value}', day and month could be either way round."
- "Write it like 31.12.2003 or 2003-12-31."
value.period:
- "'{value}' is not a period."
- "Write it like 2003, 1998..2004, 1.3.2003..31.12.2004 or ca. 1990..1995, with four-digit years."
value.period-ambiguous:
- "'{value}' could be one month or two years."
- "Write a month like 08.2007, and two years like 2007..2008."
value.period-keys:
- "A period has exactly the keys 'von' and 'bis'."
- "Give both, or write it like 1998..2004."
value.period-reversed:
- "The period '{value}' ends before it starts."
- "Put the earlier date first."
value.period-future:
- "The period '{value}' reaches into the future."
- "Let it end today at the latest."
value.code-page:
- "'{value}' is not a known code page."
- "Write it like cp1252, cp850 or mac-roman."
value.puid:
- "'{value}' is not a PRONOM id."
- "Write it like fmt/477 or x-fmt/111."
field.version:
- "eCH-0160 {version} does not have this; it exists from version {since}."
- "Remove it, or choose a later package.version."
field.level:
- "This field does not exist on the level {level}, only on: {homes}."
- "Set it on a level that has it."
field.closure-required:
- "eCH-0160 1.0 requires a closure period (M_4.9-1)."
- "Set schutzfrist on the submission, or on every position or dossier."
field.filled-in:
- "eCH-0160 {version} requires provenance.{name}; it was set to '{value}'."
- "Set it in the mapping if you know better."
pattern.capture:
- "'{value}' is not a capture."
- "Write a name in braces, if you like followed by :number, :year or :date. Double a brace that is meant literally."
pattern.regex:
- "This is not a valid pattern: {cause}."
- "Correct the pattern."
pattern.too-complex:
- "The pattern has too many wildcards."
- "Use at most four '**', and at most six '*' or captures in one folder name."
pattern.placeholder:
- "Nothing is captured under the name '{name}'. {hint}"
- "Capture it in the pattern. Double a brace that is meant literally."
rule.one-pattern:
- "A rule needs exactly one of 'match' and 'regex'."
- "Give it one pattern."
rule.no-level:
- "What is marked '{role}' has no level that could carry fields."
- "Remove 'set', or choose another role."
rule.unused:
- "The rule '{pattern}' matches nothing."
- "A pattern covers the whole path below the source; begin it with '**/' to match at any depth."
rule.capture-unused:
- "The capture '{name}' is no field and is used nowhere. {hint}"
- "Spell it exactly like the field, or write * in its place."
rule.value:
- "For {path}, this rule gives an unusable '{name}': {cause}"
- "Make the pattern narrower, or set the value in a sheet."
rule.conflict:
- "{path} would give '{unit}' another '{name}'; it keeps '{value}'."
- "Move the files that need the other value into a dossier of their own."
rule.homeless:
- "'{name}' has no effect: nothing that this matches has such a field, for example {path}."
- "Set it on a level that has it: a period, for one, belongs to a dossier. A file has fields only with 'as: document'."
rule.overruled:
- "'{name}' has no effect: {origin} comes first, for example for {path}."
- "The first rule that gives a value wins, so put narrow rules before wide ones. A filled cell of the sheet wins over all rules."
rule.skip-undone:
- "{path} is packaged although this rule skips it, because {origin} gives it a role."
- "To leave it out, write skip into the column 'as' of the sheet."
rule.misplaced:
- "{path} cannot be a {role} inside a {level}; it keeps its usual role."
- "Change the role of the folder above it too."
rule.nested-mappe:
- "{path} would be a mappe inside a mappe, which exists only from eCH-0160 1.3."
- "Set package.version to 1.3, or choose another role."
rule.position-unknown:
- "There is no position with the number {number}."
- "List it under classification.positions."
rule.position-ambiguous:
- "The number {number} does not name one position outside of what is moved."
- "Move it to a position with a number of its own."
profile.unknown:
- "'{name}' is neither a file nor one of: {known}. {hint}"
- "Correct the profile's name or path."
profile.circle:
- "The profiles extend each other in a circle."
- "Let the last one extend standard, kost or bar."
profile.choice:
- "The profile {profile} does not accept '{value}', only: {choices}."
- "Remove the key, or choose an accepted value."
profile.required:
- "The profile {profile} requires this field."
- "Add it, with a value. The archive can tell you which."
profile.missing:
- "The profile {profile} requires '{name}' here."
- "Set the field in the mapping or the sheet. A rule with the pattern '**' reaches every dossier."
profile.forbidden:
- "The profile {profile} does not accept '{name}'."
- "Remove the field."
profile.version:
- "The package is eCH-0160 {value}; the profile {profile} accepts: {choices}."
- "Build it again in an accepted version."
profile.container:
- "The profile {profile} accepts a package only as: {choices}."
- "Build it again with that package.container."

# Sheets
sheet.unreadable:
- "The sheet cannot be read: {cause}."
- "Save it again as XLSX, ODS or CSV, without a password."
sheet.no-header:
- "No row near the top has a column named 'path'."
- "Add a header row. 'files2sip plan --sheet' writes a sheet to start from."
sheet.several:
- "Several tabs have a 'path' column; only the first is read."
- "Put all rows on one tab."
sheet.unknown-column:
- "'{name}' is not a field. {hint}"
- "Correct the heading. A column whose heading is in round brackets is not read."
sheet.column-twice:
- "The column '{name}' is there twice."
- "Keep one of the two."
sheet.no-heading:
- "'{value}' stands in a column without a heading."
- "Give the column a heading, or empty the cell. In a CSV file, check the separators of this row."
sheet.no-path:
- "This row has values but no path."
- "Fill in the path, or delete the row."
sheet.not-read:
- "'{value}' stands among the derived periods, which are not read."
- "Write the period into the column entstehungszeitraum."
sheet.no-folder:
- "'{path}' stands for no folder, so it cannot be skipped, moved or given another role."
- "Do that for its files or folders, each in a row of its own, or in a rule."
sheet.path-twice:
- "The path '{path}' already stands in row {line}."
- "Keep one of the two rows."
sheet.path-ambiguous:
- "'{path}' fits several entries: {paths}."
- "Spell the path exactly, with its upper and lower case."
sheet.unused:
- "The row for '{pattern}' matches nothing."
- "Correct the path, which starts below the source folder. If the unit no longer exists, delete the row."
sheet.ambiguous:
- "The spreadsheet has turned what was typed into the number or date {value}."
- "Format the cell as text, then type the value again."
sheet.number-changed:
- "'{value}' looks like the number {number}, changed by a spreadsheet."
- "Format the cell as text and type the number again. If you do mean the new number, set it in a rule."
sheet.broken-cell:
- "The cell holds '{value}' instead of a value."
- "Type the value as text, or open and save the file so that formulas are calculated."

# The command line and the machine
usage.not-found:
- "This file or folder does not exist."
- "Check the path."
usage.file-exists:
- "This file exists and is not overwritten."
- "Choose another name, or add --force."
usage.inside-source:
- "This lies inside the records, to which files2sip never writes."
- "Choose a place outside them."
usage.jobs:
- "The number of jobs must be between 1 and {limit}."
- "Correct --jobs."
usage.set:
- "'{value}' is not of the form KEY=VALUE."
- "Write it like --set package.version=1.3."
usage.no-mapping:
- "No mapping is given."
- "Name at least one."
usage.one-source:
- "--explain, --html and --sheet need a single source, but 'each' has several matches."
- "Narrow the pattern for this run with --set each=PATTERN."
usage.sheet-format:
- "A sheet is written as .xlsx or .csv."
- "Give the file one of these extensions."
usage.explain:
- "The source has nothing at this path."
- "Give the path below the source folder."
cause.EACCES: "access is denied"
cause.ENOENT: "it does not exist"
cause.ENOSPC: "the disk is full"
cause.EIO: "the disk or the network reports an error"
machine.write:
- "Writing failed: {cause}."
- "Make room or restore access, then run the same command again. It goes on where it stopped."
machine.space:
- "The build needs {needed}, but only {free} are free."
- "Make room on the disk, or choose another --output."
machine.source-lost:
- "The source is no longer reachable."
- "Connect it again and run the same command. It goes on where it stopped."
machine.program:
- "{name} is needed to convert files, and was not found. Install it with: {command}"
- "Then run the same command again."
machine.worker:
- "A worker process could not be started."
- "Check the Python installation and the free memory."
machine.memory:
- "The machine ran out of memory."
- "Close other programs, or package the source in several runs with 'each'."
cluster.not-installed:
- "The cluster support is not installed."
- "Install files2sip with its extra: files2sip[cluster]."
cluster.lost:
- "The cluster cannot be reached: {cause}."
- "Check the scheduler and its address, then run the same command again."
cluster.silent: "the scheduler has stopped answering"
cluster.no-workers:
- "The cluster has no workers."
- "Start some with 'dask worker', then run the same command again."
cluster.version:
- "This worker does not run files2sip {version}."
- "Install the same release on every worker."
cluster.blind:
- "This worker does not see: {paths}."
- "Mount the source and the output folder under the same paths on every worker."
build.busy:
- "Another build is writing the package {name} right now."
- "Wait until it has finished."
build.exists:
- "A package of this name exists already."
- "Move it away, choose another package.reference, or replace it with --force."
build.holds-source:
- "The source lies inside this package, so it cannot be replaced."
- "Choose another --output."
build.leftover:
- "This seems to be from an earlier build, and is not part of the new one."
- "Check it, and do not deliver it along by mistake."
build.strict:
- "There are warnings, and --strict refuses them."
- "Deal with the warnings, or build without --strict."
build.resumed: "The build was resumed. Copies checked and reused: {count}."
build.kept:
- "The work done so far is kept for the next run."
- "Delete this folder if you will not build again."
plan.shallow:
- "No file was opened: formats, encryption and unreadable files are not checked."
- "Add --deep to check them."
plan.shallow-dates:
- "No file was opened: formats and encryption are not checked, and periods lack the embedded dates."
- "Add --deep to see what the build will give."
init.exists:
- "This file exists, and init never overwrites."
- "Choose another name with -o."

# Schemas and XML
schemas.none:
- "There is no arelda.xsd here."
- "Name the schema folder, the ZIP from ech.ch, or an existing package."
schemas.unfit:
- "These schemas cannot be used: {cause}"
- "Name a complete, unchanged set of the 14 files."
schemas.version: "They are not those of eCH-0160 1.0 to 1.3 (schema version {version})."
schemas.other-version:
- "These schemas are for eCH-0160 {found}, but the package is {version}."
- "Change package.version, or name the matching schemas."
schemas.downgrade:
- "The official set for eCH-0160 {version} is installed, and this one is not official."
- "Add --force to replace it all the same."
schemas.kind-official: "official"
schemas.kind-built-in: "built-in"
schemas.kind-unrecognised: "unrecognised"
schemas.kind-packaged: "packaged"
schemas.used-official: "Schemas: the official set of eCH-0160 {version}, from {origin}."
schemas.used-built-in:
- "Schemas: the built-in set for eCH-0160 {version}."
- "Before a real delivery, install the official set with 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schemas: an unrecognised set for eCH-0160 {version}, from {origin}."
- "Use it only if it comes from your archive."
schemas.added-official: "Installed the official schemas of eCH-0160 {version}."
schemas.added-built-in: "Installed a set for eCH-0160 {version} that files2sip itself has generated."
schemas.added-unrecognised: "Installed an unrecognised set for eCH-0160 {version}: its checksums are not the known ones."
xml.malformed: "The XML is not well-formed, or nested too deeply: {cause}."
xml.doctype: "The XML has a DOCTYPE, which is refused because it can refer to other files."
xml.schema-missing: "{name} is missing."
xml.schema-large: "{name} is far too large for a schema."
xml.schema-outside: "{name} refers to '{location}', which is not among the schemas."
xml.schema-broken: "The schema does not load: {cause}"

# The source
source.nothing:
- "There is no file to package."
- "Check the source and the rules that skip."
source.deep:
- "Folders are nested more than {limit} levels deep."
- "Move this folder further up. Such depth often comes from a copy that ran in a circle."
source.unreadable:
- "It cannot be read: {cause}."
- "Restore access and build again, or leave it out with policy.unreadable: skip."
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
source.output: "The output folder lies inside the source, and is left out."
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

# Conversion
convert.done: "Converted from {source} to {target}."
convert.planned: "Would be converted from {source} to {target}."
convert.loss-kept: "{loss} The original is packaged too."
convert.no-route: "there is no conversion for this format."
convert.doubtful: "its format is not certain."
convert.database: "a SIARD file and its large objects must stay as they are."
convert.crashed: "the conversion hung or crashed."
convert.timeout: "{program} did not finish within {seconds} seconds (policy.timeout)."
convert.failed: "{program} failed ({cause})."
convert.no-output: "{program} could not read it."
convert.unreadable-source: "the file is damaged ({cause})."
convert.unreadable-result: "the result does not open ({cause})."
convert.result-unaccepted: "the result is not in the intended format: {cause}"
convert.differs-pages: "the result has {after} pages instead of {before}."
convert.differs-sheets: "the result has {after} sheets instead of {before}."
convert.differs-duration: "the result lasts {after} seconds instead of {before}."
convert.differs-streams: "the result differs in picture size or sound tracks."
convert.differs-pixels: "the result differs in its frames or pixels."
convert.no-cells: "no sheet holds a value."
convert.wave-too-large: "the sound is too long for a WAVE file of 4 GB."
target.pdf: "PDF (declares PDF/A-2b)"
target.xlsx: "XLSX"
target.csv: "CSV"
target.tif: "TIFF"
target.wav: "WAVE"
target.mkv: "FFV1 in Matroska"
loss.signature:
- "The conversion drops a digital signature."
- "If that matters, set convert.originals: keep."
loss.attachments:
- "The conversion drops attachments or embedded objects."
- "If that matters, set convert.originals: keep."
loss.macros:
- "The conversion drops macros."
- "If that matters, set convert.originals: keep."
loss.comments:
- "The conversion drops comments or notes."
- "If that matters, set convert.originals: keep."
loss.forms:
- "The conversion drops form fields."
- "If that matters, set convert.originals: keep."
loss.tags:
- "The conversion drops the tags that describe the document's structure."
- "If that matters, set convert.originals: keep."
loss.bookmarks:
- "The conversion drops bookmarks."
- "If that matters, set convert.originals: keep."
loss.hidden:
- "The conversion drops hidden text or layers."
- "If that matters, set convert.originals: keep."
loss.formulas:
- "The conversion drops formulas; their results remain."
- "If that matters, set convert.originals: keep."
loss.recalculated:
- "Formulas such as TODAY() are calculated afresh, and lose their stored results."
- "If that matters, set convert.originals: keep."
loss.display:
- "The conversion drops links, or the currencies or units beside numbers."
- "If that matters, set convert.originals: keep."
loss.drawings:
- "The conversion drops charts or pictures."
- "If that matters, set convert.originals: keep."
loss.pages:
- "The result has fewer pages than the source states."
- "Compare the two."
loss.repairs:
- "The converter reported errors in the source, and went on."
- "Compare the two."
loss.transparency:
- "Transparent areas become white."
- "If that matters, set convert.originals: keep."
loss.colours:
- "The colours are converted to RGB."
- "If that matters, set convert.originals: keep."
loss.depth:
- "The colour depth is reduced to 8 bits."
- "If that matters, set convert.originals: keep."
loss.animation:
- "All frames are kept, but not the animation's timing."
- "If that matters, set convert.originals: keep."
loss.metadata:
- "The conversion drops captions, camera data or other embedded properties."
- "If that matters, set convert.originals: keep."
loss.streams:
- "The conversion drops subtitles, cover pictures or further tracks."
- "If that matters, set convert.originals: keep."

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

# Layout and limits
package.prefix:
- "The package name does not begin with SIP_ and an identifier."
- "Rename it like SIP_20260301_Office_Reference."
package.name:
- "The package name does not follow the usual pattern."
- "Rename it like SIP_20260301_Office_Reference."
layout.missing:
- "This is missing from the package."
- "Have the package built again."
layout.no-package:
- "This is not a package: it holds neither header/ nor content/. {hint}"
- "Name the package's own folder or ZIP file, whose name begins with SIP_."
layout.stray:
- "This does not belong here."
- "Move it out of the package. Records belong in content/."
layout.schema-files:
- "The schema files differ from the 14 standard ones in: {names}."
- "Have the package built again."
layout.empty-folder:
- "The folder is empty."
- "Remove it, from the table of contents too."
layout.top-file:
- "A file lies directly in content/."
- "Move it into a folder."
layout.database-folder:
- "A package with documentation needs both 1_DOK and 2_DATEN, and this one is missing or empty."
- "Put the documentation into 1_DOK and the data into 2_DATEN."
layout.siard-elsewhere:
- "A SIARD file lies outside 2_DATEN. It is not checked as a database, and large objects beside it may be renamed."
- "Submit it in a package of its own, with the file as 'source'."
limit.size:
- "The package has {size}; the limit is {limit}."
- "Agree on it with the archive (S_5.1-2), or set package.split: true."
limit.max-size:
- "The package has {size}, more than package.max_size of {limit}."
- "Set package.split: true, or raise package.max_size."
limit.files:
- "The package has {count} files; the limit is {limit}."
- "Set package.split: true."
limit.folder:
- "The folder holds {count} files; the limit is {limit}."
- "Spread them over several folders."
limit.path:
- "With the package name, the path has {length} characters; the limit is {limit}."
- "Shorten the names."
split.done:
- "The submission is split into {count} packages."
- "Contact the archive before you deliver in parts."
split.too-large:
- "The dossier '{title}' cannot be cut further. Its package would have {size} and {count} files; the limits are {max_size} and {max_count}."
- "Divide the dossier into subdossiers, or raise the limit with the archive's consent. A database with its large objects cannot be divided."
container.unreadable:
- "The package cannot be opened: {cause}"
- "Name the package's folder or ZIP file. If it was transferred, transfer it again."
container.not-zip: "It is not a folder and not a sound ZIP file ({cause})."
container.deep: "Its folders are nested more than {limit} levels deep."
container.many: "It has more than {limit} entries."
container.bomb: "It would unpack to an implausible size."
container.link:
- "This is a link or a special file, and is not followed."
- "Replace it by the file itself."
container.unsafe:
- "This ZIP entry leads outside the package."
- "Do not unpack this ZIP. Ask for a new one."
container.repeated:
- "The ZIP holds this name twice."
- "Zip the package's top folder, and nothing else."
container.beside-top:
- "This lies beside the package's top folder."
- "Zip the package's top folder, and nothing else."
container.no-top-folder:
- "The ZIP has no top folder."
- "Zip the package's top folder, and nothing else."
container.other-name:
- "The top folder is not named like the ZIP file."
- "Give both the same name."
container.encrypted:
- "This ZIP entry is encrypted."
- "Zip the package without a password."
container.method:
- "This ZIP entry is compressed with another method than Deflate."
- "Zip the package with standard settings."
container.header:
- "This ZIP entry's own header contradicts the ZIP's directory, so some programs cannot unpack it."
- "If the ZIP was transferred, transfer it again. Else have it built again."
container.descriptor:
- "This stored ZIP entry has a data descriptor, which Java cannot read as a stream."
- "Zip the package with another program."
gever.1: "Dossiers should each have a folder of their own. Folders that are shared: {count}."
gever.2: "Folders should be named like d000001. Others: {count}."
gever.3: "Files should be named like p000001.pdf. Others: {count}."
gever.4: "Dossier folders should lie directly in content/. Dossiers that lie deeper: {count}."

# Metadata
metadata.unreadable:
- "metadata.xml cannot be read: {cause}"
- "Have the package built again."
metadata.absent: "The file is missing."
metadata.foreign: "It is not the metadata of an eCH-0160 package."
metadata.invalid:
- "Invalid against the schemas ({kind}): {cause}"
- "Correct metadata.xml, or have the package built again."
metadata.schemas-unfit:
- "The packaged schemas cannot be used: {cause}"
- "Put the complete, unchanged schemas into header/xsd."
metadata.validator-crashed:
- "Validation against a schema hung or crashed."
- "Put the complete, unchanged schemas into header/xsd."
metadata.version:
- "The schemaVersion '{version}' is unknown; the package is checked as eCH-0160 1.2."
- "Write 4.0, 4.1, 5.0 or 5.1."
metadata.repeated-id:
- "The id '{id}' is used more than once."
- "Have the package built again."
metadata.kind:
- "The submission's xsi:type says {kind}, but ablieferungstyp does not."
- "Make the two agree."
metadata.location:
- "The schema location '{value}' is neither the packaged schema nor the one at ech.ch."
- "Write xsd/arelda.xsd."
metadata.style:
- "The file is not plain UTF-8 with the default namespace, the prefix xsi and double quotes."
- "Have it written that way; KOST-Val searches its text."
metadata.empty-element:
- "The element '{name}' is empty."
- "Fill it in or remove it."
contents.missing:
- "This is listed in the table of contents, but is not in the package."
- "Restore it, or have the package built again."
contents.unlisted:
- "This is in the package, but not in the table of contents."
- "Remove it, or have the package built again."
contents.twice:
- "This is listed twice in the table of contents."
- "Have the package built again."
contents.itself:
- "metadata.xml must not list itself."
- "Remove the entry."
contents.not-a-name:
- "The table of contents has a path, or nothing, in place of a name."
- "Have the package built again."
checksum.wrong:
- "The file does not have its recorded {algorithm} checksum."
- "It has changed since packaging. Restore it, or have the package built again."
checksum.unreadable:
- "It cannot be read: {cause}."
- "Restore it, or have the package built again."
reference.dangling:
- "A dateiRef names '{id}', which is no file of the table of contents."
- "Have the package built again."
reference.several:
- "A dateiRef does not hold exactly one id."
- "Write one dateiRef for each file."
reference.unassigned:
- "The file belongs to no dossier."
- "Assign it to a dossier with a dateiRef."
model.missing:
- "The package has no '{name}'."
- "The standard requires at least one."
model.archival:
- "The package holds '{name}' ({count}), which a submitting office should not write."
- "Remove it, unless the archive has asked for it."
field.blank:
- "The mandatory field '{name}' is blank."
- "Fill it in."
field.system:
- "eCH-0160 {version} requires '{name}' in the provenance."
- "Fill it in."
closure.none:
- "No closure period is given."
- "Set schutzfrist and schutzfristenkategorie on the submission, or on positions or dossiers."
closure.gap:
- "No closure period applies to this dossier, although others have one."
- "Set schutzfrist on it, on its position, or on the submission."
closure.moved:
- "By being moved, this has a closure period of {new} years instead of {old}."
- "Set schutzfrist on the dossier that it is in now."
closure.lost:
- "By being moved, this no longer falls under '{name}: {value}'."
- "Set the field on the dossier that it is in now."
closure.pair:
- "schutzfrist and schutzfristenkategorie must come as a pair."
- "Set both."
position.mixed:
- "The position holds both positions and dossiers."
- "Move the dossiers into a position below it."
position.number:
- "The position lacks an id or a number of its own."
- "Give each position an id, and a number that no sibling has."
position.renumbered:
- "Another position on this level has the number {number}, so this one gets {new}."
- "Choose its number in a rule or the sheet."
position.doubtful:
- "Because its name begins with {number}, this folder among dossiers becomes a position."
- "If it is a dossier, give it 'as: dossier' in a rule or the sheet. 'as: position' confirms it."
position.title-cut:
- "The position's title is cut to {limit} characters."
- "Give it a shorter title in a rule or the sheet."
period.reversed:
- "The period {period} ends before it starts."
- "Correct the period."
period.future:
- "The period {period} reaches into the future."
- "Correct the period."
period.outside:
- "The period {period} lies outside {outer}, the period of '{parent}'."
- "Widen the outer period, or correct this one."
period.unexplained:
- "The period is estimated, and no reason is given."
- "Give the reason in entstehungszeitraumAnmerkung."
period.gave-way:
- "The files date from {period}, outside the given period {outer}, which is used instead."
- "Check the given period. File times often change when files are copied."
period.one-day:
- "All files carry the date {day}, probably that of a copy, and so do the periods."
- "Set dates: [name, embedded, modified], or give the periods in rules or the sheet."
period.file-time:
- "The file's time ({day}) is not believable, and sets no period."
- "If the dossier's period is wrong, set it in a rule or the sheet."

# Where a value comes from
origin.rule: "the rule '{pattern}' ({place})"
origin.row: "the row '{pattern}' ({place})"
origin.mapping: "the mapping ({place})"
origin.name: "the name in the source"
origin.derived: "derived from the files"
origin.siard: "the SIARD file"
origin.default: "default"

# Texts written into packages
text.general: "General"
text.undated: "undated"
text.data: "Data"
text.documentation: "Documentation"
text.data-of: "Data of {name}"
text.documentation-of: "Documentation of {name}"
text.database: "Relational database (SIARD)"
text.extent: "Tables: {tables}, rows: {rows}"
text.product: "Database product: {product}"
text.siard: "Archived as SIARD {version}"
text.systemName: "File store {name}"
text.systemBeschreibung: "Folders and files of the file store {name}"
text.part: "Part {number} of {count} of the submission {name}."
text.period-derived: "Period derived from: {sources}."
text.period-inherited: "Period taken over from the level above."
text.period-estimated: "Period estimated by the submitting office."
text.period-unknown: "No reliable date is known."
text.source-name: "dates in the names of files and folders"
text.source-embedded: "dates embedded in the files"
text.source-modified: "modification dates of the files"
text.source-siard: "statement in the SIARD file"
text.source-given: "periods given by the submitting office"
description.file: "Description"
description.title: "Description of the database {name}"
description.origin: "Generated by files2sip from the metadata of {file} (SIARD {version})."
description.export: "Files of the export, listed by files2sip:"
description.about: "Description"
description.owner: "Data owner"
description.period: "Period of the data"
description.product: "Database product"
description.archived: "Exported on"
description.extent: "Extent"
description.schema: "Schema {name}"
description.table: "Table {name}"
description.view: "View {name}"
description.rows: "Rows"
description.columns: "Columns"
description.query: "Query"
description.key-primary: "Primary key"
description.key-candidate: "Candidate key"
description.key-foreign: "Foreign key"

# The first mapping
init.share: "Files: {files}, together {size}"
init.depth: "Folders: {folders}, up to {depth} levels deep"
init.level: "Level {depth}: folders {folders}, numbered {numbered}, such as {examples}"
init.years: "Modified: {first} to {last}"
init.types: "Types: {types}"
init.largest: "Largest file: {path} ({size})"
init.unreadable: "Unreadable folders: {count}"
init.database: "Database {name}, SIARD {version}. {extent}"
init.timespan: "Period stated in the file: {value}"
init.office: "REQUIRED: the name of the submitting office"
init.closure: "closure period in years"
init.documentation: "folder with manuals and the data model"
init.convert: "convert what the profile does not accept"
init.split: "the source is too large for one package"
init.reset-times: "Most files have the same date, probably that of a copy. So take dates from names and content first."
init.sheet: "To edit titles in a spreadsheet: files2sip plan MAPPING --sheet dossiers.xlsx"
init.rules: "Without rules, top folders and numbered folders are positions, and the next level are dossiers."

# Terminal and report
severity.error: "error"
severity.warning: "warning"
severity.note: "note"
stage.scan: "Listing the source"
stage.siard: "Checking the database"
stage.examine: "Examining files"
stage.convert: "Converting"
stage.plan: "Planning"
stage.copy: "Copying"
stage.seal: "Writing the metadata"
stage.verify: "Checking files"
screen.built: "Built. Warnings: {warnings}."
screen.unchanged: "Already built, and unchanged."
screen.refused: "Refused: no package was written. Errors: {errors}, warnings: {warnings}."
screen.would-build: "Ready to build. Warnings: {warnings}."
screen.would-refuse: "The build would be refused. Errors: {errors}, warnings: {warnings}."
screen.valid: "The package is valid. Warnings: {warnings}."
screen.invalid: "The package is not valid. Errors: {errors}, warnings: {warnings}."
screen.counts: "Files packaged: {files}, folders: {folders}; renamed: {renamed}; left out: {left_out}."
screen.counts-planned: "Files to package: {files}, folders: {folders}; renamed: {renamed}; left out: {left_out}."
screen.package: "Package (files: {files}, {size}): {path}"
screen.report: "Report: {path}"
screen.written: "Written: {path}"
screen.init: "Written: {path}. Fill in ablieferndeStelle, then run: files2sip plan {path}"
screen.interrupted: "Interrupted. A build goes on where it stopped if you run the same command again."
outcome.built: "built"
outcome.unchanged: "unchanged"
outcome.refused: "refused"
outcome.failed: "failed"
list.more: "… and {count} more"
list.more-json: "… and {count} more; --json lists them all"
list.more-csv: "… and {count} more; the .files.csv list has them all"
list.more-all: "… and {count} more; --all shows them"
verdict.built: "Package built"
verdict.built-more: "The checks of files2sip found no error. Keep the source until the archive has confirmed that it accepts the package."
verdict.refused: "Build refused"
verdict.refused-more: "No package was written. Deal with the errors below, then build again. The rest of this page shows what the package would hold."
verdict.preview: "Preview: no errors so far"
verdict.preview-more: "Nothing has been copied yet. This page shows what the package would hold."
verdict.preview-refused: "Preview: the build would be refused"
verdict.preview-refused-more: "Nothing has been copied. Deal with the errors below before you build."
report.title: "Submission report"
report.receipt: "Delivery receipt"
report.submission: "Submission"
report.checksum: "SHA-256 of metadata.xml"
report.years: "{years} years"
report.findings: "Findings"
report.example: "For example:"
report.search: "Search titles and file names"
report.search-titles: "Search titles"
report.show-more: "Show more"
report.no-match: "Nothing found."
report.chart-formats: "Files by format"
report.chart-years: "Files by year"
report.other: "other formats"
report.changes: "What differs from the source"
report.omissions: "Left out"
report.omissions-column: "Reason"
report.renames: "Renamed"
report.renames-column: "In the package"
report.duplicates: "Duplicates"
report.duplicates-column: "Same content as"
report.conversions: "Converted"
report.conversions-column: "Result"
report.confirmation: "The undersigned confirm the handover of the package {name}, whose metadata.xml has this SHA-256 checksum:"
report.place-date: "Place and date"
report.name: "Name"
report.signature: "Signature"
report.translation: "The wording of this page is a machine translation."
term.ablieferndeStelle: "Submitting office"
term.ablieferungsnummer: "Submission number"
term.ablieferungsteile: "Parts of the submission"
term.aktenbildnerName: "Records creator"
term.entstehungszeitraum: "Period"
term.systemName: "System"
term.ordnungssystem: "Classification"
term.schutzfrist: "Closure period"
term.source: "Source"
term.standard: "Standard"
term.profile: "Profile"
term.schemas: "Schemas"
term.archive: "Archive"
term.position: "Position"
term.title: "Title"
term.dossiers: "Dossiers"
term.files: "Files"
term.size: "Size"
term.errors: "Errors"
term.warnings: "Warnings"
term.result: "Result"
term.package: "Package"
term.found-period: "derived period"
