"""The Jinja2 templates. In XML and HTML ones, every value is escaped."""

from contextlib import suppress
from functools import cache
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from files2sip._version import __version__

_PACKAGE = Path(__file__).resolve().parent.parent
_IN_WHEEL, _IN_CHECKOUT = _PACKAGE / "_templates", _PACKAGE.parent / "templates"
FOLDER = _IN_WHEEL if _IN_WHEEL.is_dir() else _IN_CHECKOUT


class _Compiled(jinja2.FileSystemBytecodeCache):
    """Compiled templates, in a private temporary folder. It only saves time, so it may fail."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, ValueError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def _environment() -> jinja2.Environment:
    compiled = None
    with suppress(OSError, RuntimeError):
        compiled = _Compiled(pattern=f"files2sip-{__version__}-{jinja2.__version__}-%s.cache")
    return jinja2.Environment(
        bytecode_cache=compiled,
        loader=jinja2.FileSystemLoader(FOLDER),
        autoescape=jinja2.select_autoescape(("xml.j2", "xsd.j2", "html.j2")),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )


def template(name: str) -> jinja2.Template:
    return _environment().get_template(name)


def asset(name: str) -> Markup:
    """A style sheet or script of ours, to embed as it is."""
    return Markup((FOLDER / name).read_text("utf-8"))
