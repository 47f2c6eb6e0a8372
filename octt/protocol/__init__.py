"""OCPP on the wire, free of I/O: frames, schemas and fields."""
