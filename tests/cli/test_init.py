import json
import threading
import time
import tomllib
from contextlib import suppress

import pytest
from click.testing import CliRunner
from processes import PASSWORD, free_port
from simulated import catalogue
from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.campaign.first_contact import make_contact
from octt.cli import init_questions
from octt.cli.main import main
from octt.common.config_template import QUESTION


def written(folder):
    text = (folder / "octt.toml").read_text()
    return tomllib.loads(text), text


@pytest.mark.parametrize("profile", [2, 3])
def test_a_tls_charger_is_met_and_nothing_that_it_tells_is_declared(octt, bench, tmp_path, profile):
    octt("pki")
    with bench.station("--security-profile", profile, scheme="wss"):
        done = octt("init", "--listen", bench.port, "--timeout", 40)
        assert done.exit_code == 0, done.output
    config, text = written(tmp_path)
    assert config["station"]["security_profile"] == profile
    assert config["station"].get("password") == (PASSWORD if profile == 2 else None)
    assert config["features"] == {}
    assert "connectors" not in config["station"]
    assert text.count(QUESTION) == 2


def refuse_everything(port, ocpp):
    """A station that connects, also after it was turned away, and implements nothing."""
    for _ in range(1000):
        with suppress(OSError, WebSocketException):
            with connect(f"ws://127.0.0.1:{port}/ocpp/BARE", subprotocols=[f"ocpp{ocpp}"], proxy=None) as socket:
                for text in socket:
                    socket.send(json.dumps([4, json.loads(text)[1], "NotImplemented", "", {}]))
            return
        time.sleep(0.02)


@pytest.mark.parametrize(("ocpp", "words"), [("2.0.1", "No device model was"), ("1.6", "No configuration was")])
def test_a_station_that_tells_nothing_is_exit_3(octt, tmp_path, ocpp, words):
    port = free_port()
    threading.Thread(target=refuse_everything, args=(port, ocpp), daemon=True).start()
    done = octt("init", "--listen", port, "--timeout", 40)
    assert done.exit_code == 3
    assert words in done.output
    config, _ = written(tmp_path)
    assert (config["station"]["id"], config["features"]) == ("BARE", {})


@pytest.mark.parametrize("ocpp", ["2.0.1", "1.6"])
def test_a_station_that_describes_itself_is_not_called_unread(ocpp):
    campaign = Campaign(Simulation(ocpp=ocpp), catalogue(ocpp), is_virtual=True)
    try:
        campaign.run(catalogue(ocpp).case("TC_B_06_CS" if ocpp == "2.0.1" else "TC_001_CS"))
        assert campaign.on_bench(make_contact, "CS").role.unread_description() is None
    finally:
        campaign.close()


def test_no_station_is_exit_3_with_advice(octt, tmp_path):
    done = octt("init", "--listen", free_port(), "--timeout", 1)
    assert done.exit_code == 3
    assert "needs --listen 0.0.0.0:" in done.output
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("ocpp", ["2.0.1", "1.6"])
def test_answers_at_the_terminal_leave_no_question(tmp_path, monkeypatch, ocpp):
    monkeypatch.setattr(init_questions, "is_interactive", lambda: True)
    arguments = ["init", "--csms", "wss://127.0.0.1:9443/ocpp", "--ocpp", ocpp, "-o", str(tmp_path / "octt.toml")]
    done = CliRunner().invoke(main, arguments, input=f"{PASSWORD}\nnot a card!\nCAFE01\n", catch_exceptions=False)
    assert done.exit_code == 0, done.output
    config, text = written(tmp_path)
    assert (config["csms"]["password"], config["csms"]["security_profile"]) == (PASSWORD, 2)
    assert config["values"]["valid_idtoken"]["id"] == "CAFE01"
    assert QUESTION not in text
    assert PASSWORD not in done.output
