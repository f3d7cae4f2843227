"""A site's problem page in a real browser, opened from file://."""

import pytest
from playwright.sync_api import expect
from support import printed, sample_path

CARPENTER = "max 5x1 + 3x2\n2x1 + x2 <= 40\nx1 + 2x2 <= 50\n"
TITLE = "<b>Tables</b> & <script>console.error(1)</script>"
PROBLEMS = {
    "carpenter": f"+++\ntitle = '{TITLE}'\n+++\n{CARPENTER}",
    "dictionary": f"+++\nstyle = 'dictionary'\n+++\n{CARPENTER}",
    "revised": f"+++\nmethod = 'revised'\n+++\n{CARPENTER}",
    "phases": sample_path("two-phase").read_text("utf-8"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    problems, out = tmp_path_factory.mktemp("problems"), tmp_path_factory.mktemp("site")
    for name, text in PROBLEMS.items():
        (problems / f"{name}.txt").write_text(text, "utf-8")
    printed("site", problems, "-o", out)
    return out


@pytest.fixture
def visit(browser, site):
    """Opens a problem's page. A console error or a request outside the site fails the test."""
    faults, pages = [], []

    def opened(name, **options):
        page = browser.new_page(**options)
        pages.append(page)
        page.set_default_timeout(10_000)
        page.on("pageerror", faults.append)
        page.on("console", lambda note: note.type == "error" and faults.append(note.text))
        inside = (site.as_uri(), "data:")
        page.on("request", lambda sent: sent.url.startswith(inside) or faults.append(sent.url))
        page.goto(
            next(p for p in site.rglob("*.html") if name in str(p.relative_to(site))).as_uri()
        )
        return page

    yield opened
    for page in pages:
        page.close()
    assert not faults


def press(page, label):
    page.get_by_role("button", name=label, exact=True).first.click()


def shown(page, selector):
    return page.locator(f"{selector} >> visible=true").count()


def verdict(page):
    return page.get_by_role("status").last


def test_steps_are_revealed_one_at_a_time(visit):
    page = visit("carpenter")
    assert shown(page, "section.step") == 3
    press(page, "Step by step")
    for count, label in enumerate(["Next step", "Next step", "Show the answer"], 1):
        assert (shown(page, "section.step"), shown(page, "section.answer")) == (count, 0)
        press(page, label)
    assert shown(page, "section.answer") == 1


def test_checks_fold_together_and_singly(visit):
    page = visit("carpenter")
    press(page, "Fold the checks")
    assert shown(page, "section.checks") == 0
    page.locator(".reader-fold").first.click()
    assert shown(page, "section.checks") == 1
    press(page, "Unfold the checks")
    assert shown(page, "section.checks") == 3


@pytest.mark.parametrize("name", ["carpenter", "dictionary"])
def test_practice_by_mouse_gives_nothing_away_until_the_pivot_is_found(visit, name):
    page = visit(name)
    press(page, "Practise")
    cells = page.locator(".reader-cell")
    cells.nth(cells.count() // 2).click()
    expect(verdict(page)).to_contain_text("that far would give")
    expect(verdict(page)).to_contain_text("60")
    press(page, "No pivot")
    expect(verdict(page)).to_contain_text("There is a pivot")
    assert shown(page, "article :is(.ring, .arrow, .choice, .checks, .figure, .answer)") == 0
    assert shown(page, "section.step") == shown(page, "section.step table") == 1
    for word in ("Ratio", "Limit", "110", "pivots", "optimal"):
        assert word not in page.locator("body").inner_text()
    cells.first.click()
    expect(verdict(page)).to_contain_text("Right.")
    assert shown(page, "article .ring") == shown(page, "section.choice") == 1


def test_a_whole_problem_is_practised_by_keyboard(visit):
    page = visit("carpenter")
    page.get_by_role("button", name="Practise").press("Enter")

    def keys(*names):
        for name in names:
            page.keyboard.press(name)

    keys("ArrowUp", "ArrowRight", "ArrowDown", "Enter")
    expect(verdict(page)).to_contain_text("Legal, but not")
    expect(page.locator(".reader-cell:focus")).to_have_css("outline-style", "solid")
    keys("Home", "ArrowUp", "Space")
    expect(verdict(page)).to_contain_text("Right.")
    page.get_by_role("button", name="Next step").press("Enter")
    keys("ArrowDown", "ArrowRight", "Enter")
    page.get_by_role("button", name="Next step").press("Enter")
    keys("Tab", "Enter")
    expect(verdict(page)).to_contain_text("is at its maximum")
    page.get_by_role("button", name="Show the answer").press("Enter")
    assert shown(page, "section.answer") == 1


def test_the_second_phase_waits_its_turn_and_leaving_restores_the_page(visit):
    page = visit("phases")
    whole = page.locator("body").inner_text()
    press(page, "Practise")
    press(page, "Show me")
    press(page, "Next step")
    assert "Phase 2:" in whole
    assert "Phase 2:" not in page.locator("body").inner_text()
    press(page, "Whole solution")
    assert page.locator("body").inner_text() == whole


def test_printing_shows_everything_and_no_control(visit):
    page = visit("carpenter")
    press(page, "Fold the checks")
    press(page, "Practise")
    page.emulate_media(media="print")
    assert shown(page, "section.checks") == shown(page, "table.tableau") == 3
    assert (shown(page, "section.answer"), shown(page, "button")) == (1, 0)


def test_the_revised_method_steps_but_offers_no_practice(visit):
    buttons = visit("revised").locator(".reader-modes button")
    assert buttons.all_inner_texts() == ["Whole solution", "Step by step"]


def test_without_javascript_all_shows_and_a_title_stays_text(visit):
    page = visit("carpenter", java_script_enabled=False)
    assert shown(page, "section.checks") == shown(page, "table.tableau") == 3
    assert (shown(page, "section.answer"), shown(page, "button")) == (1, 0)
    assert page.locator("h1").inner_text() == TITLE
