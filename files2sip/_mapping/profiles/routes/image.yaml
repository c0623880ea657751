image: [
  fmt/3, fmt/4, fmt/11, fmt/12, fmt/13, fmt/935,                        # GIF, PNG
  fmt/41, fmt/42, fmt/43, fmt/44, x-fmt/390, x-fmt/391, x-fmt/398, fmt/645, fmt/1507,  # JPEG
  fmt/114, fmt/115, fmt/116, fmt/117, fmt/118, fmt/119, x-fmt/25, x-fmt/270,  # BMP
  fmt/86, fmt/87, fmt/88, fmt/89, fmt/90, fmt/402,                      # PCX, TGA
  fmt/566, fmt/567, fmt/568,                                            # WebP
  fmt/353, fmt/156, x-fmt/387, x-fmt/388, x-fmt/399, x-fmt/392]         # TIFF, JPEG 2000
