"""Reads workbooks of each format into grids of texts."""
