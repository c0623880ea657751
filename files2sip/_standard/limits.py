"""Fixed figures of the standard, and our own limits."""

PACKAGE_BYTES = 8_000_000_000  # S_5.1-1; the smaller reading of "8 GB"
PACKAGE_FILES = 1_000_000  # S_5.2-1
FOLDER_FILES = 5_000  # S_5.2-2
PATH_LENGTH = 179  # S_5.5-1

ALGORITHMS = {"MD5": "md5", "SHA-1": "sha1", "SHA-256": "sha256", "SHA-512": "sha512"}
DOCUMENTATION, DATA = "1_DOK", "2_DATEN"  # S_5.8
METADATA = "header/metadata.xml"

# XML parsers stop at 256 levels by default, and a description needs a few beyond the folders'.
SOURCE_DEPTH = 200
