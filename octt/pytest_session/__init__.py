"""The part of the pytest plug-in that is loaded once a run has step scripts in it."""
