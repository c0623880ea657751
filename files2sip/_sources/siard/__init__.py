"""SIARD 1.0 to 2.2, read by streaming."""
