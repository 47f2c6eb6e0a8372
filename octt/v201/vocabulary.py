"""What OCPP 2.0.1 adds to the script language."""

from functools import cache

from octt.common.vocabulary import Language, Name
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import Shape
from octt.script.vocabulary import Vocabulary, list_of, record
from octt.v201 import functions
from octt.v201.as_csms.matching import INCLUDABLE
from octt.v201.as_csms.role import CSMS_ROUTINE_FIELDS
from octt.v201.as_station.played_station import ROUTINE_FIELDS
from octt.v201.profiles import FEATURES
from octt.v201.variables import STANDARD_VARIABLES


def _transaction_shape(schemas: Schemas) -> Shape:
    event = schemas.request("TransactionEvent").shape
    state = event.at(("transactionInfo", "chargingState"))
    return record("id", "started", "ended", "ongoing", charging_state=state, events=list_of(event), last=event)


LANGUAGE = Language(
    {
        "tx": Name(
            "The transaction on this EVSE, as far as the script has followed it.",
            lambda run, scope: run.transactions.at(scope.connector.evse_id),
            _transaction_shape,
        ),
        "boot": Name(
            "The station's last BootNotification, or null.",
            lambda run, _: run.station.boot,
            lambda schemas: schemas.request("BootNotification").shape,
        ),
    },
    functions,
)


@cache
def vocabulary(schemas: Schemas) -> Vocabulary:
    return LANGUAGE.vocabulary(
        schemas,
        routine_fields=ROUTINE_FIELDS | CSMS_ROUTINE_FIELDS,
        variables=STANDARD_VARIABLES,
        features=FEATURES,
        status=schemas.request("StatusNotification").shape.fields["connectorStatus"],
        transaction_actions=["TransactionEvent"],
        includable=INCLUDABLE,
    )
