text: [
  fmt/37, fmt/38, fmt/39, fmt/40, fmt/609, x-fmt/45,                    # Word for Windows
  fmt/412, fmt/523, fmt/597, fmt/599, fmt/1827,                         # Word 2007 and later
  fmt/346, x-fmt/1, x-fmt/2, x-fmt/64, x-fmt/65, x-fmt/129,             # Word for Macintosh
  x-fmt/273, x-fmt/274, x-fmt/275, x-fmt/276, fmt/1688,                 # Word for DOS
  x-fmt/4, x-fmt/12,                                                    # Write
  fmt/45, fmt/46, fmt/47, fmt/48, fmt/49, fmt/50, fmt/51, fmt/52, fmt/53, fmt/355, fmt/969,  # RTF
  fmt/128, fmt/136, fmt/290, fmt/291, fmt/1756, fmt/2044,               # OpenDocument text
  fmt/812, fmt/813, x-fmt/400, x-fmt/403,                               # StarWriter
  fmt/949, x-fmt/44, x-fmt/203, x-fmt/393, x-fmt/394, fmt/892,          # WordPerfect
  fmt/1220, fmt/1221, fmt/1222,                                         # WordPerfect for Macintosh
  fmt/163, fmt/164, fmt/165, fmt/265, fmt/266, fmt/267,                 # Works for DOS
  fmt/221, fmt/232, fmt/233, fmt/234, fmt/235, fmt/236, fmt/248,        # Works for Windows
  fmt/251, fmt/254, fmt/258,
  fmt/272, fmt/273, x-fmt/5,                                            # Works for Macintosh
  fmt/846, fmt/739, fmt/744, fmt/749,                                   # ClarisWorks, AppleWorks
  x-fmt/340, fmt/340,                                                   # Lotus Word Pro
  fmt/1439]                                                             # Pages 09
