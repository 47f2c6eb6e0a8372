"""Its functions. Every Part here is loaded; see octt/simulator/csms/part.py."""
