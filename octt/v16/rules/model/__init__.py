"""The model of both sides. Every Part here is loaded; see octt/common/model.py."""
