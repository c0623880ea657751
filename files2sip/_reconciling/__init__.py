"""Compares a source with its packages and file lists, and copies what they do not hold.

`deliveries` reads what the packages hold, from their metadata (`provenance`) and their file lists
(`saved_list`). `anchors` finds the folder of the source that each was made from, and `overlaps`
those that seem superseded. `states` judges every entry of the source, `keeping` copies those that
are not identical, and `verdict` sums up.
"""
