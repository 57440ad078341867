"""A list is read rightly or the doubt is named, and advice works. Nothing is sent."""

import ast
import random
import re
import warnings

import pytest

from panelwire import Fleet, SiteFileError

A, B, C, D = (f"127.0.0.{n}" for n in range(1, 5))
OFFER = re.compile(r"columns=(\{.*?\}) or --column")


@pytest.fixture
def read(tmp_path):
    def load(content, **options):
        """The displays, or None if the file is refused, and all that was said."""
        (path := tmp_path / "site.csv").write_text(content, encoding="utf-8")
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            try:
                found = " ".join(f"{d.id}@{d.address}" for d in Fleet.load(path, **options))
            except SiteFileError as error:
                return None, "\n".join(problem.cause for problem in error.problems)
        return found, "\n".join(str(one.message) for one in said)

    return load


def as_csv(columns):
    return "\n".join(map(",".join, zip(*([h, *map(str, v)] for h, v in columns), strict=True)))


def clean_list(rng):
    count = rng.randint(2, 5)
    hosts = [f"127.0.0.{n}" for n in rng.sample(range(2, 250), count)]
    ports = [rng.choice([1515, 4001, 4999, 10001, rng.randint(3000, 65535)]) for _ in hosts]
    ids = [rng.randint(2, 25) for _ in hosts]
    right = " ".join(f"{i}@{h}:{p}" for i, h, p in zip(ids, hosts, ports, strict=True))
    others = [
        ("Name", [f"tv {n}" for n in range(count)]),
        ("Room", [rng.randint(1, 300) for _ in hosts]),
        ("Zoll", [rng.choice([43, 55, 98]) for _ in hosts]),
        ("Passerelle", ["127.0.0.254"] * count),
        ("Masque", ["255.255.255.0"] * count),
        ("Baujahr", [rng.randint(2015, 2025) for _ in hosts]),
        ("Typ", ["Display"] * count),
    ]
    return right, [("IP", hosts), ("TCP port", ports), ("Monitor ID", ids)], rng.sample(others, 4)


def test_a_renamed_column_is_read_rightly_or_named(read):
    for seed in range(150):
        rng = random.Random(seed)
        right, own, others = clean_list(rng)
        assert read(as_csv(rng.sample(own + others, 7))) == (right, ""), seed
        index = rng.randrange(3)
        heading = rng.choice(["Puerto", "Steuerung", "端口", "".join(rng.sample("bfgjkqvxz", 6))])
        own[index] = (heading, own[index][1])
        found, said = read(content := as_csv(rng.sample(own + others, 7)))
        mapping = {heading: ["address", "port", "id"][index]}
        assert found == right or repr(mapping) in said, content
        assert read(content, columns=mapping) == (right, ""), content


def test_every_piece_of_advice_makes_the_file_load(read):
    troubles = [
        [("Volum", 20)],
        [("Power state", "on")],
        [("MAC-Adresse", "02:00:00:00:00:21")],
        [("Monitor No", 3)],
        [("Port", 7)],
        [("Vol", 5), ("Volume", 6)],
        [("Volume", 5), ("Volume", 6)],
        [("Set ID", 5), ("Unit ID", 6)],
        [("IP Address", None)],
        [("IP", None)],
    ]
    for seed in range(60):
        rng = random.Random(seed)
        _, (address, *_), _ = clean_list(rng)
        hosts = address[1]
        columns = [address, ("Name", [f"tv {n}" for n in range(len(hosts))])] + [
            (heading, [value or host.replace(".0.0.", ".0.1.") for host in hosts])
            for heading, value in troubles[seed % len(troubles)]
        ]
        # Two IP columns with a name between them would be two tables, side by side.
        content = as_csv(sorted(rng.sample(columns, len(columns)), key=lambda c: c[0] == "Name"))
        found, said = read(content)
        offers = [ast.literal_eval(offer) for offer in OFFER.findall(said)]
        assert found is None and len(offers) == 2 and all(offers[0].values()), (content, said)
        for offer in offers:
            found, said = read(content, columns=offer)
            assert found and not said, (content, offer, said)


