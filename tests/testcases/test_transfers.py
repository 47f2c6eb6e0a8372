"""The firmware and log cases on stations that differ from the personalities, rightly or wrongly."""

import asyncio
import subprocess
import sys
from dataclasses import replace

import pytest
from simulated import catalogue, explained, failures, run_case, run_cases

from octt.campaign import case_run
from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Embedded, Simulation
from octt.common.file_server import FileServer
from octt.link.file_server.site import Site
from octt.simulator.station.parts.customers import Customers
from octt.simulator.station.parts.firmware_update import FirmwareUpdate

PROTOCOLS = "OCPPCommCtrlr.FileTransferProtocols"
WAYS = ["then_reboot", "on_spare_partition", "in_bootloader", "in_silent_bootloader", "in_place"]


@pytest.fixture
def with_traits(monkeypatch):
    def change(**traits):
        usual = Simulation.personality

        def personality(simulation, system):
            found = usual(simulation, system)
            return replace(found, traits=found.traits | traits)

        monkeypatch.setattr(Simulation, "personality", personality)

    return change


def failures_of_steps(result):
    return [(each.step, each.path) for each in result.findings if each.severity == "fail" and not each.rule]


def assert_clean(results):
    for result in results.values():
        assert (result.verdict, result.findings) == ("pass", []), explained(result)


@pytest.mark.parametrize("protocol", ["HTTP", "HTTPS", "FTP"])
def test_the_stations_protocol_is_used(protocol):
    results = run_cases(
        ["TC_N_25_CS", "TC_N_26_CS", "TC_N_36_CS", "TC_L_07_CS", "TC_L_10_CS"],
        Simulation(variables={PROTOCOLS: protocol}),
    )
    assert_clean(results)
    assert any(f"{protocol.lower()}://127.0.0.1:" in entry.get("frame", "") for entry in results["TC_L_10_CS"].entries)


def test_a_station_that_speaks_none_of_the_protocols_is_inconclusive():
    result = run_case("TC_N_25_CS", variables={PROTOCOLS: "SFTP"})
    assert result.verdict == "inconclusive"
    assert "FileTransferProtocols is SFTP" in result.findings[0].message


@pytest.mark.parametrize(
    ("name", "setting"), [("TC_L_06_CS", "files.firmware"), ("TC_L_08_CS", "files.broken_firmware")]
)
def test_a_real_station_without_an_image_is_inconclusive(name, setting, monkeypatch):
    applies = case_run.require_applicable

    def as_if_real(run, scope):
        run.session.is_embedded = False
        applies(run, scope)

    monkeypatch.setattr(case_run, "require_applicable", as_if_real)
    result = run_case(name)
    assert result.verdict == "inconclusive"
    assert setting in result.findings[0].message


def test_a_station_that_cannot_reach_the_server_gets_a_hint(monkeypatch):
    start = FileServer.before_case

    async def start_and_stop(server, *arguments):
        await start(server, *arguments)
        await server.close()

    monkeypatch.setattr(FileServer, "before_case", start_and_stop)
    result = run_case("TC_N_25_CS")
    assert failures(result) == [("5", "status")]
    assert result.findings[-1].message.startswith("No request reached the file server at http://127.0.0.1:")


def test_an_upload_over_the_limit_is_inconclusive_and_names_the_setting(monkeypatch):
    monkeypatch.setattr("octt.common.file_server.Site", lambda _, slow: Site(10, slow))
    result = run_case("TC_N_25_CS")
    assert result.verdict == "inconclusive", explained(result)
    assert "files.max_upload_mib" in result.findings[0].message


def test_an_uploaded_log_goes_with_its_own_case():
    kept = {}

    def keep(done):
        kept[done.result.id] = {name: path.read_bytes() for name, path in done.attachments.items()}

    campaign = Campaign(Simulation(), catalogue(), keep, is_virtual=True)
    for name in ("TC_N_25_CS", "TC_B_06_CS", "TC_N_35_CS", "TC_N_36_CS"):
        campaign.run(catalogue().cases[name])
    campaign.close()
    [diagnostics], [security] = kept["TC_N_25_CS"].values(), kept["TC_N_35_CS"].values()
    assert b"OCPPCommCtrlr.OfflineThreshold = " in diagnostics
    assert b"Booted: PowerUp" in security
    assert kept["TC_B_06_CS"] == {}
    assert len(kept["TC_N_36_CS"]) == 1  # the cancelled upload is dropped


def test_other_cases_load_no_file_server(tmp_path):
    program = (
        "import sys; from octt.cli.main import main\n"
        "sys.argv[1:] = ['run', '--fast', 'TC_B_06_CS', '--report-dir', sys.argv[1]]\n"
        "try: main()\n"
        "finally: print('loaded:', sorted({'aiohttp', 'aioftp'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", program, tmp_path], capture_output=True, text=True, check=True)
    assert "loaded: []" in done.stdout


