"""A status that comes on both channels is judged on both, whatever the next step is."""

import pytest
from simulated import explained, failures
from wires import on

from octt.simulator.habits import STATUS_CHANNELS, Habits

BOTH = Habits(status_channels=STATUS_CHANNELS[2])
# The second step has nothing to wait for, so it is over before the first one's NotifyEvent comes.
TWO_STEPS = """
    main:
      - manual: plug_in
      - {step: 1, expect_status: {is: Occupied}}
      - {step: 2, expect_status: {of: "{{ [] }}", is: Available}}
    """
THERE_AND_BACK = """
    main:
      - {step: 1, manual: plug_in}
      - manual: unplug
      - {step: 2, since: 1, expect_status: {is: Occupied}}
      - {step: 3, since: 1, expect_status: {is: Available}}
    """


def test_the_twin_is_judged_although_another_status_step_follows(own_case):
    def wrong(frame):
        if frame[3]["eventData"][0]["actualValue"] == "Occupied":
            frame[3]["eventData"][0]["trigger"] = "Periodic"

    result = own_case(TWO_STEPS, habits=BOTH, wire=on("NotifyEvent", wrong))
    assert ("1", "eventData[0].trigger") in failures(result)


@pytest.mark.parametrize("channels", STATUS_CHANNELS, ids=str)
@pytest.mark.parametrize("script", [TWO_STEPS, THERE_AND_BACK], ids=["two steps", "there and back"])
def test_a_correct_station_passes_on_any_channels(own_case, script, channels):
    result = own_case(script, habits=Habits(status_channels=channels))
    assert result.verdict == "pass", explained(result)
