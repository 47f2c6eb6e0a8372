"""Options that several subcommands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path)
config_option = click.option("--config", type=PATH, help="The configuration. Default: octt.toml, if there is one here.")
scripts_option = click.option("--scripts", type=PATH, multiple=True, help="A folder of your own scripts.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
