"""The workbench in Chromium."""

import subprocess
import sys

import make_samples
import pytest
from support import SHARED, Office, linux_only, needs, needs_shared, snapshot
from workbench import Page, Workbench, chromium

import files2sip

pytestmark = [needs("chromium", "chromedriver"), linux_only]
ENTER, TAB, ESCAPE, DELETE, SHIFT, CONTROL = (
    "\ue007",
    "\ue004",
    "\ue00c",
    "\ue017",
    "\ue008",
    "\ue009",
)
END, HOME, RIGHT, DOWN = "\ue010", "\ue011", "\ue014", "\ue015"


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    with Workbench(home) as bench, chromium() as driver:
        yield bench, Page(driver, bench.address), home


@pytest.fixture
def bench(running):
    return running[0]


@pytest.fixture
def page(running):
    yield running[1]
    assert running[1].complaints() == []


def build(page):
    page.step("build")
    page.click("#build")
    page.find("#building .banner.good")
    page.find("#building .finding.note", "eCH-0160")  # the official schemas are missing


def reconcile(page, keep=""):
    page.click("#building button", "↓")
    page.find("#keep:focus").send_keys(keep)
    page.click("#reconcile")
    page.find("#proof .banner.good")


@needs_shared
def test_an_office_share_from_start_to_reconcile(running, bench, page):
    home = running[2]
    subprocess.run([sys.executable, SHARED / "tools/office_share.py", home], check=True)
    before = snapshot(home / "Ablage")
    page.click("#pick-share")
    page.click(".names button", "Ablage")
    page.find(".names button", "Fotos")
    page.click("dialog .primary")
    page.find("#office:focus").send_keys("Amt für Umwelt", ENTER)
    page.find('[id="submission.schutzfrist"]').send_keys("30", TAB, "Art. 9", TAB)
    page.click('[id="classification.file-browse"]')
    page.find("#chooser-path").send_keys(CONTROL, "a")
    page.press(str(home), ENTER)
    page.click(".names button", "Registraturplan.xlsx")
    page.find("#doctor")

    page.step("survey")
    page.find("#twins summary")
    page.click(".icicle button", "3 Bau")
    page.find(".crumbs", "3 Bau")
    page.click(".toggles button", "Fate")
    page.find("#legend li:not(.none)", "no position")

    page.step("arrange")
    page.drag(page.row("folders", "2 Finanzen"), page.row("units", "1.2 Finanzen"))
    page.find("#folders .where", "1.2 Finanzen")
    page.press(ESCAPE)
    page.click("#details .suggestions button", "2.1 Baugesuche")
    page.find("#folders .where", "without position")
    page.row("folders", "04 Ressourcen").click()
    page.press("m")
    page.find("#target").send_keys("personal", ENTER)
    page.find("#closure", "80 years")
    page.row("folders", "Persönlich").click()
    page.press(DELETE)
    page.find("#reason").send_keys("Privat", ENTER)
    page.find("#details .state", "Privat")
    page.click("#only-unmapped")
    page.until(lambda: "Persönlich" not in page.text("#folders"))
    page.row("folders", "1 Führung").click()
    page.press(SHIFT, END)
    page.press("m")
    page.find("#target").send_keys("9", ENTER)
    page.find("#balance", "Everything has a position")

    page.step("decide")
    page.find(".card.open", "Protected by a password")
    page.click(".card button", "Leave out")
    page.find("#reason").send_keys("Passwort unbekannt", ENTER)
    page.find(".banner.good", "Every problem file is decided")

    build(page)
    reconcile(page, "Behalten")
    work = home / "Documents/files2sip/Ablage"
    assert (work / "Behalten/2 Finanzen/2.1 Budget/2015/Lohnliste 1.pdf").is_file()
    [package] = [path for path in (work / "out").iterdir() if path.is_dir()]
    day = {"package.date": package.name.split("_")[1]}
    again = files2sip.build(work / "mapping.yaml", output=home / "again", overrides=day, jobs=1)
    assert snapshot(again.packages[0].path) == snapshot(package)
    assert snapshot(home / "Ablage") == before

    page.click("#building a", "Open the report")
    first, report = page.until(
        lambda: page.driver.window_handles[1:] and page.driver.window_handles
    )
    page.driver.switch_to.window(report)
    page.find("#tree", "Baugesuche")
    assert page.script("return origin") == "null"
    page.driver.close()
    page.driver.switch_to.window(first)


def test_a_siard_file_in_french(bench, page, office):
    export = make_samples.write_siard(office.share / "x.siard", make_samples.siard_entries())
    bench.do("open", path=str(export))
    page.step("start")
    page.find("#language").send_keys("F")
    page.find("label", "Répertoire de travail")
    page.find("#office").send_keys("Office des eaux", ENTER)
    page.find("#documentation")
    page.step("arrange")
    page.row("folders", "2_DATEN")
    page.step("decide")
    page.find(".banner.good", "Aucun fichier")
    build(page)
    reconcile(page)
    page.click("#build")
    page.click("dialog .primary", "Créer à nouveau")
    page.until(lambda: not page.text("#proof"))
    page.find("#building .banner.good", "Paquet")
    bench.do("speak", language="en")


