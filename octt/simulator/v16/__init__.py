"""The simulated charge point and central system of OCPP 1.6, written from its specification."""
