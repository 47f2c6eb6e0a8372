"""Settings of a simulated station that send a case down another path."""

START_POINTS = ("ParkingBayOccupancy", "EVConnected", "Authorized", "DataSigned", "PowerPathClosed", "EnergyTransfer")
STOP_POINTS = ("ParkingBayOccupancy", "EVConnected", "Authorized", "PowerPathClosed", "EnergyTransfer")


def point_variations() -> list[dict[str, str]]:
    starts = [{"TxCtrlr.TxStartPoint": point} for point in START_POINTS]
    starts[START_POINTS.index("DataSigned")]["SampledDataCtrlr.SignReadings"] = "true"
    return starts + [{"TxCtrlr.TxStopPoint": point} for point in STOP_POINTS]
