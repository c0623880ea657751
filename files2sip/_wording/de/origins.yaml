# Where a value comes from
origin.rule: "die Regel '{pattern}' ({place})"
origin.row: "die Zeile '{pattern}' ({place})"
origin.mapping: "das Mapping ({place})"
origin.name: "der Name in der Quelle"
origin.derived: "aus den Dateien abgeleitet"
origin.siard: "die SIARD-Datei"
origin.default: "Vorgabe"
origin.inherited: "übernommen von {unit}; Herkunft: {origin}"
