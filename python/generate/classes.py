"""The reference page of the classes and functions.

It is read from their source, as `inspect` spells signatures differently on each version of Python.
"""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from itertools import pairwise
from operator import attrgetter
from pathlib import Path

import panelwire
from panelwire._model import values
from panelwire._model.checks import DisplayOptions, Options
from panelwire._model.enum_builder import IDEAS

from .markdown import links, one_line, page, verbatim

_PARTS = ("_display/*", "_fleet/*", "_model/*", "_results/*", "_sim/*", "_errors")
_SECTIONS = {
    "Display": [],
    "connect": [],
    "scan": ["Found"],
    "serial_ports": ["SerialPort"],
    "Fleet": [],
    "Wall": [],
    "Status": [],
    "Report": ["Update"],
    "Plan": ["Change"],
    "Values": ["Percent", "Tiling", "Schedule", "Unknown"],
    "Setting": [],
    "Action": [],
    "Errors": [],
    "encode": [],
    "decode": ["Decoded"],
    "Simulator": ["Received"],
}
"""Each heading, and the classes that come under it."""
_PLAINLY = {
    r"(checks\.)?PathOrText": "str | PathLike",
    "Progress": "Callable[[int, int], object]",
    "Compensation": "bool | tuple[int, int]",
    "BaseDisplay|D": "Display",
    "Fault|Habit|Standby": "str",
    r"builtins\.| \| EllipsisType": "",
}
"""What to write for the names that a user cannot import."""
_KEYWORDS = {"Unpack[Options]": Options, "Unpack[DisplayOptions]": DisplayOptions}

Member = tuple[ast.FunctionDef | ast.Assign | ast.AnnAssign, str]
"""A definition in a class, and its docstring."""


@cache
def _definitions() -> dict[str, tuple[ast.ClassDef | ast.FunctionDef, str]]:
    """Each class and function, with the name of its module."""
    package = Path(panelwire.__file__).parent
    found = {}
    for path in sorted(path for part in _PARTS for path in package.glob(f"{part}.py")):
        module = ".".join(path.relative_to(package.parent).with_suffix("").parts)
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.ClassDef | ast.FunctionDef):
                found[node.name] = node, module
    return found


def _prose(docstring: str | None) -> Iterator[str]:
    """Markdown, in which a title over indented `name: text` lines becomes a list."""
    for paragraph in inspect.cleandoc(docstring or "").split("\n\n"):
        title, _, rest = paragraph.partition("\n")
        if not (title.endswith(":") and rest.startswith(" ")):
            yield one_line(paragraph)
            continue
        items = (one_line(item) for item in re.split(r"\n(?=\S)", textwrap.dedent(rest)))
        yield "" if title == "Args:" else title
        yield "\n".join(re.sub(r"^(?:([a-z_]+)(?=:))?", _bullet, item) for item in items)


def _bullet(name: re.Match[str]) -> str:
    return f"- `{name[1]}`" if name[1] else "- "


def _type(node: ast.expr) -> str:
    text = str(node.value) if isinstance(node, ast.Constant) else ast.unparse(node)
    for private, plain in _PLAINLY.items():
        text = re.sub(rf"\b(?:{private})\b", plain, text)
    return text


def _default(node: ast.expr, module: str) -> str:
    """A default's value, where the source has only the name of a constant."""
    text = ast.unparse(node)
    is_constant = isinstance(node, ast.Name | ast.Attribute)
    return repr(attrgetter(text)(import_module(module))) if is_constant else text


def _parameter(name: str, kind: ast.expr | None, default: ast.expr | None, module: str) -> str:
    typed = f"{name}: {_type(kind)}" if kind and "Unpack" not in ast.unparse(kind) else name
    return f"{typed} = {_default(default, module)}" if default else typed


def _parameters(function: ast.FunctionDef, module: str) -> list[str]:
    def spelt(arg: ast.arg, default: ast.expr | None = None, stars: str = "") -> str:
        return _parameter(stars + arg.arg, arg.annotation, default, module)

    args = function.args
    defaults = [*[None] * (len(args.args) - len(args.defaults)), *args.defaults]
    return [
        *(spelt(a, d) for a, d in zip(args.args, defaults, strict=True) if a.annotation),
        *([spelt(args.vararg, stars="*")] if args.vararg else ["*"] * bool(args.kwonlyargs)),
        *map(spelt, args.kwonlyargs, args.kw_defaults),
        *([spelt(args.kwarg, stars="**")] if args.kwarg else []),
    ]


def _signature(name: str, parameters: list[str], gives: str = "") -> str:
    line = f"{name}({', '.join(parameters)}){gives}"
    tall = "".join(f"    {parameter},\n" for parameter in parameters)
    return verbatim(line if len(line) <= 100 else f"{name}(\n{tall}){gives}")


