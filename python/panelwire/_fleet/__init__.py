"""Many displays at once: fleets and walls."""
