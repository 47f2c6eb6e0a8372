"""Writes schemas/ and the reference pages of docs/ from the code and the scripts. A test holds them current."""

import inspect
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, TypeAdapter
from pydantic.fields import FieldInfo

from octt.config.model import Config
from octt.config.types import Address
from octt.operator.actions import QUESTIONS, STATION_ACTIONS
from octt.protocol.schemas import load_schemas
from octt.protocol.shapes import Shape
from octt.record.results import RunResult
from octt.script import steps
from octt.script.catalogue import Catalogue
from octt.script.checks import Matcher
from octt.script.events import EVENT_SHAPES
from octt.script.model import Case, Certification, Condition, Prerequisites, Source, State
from octt.v16.version import OCPP_16
from octt.v16.vocabulary import LANGUAGE as LANGUAGE_16
from octt.v201.message_set import MESSAGES
from octt.v201.profiles import FEATURES
from octt.v201.rules.general import Rules201
from octt.v201.vocabulary import LANGUAGE, vocabulary
from tools.requirements import enforcement, listed, stated

ROOT = Path(__file__).parents[1]
DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
NOTICE = "<!-- Written by `python dev.py generated`; edit its source instead. -->"
TRACE = {
    "title": "One line of a trace",
    "type": "object",
    "required": ["t", "from"],
    "properties": {
        "format": {"const": 1, "description": "On the first line; 1 where it is absent."},
        "harness": {"enum": ["station", "csms"], "description": "On the first line: the side that is not judged."},
        "t": {"type": "number", "description": "Seconds since the start."},
        "from": {"enum": ["station", "csms", "operator", "link"]},
        "frame": {"type": "string", "description": "The raw text."},
        "action": {"type": "object", "required": ["name", "args"]},
        "event": {"enum": ["open", "close"], "description": "A refused attempt is a close with `refused`."},
    },
    "oneOf": [{"required": [key]} for key in ("frame", "action", "event")],
}


