"""The plug-in in a user's project, with the package outside it."""

import re
from xml.etree import ElementTree

import pytest
from processes import ROOT, finished, results, verdicts

from octt.pytest_session.asking import Asking

OWN = "id: TC_ACME_01_CS\nname: Own\npurpose: Own.\nmain:\n  - send: ClearCache\n    check: {status: Accepted}\n"
BUG = ("--octt-fault", "remote-start-while-pending")


@pytest.fixture
def project(tmp_path):
    (tmp_path / "tests/data").mkdir(parents=True)
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --strict-markers -p no:asyncio -p no:hypothesispytest\n")
    (tmp_path / "tests/test_unit.py").write_text("def test_unit():\n    pass\n")
    (tmp_path / "tests/data/TC_B_01_CS.yaml").write_text("id: TC_B_01_CS\nframes: []\n")
    return tmp_path


def pytest_in(folder, *arguments):
    return finished("pytest", "-q", *arguments, cwd=folder)


def collected(folder, *arguments):
    done = pytest_in(folder, "--collect-only", *arguments)
    assert done.returncode == 0, done.stdout
    return re.findall(r"::(\w+)$", done.stdout, re.MULTILINE)


@pytest.mark.parametrize(
    ("keyword", "is_asked"),
    [
        ("not TC_B_01_CS", False),
        ("unit and not (slow or TC_B_)", False),
        ("TC_LOGIN or tc_", True),
        ("TC_LOGIN", False),
        ("test_TC_B_01_CS", False),
        ("not (not TC_B_01_CS)", True),
        ("not slow and tc_b_02", True),
        ("(not slow) and TC_B_", True),
    ],
)
def test_only_a_wanted_id_or_prefix_asks_for_cases(pytestconfig, monkeypatch, keyword, is_asked):
    monkeypatch.setattr(pytestconfig.option, "keyword", keyword)
    monkeypatch.setattr(pytestconfig.option, "lf", False, raising=False)
    monkeypatch.setattr(pytestconfig, "args_source", pytest.Config.ArgsSource.INVOCATION_DIR)
    assert Asking(pytestconfig).for_cases == is_asked


@pytest.mark.parametrize("arguments", [("-n", "2"), ("tests", "-k", "not TC_B_01_CS")])
def test_unit_tests_are_untouched_by_a_configuration_and_a_data_file(project, arguments):
    (project / "octt.toml").write_text('[station]\nid = "CS001"\npassword = { env = "NOT_SET_ANYWHERE" }\n')
    (project / "TC_ACME_01_CS.yaml").write_text(OWN)
    done = pytest_in(project, *arguments)
    assert done.returncode == 0, done.stdout
    assert re.search(r"^1 passed in", done.stdout, re.MULTILINE)
    assert not (project / "reports").exists()


def test_a_prefix_selects_what_matches_and_a_full_id_exactly_one(project):
    (project / "TC_ACME_01_CS.YAML").write_text(OWN)
    found = collected(project, "-k", "TC_B_02 or TC_B_01_CS or TC_ACME_")
    assert sorted(found) == ["TC_ACME_01_CS", "TC_B_01_CS", "TC_B_02_CS", "TC_B_02_CSMS"]


def test_a_prefix_of_ocpp_16_needs_no_flag(project):
    assert "TC_001_CS" in collected(project, "-k", "TC_001")


def test_a_folder_of_own_scripts_is_collected_when_it_is_named(project):
    (project / "tests/TC_ACME_01_CS.yaml").write_text(OWN)
    assert collected(project, "tests") == ["test_unit", "TC_ACME_01_CS"]


def test_markers_for_profile_block_system_and_manual(project):
    block = ROOT / "testcases/cs/B"
    found = collected(
        project, "-c", "pytest.ini", "tests", block, "-m", "ocpp and core and block_b and cs and not manual"
    )
    assert "TC_B_06_CS" in found
    assert not {"TC_B_02_CS", "test_unit"} & set(found)


def test_x_junit_lf_and_the_printed_node_id(project):
    selection = ("-k", "TC_B_02_CS or TC_B_06_CS or TC_E_11_CS")
    first = pytest_in(project, *selection, "-x", "--octt-fast", *BUG, "--junitxml", "j.xml", "--octt-report-dir", "1")
    assert "1 failed" in first.stdout
    assert "Still to run, with --resume: TC_E_11_CS." in first.stdout
    assert results(project / "1")["interrupted"]
    [case] = ElementTree.parse(project / "j.xml").iter("testcase")
    assert case.get("name") == "TC_B_02_CS"
    assert "embedded simulator" in case.find("*/property[@name='simulator']").get("value")
    assert (project / re.search(r"--> (.+):\d+", first.stdout)[1]).is_file()

    node_id = re.search(r"^FAILED (\S+)", first.stdout, re.MULTILINE)[1]
    assert node_id == "testcases/cs/B/TC_B_02_CS.yaml::TC_B_02_CS"
    (project / "tests/test_unit.py").write_text("def test_unit():\n    assert False\ndef test_other():\n    pass\n")
    assert "2 failed in" in pytest_in(project, node_id, "tests/test_unit.py::test_unit", "--octt-fast", *BUG).stdout
    again = pytest_in(project, "--lf", "--octt-fast", "--octt-report-dir", "2")
    assert "1 failed, 1 passed" in again.stdout, again.stdout
    assert results(project / "2")["selected"] == ["TC_B_02_CS"]


def test_the_bench_of_a_dead_worker_is_handed_on_and_its_case_is_missed(project, bench):
    (project / "conftest.py").write_text(
        "import os\ndef pytest_runtest_protocol(item):\n    if item.name == 'TC_B_06_CS':\n        os._exit(1)\n"
    )
    bench.configure()
    with bench.station():
        done = pytest_in(project, "-n", "1", "-k", "TC_B_06_CS or TC_B_09_CS", "--octt-report-dir", "out")
    assert "1 failed, 1 passed" in done.stdout, done.stdout
    assert "Still to run, with --resume: TC_B_06_CS." in done.stdout
    assert verdicts(project / "out") == {"TC_B_06_CS": "error", "TC_B_09_CS": "pass"}
    assert results(project / "out")["interrupted"]
