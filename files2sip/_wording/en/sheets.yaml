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
