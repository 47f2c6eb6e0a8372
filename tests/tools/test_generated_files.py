import json
import re
import tomllib

import jsonschema_rs
from processes import ROOT
from simulated import catalogue

from octt.config.loading import parse_config
from octt.script import located_yaml
from tools.generate import generated


def schema(name):
    return json.loads((ROOT / f"schemas/{name}.json").read_text())


def test_the_reference_pages_are_current():
    """The JSON Schemas are held to the files that they describe instead: their text varies with pydantic's version."""
    pages = {name: text for name, text in generated().items() if name.startswith("docs/")}
    assert [name for name, text in pages.items() if (ROOT / name).read_text(encoding="utf-8") != text] == [], (
        "run `python dev.py generated`"
    )


def test_every_key_in_the_references_has_a_meaning():
    for name in ("script-reference", "configuration"):
        tables = (ROOT / f"docs/{name}.md").read_text(encoding="utf-8").split("\n\n")
        rows = [row for table in tables if table.startswith("| Key |") for row in table.splitlines()]
        assert rows
        assert [row for row in rows if row.endswith("|  |")] == []


def test_every_script_fits_the_published_schema():
    validator = jsonschema_rs.validator_for(schema("script"))
    files = [*catalogue().cases.values(), *catalogue().states.values()]
    assert [
        file.name for file in files if not validator.is_valid(json.loads(json.dumps(located_yaml.load(file.text))))
    ] == []
    assert not validator.is_valid({"id": "TC_X_01_CS", "name": "n", "purpose": "p", "main": [{"expekt": "Heartbeat"}]})


def test_every_example_configuration_loads_and_fits_the_published_schema(monkeypatch):
    validator = jsonschema_rs.validator_for(schema("configuration"))
    paths = [path for path in (ROOT / "examples").glob("*.toml") if "known-failures" not in path.name]
    assert paths
    for path in paths:
        text = path.read_text(encoding="utf-8")
        for name in re.findall(r'env = "(\w+)"', text):
            monkeypatch.setenv(name, "0123456789abcdef")
        parse_config(path, text)
        validator.validate(tomllib.loads(text))
    assert not validator.is_valid({"station": {"listen": "127.0.0.1:9000"}})


def test_every_link_in_the_docs_leads_somewhere():
    pages = [*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
