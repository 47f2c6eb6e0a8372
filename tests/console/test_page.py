"""The console in Chromium, at a phone's width."""

import json
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from processes import StationBench, results

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
HOSTILE = "<img src=x onerror=\"document.title='run'\">"
WIDTH = 390
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture
def page(browser):
    context, problems = browser.new_context(viewport={"width": WIDTH, "height": 800}), []
    context.set_default_timeout(60_000)
    context.on("weberror", lambda error: problems.append(error.error))
    context.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or problems.append(request.url))
    yield context.new_page()
    context.close()
    assert problems == []


def start(page, case):
    page.get_by_label("Find a case").fill(case)
    page.get_by_label(case).check()
    page.get_by_role("button", name="Start 1 case").click()


def test_a_case_is_run_by_hand_through_a_reload_and_its_fault_is_in_the_report(console, page):
    page.goto(f"{console.url}#choose")
    page.get_by_label("Planted fault").select_option("connector-never-named")
    start(page, "TC_E_03_CS")
    text, done = page.locator("#prompt .text"), page.get_by_role("button", name="Done")
    expect(text).to_contain_text("EV")
    assert text.evaluate("node => parseFloat(getComputedStyle(node).fontSize)") >= 30
    expect(done).to_be_in_viewport(ratio=1)
    asked = console.api("state")["prompt"]["id"]
    page.reload()
    expect(page.locator(".live .frame").first).to_be_attached()
    assert console.api("state")["prompt"]["id"] == asked
    while (state := console.until(lambda state: state["prompt"] or state["run"]["status"] == "finished"))["prompt"]:
        expect(text).to_have_text(state["prompt"]["text"])
        with page.expect_response("**/api/answer"):
            done.click()
    expect(page.locator("#progress")).to_contain_text("Finished")
    expect(page.locator("#case .finding.fail").first).to_contain_text("connector")
    assert page.evaluate("document.documentElement.scrollWidth") <= WIDTH
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Open the report").click()
    expect(opened.value.locator("body")).to_contain_text("it does not say where the EV is")
    stored = json.dumps(results(console.folder / "reports" / state["run"]["report"]))
    assert "Done by the person at the console" in stored


def test_a_configured_station_its_features_and_a_prompt_that_the_wire_ends(serve, tmp_path, page):
    bench = StationBench(tmp_path)
    bench.configure('[features]\n"C-49" = false  # as ordered\n', operator='kind = "prompt"')
    page.goto(f"{serve().url}#features")
    expect(page.locator("#connection")).to_contain_text(f"ws://127.0.0.1:{bench.port}/ocpp/CS001")
    page.get_by_role("button", name="Connect").click()
    expect(page.locator("#connection")).to_contain_text("Waiting for the station")
    with bench.station():
        cache = page.locator('[data-feature="C-49"]')
        expect(cache).to_contain_text("reported: yes, which differs")
        expect(page.locator("#connection .badge")).to_have_text("Connected")
        cache.get_by_label("Yes").check()
        page.get_by_role("button", name="Save").click()
        expect(page.locator(".save")).to_contain_text("Saved")
        assert '"C-49" = true  # as ordered' in (tmp_path / "octt.toml").read_text()
        page.get_by_role("link", name="Cases", exact=True).click()
        start(page, "TC_E_03_CS")
        expect(page.locator("#prompt .text")).to_contain_text("EV")
        bench.post("plugin?evse_id=1&connector_id=1")
        expect(page.locator("#prompt .text")).to_contain_text("100000C01")
    (report,) = (tmp_path / "reports").iterdir()
    assert results(report)["devices"][0]["firmware_version"]  # from the boot that Connect heard


def test_the_devices_text_stays_text(console, page):
    device = {"system": "CS", "identity": "CS001", "vendor": HOSTILE}
    finding = {"severity": "fail", "message": HOSTILE}
    for name, case in (("9998", {"verdict": "pass"}), ("9999", {"verdict": "fail", "findings": [finding]})):
        (folder := console.folder / "reports" / name).mkdir(parents=True)
        run = {"format": 1, "started": name, "devices": [device], "cases": [{"id": "TC_B_01_CS", **case}]}
        (folder / "results.json").write_text(json.dumps(run))
    page.goto(f"{console.url}#history")
    expect(page.locator(".earlier").first).to_contain_text(HOSTILE)
    page.get_by_label("Compare 9998").check()
    page.get_by_label("Compare 9999").check()
    page.get_by_role("button", name="Compare two").click()
    expect(page.locator("#difference .change")).to_contain_text(HOSTILE)
    assert page.locator("img").count() == 0
