"""OCPP 1.6 as the engine sees it."""

from octt.engine.run import Run
from octt.engine.session import Session
from octt.engine.version import Version
from octt.script.catalogue import CaseFile
from octt.v16.as_csms.role import AsCsms
from octt.v16.as_csms.session import RunAsCsms, SessionAsCsms
from octt.v16.as_station.role import AsStation
from octt.v16.as_station.session import RunAsStation, SessionAsStation
from octt.v16.config_template import csms_template, station_template
from octt.v16.message_set import MESSAGES
from octt.v16.profiles import FEATURES
from octt.v16.rules.general import Rules16
from octt.v16.vocabulary import LANGUAGE, vocabulary


def _new_run(session: Session, file: CaseFile) -> Run:
    if isinstance(session, SessionAsCsms):
        as_csms = RunAsCsms(session, file, LANGUAGE.environment)
        as_csms.role = AsCsms(as_csms)
        return as_csms
    as_station = RunAsStation(session, file, LANGUAGE.environment)
    as_station.role = AsStation(as_station)
    return as_station


OCPP_16 = Version(
    messages=MESSAGES,
    features=FEATURES,
    general_rules=Rules16,
    vocabulary=vocabulary,
    sessions={"CS": SessionAsCsms, "CSMS": SessionAsStation},
    new_run=_new_run,
    status_checks=("status",),
    station_template=station_template,
    csms_template=csms_template,
)
