import pytest
from simulated import run_cases

from octt.campaign.embedded import Simulation


def series_of(name, faults):
    [plot] = run_cases([name], Simulation(faults=faults))[name].plots
    return ([y for _, y in series.points] for series in plot.series)


@pytest.mark.parametrize(("faults", "factors"), [((), [1, 1, 2]), (("back-off-never-doubles",), [1, 1, 1])])
def test_attempts_against_their_back_off(faults, factors):
    due, waited = series_of("TC_B_57_CS", faults)
    assert [each / due[0] for each in due[:3]] == [1, 1, 2]
    assert [each / due[0] for each in waited] == pytest.approx(factors, abs=0.05)


@pytest.mark.parametrize(("faults", "factor"), [((), 1), (("samples-at-half-pace",), 2)])
def test_samples_against_their_interval(faults, factor):
    interval, gaps = series_of("TC_J_09_CS", faults)
    assert {round(gap / interval[0], 1) for gap in gaps} == {factor}
