"""The OLE objects that documents, workbooks and mails embed.

`compound_trees` reads a storage out of a compound file, or writes it as a file of its own.
`ole_objects` finds the file that such a storage stands for.
"""
