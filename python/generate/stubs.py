"""The type stubs of the enums and the family classes."""

import ast
import re
import textwrap
from collections.abc import Iterable

from panelwire import Display, _core
from panelwire._display.classes import action_doc, setting_doc
from panelwire._display.families import connect
from panelwire._model.enum_builder import IDEAS, enum_of
from panelwire._model.tables import TABLES

from .notice import NOTICE

_HEADING = f"# {NOTICE}\n"
_NARROWS = (
    "# A family takes fewer values than `Display`, which stands for any of them.\n"
    '# mypy: disable-error-code="override"\n'
)
_THREE = '_T = TypeVar("_T")\n_Three: TypeAlias = tuple[_T, _T, _T]\n'
_SIMPLE = {
    "switch": "bool",
    "text": "str",
    "clock": "datetime",
    "tiling": "Tiling",
    "schedule": "Schedule",
    "seconds": "float",
}


def _docstring(text: str, indent: str = " " * 8) -> str:
    lines = textwrap.wrap(text, 84, break_on_hyphens=False)
    return indent + '"""' + f"\n{indent}".join(lines) + '"""\n'


def _spellings(choices: list[str]) -> list[str]:
    """The names that type checkers accept. At run time any case and spacing will do."""
    aliases = [alias for alias, name in _core.ALIASES if name in choices and alias not in choices]
    inputs = [
        found for name in choices if (found := re.fullmatch(r"(hdmi|dp|usb)(\d)|vga|dvi", name))
    ]
    printed = [f"{found[1]} {found[2]}" for found in inputs if found[1]] + [
        found[0] for found in inputs
    ]
    return [*choices, *aliases, *(name.upper() for name in printed)]


def _type(holds: "_core.Holds", writing: bool) -> str:
    kind, idea = holds["kind"], holds["idea"]
    names = f"Literal{_spellings(holds['choices'])}" if holds["choices"] else None
    if kind in _SIMPLE:
        parts = [_SIMPLE[kind], "Literal['now']" if writing and kind == "clock" else None]
    elif idea:
        parts = [idea, names if writing else None]
    else:
        share = "Percent" if writing and holds["range"] else None
        parts = ["SupportsIndex" if writing else "int", share, names]
    has_codes = bool(idea or holds["takes_unknown"]) and kind != "schedule"
    parts.append("Unknown" if (holds["takes_unknown"] if writing else has_codes) else None)
    parts.append("None" if holds["optional"] and (kind == "tiling" or not writing) else None)
    one = " | ".join(filter(None, parts))
    if kind == "list":
        return f"list[{one}] | tuple[{one}, ...]" if writing else f"tuple[{one}, ...]"
    if kind != "triple":
        return one
    return f"_Three[{one}]" if writing else f"tuple[{one}, {one}, {one}]"


class _Aliases(dict[str, str]):
    """Names for one family's long types, which editors show in its signatures."""

    def written(self, holds: "_core.Holds") -> str:
        spelt = _type(holds, writing=True)
        if len(spelt) < 40:
            return spelt
        name = _alias(holds["name"])
        # An action's parameter may share a setting's name, and take other values.
        return name if self.setdefault(name, spelt) == spelt else spelt


def _signature(action: str, given: list[tuple[str, str, str]], awaited: bool) -> str:
    """An action's first line, from the name, type and default of each parameter."""
    more = [("*more", given[0][1], "")] if action == "press" else []
    parameters = ", ".join(["self", *("{}: {}{}".format(*p) for p in given + more)])
    return f"    {'async def' if awaited else 'def'} {action}({parameters}) -> None:\n"


