"""ZIP, 7z, RAR, tar and gzip. Each module has `unpack(source, entries)`."""
