container: [
  x-fmt/263, fmt/484, x-fmt/264, fmt/411, fmt/613,                      # ZIP, 7z, RAR
  x-fmt/265, x-fmt/266, x-fmt/268, fmt/1098]                            # tar, gzip, bzip2, XZ
