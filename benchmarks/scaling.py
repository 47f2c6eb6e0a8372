"""Ten times the frames in a case, and ten times the variables in a report."""

import tempfile
import time
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.config.model import System
from octt.script.catalogue import Catalogue
from octt.simulator.personality import Personality
from octt.support.garbage import starting_up

SAMPLING = """
id: TC_BENCH_01_CS
name: Many frames
purpose: Takes a meter value each second.
configure: {SampledDataCtrlr.TxUpdatedInterval: 1}
before: [{use: EnergyTransferStarted}]
main:
  - expect: TransactionEvent
    include: MeterValuePeriodic
    during: "{{ values.custom.frames }}"
    check: {meterValue: present}
"""


class Large(Simulation):
    def personality(self, system: System) -> Personality:
        usual = super().personality(system)
        extra = {f"Vendor.Variable{number}": {"value": "1"} for number in range(self.values["custom"]["variables"])}
        return replace(usual, variables=usual.variables | extra)


def seconds(catalogue: Catalogue, case: str, **sizes: int) -> float:
    campaign = Campaign(Large(values={"custom": {"variables": 0} | sizes}), catalogue, is_virtual=True)
    began = time.perf_counter()
    result = campaign.run(catalogue.cases[case])
    campaign.close()
    assert result.verdict == "pass", result.findings
    return time.perf_counter() - began


with tempfile.TemporaryDirectory() as folder:
    Path(folder, "TC_BENCH_01_CS.yaml").write_text(SAMPLING)
    with starting_up():
        scripts = Catalogue([Path(folder)])
    for case, what, size in (("TC_BENCH_01_CS", "frames", 1000), ("TC_B_13_CS", "variables", 2000)):
        seconds(scripts, case, **{what: size})  # fills the caches
        # Both sizes run equally long, and in turns, so that a busy moment hits them alike.
        small, large = [], []
        for _ in range(2):
            small += [seconds(scripts, case, **{what: size}) for _ in range(10)]
            large.append(seconds(scripts, case, **{what: 10 * size}))
        few, many = fmean(small), fmean(large)
        print(f"{what}: {size} in {few:.2f} s, {10 * size} in {many:.2f} s, ratio {many / few:.1f}")
