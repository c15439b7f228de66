"""Reading bubble sheets from scans and photographs. Its modules need the extra `steelprep[scan]`."""
