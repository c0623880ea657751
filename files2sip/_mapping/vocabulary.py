"""The words that people write for headings and values, in the four languages."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache

_HEADINGS = {
    "path": "Pfad, chemin, percorso",
    "as": "role, als, Rolle, comme, rôle, come, ruolo",
    "position": "posizione, rubrique",
    "dossier": "fascicolo",
    "reason": "Grund, Begründung, motif, raison, motivo",
    "policy": "Richtlinie, politique, politica",
    "convert": "konvertieren, umwandeln, convertir, converti, convertire",
    "replace": "replacement, Ersatz, ersetzen, remplacement, remplacer, sostituto, sostituire",
    "also": "auch, auch in, aussi, aussi dans, anche, anche in",
    "nummer": "number, numéro, numero",
    "titel": "title, titre, intitulé, titolo",
    "aktenzeichen": "file reference, référence, cote, segnatura",
    "autor": "author, auteur, autore",
    "bemerkung": "remark, remarks, Bemerkungen, remarque, remarques, osservazione, osservazioni",
    "inhalt": "content, contents, contenu, contenuto",
    "umfang": "extent, volume, consistenza",
    "dokumenttyp": "document type, type de document, tipo di documento",
    "entstehungszeitraum": "period, Zeitraum, Laufzeit, période, période de création, periodo",
    "eroeffnungsdatum": "Eröffnungsdatum, opening date, date d'ouverture, data di apertura",
    "abschlussdatum": "closing date, date de clôture, data di chiusura",
    "erscheinungsform": "form, forme d'apparition, forme, forma",
    "schutzfrist": "closure period, protection period, Schutzfristen, Sperrfrist, "
    "délai de protection, termine di protezione",
    "schutzfristenkategorie": "closure category, closure period category, Schutzfristkategorie, "
    "catégorie de délai de protection, catégorie du délai de protection, "
    "categoria del termine di protezione, categoria di termine di protezione",
    "schutzfristenBegruendung": "Schutzfristenbegründung, Begründung Schutzfrist, closure reason, "
    "motif du délai de protection, motivazione del termine di protezione",
    "datenschutz": "data protection, protection des données, protezione dei dati",
    "klassifizierungskategorie": "Klassifizierung, security classification, "
    "catégorie de classification, categoria di classificazione",
    "oeffentlichkeitsstatus": "Öffentlichkeitsstatus, public status, statut de publicité, "
    "statut public, stato di pubblicità",
    "federfuehrendeOrganisationseinheit": "federführende Organisationseinheit, Federführung, "
    "unit in charge, unité responsable, unità responsabile",
}
# A filing plan has no other use for these words; in a sheet they could be the user's own.
_PLAN_HEADINGS = {
    "nummer": "Nr, No, N°, Num, Pos, Pos.-Nr., Position, Positionsnummer, Ordnungsnummer, "
    "Ordnungsposition, Ordnungspositionsnummer, Aktenzeichen, Ziffer, Signatur, Code, "
    "position number, numéro de position, "
    "indice, cote, rubrique, posizione, numero di posizione, codice, segnatura",
    "titel": "Bezeichnung, Benennung, Name, Positionstitel, Titel der Position, "
    "Aufgabe, heading, label, libellé, désignation, nom, denominazione, "
    "designazione, nome",
    "parent": "parent number, übergeordnet, übergeordnete Position, übergeordnete Nummer, "
    "Oberposition, position parente, position supérieure, posizione superiore, padre",
}
_VALUES = {
    "skip": "leave out, omit, auslassen, weglassen, überspringen, kassieren, exclure, ignorer, "
    "omettre, escludere, escludi, omettere, ometti, saltare, salta, tralasciare",
    "keep": "behalten, beibehalten, übernehmen, garder, conserver, mantenere, mantieni, "
    "conservare, conserva, tenere",
    "refuse": "ablehnen, zurückweisen, verweigern, refuser, rifiutare, rifiuta",
    "accept": "akzeptieren, annehmen, accepter, accettare, accetta",
    "drop": "verwerfen, écarter, scartare, scarta",
    "position": "rubrique, posizione",
    "dossier": "Subdossier, sous-dossier, fascicolo",
    "mappe": "chemise, cartelletta",
    "document": "Dokument, documento",
    "folder": "Ordner, répertoire, cartella",
    "digital": "numérique, digitale",
    "nicht digital": "not digital, paper, analog, Papier, non numérique, non digitale, cartaceo",
    "gemischt": "mixed, hybrid, mixte, hybride, misto, ibrido",
}
_IN_YEARS = re.compile(r"(?<=\w)[\s(\[,]+(in |en )?(jahren?|ans|ann[eé]es|anni|years)[)\]]?$", re.I)


def plain(words: str) -> str:
    """Without case, accents, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", words.casefold()))


def _index(table: Mapping[str, str]) -> dict[str, str]:
    return {plain(word): key for key, words in table.items() for word in (key, *words.split(","))}


@cache
def _meanings(of: str) -> dict[str, str]:
    return _index({"headings": _HEADINGS, "plan": _PLAN_HEADINGS, "values": _VALUES}[of])


def heading(written: str, known: Iterable[str], *, of_plan: bool = False) -> str | None:
    """The one of the `known` keys that a heading stands for."""
    word, keys = plain(_IN_YEARS.sub("", written.strip())), {plain(key): key for key in known}
    meant = (word, _meanings("headings").get(word), of_plan and _meanings("plan").get(word))
    return next((keys[plain(key)] for key in meant if key and plain(key) in keys), None)


def value(written: str) -> str | None:
    return _meanings("values").get(plain(written))