@pytest.mark.parametrize("way", WAYS)
def test_every_way_of_installing_passes(way, with_traits):
    with_traits(firmware_install=way)
    assert_clean(run_cases(["TC_L_01_CS", "TC_L_02_CS", "TC_L_08_CS", "TC_L_14_CS", "TC_L_15_CS"]))


def test_installed_before_the_reboot_is_only_a_warning(with_traits):
    with_traits(firmware_install="reports_then_reboots")
    result = run_case("TC_L_01_CS")
    assert (result.verdict, [each.severity for each in result.findings]) == ("pass", ["warning"]), explained(result)


@pytest.mark.parametrize("seconds", [0.6, 1.2, 60])
@pytest.mark.parametrize(("simulator", "name"), [("dc", "TC_L_12_CS"), ("dc", "TC_L_13_CS"), ("ac", "TC_L_15_CS")])
def test_the_update_may_get_ahead_of_a_slow_operator(simulator, name, seconds, monkeypatch):
    perform = Embedded.perform

    async def slowly(self, action):
        await asyncio.sleep(seconds)
        await perform(self, action)

    monkeypatch.setattr(Embedded, "perform", slowly)
    assert_clean(run_cases([name], Simulation(simulator, variables={"TxCtrlr.TxStopPoint": "Authorized"})))


def test_a_status_for_each_attempt_to_upload_passes(with_traits):
    with_traits(reports_each_attempt=True)
    result = run_case("TC_N_26_CS")
    assert_clean({result.id: result})
    assert sum("UploadFailure" in entry.get("frame", "") for entry in result.entries) == 4


@pytest.mark.parametrize(
    ("fault", "simulator", "name", "failure"),
    [
        ("firmware-certificate-unchecked", "ac", "TC_L_05_CS", ("2", "status")),
        ("firmware-signature-unchecked", "ac", "TC_L_06_CS", ("7", "status")),
        ("firmware-dates-ignored", "ac", "TC_L_02_CS", ("14", None)),
        ("firmware-dates-ignored", "ac", "TC_L_03_CS", ("5", None)),
        ("firmware-ignores-transactions", "dc", "TC_L_13_CS", ("3", "status")),
        ("log-is-not-uploaded", "ac", "TC_N_35_CS", ("5", None)),
        ("log-upload-is-not-retried", "ac", "TC_N_26_CS", ("5", None)),
        ("customer-data-is-not-cleared", "ac", "TC_N_62_CS", ("7", "data")),
    ],
)
def test_a_fault_fails_its_step(fault, simulator, name, failure):
    result = run_case(name, simulator=simulator, faults=(fault,))
    assert failures_of_steps(result)[:1] == [failure], explained(result)


@pytest.mark.parametrize(("simulator", "name"), [("dc", "TC_L_12_CS"), ("ac", "TC_L_14_CS"), ("ac", "TC_L_15_CS")])
def test_an_update_during_a_transaction_fails(simulator, name):
    assert run_case(name, simulator=simulator, faults=("firmware-ignores-transactions",)).verdict == "fail"


def test_an_update_that_a_failed_case_set_off_ends_before_the_next_case():
    results = run_cases(["TC_L_06_CS", "TC_L_07_CS"], Simulation(faults=("firmware-signature-unchecked",)))
    assert [each.verdict for each in results.values()] == ["fail", "pass"]


@pytest.mark.parametrize("way", WAYS)
def test_connectors_may_be_unavailable_at_first_after_a_boot(way, with_traits):
    with_traits(firmware_install=way, unavailable_at_boot=True)
    assert_clean(run_cases(["TC_L_01_CS", "TC_L_08_CS", "TC_L_15_CS"]))


@pytest.mark.parametrize(("simulator", "name"), [("dc", "TC_L_13_CS"), ("ac", "TC_L_15_CS")])
def test_connectors_may_be_blocked_before_the_first_status(simulator, name, monkeypatch):
    usual = FirmwareUpdate._update

    async def block_first(self, request):
        self._block(True)
        await asyncio.sleep(0.5)
        await usual(self, request)

    monkeypatch.setattr(FirmwareUpdate, "_update", block_first)
    assert_clean(run_cases([name], Simulation(simulator)))


@pytest.mark.parametrize("name", ["TC_N_31_CS", "TC_N_32_CS"])
def test_a_report_in_parts_where_one_message_is_due_fails(name, monkeypatch):
    usual = Customers._notify
    monkeypatch.setattr(Customers, "_notify", lambda self, request_id, data: usual(self, request_id, "x" * 600))
    result = run_case(name)
    assert failures_of_steps(result) == [("3", "tbc")], explained(result)
