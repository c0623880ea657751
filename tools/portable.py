"""Builds the portable Windows ZIP, which needs neither Python nor an administrator.

python tools/portable.py python-3.13.1-embed-amd64.zip files2sip-windows.zip

The first argument is the "embeddable package" from python.org. This runs on any system.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from importlib.metadata import distributions
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
# pip reads a library's conditions for the system that it runs on, and would miss this one.
ONLY_ON_WINDOWS = ["colorama"]
RUN = '"%~dp0python\\python.exe" -m files2sip'
LAUNCHERS = {
    "files2sip.cmd": f"@{RUN} %*\r\n",
    "Workbench.cmd": f"@{RUN} ui %*\r\n@if errorlevel 1 pause\r\n",
}
LICENCE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def unpack_python(embeddable: Path, folder: Path) -> str:
    """Returns its version, such as 3.13."""
    with zipfile.ZipFile(embeddable) as archive:
        archive.extractall(folder)
    found = next(folder.glob("python3*._pth"), None)
    if found is None:
        sys.exit(
            f"{embeddable} is not the embeddable package from python.org: it has no ._pth file."
        )
    found.write_text(f"{found.read_text().rstrip()}\nLib\\site-packages\n")
    return f"3.{found.stem.removeprefix('python3')}"


def install(version: str, libraries: Path, scratch: Path) -> None:
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run(
        [*pip, "wheel", "--no-deps", "--wheel-dir", str(scratch), str(PROJECT)], check=True
    )
    options = ["--platform", "win_amd64", "--python-version", version, "--only-binary", ":all:"]
    options += ["--no-warn-conflicts", "--target", str(libraries)]
    if version != f"3.{sys.version_info.minor}":
        options.append("--no-compile")
    wheel = str(next(scratch.glob("files2sip-*.whl")))
    subprocess.run([*pip, "install", *options, wheel, *ONLY_ON_WINDOWS], check=True)
    shutil.rmtree(libraries / "bin", ignore_errors=True)
    for origin in libraries.glob("*.dist-info/direct_url.json"):
        origin.unlink()  # it names a folder of the machine that builds


def licences(libraries: Path) -> str:
    parts = ["Python's own licence is python\\LICENSE.txt. These are those of the libraries.\n"]
    for library in sorted(distributions(path=[str(libraries)]), key=lambda one: one.name.lower()):
        if library.name == "files2sip":
            continue
        metadata = library.metadata
        named = metadata.get_all("License-Expression") or metadata.get_all("License") or []
        named += [c for c in metadata.get_all("Classifier") or () if c.startswith("License")]
        files = (f for f in library.files or () if LICENCE.search(str(f)) and ".py" not in f.suffix)
        texts = [Path(file.locate()).read_text("utf-8", "replace") for file in files]
        parts += ["=" * 79, f"{library.name} {library.version}", *named, "", *texts]
    return "\n".join(parts)


def main(embeddable: str, target: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        top = Path(scratch, "files2sip")
        libraries = top / "python" / "Lib" / "site-packages"
        install(unpack_python(Path(embeddable), top / "python"), libraries, Path(scratch))
        for name, text in LAUNCHERS.items():
            (top / name).write_bytes(text.encode("ascii"))
        (top / "LICENSES.txt").write_text(licences(libraries), "utf-8", newline="\r\n")
        shutil.copy(PROJECT / "README.md", top)
        shutil.copytree(
            PROJECT / "docs", top / "docs", ignore=shutil.ignore_patterns("*.py", "__*")
        )
        with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in sorted(top.rglob("*")):
                archive.write(path, path.relative_to(scratch))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
