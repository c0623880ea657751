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
            if sys.platform == "win32" and "PYTHONIOENCODING" not in os.environ:
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # when redirected
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them is slow
    gc.disable()  # the flows collect where they make garbage
    try:
        sys.exit(_run(sys.argv[1:]))
    except (KeyboardInterrupt, Exception) as fault:
        if not is_interrupt(fault):
            raise
        sys.exit(INTERRUPTED)  # before a command could take care of it
    finally:
        gc.freeze()  # or Python would search the whole plan once more on its way out


def _run(arguments: list[str]) -> int:
    import typer

    from files2sip._cli.arguments import language_in, mended
    from files2sip._cli.commands import app
    from files2sip._cli.help import finding_for, usage_line
    from files2sip._cli.screen import Screen
    from files2sip._standard.findings import MappingError, in_language

    language, usage_error = language_in(arguments), typer.BadParameter.__mro__[1]
    # Typer would prepare every command, which takes as long as importing it.
    named = [
        one
        for one in app.registered_commands
        if [getattr(one.callback, "__name__", "")] == arguments[:1]
    ]
    app.registered_commands = named or app.registered_commands
    try:
        words = list(map(mended, arguments))
        status = app(words, "files2sip", standalone_mode=False, windows_expand_args=False)
        return int(status or 0)
    except MappingError as fault:
        Screen(language).findings(in_language(fault.findings, language))
    except Exception as fault:
        if not isinstance(fault, usage_error):
            raise
        if type(fault).__name__ == "NoArgsIsHelpError":
            typer.echo(str(fault), err=True)
        else:
            typer.echo(usage_line(fault, language), err=True, nl=False)
            Screen(language).findings(in_language([finding_for(fault)], language))
    return MappingError.status
