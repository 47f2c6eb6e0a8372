"""A harness is killed in the middle of a change, and the station is brought back. Real processes and real time."""

import asyncio
import json
import os
import sys
from contextlib import asynccontextmanager
from subprocess import DEVNULL, PIPE, STDOUT

import pytest
from click.testing import CliRunner
from processes import free_port

from octt.campaign.factory_pki import factory_security, security_profile_of
from octt.cli.main import main
from octt.pki.authority import Pki
from octt.pki.folder import Folder
from octt.simulator.personality import personality
from octt.simulator.rpc import Wire
from octt.simulator.station.firmware import Factory
from octt.simulator.station.parts.charging_profiles import ChargingProfiles, Slot
from octt.simulator.station.parts.display import Display
from octt.simulator.station.parts.local_list import LocalList
from octt.simulator.station.parts.monitors import BASE, Monitor, Monitors
from octt.simulator.station.parts.network import PRIORITY, Network
from octt.simulator.station.parts.trust_store import CSMS_ROOT, Root, TrustStore
from octt.simulator.station.station import SimulatedStation

PASSWORD = "0123456789abcdef"


class Bench(Wire):
    """A station in this process. It can kill the harness that it has started, on receiving a certain frame."""

    def __init__(self, folder, simulator, factory_pki):
        self.folder = folder
        self.journal = folder / "octt-journal-CS001.json"
        self.fatal_text = None
        port = free_port()
        chosen = personality(simulator).with_values({"OCPPCommCtrlr.RetryBackOffWaitMinimum": "0"})
        profile = security_profile_of(chosen, "SecurityCtrlr.SecurityProfile")
        (folder / "octt.toml").write_text(
            f'[station]\nid = "CS001"\nlisten = {port}\npassword = "{PASSWORD}"\nsecurity_profile = {profile}\n'
            + ('trusted_roots = "factory.pem"\n' if factory_pki else "")
            + "[timeouts]\nconnect = 10\nsettle = 0.05\n[values]\nself_reboot_wait = 1\nlong_operation_timeout = 1\n"
        )
        security = factory_security(lambda: Pki(Folder(folder / "pki")))
        if factory_pki:
            security["certify"] = factory_security(lambda: factory_pki)["certify"]
        url = f"{'wss' if profile > 1 else 'ws'}://127.0.0.1:{port}/ocpp"
        self.station = SimulatedStation(Factory(chosen, url, password=PASSWORD, wire=self, security=security))

    def wrap(self, connection):
        receive = connection.recv

        async def recv():
            text = await receive()
            if self.fatal_text and self.fatal_text in text:
                self.fatal_text = None
                self.harness.kill()
                await self.harness.wait()
            return text

        connection.recv = recv
        return connection

    async def octt(self, *arguments, killed_at=None, exits=0):
        self.fatal_text = killed_at
        self.harness = await asyncio.create_subprocess_exec(
            sys.executable, "-m", "octt", *arguments, cwd=self.folder, stdin=DEVNULL, stdout=PIPE, stderr=STDOUT
        )
        try:
            printed, _ = await asyncio.wait_for(self.harness.communicate(), 60)
        finally:
            if self.harness.returncode is None:
                self.harness.kill()
        assert self.fatal_text is None and (killed_at or self.harness.returncode == exits), printed.decode()
        await asyncio.sleep(0.3)  # the station acts on the last frame
        return printed.decode()

    def part(self, kind):
        return self.station.firmware.part(kind)


@asynccontextmanager
async def bench_of(folder, simulator="ac", factory_pki=None):
    bench = Bench(folder, simulator, factory_pki)
    bench.station.start()
    try:
        yield bench
    finally:
        await bench.station.stop()


async def test_killed_before_the_answer_to_a_new_password(tmp_path):
    async with bench_of(tmp_path) as bench:
        await bench.octt("run", "TC_A_09_CS", killed_at='"attributeValue"')
        changed = bench.part(Network).password
        assert changed != PASSWORD and json.loads(bench.journal.read_text())["owed"]["passwords"] == [changed]
        assert os.name == "nt" or bench.journal.stat().st_mode & 0o777 == 0o600
        printed = await bench.octt("restore")
        assert "The station is restored." in printed and changed not in printed
        assert bench.part(Network).password == PASSWORD and not bench.journal.exists()


