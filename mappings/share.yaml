# A plain share.  files2sip build mappings/share.yaml
# Only `source` and `ablieferndeStelle` are required. Relative paths start at this file.
source: share

package:
  office: AfU                 # the package is named SIP_<date>_AfU_Wasser
  reference: Wasser

submission:
  ablieferndeStelle: Amt für Umwelt
  schutzfristenkategorie: Art. 9
  schutzfrist: 30             # years; positions and dossiers can have their own

provenance:
  aktenbildnerName: Abteilung Wasser
  systemName: Laufwerk G

classification:
  name: Ablage Wasser

# Copying has reset the file times, so a date in the path comes first.
dates: [name, modified]

# Without rules, "1 Führung" and "1.1 Sitzungen" become positions, and the folders in them dossiers.
rules:
  - match: "**/*.tmp"
    as: skip                  # left out, and listed in the .files.csv

  - match: "*/Baugesuch {aktenzeichen}"     # a capture named like a field sets that field
    as: dossier
    set:
      titel: "Baugesuch Nr. {aktenzeichen}"
      datenschutz: true
      schutzfristenkategorie: Art. 11
      schutzfrist: 50
