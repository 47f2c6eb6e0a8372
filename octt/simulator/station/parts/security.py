"""The station's security settings (Part 2, block A)."""

from octt.simulator.station.firmware import Part
from octt.simulator.station.store import Var, fixed


class Security(Part):
    variables = {
        "SecurityCtrlr.SecurityProfile": fixed(1),
        "SecurityCtrlr.OrganizationName": Var("open-octt", "string"),
        "SecurityCtrlr.CertificateEntries": fixed(0),
    }
