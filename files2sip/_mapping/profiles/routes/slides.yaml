slides: [
  x-fmt/88, fmt/125, fmt/126, x-fmt/87,                                 # PowerPoint
  fmt/215, fmt/487, fmt/629, fmt/630, fmt/631,                          # PowerPoint 2007 and later
  fmt/130, fmt/138, fmt/292, fmt/293, fmt/1754, fmt/2046,               # OpenDocument slides
  fmt/127, fmt/139, fmt/296, fmt/297, fmt/1753, fmt/2048]               # OpenDocument drawings
