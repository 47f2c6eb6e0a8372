"""`octt simulate`."""

import asyncio
import logging
from collections.abc import Callable, Coroutine
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from octt.campaign.embedded import IDENTITY, PASSWORD, Simulation
from octt.campaign.factory_pki import factory_security, security_profile_of
from octt.campaign.versions import chosen_ocpp, simulators_of
from octt.cli.options import PATH, ocpp_option
from octt.config.model import System
from octt.config.types import Address, parse_address
from octt.link.listener import cannot_listen
from octt.pki import CSMS_ROOT
from octt.protocol.editions import EDITIONS, Ocpp
from octt.simulator.csms.server import as_toml
from octt.simulator.csms.setup import Setup
from octt.simulator.habits import Habits
from octt.simulator.personality import Personality, personality, personality_names
from octt.simulator.routes import PREFIX, Operable, serve_routes
from octt.simulator.rpc import LOG
from octt.simulator.station.firmware import Factory
from octt.support.errors import UsageError


@click.group()
def simulate() -> None:
    """Run a simulated station or CSMS on its own."""


def _shared(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        ocpp_option,
        click.option("--id", "identity", default=IDENTITY, show_default=True, help="The station's identity."),
        click.option(
            "--password",
            default=PASSWORD,
            envvar="OCTT_SIMULATOR_PASSWORD",
            help=f"Its password. Default: {PASSWORD}.",
        ),
        click.option(
            "--operator",
            type=parse_address,
            default="127.0.0.1:8080",
            metavar="HOST:PORT",
            show_default=True,
            help="Where the operator's routes are served.",
        ),
        click.option("--simulator", metavar="NAME", help="The personality."),
        click.option(
            "--fault", "faults", metavar="NAME", multiple=True, help="Plant a bug. `octt simulate faults` lists them."
        ),
        click.option("--seed", type=click.IntRange(min=0), help="Vary its behaviour within what the standard allows."),
    ):
        command = option(command)
    return command


def _chosen(
    system: System, name: str | None, faults: tuple[str, ...], seed: int | None, ocpp: Ocpp
) -> tuple[Personality, Habits]:
    simulation = Simulation(name, faults, ocpp=ocpp)
    simulation.check()
    for what, its_system in [
        (name, simulation.personality_system),
        *((fault, simulators_of(ocpp).faults[fault].system) for fault in faults),
    ]:
        if its_system not in (None, system):
            raise UsageError(f"{what} is for `octt simulate {'station' if its_system == 'CS' else 'csms'}`")
    return simulation.personality(system), Habits() if seed is None else Habits.seeded(seed)


def _serve(start: Callable[[], Coroutine[Any, Any, Operable]], operator: Address) -> None:
    async def forever() -> None:
        simulator = await start()
        try:
            try:
                routes = await serve_routes(simulator, *operator)
            except OSError as error:
                raise UsageError(cannot_listen(operator, error)) from None
            url = f"http://{Address(operator.host, routes.addresses[0][1])}{PREFIX}"
            LOG.info("operator routes at %s; give that to `octt init --operator-url`. Ctrl-C stops", url)
            try:
                await asyncio.Event().wait()
            finally:
                await routes.cleanup()
        finally:
            await simulator.stop()

    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
    LOG.setLevel(logging.INFO)
    with suppress(KeyboardInterrupt):
        asyncio.run(forever())


def _certificates(folder: Path, *, is_needed: bool) -> dict[str, Any]:
    if not (folder / f"{CSMS_ROOT}.pem").exists():
        if is_needed:
            raise UsageError(f"{folder} has no {CSMS_ROOT}.pem; make it with `octt pki`, or name another with --pki")
        return {}
    from octt.pki.authority import Pki
    from octt.pki.folder import Folder

    pki = Pki(Folder(folder))
    pki.get(CSMS_ROOT)
    return factory_security(lambda: pki)


@simulate.command()
@click.option("--url", help="The CSMS's endpoint, without the identity. Default: ws(s)://127.0.0.1:9000/ocpp.")
@click.option("--security-profile", type=click.IntRange(1, 3), help="Default: the personality's.")
@click.option("--pki", type=PATH, help="The test PKI that its certificates come from. Default: pki, if it exists.")
@_shared
def station(
    url: str | None,
    security_profile: int | None,
    pki: Path | None,
    identity: str,
    password: str,
    operator: Address,
    simulator: str | None,
    faults: tuple[str, ...],
    seed: int | None,
    ocpp: Ocpp | None,
) -> None:
    """A charging station that connects to a CSMS, such as `octt run`."""
    family = simulators_of(ocpp := chosen_ocpp(ocpp))
    chosen, habits = _chosen("CS", simulator, faults, seed, ocpp)
    security_profile = security_profile or security_profile_of(chosen, family.security_profile)
    chosen = chosen.with_values({family.security_profile: str(security_profile)})
    scheme = "wss" if security_profile > 1 else "ws"
    url = url or f"{scheme}://127.0.0.1:9000/ocpp"
    if not url.startswith(f"{scheme}://"):
        raise UsageError(f"--url {url} must start with {scheme}:// on security profile {security_profile}")
    security = _certificates(pki or Path("pki"), is_needed=pki is not None or security_profile > 1)

    async def start() -> Operable:
        simulated = family.station(Factory(chosen, url, identity, password, faults, habits, security=security))
        simulated.start()
        return simulated

    _serve(start, operator)


@simulate.command()
@click.option("--listen", type=parse_address, default="127.0.0.1:9000", metavar="HOST:PORT", show_default=True)
@click.option(
    "--pki",
    type=PATH,
    help="Also serve security profiles 2 and 3, on a free port, with the harness's PKI folder.",
)
@_shared
def csms(
    listen: Address,
    pki: Path | None,
    identity: str,
    password: str,
    operator: Address,
    simulator: str | None,
    faults: tuple[str, ...],
    seed: int | None,
    ocpp: Ocpp | None,
) -> None:
    """A CSMS that a station, such as `octt run`, connects to."""
    family = simulators_of(ocpp := chosen_ocpp(ocpp))
    chosen, habits = _chosen("CSMS", simulator, faults, seed, ocpp)

    async def start() -> Operable:
        setup = Setup(chosen, identity, password, faults, habits)
        simulated = family.csms(setup.with_pki(pki) if pki else setup)
        try:
            section = await simulated.start(*listen)
        except OSError as error:
            raise UsageError(cannot_listen(listen, error)) from None
        LOG.info("listening at %s; beside the password, the harness needs:\n%s", section["url"], as_toml(section))
        return simulated

    _serve(start, operator)


@simulate.command("faults")
@ocpp_option
def list_faults(ocpp: Ocpp | None) -> None:
    """List the bugs that --fault can plant."""
    for fault in sorted(simulators_of(chosen_ocpp(ocpp)).faults.values(), key=lambda fault: (fault.system, fault.name)):
        click.echo(f"{fault.system:<5}{fault.name:<40}{fault.description}")


@simulate.command("personalities")
@ocpp_option
def list_personalities(ocpp: Ocpp | None) -> None:
    """List the kinds of system that --simulator can pick."""
    folder = EDITIONS[chosen_ocpp(ocpp)].folder
    for each in sorted(
        (personality(name, folder) for name in personality_names(None, folder)), key=lambda each: each.system
    ):
        click.echo(f"{each.system:<5}{each.name:<20}{each.description}")
