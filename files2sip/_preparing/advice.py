"""What an archivist can do with a format for which there is no route."""

from files2sip._formats import mime
from files2sip._standard.facts import Facts
from files2sip._wording.text import Text

_FAMILIES = {
    "program": "exe dll com sys msi ocx drv scr jar class cpl vxd pif apk so",
    "notebook": "one onetoc2 onepkg",
    "project": "mpp mpt mpx mmap xmind",
    "cad": "dwg dgn dwf dwfx vwx mcd pln rvt skp stp step igs 3ds",
    "geodata": "shp shx sbn sbx qix gpkg gdbtable gdbtablx mxd lyr qgz ecw sid kmz",
    "database": "db sqlite sqlite3 fp3 fp5 fp7 fmp12 odb mdf ldf nsf fdb gdb px ndx mdx cdx",
    "photo": "heic heif cr2 cr3 crw nef arw dng orf raf rw2 pef",
    "layout": "indd qxd qxp pm6 p65 pmd cdr fh fla swf",
    "document": "sam lwp rft fft dca wp wp4 wpd pages numbers key epub mobi hlp chm cwk",
    "container": "arj lzh lha cab ace sit sitx hqx iso img dmg vhd vmdk zoo z z01 001",
    "font": "ttf otf pfb pfm fon woff woff2",
}
_BY_EXTENSION = {one: family for family, several in _FAMILIES.items() for one in several.split()}


def advice_for(facts: Facts) -> Text:
    family = "empty" if facts.mime == mime.EMPTY else _BY_EXTENSION.get(facts.extension, "other")
    return Text(f"advice.{family}")
