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
yaml.no-space:
- "A space is missing after the colon in '{name}:{value}'."
- "Write 'key: value', with the space."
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
each.files:
- "The pattern also matches files that are in no package ({count}), such as: {names}."
- "Only folders and .siard files become packages. Move the other files into a folder, or deliver them with a mapping of their own."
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
rule.unused-anywhere:
- "The rule '{pattern}' matches nothing."
- "Check its spelling. If the source has nothing of the kind, you can remove the rule."
rule.unused-regex:
- "The rule '{pattern}' matches nothing."
- "A regular expression covers the whole path below the source; begin it with '(.*/)?' to match at any depth."
rule.unused-each:
- "The rule '{pattern}' matches nothing."
- "Paths start below each match of 'each', so leave the name of that folder out of the pattern. A rule that is meant for other matches can stay."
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
- "The first rule that gives a value wins, so put narrow rules before wide ones."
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
mapping.no-file:
- "There is no file {path}."
- "Correct the path. A relative path starts at the folder of the mapping file."
mapping.set-twice:
- "This line replaces the value '{value}', which the mapping gives as well."
- "Remove the value that you do not mean."
field.type:
- "This field exists only in packages of the type {type}."
- "Remove it, or change package.type."
rule.sheet-wins:
- "For {path}, the sheet overrules the '{name}' of this rule: {origin}."
- "If the rule is meant to hold, empty that cell. In a sheet from an earlier release, every filled cell counts as a decision."
rule.joined:
- "{path} becomes part of '{unit}', whose '{name}' stays '{value}'."
- "Give both the same value, or keep them apart with another number or title."
rule.reason-alone:
- "The reason '{reason}' is given, but nothing is left out."
- "Add 'as: skip' if it is not to be packaged. A remark for the archive belongs in 'bemerkung'."
position.joined:
- "Because of its number, this folder becomes the listed position '{title}', which has another title."
- "If they are not the same, give the folder another 'nummer' in a rule, or move it with 'position'."
closure.shorter:
- "A closure period of {new} years applies here, from {origin}, although {giver} gives {old} years to {entry}."
- "If the longer period is meant, set it on this dossier, or remove what gives the shorter one."
closure.moved-by:
- "This moves {path} and shortens its closure period from {old} to {new} years."
- "Check that this is meant for everything that is moved."
closure.shown:
- "A closure period of {new} years applies now, while {row} still shows {old}."
- "An unchanged cell decides nothing. Set the longer period in a rule, or write the sheet again."
closure.exception: "The closure period is {new} years here, from {origin}; that of the submission is {old}."
paper.title:
- "A dossier without a folder needs a title."
- "Give it a 'titel'."
paper.place:
- "A dossier without a folder needs a place."
- "Give it the number of a 'position', or name the 'dossier' that it is part of."
paper.host-unknown:
- "There is no dossier '{name}' that this could be part of."
- "Name it by the path of its folder or by its title."
paper.host-ambiguous:
- "Several dossiers have the title '{name}'."
- "Name it by the path of its folder."
paper.has-files:
- "This is marked 'nicht digital', but has files."
- "Write 'gemischt' for a dossier that is partly on paper, or describe its paper part under 'dossiers'."
rule.unused-so-far:
- "The rule '{pattern}' can only match inside containers or mails, which have not been opened."
- "Add --deep to see whether it does."
