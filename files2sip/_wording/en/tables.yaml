loss.formulas:
- "The conversion drops formulas; their results remain."
- "If that matters, set convert.originals: keep."
loss.recalculated:
- "Formulas such as TODAY() are calculated afresh, and lose their stored results."
- "If that matters, set convert.originals: keep."
loss.display:
- "The conversion drops the currencies or units beside numbers."
- "If that matters, set convert.originals: keep."
loss.frozen:
- "Formulas that would give another result today, such as TODAY(), are replaced by their stored results."
- "If that matters, set convert.originals: keep."
loss.early-dates:
- "Dates too early for Excel become text, such as 1899-12-31."
- "If that matters, set convert.originals: keep."
loss.shapes:
- "The conversion drops lines, arrows or other shapes; their text remains."
- "If that matters, set convert.originals: keep."
loss.access:
- "Only the tables are kept, as CSV: no queries, forms, reports, macros or rules for values."
- "SIARD Suite keeps more of a database. Ask the archive whether it wants a SIARD file instead."
loss.linked-tables:
- "These tables are only linked, and their data lie elsewhere: {tables}."
- "Check that the database they come from is delivered too."
loss.binary-cells:
- "Pictures, files or other binary values are kept as hexadecimal digits, and are not converted: {columns}."
- "If they are records, save them as files too."
loss.deleted-records:
- "Records marked as deleted are in a CSV of their own: {count}."
- "Check that they may be delivered."
loss.memos:
- "The memo file (.dbt or .fpt) is missing or incomplete. Memos of which the CSV has only the number: {count}."
- "Look for the memo file, and put it beside the table under the same name."
loss.code-page:
- "The table does not state its character set, and was read as {encoding}."
- "Check the accents in the CSV. If they are wrong, put a .cpg file of the same name beside the table, with the code page in it, such as 850."
loss.shapefile:
- "The table belongs to a shapefile, and GIS programs need the original DBF."
- "If that matters, set convert.originals: keep."
table.too-many-cells: "it has more than {limit} cells with values."
table.no-dbf: "it is no dBASE or FoxPro file, or its header is damaged."
table.no-access: "it is no database of Access 95 or later. Save an older one in a newer format."
table.damaged-page: "the database is damaged (page {page}). Access can compact and repair a copy."
table.differs-cell: "In \"{sheet}\", cell {cell} has \"{after}\" instead of \"{before}\"."
table.differs-sheet: "The sheet \"{sheet}\" is missing."
table.differs-rows: "The table \"{table}\" has {after} rows, but the source states {before}."
table.differs-memo: "The memo {block} is missing: \"{text}\"."
table.differs-printed: "Sheets with charts or drawings: {before} in the source, {after} in the PDF."
table.fewer-charts: "Charts: {before} in the source, {after} in the result."
table.fewer-pictures: "Pictures: {before} in the source, {after} in the result."
table.remarks: "remarks"
table.columns: "columns"
table.deleted: "deleted"
table.no-values: "No sheet of this workbook holds a value. Its sheets: {sheets}."
table.remark-comment: "Sheet {sheet}, comment on {cell}:"
table.remark-link: "Sheet {sheet}, link in {cell}:"
table.remark-text-box: "Sheet {sheet}, text box:"
table.remark-header: "Sheet {sheet}, page header or footer:"
table.legend: "The tables of {name}, each as a CSV file: UTF-8, separated by commas, with the names of the columns in the first row. Dates follow ISO 8601, decimals have a point, and binary values are hexadecimal. An empty field is an empty text or a missing value."
table.encoding: "The source was read as {encoding}."
table.memo-file: "The memos of {name}, read as {encoding}, each under the number of its block. Binary ones are hexadecimal."
table.heading: "Table {table}"
table.description: "Description: {text}"
table.refers: "The column {column} refers to {key} in the table {table}."
table.column: "{number}. {name}: {kind} ({declared}). {description}"
table.kind-text: "text"
table.kind-number: "number"
table.kind-date: "date or time"
table.kind-boolean: "yes (True) or no (False)"
table.kind-binary: "binary"
table.kind-key: "key to the table that bears this column's name"
loss.controls:
- "Control characters, which a CSV must not hold, are written as their symbols, such as ␁."
- "If that matters, set convert.originals: keep."
loss.unreadable:
- "Only LibreOffice could read the workbook. It may be damaged, and cells may be missing."
- "Open the source in its own program and compare the two."
table.remark-name: "Sheet {sheet}, full name:"
loss.tracked-cells:
- "The conversion does not preserve the workbook's tracked changes: who changed which cell and when, and what it held before."
- "If that matters, set convert.originals: keep."
loss.form-answers:
- "The conversion drops check boxes, option buttons, lists or text fields, and with them what was ticked or entered there."
- "If that matters, set convert.originals: keep."
