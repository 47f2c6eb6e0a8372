"""index.html in Chromium."""

import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import sync_playwright
from simulated import catalogue
from wires import Rewriting

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.record.loading import load_results
from octt.record.results import CaseResult, Finding, Finished, RunResult
from octt.report.failure_text import failure_text
from octt.report.folder import ReportFolder
from octt.report.html import render_html
from octt.report.traces import trace_of

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
HOSTILE = "</script><img src=x onerror=\"document.title='run'\">\x1b[2J]]>"


def misbehave(name, frame):
    if name == "BootNotification":
        frame[3]["chargingStation"]["firmwareVersion"] = "<b>1.0</b>\x1b[31m"
    return [HOSTILE, frame] if name == "TriggerMessageResponse" else None


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    run = RunResult(virtual_time=True, settings={"features.C-30": "True", "features.C-31": "False"})
    report = ReportFolder(tmp_path_factory.mktemp("report"), run, {})
    for simulation, names in (
        (Simulation(faults=("remote-start-while-pending",), wire=Rewriting(misbehave)), ("TC_B_02_CS", "TC_E_11_CS")),
        (Simulation(faults=("trigger-never-served",)), ("TC_F_20_CS", "TC_J_09_CS")),
    ):
        campaign = Campaign(simulation, catalogue(), report.add, is_virtual=True)
        for name in names:
            campaign.run(catalogue().cases[name])
        campaign.close()
    report.finish()
    return report


@pytest.fixture
def page(folder):
    if CHROMIUM is None:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])
        page, problems = browser.new_page(offline=True), []
        page.on("pageerror", problems.append)
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda request: request.url.endswith("index.html") or problems.append(request.url))
        page.goto((folder.path / "index.html").as_uri())
        yield page
        browser.close()
    assert problems == []


def open_case(page, name):
    page.click(f".cell[data-case={name}]")
    page.wait_for_selector(f".case .id:text-is('{name}')")


def texts(page, selector):
    return [" ".join(text.split()) for text in page.locator(f"{selector}:visible").all_inner_texts()]


def test_the_first_screen_has_the_device_the_totals_and_the_first_cause(page):
    assert "firmware <b>1.0</b>\\x1b[31m" in page.inner_text("#top")
    assert "embedded simulator" in page.inner_text(".notice")
    assert page.inner_text(".headline") == "2 cases did not pass"
    for selector in (".totals", "#device-causes .cause", "#map .block"):
        assert page.locator(selector).first.bounding_box()["y"] < 600
    assert "B Provisioning" in texts(page, ".block .title")


def test_a_failed_case_has_its_field_marked_and_foreign_text_stays_text(page):
    open_case(page, "TC_B_02_CS")
    assert texts(page, ".frame.marked mark") == ['"Accepted"']
    assert texts(page, ".check.bad") == ["✕ status: Accepted expected Rejected"]
    assert any("</script><img src=x" in text for text in texts(page, ".frame.marked pre"))
    assert "Basis: the test case" in page.inner_text(".findings")
    assert (page.locator("img").count(), page.title()) == (0, "OCPP 2.0.1 conformance report")


def test_picking_a_step_lights_its_frames_and_a_missing_message_is_drawn(page):
    open_case(page, "TC_F_20_CS")
    page.click(".step button:has-text('Send TriggerMessageRequest')")
    assert texts(page, ".picked .number") == ["1-2"]
    assert texts(page, ".lit .arrow") == ["TriggerMessage Heartbeat", "TriggerMessageResponse Accepted"]
    assert re.fullmatch(r"\d\d:\d\d:\d\d\.\d{3}", texts(page, ".lit time")[0])
    page.click(".step button:has-text('HeartbeatRequest')")
    assert texts(page, ".lit") == ["never came HeartbeatRequest"]
    assert texts(page, ".missing + .probe .arrow") == ["GetVariables (the harness's probe)"]


