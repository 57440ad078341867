"""Lists a public interface, and says which differences between two listings break a caller.

A line of a listing is one of three things:

- a signature, `NAME (PARAMETERS)`, which may change while every old call means the same;
- a limit, `NAME requires A|B` or `NAME accepts only A|B`, which may only widen or go;
- a fact, which must stay.
"""

import ast
import dataclasses
import enum
import inspect
import re
from inspect import Parameter

import click

SIGNATURE = re.compile(r"([\w.]+|\$[\w -]+?) (async)?(\(.*\))")
LIMIT = re.compile(r"(\$.*?) (requires|accepts only) (.*)")
PROTOCOLS = re.compile("__(a?enter|a?exit|a?iter|len|getitem|contains|bool|call|await)__")


def modules(*public, made_by_library=()):
    """The lines for these modules. The classes that are named have no public constructor."""
    things = {
        f"{module.__name__}.{key}": getattr(module, key)
        for module in public
        for key in dir(module)
        if not key.startswith("_") or key == "__version__"
    }
    classes = {name: thing for name, thing in things.items() if inspect.isclass(thing)}
    for name, thing in things.items():
        yield f"{name} {signature(thing)}" if inspect.isroutine(thing) else name
    for name, cls in classes.items():
        yield from (f"{name} is a {base}" for base in bases(cls, classes))
        if issubclass(cls, enum.Enum):
            yield from (f"{name}.{key} = {it.value!r}" for key, it in cls.__members__.items())
            continue
        if cls.__name__ not in made_by_library and not issubclass(cls, BaseException):
            yield f"{name} {signature(cls)}"
        yield from members(name, cls)


def bases(cls, public):
    for base in cls.__mro__[1:-1]:
        if base.__module__ in ("builtins", "collections.abc") or base is enum.Enum:
            yield base.__name__
        yield from (name for name, other in public.items() if other is base)


def members(name, cls):
    # Inherited members count, so that one may move to a base, and an override is checked.
    keys = {key for base in cls.__mro__ if base.__module__ != "builtins" for key in vars(base)}
    if dataclasses.is_dataclass(cls):
        keys |= {field.name for field in dataclasses.fields(cls)}
    if issubclass(cls, tuple):
        yield f"{name} unpacks to {', '.join(cls._fields)}"
    for key in keys:
        if key.startswith("_") and not PROTOCOLS.fullmatch(key):
            continue
        member = getattr(cls, key, None)
        if inspect.isfunction(member) or inspect.ismethod(member):
            yield f"{name}.{key} {signature(member, by_position=key.startswith('_'))}"
            continue
        yield f"{name}.{key}"
        # A read-only setting has a setter too, which explains itself.
        setting = getattr(cls, "settings", {}).get(key)
        if setting.writable if setting else getattr(member, "fset", None):
            yield f"{name}.{key} is writable"


def signature(function, by_position=False):
    parameters = [
        Parameter(
            p.name,
            p.POSITIONAL_ONLY if by_position and p.kind is p.POSITIONAL_OR_KEYWORD else p.kind,
            default=spelt(p.default),
        )
        for p in inspect.signature(function).parameters.values()
    ]
    return "async" * inspect.iscoroutinefunction(function) + str(inspect.Signature(parameters))


def spelt(default):
    """A default with no spelling in source, such as a sentinel, is listed as `Ellipsis`."""
    return ... if default is not Parameter.empty and repr(default).startswith("<") else default


def commands(command, name, parent=None):
    """The lines for a click command and those under it."""
    context = click.Context(command, parent, **command.context_settings)
    parameters = command.get_params(context)
    yield f"{name} {arguments(p for p in parameters if isinstance(p, click.Argument))}"
    for option in (p for p in parameters if isinstance(p, click.Option)):
        values = 0 if option.is_flag or option.count else option.nargs
        if option.required:
            yield f"{name} requires {'|'.join(option.opts)}"
        for flag in (f"{name} {flag}" for flag in [*option.opts, *option.secondary_opts]):
            yield flag + " VALUE" * values
            if option.multiple or option.count:
                yield f"{flag} repeats"
            if values and not option.required:
                yield f"{flag} defaults to {spelt(option.to_info_dict()['default'])}"
            if isinstance(option.type, click.Choice):
                yield f"{flag} accepts only {'|'.join(map(str, option.type.choices))}"
    for key in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(context, key), f"{name} {key}", context)


