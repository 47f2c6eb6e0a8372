"""Testing a CSMS: the station that the harness plays."""
