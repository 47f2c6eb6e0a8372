"""`octt pki`."""

from pathlib import Path

import click

from octt.cli.options import PATH, config_option
from octt.config.loading import find_config
from octt.pki import CSMS_ROOT, iso15118
from octt.pki.authority import RECIPES, Pki
from octt.pki.folder import Folder
from octt.pki.issuing import ORGANIZATION, KeyType
from octt.support.files import display


@click.command()
@config_option
@click.option("--folder", "path", type=PATH, help="Default: the configured one, or pki.")
@click.option("--key-type", type=click.Choice(["ecdsa", "rsa"]), default="ecdsa", help="Of a new PKI. Default: ecdsa.")
@click.option("--host", help="Also write server certificates for this host name, for a CSMS of your own.")
@click.option("--station", "serial_number", metavar="SERIAL", help="Also write a client certificate for this station.")
@click.option("--organization", default=ORGANIZATION, help="Of the client certificate.")
def pki(
    config: Path | None,
    path: Path | None,
    key_type: KeyType,
    host: str | None,
    serial_number: str | None,
    organization: str,
) -> None:
    """Create the test PKI, and say what to install on the station. No file is ever overwritten."""
    found = find_config(config, without="files")  # which may name what is yet to be made
    folder = Folder(path or (found.config.credentials.pki if found else Path("pki")), key_type)
    root = found.config.credentials.csms_root if found else CSMS_ROOT
    existing = set(folder.names())
    authority = Pki(folder)
    for name in RECIPES:
        # A user's own root may come without its key. What it would sign is then theirs to supply.
        if (issuer := RECIPES[name].issuer) is None or authority.get(issuer).private_key:
            authority.get(name)
    v2g_root, mo_root = (authority.get(iso15118.root_name(authority, name)).name for name in iso15118.ROOTS)
    for name in iso15118.CHAINS:
        issuer = iso15118.issuer_name(authority, name)
        if issuer in folder.names() and authority.get(issuer).private_key:
            authority.get(name)
    leaves = [authority.server(host, kind, root=root) for kind in ("ecdsa", "rsa")] if host else []
    leaves += [authority.station(serial_number, organization, root=root)] if serial_number else []
    for leaf in leaves:
        if leaf.name in existing:
            click.echo(f"Kept {display(folder.file(leaf.name))} as it is. For a new one, delete it and its key.")
        folder.save(leaf)
    made = len(set(folder.names()) - existing)
    click.echo(f"{display(folder.path)}: {made} certificates made, {len(existing)} kept.")
    click.echo(f"Install as CSMSRootCertificate:          {display(folder.file(root))}")
    click.echo(f"Install as ManufacturerRootCertificate:  {display(folder.file('manufacturer-root'))}")
    if serial_number:
        click.echo(f"Install as the station's certificate:    {display(folder.file('station'))}, with station.key")
    v2g, mo, contract = (display(folder.file(name)) for name in (v2g_root, mo_root, "contract"))
    click.echo("For ISO 15118, the cases install the station's roots and V2G certificate themselves.")
    click.echo(f"Give the EV, as its V2G root:            {v2g}")
    click.echo(f"Give the EV, as its contract:            {contract}, with contract.key")
    click.echo(f"Give a CSMS, as its V2G and MO roots:    {v2g} and {mo}")
