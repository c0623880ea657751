"""A Mapping and an Inventory become a Plan. No I/O."""
