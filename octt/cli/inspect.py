"""`octt inspect`."""

from pathlib import Path

import click

from octt.campaign.versions import ocpp_of_trace, version_of
from octt.cli.options import PATH, json_option, lenient_option, ocpp_option
from octt.config.model import Timeouts
from octt.engine.inspection import inspect_trace
from octt.engine.waivers import Waivers
from octt.protocol.editions import Ocpp
from octt.record.results import to_json
from octt.record.trace import read_trace
from octt.report.failure_text import finding_lines
from octt.support.errors import UsageError
from octt.support.files import display
from octt.support.text import counted


@click.command()
@click.argument("trace", type=PATH)
@click.option("--ocpp-schemas", type=PATH, help="A folder of OCPP JSON Schemas to use.")
@lenient_option
@ocpp_option
@json_option
def inspect(trace: Path, ocpp: Ocpp | None, ocpp_schemas: Path | None, lenient: bool, as_json: bool) -> None:
    """Judge a recorded trace against the general rules."""
    entries = list(read_trace(trace))
    if not entries:
        raise UsageError(f"{display(trace)}: the trace is empty")
    version = version_of(ocpp or ocpp_of_trace(entry for _, entry in entries))
    rules = version.general_rules(version.schemas(ocpp_schemas), Timeouts().tolerance)
    rules.waivers = Waivers(lenient)
    findings = inspect_trace(entries, rules)
    failures = sum(finding.severity == "fail" for finding in findings)
    if as_json:
        click.echo(to_json({"findings": findings}))
    else:
        for finding in findings:
            click.echo("\n".join(finding_lines(finding, f"{display(trace)}:{finding.line} ({finding.sender})")))
        counts = {"line": len(entries), "failure": failures, "warning": len(findings) - failures}
        click.echo(", ".join(counted(number, noun) for noun, number in counts.items()))
    raise SystemExit(1 if failures else 0)
