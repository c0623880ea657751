"""The built-in schema set, rendered from the data dictionary."""

from functools import cache

from files2sip._standard import dictionary
from files2sip._system.templates import template

MARK = b"files2sip built-in schema"
# Versions 1.0 and 1.1 add "SIP" to these type names, and a package may use them in xsi:type.
_SUFFIXED = ("provenienz", "ordnungssystem", "dossier", "dokument", "inhalt", "ordner", "datei")


@cache
def render(version: str) -> dict[str, bytes]:
    entities = dictionary.entities(version)

    def type_name(name: str) -> str:
        suffixed = version < "1.2" and name in entities and name.startswith(_SUFFIXED)
        return name + "SIP" if suffixed else name

    files = {}
    for file in dictionary.SCHEMA_FILES:
        stem = file.removesuffix(".xsd")
        own = {name: entity for name, entity in entities.items() if entity.file == stem}
        used = {part.type for entity in own.values() for part in entity.elements}
        homes = {entities[name].file for name in used if name in entities} | {"base"}
        includes = (
            dictionary.SCHEMA_FILES if stem == "arelda" else [f"{home}.xsd" for home in homes]
        )
        files[file] = template("schema.xsd.j2").render(
            mark=MARK.decode(),
            namespace=dictionary.NAMESPACE,
            version=version,
            schema_version=dictionary.SCHEMA_VERSIONS[version],
            is_main=stem == "arelda",
            includes=sorted(set(includes) - {file}),
            simple_types=dictionary.simple_types(version) if stem == "base" else {},
            entities=own,
            type_name=type_name,
        )
    return {file: text.encode() for file, text in files.items()}
