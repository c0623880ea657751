import zipfile
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from PIL import Image
from support import Office, found, paths, pdf

import files2sip


def test_every_way_to_write_a_period(office):
    forms = {
        "2003": ("2003", "2003"),
        "1998..2004": ("1998", "2004"),
        "1998 - 2004": ("1998", "2004"),
        "1998–2004": ("1998", "2004"),
        "1998 bis 2004": ("1998", "2004"),
        "1.3.2003..31.12.2004": ("2003-03-01", "2004-12-31"),
        "2003-03-01-2004-12-31": ("2003-03-01", "2004-12-31"),
        "31/12/2003": ("2003-12-31", "2003-12-31"),
        "Februar 2004": ("2004-02-01", "2004-02-29"),
        "1er mars 2003..2004": ("2003-03-01", "2004"),
        "keine Angabe..2004": ("keine Angabe", "2004"),
    }
    written = [*forms, {"von": 1999, "bis": date(2001, 2, 3)}]
    office.files(*(f"P/D{n}/a.txt" for n in range(len(written))))
    sip = office.build(
        rules=[
            {"match": f"P/D{n}", "set": {"entstehungszeitraum": w}} for n, w in enumerate(written)
        ]
    )
    assert [sip.period(f"D{n}") for n in range(len(written))] == [
        *forms.values(),
        ("1999", "2001-02-03"),
    ]
    assert not sip.texts("//entstehungszeitraumAnmerkung | //ca")


@pytest.mark.parametrize(
    "written", ["2004..1998", "1.3.03", "31.2.2003", "01/02/2003", "2003..2999", "bald", "0000"]
)
def test_periods_that_are_refused(office, written):
    with pytest.raises(files2sip.MappingError, match="entstehungszeitraum"):
        office.plan(submission={"entstehungszeitraum": written})


def test_an_estimate_always_has_its_note(office):
    sip = office.files("P/D/a.txt").build(
        rules=[{"match": "P/D", "set": {"entstehungszeitraum": "ca. 1990..1995"}}]
    )
    assert sip.texts("//dossier//von/ca") == sip.texts("//ca") == ["true"]
    assert sip.unit("D").findtext("entstehungszeitraumAnmerkung")


def test_derived_periods_use_swiss_days_and_say_so(office):
    office.file("P/D/a.txt", day="2002-12-31T23:30")
    office.file("P/D/S/b.txt", day="2004-07-01T22:30")
    sip = office.build(package={"language": "en"})
    assert sip.period("D") == sip.period() == ("2003-01-01", "2004-07-02")
    assert "modification dates" in sip.unit("D").findtext("entstehungszeitraumAnmerkung")


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_unbelievable_times_set_no_period_but_are_kept(office, container):
    days = {"1960": "1960-01-01", "1970": "1970-05-05", "1980": "1980-01-01", "2110": "2110-01-01"}
    for name, day in days.items():
        office.file(f"P/D/{name}.txt", day=day)
    office.files("P/D/gut.txt").file("P/Ohne/x.txt", day="1970-01-01")
    sip = office.build(package={"container": container})
    assert sip.period("D") == ("2003-06-15", "2003-06-15")
    assert sip.period("Ohne") == ("keine Angabe", "keine Angabe")
    assert len(found(sip, "file-time", "warning")) == 5
    assert sip.properties("1960.txt")["modified"] == "1960-01-01T00:00:00Z"
    if container == "zip":
        years = {e.filename[-8:-4]: e.date_time[0] for e in zipfile.ZipFile(sip.path).infolist()}
        assert [years[name] for name in days] == [1980, 1980, 1980, 2107]
    else:
        assert (sip.path / "content/share/P/D/2110.txt").stat().st_mtime == (
            office.share / "P/D/2110.txt"
        ).stat().st_mtime


def test_a_derived_period_gives_way_and_a_given_one_never_does(office):
    office.files("P/D/passt/a.txt").file("P/D/spät/b.txt", day="2015-01-01")
    rules = [{"match": "P/D", "set": {"entstehungszeitraum": "1998..2004"}}]
    sip = office.build(rules=rules)
    assert sip.period("D") == sip.period("spät") == ("1998", "2004")
    assert sip.period("passt") == ("2003-06-15", "2003-06-15")
    assert paths(sip, "period", "warning") == ["P/D/spät"]
    refused = office.attempt(rules=rules, submission={"entstehungszeitraum": "2000..2004"})
    assert "P/D" in paths(refused, "M_4.10-1", "error")


def test_the_order_of_date_sources(office):
    import pikepdf

    office.files("P/Name/Brief 12.05.1999.txt", "P/Ordner 1995/x.txt", "P/Uhr/IMG_2001.txt")
    with pikepdf.open(
        pdf(office.share / "P/PDF/a 1990.pdf"), allow_overwriting_input=True
    ) as document:
        document.docinfo["/CreationDate"] = "D:20010203120000"
        document.save()
    book = Workbook()
    book.properties.created = book.properties.created.replace(2005, 4, 6, 12)
    book.save(office.file("P/Office/b.xlsx"))
    exif = Image.Exif()
    exif.get_ifd(0x8769)[0x9003] = "2007:08:09 10:11:12"
    Image.new("RGB", (4, 4)).save(office.file("P/Foto/c.jpg"), exif=exif)
    sip = office.build(dates=["embedded", "name", "modified"], package={"language": "en"})
    expected = {
        "PDF": ("2001-02-03", "embedded"),
        "Office": ("2005-04-06", "embedded"),
        "Foto": ("2007-08-09", "embedded"),
        "Name": ("1999-05-12", "names"),
        "Ordner 1995": ("1995", "names"),
        "Uhr": ("2003-06-15", "modification"),
    }
    for title, (day, word) in expected.items():
        assert sip.period(title) == (day, day)
        assert word in sip.unit(title).findtext("entstehungszeitraumAnmerkung")
    assert office.build(dates=["name", "embedded"]).period("PDF") == ("1990", "1990")


DAYS = st.dates(date(1969, 1, 1), date(2040, 1, 1))


@settings(max_examples=15)
@given(
    st.lists(DAYS, min_size=4, max_size=4),
    st.sampled_from(["P/D", "P/D/S", "P/E"]),
    st.integers(1975, 2020),
)
def test_periods_always_nest(tmp_path_factory, days, folder, year):
    office = Office(tmp_path_factory.mktemp("periods"))
    for name, day in zip(
        ("P/D/a.txt", "P/D/S/b.txt", "P/D/S/T/c.txt", "P/E/d.txt"), days, strict=True
    ):
        office.file(name, day=day.isoformat())
    rules = [
        {"match": folder, "set": {"entstehungszeitraum": f"{year}..{year + 5}"}},
        {"match": "**/c.txt", "as": "document"},
    ]
    sip = office.build(rules=rules)
    assert sip.period(folder[-1]) == (str(year), str(year + 5))
    assert not found(files2sip.verify(sip.path, jobs=1), "M_4.10-1")


def test_a_share_whose_files_all_have_one_date_gets_a_note(office):
    office.files(*(f"P/{number}.txt" for number in range(50)))
    [finding] = found(office.plan(), "period", "note")
    assert "the date 2003-06-15, probably" in finding.message
    office.file("P/alt.txt", day="1999-01-05T12:00")
    assert not found(office.plan(), "period")
