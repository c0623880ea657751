import base64
import hashlib
import os
import shutil
import subprocess

import pytest
from support import needs

import files2sip

pytestmark = needs("chromium", "chromedriver", "pdftotext")


@pytest.fixture(scope="module")
def browser():
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    quiet = ("background-networking", "component-update", "sync", "quic", "gpu")
    for argument in ("--headless", "--no-first-run", *(f"--disable-{part}" for part in quiet)):
        options.add_argument(argument)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as driver:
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


def test_it_prints_as_a_receipt(office, browser):
    sip = office.files("1 Bau/Brücke/Plan.txt").build()
    browser.get(sip.beside(".report.html").as_uri())
    printed = subprocess.run(
        ["pdftotext", "-", "-"], input=base64.b64decode(browser.print_page()), capture_output=True
    ).stdout.decode()
    assert "Delivery receipt" in printed
    assert "Brücke" in printed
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
