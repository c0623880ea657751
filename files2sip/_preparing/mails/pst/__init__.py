"""A reader for PST and OST files, after [MS-PST]."""
