"""`files2sip ui`: serves the workbench on this machine until Ctrl-C."""

import gc
import secrets
import socket
import sys
import threading
import webbrowser
from contextlib import closing, suppress
from pathlib import Path

import uvicorn

from files2sip._flows.job_setup import existing
from files2sip._standard.findings import MachineError, error
from files2sip._system.files import cause_of
from files2sip._wording.text import Text
from files2sip._workbench.addresses import application
from files2sip._workbench.desk import Desk
from files2sip._workbench.guard import Guard
from files2sip._workbench.opening import open_given
from files2sip._workbench.tidying import closing_as_interrupt, own_temporary_folder

_LOOPBACK = "127.0.0.1"


def serve(start: Path | None, port: int, language: str, *, opens_browser: bool) -> None:
    # Each edit leaves a plan as garbage; it has too many objects for the usual threshold.
    gc.set_threshold(500_000, 2, 2)
    gc.enable()
    with (
        closing_as_interrupt(),
        own_temporary_folder(),
        _listen(port) as listener,
        closing(Desk(language)) as desk,
    ):
        if start:
            open_given(desk, existing(start))
        host, secret = f"{_LOOPBACK}:{listener.getsockname()[1]}", secrets.token_hex(24)
        address = f"http://{host}/{secret}/"
        config = uvicorn.Config(
            Guard(application(desk, secret), host, secret),
            loop="asyncio",
            http="h11",
            ws="none",
            lifespan="off",
            log_config=None,
            log_level="error",
            access_log=False,
            proxy_headers=False,
            timeout_graceful_shutdown=5,
        )
        with suppress(KeyboardInterrupt):
            print(address, flush=True)
            print(Text("workbench.running").render(language), file=sys.stderr, flush=True)
            if opens_browser:
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            uvicorn.Server(config).run([listener])


def _listen(port: int) -> socket.socket:
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as fault:
        place = f"{_LOOPBACK}:{port}"
        raise MachineError(
            error("machine", place, "workbench.port", cause=cause_of(fault))
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