async def test_killed_while_the_station_moves_to_a_csms_with_a_new_root(tmp_path):
    async with bench_of(tmp_path, "tls") as bench:
        await bench.octt("run", "TC_B_50_CS", killed_at='"Reset"')
        assert bench.station.firmware.store.get(PRIORITY) == "2,1" and len(bench.part(TrustStore).roots(CSMS_ROOT)) == 2
        await bench.octt("restore")
        assert (bench.part(Network).slot, bench.station.firmware.store.get(PRIORITY)) == (1, "1")
        assert bench.part(TrustStore).roots(CSMS_ROOT) == [(tmp_path / "pki" / "csms-root.pem").read_text()]
        assert not bench.journal.exists()


async def test_the_next_run_restores_a_priority_whose_answer_never_came(tmp_path):
    async with bench_of(tmp_path) as bench:
        await bench.octt("run", "TC_B_45_CS", killed_at='"attributeValue"')
        assert bench.station.firmware.store.get(PRIORITY) == "2,1"
        assert "1 pass" in await bench.octt("run", "TC_B_43_CS")
        assert bench.station.firmware.store.get(PRIORITY) == "1" and not bench.journal.exists()


async def test_a_root_that_was_replaced_for_good_is_remembered(tmp_path):
    async with bench_of(tmp_path, "mtls") as bench:
        await bench.octt("run", "TC_M_31_CS", "--allow-irreversible", killed_at='"InstallCertificate"')
        assert 'configure csms_root = "csms-root-2"' in await bench.octt("restore")
        assert bench.part(TrustStore).roots(CSMS_ROOT) == [(tmp_path / "pki" / "csms-root-2.pem").read_text()]
        assert "1 pass" in await bench.octt("run", "TC_M_12_CS")


async def test_what_cannot_be_undone_needs_the_flag(tmp_path):
    cases = ["TC_B_47_CS", "TC_B_50_CS", "TC_M_01_CS", "TC_M_20_CS", "TC_M_30_CS", "TC_M_31_CS"]
    async with bench_of(tmp_path, "mtls") as bench:
        printed = await bench.octt("run", *cases, exits=3)
        assert "6 inconclusive" in printed and printed.count("--allow-irreversible") >= 6
        assert bench.part(TrustStore).roots(CSMS_ROOT) == [(tmp_path / "pki" / "csms-root.pem").read_text()]


async def test_a_profile_upgrade_needs_the_flag_runs_last_and_is_remembered(tmp_path):
    async with bench_of(tmp_path) as bench:
        assert "It cannot be undone" in await bench.octt("run", "TC_A_19_CS", exits=3)
        assert bench.part(Network).security_profile == 1
        printed = await bench.octt("run", "TC_A_19_CS", "TC_B_43_CS", "--allow-irreversible")
        assert printed.index("TC_B_43_CS") < printed.index("TC_A_19_CS") and "configure security_profile = 2" in printed
        assert bench.part(Network).security_profile == 2
        assert "1 pass" in await bench.octt("run", "TC_A_22_CS")


async def test_a_certificate_from_the_factory_gets_in_and_is_replaced_only_with_the_flag(tmp_path):
    factory = Pki(Folder(tmp_path / "factory"))
    (tmp_path / "factory.pem").write_text(factory.get("csms-root").pem)
    async with bench_of(tmp_path, "mtls", factory) as bench:
        own = bench.part(TrustStore).identity
        printed = await bench.octt("run", "TC_A_07_CS", "TC_A_11_CS", "TC_A_14_CS", "TC_A_23_CS", "TC_M_23_CS", exits=3)
        assert "1 pass, 4 inconclusive" in printed and bench.part(TrustStore).identity == own
        assert "1 pass" in await bench.octt("run", "TC_A_11_CS", "--allow-irreversible")
        assert bench.part(TrustStore).identity != own


async def test_a_root_of_another_pki_is_deleted_only_with_the_flag(tmp_path):
    foreign = Pki().get("mo-root").pem
    async with bench_of(tmp_path) as bench:
        await asyncio.sleep(0.1)  # it boots
        bench.part(TrustStore)._roots.append(Root("MORootCertificate", foreign, foreign))
        assert "could not be installed again" in await bench.octt("run", "TC_M_19_CS", exits=3)
        assert bench.part(TrustStore).roots("MORootCertificate") == [foreign]
        assert "1 pass" in await bench.octt("run", "TC_M_19_CS", "--allow-irreversible")
        assert bench.part(TrustStore).roots("MORootCertificate") == []


@pytest.mark.parametrize(
    ("journal", "code", "said"),
    [
        (None, 0, "There is nothing to put back."),
        ('{"format": 2}', 2, "is not a restore journal of format 1"),
        ('{"format": 1, "owed": {"passwords": ["0123456789012345"]}}', 3, "is kept for another try"),
    ],
)
def test_restore_without_a_station(tmp_path, journal, code, said):
    config, path = tmp_path / "octt.toml", tmp_path / "octt-journal-CS001.json"
    config.write_text('[station]\nid = "CS001"\nlisten = 0\n[timeouts]\nconnect = 0.1\n')
    if journal:
        path.write_text(journal)
    result = CliRunner().invoke(main, ["restore", "--config", str(config)])
    assert (result.exit_code, path.exists()) == (code, bool(journal)) and said in result.output


