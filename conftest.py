# Lets `pytest -k TC_B_02_CS` work in a checkout that is not installed.
pytest_plugins = ["octt.pytest_plugin"]
