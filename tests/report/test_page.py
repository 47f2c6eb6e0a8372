"""index.html in Chromium."""

import shutil
from xml.etree import ElementTree

import pytest
from playwright.sync_api import sync_playwright
from simulated import catalogue
from wires import Rewriting

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.record.results import RunResult
from octt.report.failure_text import failure_text
from octt.report.folder import ReportFolder
from octt.report.traces import trace_of

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
HOSTILE = "</script><img src=x onerror=\"document.title='run'\">\x1b[2J]]>"


def misbehave(name, frame):
    if name == "BootNotification":
        frame[3]["chargingStation"]["firmwareVersion"] = "<b>1.0</b>\x1b[31m"
    return [HOSTILE, frame] if name == "TriggerMessageResponse" else None


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    report = ReportFolder(tmp_path_factory.mktemp("report"), RunResult(), {})
    simulation = Simulation(faults=("remote-start-while-pending",), wire=Rewriting(misbehave))
    campaign = Campaign(simulation, catalogue(), report.add, is_virtual=True)
    for name in ("TC_B_02_CS", "TC_E_11_CS"):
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


def visible(page):
    return [case.get_attribute("id") for case in page.locator(".case:visible").all()]


def test_the_failed_case_is_open_with_its_field_marked_and_foreign_text_stays_text(page):
    case = page.locator("#TC_B_02_CS")
    assert case.locator(".frame.marked mark").all_inner_texts() == ['"Accepted"']
    assert case.locator(".check.bad").inner_text().split() == ["✗", "status", "Rejected", "Accepted"]
    assert "</script><img src=x" in case.locator(".frame.marked pre").last.inner_text()
    assert "firmware <b>1.0</b>\\x1b[31m" in page.locator("main").inner_text()
    assert (page.locator("img").count(), page.title()) == (0, "OCPP 2.0.1 conformance report")
    assert "embedded simulator" in page.locator(".notice").first.inner_text()


def test_filters_frames_and_a_phones_width(page):
    page.uncheck("#filter [value=pass]")
    assert visible(page) == ["TC_B_02_CS"]
    page.check("#filter [value=pass]")
    page.fill("#search", "datasigned")
    assert visible(page) == ["TC_E_11_CS"]
    page.click("#TC_E_11_CS > summary")
    page.locator("#TC_E_11_CS .frame summary", has_text="TransactionEvent · Started").click()
    assert '"triggerReason": "SignedDataReceived"' in page.locator("#TC_E_11_CS .frame pre").inner_text()
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_foreign_text_stays_text_in_xml_and_the_terminal(folder):
    failure = ElementTree.parse(folder.path / "junit.xml").find(".//failure").text
    case = next(case for case in folder.run.cases if case.id == "TC_B_02_CS")
    for text in (failure, failure_text(case, trace_of(case, folder.path))):
        assert "</script><img" in text
        assert "\x1b" not in text
