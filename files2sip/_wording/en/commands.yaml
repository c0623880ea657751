# The command line and the machine
usage.not-found:
- "This file or folder does not exist."
- "Check the path."
usage.file-exists:
- "This file exists and is not overwritten."
- "Choose another name, or add --force."
usage.inside-source:
- "This lies inside the records, to which files2sip never writes."
- "Choose a place outside them."
usage.own-input:
- "This run needs the file for something else, and does not overwrite it, even with --force."
- "Choose another name."
usage.is-sheet:
- "This is a sheet, which may hold decisions. Nothing but a sheet replaces it, even with --force."
- "Choose another name."
usage.of-package:
- "This belongs to a package. Only a build writes a package, its file list and its report."
- "Choose another name, outside the package."
usage.jobs:
- "The number of jobs must be between 1 and {limit}."
- "Correct --jobs."
usage.set:
- "'{value}' is not of the form KEY=VALUE."
- "Write it like --set package.version=1.3."
usage.no-mapping:
- "No mapping is given."
- "Name at least one."
usage.one-source:
- "--explain, --html and --sheet need a single source, but 'each' has several matches."
- "Name one match for this run with --set each=PATH, starting at the folder of the mapping file."
usage.sheet-format:
- "A sheet is written as .xlsx or .csv."
- "Give the file one of these extensions."
usage.explain:
- "The source has nothing at this path."
- "Give the path below the source folder."
cause.EACCES: "access is denied"
cause.ENOENT: "it does not exist"
cause.ENOSPC: "the disk is full"
cause.EIO: "the disk or the network reports an error"
machine.write:
- "Writing failed: {cause}."
- "Make room or restore access, then run the same command again. It goes on where it stopped."
machine.space:
- "This needs {needed}, but only {free} are free."
- "Make room on the disk, or choose a folder on another one."
machine.source-lost:
- "The source is no longer reachable."
- "Connect it again and run the same command. It goes on where it stopped."
machine.program:
- "{name} is needed to convert files, and was not found. Install it with: {command}"
- "Then run the same command again."
machine.worker:
- "A worker process could not be started."
- "Check the Python installation and the free memory."
machine.memory:
- "The machine ran out of memory."
- "Close other programs, or package the source in several runs with 'each'."
cluster.not-installed:
- "The cluster support is not installed."
- "Install files2sip with its extra: files2sip[cluster]."
cluster.lost:
- "The cluster cannot be reached: {cause}."
- "Check the scheduler and its address, then run the same command again."
cluster.silent: "the scheduler has stopped answering"
cluster.no-workers:
- "The cluster has no workers."
- "Start some with 'dask worker', then run the same command again."
cluster.version:
- "This worker does not run files2sip {version}."
- "Install the same release on every worker."
cluster.blind:
- "This worker does not see: {paths}."
- "Mount the source and the output folder under the same paths on every worker."
build.busy:
- "Another build is writing the package {name} right now."
- "Wait until it has finished."
build.exists:
- "A package of this name exists already."
- "Move it away, choose another package.reference, or replace it with --force."
build.holds-source:
- "The source, the mapping or a file that it names lies inside this package, so the package cannot be replaced."
- "Choose another output folder."
build.other-day:
- "This package has the same office and reference, but another date. The new one does not replace it."
- "If the new package corrects it, move it away, so that it is neither delivered nor reconciled."
build.rescued:
- "The replaced package held files that are gone from the source or have changed there ({count}), such as: {names}. This folder has their old versions."
- "If they belong in the delivery, put them back into the source and build again. Otherwise delete the folder, and do not deliver it."
build.not-rescued:
- "Only the package that is to be replaced holds this file, and it cannot be read: {cause}."
- "Move the old package away, and build again."
build.leftover:
- "This seems to be from an earlier build, and is not part of the new one."
- "Check it, and do not deliver it along by mistake."
build.strict:
- "There are warnings, and --strict refuses them."
- "Deal with the warnings, or build without --strict."
build.resumed: "The build was resumed. Copies checked and reused: {count}."
build.kept:
- "The work done so far is kept for the next run."
- "Delete this folder if you will not build again."
plan.shallow:
- "No file was opened: formats, encryption and unreadable files are not checked."
- "Add --deep to check them."
plan.shallow-dates:
- "No file was opened: formats and encryption are not checked, and periods lack the embedded dates."
- "Add --deep to see what the build will give."
init.exists:
- "This file exists, and init never overwrites."
- "Choose another name with -o."
usage.option:
- "There is no such option. {hint}"
- "--help lists the options."
usage.flag:
- "This option takes no value."
- "--help lists the options."
usage.no-value:
- "This option needs a value."
- "--help lists the options."
usage.absent:
- "This is required."
- "--help lists the options."
usage.value:
- "The value is not valid."
- "--help lists the options."
usage.command:
- "Name one of these commands: {choices}."
- "--help says what each does."
usage.extra:
- "The command has too many arguments."
- "Put a path with spaces in quotes."
usage.quote:
- "A backslash before the closing quote has joined this path with what follows it."
- "Write the path without the backslash at its end."
doctor.found: "found"
doctor.missing: "missing"
doctor.rules-out: "Needed for: {what}"
doctor.install: "Install: {command}"
doctor.complete: "Everything is installed."
doctor.incomplete: "Missing: {count}. Everything else works without them."
