"""The options and arguments that several commands share."""

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from .._errors import InvalidValueError, is_mistake
from .._model import checks
from .._model.escaping import visible
from .._model.tables import TABLES, require_known

F = TypeVar("F", bound=Callable[..., Any])
Decorator = Callable[[F], F]


def stack(*decorators: Callable[[Any], Any]) -> Decorator[F]:
    def apply(command: F) -> F:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return apply


def context_option(*names: str, **details: Any) -> Callable[[Any], Any]:
    """An option that commands look up with `given`, and do not take as a parameter."""

    def keep(context: click.Context, parameter: click.Parameter, value: object) -> None:
        if value is not None and value is not False:
            context.meta[f"panelwire.{parameter.name}"] = value

    return click.option(*names, expose_value=False, **{"callback": keep, **details})


def given(name: str) -> Any:
    """The value of a `context_option`, or None if the user did not give it."""
    return click.get_current_context().meta.get(f"panelwire.{name}")


def exit_code(error: Exception) -> int:
    """2 for the user's mistake, 1 for a display's failure."""
    return 2 if is_mistake(error) else 1


def completing(names: Iterable[str], suffix: str = "") -> Callable[[Any, Any, str], list[str]]:
    return lambda _context, _parameter, start: [
        name + suffix for name in names if name.startswith(start)
    ]


class Family(click.ParamType[str]):
    name = "family"

    def convert(self, value: Any, param: Any, ctx: Any) -> str:
        return checks.family_key(value)

    def shell_complete(self, ctx: Any, param: Any, incomplete: str) -> list[Any]:
        return click.Choice(list(TABLES)).shell_complete(ctx, param, incomplete)


class Duration(click.ParamType[float]):
    name = "time"

    def convert(self, value: Any, param: Any, ctx: Any) -> float:
        try:
            return checks.duration("it", str(value))
        except InvalidValueError:
            self.fail(f"{value!r} is not a time of up to a day, like 500ms, 5s or 2m", param, ctx)


def parse_ids(text: str) -> list[int]:
    ids: list[int] = []
    for part in text.split(","):
        found = re.fullmatch(r" *([0-9]{1,3}) *(?:- *([0-9]{1,3}) *)?", part)
        if not found or not int(found[1]) <= int(found[2] or found[1]) <= 255:
            raise InvalidValueError(f"IDs are 0..255, spelt like 3, 1-9 or 1,4,7-9, not {text!r}")
        ids += range(int(found[1]), int(found[2] or found[1]) + 1)
    return list(dict.fromkeys(ids))


def name_of(word: str) -> str:
    """A setting's or action's name, forgiving case and hyphens."""
    return word.strip().lower().replace("-", "_")


def assignments(words: Iterable[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals:
            raise InvalidValueError(
                f"{word!r} is not NAME=VALUE. Put no spaces round the =, and quotes round a "
                "value that has some"
            )
        if name_of(name) in found:
            raise InvalidValueError(f"{name} is given twice")
        found[name_of(name)] = text
    return found


def _trace(context: click.Context, _parameter: click.Parameter, on: bool) -> None:
    if on:
        import logging

        context.meta["panelwire.verbose"] = True

        class Visible(logging.Formatter):
            def format(self, record: logging.LogRecord) -> str:
                return visible(record.getMessage())

        handler, logger = logging.StreamHandler(), logging.getLogger("panelwire")
        handler.setFormatter(Visible())
        logger.handlers = [handler]
        logger.setLevel(logging.DEBUG)


FAMILIES = ", ".join(TABLES)

output_options: Decorator[Any] = stack(
    context_option("--json", is_flag=True, help="Print JSON."),
    context_option(
        "-v", "--verbose", is_flag=True, callback=_trace, help="Show each frame, on stderr."
    ),
)
scenes_option = context_option(
    "--scenes", type=click.Path(readable=False), metavar="FILE", help="A TOML file of scenes."
)
csv_option = context_option("--csv", is_flag=True, help="Print CSV.")
family_option = click.option("-f", "--family", type=Family(), required=True, help=f"{FAMILIES}.")
baudrate_option = context_option(
    "--baudrate", type=int, help="A serial port's rate.  [default: 9600]"
)

target_options: Decorator[Any] = stack(
    click.argument("target", type=click.Path(readable=False)),
    context_option("-f", "--family", type=Family(), help=f"{FAMILIES}.  [default: detect]"),
    context_option(
        "--timeout", type=Duration(), help="The wait for each reply.  [default: 1s; NEC and LG 2s]"
    ),
    context_option("--retries", type=int, help="Repeats after silence.  [default: 2]"),
    baudrate_option,
    context_option("--gap", type=Duration(), help="A pause between exchanges.  [default: 0s]"),
    context_option("--mac", help="The display's MAC address, for Wake-on-LAN."),
    context_option(
        "--wake-to", metavar="HOST[:PORT]", help="Where Wake-on-LAN goes.  [default: broadcast]"
    ),
    context_option(
        "--warm-up", type=Duration(), help="How long a display may take to start.  [default: 60s]"
    ),
    context_option(
        "--expect-reply", is_flag=True, help="The broadcast ID is one display, and answers."
    ),
    context_option(
        "--tiling-base", type=int, help="5 for an older native SICP display.  [default: 15]"
    ),
    context_option(
        "--tiling-swapped", is_flag=True, help="Exchange columns and rows (Samsung, LG)."
    ),
    context_option("--group", multiple=True, help="Only this group of a site file. Repeatable."),
    context_option(
        "--only",
        multiple=True,
        metavar="NAME",
        help="Only this display of a site file, or those like 'lobby*'. Repeatable.",
    ),
    context_option("--encoding", help="A site file's code page, if it is not Unicode."),
    context_option("--sheet", metavar="NAME", help="Only this sheet of a workbook."),
    context_option(
        "--column",
        multiple=True,
        metavar="HEADING=KEY",
        help="What a site file's column means, or HEADING=ignore. Repeatable.",
    ),
    output_options,
)


def setting_names(words: Iterable[str]) -> list[str]:
    names = list(dict.fromkeys(map(name_of, words)))
    require_known(names)
    return names