def _function(node: ast.FunctionDef, module: str, owner: str = "") -> Iterator[str]:
    """A method that needs no instance is shown as called on its class."""
    on = owner if node.decorator_list else owner.lower()
    gives = _type(node.returns).replace("Self", owner) if node.returns else "None"
    name = f"{on}.{node.name}" if owner else node.name
    yield _signature(name, _parameters(node, module), f" -> {gives}" * (gives != "None"))
    yield from _prose(ast.get_docstring(node))
    rest = node.args.kwarg
    if rest and rest.annotation and (keywords := _KEYWORDS.get(ast.unparse(rest.annotation))):
        names = ", ".join(f"`{name}`" for name in keywords.__annotations__)
        yield f"`**{rest.arg}` are those of [Display](#display): {names}."


def _members(name: str) -> dict[str, tuple[Member, str]]:
    """What a class defines, and what it has from bases that have no section of their own."""
    node, module = _definitions()[name]
    found: dict[str, tuple[Member, str]] = {}
    for base in _bases(name):
        is_hidden = base not in dir(panelwire) and base in _definitions()
        if is_hidden and not (base == "BaseFleet" and name == "BaseWall"):
            found |= _members(base)
    for member, after in pairwise([*node.body, None]):
        if isinstance(member, ast.FunctionDef):
            found[member.name] = (member, ast.get_docstring(member) or ""), module
        elif isinstance(member, ast.Assign | ast.AnnAssign):
            target = member.targets[0] if isinstance(member, ast.Assign) else member.target
            doc = ast.literal_eval(after.value) if isinstance(after, ast.Expr) else ""
            found[ast.unparse(target)] = (member, doc), module
    return found


def _bases(name: str) -> list[str]:
    node, _ = _definitions()[name]
    bases = node.bases if isinstance(node, ast.ClassDef) else []
    # `Common` is a stub's name for `BaseDisplay`.
    return [ast.unparse(base).partition("[")[0].replace("Common", "BaseDisplay") for base in bases]


def _is_property(node: ast.AST) -> bool:
    return isinstance(node, ast.FunctionDef) and "property" in map(ast.unparse, node.decorator_list)


def _attribute(name: str, member: Member) -> str:
    node, doc = member
    kind = node.returns if isinstance(node, ast.FunctionDef) else getattr(node, "annotation", None)
    if not (kind or doc):
        return ""
    return (
        f"- `{name}`" + (f" (`{_type(kind)}`)" if kind else "") + f": {one_line(doc)}" * bool(doc)
    )


def _class(name: str, level: str, made_by_users: bool) -> Iterator[str]:
    members = _members(name)
    public = {key: found for key, found in members.items() if not key.startswith("_")}
    (constructor, about), module = members.get("__init__", ((None, ""), ""))
    if made_by_users and isinstance(constructor, ast.FunctionDef):
        yield _signature(name, _parameters(constructor, module))
    elif made_by_users:
        fields = (node for (node, _), _ in public.values() if isinstance(node, ast.AnnAssign))
        given = [_parameter(ast.unparse(f.target), f.annotation, f.value, module) for f in fields]
        yield _signature(name, given)
    if _is_error(name):
        yield f"Derives from {' and '.join(f'`{base}`' for base in _bases(name))}."
    yield from _prose(ast.get_docstring(_definitions()[name][0]))
    yield from _prose(about)
    attributes, methods = [], []
    for key, (member, module) in public.items():
        if isinstance(member[0], ast.FunctionDef) and not _is_property(member[0]):
            methods += [f"{level}# {name}.{key}", *_function(member[0], module, name)]
        elif (member[1] or not made_by_users) and (line := _attribute(key, member)):
            attributes.append(line)
    yield from ["Attributes:", "\n".join(attributes)] if attributes else []
    yield from methods


def _is_error(name: str) -> bool:
    return name.endswith("Error")


def _entry(name: str, level: str) -> Iterator[str]:
    yield f"{level} {name}"
    if name == "Values":
        yield from _prose(values.__doc__)
        yield f"The enums are {', '.join(f'`{idea}`' for idea in sorted(IDEAS))}."
    elif name != "Errors":
        node, module = _definitions()[name]
        made = name in ("Display", "Fleet", "Wall", "Simulator", *_SECTIONS["Values"])
        if isinstance(node, ast.FunctionDef):
            yield from _function(node, module)
        else:
            yield from _class(name, level, made)


def files() -> dict[str, str]:
    """The page, by its file name."""
    errors = [name for name in _definitions() if _is_error(name) and name in dir(panelwire)]
    blocks: list[str] = []
    for heading, under in (_SECTIONS | {"Errors": [*errors, "SiteProblem"]}).items():
        blocks += _entry(heading, "##")
        blocks += (block for name in under for block in _entry(name, "###"))
    text = page(
        "# Python",
        "All of these are imported from `panelwire`. `panelwire.aio` has the same displays, "
        "fleets, walls, `connect` and `scan`, with calls that are awaited. Each family's class is "
        "a `Display` with [its own settings and actions](README.md).",
        links(_SECTIONS) + ".",
        *blocks,
    )
    return {"python.md": text}
