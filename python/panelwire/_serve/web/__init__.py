"""The service over HTTP: its routes, who may use them, and the page."""
