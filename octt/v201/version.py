"""OCPP 2.0.1 as the engine sees it."""

from octt.engine.run import Run
from octt.engine.session import Session
from octt.engine.version import Version
from octt.script.catalogue import CaseFile
from octt.v201.as_csms.role import AsCsms
from octt.v201.as_csms.session import RunAsCsms, SessionAsCsms
from octt.v201.as_station.role import AsStation
from octt.v201.as_station.session import RunAsStation, SessionAsStation
from octt.v201.config_template import csms_template, station_template
from octt.v201.device_model import DeviceModel
from octt.v201.message_set import MESSAGES
from octt.v201.profiles import FEATURES
from octt.v201.rules.general import Rules201
from octt.v201.run import Run201
from octt.v201.station_state import StationState
from octt.v201.vocabulary import LANGUAGE, vocabulary


def _new_run(session: Session, file: CaseFile) -> Run:
    run: Run201
    if isinstance(session, SessionAsCsms):
        run = RunAsCsms(session, file, LANGUAGE.environment, session.station)
        run.role = AsCsms(run)
    else:
        run = RunAsStation(session, file, LANGUAGE.environment, StationState(DeviceModel({})))
        run.role = AsStation(run)
    return run


OCPP_201 = Version(
    messages=MESSAGES,
    features=FEATURES,
    general_rules=Rules201,
    vocabulary=vocabulary,
    sessions={"CS": SessionAsCsms, "CSMS": SessionAsStation},
    new_run=_new_run,
    status_checks=("connectorStatus", "actualValue", "trigger"),
    station_template=station_template,
    csms_template=csms_template,
)
