"""Drives the calls of the native module, and hands its trace to `logging`."""
