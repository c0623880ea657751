dbase: [
  x-fmt/8, x-fmt/9, x-fmt/10, x-fmt/271, x-fmt/272, x-fmt/380,  # dBASE
  x-fmt/6, x-fmt/7, x-fmt/242, fmt/373, fmt/374, fmt/382,       # FoxPro
  x-fmt/311, x-fmt/342, fmt/384]                                # their memo files
