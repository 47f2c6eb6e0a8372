"""What a command loads, which is most of its start-up time."""

import json
import subprocess
import sys

from processes import ENVIRONMENT

WATCHED = """
import json, sys
from octt.cli.main import main
opened = set()
sys.addaudithook(lambda event, arguments: event == "open" and opened.add(str(arguments[0])))
try:
    main(sys.argv[1:])
finally:
    print(json.dumps([list(sys.modules), list(opened)]))
"""


def loaded_by(folder, *arguments):
    done = subprocess.run(
        [sys.executable, "-c", WATCHED, *arguments], cwd=folder, env=ENVIRONMENT, capture_output=True, check=True
    )
    return json.loads(done.stdout.splitlines()[-1])


def test_one_case_loads_no_other_case_nor_another_version(tmp_path):
    modules, files = loaded_by(tmp_path, "run", "--fast", "TC_B_06_CS")
    assert "octt.v201.version" in modules
    assert not [name for name in modules if "v16" in name or name.startswith(("octt.console", "cryptography"))]
    assert [name[-15:] for name in files if "TC_" in name and name.endswith(".yaml")] == ["TC_B_06_CS.yaml"]


def test_the_list_loads_no_engine(tmp_path):
    modules, _ = loaded_by(tmp_path, "list")
    assert "octt.script.catalogue" in modules
    assert not [name for name in modules if name.startswith(("octt.engine", "octt.simulator", "octt.v201"))]
