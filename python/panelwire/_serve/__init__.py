"""`panelwire serve`: a client of `panelwire.aio` that needs the `serve` extra."""
