"""A report in headless Chromium."""

import re

import pytest

from support.reports.browser import PROGRAM, NoSandboxError, opened_browser
from support.reports.report_cases import SHOWN_TITLE, TITLE, solved

A4_POINTS = (595.3, 841.9)
PRINTED_PIXELS = 680  # 180 mm, between the margins.
_TOO_WIDE = """[...document.querySelectorAll("h1, p, li, table, svg")]
    .filter(each => each.getBoundingClientRect().right > innerWidth + 0.5).length"""


@pytest.fixture
def chromium():
    if PROGRAM is None:
        pytest.skip("no Chromium is installed; on Debian, apt-get install chromium")
    try:
        with opened_browser() as browser:
            yield browser
    except NoSandboxError:
        pytest.skip("this system does not let Chromium start its sandbox")


def test_a_report_stands_alone_fits_the_screen_and_prints_on_a4(chromium, tmp_path):
    word = "W" * 300
    solved("bonded-beam-propped", title=f"{TITLE} {word}").report(tmp_path / "beam.html")
    address = chromium.open(tmp_path / "beam.html")

    assert [sent["request"]["url"] for sent in chromium.events("Network.requestWillBeSent")] == [
        address
    ]
    assert chromium.events("Log.entryAdded") == []  # Such as a load that the page's policy blocked.
    assert chromium.value("document.querySelector('h1').textContent") == f"{SHOWN_TITLE} {word}"
    assert chromium.value("document.querySelectorAll('h1 *, script').length") == 0
    assert chromium.value("getComputedStyle(document.querySelector('h1')).direction") == "rtl"

    for width, media in ((375, "screen"), (1280, "screen"), (PRINTED_PIXELS, "print")):
        chromium.show(width, media)
        assert chromium.value("document.documentElement.scrollWidth") <= width
        # On a phone a wide table scrolls in its own box.
        assert width < PRINTED_PIXELS or chromium.value(_TOO_WIDE) == 0
    height = chromium.value("document.querySelector('figure svg').getBoundingClientRect().height")
    assert 600 < height < 1000  # A page holds 1001 pixels.

    pages = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", chromium.pdf())
    assert 3 <= len(pages) <= 6
    assert all(tuple(map(float, size)) == pytest.approx(A4_POINTS, abs=1) for size in pages)
