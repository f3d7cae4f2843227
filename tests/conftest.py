"""Shared fixtures. Being here also lets any test import `support` and `tools`."""

import pytest

pytest.register_assert_rewrite("support", "tools")


@pytest.fixture(scope="session")
def browser():
    """One Chromium for all tests: Playwright cannot be started twice in a thread."""
    from playwright.sync_api import sync_playwright
    from tools import require

    chromium = require("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)
