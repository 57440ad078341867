"""panelwire for asyncio: the same classes, with calls that are awaited.

    async with NeovoHX("192.168.1.20") as display:
        await display.set(volume=20)
        print(await display.volume)

Values, enums and errors are those of `panelwire` itself.
"""

from ._discover import scan as scan
from ._display import Display as Display
from ._families import *  # noqa: F403
from ._fleet import Fleet as Fleet
from ._fleet import Wall as Wall
