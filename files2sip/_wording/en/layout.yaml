# Layout and limits
package.prefix:
- "The package name does not begin with SIP_ and an identifier."
- "Rename it like SIP_20260301_Office_Reference."
package.name:
- "The package name does not follow the usual pattern."
- "Rename it like SIP_20260301_Office_Reference."
layout.missing:
- "This is missing from the package."
- "Have the package built again."
layout.no-package:
- "This is not a package: it holds neither header/ nor content/. {hint}"
- "Name the package's own folder or ZIP file, whose name begins with SIP_."
layout.stray:
- "This does not belong here."
- "Move it out of the package. Records belong in content/."
layout.schema-files:
- "The schema files differ from the 14 standard ones in: {names}."
- "Have the package built again."
layout.empty-folder:
- "The folder is empty."
- "Remove it, from the table of contents too."
layout.top-file:
- "A file lies directly in content/."
- "Move it into a folder."
layout.database-folder:
- "A package with documentation needs both 1_DOK and 2_DATEN, and this one is missing or empty."
- "Put the documentation into 1_DOK and the data into 2_DATEN."
layout.siard-elsewhere:
- "A SIARD file lies outside 2_DATEN. It is not checked as a database, and large objects beside it may be renamed."
- "Submit it in a package of its own, with the file as 'source'."
limit.size:
- "The package has {size}; the limit is {limit}."
- "Agree on a larger package with the archive (S_5.1-2). With package.split: true you get several smaller ones."
limit.max-size:
- "The package has {size}, more than package.max_size of {limit}."
- "Raise package.max_size. With package.split: true you get several smaller packages."
limit.files:
- "The package has {count} files; the limit is {limit}."
- "Set package.split: true."
limit.folder:
- "The folder holds {count} files; the limit is {limit}."
- "Spread them over several folders."
limit.path:
- "With the package name, the path has {length} characters; the limit is {limit}."
- "Shorten the names."
split.done:
- "The submission is split into {count} packages."
- "Contact the archive before you deliver in parts."
split.too-large:
- "The dossier '{title}' cannot be cut further. Its package would have {size} and {count} files; the limits are {max_size} and {max_count}."
- "Divide the dossier into subdossiers, or raise the limit with the archive's consent. A database with its large objects cannot be divided."
container.unreadable:
- "The package cannot be opened: {cause}"
- "Name the package's folder or ZIP file. If it was transferred, transfer it again."
container.not-zip: "It is not a folder and not a sound ZIP file ({cause})."
container.deep: "Its folders are nested more than {limit} levels deep."
container.many: "It has more than {limit} entries."
container.bomb: "It would unpack to an implausible size."
container.link:
- "This is a link or a special file, and is not followed."
- "Replace it by the file itself."
container.unsafe:
- "This ZIP entry leads outside the package."
- "Do not unpack this ZIP. Ask for a new one."
container.repeated:
- "The ZIP holds this name twice."
- "Zip the package's top folder, and nothing else."
container.beside-top:
- "This lies beside the package's top folder."
- "Zip the package's top folder, and nothing else."
container.no-top-folder:
- "The ZIP has no top folder."
- "Zip the package's top folder, and nothing else."
container.other-name:
- "The top folder is not named like the ZIP file."
- "Give both the same name."
container.encrypted:
- "This ZIP entry is encrypted."
- "Zip the package without a password."
container.method:
- "This ZIP entry is compressed with another method than Deflate."
- "Zip the package with standard settings."
container.header:
- "This ZIP entry's own header contradicts the ZIP's directory, so some programs cannot unpack it."
- "If the ZIP was transferred, transfer it again. Else have it built again."
container.descriptor:
- "This stored ZIP entry has a data descriptor, which Java cannot read as a stream."
- "Zip the package with another program."
gever.1: "Dossiers should each have a folder of their own. Folders that are shared: {count}."
gever.2: "Folders should be named like d000001. Others: {count}."
gever.3: "Files should be named like p000001.pdf. Others: {count}."
gever.4: "Dossier folders should lie directly in content/. Dossiers that lie deeper: {count}."
layout.reserved:
- "With a file of this name, the Federal Archives take the package for a digitisation."
- "Rename the file."
