pdf: [
  fmt/14, fmt/15, fmt/16, fmt/17, fmt/18, fmt/19, fmt/20, fmt/276, fmt/1129,
  fmt/479, fmt/480, fmt/481, fmt/493,                                   # PDF/A-3, PDF/E
  fmt/144, fmt/145, fmt/146, fmt/147, fmt/148, fmt/157, fmt/158, fmt/488, fmt/489]  # PDF/X
