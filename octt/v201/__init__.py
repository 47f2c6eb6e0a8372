"""OCPP 2.0.1: all that knows one of its messages or variables."""
