"""What a station did against what it was set to do, as plots for the report."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from octt.common.attempts import is_attempt
from octt.record.results import Plot, Series
from octt.record.trace import Entry
from octt.v201.device_model import DeviceModel, Key

BACK_OFF = "OCPPCommCtrlr.RetryBackOffWaitMinimum"
_MOST_DOUBLINGS = 20


def sampling_plot(moments: Sequence[float], context: str, interval: float) -> Plot:
    """`moments` are at least two timestamps, in order."""
    gaps = [[round(later - moments[0], 3), round(later - earlier, 3)] for earlier, later in pairwise(moments)]
    return Plot(
        title=f"Meter values ({context}) against their interval",
        x_label="Seconds from the first sample",
        y_label="Seconds since the sample before",
        series=[
            Series(name="Configured interval", points=[[0, interval], [gaps[-1][0], interval]]),
            Series(name="Sampled", points=gaps, drawn_as="points"),
        ],
    )


def _waits(trace: Sequence[Entry]) -> Iterator[tuple[float, int]]:
    """For each attempt after the harness hung up: the seconds waited, and how many attempts had been refused."""
    since: float | None = None
    refused = 0
    for entry in (each for each in trace if each["from"] == "link"):
        if is_attempt(entry, {}):
            if since is not None:
                yield round(entry["t"] - since, 3), refused
                since, refused = entry["t"] if entry.get("refused") else None, refused + 1
        elif not entry.get("refused"):  # a station that hangs up itself, as for a reboot, owes no back-off
            since, refused = entry["t"] if entry.get("by") == "csms" else None, 0


def back_off_plots(trace: Sequence[Entry], device: DeviceModel) -> list[Plot]:
    """The wait doubles with each refusal, RetryBackOffRepeatTimes at most (Part 4, 5.4). One attempt makes no plot."""

    def number(name: str) -> int | None:
        variable = device.lookup(Key("OCPPCommCtrlr", None, None, None, name, None))
        value = variable and variable.typed(variable.value)
        return value if isinstance(value, int) and 0 <= value < 2**31 else None

    least, repeats = number("RetryBackOffWaitMinimum"), number("RetryBackOffRepeatTimes")
    waits = list(_waits(trace))
    if least is None or repeats is None or len(waits) < 2:
        return []
    due = [least * 2 ** min(refused, repeats, _MOST_DOUBLINGS) for _, refused in waits]
    series = [
        Series(
            name="Back-off, without its random part", points=[[n - 0.5, s] for n, s in enumerate([*due, due[-1]], 1)]
        ),
        Series(name="Waited", points=[[n, wait] for n, (wait, _) in enumerate(waits, 1)], drawn_as="points"),
    ]
    title = "Reconnection attempts against their back-off"
    return [Plot(title=title, x_label="Attempt", y_label="Seconds before the attempt", series=series)]