def test_a_fault_stands_at_its_field_and_one_button_converts_everything(bench, page, office):
    bench.do("open", path=str(office.files("1 Bau/Weg/Notiz.md").mapping(profile="bar")))
    page.step("start")
    page.find(".field:has([aria-invalid]) .fault", "requires this field")
    page.find("[aria-invalid]").send_keys("2026/1", ENTER)
    page.until(lambda: not page.text("#faults"))
    page.step("decide")
    page.click(".banner button", "Convert all")
    page.find(".banner.good", "No file needs a decision")


HOSTILE = ["<img src=x onerror=document.title=1>", "\"'><script>document.title=1<", "{count}$&"]


def test_hostile_names_stay_text(bench, page, office):
    for name in HOSTILE:
        office.file(f"{name}/{name}/{name}.html", "<script>document.title=1</script>")
    office.file("__proto__/\udce4\x01/a.txt")
    bench.do("open", path=str(office.mapping(profile="bar", submission={"ablieferungsnummer": 1})))
    for step, selector in (("survey", ".icicle b"), ("decide", ".path"), ("arrange", ".name")):
        page.step(step)
        page.idle()
        page.script("for (const one of document.querySelectorAll('details')) one.open = true")
        for name in HOSTILE:
            page.find(f"main {selector}", name)
        assert page.script("return document.querySelectorAll('body img, body script').length") == 0
    page.row("folders", "__proto__").click()
    page.press(RIGHT)
    page.row("folders", "\\x01").click()
    page.find("#unit-titel[placeholder*=x01]").send_keys(HOSTILE[0], ENTER)
    page.row("units", "proto").click()
    page.press(RIGHT)
    page.row("units", HOSTILE[0])
    page.until(lambda: page.text("#units").count(HOSTILE[0]) == 2)
    assert page.driver.title == "Arrange – files2sip"


def test_the_keyboard_alone_edits_and_undoes_in_a_long_tree(bench, page, tmp_path):
    office = Office(tmp_path).files("1 Bau/Weg/a.txt", *(f"2 Post/{n:04}.txt" for n in range(1100)))
    bench.do("open", path=str(office.mapping()))
    page.driver.get(bench.address + "#arrange")
    page.driver.refresh()
    page.row("folders", "1 Bau")
    page.until(
        lambda: page.press(TAB) or page.script("return document.activeElement.id") == "folders"
    )
    page.press(END, RIGHT)
    page.row("folders", "0001.txt")
    page.press(END)
    page.row("folders", "Show more (100)")
    page.press(ENTER)
    page.row("folders", "1000.txt")
    assert page.script("return document.querySelectorAll('#folders .item').length") < 80
    page.press(HOME, RIGHT)
    page.row("folders", "Weg")
    page.press(DOWN)
    page.find("#details h2", "Weg")
    page.press(ENTER)
    page.find("#unit-titel:focus")
    page.press("Uferweg", TAB, TAB, "2001..2005", TAB, "50", ENTER)
    page.find("#folders .years", "50 years")
    [dossier] = files2sip.plan(office.root / "mapping.yaml", jobs=1).runs[0].tree[0].children
    assert (dossier.title, dossier.period, dossier.closure) == ("Uferweg", "2001..2005", "50")
    page.press(ESCAPE)
    page.press(CONTROL, "z")
    page.until(lambda: "50 years" not in page.text("#folders"))
    with open(office.root / "mapping.yaml", "a") as mapping:
        mapping.write("rules: [{match: 1 Bau, as: skip}]\n")
    page.find("#notices", "Another program")
    page.find("#folders .name.out", "1 Bau")


@pytest.mark.parametrize("language", ["de", "fr"])
def test_a_narrow_window_needs_no_sideways_scrolling(bench, page, office, language):
    bench.do("open", path=str(office.files(f"1 {'Langer' * 20}/Weg/a.txt").mapping()))
    bench.do("speak", language=language)
    page.find(f"html[lang={language}]")
    page.resize(360, 740)
    for step in ("start", "survey", "arrange", "decide", "build"):
        page.step(step)
        widest = (
            "return Math.max(...['html', 'main'].map((s) => document.querySelector(s).scrollWidth))"
        )
        assert page.script(widest) <= 360, step
    page.resize(1360, 860)
    bench.do("speak", language="en")


def test_the_address_without_its_secret_shows_nothing(bench, running):
    page = running[1]
    page.driver.get(f"http://{bench.url.netloc}/")
    assert "Open the whole address" in page.text("body")
    page.complaints()
    page.driver.get(bench.address)
