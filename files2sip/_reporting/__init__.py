"""What people read: file list, report, sheet, finding aids."""
