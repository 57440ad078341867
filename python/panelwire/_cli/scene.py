"""The command that lists and recalls scenes."""

import click

from .._errors import InvalidValueError
from .._model.escaping import visible
from .options import csv_option, given, scenes_option, targeted
from .output import progress_bar, say, show_csv, show_json
from .site import _open_site, _show_plan


@click.command()
@targeted
@click.argument("name", required=False)
@scenes_option
@csv_option
def scene(target: str, name: str | None) -> int:
    """Recall a scene, or list the scenes.

    A scene is a named set of values, like [scenes.morning], in a TOML site file or in --scenes.

    \b
    Examples:
      panelwire scene site.toml
      panelwire scene site.xlsx morning --scenes scenes.toml
    """
    fleet = _open_site(target)
    if name is None:
        if given("json"):
            show_json(fleet.scenes)
        elif given("csv"):
            show_csv(["scene"], [[one] for one in fleet.scenes])
        else:
            for line in fleet.scenes or ["There are no scenes"]:
                say(visible(line))
        return 0
    named = fleet._site.scene(name).rows
    fleet = fleet.select(*(display.name for display in fleet if display.name in named))
    if not len(fleet):
        raise InvalidValueError(f"the scene {name!r} has no value for any of these displays")
    with progress_bar("Applying", True, fleet) as progress:
        changed = fleet.recall(name, progress=progress)
    return _show_plan(fleet, changed, "Made")
