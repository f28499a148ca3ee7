"""From the first upload to the revision's PDF, in Chromium, against the real command."""

import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from pypdf import PdfReader

from tests.auditor.cli.calls import SOUND, written
from tests.browser import IN_ONE_PROCESS, new_page

pytestmark = IN_ONE_PROCESS
FIRST = SOUND.changing("columns", "A1", bx_mm=250, by_mm=400).changing("beams", "A1-A2", b_mm=250)
REVISED = SOUND.changing("beams", "A1-A2", b_mm=260)


@contextmanager
def serving(folder):
    command = [
        sys.executable,
        "-m",
        "auditor",
        "serve",
        "--data",
        str(folder),
        "--port",
        "0",
        "--no-browser",
        "--lang",
        "tr",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", errors="replace") as server:
        try:
            yield next(line for line in server.stdout if line.startswith("http")).strip()
        finally:
            server.kill()


def upload(page, building, folder):
    page.set_input_files("#upload [type=file]", sorted(Path(written(building, folder)).iterdir()))
    with page.expect_navigation():
        page.click("#upload button")


def test_the_whole_loop(tmp_path):
    with new_page() as page:
        with serving(tmp_path / "data") as address:
            page.goto(address)
            upload(page, FIRST, tmp_path / "first")
            assert "250 mm < 300 mm" in page.locator(".problems").inner_text().replace("\u00a0", " ")
            page.locator(".manual .question[data-check^='TBDY-7.2.8.1/'] [value=yes]").first.check()
            beam = page.locator(".fail .question[data-check^='TBDY-17.4.1.2/']")
            beam.locator("[value=accepted]").check()
            beam.locator("[name^=reason]").fill("Mimari zorunluluk")
            page.fill("[name=by]", "Kontrol Mühendisi")
            with page.expect_navigation():
                page.click(".saving button")
            assert page.locator("#decisions [data-state=holds]").count() == 2
            assert "kabul edilen ihlal 1" in page.inner_text("#outcome")

        with serving(tmp_path / "data") as address:
            page.goto(address)
            page.click("#projects a >> text=Grid")
            page.wait_for_selector("#decisions")
            upload(page, REVISED, tmp_path / "revised")
            assert "TBDY-17.4.1.1" in page.inner_text("#fixed") and "TBDY-17.4.1.2" in page.inner_text("#open")
            assert "250 → 260" in page.inner_text("#inputs")
            assert "Mimari zorunluluk" in page.inner_text("#decisions [data-state=lapsed]")
            assert "7.2.8.1" in page.inner_text("#decisions [data-state=holds]")
            with page.expect_download() as download:
                page.click("text=Rapor (PDF)")
            text = " ".join(each.extract_text() for each in PdfReader(download.value.path()).pages[:3])
            assert download.value.suggested_filename == "Grid-2.pdf"
            assert "DÜŞTÜ" in text and "düzeltme gerekiyor" in text
