xps: [fmt/657]
