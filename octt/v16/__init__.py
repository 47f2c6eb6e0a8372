"""OCPP 1.6, with the messages of its security white paper."""
