"""The OCPP versions that the harness speaks."""

from octt.v201.version import OCPP_201

DEFAULT_VERSION = OCPP_201
