"""The CPU time of ten times the cases in a run, the frames in a case, and the variables in a report."""

import tempfile
import time
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from common import OCTT, cost_of

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.config.model import System
from octt.script.catalogue import Catalogue
from octt.simulator.personality import Personality
from octt.support.garbage import starting_up

ONE_STEP = """
id: {name}
name: One step
purpose: Reads a variable.
main:
  - send: GetVariables
    with:
      getVariableData:
        - component: {{name: OCPPCommCtrlr}}
          variable: {{name: OfflineThreshold}}
    check:
      getVariableResult[0].attributeStatus: Accepted
"""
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


def seconds_of_run(cases: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        for name in (f"TC_BENCH_{number}_CS" for number in range(cases)):
            Path(folder, f"{name}.yaml").write_text(ONE_STEP.format(name=name))
        return cost_of([*OCTT, "run", "--fast", "--scripts", folder, "TC_BENCH_*"], folder).cpu_seconds


def seconds_of_case(catalogue: Catalogue, case: str, **sizes: int) -> float:
    campaign = Campaign(Large(values={"custom": {"variables": 0} | sizes}), catalogue, is_virtual=True)
    began = time.process_time()
    result = campaign.run(catalogue.cases[case])
    campaign.close()
    assert result.verdict == "pass", result.findings
    return time.process_time() - began


# The small size runs before and after the large one, so that a change in the machine's speed hits both.
one, before, many, after = map(seconds_of_run, (1, 400, 4000, 400))
few = fmean([before, after])
print(
    f"cases: 400 in {few:.2f} s, 4000 in {many:.2f} s, {many / few:.1f}x; "
    f"without the {one:.2f} s of a run of one, {(many - one) / (few - one):.1f}x"
)
with tempfile.TemporaryDirectory() as folder:
    Path(folder, "TC_BENCH_01_CS.yaml").write_text(SAMPLING)
    with starting_up():
        scripts = Catalogue([Path(folder)])
    for case, what, size in (("TC_BENCH_01_CS", "frames", 500), ("TC_B_13_CS", "variables", 1000)):
        # The first only fills the caches.
        times = [seconds_of_case(scripts, case, **{what: factor * size}) for factor in (1, 1, 1, 1, 10, 1, 1, 1)][1:]
        many = times.pop(3)
        print(f"{what}: {size} in {fmean(times):.2f} s, {10 * size} in {many:.2f} s, {many / fmean(times):.1f}x")
