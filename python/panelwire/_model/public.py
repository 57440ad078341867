"""Gives public classes the one module name that will stay."""

from typing import TypeVar

C = TypeVar("C", bound=type)


def public(cls: C) -> C:
    """Makes pickles of the class name `panelwire`, and not the private module that defines it."""
    cls.__module__ = "panelwire"
    return cls
