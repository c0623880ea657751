"""Every sentence that users read, in four languages."""
