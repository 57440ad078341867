"""The tables, and the values that settings hold. Nothing here sends anything."""