def _class(table: "_core.Table", awaited: bool, aliases: _Aliases) -> str:
    define = "async def" if awaited else "def"
    lines = [f"class {table['name']}(Display):\n", _docstring(f"{table['title']}.", " " * 4)]
    keywords = []
    for row in table["settings"] + table["aliases"]:
        name, gives = row["holds"]["name"], _type(row["holds"], writing=False)
        gives = f"Coroutine[Any, Any, {gives}]" if awaited else gives
        doc = _docstring(setting_doc(row))
        lines.append(f"    @property\n    def {name}(self) -> {gives}:\n{doc}")
        if row["write"] is not None:
            takes = aliases.written(row["holds"])
            keywords.append(f"{name}: {takes} = ...")
            if not awaited:
                # jedi shows the docstring of a name's last definition, which is the setter.
                lines.append(
                    f"    @{name}.setter\n    def {name}(self, value: {takes}) -> None:\n{doc}"
                )
    lines.append(f"    {define} set(self, *, verify: bool = ..., {', '.join(keywords)}) -> None:\n")
    lines.append(_docstring(str(Display.set.__doc__)))
    for action in table["actions"]:
        given = [
            (p["name"], aliases.written(p), f" = {p['default']}" if p["default"] else "")
            for p in action["parameters"]
        ]
        lines += [_signature(action["name"], given, awaited), _docstring(action_doc(action))]
    return "".join(lines)


def _connect(define: str) -> str:
    start = f"@overload\n{define} connect(address: PathOrText, id: int"
    options = "**options: Unpack[DisplayOptions]"
    overloads = []
    for family, gives in [
        *((f"Literal[{key!r}]", table["name"]) for key, table in TABLES.items()),
        ("type[_D]", "_D"),
    ]:
        overloads.append(f"{start} = 1, *, family: {family}, {options}) -> {gives}: ...\n")
        overloads.append(f"{start}, family: {family}, {options}) -> {gives}: ...\n")
    doc = _docstring(" ".join(str(connect.__doc__).split()), " " * 4)
    return (
        "".join(overloads)
        + f"{start} = 1, family: str | None = None, {options}) -> AnyDisplay:\n{doc}"
    )


def _module(table: "_core.Table") -> str:
    return table["key"].replace("-", "_")


def _imports(package: str) -> str:
    """All that a value's type may name. Those that a stub does not use are taken out later."""
    return f"""from collections.abc import Coroutine
from datetime import datetime
from typing import Any, Literal, SupportsIndex, TypeAlias, TypedDict, TypeVar

from {package}_model.enums import {", ".join(IDEAS)}
from {package}_model.values import Percent, Schedule, Tiling, Unknown"""


def _family(table: "_core.Table", awaited: bool, base: str) -> str:
    aliases = _Aliases()
    body = _class(table, awaited, aliases)
    spelt = "".join(f"{name}: TypeAlias = {spelt}\n" for name, spelt in aliases.items())
    return f"""{_HEADING}{_NARROWS}
{_imports("...")}
from ..{base} import Display

{_THREE if "_Three[" in spelt + body else ""}{spelt}
{body}"""


def _families(awaited: bool, base: str) -> str:
    names = [table["name"] for table in TABLES.values()]
    # jedi ignores a stub's `__all__`, and takes only `as` for a re-export.
    imports = "".join(
        f"from ._stubs.{_module(t)} import {t['name']} as {t['name']}\n" for t in TABLES.values()
    )
    return f"""{_HEADING}
from typing import Literal, TypeAlias, TypeVar, Unpack, overload

from .._model.checks import DisplayOptions, PathOrText
from .{base} import Display
{imports}
__all__ = {["AnyDisplay", "connect", *names]}

_D = TypeVar("_D", bound=Display)

AnyDisplay: TypeAlias = {" | ".join(names)}

{_connect("async def" if awaited else "def")}"""


def _members(union: ast.expr) -> list[ast.expr]:
    if isinstance(union, ast.BinOp):
        return _members(union.left) + _members(union.right)
    return [union]


