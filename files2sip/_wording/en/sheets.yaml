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
- "Fill in the path, or delete the row. For a dossier on paper, write 'nicht digital' into the column erscheinungsform."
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
sheet.unnamed:
- "The decisions in this sheet have no effect until the mapping has the line: {line}"
- "Add that line to the mapping, in place of any other 'sheet', unless the sheet is meant for another mapping."
sheet.unnamed-each:
- "The mapping does not name this sheet, so its decisions have no effect."
- "For a run with one match of 'each', add --set sheet=FILE. For the whole batch, name a sheet after each match, and write the capture into the value of 'sheet'."
sheet.ambiguous:
- "The spreadsheet has turned what was typed into the number or date {value}."
- "Format the cell as text, then type the value again."
sheet.number-changed:
- "'{value}' looks like the number {number}, changed by a spreadsheet."
- "Format the cell as text and type the number again. If you do mean the new number, set it in a rule."
sheet.broken-cell:
- "The cell holds '{value}' instead of a value."
- "Type the value as text, or open and save the file so that formulas are calculated."
column.problem: "problem found"
column.place: "lies in"
column.closure: "closure period in force"
column.period: "derived period"
column.files: "Files"
column.size: "Size"
sheet.damaged:
- "The file cannot be read as a spreadsheet: it is damaged, cut short or of another kind."
- "Copy it again from where it came from. If your spreadsheet program opens it, save it again as XLSX."
sheet.encrypted:
- "The file cannot be read: it is protected by a password."
- "Save a copy without the password."
sheet.document:
- "This is a PDF or a text document, not a spreadsheet."
- "Ask for it as an Excel file, or copy its table into a spreadsheet and save that as XLSX."
sheet.later-format:
- "The sheet was written by a later version of files2sip."
- "Update files2sip."
sheet.record-damaged:
- "This cell no longer tells what was changed in its row, so every filled cell of such a row counts as a decision."
- "Empty the cells that you do not mean. Leave the column of files2sip as it is."
sheet.rewritten:
- "'{value}' is read as '{old}', which the spreadsheet has rewritten. The same goes for similar cells of this column."
- "If you do mean the new value, use a sheet in XLSX, whose cells stay as they are typed."
filing.no-header:
- "No row near the top of the filing plan has headings for the number and the title."
- "Write 'Number' and 'Title' above these two columns. If the plan starts with its first position, insert a row above it for them."
filing.several:
- "Several tabs look like a filing plan; only the first is read."
- "Put the plan that applies on the first tab, with all its positions."
filing.empty:
- "The filing plan lists no position."
- "Write one position into each row below the headings, with its number and title."
filing.unread:
- "Not read from the filing plan: {names}. {hint}"
- "If a column holds a field of the positions, such as schutzfrist, give it that name."
filing.row-unread:
- "The row with '{value}' has no number, and is not taken as a position."
- "If it is a position, give it its number."
filing.number-restored:
- "The spreadsheet has stored this number as {value}. By its place in the plan it is read as {number}."
- "If that is wrong, format the cell as text and type the number again."
filing.number-twice:
- "The number {number} already stands in row {line}."
- "Give each position its own number. If a spreadsheet has dropped a zero, as from 1.10 or 01, format the cell as text and type the number again."
filing.parent-unknown:
- "The position above, {number}, is not in the filing plan."
- "Correct the number, or add that position."
filing.circle:
- "The positions above this one lead in a circle, or through more than {limit} levels."
- "Correct the column that names the position above."
filing.with-positions:
- "With a filing plan, all positions come from it."
- "Remove 'positions', and add what is missing to the filing plan."
filing.with-database:
- "The submission of a database has two fixed positions, and no filing plan."
- "Remove this key."
filing.position-unknown:
- "The filing plan has no position with the number {number}."
- "Write the number as the filing plan does."
filing.inserted:
- "'{title}' has further positions below it, so a position that the filing plan lacks is inserted for this."
- "Move it to a position of the lowest level."
filing.unmapped:
- "This has no position in the filing plan (files: {files}, {size}). {hint}"
- "Give it a 'position' in a rule or the sheet; with 'as: folder', its subfolders become the dossiers there. 'as: skip' leaves it out. 'policy.unmapped: keep' packages the rest under a position of its own."
filing.unmapped-kept:
- "This has no position in the filing plan, and goes under one of its own (files: {files}, {size}). {hint}"
- "Agree that with the archive, or give it a 'position' in a rule or the sheet."
hint.positions: "By its title it might belong to: {titles}."
text.unmapped: "Not in the filing plan"
filing.no-title:
- "The position {number} has no title; its number stands in for it."
- "Give it a title in the filing plan."
sheet.policy-only:
- "{path} is packaged: skip in the column 'policy' leaves out problem files only."
- "To leave it out in any case, write skip into the column 'as'. To decide on one kind of problem, write for example 'unaccepted: skip'."
sheet.drawings-left:
- "Charts, pictures or shapes that the new sheet lacks: {count}. They are still in {name}."
- "Copy them from there if you need them, best into a workbook of their own."
sheet.drawings-at-risk:
- "Nothing was changed, because saving would remove charts, pictures or shapes from {name}: {count}."
- "Move them into a workbook of their own, save the sheet and try again."
