"""A Plan becomes a package: copy, metadata.xml, ZIP, publish."""
