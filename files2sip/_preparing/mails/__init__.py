"""Mail and mailboxes: readers for each format, and the way to EML or to a printout."""
