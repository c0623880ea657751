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
- "Move it out of the package. If it is a record, put it into the source and have the package built again."
contents.clutter:
- "This system file is in the package, but not in the table of contents."
- "Move it out of the package. Windows, macOS and Office leave such files in folders that are opened."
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
- "Add the missing one where the other is set, or in its column of the sheet that 'plan --sheet' writes."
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
reference.no-file:
- "'information' of {path} names '{name}', which is no file of the package."
- "Write the path of a packaged file, from the same folder or from the source."
reference.no-dossier:
- "'also' names '{name}', which is no dossier of the package. {hint}"
- "Write the path of a dossier's folder, or its title or aktenzeichen. 'files2sip plan' shows the dossiers."
reference.ambiguous:
- "'also' names '{name}', which fits several dossiers: {paths}."
- "Write the path of the one that you mean."
reference.copied: "The dossiers that refer to this file lie in {count} packages, so each of these has a copy."
reference.cut:
- "The split puts {name} into another package, so this file's 'information' cannot refer to it and is left out."
- "Put both files into one dossier, or refer to the other file with 'also'."
closure.shared:
- "The file is also in '{dossier}', where {name} is {other} instead of {own}. It becomes accessible with whichever opens first."
- "Give both the same protection, or do without 'also'."
gever.twice:
- "The file is referred to {count} times; in a GEVER package, it belongs to one document."
- "Give each document a copy of its own."
gever.no-document:
- "In a GEVER package, every file belongs to a document; this one does not."
- "Assign it to a document."
gever.also:
- "In a GEVER package, a file belongs to one document only, so 'also' is not possible."
- "Remove 'also', or put a copy of the file into the other dossier."
gever.registry:
- "A GEVER package needs provenance.registratur."
- "Write the name of the registry that kept the records under 'provenance', as 'registratur'."
gever.reference:
- "A GEVER dossier needs its aktenzeichen, and none is made up."
- "Fill in the column aktenzeichen of the sheet, or set the field in a rule."
gever.mappe:
- "In a GEVER package, a mappe cannot hold positions."
- "Make this folder a position, or give it 'as: folder'."
gever.database:
- "A database or an export with 'documentation' cannot be a GEVER package (S_5.8)."
- "Remove package.type, or name a folder as source and remove 'documentation'."
gever.companions:
- "This file works only together with others that are found by name, and a GEVER package gives every file a new name."
- "Tell the archive that the original names must be restored for use, or deliver these files in a FILES package."
reference.duplicate:
- "This file is left out as a duplicate, so the dossiers under its 'also' do not get it."
- "Write 'also' for the copy that is packaged."
