shortcut: [x-fmt/428]
