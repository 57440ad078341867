"""Site files: displays and the settings that they should have, in CSV, xlsx or TOML."""
