drawing: [
  fmt/127, fmt/139, fmt/296, fmt/297, fmt/1753, fmt/2048,               # OpenDocument drawings
  fmt/810, fmt/811, x-fmt/401, x-fmt/402,                               # StarDraw
  fmt/442, fmt/1508, fmt/1509, fmt/1510, x-fmt/113, x-fmt/258, x-fmt/259, fmt/443,  # Visio
  fmt/216, fmt/924, fmt/926, fmt/927, fmt/929,                          # Visio as XML
  x-fmt/252, x-fmt/253, x-fmt/254, x-fmt/255, x-fmt/256, x-fmt/257,     # Publisher
  fmt/1512, fmt/1513, fmt/1514, fmt/1515, fmt/1516,
  fmt/876, x-fmt/173, x-fmt/174, x-fmt/181, fmt/1718, fmt/1719,         # PageMaker 5 to 7
  fmt/1317, fmt/1444, fmt/1318, fmt/1319,                               # QuarkXPress 3.1 to 4
  fmt/845, fmt/738, fmt/743, fmt/748]                                   # ClarisWorks, AppleWorks