async def test_killed_while_the_owners_monitors_and_messages_are_gone(tmp_path):
    async with bench_of(tmp_path, "dc") as bench:
        monitors, messages = bench.part(Monitors).active, bench.part(Display).messages()
        monitors[50] = Monitor(50, ("EVSE.Power", 2, None), "UpperThreshold", 20_000, 2)

        def kept():
            listed = sorted((each.origin, each.address, each.type, each.value) for each in monitors.values())
            return listed, dict(messages), bench.station.firmware.store.get(BASE)

        before = kept()
        # The owner is told that their monitor has a new id.
        for case, fatal, exits in (("TC_N_06_CS", '"HardWiredOnly"', 3), ("TC_O_01_CS", "Test message", 0)):
            await bench.octt("run", case, killed_at=fatal)
            assert kept() != before and bench.journal.exists()
            printed = await bench.octt("restore", exits=exits)
            assert kept() == before and not bench.journal.exists(), printed


OWN = [
    {"idToken": {"idToken": f"0A{n:02}", "type": "ISO14443"}, "idTokenInfo": {"status": "Accepted"}} for n in range(2)
]
UPDATE = '"Differential"'


def list_of(bench):
    flash = bench.station.firmware.hardware.flash
    return flash["local_list_version"], sorted(token for token, _ in flash["local_list"])


@pytest.mark.parametrize(
    ("own", "stated", "killed_at", "left", "warning"),
    [
        (OWN, '["0A00", "0A01"]', UPDATE, (7, ["0a00", "0a01"]), None),
        (OWN, "[]", UPDATE, (1, []), "(version 7, 2 entries) is lost"),
        (OWN, '["0A00"]', None, (1, ["0a00"]), "is replaced by values.local_list"),
        ([], '["0A00"]', None, (7, []), None),
    ],
)
def test_the_list_is_put_back_as_far_as_it_is_known(tmp_path, own, stated, killed_at, left, warning):
    async def scenario():
        async with bench_of(tmp_path) as bench:
            with (tmp_path / "octt.toml").open("a") as config:
                config.write(f"local_list = {stated}\n")
            bench.part(LocalList).on_SendLocalList(
                {"updateType": "Full", "versionNumber": 7, "localAuthorizationList": own}
            )
            bench.station.firmware.store.set("LocalAuthListCtrlr.Enabled", "false")
            printed = await bench.octt("run", "TC_D_02_CS", killed_at=killed_at)
            if killed_at:
                assert "100000c01" in list_of(bench)[1]
                printed = await bench.octt("restore", exits=3 if warning else 0)
            printed = " ".join(printed.split())
            assert list_of(bench) == left
            assert warning in printed if warning else "Full update" not in printed, printed
            assert not bench.station.firmware.store.is_on("LocalAuthListCtrlr.Enabled")
            assert not bench.journal.exists()

    asyncio.run(scenario())


def test_a_reservation_is_cancelled_after_a_kill(tmp_path):
    async def scenario():
        async with bench_of(tmp_path) as bench:
            reservations = bench.station.firmware.hardware.flash["reservations"]
            await bench.octt("run", "TC_H_03_CS", killed_at="ReserveNow")
            assert len(reservations) == 1
            await bench.octt("restore")
            assert (reservations, bench.journal.exists()) == ({}, False)

    asyncio.run(scenario())


async def test_killed_while_a_case_has_replaced_the_owners_charging_profile(tmp_path):
    async with bench_of(tmp_path) as bench:
        schedule = {"id": 1, "chargingRateUnit": "A", "chargingSchedulePeriod": [{"startPeriod": 0, "limit": 13}]}
        kind = {"chargingProfilePurpose": "TxDefaultProfile", "chargingProfileKind": "Relative"}
        owners = {"id": 40, "stackLevel": 2, **kind, "chargingSchedule": [schedule]}
        slots = bench.part(ChargingProfiles).slots
        slots.append(Slot(0, owners))
        await bench.octt("run", "TC_K_03_CS", killed_at='"SetChargingProfile"')
        assert [each.purpose for each in slots] == ["ChargingStationMaxProfile"]
        assert "The station is restored." in await bench.octt("restore")
        assert [(each.evse_id, each.profile) for each in slots] == [(0, owners)] and not bench.journal.exists()
