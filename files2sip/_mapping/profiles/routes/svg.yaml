svg: [fmt/91, fmt/92, fmt/413]
