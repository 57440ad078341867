"""What families share. Type checkers read the generated stub beside this file."""

from typing import TypedDict

from .base import BaseDisplay

Common = AsyncCommon = BaseDisplay


class Values(TypedDict, total=False):
    """The settings that some family can write."""
