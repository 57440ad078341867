"""The first line of each generated file, by which one that is left over is known."""

NOTICE = "Generated from the code by `make generate`. Do not edit."
