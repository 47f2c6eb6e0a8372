"""EXI messages come from the user's command, and a real system never gets a stand-in."""

import sys
from types import SimpleNamespace

import pytest

from octt.common.exi import ExiSource, is_exi
from octt.config.model import Config
from octt.script.expressions import Unknown

ECHO = "import base64, json, sys; print(base64.b64encode(b'\\x80' + json.load(sys.stdin)['action'].encode()).decode())"


def source(command):
    config = Config.model_validate({"station": {"id": "CS1"}, "iso15118": {"exi_command": command}})
    return ExiSource(SimpleNamespace(config=config, is_embedded=False))


def test_the_command_gets_the_order_and_its_output_is_the_message():
    assert source([sys.executable, "-c", ECHO]).make({"action": "Install"}) == "gEluc3RhbGw="


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        (None, "set iso15118.exi_command"),
        (["no-such-program"], "cannot be started"),
        ([sys.executable, "-c", "exit('no key')"], "exited with 1: no key"),
        ([sys.executable, "-c", "print('<xml/>')"], "printed no EXI stream"),
    ],
)
def test_without_a_real_message_it_says_why(command, reason):
    assert source(command).is_available == (command is not None)
    with pytest.raises(Unknown, match=reason):
        source(command).make({"action": "Install"})


@pytest.mark.parametrize(
    ("text", "fits"), [("gJgC", True), ("JEVYSYCY", True), ("", False), ("eA==", False), ("é", False)]
)
def test_the_header(text, fits):
    assert is_exi(text) == fits
