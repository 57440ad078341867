"""Results as JSON, as HTML and in pandas."""

import json
import re
import subprocess
from collections.abc import Mapping

import pytest

import panelwire as pw
from conftest import COMMAND
from panelwire import Fleet, NeovoPN, Simulator
from ports import free_port


def printed(*words):
    """What the command prints for each display, less where and what the display is."""
    done = subprocess.run([COMMAND, *map(str, words), "--json"], capture_output=True, text=True)
    return {
        entry["name"]: {key: entry[key] for key in ("values", "errors", "before") if key in entry}
        for entry in json.loads(done.stdout)
    }


def cells(shown):
    rows = re.findall("<tr>(.*?)</tr>", shown._repr_html_())
    return [re.findall("<t[dh].*?>(.*?)</t[dh]>", row) for row in rows]


@pytest.fixture
def site(hx, tmp_path):
    (path := tmp_path / "site.csv").write_text(
        "name,address,id,family,room,volume,tiling\n"
        f"lobby,{hx.address},1,hx,Hall,7,2x2:3\n"
        f"same,{hx.address},2,hx,Bar,,\n"
        f"<b>,127.0.0.1:{free_port()},1,hx,,7,\n"
    )
    return path


def test_a_status_is_what_the_command_prints(family):
    with Simulator(family) as sim:
        [shown] = printed("status", sim.address, "--family", family).values()
        with pw.connect(sim.address, family=family) as display:
            found = display.status().to_dict()
    assert repr(json.loads(json.dumps(found))) == repr(found)
    for entry in (shown, found):
        entry["values"].pop("clock", None)  # It moves on between the two reads.
    assert found == shown


def test_reports_and_plans_are_what_the_command_prints(site):
    with Fleet.load(site) as fleet:
        report, plan = fleet.get("source", "tiling").to_dict(), fleet.plan().to_dict()
    assert json.loads(json.dumps(report)) == printed("get", site, "source", "tiling")
    assert json.loads(json.dumps(plan)) == printed("plan", site)
    assert plan["lobby"]["values"] == {"volume": 7, "tiling": "2x2:3"}
    assert report["<b>"]["errors"] and plan["<b>"]["errors"]


def test_a_reason_stands_beside_its_name(site):
    with Fleet.load(site) as fleet:
        report, plan = fleet.get("power", "volume"), fleet.plan()
    assert cells(report)[1][:3] == ["lobby", "ok", "on"]
    for shown in (report, plan):
        [(_, reason)] = [row for row in cells(shown) if row[0] == "&lt;b&gt;"]
        assert "127.0.0.1" in reason and 'colspan="3"' in shown._repr_html_()


def test_settings_and_actions_are_tables_and_mappings(family):
    with pw.connect("sim://", family=family) as display:
        for listing in (display.settings, display.actions):
            assert [row[0] for row in cells(listing)[1:]] == list(listing)
            assert isinstance(listing, Mapping) and listing == dict(listing)
            with pytest.raises(TypeError):
                listing["volume"] = None


def test_a_setting_that_cannot_be_written_says_so():
    notes = {row[0]: row[-1] for row in cells(NeovoPN.settings)}
    assert "read-only" in notes["temperature"] and "read-only" not in notes["volume"]


def test_labels_become_columns_and_replace_nothing(site):
    with Fleet.load(site) as fleet:
        report = fleet.get("volume")
        assert list(report.to_pandas(labels=fleet.labels)["room"][:2]) == ["Hall", "Bar"]
    clashing = {"volume": "a", "label_volume": "b", "error": "c", "name": "d"}
    table = report.to_pandas(labels={"lobby": clashing, "absent": {"floor": "1"}})
    assert table[["volume", "error"]].equals(report.to_pandas())
    assert table.loc["lobby"].iloc[2:].to_dict() == {
        "label_label_volume": "a",
        "label_volume": "b",
        "label_error": "c",
        "label_name": "d",
    }
    for wrong in (True, {"lobby": "Hall"}):
        with pytest.raises(pw.InvalidValueError, match=r"fleet\.labels"):
            report.to_pandas(labels=wrong)


def test_the_settings_table_does_what_a_mapping_proxy_does():
    settings = pw.NeovoPN.settings
    assert settings.copy() == dict(settings) == settings | {} == {} | settings
    assert list(reversed(settings)) == list(settings)[::-1]
