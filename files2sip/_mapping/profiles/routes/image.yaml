image: [
  fmt/3, fmt/4, fmt/11, fmt/12, fmt/13, fmt/935,                        # GIF, PNG
  fmt/41, fmt/42, fmt/43, fmt/44, fmt/112, x-fmt/390, x-fmt/391, x-fmt/398, fmt/645, fmt/1507,  # JPEG
  fmt/114, fmt/115, fmt/116, fmt/117, fmt/118, fmt/119, x-fmt/25, x-fmt/270, x-fmt/418,  # BMP, ICO
  fmt/86, fmt/87, fmt/88, fmt/89, fmt/90, x-fmt/348, fmt/402, x-fmt/367,  # PCX, DCX, TGA
  fmt/566, fmt/567, fmt/568, fmt/2062, fmt/1101,                        # WebP, AVIF, HEIC
  fmt/353, fmt/153, fmt/155, fmt/156, x-fmt/387, x-fmt/388, x-fmt/399,  # TIFF
  fmt/1917, fmt/898,                                                    # BigTIFF, also taken for Zoomify
  x-fmt/392, fmt/151, fmt/1794,                                         # JPEG 2000
  x-fmt/164, x-fmt/178, fmt/406, fmt/407, fmt/408, fmt/409,             # PNM
  x-fmt/92, x-fmt/140, x-fmt/184, x-fmt/207, x-fmt/208]                 # PSD, SGI, Sun, XBM, XPM
