"""Openings and conversions as JSON, so that a later build need not repeat them."""

from typing import Any

from files2sip._preparing.route_tasks import Opening
from files2sip._preparing.unpacking import Entry
from files2sip._sources.outcomes import Conversion, Description, Output
from files2sip._standard.facts import facts_from
from files2sip._wording.text import Text


def _texts(values: Any) -> list[Text]:
    return [Text.from_json(value) for value in values]


def opening_to_json(opening: Opening) -> object:
    entries, description, losses, checksum = opening
    return entries, description, [text.to_json() for text in losses], checksum


def opening_from_json(values: Any) -> Opening:
    entries, description, losses, checksum = values
    listed = [Entry(parts, kind, path, tuple(s), c) for parts, kind, path, s, c in entries]
    return Opening(listed, Description(*description), _texts(losses), checksum)


def conversion_to_json(made: Conversion) -> object:
    texts = [[text.to_json() for text in some] for some in (made.losses, made.differences)]
    return made.route, made.outputs, made.program, made.source_checksum, made.comparison, *texts


def conversion_from_json(values: Any) -> Conversion:
    route, outputs, program, checksum, comparison, losses, differences = values
    kept = [Output(e, p, tuple(s), facts_from(f), c) for e, p, s, f, c in outputs]
    return Conversion(
        route, kept, program, checksum, comparison, _texts(losses), _texts(differences)
    )
