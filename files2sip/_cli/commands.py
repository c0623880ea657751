"""The commands. Each imports its flow only when it runs, so that --help is quick.

Their help is in the catalogue, under `help.<command>` and `help.<command or any>-<parameter>`.
"""

import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from files2sip._cli.arguments import expanded, overrides_of
from files2sip._cli.help import Command, Menu
from files2sip._cli.session import Session
from files2sip._flows.options import BuildOptions, PlanOptions
from files2sip._standard.results import Result
from files2sip._version import PROGRAM

app = typer.Typer(
    cls=Menu,
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
schemas = typer.Typer(cls=Menu, no_args_is_help=True, rich_markup_mode=None)
app.add_typer(schemas, name="schemas")

Language = StrEnum("Language", ["en", "de", "fr", "it"])
Format = StrEnum("Format", ["ead", "xisadg", "csv"])
Lang = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, metavar="|".join(Language))
]
Json = Annotated[bool, typer.Option("--json")]
All = Annotated[bool, typer.Option("--all")]
Force = Annotated[bool, typer.Option("--force")]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", metavar="N")]
Output = Annotated[str | None, typer.Option("--output", "-o", metavar="DIR")]
Settings = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE")]
File = Annotated[Path | None, typer.Option(metavar="FILE", readable=False)]


def _path(metavar: str) -> object:
    return typer.Argument(metavar=metavar, readable=False)


def _one(path: Path) -> Path:
    """A wildcard may stand for a single path."""
    matches = list(expanded([path]))
    return matches[0] if len(matches) == 1 else path


def _show_version(wanted: bool) -> None:
    if wanted:
        print(PROGRAM)
        raise typer.Exit


@app.callback()
def _root(
    lang: Lang = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """`Session` finds a --lang that stands before the command."""


@app.command(cls=Command)
def init(
    source: Annotated[Path, _path("SOURCE")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE")] = Path("mapping.yaml"),
    lang: Lang = None,
) -> None:
    with Session(lang) as session:
        from files2sip._flows.init import init

        text = session.run(init, source, output, session.language)
        session.screen.surveyed(text, output)


@app.command(cls=Command)
def plan(
    mapping: Annotated[Path, _path("MAPPING")],
    deep: Annotated[bool, typer.Option("--deep")] = False,
    explain: Annotated[str | None, typer.Option(metavar="PATH")] = None,
    html: File = None,
    sheet: File = None,
    force: Force = False,
    everything: All = False,
    output: Output = None,
    settings: Settings = None,
    jobs: Jobs = None,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    with Session(lang, as_json, everything) as session:
        from files2sip._flows.jobs import plan

        common = output, overrides_of(settings), jobs, session.language
        options = PlanOptions(*common, force, deep, explain, html, sheet)
        result = session.run(plan, _one(mapping), options)
        session.screen.planned(result, with_preview=not as_json)
        session.finish(result)


@app.command(cls=Command)
def build(
    mappings: Annotated[list[Path], _path("MAPPING...")],
    output: Output = None,
    settings: Settings = None,
    jobs: Jobs = None,
    force: Force = False,
    strict: Annotated[bool, typer.Option("--strict")] = False,
    verify: Annotated[bool, typer.Option("--verify")] = False,
    scheduler: Annotated[str | None, typer.Option(metavar="tcp://HOST:PORT")] = None,
    everything: All = False,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    with Session(lang, as_json, everything) as session:
        from files2sip._flows.jobs import build

        options = BuildOptions(
            output, overrides_of(settings), jobs, session.language, force, strict, verify, scheduler
        )
        result = session.run(build, list(expanded(mappings)), options)
        session.screen.built(result)
        session.finish(result)


@app.command(cls=Command)
def verify(
    package: Annotated[Path, _path("SIP")],
    profile: Annotated[str, typer.Option(metavar="P")] = "standard",
    jobs: Jobs = None,
    everything: All = False,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    with Session(lang, as_json, everything) as session:
        from files2sip._flows.jobs import verify

        result = session.run(verify, _one(package), profile, jobs, session.language)
        session.screen.verified(result)
        session.finish(result)


@app.command(cls=Command)
def reconcile(
    source: Annotated[Path, _path("SOURCE")],
    packages: Annotated[list[Path], _path("SIP...")],
    keep: Annotated[str | None, typer.Option(metavar="DIR")] = None,
    jobs: Jobs = None,
    everything: All = False,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    with Session(lang, as_json, everything) as session:
        from files2sip._flows.jobs import reconcile

        paths = list(expanded(packages))
        result = session.run(reconcile, source, paths, keep, jobs, session.language)
        session.screen.reconciled(result, has_kept_folder=bool(keep))
        names = ("counts", "kept", "complete", "verdict")
        session.finish(result, **{name: getattr(result, name) for name in names})


@app.command(cls=Command)
def export(
    package: Annotated[Path, _path("SIP")],
    form: Annotated[
        Format, typer.Option("--format", case_sensitive=False, metavar="|".join(Format))
    ],
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE")] = None,
    reference: Annotated[str, typer.Option(metavar="CODE")] = "",
    force: Force = False,
    lang: Lang = None,
) -> None:
    with Session(lang) as session:
        from files2sip._flows.export import export

        data = export(_one(package), form.value, reference, output, force=force)
        if output:
            session.screen.say("screen.written", path=output)
        else:
            sys.stdout.buffer.write(data)


@app.command(cls=Command)
def doctor(as_json: Json = False, lang: Lang = None) -> None:
    with Session(lang, as_json) as session:
        from files2sip._flows.doctor import doctor

        checks = doctor(session.language)
        if not as_json:
            session.screen.diagnosed(checks)
        session.finish(Result(0, [], []), checks=list(map(asdict, checks)))


@app.command(cls=Command)
def ui(
    start: Annotated[Path | None, _path("[MAPPING | SOURCE]")] = None,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535)] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser")] = False,
    lang: Lang = None,
) -> None:
    with Session(lang) as session:
        from files2sip._workbench.server import serve

        serve(start and _one(start), port, session.language, opens_browser=not no_browser)


@schemas.command("add", cls=Command)
def add_schemas(
    path: Annotated[Path, _path("PATH")],
    force: Force = False,
    lang: Lang = None,
) -> None:
    with Session(lang) as session:
        from files2sip._schemas import sets

        for added in sets.install(path, force=force):
            session.screen.say(f"schemas.added-{added.kind}", version=added.version)


@schemas.command("list", cls=Command)
def list_schemas(lang: Lang = None) -> None:
    with Session(lang) as session:
        from files2sip._schemas import sets

        session.screen.schema_sets([(s.version, s.kind, s.origin) for s in sets.all_current()])
