"""One display: its classes, finding it, and its frames."""
