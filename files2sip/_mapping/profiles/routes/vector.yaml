vector: [
  x-fmt/119, x-fmt/153, fmt/344, fmt/345,                                   # WMF, EMF
  fmt/303, fmt/304, fmt/305, fmt/306,                                       # binary CGM
  x-fmt/80, fmt/341, x-fmt/67, x-fmt/395, fmt/1042,                         # PICT, MET, WPG
  fmt/467, fmt/466, x-fmt/379, fmt/465, fmt/464, x-fmt/29, x-fmt/291,       # CorelDRAW
  x-fmt/292, x-fmt/374, x-fmt/375, x-fmt/378, fmt/427, fmt/428, fmt/429, fmt/430,
  fmt/1924, fmt/1925, fmt/1926, x-fmt/34, x-fmt/35,
  x-fmt/303, x-fmt/304, x-fmt/53, fmt/544, fmt/545, fmt/546, fmt/547, fmt/400]  # FreeHand
