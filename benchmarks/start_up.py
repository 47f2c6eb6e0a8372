"""Commands from cold, against a pytest run that finds no test."""

from common import OCTT, PYTEST, medians

COMMANDS = {
    "empty pytest run": PYTEST,
    "pytest -k TC_B_02_CS": [*PYTEST, "-k", "TC_B_02_CS"],
    "pytest -k TC_B_02_CS --octt-fast": [*PYTEST, "-k", "TC_B_02_CS", "--octt-fast"],
    "octt list": [*OCTT, "list"],
}

costs = medians(*COMMANDS.values())
for title, cost in zip(COMMANDS, costs, strict=True):
    ratio, cpu_ratio = cost.seconds / costs[0].seconds, cost.cpu_seconds / costs[0].cpu_seconds
    print(f"{title}: {cost.seconds:.2f} s, {ratio:.1f}x; CPU {cost.cpu_seconds:.2f} s, {cpu_ratio:.1f}x")
