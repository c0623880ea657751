"""The workbench of `files2sip ui`: a local server, and the pages that it shows.

A request from `pages/` passes `guard` and `addresses`, and calls one of the `actions`. One that
edits writes to the mapping or its sheet, and to nothing else. The `desk` then plans again from
them, and publishes an `overview`, of which `status`, `trees`, `icicle`, `details` and `problems`
make what the pages show. A build runs in a process of its own; `built` reads what it has left.
"""
