"""The first line of each generated file, by which one that is left over is known."""

NOTICE = "Generated from the tables in src/family by `make generate`. Do not edit."
