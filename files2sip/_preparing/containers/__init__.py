"""`zip_archive`, `seven_zip`, `rar` and `streams` each have `unpack(source, entries)`."""
