"""Commands that no case has asked for are turned down, so that the bench stays as it is."""

from octt.v16.as_station.block import Block


class Commands(Block):
    statuses = {
        "CancelReservation": "Rejected",
        "ChangeAvailability": "Rejected",
        "ClearCache": "Accepted",
        "ClearChargingProfile": "Unknown",
        "DataTransfer": "UnknownVendorId",
        "GetCompositeSchedule": "Rejected",
        "RemoteStartTransaction": "Rejected",
        "RemoteStopTransaction": "Rejected",
        "ReserveNow": "Rejected",
        "Reset": "Rejected",
        "SetChargingProfile": "Rejected",
        "UnlockConnector": "UnlockFailed",
    }
