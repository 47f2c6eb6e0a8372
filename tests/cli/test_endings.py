"""However a run ends, the station is put back or can be, and the run can be resumed. Real sockets and real time."""

import asyncio
import errno
import json
import os
import random
import signal
from itertools import count

import pytest
from live_bench import Tap, live_bench
from processes import PASSWORD, free_port, results, verdicts

from octt.common.as_csms import journal
from octt.simulator.csms.server import SimulatedCsms
from octt.simulator.csms.setup import Setup
from octt.simulator.personality import DEFAULTS, personality
from octt.simulator.routes import serve_routes
from octt.simulator.station.parts.network import Network

pytestmark = pytest.mark.skipif(os.name != "posix", reason="it needs signals")
# Between them they change variables, availability and the local list, and run a transaction.
CASES = ("TC_B_09_CS", "TC_G_03_CS", "TC_D_02_CS", "TC_F_01_CS")
SEED = os.environ.get("OCTT_TEST_SEED", "1")


def state_of(bench):
    firmware = bench.station.firmware
    store, hardware = firmware.store, firmware.hardware
    settable = (each for each in store.addresses() if store.specs[each[0]].mutability == "ReadWrite")
    return {
        "variables": {each: store.get(*each) for each in settable},
        "password": firmware.part(Network).password,
        "local list": dict(hardware.flash.get("local_list", {})),
        "inoperative": set(hardware.flash.get("inoperative", ())),
        "cables": [(each.has_cable, each.has_ev) for each in hardware.sockets],
    }


async def undisturbed(folder):
    """Its verdicts, the state that it leaves, and how many frames the station got."""
    async with live_bench(folder) as bench:
        frames = []
        bench.wire.on_text = frames.append
        assert (await bench.run(*CASES)).exit_code == 0
        return verdicts(bench.out), state_of(bench), len(frames)


async def ended(process):
    printed, _ = await process.communicate()
    return process.returncode, printed.decode()


async def stopped_restored_and_resumed(folder, name, expected_verdicts, expected_state, frames):
    fatal, counter = random.Random(SEED + name).randrange(1, frames - 10), count()
    async with live_bench(folder) as bench:
        bench.wire.on_text = lambda _: next(counter) == fatal and process.send_signal(getattr(signal, name))
        process = await bench.start("run", *CASES, "--report-dir", "out")
        code, printed = await ended(process)
        assert results(bench.out)["interrupted"] and "is not complete" in (bench.out / "junit.xml").read_text()
        if name == "SIGKILL":
            code, printed = await ended(await bench.start("restore"))
            assert code == 0, printed
        else:
            assert code == 3 and "Still to run" in printed, printed
        assert (state_of(bench), bench.journals) == (expected_state, []), f"{name} at frame {fatal}: {printed}"
        code, printed = await ended(await bench.start("run", "--resume", "--report-dir", "out"))
        assert (code, verdicts(bench.out)) == (0, expected_verdicts), printed
        assert (state_of(bench), bench.journals) == (expected_state, [])


async def test_stopped_at_a_random_frame_by_each_signal_then_restored_and_resumed(tmp_path):
    """Side by side, as most of their time is waiting. OCTT_TEST_SEED picks other frames."""
    expected = await undisturbed(tmp_path / "undisturbed")
    async with asyncio.TaskGroup() as group:
        for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"):
            group.create_task(stopped_restored_and_resumed(tmp_path / name, name, *expected))


async def test_a_closed_pipe_only_silences_the_run(tmp_path):
    async with live_bench(tmp_path) as bench:
        reader, writer = os.pipe()
        process = await bench.start("run", "TC_B_09_CS", "TC_B_06_CS", "--report-dir", "out", stdout=writer)
        os.close(reader)
        os.close(writer)
        assert await process.wait() == 0
    assert set(verdicts(bench.out).values()) == {"pass"} and not results(bench.out)["interrupted"]


