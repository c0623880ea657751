"""Writes the binary samples of the examples: a small SIARD 2.2 file and four pictures.

The SIARD file carries a short schema of our own in place of the official one.
"""

import hashlib
import zipfile
from pathlib import Path

from PIL import Image

NAMESPACE = "http://www.bar.admin.ch/xmlns/siard/2/metadata.xsd"
SCHEMA = """<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="{namespace}"
 elementFormDefault="qualified"><xs:element name="{root}"><xs:complexType><xs:sequence>{first}
<xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
<xs:anyAttribute processContents="skip"/></xs:complexType></xs:element></xs:schema>"""
HEADER = f"""<?xml version="1.0" encoding="UTF-8"?>
<siardArchive xmlns="{NAMESPACE}" version="2.2">
<dbname>Brunnenkataster</dbname>
<description>Öffentliche Brunnen und ihre Wasserproben</description>
<dataOwner>Abteilung Wasser</dataOwner>
<dataOriginTimespan>1998-2004</dataOriginTimespan>
<archivalDate>2005-02-01</archivalDate>
<databaseProduct>Beispiel-SQL 1</databaseProduct>
<connection>jdbc:beispiel://intern</connection>
<schemas><schema><name>WASSER</name><folder>schema0</folder><tables>
<table><name>BRUNNEN</name><folder>table0</folder><description>Ein Brunnen</description><columns>
<column><name>NR</name><type>INTEGER</type><nullable>false</nullable></column>
<column><name>ORT</name><type>VARCHAR(80)</type><description>Standort</description></column>
<column><name>CHRONIK</name><type>CLOB</type></column>
</columns><primaryKey><name>PK_BRUNNEN</name><column>NR</column></primaryKey><rows>2</rows></table>
<table><name>PROBE</name><folder>table1</folder><columns>
<column><name>BRUNNEN_NR</name><type>INTEGER</type></column>
<column><name>TAG</name><type>DATE</type></column>
</columns><foreignKeys><foreignKey><name>FK_PROBE</name><referencedSchema>WASSER</referencedSchema>
<referencedTable>BRUNNEN</referencedTable>
<reference><column>BRUNNEN_NR</column><referenced>NR</referenced></reference>
</foreignKey></foreignKeys><rows>3</rows></table>
</tables><views><view><name>ORTE</name><query>SELECT ORT FROM BRUNNEN</query><columns>
<column><name>ORT</name><type>VARCHAR(80)</type></column></columns></view></views>
</schema></schemas></siardArchive>"""
TABLE_NAMESPACE = "http://www.bar.admin.ch/xmlns/siard/2/table.xsd"
CHRONICLE, CHRONICLE_PATH = (
    "Gefasst 1911, erneuert 1998.",
    "content/schema0/table0/lob2/record0.txt",
)
PICTURES = {
    "Kamera 1/Käfer.tif": ("2008:05:17", "brown"),
    "Kamera 1/Sonnenblume.tif": ("2008:08:02", "gold"),
    "Kamera 1/Weiher.tif": ("2009:01:25", "steelblue"),
    "Kamera 2/Mohn.tif": ("2009:06:11", "red"),
}


def siard_entries() -> dict[str, str]:
    digest = hashlib.sha256(CHRONICLE.encode()).hexdigest()
    chronicle = f'<c3 file="{CHRONICLE_PATH}" digestType="SHA-256" digest="{digest}"/>'
    tables = (
        [f"<c1>1</c1><c2>Dorfplatz</c2>{chronicle}", "<c1>2</c1><c2>Mühlegasse</c2>"],
        [f"<c1>1</c1><c2>{year}-06-01</c2>" for year in (1998, 2001, 2004)],
    )
    entries = {CHRONICLE_PATH: CHRONICLE}
    for number, rows in enumerate(tables):
        stem = f"content/schema0/table{number}/table{number}"
        body = "".join(f"<row>{row}</row>" for row in rows)
        entries[f"{stem}.xml"] = f'<table xmlns="{TABLE_NAMESPACE}">{body}</table>'
        entries[f"{stem}.xsd"] = SCHEMA.format(namespace=TABLE_NAMESPACE, root="table", first="")
    name = '<xs:element name="dbname" type="xs:string"/>'
    return entries | {
        "header/": "",
        "header/siardversion/2.2/": "",
        "header/metadata.xsd": SCHEMA.format(namespace=NAMESPACE, root="siardArchive", first=name),
        "header/metadata.xml": HEADER,
    }


def write_siard(path: Path, entries: dict[str, str], method: int = zipfile.ZIP_DEFLATED) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in entries.items():
            archive.writestr(zipfile.ZipInfo(name, (2005, 2, 1, 12, 0, 0)), text, method)
    return path


def main(folder: Path) -> None:
    write_siard(folder / "database" / "brunnen.siard", siard_entries())
    for name, (day, colour) in PICTURES.items():
        path = folder / "pictures" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        Image.new("RGB", (16, 12), colour).save(path, tiffinfo={306: f"{day} 12:00:00"})


if __name__ == "__main__":
    main(Path(__file__).parent)
