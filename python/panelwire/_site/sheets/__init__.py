"""Reads CSV files and workbooks: finds their tables, and the displays in those."""