async def test_killed_in_its_first_case_it_is_the_run_that_is_resumed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with live_bench(tmp_path) as bench:
        earlier = tmp_path / "reports/earlier"
        earlier.mkdir(parents=True)
        (earlier / "results.json").write_text('{"format": 1, "cases": [{"id": "TC_B_06_CS", "verdict": "pass"}]}')
        bench.wire.on_text = lambda text: "SetVariables" in text and process.returncode is None and process.kill()
        process = await bench.start("run", "TC_B_09_CS")
        await process.communicate()
        resumed = await bench.octt("run", "--resume")
    assert resumed.exit_code == 0 and "TC_B_09_CS" in resumed.output and "TC_B_06_CS" not in resumed.output


async def test_a_change_that_the_journal_cannot_hold_is_not_sent(tmp_path, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(journal, "write_atomically", full)
    async with live_bench(tmp_path) as bench:
        frames = []
        bench.wire.on_text = frames.append
        done = await bench.run("TC_B_09_CS", "TC_B_06_CS")
    assert (done.exit_code, verdicts(bench.out)) == (3, {"TC_B_09_CS": "inconclusive"})
    assert "No space left on device. The run stops here." in done.output
    assert frames and not [text for text in frames if "SetVariables" in text]


async def test_a_password_that_the_csms_gave_survives_a_kill(tmp_path):
    async with live_bench(tmp_path) as bench:
        wire, operator_port = Tap(), free_port()
        csms = SimulatedCsms(Setup(personality(DEFAULTS["CSMS"]), "CS001", PASSWORD, wire=wire))
        url = (await csms.start("127.0.0.1", 0))["url"]
        routes = await serve_routes(csms, "127.0.0.1", operator_port)
        bench.config.write_text(
            f'[csms]\nurl = "{url}"\nstation_id = "CS001"\npassword = "{PASSWORD}"\n[timeouts]\nsettle = 0.02\n'
            f'[operator]\nkind = "http"\nurl = "http://127.0.0.1:{operator_port}/api/v1"\n'
        )
        wire.on_text = lambda text: "setVariableResult" in text and process.returncode is None and process.kill()
        try:
            process = await bench.start("run", "TC_A_09_CSMS", "--report-dir", "out")
            _, printed = await ended(process)
            assert process.returncode == -signal.SIGKILL, printed
            kept = (tmp_path / "pki/CS001.password").read_text()
            resumed = await bench.run("--resume")
        finally:
            await routes.cleanup()
            await csms.stop()
    assert resumed.exit_code == 0 and "put it in the configuration" in resumed.output, resumed.output
    assert (tmp_path / "pki/CS001.password").read_text() == kept and kept.strip() not in resumed.output


def benches(tmp_path):
    ports = free_port(), free_port()
    (tmp_path / "octt.toml").write_text(
        '[station]\nid = "CS001"\n[timeouts]\nconnect = 0.05\n'
        + "".join(f'[[benches]]\nname = "{n}"\nstation.listen = {port}\n' for n, port in zip("ab", ports, strict=True))
    )
    return ports


OWED = {"format": 1, "owed": {"passwords": ["0123456789012345"]}}


@pytest.mark.parametrize(("name", "owing", "free"), [("CS001@b", "b", "a"), ("CS001@a", "a", "b"), ("CS001", "a", "b")])
def test_benches_with_one_station_id_have_a_journal_each(octt, tmp_path, name, owing, free):
    benches(tmp_path)
    (tmp_path / f"octt-journal-{name}.json").write_text(json.dumps(OWED))
    every = octt("restore")
    assert every.exit_code == 3
    assert f"{owing}: octt-journal-{name}.json is kept" in every.output
    assert f"{free}: There is nothing to put back." in every.output
    assert octt("restore", "--bench", free).exit_code == 0


def test_the_journal_of_a_station_on_another_port_is_left_alone(octt, tmp_path):
    (tmp_path / "octt.toml").write_text(f'[station]\nid = "CS001"\nlisten = {free_port()}\n')
    (tmp_path / "octt-journal-CS001.json").write_text(json.dumps(OWED | {"port": 9}))
    done = octt("restore")
    assert "on port 9, and is left alone" in done.output and "nothing to put back" in done.output


def test_a_journal_in_use_is_refused(octt, tmp_path):
    benches(tmp_path)
    held = journal.try_lock(tmp_path / ".octt-journal-CS001@b.json.lock")
    done = octt("restore", "--bench", "b")
    held.release()
    assert done.exit_code == 2 and "another run is using this bench" in done.output
