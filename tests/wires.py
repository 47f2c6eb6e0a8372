"""Makes a simulator misbehave on the wire."""

import json

from octt.simulator.rpc import Wire


class Rewriting(Wire):
    """`rewrite(name, frame)` returns the frames or texts to send instead, or None to change nothing.

    `name` is the action of a CALL, or the action and "Response".
    """

    def __init__(self, rewrite):
        self._rewrite = rewrite

    def wrap(self, socket):
        return _Socket(socket, self._rewrite)


class _Socket:
    def __init__(self, socket, rewrite):
        self._socket = socket
        self._rewrite = rewrite
        self._asked = {}
        self.close = socket.close

    async def recv(self):
        text = await self._socket.recv()
        frame = json.loads(text)
        if frame[0] == 2:
            self._asked[frame[1]] = f"{frame[2]}Response"
        return text

    async def send(self, text):
        frame = json.loads(text)
        instead = self._rewrite(frame[2] if frame[0] == 2 else self._asked.get(frame[1]), frame)
        for each in [frame] if instead is None else instead:
            await self._socket.send(each if isinstance(each, str | bytes) else json.dumps(each))


def on(name, change, nth=None):
    """Applies `change(frame)` to the frames of this name, or to the nth of them. It may edit in place."""
    seen = []

    def rewrite(each, frame):
        if each != name:
            return None
        seen.append(frame)
        return change(frame) if nth in (None, len(seen)) else None

    return Rewriting(rewrite)


def setting(name, nth=None, **fields):
    return on(name, lambda frame: frame[-1].update(fields), nth)
