"""YAML, sheets and profiles become a checked Mapping."""
