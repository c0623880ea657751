"""`doctor`: which programs, fonts and schemas are there, and what the missing ones rule out."""

from dataclasses import dataclass

from files2sip._flows.job_setup import speaking, workers
from files2sip._mapping.profile import route_names
from files2sip._preparing.route import route_named
from files2sip._programs.running import Need
from files2sip._programs.verapdf import VERAPDF
from files2sip._schemas import sets
from files2sip._standard.dictionary import SCHEMA_VERSIONS
from files2sip._wording.text import Text

ADD_SCHEMAS = "files2sip schemas add PATH"


@dataclass(frozen=True)
class Diagnosis:
    """One thing that was looked for. The last two fields are empty unless it is missing."""

    name: str
    found: bool
    detail: str  # what was found
    rules_out: str = ""
    install: str = ""


def doctor(language: str) -> list[Diagnosis]:
    with speaking(language), workers(1, None) as pool:
        routes = [route_named(name) for name in route_names()]
        needs = [need for route in routes for need in route.needs]
        needs += [VERAPDF, *(need for route in routes for need in route.uses)]
        needs = list(dict.fromkeys(needs))
        checks = pool.submit(_probe, None, needs).result()
        return [
            check if isinstance(check, Diagnosis) else _missing(need, language)
            for need, check in zip(needs, checks, strict=True)
        ] + [_schemas(version, language) for version in SCHEMA_VERSIONS]


def _probe(_: None, needs: list[Need]) -> list[Diagnosis | None]:
    return [Diagnosis(need.name, True, need.found()) if need.is_there() else None for need in needs]


def _missing(need: Need, language: str) -> Diagnosis:
    return Diagnosis(need.name, False, "", need.rules_out.render(language), need.install_command)


def _schemas(version: str, language: str) -> Diagnosis:
    kind = sets.current(version).kind
    name = Text("without.schemas-name", version=version).render(language)
    detail = Text(f"schemas.kind-{kind}").render(language)
    if kind != sets.built_in(version).kind:
        return Diagnosis(name, True, detail)
    rules_out = Text("without.schemas").render(language)
    return Diagnosis(name, False, detail, rules_out, ADD_SCHEMAS)
