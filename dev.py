"""The project's tasks, on any system that has Python: `python dev.py demo`. Each sets up its environment by itself."""

import argparse
import os
import re
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PROJECT = ROOT / "pyproject.toml"
TESTS = "pytest tests -n 6 --dist worksteal -q"  # more workers than cores, as many tests wait on real sockets
TASKS = {
    "demo": ["octt run TC_B_02_CS TC_B_45_CS TC_E_11_CS TC_E_29_CS TC_F_24_CSMS"],
    "test": [TESTS],
    "test-lowest": [TESTS],  # with the lowest declared version of each dependency
    "lint": ["ruff check .", "ruff format --check .", "mypy", "lint-imports", "octt lint"],
    "selfcheck": ["octt selfcheck", "octt selfcheck --ocpp 1.6"],
    "generated": ["python -m tools.generate"],
}


def lowest_versions() -> list[str]:
    import tomllib  # here, so that an older Python gets as far as being told so

    pins = []
    for dependency in tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]["dependencies"]:
        found = re.fullmatch(r"([\w.\[\]-]+)>=([\w.]+)(?:,[^;]*)?(;.*)?", dependency)
        if found is None:
            sys.exit(f"pyproject.toml: give {dependency} a lower bound, as in name>=1.2")
        pins.append(f"{found[1]}=={found[2]}{found[3] or ''}")
    return pins


def run(*command: str | Path) -> None:
    if code := subprocess.call(command, cwd=ROOT):
        sys.exit(code)


def environment_for(task: str) -> Path:
    """Returns its folder of programs."""
    is_lowest, develops = task == "test-lowest", task not in ("demo", "selfcheck")
    folder = ROOT / (".venv-lowest" if is_lowest else ".venv")
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    if not any(programs.glob("pip*")):
        venv.create(folder, with_pip=True, symlinks=os.name != "nt")
    stamps = [folder / ".develops"] if develops else [folder / ".runs", folder / ".develops"]
    if not any(each.exists() and each.stat().st_mtime >= PROJECT.stat().st_mtime for each in stamps):
        print(f"Installing into {folder.name} ...", flush=True)
        wanted = ["-e", ".[dev]" if develops else ".", *(lowest_versions() if is_lowest else ())]
        run(programs / "python", "-m", "pip", "install", "-q", *wanted)
        stamps[0].touch()
    return programs


def main() -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("open-octt needs Python 3.11 or later.")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=TASKS)
    parser.add_argument("more", nargs=argparse.REMAINDER, help="further arguments of the task's last command")
    given = parser.parse_args()
    programs, commands = environment_for(given.task), [each.split() for each in TASKS[given.task]]
    commands[-1] += given.more
    for program, *arguments in commands:
        run(programs / program, *arguments)


if __name__ == "__main__":
    main()
