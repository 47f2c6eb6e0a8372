"""What import-linter cannot hold: which code may name an OCPP message, and that no imports go round."""

import ast
import re
from graphlib import CycleError, TopologicalSorter
from importlib.util import find_spec

import pytest
from processes import ROOT

PACKAGE = ROOT / "octt"
MAY_NAME_MESSAGES = re.compile(r"v\d+|simulator|config")


def modules():
    for path in PACKAGE.rglob("*.py"):
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        yield name, ast.parse(path.read_text(encoding="utf-8"))


def message_pattern():
    folder = ROOT.joinpath(find_spec("ocpp").origin).parent
    actions = {path.name.removesuffix("Response.json") for path in folder.glob("v*/schemas/*Response.json")}
    return re.compile(rf"\b(?:{'|'.join(actions)})(?:Request|Response)?\b")


def messages_named_in(tree, pattern):
    """Docstrings and `help=` are help text."""
    help_texts = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    help_texts |= {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.keyword) and node.arg == "help"}
    words = (
        getattr(node, key, None)
        for node in ast.walk(tree)
        if id(node) not in help_texts
        for key in ("value", "id", "attr", "name")
    )
    return [found for word in words if isinstance(word, str) for found in pattern.findall(word)]


def imports_of(tree, known):
    """Also those inside functions and under TYPE_CHECKING."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            inner = (f"{node.module}.{each.name}" for each in node.names)
            yield from (name if name in known else node.module for name in inner)


def test_only_the_version_folders_name_an_ocpp_message():
    pattern = message_pattern()
    named = {name: messages_named_in(tree, pattern) for name, tree in modules()}
    assert "Heartbeat" in named["octt.v201.messages"]
    neutral = (name for name in named if not MAY_NAME_MESSAGES.fullmatch([*name.split("."), ""][1]))
    assert {name: named[name] for name in neutral if named[name]} == {}


def test_no_imports_go_round():
    trees = dict(modules())
    graph = {name: set(imports_of(tree, trees)) & trees.keys() for name, tree in trees.items()}
    assert "octt.engine.position" in graph["octt.engine.run"]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])))
