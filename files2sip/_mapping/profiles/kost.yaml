# Cantonal archives: the default configuration of KOST-Val 2.4. Each archive may change it.
name: kost
extends: standard
limits: {path: 179}
severity:
  M_4.10-1: error
  package-name: error
  schema-files: error
  xml-style: error
  zip-layout: error
baseline_tiff: true
formats:
  PDF/A: [fmt/95, fmt/354, fmt/476, fmt/477, fmt/478]
  Text: [x-fmt/16, x-fmt/21, x-fmt/22, x-fmt/62, x-fmt/111, x-fmt/282, x-fmt/283]
  CSV: [x-fmt/18]
  XML: [fmt/101, x-fmt/280]
  JSON: [fmt/817]
  HTML: [fmt/96, fmt/97, fmt/98, fmt/99, fmt/100, fmt/471, fmt/102, fmt/103, fmt/583]
  XLSX: [fmt/214]
  TIFF: [fmt/353, x-fmt/387, x-fmt/388, x-fmt/399, fmt/155]
  JPEG: [fmt/41, fmt/42, fmt/43, fmt/44, x-fmt/390, x-fmt/391, x-fmt/398, fmt/645, fmt/1507]
  JPEG 2000: [x-fmt/392]
  PNG: [fmt/11, fmt/12, fmt/13]
  WAVE: [fmt/1, fmt/2, fmt/6, fmt/141, fmt/142, fmt/143, fmt/527, fmt/703, fmt/704, fmt/705]
  FLAC: [fmt/279]
  MP3: [fmt/134]
  Matroska: [fmt/569]
  MPEG-4: [fmt/199]
  SIARD: [fmt/1196, fmt/1777]
  Web archives: [fmt/289, fmt/1281, fmt/1355, fmt/1840]
  E-mail: [fmt/278, fmt/950, fmt/720]
  DWG: [fmt/21, fmt/22, fmt/23, fmt/24, fmt/25, fmt/26, fmt/27, fmt/28, fmt/29, fmt/30, fmt/31,
        fmt/32, fmt/33, fmt/34, fmt/35, fmt/36, x-fmt/455, fmt/434, fmt/531, fmt/1395]
  IFC: [fmt/659, fmt/699, fmt/700]
  INTERLIS: [fmt/653, fmt/654, fmt/1011, fmt/1012, fmt/1013, fmt/1014]
# KOST-Val goes by first bytes and extension. The first is the one that a file is given.
extensions:
  PDF/A: [pdf]
  Text: [txt, ans, asc]
  CSV: [csv]
  XML: [xml, xsd, xsl]
  JSON: [json]
  HTML: [html, htm]
  XLSX: [xlsx]
  TIFF: [tif, tiff]
  JPEG: [jpg, jpeg, jpe]
  JPEG 2000: [jp2]
  PNG: [png]
  WAVE: [wav]
  FLAC: [flac]
  MP3: [mp3]
  Matroska: [mkv, webm]
  MPEG-4: [mp4, mpg4, m4v, m4a, f4v, f4a]
  SIARD: [siard]
  fmt/278: [eml]
  fmt/950: [eml]
  fmt/720: [mbox]
codecs:
  Matroska: [FFV1, AVC, HEVC, AV1, FLAC, MP3, AAC]
  MPEG-4: [AVC, HEVC, MP3, AAC]
