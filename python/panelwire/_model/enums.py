"""The enums by name. Type checkers read the generated stub beside this file."""

from .enum_builder import IDEAS, Choice, enum_of

__all__ = list(IDEAS)


def __getattr__(name: str) -> type[Choice]:
    if name not in IDEAS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return enum_of(name)
