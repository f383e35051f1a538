"""The page in a real Chromium: pytest -m browser. SCREENSHOTS names a folder for pictures."""

import os
import shutil

import pytest

pytestmark = pytest.mark.browser


@pytest.fixture
def playwright():
    from playwright import sync_api

    return sync_api


@pytest.fixture
def page(serve, playwright):
    url = str(serve().base_url)
    problems = []
    with playwright.sync_playwright() as driver:
        path = os.environ.get("CHROMIUM") or shutil.which("chromium")
        browser = driver.chromium.launch(executable_path=path, args=["--disable-quic"])
        page = browser.new_page(viewport={"width": 1000, "height": 720})
        page.on("pageerror", lambda error: problems.append(error))
        page.on("request", lambda r: r.url.startswith(url) or problems.append(r.url))
        page.goto(url)
        yield page
        browser.close()
    assert problems == []


def photograph(page, name):
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=os.path.join(folder, name), full_page=True)


def test_pointing_explaining_and_correcting(page, playwright, tmp_path):
    expect = playwright.expect
    page.fill("#text", "ヌポゾラは駅で先生に会って、薬を飲みました。")
    expect(page.locator("#translation")).to_contain_text("약을 먹었습니다.")
    expect(page.locator("#translation")).to_have_attribute("lang", "ko")
    expect(page.locator("#source .guessed")).to_have_text("ヌポゾラ")
    page.locator("#source .word", has_text="飲み").click()
    expect(page.locator("#translation .lit")).to_have_text("먹")
    expect(page.locator("#candidates .chosen")).to_contain_text("tables/ja-ko/")
    photograph(page, "page.png")
    page.locator("#translation .word", has_text="선생님").click()
    page.fill("#term [name=target]", "스승")
    page.click("#term button")
    expect(page.locator("#translation")).to_contain_text("스승을 만나")
    page.click("#case button")
    expect(page.locator("#status")).to_have_text("Saved to cases.yaml.")
    assert "스승을" in (tmp_path / "mine/cases.yaml").read_text("utf-8")


def test_keyboard_tree_and_a_narrow_window(page, playwright):
    page.set_viewport_size({"width": 360, "height": 700})
    page.keyboard.insert_text("나는 어제 산 책을 읽었다.")
    playwright.expect(page.locator("#translation")).to_have_attribute("lang", "zh")
    for key in ("Tab", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    playwright.expect(page.locator("#word")).to_have_text("어제")
    playwright.expect(page.locator("#tree")).to_contain_text("읽!다")
    photograph(page, "narrow.png")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_markup_stays_text_and_a_fault_is_shown(page, playwright, write):
    write("mine/broken.yaml", "<i>: [")
    page.fill("#text", "😀<img src=x onerror=alert(1)>本")
    playwright.expect(page.locator("#source")).to_have_text("😀<img src=x onerror=alert(1)>本")
    playwright.expect(page.locator("#source .word").last).to_have_text("本")
    playwright.expect(page.locator("#fault")).to_contain_text("broken.yaml")
    assert page.locator("main img, main i").count() == 0
