"""The commands. Each imports its flow only when it runs, so that --help is quick."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from files2sip._cli.session import Session, overrides_of
from files2sip._flows.options import BuildOptions, PlanOptions
from files2sip._version import __version__

app = typer.Typer(
    help="Turn folder trees and SIARD databases into eCH-0160 submission packages.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
schemas = typer.Typer(
    help="Install and show the official schemas.", no_args_is_help=True, rich_markup_mode=None
)
app.add_typer(schemas, name="schemas")

Language = StrEnum("Language", ["en", "de", "fr", "it"])
Format = StrEnum("Format", ["ead", "xisadg", "csv"])
Lang = Annotated[
    Language | None,
    typer.Option("--lang", case_sensitive=False, help="Language of messages and the report."),
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object on stdout.")]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", metavar="N", help="Parallel workers.")]
Output = Annotated[
    str | None, typer.Option("--output", "-o", metavar="DIR", help="Folder for the packages.")
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Override a key, as in package.version=1.3."),
]
Sip = Annotated[
    Path, typer.Argument(metavar="SIP", readable=False, help="A package folder or ZIP.")
]


def _flag(name: str, text: str) -> object:
    return typer.Option(name, help=text)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"files2sip {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    context: typer.Context,
    lang: Lang = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    context.obj = lang


@app.command()
def init(
    context: typer.Context,
    source: Annotated[Path, typer.Argument(readable=False, help="A folder or a .siard file.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The mapping to write.")] = Path(
        "mapping.yaml"
    ),
    lang: Lang = None,
) -> None:
    """Survey a share or SIARD file and write a commented mapping."""
    with Session(lang or context.obj) as session:
        from files2sip._flows.init import init

        with session.progress() as progress:
            text = init(source, output, session.language, progress)
        session.screen.surveyed(text, output)


@app.command()
def plan(
    context: typer.Context,
    mapping: Annotated[Path, typer.Argument(readable=False, help="The mapping file.")],
    deep: Annotated[
        bool, _flag("--deep", "Open the files: formats, encryption, SIARD tables.")
    ] = False,
    explain: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="Say where a folder's role and fields come from."),
    ] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the report as a preview.")
    ] = None,
    sheet: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write an .xlsx or .csv to edit.")
    ] = None,
    force: Annotated[bool, _flag("--force", "Replace an existing sheet.")] = False,
    everything: Annotated[bool, _flag("--all", "Do not shorten the tree and the lists.")] = False,
    output: Output = None,
    settings: Settings = None,
    jobs: Jobs = None,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    """Show what build would do, with every finding. Copies nothing."""
    with Session(lang or context.obj, as_json) as session:
        from files2sip._flows.jobs import plan

        options = PlanOptions(
            output,
            overrides_of(settings),
            jobs,
            session.language,
            force,
            deep,
            explain,
            html,
            sheet,
        )
        with session.progress() as progress:
            result = plan(mapping, options, progress)
        session.screen.planned(result, everything=everything, with_preview=not as_json)
        session.finish(result)


@app.command()
def build(
    context: typer.Context,
    mappings: Annotated[
        list[Path], typer.Argument(metavar="MAPPING...", readable=False, help="Mapping files.")
    ],
    output: Output = None,
    settings: Settings = None,
    jobs: Jobs = None,
    force: Annotated[bool, _flag("--force", "Replace a package of the same name.")] = False,
    strict: Annotated[bool, _flag("--strict", "Refuse on warnings too.")] = False,
    verify: Annotated[bool, _flag("--verify", "Read the finished package back.")] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="tcp://HOST:PORT", help="Work on this Dask cluster.")
    ] = None,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    """Build the packages. After an interruption, the same command resumes."""
    with Session(lang or context.obj, as_json) as session:
        from files2sip._flows.jobs import build

        options = BuildOptions(
            output, overrides_of(settings), jobs, session.language, force, strict, verify, scheduler
        )
        with session.progress() as progress:
            result = build(mappings, options, progress)
        session.screen.built(result)
        session.finish(result)


@app.command()
def verify(
    context: typer.Context,
    package: Sip,
    profile: Annotated[
        str, typer.Option(metavar="P", help="standard, kost, bar, or a file.")
    ] = "standard",
    jobs: Jobs = None,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    """Check any eCH-0160 package, folder or ZIP."""
    with Session(lang or context.obj, as_json) as session:
        from files2sip._flows.jobs import verify

        with session.progress() as progress:
            result = verify(package, profile, jobs, session.language, progress)
        session.screen.verified(result)
        session.finish(result)


@app.command()
def export(
    context: typer.Context,
    package: Sip,
    form: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="Kind of finding aid.")
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Default: standard output."),
    ] = None,
    reference: Annotated[
        str, typer.Option(help="Reference code of the fonds. Default: the package name.")
    ] = "",
    force: Annotated[bool, _flag("--force", "Replace an existing file.")] = False,
    lang: Lang = None,
) -> None:
    """Write a finding aid: EAD 2002, xIsadg or a dossier list."""
    with Session(lang or context.obj) as session:
        from files2sip._flows.export import export

        data = export(package, form.value, reference, output, force=force)
        if output:
            session.screen.say("screen.written", path=output)
        else:
            sys.stdout.buffer.write(data)


@schemas.command("add")
def add_schemas(
    context: typer.Context,
    path: Annotated[
        Path, typer.Argument(readable=False, help="A folder, the published ZIP, or a package.")
    ],
    force: Annotated[bool, _flag("--force", "Replace an official set by one that is not.")] = False,
    lang: Lang = None,
) -> None:
    """Install a schema set for all later builds."""
    with Session(lang or context.obj) as session:
        from files2sip._schemas import sets

        for added in sets.install(path, force=force):
            session.screen.say(f"schemas.added-{added.kind}", version=added.version)


@schemas.command("list")
def list_schemas(context: typer.Context, lang: Lang = None) -> None:
    """Show the schema set that each version uses."""
    with Session(lang or context.obj) as session:
        from files2sip._schemas import sets

        session.screen.schema_sets([(s.version, s.kind, s.origin) for s in sets.all_current()])
