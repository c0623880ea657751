"""Spreadsheets and small databases, on their way to XLSX or CSV.

LibreOffice turns a spreadsheet into XLSX, while `second_reading` (with `xls`, `xlsx` and `ods`)
reads the source itself. Both give a `Workbook`. `restoring` puts stored values back,
`spreadsheets` makes the files for the package, and `cell_comparison` holds them to the source.

`dbase_files` (with `dbf…`) and `access_tables` (with `jet_pages`) each give a `SmallDatabase`,
which `database` writes as CSV and reads back.
"""
