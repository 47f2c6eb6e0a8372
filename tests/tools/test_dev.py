import tomllib

import pytest

import dev


def test_every_dependency_has_a_lowest_version_to_try():
    declared = tomllib.loads(dev.PROJECT.read_text())["project"]["dependencies"]
    assert [pin.replace("==", ">=") for pin in dev.lowest_versions()] == [each.split(",")[0] for each in declared]


def test_a_dependency_without_a_lower_bound_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(dev, "PROJECT", tmp_path / "pyproject.toml")
    dev.PROJECT.write_text('[project]\ndependencies = ["click"]')
    with pytest.raises(SystemExit, match="give click a lower bound"):
        dev.lowest_versions()
