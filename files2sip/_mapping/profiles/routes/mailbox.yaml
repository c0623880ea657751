mailbox: [
  fmt/720,                                       # MBOX
  x-fmt/248, x-fmt/249, x-fmt/250, x-fmt/251,    # Outlook PST
  ost]                                           # Outlook OST, which PRONOM does not know
