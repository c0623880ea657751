"""The workbench of `files2sip ui`: a local server, and the pages that it shows."""
