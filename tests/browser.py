"""Headless Chromium, found on the PATH or named by the variable CHROMIUM."""

import os
import shutil
from contextlib import contextmanager

import pytest

IN_ONE_PROCESS = pytest.mark.xdist_group("browser")


@contextmanager
def new_page():
    """Fails if the page raises an error or opens an alert. Without Chromium it skips, but not in CI."""
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "needs Chromium on the PATH, or in the variable CHROMIUM"
        )
    with sync_playwright() as driver:
        page, faults = (
            driver.chromium.launch(executable_path=program).new_page(viewport={"width": 1366, "height": 768}),
            [],
        )
        page.set_default_timeout(45_000)
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.accept()))
        yield page
    assert not faults
