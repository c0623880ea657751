"""The manual's commands and examples do what it says, and its links lead somewhere."""

import json
import re
import shlex
import zipfile

import make_samples
import pytest
import yaml
from command_line import typed
from openpyxl import Workbook, load_workbook
from PIL import Image
from support import PROJECT, Office, found

import files2sip
from files2sip._mapping.profile import route_names

DOCS = PROJECT / "docs"
BINARY = "Bau/Baugesuch 7/Messung.xyz"


def blocks(page, heading=""):
    """The language and text of each code block of a page, or of one of its sections."""
    text = (DOCS / page).read_text("utf-8")
    if heading:
        text = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return re.findall(r"```(\w*)\n(.*?)```", text, re.DOTALL)


def example(page, language):
    return next(text for kind, text in blocks(page) if kind == language)


def follow(office, page, heading="", after_plan=lambda: None):
    """Do as a reader would. Only `plan` may find problems. Returns each command's last run."""
    mapping, runs = office.root / "mapping.yaml", {}
    for language, text in blocks(page, heading):
        if language == "yaml":
            before = yaml.safe_load(mapping.read_text("utf-8")) if mapping.exists() else {}
            mapping.write_text(yaml.safe_dump(before | yaml.safe_load(text)), "utf-8")
            continue
        for line in text.splitlines():
            program, command, *words = (as_built(office, word) for word in shlex.split(line))
            assert program == "files2sip"
            if command == "ui":  # it would never end, and has tests of its own
                assert not words
                continue
            jobs = () if command in ("init", "export") else ("--jobs", 1)
            done = runs[command] = typed(office, command, *words, *jobs)
            assert done.returncode <= (command == "plan"), (line, done.stdout, done.stderr)
            if command == "plan":
                after_plan()
    return runs


def as_built(office, word):
    """The manual's day stands for that of the package."""
    if not office.packages():
        return word
    day = office.packages()[0].name.split("_")[1]
    return word.replace("20260301", day).replace("2026-03-01", f"{day[:4]}-{day[4:6]}-{day[6:]}")


def furnish(office):
    office.files("Bau/Baugesuch 7/Gesuch.txt", "Vorlagen/Brief.txt")
    Image.effect_noise((8, 8), 90).save(office.file("Fotos/Weiher.gif"))
    with zipfile.ZipFile(office.file("Bau/Baugesuch 7/Offerten.zip"), "w") as archive:
        archive.writestr("Offerte.md", "# Offerte\n")
    return office


def edit_sheet(office, path, **cells):
    book = load_workbook(office.root / "dossiers.xlsx")
    header, *rows = book.active.rows
    columns = [cell.value for cell in header]
    row = next(row for row in rows if row[columns.index("path")].value == path)
    for column, value in cells.items():
        row[columns.index(column)].value = value
    book.save(office.root / "dossiers.xlsx")


def records(office):
    return sorted(path.name for path in office.out.glob("SIP_*/content/**/*") if path.is_file())


def said(done):
    return " ".join((done.stdout + done.stderr).split())


def test_deliver_to_a_canton_correct_and_delete(office):
    def decide():
        edit_sheet(office, BINARY, policy="skip")
        edit_sheet(office, "Bau/Baugesuch 7", titel="Neubau Schulhaus")

    furnish(office).file(BINARY, bytes(range(256)))
    runs = follow(office, "recipes.md", "Deliver to a canton", decide)
    assert runs["plan"].returncode == 1
    assert records(office) == ["Brief.txt", "Gesuch.txt", "Offerte.md.txt", "Weiher.tif"]
    assert "Neubau Schulhaus" in (office.root / "finding-aid.csv").read_text("utf-8")

    edit_sheet(office, "Bau/Baugesuch 7", titel="Umbau Schulhaus")
    runs = follow(office, "recipes.md", "Correct a delivery")
    [package] = office.packages()
    assert "Umbau Schulhaus" in (package / "header/metadata.xml").read_text("utf-8")
    assert "taken from the earlier package: 1" in said(runs["build"])

    runs = follow(office, "recipes.md", "Delete the source")
    assert "together hold everything" in said(runs["reconcile"])
    kept = sorted(path.name for path in office.root.glob("originals/**/*.*"))
    assert kept == ["Messung.xyz", "Offerten.zip", "Weiher.gif"]


