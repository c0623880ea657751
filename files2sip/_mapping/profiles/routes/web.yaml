web: [
  fmt/96, fmt/97, fmt/98, fmt/99, fmt/100, fmt/471,   # HTML
  fmt/102, fmt/103,                                   # XHTML
  fmt/583,                                            # HTML with VML, as Office saves it
  x-fmt/429]                                          # MHT
