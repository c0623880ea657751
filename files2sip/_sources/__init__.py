"""A folder or a SIARD file becomes an Inventory."""
