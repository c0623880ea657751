"""What eCH-0160 says: dictionary, names, periods, limits, findings. No I/O."""
