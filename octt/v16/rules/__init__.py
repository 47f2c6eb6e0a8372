"""The general rules of OCPP 1.6."""
