"""The project as a whole: examples, manual, wording, layers, and installing it."""

import ast
import graphlib
import os
import re
import shutil
import string
import subprocess
import sys
import sysconfig
from collections import Counter

import generate
import make_samples
import pytest
import yaml
from support import PROJECT, Sip, needs

import files2sip
from files2sip._wording import text as wording

SOURCES = sorted((PROJECT / "files2sip").rglob("*.py"))
PAGES = [*PROJECT.glob("*.md"), *PROJECT.glob("docs/*.md")]


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("share", " D Baugesuch Nr. 2001-17: Entscheid_02.11.2001.txt Gesuch_14.05.2001.txt"),
        ("pictures", " D Bilder 2009"),
        ("database", " D Daten von Brunnenkataster: brunnen.siard"),
    ],
)
def test_the_examples_build_without_a_warning(tmp_path, name, line):
    sip = Sip(files2sip.build(PROJECT / f"mappings/{name}.yaml", output=tmp_path, strict=True))
    assert line in sip.tree
    sip.judge()


def test_the_script_makes_the_samples_that_the_examples_use(tmp_path):
    make_samples.main(tmp_path)
    made = [path.relative_to(tmp_path) for path in tmp_path.rglob("*.*")]
    assert len(made) == 5
    assert all((PROJECT / "mappings" / path).exists() for path in made)


def test_generated_pages_are_current_and_links_resolve():
    for name, text in generate.pages().items():
        assert (PROJECT / "docs" / name).read_text("utf-8") == text, "run docs/generate.py"
    for page in PAGES:
        for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / link).exists(), (page.name, link)


def catalogue(language):
    topics = sorted(PROJECT.glob(f"files2sip/_wording/{language}/*.yaml"))
    text = "\n".join(path.read_text("utf-8") for path in topics)
    keys = re.findall(r"^([\w.-]+):", text, re.MULTILINE)
    assert [key for key, count in Counter(keys).items() if count > 1] == []
    entries = yaml.load(text, yaml.CBaseLoader)
    assert entries == wording.catalogue(language)
    return entries


def placeholders(entry):
    parts = [entry] if isinstance(entry, str) else entry
    return [
        {name for _, name, _, _ in string.Formatter().parse(part) if name is not None}
        for part in parts
    ]


@pytest.mark.parametrize("language", ["de", "fr", "it"])
def test_no_message_is_missing_in_any_language(language):
    english, other = catalogue("en"), catalogue(language)
    assert {key: placeholders(entry) for key, entry in other.items()} == {
        key: placeholders(entry) for key, entry in english.items()
    }
    assert not [
        key for key, entry in english.items() if len(str(entry)) > 40 and entry == other[key]
    ]


def test_the_code_and_the_catalogue_agree():
    english, used = catalogue("en"), set()
    families = "|".join({key.partition(".")[0] for key in english})
    texts = [path.read_text("utf-8") for path in (*SOURCES, *PROJECT.glob("templates/*.j2"))]
    for text in texts:
        used.update(
            re.findall(rf'"((?:{families})\.[\w-]*)(?<!\.xml)(?<!\.xsd)(?<!\.yaml)"(?! ~)', text)
        )
    computed = tuple(
        {
            stem
            for text in texts
            for stem in re.findall(rf'"((?:{families})\.[\w-]*)(?:\{{|" ~)', text)
        }
    )
    no_keys = re.compile(
        r"(file|folder)\.(year|month|day|name|stem|extension|)|.*\.(css|js|j2)|(convert|package)\.(originals|differences|)"
    )
    assert not {key for key in used - set(english) if not no_keys.fullmatch(key)}
    assert not [key for key in english if key not in used and not key.startswith(computed)]
    assert not [key for key, entry in english.items() if any(placeholders(entry)[1:])]
    for call in (node for path in SOURCES for node in ast.walk(ast.parse(path.read_text("utf-8")))):
        for argument in call.args if isinstance(call, ast.Call) else ():
            given = {keyword.arg for keyword in call.keywords}
            is_direct = getattr(call.func, "id", "") in (
                "Text",
                "Unfit",
                "error",
                "warning",
                "note",
            )
            if is_direct and getattr(argument, "value", None) in english and None not in given:
                assert placeholders(english[argument.value])[0] <= given, argument.value


