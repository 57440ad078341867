"""Switches on a site of five makes, each with its own protocol, in one call.

With real displays, each address is a host or a serial port.
"""

from panelwire import LG, NEC, Fleet, NeovoHX, PhilipsSICP, Samsung

displays = [
    NeovoHX("sim://", name="lobby"),
    PhilipsSICP("sim://", name="canteen"),
    # On a Samsung, 0 is an ordinary ID.
    Samsung("sim://", id=0, name="window"),
    NEC("sim://", name="boardroom"),
    LG("sim://", name="reception"),
]

with Fleet(displays) as fleet:
    print(fleet.set(power=True, source="hdmi1"))
    print(fleet.get("model", "source"))
