spreadsheet: [
  fmt/55, fmt/56, fmt/57, fmt/58, fmt/59, fmt/61, fmt/62, x-fmt/17,     # Excel
  fmt/214, fmt/445, fmt/595, fmt/598, fmt/1828,                         # Excel 2007 and later
  fmt/129, fmt/137, fmt/294, fmt/295, fmt/1755, fmt/2045,               # OpenDocument
  x-fmt/114, x-fmt/115, x-fmt/116, x-fmt/117, x-fmt/212, fmt/1452, fmt/1453,  # Lotus 1-2-3
  x-fmt/121, x-fmt/122, fmt/834, fmt/835, fmt/836, fmt/837]             # Quattro Pro
