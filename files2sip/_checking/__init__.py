"""The checks of a package, shared by build, plan and verify."""