def _any_of(each: Iterable["_core.Holds"], writing: bool) -> str:
    """The union of several families' types, with all their names in one Literal."""
    types: list[str] = []
    names: list[str] = []
    for holds in each:
        for member in map(
            ast.unparse, _members(ast.parse(_type(holds, writing), mode="eval").body)
        ):
            if member.startswith("Literal["):
                names += ast.literal_eval(member.removeprefix("Literal"))
            else:
                types.append(member)
    types += [f"Literal{list(dict.fromkeys(names))}"] * bool(names)
    return " | ".join(sorted(dict.fromkeys(types), key=lambda one: one == "None"))


def _alias(setting: str) -> str:
    return f"_{setting.title().replace('_', '')}Value"


def _common_class(name: str, settings: dict[str, list["_core.SettingRow"]], awaited: bool) -> str:
    lines = [f"class {name}(BaseDisplay):\n"]
    for setting, rows in settings.items():
        if len(rows) < len(TABLES):
            continue
        gives = _any_of((row["holds"] for row in rows), writing=False)
        gives = f"Coroutine[Any, Any, {gives}]" if awaited else gives
        doc = _docstring(rows[0]["holds"]["summary"])
        lines.append(f"    @property\n    def {setting}(self) -> {gives}:\n{doc}")
        if not awaited and all(row["write"] is not None for row in rows):
            setter = f"def {setting}(self, value: {_alias(setting)}) -> None"
            lines.append(f"    @{setting}.setter\n    {setter}:\n{doc}")
    actions: dict[str, list[_core.ActionRow]] = {}
    for table in TABLES.values():
        for action in table["actions"]:
            actions.setdefault(action["name"], []).append(action)
    for verb, each in actions.items():
        shapes = {tuple((p["name"], p["default"]) for p in one["parameters"]) for one in each}
        if len(each) < len(TABLES) or len(shapes) > 1:
            continue
        given = [
            (p[0]["name"], _any_of(p, True), f" = {p[0]['default']}" if p[0]["default"] else "")
            for p in zip(*(one["parameters"] for one in each), strict=True)
        ]
        lines += [_signature(verb, given, awaited), _docstring(each[0]["summary"])]
    return "".join(lines)


def _common() -> str:
    """What every family has, for `Display`, and what any can write, for `set`."""
    settings: dict[str, list[_core.SettingRow]] = {}
    for table in TABLES.values():
        for row in table["settings"] + table["aliases"]:
            settings.setdefault(row["holds"]["name"], []).append(row)
    takes = {
        name: _any_of(written, writing=True)
        for name, rows in settings.items()
        if (written := [row["holds"] for row in rows if row["write"] is not None])
    }
    aliases = "".join(f"{_alias(name)}: TypeAlias = {spelt}\n" for name, spelt in takes.items())
    keys = "".join(f"    {name}: {_alias(name)}\n" for name in takes)
    return f"""{_HEADING}
{_imports("..")}
from .base import BaseDisplay

{_THREE}{aliases}
class Values(TypedDict, total=False):
{keys}
{_common_class("Common", settings, awaited=False)}
{_common_class("AsyncCommon", settings, awaited=True)}"""


def _enums() -> str:
    classes = (
        f"class {name}(StrEnum):\n"
        + "".join(f"    {member.name} = {member.value!r}\n" for member in enum)
        for name, enum in zip(IDEAS, map(enum_of, IDEAS), strict=True)
    )
    return f"{_HEADING}\nfrom enum import StrEnum\n\n__all__ = {list(IDEAS)}\n\n{''.join(classes)}"


def files() -> dict[str, str]:
    """Each stub, unformatted, by its path in the package."""
    stubs = {"_model/enums.pyi": _enums(), "_display/common.pyi": _common()}
    for folder, families, base, awaited in [
        ("_display", "families", "blocking", False),
        ("aio", "_families", "_display", True),
    ]:
        stubs[f"{folder}/{families}.pyi"] = _families(awaited, base)
        stubs[f"{folder}/_stubs/__init__.pyi"] = _HEADING
        for table in TABLES.values():
            stubs[f"{folder}/_stubs/{_module(table)}.pyi"] = _family(table, awaited, base)
    return stubs
