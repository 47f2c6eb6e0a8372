"""Closing a connection that is closing already. asyncio's abort() raises once a last write has ended a transport."""

import asyncio
import socket
import ssl

import pytest

from octt.link.tls_server import Session


@pytest.fixture
async def closing():
    """A transport that was closed with more to write than its peer has read, and that peer."""
    ours, theirs = socket.socketpair()
    theirs.setblocking(False)
    transport, _ = await asyncio.get_running_loop().connect_accepted_socket(asyncio.Protocol, ours)
    transport.write(bytes(2**22))
    transport.close()
    with theirs:
        yield Session(transport, ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)), theirs


async def read_to_end(peer):
    count = 0
    while data := await asyncio.wait_for(asyncio.get_running_loop().sock_recv(peer, 2**20), 5):
        count += len(data)
    return count


async def test_a_session_can_be_aborted_after_its_last_write_has_closed_it(closing):
    session, peer = closing
    assert await read_to_end(peer) == 2**22
    session.abort()
    assert session.is_closing()


async def test_aborting_a_session_ends_it_although_the_peer_does_not_read(closing):
    session, peer = closing
    session.abort()
    assert await read_to_end(peer) < 2**22
