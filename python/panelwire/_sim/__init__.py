"""Simulated displays, and the dumps that they replay."""
