sound: [
  fmt/134, fmt/198, fmt/279, fmt/203, fmt/946, fmt/947, fmt/132, fmt/356, fmt/596,
  x-fmt/135, x-fmt/136, fmt/414, x-fmt/139,                             # AIFF, AU
  fmt/1, fmt/2, fmt/6, fmt/141,
  fmt/142, fmt/143, fmt/527, fmt/703, fmt/704, fmt/705, fmt/709, fmt/710, fmt/711]  # other WAVE
