access: [x-fmt/238, x-fmt/239, x-fmt/240, x-fmt/241, fmt/275]
