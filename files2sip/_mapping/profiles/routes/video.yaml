video: [
  fmt/5, x-fmt/384, x-fmt/385, x-fmt/386, fmt/585, fmt/640, fmt/649, fmt/199, fmt/569,
  fmt/133, fmt/441, fmt/573, fmt/945, x-fmt/382, fmt/357, x-fmt/152]
