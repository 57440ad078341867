"""The enums by name. Type checkers read the generated stub beside this file."""

from .enum_builder import ENUMS

globals().update(ENUMS)
__all__ = list(ENUMS)
