"""The program's entry point."""

import gc
import io
import os
import sys

from files2sip._cli.interrupt import INTERRUPTED, is_interrupt


def main() -> None:
    for stream in (sys.stdout, sys.stderr):  # a console with an old code page shows escapes
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them is slow
    gc.disable()  # the flows collect where they make garbage
    try:
        from files2sip._cli.commands import app

        app(prog_name="files2sip")
    except (KeyboardInterrupt, Exception) as fault:
        if not is_interrupt(fault):
            raise
        sys.exit(INTERRUPTED)  # before a command could take care of it
    finally:
        gc.freeze()  # or Python would search the whole plan once more on its way out
