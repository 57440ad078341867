"""Finds the displays on a chain, and asks them all from an event loop."""

import asyncio

from panelwire import Simulator, aio


async def main(address: str) -> None:
    found = await aio.scan(address, ids=range(1, 4))
    displays = [await aio.connect(one.address, one.id, one.family) for one in found]
    async with aio.Fleet(displays) as fleet:
        await fleet.set(volume=15)
        print(await asyncio.gather(*(display.volume for display in displays)))


with Simulator("iiyama", ids=[1, 3]) as simulator:
    asyncio.run(main(simulator.address))
