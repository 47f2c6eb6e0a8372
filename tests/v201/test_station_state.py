"""What the harness concludes about a station from a conversation."""

import json

from simulated import explained, run_case
from wires import Rewriting


def test_a_second_boot_on_one_connection_does_not_end_a_waiting_authorization():
    triggered = []

    def boot_once_more(name, frame):
        if name == "BootNotification" and frame[3]["reason"] == "Triggered":
            triggered.append(frame[3])
        elif name == "StatusNotification" and triggered:
            return [[2, "again", "BootNotification", triggered.pop() | {"reason": "PowerUp"}], frame]
        return None

    result = run_case("TC_B_02_CS", faults=("remote-start-while-pending",), wire=Rewriting(boot_once_more))
    frames = [json.loads(each["frame"]) for each in result.entries if "frame" in each]
    assert "again" in [frame[1] for frame in frames]
    assert [frame[2] for frame in frames].count("Reset") == 1, explained(result)
