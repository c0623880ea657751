video: [
  fmt/5, x-fmt/152, x-fmt/382, x-fmt/190,                               # AVI, DV, FLV, RealMedia
  x-fmt/384, fmt/797, fmt/199, fmt/357, fmt/337,                        # QuickTime, MPEG-4, 3GPP, MJ2
  x-fmt/385, x-fmt/386, fmt/425, fmt/585, fmt/1055, fmt/640, fmt/649,   # MPEG-1 and 2, VOB, M2TS
  fmt/131, fmt/133, fmt/441,                                            # ASF, WMV
  fmt/569, fmt/573, fmt/944, fmt/945,                                   # Matroska, WebM, Ogg
  fmt/200, fmt/783, fmt/784, fmt/785, fmt/786, fmt/787, fmt/788, fmt/789, fmt/790, fmt/791]  # MXF
