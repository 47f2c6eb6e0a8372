"""File transfers for firmware and logs (Part 2, blocks L and N)."""

from octt.simulator.station.firmware import Part
from octt.simulator.station.store import fixed


class Transfers(Part):
    variables = {"OCPPCommCtrlr.FileTransferProtocols": fixed("HTTP", "MemberList", "FTP,HTTP,HTTPS")}
