pdf: [
  fmt/14, fmt/15, fmt/16, fmt/17, fmt/18, fmt/19, fmt/20, fmt/276, fmt/1129,
  fmt/95, fmt/354, fmt/476, fmt/477, fmt/478, fmt/479, fmt/480, fmt/481,     # PDF/A-1 to 3
  fmt/1910, fmt/1911, fmt/1912,                                              # PDF/A-4
  fmt/144, fmt/145, fmt/146, fmt/147, fmt/148, fmt/157, fmt/158,             # PDF/X
  fmt/488, fmt/489, fmt/490, fmt/491, fmt/492,
  fmt/493, fmt/2050, fmt/2052, fmt/1451,                                     # PDF/E, /UA, portfolio
  fmt/558, fmt/559, fmt/560, fmt/561, fmt/562, fmt/563, fmt/564, fmt/565,    # Illustrator
  fmt/1862, fmt/1863, fmt/1864]