def test_the_screen_follows_the_system_and_the_package_its_own_key(office):
    mapping = office.files("a.txt", "Thumbs.db").mapping(package={"language": "it"})
    done = office.run(
        "build",
        mapping,
        env={"LANGUAGE": "", "LC_ALL": "", "LC_MESSAGES": "", "LANG": "fr_CH.UTF-8"},
    )
    assert catalogue("fr")["source.system-file"] in done.stderr
    assert '<html lang="fr">' in next(office.out.glob("*.html")).read_text("utf-8")
    assert catalogue("it")["text.general"] in (
        office.packages()[0] / "header/metadata.xml"
    ).read_text("utf-8")


def test_imports_run_one_way():

    layers = [
        "_version",
        *re.findall(
            r"^\| `(_\w+)` \|", (PROJECT / "DEVELOPERS.md").read_text("utf-8"), re.MULTILINE
        ),
    ]
    graph = {}
    for path in SOURCES:
        module = ".".join(path.relative_to(PROJECT).with_suffix("").parts)
        imports = [
            n
            for n in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(n, ast.ImportFrom) and n.module.startswith("files2sip.")
        ]
        graph[module] = {
            name for n in imports for name in (n.module, *(f"{n.module}.{a.name}" for a in n.names))
        }
        if (own := module.split(".")[1]) in layers:
            assert all(
                layers.index(n.module.split(".")[1]) <= layers.index(own) for n in imports
            ), module
    graphlib.TopologicalSorter(graph).prepare()


def test_modules_have_different_names():
    own = [path for path in SOURCES if path.parent.name != "routes" and path.stem != "__init__"]
    assert [name for name, count in Counter(path.stem for path in own).items() if count > 1] == []


def imported_by(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "files2sip", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return set(re.findall(r"\| +(\w+)$", done.stderr, re.MULTILINE))


def test_help_loads_no_heavy_library():
    assert imported_by("--help") & {"typer", "pydantic", "lxml", "jinja2", "yaml", "rich"} == {
        "typer"
    }


def test_a_plain_build_loads_only_what_it_needs(office):
    mapping = office.files("A/a.txt").mapping()
    loaded = imported_by("build", mapping, "-o", office.out, "--set", "package.reference=x")
    assert loaded & {"jinja2", "pydantic", "lxml", "rich", "numpy"} == {"jinja2"}


@needs("git")
@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_outside_the_checkout_it_builds_a_package(tmp_path, origin):
    def run(*command, **options):
        subprocess.run(list(map(str, command)), check=True, **{"cwd": tmp_path} | options)

    copy, pip = tmp_path / "checkout", [sys.executable, "-m", "pip", "--quiet"]
    shutil.copytree(PROJECT, copy, ignore=shutil.ignore_patterns(".*", "out", "__pycache__"))
    if origin == "git":
        for arguments in (["init"], ["add", "."], ["commit", "-m", "Test"]):
            run(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.invalid",
                *arguments,
                cwd=copy,
            )
        wanted = f"git+{copy.as_uri()}"
    else:
        run(*pip, "wheel", "--no-deps", "--no-build-isolation", copy)
        [wanted] = tmp_path.glob("*.whl")
    run(*pip, "install", "--no-deps", "--no-build-isolation", "--target", "site", wanted)
    shutil.move(copy / "mappings", tmp_path)
    shutil.rmtree(copy)
    libraries = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib")])
    run(
        sys.executable,
        "-S",
        "site/bin/files2sip",
        "build",
        "mappings/database.yaml",
        env=os.environ | {"PYTHONPATH": libraries},
    )
    assert files2sip.verify(next(tmp_path.glob("mappings/out/SIP_*_brunnen"))).ok
