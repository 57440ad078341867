"""The group of all commands, and the exit status of each."""

import errno
import os
import sys
import warnings

import click

from .. import __version__
from .._errors import PanelwireError
from .._jobs import as_the_command
from .._model.escaping import visible
from .commands import apply, demo, do, doctor, encode, get, scan, serve, simulate, wall, watch
from .commands import set as set_
from .options import exit_code, output_options
from .output.terminal import complain


def _show_warnings() -> None:
    import logging

    class Warnings(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            complain(visible(record.getMessage()), "warning")

    logging.lastResort = Warnings(logging.WARNING)
    warnings.showwarning = lambda message, *_, **__: complain(message, "warning")


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls a write to one an invalid argument, with no file's name."""
    is_invalid = os.name == "nt" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or (is_invalid and not sys.stdout.isatty())


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except OSError as error:
            if not _is_closed_pipe(error):
                raise
            # click would exit with 1, which here means that a display failed.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 141


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="panelwire")
@output_options
def cli() -> None:
    """Control AG Neovo, Philips, iiyama, Samsung, NEC and LG displays over RS-232 and LAN.

    TARGET is an address (for ID 1), 3@address, 1,4,7-9@address, or a site file. An address is a
    host, host:port, a serial port, or sim:// for a simulated display. Without --family, each
    display's is detected. A broadcast needs --family: it is ID 0, but 254 on Samsung, where 0 is an
    ordinary ID.

    \b
    Examples:
      panelwire status 192.168.1.20
      panelwire set 1-9@/dev/ttyUSB0 power=on source=hdmi1
      panelwire apply site.xlsx --group lobby

    Exit status: 0 all done, 1 a display failed, 2 wrong usage, value or file, 130 Ctrl-C or
    SIGTERM, 141 a closed pipe. Errors go to stderr. NO_COLOR turns colour off.

    \b
    Shell completion (or zsh_source, or fish_source):
      eval "$(_PANELWIRE_COMPLETE=bash_source panelwire)"
    """
    _show_warnings()
    click.get_current_context().with_resource(as_the_command())


for _module in (apply, demo, do, doctor, encode, get, scan, serve, set_, simulate, wall, watch):
    for _command in vars(_module).values():
        if isinstance(_command, click.Command):
            cli.add_command(_command)


def run() -> int:
    try:
        code = cli.main(prog_name="panelwire", standalone_mode=False, windows_expand_args=False)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return 2
    except click.ClickException as error:
        context = getattr(error, "ctx", None)
        complain(
            error.format_message() + (f"\nSee `{context.command_path} --help`." if context else "")
        )
        return 2
    except click.Abort:
        return 130
    except PanelwireError as error:
        complain(error)
        return exit_code(error)
    except UnicodeEncodeError:
        complain("an argument holds bytes that are not text")
        return 2
    except OSError as error:
        complain(error)
        return 2
    return code if isinstance(code, int) else 0
