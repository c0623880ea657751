# Where a value comes from
origin.rule: "the rule '{pattern}' ({place})"
origin.row: "the row '{pattern}' ({place})"
origin.mapping: "the mapping ({place})"
origin.name: "the name in the source"
origin.derived: "derived from the files"
origin.siard: "the SIARD file"
origin.default: "default"
origin.inherited: "inherited from {unit}, set by {origin}"
