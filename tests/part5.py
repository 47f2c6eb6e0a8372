"""Part 5's table in the standard's own notation, turned into what a script's `certification` must say."""

import csv
import re
from pathlib import Path

TABLE = Path(__file__).parent / "testcases" / "part5.toml"
CATALOGUE = Path(__file__).parents[2] / "shared" / "spec" / "catalogue.csv"
_NAMED = {
    'Product Subtype "Mode 1/2-only Charging Station"': "MODE-1-2",
    'Product Subtype "Wireless Charging Station"': "WIRELESS",
    "Local Authorization List Management": "LA-0",
    "ISO 15118 support": "ISO",
    "Smart Charging": "SC",
    "Advanced Security": "AS",
    # Part 5 drops these brackets.
    "LA-0 and C-30 and C-70) or (C-31 and C-71) or (C-32 and C-72": (
        "LA-0 and ((C-30 and C-70) or (C-31 and C-71) or (C-32 and C-72))"
    ),
}


def expression(condition):
    for name, replacement in _NAMED.items():
        condition = condition.replace(name, replacement)
    condition = re.sub(r"\b(and|or|not)\b", lambda word: word[0].lower(), condition, flags=re.IGNORECASE)
    condition = condition.replace("HFS-8", "len(evse_ids)").replace("( ", "(").replace(" )", ")")
    return re.sub(r"[A-Z][A-Z\d.-]*", r'feature("\g<0>")', condition)


def standings_in_the_catalogue():
    standings = {}
    for row in csv.DictReader(CATALOGUE.read_text(encoding="utf-8").splitlines()):
        if row["in_edition4"] == "yes":
            standing = standings[row["id"]] = {"profiles": row["profiles"].split(";") if row["profiles"] else []}
            if row["condition"]:
                # Conditional in Smart Charging, and mandatory with ISO 15118.
                otherwise = ' or feature("ISO")' if row["status"] == "conditional;mandatory" else ""
                standing["when"] = expression(row["condition"]) + otherwise
    return standings
