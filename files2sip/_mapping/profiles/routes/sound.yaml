sound: [
  fmt/134, fmt/198, fmt/347, fmt/1812, fmt/2094, fmt/735, fmt/973,      # MPEG audio, AAC, M4A, AC-3, DTS
  fmt/279, fmt/596, fmt/1086, fmt/952, fmt/953,                         # FLAC, ALAC, APE, TTA
  fmt/203, fmt/946, fmt/947, fmt/948,                                   # Ogg
  fmt/132, fmt/356, fmt/954, x-fmt/278, fmt/404,                        # WMA, AMR, RealAudio
  x-fmt/135, x-fmt/136, fmt/414, x-fmt/139, fmt/416, fmt/1736,          # AIFF, AU, CAF, VOC
  fmt/1, fmt/2, fmt/6, fmt/141, fmt/142, fmt/143, fmt/527,              # WAVE
  fmt/703, fmt/704, fmt/705, fmt/706, fmt/707, fmt/708, fmt/709, fmt/710, fmt/711,
  fmt/712, fmt/713, fmt/951, x-fmt/389, x-fmt/396, x-fmt/397]
