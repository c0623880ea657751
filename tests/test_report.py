import base64
import hashlib
import subprocess

import pytest
import workbench
from support import Office, needs

import files2sip

pytestmark = needs("chromium", "chromedriver", "pdftotext")


@pytest.fixture(scope="module")
def browser():
    with workbench.chromium() as driver:
        yield driver


def text(browser, selector):
    return browser.find_element("css selector", selector).text


def until(browser, condition):
    from selenium.webdriver.support.wait import WebDriverWait

    WebDriverWait(browser, 20, 0.05).until(lambda _: condition())


def test_the_page_is_offline_and_its_tree_opens_and_searches(office, browser):
    hostile = "<img src=x onerror=document.title=1>"
    office.files(
        "1 Bau/Brücke/Plan.txt",
        "1 Bau/Weg/Offerte.txt",
        f"2 {hostile}/x/{hostile}.txt",
        "Thumbs.db",
    )
    sip = office.build()
    browser.get(sip.beside(".report.html").as_uri())
    assert (browser.title, text(browser, "body > :first-child h1")) == (
        sip.path.name,
        "Package built",
    )
    assert not browser.find_elements("css selector", "img, [src], [href]")
    assert "Plan.txt" not in text(browser, "#tree")
    browser.find_element("css selector", "#tree .dossier").click()
    until(browser, lambda: "Plan.txt" in text(browser, "#tree"))
    browser.find_element("id", "search").send_keys("OFFERT")
    until(browser, lambda: "Brücke" not in text(browser, "#tree"))
    assert "Offerte.txt" in text(browser, "#tree")
    assert "text/plain" in text(browser, ".formats")
    assert "2003" in text(browser, ".years")
    browser.find_element("css selector", "#omissions summary").click()
    assert "Thumbs.db" in text(browser, "#omissions")
    assert browser.get_log("browser") == []


@pytest.fixture(scope="module")
def eventful(tmp_path_factory):
    from PIL import Image

    office = Office(tmp_path_factory.mktemp("eventful"))
    office.files("1 Bau/Brücke/Plan.txt", "2 Personalangelegenheiten/Muster/Vertrag.txt")
    office.files(*(f"1 Bau/Brücke/Notiz {number}.tmp" for number in range(40)), "Alt/tief/a.txt")
    office.file("1 Bau/Brücke/leer.tif", "")
    Image.new("RGB", (8, 8), "red").save(office.share / "1 Bau/Brücke/Übersicht.bmp")
    rules = [
        {"match": "**/*.tmp", "as": "skip"},
        {"match": "Alt", "as": "skip", "reason": "Nicht archivwürdig"},
        {"match": "2 *", "set": {"schutzfrist": 80}},
    ]
    return office.build(profile="kost", convert=True, rules=rules, policy={"unaccepted": "keep"})


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("übersicht.bmp", "Übersicht.bmp → Uebersicht.tif"),
        ("uebersicht.tif", "Übersicht.bmp → Uebersicht.tif"),
        ("tief/a.txt", "Alt/tief/a.txt: Nicht archivwürdig"),
    ],
)
def test_the_search_finds_converted_and_left_out_files(eventful, browser, typed, shown):
    browser.get(eventful.beside(".report.html").as_uri())
    assert "80 years" in text(browser, "#tree")
    browser.find_element("id", "search").send_keys(typed)
    until(browser, lambda: shown in text(browser, "#tree"))


def test_a_narrow_page_breaks_no_word(eventful, browser):
    size = {"width": 360, "height": 800, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    browser.get(eventful.beside(".report.html").as_uri())
    broken = browser.execute_script(
        r"""
        document.querySelectorAll("details").forEach((details) => (details.open = true));
        const texts = document.createTreeWalker(document.querySelector("main"), 4), broken = [];
        while (texts.nextNode())
          for (const word of texts.currentNode.data.matchAll(/\b\p{L}{2,30}\b/gu)) {
            const range = new Range();
            range.setStart(texts.currentNode, word.index);
            range.setEnd(texts.currentNode, word.index + word[0].length);
            if (range.getClientRects().length > 1) broken.push(word[0]);
          }
        return [broken, document.documentElement.scrollWidth <= 360];
        """
    )
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    assert broken == [[], True]


def test_the_file_list_says_where_a_file_is_filed(eventful):
    def filed(source):
        return [eventful.rows[source][name] for name in ("dossier", "position", "closure_period")]

    assert filed("1 Bau/Brücke/Übersicht.bmp") == ["Brücke", "1 Bau", "30"]
    personnel = "2 Personalangelegenheiten"
    assert filed(f"{personnel}/Muster/Vertrag.txt") == ["Muster", personnel, "80"]
    assert all(None not in (*row, *row.values()) for row in eventful.rows.values())


def test_it_prints_as_a_receipt(eventful, browser):
    sip = eventful
    browser.get(sip.beside(".report.html").as_uri())
    printed = subprocess.run(
        ["pdftotext", "-", "-"], input=base64.b64decode(browser.print_page()), capture_output=True
    ).stdout.decode()
    assert "Delivery receipt" in printed
    for words in ("Brücke", "2 Personalangelegenheiten", "80 years", "The file is empty."):
        assert words in printed
    assert all(f"Notiz {number}.tmp" in printed for number in range(40))
    assert printed.index("Nicht archivwürdig") < printed.index("Alt/")
    assert printed.index("Same content") < printed.index("→ TIFF")
    assert hashlib.sha256(sip.read("header/metadata.xml")).hexdigest() in printed
    assert printed.count("Signature") == 2


def test_a_refusal_and_a_preview_say_what_they_are(office, browser):
    mapping = office.files("P/a.md").mapping(profile="kost")
    browser.get(files2sip.build(mapping).runs[0].reports[0].as_uri())
    assert text(browser, "h1") == "Build refused"
    assert "convert: true" in text(browser, ".group.error")
    files2sip.plan(mapping, html=office.root / "p.html", language="de")
    browser.get((office.root / "p.html").as_uri())
    assert text(browser, "h1").startswith("Vorschau")
    assert text(browser, "#duplicates .count") == "noch nicht gesucht"