@pytest.mark.parametrize(
    "content",
    [
        f"Name,IP\na,{A}/24\nb,{B}/16",
        f"1@{A}\n1@{B}",
        f"Name,IP Address (static),MAC,Volume (0-100)\na,{A},[n/a],5\nb,{B},[n/a],6",
        f"Store,Address,IP\nLeeds,Briggate,{A}\nYork,Stonegate,{B}",
        f"No,IP,Gateway,Firmware\n1,{A},{C},1.0.4.2\n2,{B},{D},1.0.4.3",
        "name,address,id,family,Puerto,volume,mute,backlight,contrast,sharpness\n"
        f"a,{A},1,,4001,5,off,5,5,5\nb,{B},1,,4002",
    ],
)
def test_ordinary_lists_need_no_word(read, content):
    assert read(content) == (f"1@{A} 1@{B}", "")


def test_a_percent_sign_in_the_heading_counts_for_the_cells(tmp_path):
    (path := tmp_path / "site.csv").write_text(f"Device Name,IP,Volume (%)\na,{A},50")
    assert Fleet.load(path)._site.rows["a"].texts == {"volume": "50%"}


@pytest.mark.parametrize(
    ("content", "found", "words"),
    [
        (f"IP,Display IP\n{B},{A}", f"1@{A}", "'IP=address'"),
        (f"IP,Control IP\n{A},{B}", f"1@{A}", "'Control IP=address'"),
        (f"name,address,id,family,Puerto\na,{A},1,hx,4001", f"1@{A}", "'Puerto=port'"),
        (f"IP,Monitor ID (hex)\n{A},0A", f"1@{A}", "is no id"),
        (f"Decoder IP,Anzeige\n{A},{B}", None, "'Anzeige=address'"),
        ("Name,Rechner\na,tv.example", None, "'Rechner=address'"),
        ("COM port,Address\nCOM3,3", "1@COM3", "'Address=id'"),
        (f"IP,Art\n{A},Monitor\n{B},Kamera", f"1@{A} 1@{B}", "'Kamera' is taken for a display"),
        (f"Name,IP\na,{A}\nMaske,255.255.255.0", f"1@{A}", "subnet mask"),
        (f"Name,IP\nGateway,{A}", f"1@{A}", "'Gateway' is taken for a display"),
        (f"IP,Steuerung\n{A},TCP 4001", f"1@{A}", "in decimal, under port"),
        (f"IP,Steuerung\n{A},4001/tcp", f"1@{A}", "in decimal, under port"),
        (f"IP,Bus\n{A},0x02", f"1@{A}", "'Bus' could hold each display's id"),
        (f"IP,RS232\n{A},ID 2", f"1@{A}", "'RS232' could hold each display's id"),
        (f"IP,Port,Puerto\n{A},5000,\n{B},,4001", f"1@{A}:5000 1@{B}", "cells under 'Port'"),
        (f"IP,ID,Kennung\n{A},2,\n{B},,3", f"2@{A} 1@{B}", "cells under 'ID'"),
        (f"IP,Marke\n{A},Samsung\n{B},Shure", f"1@{A} 1@{B}", "'Shure' is taken for a display"),
        (f"Name,IP\nPasserelle,{A}\nMasque,255.255.255.0", f"1@{A}", "like a gateway"),
        (f"IP,id\n2@{A},3", None, "the id column says 3"),
        ("Name,IP\na,127.0.0.0/24", None, "not one address"),
        (f"IP,panel_light\n{A},dim", f"1@{A}", "'panel_light' stays a label"),
    ],
)
def test_doubts_are_named(read, content, found, words):
    got, said = read(content)
    assert got == found and words in said


def test_a_switch_port_beside_the_control_port_leads_to_the_right_mapping(tmp_path):
    (path := tmp_path / "site.csv").write_text("Name,IP,Port,Control Port\na,127.0.0.1,12,4001\n")
    with pytest.warns(UserWarning) as said:
        Fleet.load(path)
    assert any("'Control Port=port'" in str(warning.message) for warning in said)
    assert Fleet.load(path, columns={"Control Port": "port"})["a"].address == "127.0.0.1:4001"
