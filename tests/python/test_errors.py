"""The parts of an error: its summary, and what Python and the command each make of it."""

import pickle

import pytest

import panelwire as pw
from peers import Scripted
from test_cli import QUICK, run


def test_every_kind_of_error_has_a_summary_of_its_own():
    kinds = [getattr(pw, name) for name in pw.__all__ if name.endswith("Error")]
    assert len({kind("words").summary for kind in kinds}) == len(kinds) > 10


def test_a_silence_keeps_its_parts_in_a_pickle():
    with Scripted({}) as peer, pytest.raises(pw.NoReplyError) as caught:
        pw.NeovoHX(peer.address, timeout=0.05, retries=0).get("power")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert copy.summary == "does not answer" and vars(copy) == vars(caught.value)
    assert str(copy).startswith(f'no reply from ID 1 on {peer.address} to "read power" (1 try')
    assert copy.args == (str(caught.value),) and str(copy).isascii()


def test_each_face_names_an_option_in_its_own_way():
    with pytest.raises(pw.InvalidValueError, match="give mac=, or a site file's mac column"):
        pw.NeovoHX("sim://").wake()
    assert "give --mac, or a site file's mac column" in run("wake", "sim://hx", code=2).stderr


def test_the_command_leaves_a_users_words_alone():
    said = run("set", "sim://hx", "source=give mac (None)", code=2).stderr
    assert 'not "give mac (None)"' in said


def test_a_site_files_advice_suits_the_face(tmp_path):
    (path := tmp_path / "a.csv").write_text("address,volumee\nsim://hx,5")
    with pytest.raises(pw.SiteFileError) as caught:
        pw.Fleet.load(path)
    for text in (str(caught.value), caught.value.cause):
        assert "pass columns={'volumee': None} or --column 'volumee=ignore'" in text
    assert "pass --column 'volumee=ignore'" in run("plan", path, code=2).stderr


def test_displays_are_grouped_whatever_their_addresses_leave_out():
    try:
        chain = pw.Simulator("hx", ids=[1, 2], port=5000)
    except pw.UnreachableError:
        pytest.skip("another program has the default port")
    with chain:
        said = run("get", "1,2@127.0.0.1", "-f", "hx", "mute", *QUICK, code=2).stderr
    assert '2 displays: NeovoHX has no setting "mute". Only other families do' in said
    assert "the display" not in said and ":5000" not in said


def test_a_wrong_reading_is_no_replacement():
    with pw.Wall.chain(pw.NeovoHX, "sim://", columns=2, rows=1) as wall:
        error, _ = wall.check().errors.values()
    assert (error.summary, error.replaced) == ("is out of place", False)
