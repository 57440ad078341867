# Generated from the tables in src/family by `make generate`. Do not edit.
