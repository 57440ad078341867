"""Backs up a site, loses a display, and restores its settings onto the replacement."""

from pathlib import Path
from tempfile import TemporaryDirectory

from panelwire import Fleet, NeovoHX, Simulator, Tiling

with TemporaryDirectory() as folder:
    backup = Path(folder, "site.toml")

    with Simulator("hx") as old, NeovoHX(old.address, name="lobby") as lobby:
        lobby.set(source="dp1", backlight=85, tiling=Tiling(columns=2, rows=1, position=2))
        print(Fleet([lobby, NeovoHX("sim://", name="bar")]).backup(backup).ok)

    # The replacement has factory settings. If its address differs, change that in the file.
    with Simulator("hx") as new:
        backup.write_text(backup.read_text().replace(old.address, new.address))
        with Fleet.load(backup).select("lobby") as replacement:
            print(replacement.plan())
            restored = replacement.apply()
            print(f"restored {len(restored.changes)} settings, with errors: {restored.errors}")
