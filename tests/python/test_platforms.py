"""What goes wrong on Windows, tried on whichever system runs this."""

import os
import subprocess
from pathlib import PureWindowsPath

import pytest

from conftest import COMMAND
from panelwire import Fleet, NeovoHX, SiteFileError


@pytest.mark.parametrize("path", [r"C:\ports\left", "COM3", r"\\.\COM10"])
def test_a_windows_path_is_a_serial_port_as_it_stands(path):
    display = NeovoHX(PureWindowsPath(path))
    assert display._core.is_serial and not display.address.startswith("./")


def test_wildcards_reach_the_command_and_pipes_hold_any_name(tmp_path):
    (tmp_path / "lobby.txt").touch()
    (tmp_path / "s.csv").write_text("name,address\nlobby-\u5927,sim://\nbar,sim://\n", "utf-8")
    words = [COMMAND, "get", "s.csv", "volume", "--only", "lobby*", "--csv"]
    shown = subprocess.check_output(words, cwd=tmp_path).decode()
    assert "lobby-\u5927" in shown and "bar" not in shown


@pytest.mark.skipif(os.name != "nt", reason="only Windows locks an open file")
def test_saving_over_an_open_file_says_to_close_it(tmp_path):
    fleet, path = Fleet([NeovoHX("sim://")]), tmp_path / "site.xlsx"
    fleet.backup(path)
    with path.open("rb"), pytest.raises(SiteFileError, match="open in Excel"):
        fleet.backup(path)
