"""The commands. Each module is named after its command, or the chief one of a few."""
