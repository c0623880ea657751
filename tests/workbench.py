"""A running `files2sip ui`, asked as its pages ask it, and a browser in front of it."""

import http.client
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from urllib.parse import urlsplit

EDITS = ("configure", "move", "change", "take_back", "settle", "undo", "redo")


class Refused(Exception):
    pass


def keep_to_one_core():
    """Each plan then starts one worker instead of several."""
    cores = sorted(os.sched_getaffinity(0))
    os.sched_setaffinity(0, [cores[os.getppid() % len(cores)]])


class Workbench:
    """It runs in `folder`, which is also the user's home. `launcher` is a whole command line."""

    def __init__(self, folder, *arguments, env=None, launcher=None, one_core=False):
        command = [sys.executable, "-m", "files2sip", "ui", "--lang", "en", *map(str, arguments)]
        self.home = folder
        home = dict.fromkeys(("HOME", "FILES2SIP_HOME"), str(folder))
        home["XDG_DOCUMENTS_DIR"] = str(folder / "Documents")
        self.process = subprocess.Popen(
            launcher or command + ["--no-browser"] * ("BROWSER" not in (env or {})),
            cwd=folder,
            env=os.environ | home | (env or {}),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=keep_to_one_core if one_core else None,
        )
        self.address = self.process.stdout.readline().strip()
        assert self.address, self.process.stderr.read()
        self.url, self.state = urlsplit(self.address), {"version": -1}

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.send_signal(signal.SIGTERM)
        said = self.process.communicate(timeout=60)[1]
        assert "Traceback" not in said, said

    def request(self, path, body=None, **headers):
        """A path without a leading slash lies below the secret."""
        with closing(http.client.HTTPConnection(self.url.netloc, timeout=120)) as connection:
            path = path if path.startswith("/") else self.url.path + path
            connection.request("GET" if body is None else "POST", path, body, headers)
            response = connection.getresponse()
            return response.status, response.headers, response.read()

    def ask(self, action, **values):
        status, _, body = self.request(f"api/{action}", json.dumps(values))
        if status != 200:
            raise Refused(body.decode())
        return json.loads(body)

    def until(self, condition, seconds=90):
        self.state, end = self.ask("wait", version=-1), time.monotonic() + seconds
        while not condition(self.state):
            assert time.monotonic() < end, self.state
            self.state = self.ask("wait", version=self.state["version"])
        return self.state

    def settled(self):
        return self.until(is_settled)

    def do(self, action, **values):
        """Act, and wait until nothing is under way."""
        if action in EDITS:
            values = {"outside": self.settled()["recipe"]["outside"]} | values
        self.ask(action, **values)
        return self.settled()

    def rows(self, *opened):
        rows = self.ask("folders", opened=dict.fromkeys(opened, 1), sought="", unmapped=False)
        return {row["id"]: row for row in rows}

    def groups(self):
        return self.ask("problems", limits={})["groups"]


def is_settled(state):
    is_running = any(job["running"] for job in state["jobs"].values())
    return state["current"] and not (state["activity"] or is_running)


@contextmanager
def chromium():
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


class Page:
    """Each look-up waits for its element, as a user would."""

    def __init__(self, driver, address, pause=0.1):
        self.driver, self._pause = driver, pause
        self.resize(1360, 860)
        driver.get(address)

    def resize(self, width, height):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def script(self, code, *arguments):
        return self.driver.execute_script(code, *arguments)

    def until(self, condition, seconds=90):
        end = time.monotonic() + seconds
        while not (found := condition()):
            assert time.monotonic() < end, (self.text("body"), self.driver.get_log("browser"))
            time.sleep(self._pause)
        return found

    def find(self, selector, text="", seconds=90):
        code = """return [...document.querySelectorAll(arguments[0])]
            .find((one) => one.textContent.includes(arguments[1]) && one.checkVisibility())"""
        return self.until(lambda: self.script(code, selector, text), seconds)

    def text(self, selector):
        return self.script("return document.querySelector(arguments[0])?.innerText ?? ''", selector)

    def click(self, selector, text=""):
        self.find(selector, text).click()

    def press(self, *keys):
        """To whatever has the focus."""
        self.driver.switch_to.active_element.send_keys(*keys)

    def idle(self):
        self.find("body[aria-busy=false]")

    def step(self, name):
        self.click(f'nav a[href="#{name}"]')
        self.find(f"main.{name} h1")

    def row(self, tree, name):
        return self.find(f"#{tree} .name", name)

    def drag(self, source, target):
        from selenium.webdriver import ActionChains

        moves = ActionChains(self.driver, 20).click_and_hold(source).move_by_offset(10, 2)
        moves.move_to_element(target).move_by_offset(2, 0).release().perform()

    def complaints(self):
        """Script errors and breaches of the content policy; a refusal is neither."""
        return [one for one in self.driver.get_log("browser") if "409" not in one["message"]]
