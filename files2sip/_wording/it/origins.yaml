# Where a value comes from
origin.rule: "la regola '{pattern}' ({place})"
origin.row: "la riga '{pattern}' ({place})"
origin.mapping: "il mapping ({place})"
origin.name: "il nome nella fonte"
origin.derived: "dedotto dai file"
origin.siard: "il file SIARD"
origin.default: "predefinito"
origin.inherited: "ereditato da {unit}; origine: {origin}"
