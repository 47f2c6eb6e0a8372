"""`octt run TC_F_24_CSMS` from cold, against another harness's command for that case, on the same simulated CSMS.

Usage: beside_another_harness.py FOLDER COMMAND...
The command gets CSMS_ADDRESS, CSMS_TRIGGER_ADDRESS, CP201_SP1 and BASIC_AUTH_CP_PASSWORD, as tzi-OCTT reads them.
"""

import sys
import tempfile
from pathlib import Path

from common import OCTT, free_port, medians, serving

from octt.campaign.embedded import IDENTITY, PASSWORD

if len(sys.argv) < 3:
    raise SystemExit(__doc__)
port, operator = free_port(), free_port()
url, trigger = f"ws://127.0.0.1:{port}/ocpp", f"http://127.0.0.1:{operator}"
environment = {
    "CSMS_ADDRESS": url,
    "CSMS_TRIGGER_ADDRESS": trigger,
    "CP201_SP1": IDENTITY,
    "BASIC_AUTH_CP_PASSWORD": PASSWORD,
}
csms = [*OCTT, "simulate", "csms", "--listen", str(port), "--operator", str(operator)]
with tempfile.TemporaryDirectory() as folder, serving(csms, "operator routes"):
    Path(folder, "octt.toml").write_text(
        f'[csms]\nurl = "{url}"\nstation_id = "{IDENTITY}"\npassword = "{PASSWORD}"\n'
        f'[operator]\nkind = "http"\nurl = "{trigger}/api/octt/2.0.1"\n'
    )
    commands = ([*OCTT, "run", "TC_F_24_CSMS"], Path(folder)), (sys.argv[2:], Path(sys.argv[1]))
    ours, theirs = medians(*commands, rounds=5, environment=environment)
print(f"one CSMS case: ours {ours:.2f} s, theirs {theirs:.2f} s, {theirs / ours:.2f} times as fast")
