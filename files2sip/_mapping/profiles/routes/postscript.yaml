postscript: [
  x-fmt/91, x-fmt/406, x-fmt/407, x-fmt/408, fmt/501,
  fmt/122, fmt/123, fmt/124, fmt/1884,                                            # EPS
  x-fmt/20, fmt/417, fmt/418, fmt/419, fmt/420, fmt/421, fmt/422, fmt/423, fmt/557]  # Illustrator to 8
