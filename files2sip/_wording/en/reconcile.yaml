usage.no-package:
- "No package is given."
- "Name the package, or the folder that holds the packages."
usage.source-in-package:
- "The source lies inside the package, so comparing them proves nothing."
- "Name the source first, and then the packages."
usage.swapped:
- "This is no package, but {source}, which is named as the source, is or holds one."
- "The order seems swapped. Name the source first, and then the packages."
usage.keep-folder:
- "This is not a folder."
- "Name a new or an existing folder to keep the files in."
usage.keep-apart:
- "The kept folder must neither lie inside {path} nor contain it."
- "Choose a folder of its own, apart from the source and the packages."
reconcile.no-package:
- "This cannot be read as a package: {cause}"
- "Check the path, or build the package again."
reconcile.no-list:
- "The file list is not there, so what was left out on purpose counts as missing."
- "Put the .files.csv that the build wrote beside the package."
reconcile.broken-list:
- "The file list cannot be read to its end, so what was left out on purpose may count as missing."
- "Put the .files.csv beside the package as the build wrote it."
reconcile.parts:
- "These parts of the submission are not among the packages: {parts}."
- "Name all parts, or the folder that holds them."
reconcile.foreign:
- "This package holds no file of this source."
- "Check both paths."
reconcile.documentation:
- "The documentation does not lie in this source, and is not compared."
- "Reconcile its folder too before you delete it."
reconcile.inside:
- "The package lies inside the source, and would be deleted with it."
- "Move the package and its file list out first."
reconcile.empty:
- "The source has no file, so nothing can be proven."
- "Check the path, and that the drive is connected."
reconcile.gone: "Packaged files that this source no longer has: {count}, such as {example}."
reconcile.missing:
- "No package holds it, and no file list names it as left out."
- "It may be new, renamed or moved since the build. Check that you have named all packages, or build again."
reconcile.late:
- "It appeared while the source was read, and is not held."
- "Make the share read-only, and reconcile again."
reconcile.unreadable:
- "It cannot be read, so nothing proves that it is held: {cause}."
- "Restore access, and reconcile again."
reconcile.damaged:
- "What the package should hold of it is damaged or gone."
- "Build the package again."
reconcile.spread:
- "It was opened, and some of its entries may lie in a part that is not among the packages."
- "Name all parts, or the folder that holds them."
reconcile.changed:
- "Its content has changed since the build; the package holds an earlier state."
- "Build the package again, or deliver the new state later."
reconcile.left-out-changed:
- "It was left out, and its size or time has changed since."
- "Check whether it may still be left out."
reconcile.left-out: "Left out: {detail}"
reconcile.entries-left-out: "It is not wholly held. These of its entries were left out: {names}."
reconcile.entries-unknown:
- "It may not be wholly held: the file lists do not confirm that nothing of it was left out."
- "Put each .files.csv beside its package as the build wrote it."
reconcile.converted: "The package holds it in another format."
reconcile.opened: "It was opened, and the package holds its entries."
reconcile.replaced: "The package holds {name} in its place."
reconcile.converted-reduced:
- "Its conversion dropped something beside the content, such as macros or a signature."
- "The report of the build names it."
reconcile.converted-differs:
- "Its conversion differs from it in content."
- "Keep the original until the archive has agreed."
reconcile.converted-unchecked:
- "Its conversion was not compared with it."
- "Look at the result before you delete the original."
reconcile.superseded:
- "It overlaps with the later {other}, so it seems superseded and does not count."
- "Name only the packages that the archive has accepted, or move the others away. If it has accepted both, a kept folder gets what only the earlier one holds."
reconcile.rivals:
- "It overlaps with {others}. It is unclear which supersedes which, so only what each of them holds counts."
- "Name only the packages that the archive has accepted, or move the others away. If it has accepted all, a kept folder gets what only some of them hold."
reconcile.complements:
- "It holds files that {other} leaves out. They count as two deliveries that complement each other."
- "Check that the archive has accepted both. If not, name only the one that it has."
reconcile.only-in:
- "It lies in {name}, but not in a package that may have superseded that one."
- "Name only the packages that the archive has accepted, or build again."
reconcile.system-folder:
- "A recycle bin, snapshot or index of the file server; it is neither opened nor copied."
- "Restore from it what is still needed, and reconcile again. If nothing is, it may go with the source."
reconcile.special:
- "A link, pipe, socket or device; it was left out, and is not copied."
- "Note where a link leads, if that matters. Then it may go with the source."
reconcile.opened-reduced:
- "It was opened, which dropped something beside its entries, such as a comment."
- "The report of the build names it."
reconcile.not-copied:
- "It could not be copied to the kept folder: {cause}."
- "Remove the cause or choose another folder, and reconcile again."
reconcile.through-link: "a link in that folder leads elsewhere"
reconcile.other-copy:
- "The kept folder has something else under this name, which is not overwritten."
- "Move that away, or choose an empty folder."
proof.state-identical: "identical"
proof.state-converted: "converted, opened or replaced"
proof.state-left-out: "left out"
proof.state-changed: "changed since the build"
proof.state-missing: "missing"
proof.copies: "Files in the kept folder, read back: {count}."
proof.identical: "You may delete the source. The packages hold everything: every file of the source, byte for byte."
proof.kept: "You may delete the source. The packages and the kept folder {folder} together hold everything: every file of the source, byte for byte."
proof.kept-but-undelivered: "Do not delete the source yet: what is changed or missing ({count}) is copied to the kept folder {folder}, but will not reach the archive. Deliver it too, or move it out of the source, and reconcile again."
proof.converted: "Do not delete the source yet. The packages hold every file, but some ({count}) only in another form; their originals are lost with the source, unless you keep a copy."
proof.left-out: "Do not delete the source yet. The packages do not hold everything: what was left out wholly or in part ({count}) is lost with the source, unless you keep a copy."
proof.wanting: "Do not delete the source: the packages do not hold everything (changed or missing: {count})."
proof.damaged: "Do not delete the source: a package is damaged, so it is not proven that everything is held."
proof.failed: "Do not delete the source: because of the errors above, it is not proven that everything is held."
proof.inside: "Do not delete the source yet: a package lies inside it."
proof.special: "Links, recycle bins and other special entries ({count}) are neither packaged nor copied: take from them what is still needed, as their warnings say."
proof.overlap: "Some packages overlap: see in the warnings which of them count, and check that the archive has accepted those."
proof.all-packages: "The archive must have accepted all {count} packages."
proof.but-special: "Check the special entries first; then you may delete the source. Every file outside them is held, byte for byte."
proof.how-to-keep: "With --keep FOLDER, every file that the packages do not hold is copied to that folder."
