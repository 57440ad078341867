"""Switches on a site of three makes, each with its own protocol, in one call.

With real displays, each address is a host or a serial port.
"""

from panelwire import Fleet, NeovoHX, PhilipsSICP, Samsung

displays = [
    NeovoHX("sim://", name="lobby"),
    PhilipsSICP("sim://", name="canteen"),
    # On a Samsung, 0 is an ordinary ID.
    Samsung("sim://", id=0, name="window"),
]

with Fleet(displays) as fleet:
    print(fleet.set(power=True, source="hdmi1"))
    print(fleet.get("model", "source"))
