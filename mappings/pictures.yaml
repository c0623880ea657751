# Pictures regrouped by year (M_4.8-3).  files2sip build mappings/pictures.yaml
# The folders stay as they are; only the description is ordered differently.
source: pictures

submission:
  ablieferndeStelle: Amt für Umwelt
  schutzfristenkategorie: Art. 9
  schutzfrist: 30

classification:
  name: Bildsammlung
  positions:
    - {nummer: 9, titel: Bilder}

dates: [embedded, name, modified]   # the camera's date comes first

rules:
  - match: "**/*.tif"
    position: 9
    dossier: "Bilder {file.year}"   # one dossier for each year
    as: document                    # each picture is a document, titled like its file
    set:
      dokumenttyp: Fotografie       # a field of the document
      formInhalt: Fotografien       # documents have no such field, so it goes to the dossier