def table(heads: list[str], rows: list[list[Any]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(
        f"| {' | '.join(' '.join(str(cell).split()).replace('|', chr(92) + '|') for cell in line)} |" for line in lines
    )


def page(title: str, *parts: str) -> str:
    return "\n\n".join([NOTICE, f"# {title}", *parts]) + "\n"


def _fields(model: type[BaseModel]) -> dict[str, FieldInfo]:
    model.model_rebuild()
    named = {field.alias or name: field for name, field in model.model_fields.items()}
    return {key: field for key, field in named.items() if not key.startswith("$")}


def _default(field: FieldInfo) -> str:
    value = field.get_default(call_default_factory=True)
    if field.is_required():
        return "required"
    if isinstance(value, BaseModel):
        value = " ".join(map(str, value.model_dump().values()))
    if isinstance(value, Address | Path):
        value = str(value)
    return "" if value in (None, [], {}) else f"`{json.dumps(value)}`"


def _sections(name: str, model: type[BaseModel]) -> Iterator[str]:
    rows, inner = [], {}
    for key, field in _fields(model).items():
        kinds = (field.annotation, *get_args(field.annotation)[:1])
        section = next((kind for kind in kinds if inspect.isclass(kind) and issubclass(kind, BaseModel)), None)
        if section and section.__name__ != "Token":
            inner[f"{name}.{key}".lstrip(".")] = section
        else:
            rows.append([f"`{key}`", _default(field), field.description or ""])
    yield f"## [{name}]" if name else "## Top level"
    yield table(["Key", "Default", "Meaning"], rows)
    for key, section in inner.items():
        yield from _sections(key, section)


def configuration_page() -> str:
    features = [
        table(
            ["Id", "Feature", "Settled by"],
            [
                [name, each.name, "the device model, where it can" if each.evidence else "you"]
                for name, each in sorted(listed.items())
            ],
        )
        for listed in FEATURES.values()
    ]
    return page(
        "Configuration",
        "`octt.toml` has either a `[station]` or a `[csms]` table. Paths are relative to the file. A secret can be "
        '`{ env = "NAME" }`. A token is `{ id = "...", type = "..." }`. Its JSON Schema is in `schemas/`.',
        *_sections("", Config),
        "## [features] of a station",
        features[0],
        "## [features] of a CSMS",
        features[1],
    )


def _key_table(model: type[BaseModel], leave_out: tuple[str, ...] = ()) -> str:
    fields = _fields(model).items()
    return table(
        ["Key", "Meaning"], [[f"`{key}`", field.description or ""] for key, field in fields if key not in leave_out]
    )


def _mapping(title: str, model: type[BaseModel], leave_out: tuple[str, ...] = ()) -> str:
    keys = [_key_table(model, leave_out)] if _fields(model).keys() - set(leave_out) else []
    return "\n\n".join([f"### {title}", " ".join((model.__doc__ or "").split()), *keys])


def _field_names(shape: Shape) -> str:
    return ", ".join(f"`{name}`" for name in shape.fields)


def script_page() -> str:
    words = vocabulary(load_schemas(MESSAGES))
    shared = tuple(_fields(steps.Judging))
    verbs = [_mapping(f"`{kind.verb}`", kind, (kind.verb, *shared)) for kind in steps.KINDS]
    inner = (steps.Statuses, steps.Timing, steps.Setting, Source, Certification, Prerequisites, Condition)
    names = [
        [
            f"`{name}`",
            each.summary,
            "" if name == "values" or len(words.names[name].fields) > 8 else _field_names(words.names[name]),
        ]
        for name, each in LANGUAGE.names.items()
    ]
    functions = [
        [f"`{name}({', '.join(each.signature.parameters)})`", each.summary]
        for name, each in words.functions.items()
        if each.signature
    ]
    builtins = ", ".join(f"`{name}`" for name, each in words.functions.items() if not each.signature)
    states = [
        [f"`{name}`", system, file.script.purpose, ", ".join(f"`{key}`" for key in file.script.params)]
        for (system, name), file in sorted(Catalogue().states.items())
    ]
    return page(
        "Script reference",
        "[The script language](scripts.md) explains these. `schemas/script.json` gives an editor completion.",
        *("## A case", _key_table(Case), "A state also has:", _key_table(State, tuple(_fields(Case)))),
        *(
            "## Steps",
            "A step has one of the verbs below. Any step also takes these keys; `proved_by` only one that judges.",
            _key_table(steps.Judging),
            *verbs,
        ),
        *("## Mappings", *(_mapping(each.__name__, each) for each in inner)),
        *("## Checks", _key_table(Matcher)),
        *(
            "## Link events",
            table(["`expect`", "Fields"], [[name, _field_names(shape)] for name, shape in EVENT_SHAPES.items()]),
        ),
        *("## Names", table(["Name", "What it is", "Fields"], names)),
        "Inside a check there are also `message`, `index` and, for `holds`, `value`; inside `for_each`, `item`.",
        *("## Functions", table(["Function", "Result"], functions), f"Also {builtins}."),
        *("## States", table(["State", "System", "What holds after it", "Parameters"], states)),
    )


def actions_page() -> str:
    def route(kind: Any) -> str:
        query = [f"{key}=…" for key in kind.args] + [
            f"{key}={json.dumps(value).strip(chr(34))}" for key, value in kind.fixed.items()
        ]
        return f"`/{kind.route}{'?' if query else ''}{'&'.join(query)}`"

    def arguments(kind: Any) -> str:
        return ", ".join(f"`{key}`" for key in kind.args)

    return page(
        "Manual actions and questions",
        "[Automating a bench](bench.md) says how each kind of operator gets these.",
        table(
            ["Action", "In words", "Arguments", "HTTP route"],
            [[f"`{name}`", kind.text, arguments(kind), route(kind)] for name, kind in STATION_ACTIONS.items()],
        ),
        table(
            ["Question", "In words", "Arguments"],
            [[f"`{name}`", kind.text, arguments(kind)] for name, kind in QUESTIONS.items()],
        ),
    )


def rules_page() -> str:
    return page(
        "General rules",
        "These are the rules of OCPP 2.0.1; [OCPP 1.6 has its own](ocpp16-reference.md#general-rules). "
        "They hold on every frame of every case, and `octt inspect` applies them to a recorded trace. A broken rule "
        "fails the case, or warns where the standard says SHOULD; its finding has the name in `rule`. "
        "[Verdicts](verdicts.md) explains the basis, how to waive a rule, and the limits.",
        table(
            ["Rule", "What must hold", "Source", "Basis"],
            [[f"`{name}`", rule.summary, rule.reference, rule.basis] for name, rule in Rules201.table.items()],
        ),
    )


def requirements_page() -> str:
    parts = [
        "Each requirement of Part 2 that the header of a case lists, with the [general rule](rules.md) or the "
        "steps that enforce it, or why nothing does. The entries are model-labelled."
    ]
    for system, heading in (("CS", "Station"), ("CSMS", "CSMS")):
        accounts = stated(system)
        rows = [[name, enforcement(name, accounts.get(name, []))] for name in listed(Catalogue(), system)]
        parts += [f"## {heading} under test ({len(rows)})", table(["Requirement", "Enforced by"], rows)]
    return page("Requirements", *parts)


def catalogue_page() -> str:
    parts = [
        "The cases of OCPP 2.0.1; [those of OCPP 1.6](ocpp16-reference.md) are listed apart. `octt show CASE` prints a "
        "case's steps. Conditions name the [features](configuration.md#features-of-a-station) of Part 5."
    ]
    for system, heading in (("CS", "Station"), ("CSMS", "CSMS")):
        rows = []
        for file in Catalogue().cases.values():
            standing = file.script.certification
            condition = re.sub(r"feature\([\"'](.*?)[\"']\)", r"\1", standing.when or "mandatory") if standing else ""
            row = [
                f"[{file.name}](../{file.shown_path})",
                file.script.name,
                ", ".join(standing.profile) if standing else "none",
                condition,
            ]
            rows += [row] if file.system == system else []
        parts += [f"## {heading} under test ({len(rows)})", table(["Case", "Name", "Profile", "Condition"], rows)]
    return page("The catalogue", *parts)


def ocpp16_page() -> str:
    catalogue, functions = Catalogue(ocpp="1.6"), OCPP_16.vocabulary(OCPP_16.schemas()).functions
    shared = vocabulary(load_schemas(MESSAGES)).functions
    cases = [
        [f"[{name}](../{file.shown_path})", file.script.name, file.block] for name, file in catalogue.cases.items()
    ]
    rules = [[f"`{name}`", each.summary, each.reference] for name, each in OCPP_16.general_rules.table.items()]
    features = [
        [f"`{name}`", system, each.name, "the charge point, where it can" if each.evidence else "you"]
        for system, listed_ in OCPP_16.features.items()
        for name, each in listed_.items()
    ]
    states = [
        [f"`{name}`", system, file.script.purpose, ", ".join(f"`{key}`" for key in file.script.params)]
        for (system, name), file in sorted(catalogue.states.items())
    ]
    words = [
        [f"`{name}`", each.summary] for name, each in LANGUAGE_16.names.items() if each != LANGUAGE.names.get(name)
    ]
    words += [
        [f"`{name}({', '.join(each.signature.parameters)})`", each.summary]
        for name, each in functions.items()
        if each.signature and each != shared.get(name)
    ]
    return page(
        "OCPP 1.6 reference",
        "[OCPP 1.6](ocpp16.md) explains these.",
        *(f"## Cases ({len(cases)})", table(["Case", "Name", "Feature profile"], cases)),
        *("## General rules", table(["Rule", "What must hold", "Source"], rules)),
        *("## Features", table(["Id", "System", "Feature", "Settled by"], features)),
        *("## States", table(["State", "System", "What holds after it", "Parameters"], states)),
        *("## Its own names and functions", table(["Name", "What it is"], words)),
    )


def configuration_schema() -> dict[str, Any]:
    """With `[[benches]]`, the shared tables may leave a required key to each bench."""
    schema = Config.model_json_schema()
    tables = {"station": "StationConfig", "csms": "CsmsConfig"}
    required = {key: {"required": schema["$defs"][name].pop("required")} for key, name in tables.items()}
    return schema | {"if": {"required": ["benches"]}, "else": {"properties": required}}


def generated() -> dict[str, str]:
    schemas = {
        "script": TypeAdapter(Case | State).json_schema(),
        "configuration": configuration_schema(),
        "results": TypeAdapter(RunResult).json_schema(),
        "trace": TRACE,
    }
    return {
        f"schemas/{name}.json": json.dumps(DIALECT | schema, indent=1) + "\n" for name, schema in schemas.items()
    } | {
        "docs/configuration.md": configuration_page(),
        "docs/script-reference.md": script_page(),
        "docs/actions.md": actions_page(),
        "docs/rules.md": rules_page(),
        "docs/requirements.md": requirements_page(),
        "docs/catalogue.md": catalogue_page(),
        "docs/ocpp16-reference.md": ocpp16_page(),
    }


if __name__ == "__main__":
    for name, text in generated().items():
        (ROOT / name).parent.mkdir(exist_ok=True)
        (ROOT / name).write_text(text, encoding="utf-8", newline="\n")
