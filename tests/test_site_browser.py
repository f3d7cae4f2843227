"""The index of a site in a real browser, opened from file://."""

import pytest
from playwright.sync_api import expect
from support import printed

MARKUP = '<b>Bold</b> & "<script>console.error(1)</script>"'
PROBLEMS = {
    "week 1/a.txt": "title = 'Café'\ntags = ['set 1']\nstory = 'Beans cost $2.'\n+++\n"
    "max 5x + 3y\n2x + y <= 40\nx + 2y <= 50",
    "week 1/b.txt": "title = 'Diet'\ntags = ['set 1', \"it's <i>\"]\n+++\nmin x + y\n3x + 2y >= 2",
    "week 12/c.txt": f"title = '{MARKUP}'\ntags = ['set 12']\n+++\nmax x + y\nx - y <= 0",
}
ALL = ["Café", "Diet", MARKUP]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("problems")
    for name, text in PROBLEMS.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(f"+++\n{text}\n", "utf-8")
    printed("site", folder, "-o", folder / "site", "--title", MARKUP)
    return folder / "site" / "index.html"


@pytest.fixture
def page(browser, index):
    page, faults = browser.new_page(viewport={"width": 360, "height": 700}), []
    page.on("pageerror", faults.append)
    page.on("console", lambda note: note.type == "error" and faults.append(note.text))
    inside = (index.parent.as_uri(), "data:")
    page.on("request", lambda sent: sent.url.startswith(inside) or faults.append(sent.url))
    page.goto(index.as_uri())
    yield page
    page.close()
    assert not faults


def titles(page):
    return page.locator(".chapter li > a:visible")


def test_search(page):
    expect(page.locator("h1")).to_have_text(MARKUP)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    for query, found in {
        "CAFE": ["Café"],
        "beans caf": ["Café"],
        "two phase": ["Diet"],
        "week 1": ["Café", "Diet"],
        "set 12": [MARKUP],
        "2x2": ["Café"],
        "<script>": [MARKUP],
        "": ALL,
        "(.*": [],
    }.items():
        page.get_by_role("searchbox").fill(query)
        expect(titles(page), query).to_have_text(found)
    expect(page.get_by_role("status")).to_have_text("No problem matches.")
    expect(page.locator("h2:visible")).to_have_count(0)


def test_filters_combine_and_survive_a_visit_to_a_problem(page):
    for name, choice, found in [
        ("tag", "it's <i>", ["Diet"]),
        ("result", "unbounded", [MARKUP]),
        ("feature", "degenerate", [MARKUP]),
        ("size", "1 × 2", ["Diet", MARKUP]),
        ("pivots", "2", ["Café"]),
    ]:
        page.select_option(f"[name={name}]", label=choice)
        expect(titles(page), name).to_have_text(found)
        page.get_by_role("button", name="Show all").click()
        expect(titles(page)).to_have_text(ALL)
    page.select_option("[name=tag]", "set 1")
    page.select_option("[name=method]", label="one-phase")
    expect(page.get_by_role("status")).to_have_text("Showing 1 of 3.")
    titles(page).click()
    expect(page.locator("h1")).to_have_text("Café")
    page.go_back()
    page.reload()
    expect(titles(page)).to_have_text(["Café"])


def test_without_javascript_all_is_listed_and_no_control_is_dead(browser, index):
    page = browser.new_page(java_script_enabled=False)
    page.goto(index.as_uri())
    expect(titles(page)).to_have_text(ALL)
    expect(page.locator("h2")).to_have_text(["Week 1", "Week 12"])
    expect(page.locator("form")).to_be_hidden()
