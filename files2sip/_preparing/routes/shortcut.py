"""A Windows shortcut becomes a short text that names its target. It is never followed."""

import warnings
from pathlib import Path
from typing import Any

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._standard.findings import Unfit
from files2sip._version import PROGRAM
from files2sip._wording.text import Text

_MOST_BYTES = 1 << 20


class _Shortcuts(Route):
    batch = 50

    def makes(self, formats: FormatList) -> str:
        return ".lnk.txt"

    def convert(self, source: Source) -> Draft:
        told = {key: value for key, value in _read(source).items() if value}
        if not told.keys() & {"target", "relative"}:
            raise Unfit("shortcut.no-target")
        lines = [Text(f"shortcut.says-{key}", value=value) for key, value in told.items()]
        lines.insert(0, Text("shortcut.heading", name=source.name))
        result = Path(f"{source.path}.txt")
        result.write_bytes(
            "".join(f"{line.render(source.language)}\r\n" for line in lines).encode()
        )
        losses = [Text("shortcut.only-named", target=told.get("target") or told["relative"])]
        return Draft({".lnk.txt": str(result)}, PROGRAM, losses)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        """The last name of the target must stand in the shortcut's bytes."""
        data = _bytes_of(source).lower()
        line = Path(draft.files[".lnk.txt"]).read_text("utf-8").splitlines()[1]
        name = line.partition(": ")[2].rstrip("\\").rpartition("\\")[2]
        if any(
            name.encode(code, "replace").lower() in data for code in ("utf-16-le", source.encoding)
        ):
            return Comparison()
        return Comparison(checked=False)


def _bytes_of(source: Source) -> bytes:
    with open(source.path, "rb") as file:
        return file.read(_MOST_BYTES)


def _read(source: Source) -> dict[str, str]:
    from LnkParse3.lnk_file import LnkFile

    with warnings.catch_warnings(action="ignore"):
        link = LnkFile(indata=_bytes_of(source), cp=source.encoding).get_json()
    data = link.get("data", {})
    return {
        "target": _target(link),
        "relative": data.get("relative_path"),
        "arguments": data.get("command_line_arguments"),
        "folder": data.get("working_directory"),
        "comment": data.get("description"),
    }


def _target(link: Any) -> str:
    info = link.get("link_info", {})
    place = info.get("location_info", {})

    def text(table: Any, key: str) -> str:
        return str(table.get(f"{key}_unicode") or table.get(key) or "")

    rest = text(info, "common_path_suffix")
    if share := text(place, "net_name"):
        return f"{share}\\{rest}".rstrip("\\")
    if local := text(info, "local_base_path"):
        return local + rest
    if named := link.get("extra", {}).get("ENVIRONMENTAL_VARIABLES_LOCATION_BLOCK"):
        return str(named.get("target_unicode") or named.get("target_ansi") or "")
    items = filter(None, link.get("target", {}).get("items", ()))
    steps = (i.get("primary_name") or i.get("volume_name") or i.get("location") for i in items)
    return "\\".join(str(step).rstrip("\\") for step in steps if step)


ROUTE = _Shortcuts()
