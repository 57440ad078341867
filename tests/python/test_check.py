"""`panelwire check`."""

import json
import select
import socket
import subprocess
import sys
from pathlib import Path


def check(path, text, *more):
    if text:
        path.write_text(text)
    command = [sys.executable, "-m", "panelwire", "check", str(path), *more]
    return subprocess.run(command, capture_output=True, text=True)


def test_it_says_what_a_survey_would_do_and_sends_nothing(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"127.0.0.1:{server.getsockname()[1]}"
        survey = f"Name,IP,Power,Mute,Volume,Bracket\nLobby,{address},No,Yes,20,\x1b[2J[red]x\n"
        done = check(tmp_path / "site.csv", survey)
        assert not select.select([server], [], [], 0)[0]
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert done.returncode == 0 and "\x1b" not in done.stdout and "[red]x" in done.stdout
    assert {"2 IP key: address", "3 Power setting: power", "6 Bracket label"} <= set(lines)
    assert "Lobby: switch off; turn mute on; set volume to 20" in lines
    assert "switch off" not in check(tmp_path / "site.csv", "", "--column", "Power=ignore").stdout


def test_toml_shows_its_defaults_and_scenes(tmp_path):
    site = (
        '[defaults]\nvolume = 5\n[displays.bar]\naddress = "sim://hx"\nfamily = "hx"\n'
        "[scenes.night]\npower = false\n"
    )
    found = json.loads(check(tmp_path / "site.toml", site, "--json").stdout)
    assert found["displays"][0]["apply"] == ["set volume to 5"]
    assert found["scenes"] == {"night": {"bar": ["switch off"]}}


def test_json_has_the_sheets_and_the_warnings():
    done = check(Path(__file__).parents[1] / "data/workbooks/site.xlsb", "", "--json")
    found = json.loads(done.stdout)
    (table,) = found["tables"]
    assert table["sheet"] == "Displays"
    assert [column["role"] for column in table["columns"]] == ["key"] * 4 + ["setting"]
    assert "hidden" in found["warnings"][0] and "hidden" in done.stderr and done.returncode == 0


def test_a_faulty_file_gives_status_2(tmp_path):
    done = check(tmp_path / "site.csv", "address,volume\nsim://hx,loud\n")
    assert done.returncode == 2 and "line 2, column 2" in done.stderr and not done.stdout
