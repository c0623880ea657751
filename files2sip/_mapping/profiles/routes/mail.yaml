mail: [
  x-fmt/430,           # Outlook MSG and OFT
  fmt/278, fmt/950,    # EML
  tnef]                # winmail.dat, which PRONOM does not know
