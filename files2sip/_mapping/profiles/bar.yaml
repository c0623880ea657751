# Swiss Federal Archives. The formats are those of the ingest's public development configuration;
# the production list is not published. The required fields are known only at second hand.
name: bar
extends: standard
versions: [1.0, 1.2]
names: portable
container: zip
limits: {path: 179}
required:
  submission: [ablieferungsnummer, schutzfristenkategorie, schutzfrist]
forbidden: [zusatzDaten]
severity:
  M_4.10-1: error
  closure-pair: error
  content-layout: error
  package-name: error
  positions: error
  schema-files: error
  zip-layout: error
formats:
  Text: [x-fmt/16, x-fmt/21, x-fmt/22, x-fmt/62, x-fmt/111, x-fmt/282, x-fmt/283]
  CSV: [x-fmt/18]
  PDF/A: [fmt/95, fmt/354, fmt/476, fmt/477, fmt/478]
  SIARD: [fmt/161, fmt/1196, fmt/1777]
  TIFF: [fmt/353]
  JPEG 2000: [x-fmt/392]
  WAVE: [fmt/1, fmt/2, fmt/6, fmt/141]
  Matroska: [fmt/569]
  MPEG-4: [fmt/199]
  XML: [fmt/101, x-fmt/280]
  INTERLIS: [fmt/653, fmt/654, fmt/1011, fmt/1012, fmt/1013, fmt/1014]
