"""Scripts the failures of a real build: every Python process that a test starts loads this.

FAULTS holds a JSON list. Each entry names an audit `event`, a `path` fragment, and what to `do`;
`skip` lets the first occurrences pass, and `times` limits how often it acts, across processes.
"""

import errno
import json
import os
import signal
import sys
import time

FAULTS = json.loads(os.environ.get("FAULTS", "[]"))
EVENTS = {fault["event"] for fault in FAULTS}
os.environ.setdefault("FAULTS_MAIN", str(os.getpid()))
busy = False


def occurrence(number, path):
    if "FAULTS_LOG" not in os.environ:
        return 1
    with open(f"{os.environ['FAULTS_LOG']}.{number}", "a", errors="surrogateescape") as log:
        log.write(path.replace("\n", " ") + "\n")
    with open(log.name, "rb") as lines:
        return sum(1 for _ in lines)


def act(fault, path):
    action = fault["do"]
    if action.startswith("SIG"):
        time.sleep(0.3)  # lets the main process record the batches that are done
        os.kill(int(os.environ["FAULTS_MAIN"]), getattr(signal, action))
        time.sleep(0.3)
    elif action == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    elif action == "append":
        with open(path, "a") as file:
            file.write("more")
    elif action == "rename":
        os.replace(fault["old"], fault["new"])
    elif action == "sleep":
        time.sleep(fault["seconds"])
    elif action != "log":
        raise OSError(getattr(errno, action), os.strerror(getattr(errno, action)), path)


def hook(event, arguments):
    global busy
    if busy or event not in EVENTS:
        return
    path = " ".join(str(part) for part in arguments[: 2 if event == "os.rename" else 1])
    busy = True
    try:
        for number, fault in enumerate(FAULTS):
            if fault["event"] == event and fault["path"] in path:
                count = occurrence(number, path) - fault.get("skip", 0)
                if 0 < count <= fault.get("times", count):
                    act(fault, path)
    finally:
        busy = False


if FAULTS:
    sys.addaudithook(hook)
