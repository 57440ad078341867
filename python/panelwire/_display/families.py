"""The family classes and `connect`. Type checkers read the generated stub beside this file."""

from functools import reduce
from operator import or_
from typing import Unpack

from .._model.checks import DisplayOptions, PathOrText
from .._native.calls import run
from .blocking import CLASSES, Display

globals().update(CLASSES)
AnyDisplay = reduce(or_, CLASSES.values())
__all__ = ["AnyDisplay", "connect"]
__all__ += CLASSES


def connect(
    address: PathOrText,
    id: int = 1,
    family: str | type[Display] | None = None,
    **options: Unpack[DisplayOptions],
) -> Display:
    """A display of the right class, detected with harmless reads.

    With `family`, a key such as "hx" or a class, nothing is sent. Without it, a type checker sees
    `AnyDisplay`, the union of the classes. The other keywords are those of `Display`.
    """
    display = Display._class_of(family)(address, id, **options)
    try:
        return run(display._detect()) if family is None else display
    except BaseException:
        display.close()
        raise
