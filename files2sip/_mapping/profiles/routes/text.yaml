text: [
  fmt/37, fmt/38, fmt/39, fmt/40, fmt/609, x-fmt/45,                    # Word for Windows
  fmt/412, fmt/523, fmt/597, fmt/599, fmt/1827,                         # Word 2007 and later
  x-fmt/1, x-fmt/64, x-fmt/65, x-fmt/273, x-fmt/274, x-fmt/275, x-fmt/276,  # Word, Mac and DOS
  x-fmt/4, x-fmt/12,                                                    # Write
  fmt/45, fmt/50, fmt/52, fmt/53, fmt/355, fmt/969,                     # RTF
  fmt/128, fmt/136, fmt/290, fmt/291, fmt/1756, fmt/2044,               # OpenDocument text
  x-fmt/44, x-fmt/203, x-fmt/393, x-fmt/394,                            # WordPerfect
  fmt/163, fmt/233, fmt/258, fmt/1439]                                  # Works, Pages 09
