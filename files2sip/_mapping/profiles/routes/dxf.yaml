dxf: [
  fmt/63, fmt/64, fmt/65, fmt/66, fmt/67, fmt/68, fmt/69, fmt/70, fmt/71,
  fmt/72, fmt/73, fmt/74, fmt/75, fmt/76, fmt/77, fmt/78, fmt/79,
  fmt/433, fmt/435, fmt/532, fmt/1389,
  fmt/80, fmt/81, fmt/82, fmt/83, fmt/84, fmt/85, fmt/1390, fmt/1391, fmt/1392, fmt/1393, fmt/1394]  # binary
