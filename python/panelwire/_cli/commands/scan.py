"""The commands that find displays and serial ports: `scan` and `ports`."""

import os
from dataclasses import asdict

import click
from click.core import ParameterSource

from ..._display import discover
from ..._errors import InvalidValueError
from ..._model.tables import DEFAULT_PORT
from ..options import Duration, baudrate_option, csv_option, given, output_options, parse_ids
from ..output.terminal import progress_bar, say, show_json, show_records


@click.command()
@click.argument("addresses", metavar="ADDRESS...", nargs=-1, required=True)
@click.option("--ids", help="The IDs to try.  [default: 1-25, but 1 at each of several hosts]")
@click.option(
    "--port", type=int, default=DEFAULT_PORT, help="The TCP port.  [default: each make's own]"
)
@click.option(
    "--timeout",
    type=Duration(),
    default="500ms",
    help="The wait for each ID.  [default: 500ms; NEC and LG 1s]",
)
@baudrate_option
@click.option("--save", type=click.Path(), help="Write what is found as a new site file.")
@csv_option
@output_options
def scan(
    addresses: tuple[str, ...], ids: str | None, port: int, timeout: float, save: str | None
) -> int:
    """Find displays on a chain or a network.

    ADDRESS is a serial port, a host, or a range of up to 65,536 hosts. It sends only harmless
    reads, and exits with 1 if nothing answers.

    Without --ids it tries IDs 1 to 25 at one address and on each serial port, ID 1 at each of
    several hosts, and everywhere Samsung's ID 0. A host that names no port is tried on each make's
    own. --save never overwrites a file.

    \b
    Examples:
      panelwire scan /dev/ttyUSB0 --ids 1-255
      panelwire scan 192.168.1.0/24 --save site.csv
    """
    from ..._site.backup import save as saving

    where: str | tuple[str, ...] = addresses
    if len(addresses) == 1:
        listed, at, where = (
            addresses[0].rpartition("@")
            if not addresses[0].startswith("/")
            else ("", "", addresses[0])
        )
        ids = ids or (listed if at else None)
    if save:
        saving.check_target(save)
        if os.path.exists(save):
            raise InvalidValueError(
                f"{save} exists, and a scan would lose what is in it. Give another name"
            )
    is_default = (
        click.get_current_context().get_parameter_source("timeout") is ParameterSource.DEFAULT
    )
    rate = {} if given("baudrate") is None else {"baudrate": given("baudrate")}
    with progress_bar("Scanning") as progress:
        found = discover.scan(
            where,
            None if ids is None else parse_ids(ids),
            port=port,
            timeout=discover.SCAN_TIMEOUT if is_default else timeout,
            progress=progress,
            **rate,
        )
    records = [{"name": f"{one.id}@{one.address}", **asdict(one)} for one in found]
    if given("json"):
        show_json(
            [
                {
                    **{k: v for k, v in r.items() if k != "model"},
                    "values": {"model": r["model"]},
                    "errors": {},
                }
                for r in records
            ]
        )
    else:
        show_records(records, ["address", "id", "family", "model"])
    if not found:
        say("No display answered. Try more --ids, or `panelwire doctor`.", stderr=True)
    elif save:
        saving.save(
            save,
            [
                {key: value for key, value in (record | rate).items() if value is not None}
                for record in records
            ],
        )
        say(f"Saved {save}", stderr=True)
    return int(not found)


@click.command()
@csv_option
@output_options
def ports() -> None:
    """List this computer's serial ports.

    \b
    Example:
      panelwire ports --json
    """
    found = discover.serial_ports()
    records = [
        asdict(port) | {"usb": port.vendor_id and f"{port.vendor_id:04X}:{port.product_id:04X}"}
        for port in found
    ]
    show_records(records, ["device", "usb", "manufacturer", "product", "serial_number"])
    if not found:
        say("No serial ports were found.", stderr=True)
