"""Options that several subcommands share."""

from pathlib import Path

import click

from octt.protocol.editions import EDITIONS
from octt.record.results import FEATURE_PROFILES, PROFILES

PATH = click.Path(path_type=Path)
config_option = click.option("--config", type=PATH, help="The configuration. Default: octt.toml, if there is one here.")
scripts_option = click.option("--scripts", type=PATH, multiple=True, help="A folder of your own scripts.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
lenient_option = click.option(
    "--lenient", is_flag=True, help="A finding that rests on the specification alone is only a warning."
)
profile_option = click.option(
    "--profile",
    "profiles",
    type=click.Choice(list(PROFILES | FEATURE_PROFILES), case_sensitive=False),
    multiple=True,
    help="Select by Part 5, or by a feature profile of OCPP 1.6.",
)
ocpp_option = click.option(
    "--ocpp",
    type=click.Choice(list(EDITIONS)),
    help="The OCPP version. Default: 2.0.1, unless the input tells another.",
)
