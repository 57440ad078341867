# Generated from the code by `make generate`. Do not edit.