def arguments(declared):
    """A command's arguments, as the signature of a function that takes them by position."""
    fixed, rest = [], []
    for argument in declared:
        default = "" if argument.required else f"={argument.to_info_dict()['default']!r}"
        if argument.nargs < 0:
            fixed += [argument.name] * argument.required
            rest.append("*more")
        else:
            names = [argument.name + "_" * n + default for n in range(argument.nargs)]
            (rest or fixed).extend(names)
    return f"({', '.join([*fixed, *['/'] * bool(fixed), *rest])})"


def parse(text):
    """The parameters of a listed signature. A default that is no literal stays as its text."""

    def value(node):
        try:
            return Parameter.empty if node is None else ast.literal_eval(node)
        except ValueError:
            return ast.unparse(node)

    a = ast.parse(f"def f{text}: ...").body[0].args
    defaults = [None] * (len(a.posonlyargs + a.args) - len(a.defaults)) + a.defaults
    kinds = [Parameter.POSITIONAL_ONLY] * len(a.posonlyargs)
    kinds += [Parameter.POSITIONAL_OR_KEYWORD] * len(a.args)
    rows = [
        *zip(a.posonlyargs + a.args, kinds, defaults, strict=True),
        (a.vararg, Parameter.VAR_POSITIONAL, None),
        *((p, Parameter.KEYWORD_ONLY, d) for p, d in zip(a.kwonlyargs, a.kw_defaults, strict=True)),
        (a.kwarg, Parameter.VAR_KEYWORD, None),
    ]
    return [Parameter(p.arg, kind, default=value(d)) for p, kind, d in rows if p]


def call_breaks(old, new):
    """Why a call that suits the old parameters may fail, or mean something else, with the new."""
    variadic = {Parameter.VAR_POSITIONAL: "*", Parameter.VAR_KEYWORD: "**"}
    was, now = ([p.name for p in ps if p.kind <= p.POSITIONAL_OR_KEYWORD] for ps in (old, new))
    unmatched = {p.name: p for p in new if p.kind not in variadic}
    gathered = any(p.kind is p.VAR_POSITIONAL for p in new)
    for index, p in enumerate(old):
        if p.kind in variadic:
            if not any(q.kind is p.kind for q in new):
                yield f"{variadic[p.kind]}{p.name} has gone"
            elif p.kind is p.VAR_POSITIONAL and len(now) > len(was):
                yield f"a new parameter takes the first of *{p.name}"
            continue
        # No caller spells the name of a positional-only parameter, so it may change.
        renamed = p.kind is p.POSITIONAL_ONLY and p.name not in unmatched and index < len(now)
        q = unmatched.pop(now[index] if renamed else p.name, None)
        if q is None:
            if not (p.kind is p.POSITIONAL_ONLY and p.default is p.empty and gathered):
                yield f"{p.name} has gone"
        elif p.name in was and now[index : index + 1] != [q.name]:
            yield f"{p.name} has left its position"
        elif q.kind is q.POSITIONAL_ONLY and p.kind is not q.kind:
            yield f"{p.name} can no longer be named"
        elif p.default is not p.empty and p.default != q.default:
            yield f"{p.name} has lost its default"
    yield from (f"{name} is required" for name, q in unmatched.items() if q.default is q.empty)


def breaks(old, new):
    """What a program that was written against the old lines would trip over in the new."""
    old, new = set(old), set(new)
    signatures = {match[1]: match for match in map(SIGNATURE.fullmatch, new) if match}
    limits = [match for match in map(LIMIT.fullmatch, old) if match]
    for line in sorted(old - new):
        if (was := SIGNATURE.fullmatch(line)) and (now := signatures.get(was[1])):
            if was[2] != now[2]:
                yield f"{line}: is {'now' if now[2] else 'no longer'} async"
            yield from (f"{line}: {why}" for why in call_breaks(parse(was[3]), parse(now[3])))
        elif not LIMIT.fullmatch(line):
            yield f"{line}: has gone or changed"
    for now in filter(None, map(LIMIT.fullmatch, sorted(new - old))):
        existed = any(line.startswith(f"{now[1]} ") for line in old)
        widened = any(
            was.group(1, 2) == now.group(1, 2) and {*was[3].split("|")} <= {*now[3].split("|")}
            for was in limits
        )
        if existed and not widened:
            yield f"{now[0]}: is a new limit"


def check(path, lines, update):
    """Fails unless the file lists these lines. `update` rewrites it, but never over a break."""
    listed, lines = path.read_text(encoding="utf-8").splitlines(), sorted(set(lines))
    if broken := list(breaks(listed, lines)):
        raise AssertionError("\n".join(["These break existing programs:", *broken]))
    if update:
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    elif changed := sorted(set(lines) ^ set(listed)):
        raise AssertionError("\n".join(["List these with UPDATE_API=1:", *changed]))
