spreadsheet: [
  fmt/55, fmt/56, fmt/57, fmt/58, fmt/59, fmt/60, fmt/61, fmt/62, x-fmt/17, x-fmt/23,  # Excel
  fmt/172, fmt/173, fmt/174, fmt/175, fmt/176, fmt/177, fmt/178,        # Excel for Macintosh
  fmt/214, fmt/445, fmt/595, fmt/598, fmt/627, fmt/1828,                # Excel 2007 and later
  fmt/129, fmt/137, fmt/294, fmt/295, fmt/1755, fmt/2045,               # OpenDocument
  x-fmt/359, x-fmt/404, fmt/808, fmt/809,                               # StarCalc
  x-fmt/114, x-fmt/115, x-fmt/116, x-fmt/117, x-fmt/212, fmt/1452, fmt/1453,  # Lotus 1-2-3
  x-fmt/121, x-fmt/122, fmt/834, fmt/835, fmt/836, fmt/837,             # Quattro Pro
  x-fmt/118, fmt/166, fmt/167, fmt/168, fmt/220, fmt/227, fmt/228, fmt/229, fmt/230, fmt/231,
  fmt/247, fmt/250, fmt/253, fmt/257, fmt/262, fmt/263, fmt/264, fmt/270, fmt/271, fmt/901,  # Works
  fmt/169, fmt/170, fmt/171, fmt/219, fmt/222, fmt/223, fmt/224, fmt/225, fmt/226, fmt/246,
  fmt/249, fmt/252, fmt/256, fmt/259, fmt/260, fmt/261, fmt/268, fmt/269,  # Works databases
  fmt/740, fmt/741, fmt/745, fmt/746, fmt/750, fmt/751, fmt/847, fmt/848,  # ClarisWorks, AppleWorks
  x-fmt/41, x-fmt/106, fmt/1219]                                        # DIF, SYLK, Gnumeric
