collect_ignore = ["tests", "examples", "benchmarks"]  # unless they are named: `pytest tests`


def pytest_addoption(pluginmanager):
    """Lets `pytest -k TC_B_02_CS` work in a checkout that is not installed."""
    pluginmanager.import_plugin("octt.pytest_plugin")