def test_preparation_and_clean_up_are_folded_and_a_plot_is_drawn(page):
    open_case(page, "TC_J_09_CS")
    assert "Operator: plug in" not in texts(page, ".arrow")
    page.click(".sequence [data-phase=before] > summary")
    assert "Operator: plug in" in texts(page, ".arrow")
    assert "Operator: unplug" not in texts(page, ".arrow")
    assert texts(page, ".plot .legend") == ["Configured interval Sampled"]
    assert page.locator(".plot circle").count() > 0


def test_filters_frames_and_a_phones_width(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.uncheck("#filter [value=pass]")
    assert texts(page, ".row b") == ["TC_B_02_CS", "TC_F_20_CS"]
    page.check("#filter [value=pass]")
    page.fill("#search", "datasigned")
    assert texts(page, ".row b") == ["TC_E_11_CS"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    open_case(page, "TC_E_11_CS")
    page.click(".frame summary:has-text('TransactionEvent Started')")
    assert '"triggerReason": "SignedDataReceived"' in page.inner_text(".frame pre")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.go_back()
    page.wait_for_selector("#overview")
    assert texts(page, ".row b") == ["TC_E_11_CS"]


def test_the_theme_follows_the_system_until_the_button_is_pressed(page):
    def is_dark():
        return int(re.search(r"\d+", page.evaluate("getComputedStyle(document.body).backgroundColor"))[0]) < 128

    assert not is_dark()
    page.emulate_media(color_scheme="dark")
    assert is_dark()
    page.click(".theme")
    assert not is_dark()


def test_paper_has_every_case_and_the_failures_whatever_the_screen_shows(page, folder):
    page.fill("#search", "datasigned")
    open_case(page, "TC_E_11_CS")
    page.pdf()
    page.emulate_media(media="print")
    assert len(texts(page, ".row")) == len(folder.run.cases)
    assert [text.split()[0] for text in texts(page, "#failures h3")] == ["TC_B_02_CS", "TC_F_20_CS"]
    assert "Edition 4" in texts(page, "#facts")[0]
    assert "Declared present C-30 Declared absent C-31" in texts(page, "#facts")[0]
    assert texts(page, ".frame") == []


def test_a_released_report_is_drawn(page, tmp_path):
    stored = Path(__file__).parents[1] / "formats/released/format-1/report"
    (tmp_path / "index.html").write_text(render_html(load_results(stored), stored), encoding="utf-8")
    page.goto((tmp_path / "index.html").as_uri())
    open_case(page, "TC_F_24_CSMS")
    page.click(".step.failed button")
    assert any("TriggerMessage" in text for text in texts(page, ".lit .arrow"))


def test_the_page_is_there_while_the_run_goes_on(page, tmp_path):
    report = ReportFolder(tmp_path, RunResult(selected=["TC_A_01_CS", "TC_A_02_CS", "TC_A_03_CS"]), {})
    page.clock.install()
    finding = Finding(severity="fail", message="wrong", actual=float("nan"))
    report.add(Finished(CaseResult(id="TC_A_01_CS", system="CS", block="A", verdict="pass"), "", None))
    page.goto((tmp_path / "index.html").as_uri())
    assert page.inner_text(".headline") == "Not finished: 1 of 3 cases"
    assert page.locator(".cells .not_run").count() == 2
    failed = CaseResult(id="TC_A_02_CS", system="CS", block="A", verdict="fail", findings=[finding])
    report.add(Finished(failed, "", None))
    page.clock.fast_forward(20_000)
    open_case(page, "TC_A_02_CS")
    assert "Actual NaN" in texts(page, ".finding")[0]


def test_foreign_text_stays_text_in_xml_and_the_terminal(folder):
    failure = ElementTree.parse(folder.path / "junit.xml").find(".//failure").text
    case = next(case for case in folder.run.cases if case.id == "TC_B_02_CS")
    for text in (failure, failure_text(case, trace_of(case, folder.path))):
        assert "</script><img" in text
        assert "\x1b" not in text
