"""What the OCPP versions share and the engine does not need. Nothing here names an OCPP message."""
