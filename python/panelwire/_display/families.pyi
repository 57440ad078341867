# Generated from the code by `make generate`. Do not edit.

from typing import Literal, TypeAlias, TypeVar, Unpack, overload

from .._model.checks import DisplayOptions, PathOrText
from ._stubs.hx import NeovoHX as NeovoHX
from ._stubs.ifp import NeovoIFP as NeovoIFP
from ._stubs.iiyama import Iiyama as Iiyama
from ._stubs.lg import LG as LG
from ._stubs.nec import NEC as NEC
from ._stubs.philips_a6 import PhilipsA6 as PhilipsA6
from ._stubs.philips_sicp import PhilipsSICP as PhilipsSICP
from ._stubs.pn import NeovoPN as NeovoPN
from ._stubs.qx import NeovoQX as NeovoQX
from ._stubs.samsung import Samsung as Samsung
from .blocking import Display

__all__ = [
    "LG",
    "NEC",
    "AnyDisplay",
    "Iiyama",
    "NeovoHX",
    "NeovoIFP",
    "NeovoPN",
    "NeovoQX",
    "PhilipsA6",
    "PhilipsSICP",
    "Samsung",
    "connect",
]

_D = TypeVar("_D", bound=Display)

AnyDisplay: TypeAlias = (
    NeovoQX | NeovoHX | NeovoIFP | NeovoPN | PhilipsA6 | Iiyama | PhilipsSICP | Samsung | NEC | LG
)

@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["qx"], **options: Unpack[DisplayOptions]
) -> NeovoQX: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["qx"], **options: Unpack[DisplayOptions]
) -> NeovoQX: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["hx"], **options: Unpack[DisplayOptions]
) -> NeovoHX: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["hx"], **options: Unpack[DisplayOptions]
) -> NeovoHX: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["ifp"], **options: Unpack[DisplayOptions]
) -> NeovoIFP: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["ifp"], **options: Unpack[DisplayOptions]
) -> NeovoIFP: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["pn"], **options: Unpack[DisplayOptions]
) -> NeovoPN: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["pn"], **options: Unpack[DisplayOptions]
) -> NeovoPN: ...
@overload
def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["philips-a6"],
    **options: Unpack[DisplayOptions],
) -> PhilipsA6: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["philips-a6"], **options: Unpack[DisplayOptions]
) -> PhilipsA6: ...
@overload
def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["iiyama"],
    **options: Unpack[DisplayOptions],
) -> Iiyama: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["iiyama"], **options: Unpack[DisplayOptions]
) -> Iiyama: ...
@overload
def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["philips-sicp"],
    **options: Unpack[DisplayOptions],
) -> PhilipsSICP: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["philips-sicp"], **options: Unpack[DisplayOptions]
) -> PhilipsSICP: ...
@overload
def connect(
    address: PathOrText,
    id: int = 1,
    *,
    family: Literal["samsung"],
    **options: Unpack[DisplayOptions],
) -> Samsung: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["samsung"], **options: Unpack[DisplayOptions]
) -> Samsung: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["nec"], **options: Unpack[DisplayOptions]
) -> NEC: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["nec"], **options: Unpack[DisplayOptions]
) -> NEC: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: Literal["lg"], **options: Unpack[DisplayOptions]
) -> LG: ...
@overload
def connect(
    address: PathOrText, id: int, family: Literal["lg"], **options: Unpack[DisplayOptions]
) -> LG: ...
@overload
def connect(
    address: PathOrText, id: int = 1, *, family: type[_D], **options: Unpack[DisplayOptions]
) -> _D: ...
@overload
def connect(
    address: PathOrText, id: int, family: type[_D], **options: Unpack[DisplayOptions]
) -> _D: ...
@overload
def connect(
    address: PathOrText, id: int = 1, family: str | None = None, **options: Unpack[DisplayOptions]
) -> AnyDisplay:
    """A display of the right class, detected with harmless reads. With `family`, a key
    such as "hx" or a class, nothing is sent. Without it, a type checker sees
    `AnyDisplay`, the union of the classes. The other keywords are those of `Display`."""
