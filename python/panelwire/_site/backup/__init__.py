"""Writes site files. A backup is merged with what its file already says."""
