"""The workbench in Chromium, used as an engineer would use it."""

import shutil
from base64 import b64encode
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from support import ROOT, SPECS, audit, railcheck, write

from checker.spec.discovery import is_spec_file, yaml_files

STARTER = (ROOT / "templates/starters/helical-spring.yaml").read_text(encoding="utf-8")
DROP = """([name, content]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""
# Waiting within the page is several times as quick as asking it again and again.
OPEN_AND_SAVE = """async (file) => {
  const shows = async (selector, text) => {
    const end = Date.now() + 120000;
    while (!document.querySelector(selector)?.textContent.endsWith(text)) {
      if (Date.now() > end) throw new Error(`${selector} does not show ${text}`);
      await new Promise((next) => setTimeout(next, 5));
    }
  };
  location.hash = new URLSearchParams({ file });
  await shows(".heading small", ` ${file}`);
  dispatchEvent(new KeyboardEvent("keydown", { key: "s", ctrlKey: true }));
  await shows("#toast", `Saved ${file}`);
}"""
WITHOUT_VERDICTS = """{
  const ask = fetch;
  fetch = (url, ...more) => (url.pathname.endsWith("/check") ? new Promise(() => {}) : ask(url, ...more));
}"""
expect.set_options(timeout=120_000)


@pytest.fixture
def page(browser, served):
    """A tab that must log no error, break no rule of the security policy, and ask only the workbench."""
    tab, faults = browser.new_page(viewport={"width": 1366, "height": 768}), []
    tab.set_default_timeout(120_000)
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
    tab.on("request", lambda sent: sent.url.startswith((served.origin, "blob:")) or faults.append(sent.url))
    yield tab
    tab.close()
    assert faults == []


def verdict(page):
    return page.locator(".verdict:not(.stale) .badge")


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def drop(page, name, content):
    page.evaluate(DROP, [name, b64encode(content).decode()])


def opened(page, served, file):
    page.goto(f"{served.url}#{urlencode({'file': file})}")
    expect(page.locator(".heading small")).to_contain_text(file)


def test_from_an_empty_folder_to_a_dossier_that_verifies(page, served, tmp_path):
    page.goto(served.url)
    click(page, "Helical spring")
    page.keyboard.type("outer")
    page.keyboard.press("Enter")
    expect(verdict(page)).to_contain_text("PASS")

    wire = page.get_by_label("Wire diameter", exact=True)
    wire.fill("30")
    expect(page.locator(".value", has=wire)).to_contain_text("has no unit")
    expect(page.locator(".banner")).to_contain_text('Wire diameter: "30" has no unit')
    expect(verdict(page)).to_contain_text("NO VERDICT")
    wire.fill("30 mm")
    expect(verdict(page)).to_contain_text("FAIL")
    page.locator(".item button").first.click()
    expect(page.locator(".opened")).to_contain_text("Requirement")
    expect(wire).to_have_class("read")

    page.reload()
    expect(wire).to_have_value("30 mm")
    wire.fill("34.1 ± 0.1 mm")
    expect(verdict(page)).to_contain_text("PASS")
    expect(page.locator(".figures:not(.stale) .chosen")).to_contain_text("34.1 mm")
    page.keyboard.press("Control+s")
    expect(page.locator(".state")).to_have_text("Saved")
    saved = (served.folder / "outer.yaml").read_text(encoding="utf-8")
    assert saved == STARTER.replace("my-spring", "outer").replace("34 ± 0.1", "34.1 ± 0.1")

    click(page, "Dossier…")
    page.get_by_label("Format").select_option("html")
    with page.expect_download() as download:
        click(page, "Download")
    download.value.save_as(tmp_path / "outer.html")
    assert railcheck("verify", tmp_path / "outer.html").exit_code == 0
    drop(page, "outer.html", (tmp_path / "outer.html").read_bytes())
    expect(page.locator("dialog .badge")).to_have_text("✓VERIFIED")


def test_a_lot_from_a_dropped_sheet_with_a_column_to_map(page, served):
    rule = {"id": "height", "title": "Free height", "applies_to": "helical-spring", "basis": "practice"}
    rule |= {"source": "Tests", "limits": {"least": "258 mm"}, "require": "min(tests.free_length) >= least"}
    write(served.folder / "packs/acme.yaml", {"pack": "acme", "rules": [rule]})
    write(served.folder / "railcheck.yaml", {"rules": ["packs"]})
    title = "<img src=x onerror=alert(1)>"
    write(
        served.folder / "s.yaml", {"kind": "helical-spring", "id": "s", "title": title, "standards": ["acme"]}
    )
    opened(page, served, "s.yaml")
    expect(page.locator("h1")).to_have_text(title)
    drop(page, "gauge.csv", b"serial;Ch 1\nA1;260,5\n<b>A2;257,5\nA3;259,0\n")
    page.get_by_label("Meaning of column B").select_option("free_length")
    expect(page.locator("dialog")).to_contain_text("unit")
    page.get_by_label("Unit of column B").fill("mm")
    page.keyboard.press("Tab")
    click(page, "Use this file")
    expect(page.locator(".lot summary")).to_have_text("Lot of 3 parts, 1 rejected")
    expect(page.locator(".lot tbody tr").first).to_contain_text("<b>A2")
    click(page, "Save")
    expect(page.locator(".state")).to_have_text("Saved")
    assert audit(served.folder / "s.yaml").components[0].extras["lot"]["failing"] == ["<b>A2"]


def test_a_missing_input_leads_to_its_field_and_a_conflict_loses_nothing(page, served):
    file = write(served.folder / "s.yaml", STARTER.replace("seating:", "# seating:"))
    opened(page, served, "s.yaml")
    page.locator(".needs button", has_text="Seating").first.click()
    expect(page.get_by_label("Seating", exact=True)).to_be_focused()
    page.get_by_label("Seating", exact=True).select_option("fixed-fixed")
    expect(verdict(page)).to_contain_text("PASS")

    theirs = file.read_text(encoding="utf-8") + "revision: B\n"
    write(file, theirs)
    click(page, "Save")
    click(page, "Make my changes on the new version")
    expect(page.locator("dialog")).to_have_count(0)
    assert file.read_text(encoding="utf-8") == theirs
    click(page, "Save")
    expect(page.locator(".state")).to_have_text("Saved")
    assert file.read_text(encoding="utf-8") == theirs + "seating: fixed-fixed\n"

    write(file, theirs.replace("forming: hot", "forming: cold"))
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.get_by_label("Forming", exact=True).locator(":checked")).to_have_text("cold-formed")


def test_a_folded_input_is_found_by_name_and_a_report_settles_a_check(page, served):
    file = write(served.folder / "s.yaml", STARTER.replace("seating:", "# seating:"))
    opened(page, served, "s.yaml")
    page.get_by_label("Find an input").fill("inner coil")
    page.keyboard.press("Enter")
    assert page.evaluate("document.activeElement.dataset.path") == "inner_diameter"

    page.locator(".item button").first.click()
    click(page, "Add evidence…")
    for label, text in {"Title of the": "Buckling test", "Made by": "Lab", "Date": "2020-01-02"}.items():
        page.locator("dialog").get_by_label(label).fill(text)
    page.get_by_label("Its file").set_input_files({"name": "r.txt", "mimeType": "", "buffer": b"Stable"})
    page.get_by_label("What it found").select_option("pass")
    click(page, "Add the evidence")
    click(page, "Save")
    expect(page.locator(".state")).to_have_text("Saved")
    assert "evidenced" in {check.verdict for _, check in audit(file).checks()}
    assert (served.folder / "r.txt").read_bytes() == b"Stable"


def test_every_bundled_spec_opens_and_saves_with_no_byte_changed(page, served):
    shutil.copytree(SPECS, served.folder, dirs_exist_ok=True)
    page.add_init_script(WITHOUT_VERDICTS)
    opened(page, served, "springs/y25-outer.yaml")
    for path in filter(is_spec_file, yaml_files(SPECS)):
        name = path.relative_to(SPECS).as_posix()
        page.evaluate(OPEN_AND_SAVE, name)
        assert (served.folder / name).read_bytes() == path.read_bytes()


# It comes last, as cancelling ends a worker, and the next one must read the packs again.
def test_a_slow_analysis_can_be_cancelled_and_leaves_no_verdict(page, served):
    cases = "".join(
        f"  c{n}: {{type: static, force: 2{n % 9} kN, lateral_deflection: 1 mm}}\n" for n in range(60)
    )
    write(served.folder / "b.yaml", STARTER.replace("load_cases:\n", f"load_cases:\n{cases}"))
    opened(page, served, "b.yaml")
    page.get_by_text("Analyses").click()
    page.get_by_label("Estimate the yield").check()
    page.get_by_label("Show what drives").check()
    page.keyboard.press("Escape")
    page.locator(".banner").get_by_role("button", name="Cancel").click()
    expect(verdict(page)).to_contain_text("NO VERDICT")
    expect(page.locator(".checks")).to_have_class("checks stale")
