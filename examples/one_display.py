"""Reads and sets one display. With a real one, the address is a host or a serial port."""

from datetime import time

from panelwire import NeovoHX, Schedule, Simulator, Source

with Simulator("hx") as simulator, NeovoHX(simulator.address, id=1) as display:
    display.power = True
    display.source = Source.HDMI1
    display.set(brightness=70, contrast=60, volume=20)
    display.schedule_1 = Schedule(time(7, 30), time(19, 0), "hdmi1", days=["sat", "sun"])

    print(display.get("model", "temperature", "volume"))
