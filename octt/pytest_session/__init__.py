"""The pytest plug-in's parts. All but `asking` are loaded only once a run has step scripts in it."""
