slides: [
  fmt/1747, fmt/1748, x-fmt/88, fmt/125, fmt/126, x-fmt/84, x-fmt/87,   # PowerPoint
  fmt/179, fmt/180, fmt/181, fmt/182,                                   # PowerPoint for Macintosh
  fmt/215, fmt/487, fmt/629, fmt/630, fmt/631, fmt/632,                 # PowerPoint 2007 and later
  fmt/130, fmt/138, fmt/292, fmt/293, fmt/1754, fmt/2046,               # OpenDocument slides
  fmt/814, fmt/815, x-fmt/360, x-fmt/405,                               # StarImpress
  fmt/753, fmt/646]                                                     # AppleWorks, Keynote 09
