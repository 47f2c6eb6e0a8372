"""What OCPP 1.6 adds to the script language."""

from functools import cache
from typing import Any

from octt.common.vocabulary import Language, Name
from octt.engine.scope import Scope
from octt.protocol.schemas import Schemas
from octt.script.vocabulary import Vocabulary, record
from octt.v16 import functions
from octt.v16.as_station.played_charge_point import ROUTINE_FIELDS
from octt.v16.connectors import CHARGE_POINT
from octt.v16.keys import STANDARD_KEYS
from octt.v16.profiles import FEATURES
from octt.v16.run import Run16

_TAGS = {
    "valid": "valid_idtoken",
    "valid2": "valid_idtoken2",
    "invalid": "invalid_idtoken",
    "blocked": "blocked_idtoken",
    "expired": "expired_idtoken",
    "parent": "group_idtoken",
}


def _transaction(run: Run16, scope: Scope) -> dict[str, Any]:
    last = run.session.transactions.last_on(scope.connector.connector_id)
    return {"id": last and last.id, "start": last and last.start, "ongoing": bool(last and last.stop is None)}


LANGUAGE = Language(
    {
        "tx": Name(
            "The last transaction on this connector, with the payload of its `start`.",
            _transaction,
            lambda schemas: record("id", "ongoing", start=schemas.request("StartTransaction").shape),
        ),
        "tags": Name(
            "The idTags: the ids of the configured tokens. `parent` is that of `group_idtoken`.",
            lambda run, _: {name: run.values[key]["idToken"] for name, key in _TAGS.items()},
            lambda _: record(*_TAGS),
        ),
        "connector_id": Name("The connectorId under test.", lambda _, scope: scope.connector.connector_id),
        "charge_point": Name("Connector 0, for `of` and `at`.", lambda *_: CHARGE_POINT),
    },
    functions,
)


@cache
def vocabulary(schemas: Schemas) -> Vocabulary:
    return LANGUAGE.vocabulary(
        schemas,
        routine_fields=ROUTINE_FIELDS,
        variables=STANDARD_KEYS,
        features=FEATURES,
        status=schemas.request("StatusNotification").shape.fields["status"],
        transaction_actions=[],
        includable=[],
    )
