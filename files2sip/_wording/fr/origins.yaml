# Where a value comes from
origin.rule: "la règle '{pattern}' ({place})"
origin.row: "la ligne '{pattern}' ({place})"
origin.mapping: "le mapping ({place})"
origin.name: "le nom dans la source"
origin.derived: "déduit des fichiers"
origin.siard: "le fichier SIARD"
origin.default: "par défaut"
origin.inherited: "hérité de {unit} ; origine : {origin}"