def test_deliver_to_the_federal_archives(office):
    Image.effect_noise((8, 8), 90).save(office.file("Fotos/Weiher.jpg"))
    follow(office, "recipes.md", "Deliver to the Federal Archives")
    with zipfile.ZipFile(*office.packages()) as package:
        assert any(name.endswith("Fotos/Weiher.tif") for name in package.namelist())


def test_deliver_onto_a_filing_plan(office):
    book = Workbook()
    for row in ("Nr.;Titel", "2;Bewilligungen", "2.1;Baugesuche", "9;Bilder"):
        book.active.append(row.split(";"))
    book.save(office.root / "Registraturplan.xlsx")
    runs = follow(furnish(office), "recipes.md", "Deliver onto a filing plan")
    assert runs["plan"].returncode == 1
    rows = next(office.out.glob("*.files.csv")).read_text("utf-8")
    assert re.search(r"Gesuch\.txt.*;Baugesuch 7;2\.1 Baugesuche;", rows)
    assert re.search(r"Weiher\.gif.*;Fotos;9 Bilder;", rows)
    assert re.search(r"Brief\.txt.*left out.*Nicht archivwürdig", rows)


def test_deliver_a_database_by_hand_and_by_script(office):
    office.files("../doku/Handbuch.txt", "../export/brunnen.siard")
    for name in ("export/brunnen.siard", "quellen.siard"):
        make_samples.write_siard(office.root / name, make_samples.siard_entries())
    follow(office, "recipes.md", "Deliver a database")
    assert {"Handbuch.txt", "brunnen.siard"} < set(records(office))

    (office.root / "mapping.yaml").rename(office.root / "database.yaml")
    script = example("databases.md", "sh").replace("$EXPORT", "quellen.siard")
    [package] = json.loads(typed(office, *shlex.split(script)[1:-2]).stdout)["packages"]
    assert package["path"].endswith("_quellen.zip") and package["files"] == 3


def test_deliver_a_whole_file_server(office):
    office.files("../server/Bauamt/Akten/a.txt", "../server/Forstamt/Akten/b.txt")
    runs = follow(office, "recipes.md", "Deliver a whole file server")
    assert len(office.packages()) == 2
    assert "The packages hold everything" in said(runs["reconcile"])


@pytest.mark.parametrize(
    ("page", "share", "kept"),
    [("schnellstart.md", "Ablage", "Originale"), ("demarrage.md", "Partage", "Originaux")],
)
def test_the_quick_starts(tmp_path, page, share, kept):
    office = Office(tmp_path).files(f"../{share}/Bau/Gesuch.txt", f"../{share}/Bau/Thumbs.db")
    assert follow(office, page)["plan"].returncode == 0
    assert records(office) == ["Gesuch.txt"]
    assert (office.root / kept / "Bau/Thumbs.db").exists()


def test_the_examples_of_the_reference(office, monkeypatch):
    monkeypatch.chdir(office.files("Fotos/a.tif", "Bau/Baugesuch 7/b.txt", "c.tmp").root)
    exec(example("commands.md", "python"), {})
    for name in ("mapping", "profiles"):
        (office.root / f"{name}.yaml").write_text(example(f"{name}.md", "yaml"), "utf-8")
    assert files2sip.build("mapping.yaml", jobs=1).ok
    planned = files2sip.plan("mapping.yaml", overrides={"profile": "profiles.yaml"}, jobs=1)
    assert found(planned, "profile")


def test_every_route_is_described():
    page = (DOCS / "routes.md").read_text("utf-8")
    assert [name for name in route_names() if f"`{name}`" not in page] == []


def test_links_name_headings_that_exist():
    for page in (*PROJECT.glob("*.md"), *DOCS.glob("*.md")):
        for name, anchor in re.findall(r"\]\(([\w./-]*)#([^)]+)\)", page.read_text("utf-8")):
            text = (page.parent / name if name else page).read_text("utf-8")
            headings = re.findall(r"^#+ (.*)", text.lower(), re.MULTILINE)
            anchors = [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]
            assert anchor in anchors, (page.name, name, anchor)
