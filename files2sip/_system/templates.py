"""The Jinja2 templates. In XML and HTML ones, every value is escaped."""

from functools import cache
from pathlib import Path

import jinja2

_PACKAGE = Path(__file__).resolve().parent.parent


@cache
def _environment() -> jinja2.Environment:
    in_wheel, in_checkout = _PACKAGE / "_templates", _PACKAGE.parent / "templates"
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(in_wheel if in_wheel.is_dir() else in_checkout),
        autoescape=jinja2.select_autoescape(("xml.j2", "xsd.j2", "html.j2")),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )


def template(name: str) -> jinja2.Template:
    return _environment().get_template(name)
