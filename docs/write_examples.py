"""Writes the manual's cases, their output and their figures. With --check, names a stale one.

In a page, what lies between `<!-- example: KIND NAME -->` and `<!-- end -->` is replaced. NAME is
a bundled case, and KIND is `case` for its text, or a command such as `run` for what that prints.
An image `figures/NAME.png` is the figure of that case.
"""

import argparse
import functools
import hashlib
import io
import re
import subprocess
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import readme_picture
from matplotlib.figure import Figure
from PIL import Image
from PIL.PngImagePlugin import PngInfo

import ductilis

DOCS = Path(__file__).parent
CASES = DOCS.parent / "python/ductilis/examples"

_BLOCK = re.compile(r"(<!-- example: (\w+) ([\w-]+) -->\n).*?(<!-- end -->)", re.S)
_IMAGE = re.compile(r"!\[[^]]*\]\([\w./]*figures/([\w-]+)\.png\)")
_DOTS_PER_INCH = 150
_COLOURS = 96  # A palette makes a figure about a third of the size.


@functools.cache
def _block(kind: str, name: str) -> str:
    case = CASES / f"{name}.toml"
    if kind == "case":
        return f"```toml\n{case.read_text(encoding='utf-8')}```"
    command = [sys.executable, "-m", "ductilis", kind, case]
    printed = subprocess.check_output(command, stderr=subprocess.STDOUT, encoding="utf-8")
    return f"```text\n{printed}```"


def refreshed(text: str) -> str:
    """A page with today's cases and output."""
    return _BLOCK.sub(lambda found: f"{found[1]}\n{_block(found[2], found[3])}\n\n{found[4]}", text)


def _figure(name: str) -> Figure:
    with warnings.catch_warnings(action="ignore", category=ductilis.ResultWarning):
        if name == "overview":
            return readme_picture.figure()
        return ductilis.load(CASES / f"{name}.toml").solve().plot()


def fingerprint(figure: Figure) -> str:
    """Of a figure's words and curves. Its pixels would also change with matplotlib's version."""
    digest = hashlib.sha256(figure.get_suptitle().encode())
    for axes in figure.axes:
        words = [axes.get_title("left"), axes.get_xlabel(), axes.get_ylabel()]
        words += [text.get_text() for text in axes.texts] + axes.get_legend_handles_labels()[1]
        digest.update(repr(words).encode())
        heights = np.array(
            [[bar.get_width(), bar.get_height()] for c in axes.containers for bar in c]
        )
        for points in [*(line.get_xydata() for line in axes.lines), heights]:
            points = np.nan_to_num(np.asarray(points, float))
            # Four digits of the greatest value hide the rounding of another processor. The factor
            # is prime, so that evenly spaced points seldom fall halfway between two steps.
            size = np.abs(points).max(axis=0, initial=1e-6)
            digest.update(np.rint(points / size * 9973).astype("<i4").tobytes())
            digest.update(" ".join(f"{value:.3e}" for value in np.atleast_1d(size)).encode())
    return digest.hexdigest()


def _png(figure: Figure, mark: str) -> bytes:
    drawn, packed = io.BytesIO(), io.BytesIO()
    figure.savefig(drawn, format="png", dpi=_DOTS_PER_INCH)
    notes = PngInfo()
    notes.add_text("fingerprint", mark)
    image = Image.open(drawn).convert("RGB").quantize(_COLOURS, Image.Quantize.MAXCOVERAGE)
    image.save(packed, "png", optimize=True, pnginfo=notes)
    return packed.getvalue()


def _stored_fingerprint(path: Path) -> str | None:
    if not path.exists():
        return None
    with Image.open(path) as image:
        return image.info.get("fingerprint")


def stale_files(pages: list[Path], figures: Path) -> Iterator[tuple[Path, bytes]]:
    """Each page and figure that is out of date, with what it should hold."""
    names: set[str] = set()
    for page in pages:
        text = page.read_text(encoding="utf-8")
        names.update(_IMAGE.findall(text))
        if (fresh := refreshed(text)) != text:
            yield page, fresh.encode()
    for name in sorted(names):
        path, figure = figures / f"{name}.png", _figure(name)
        if (mark := fingerprint(figure)) != _stored_fingerprint(path):
            yield path, _png(figure, mark)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if stale")
    check = parser.parse_args().check
    pages = [DOCS.with_name("README.md"), *sorted(DOCS.rglob("*.md"))]
    for path, content in stale_files(pages, DOCS / "figures"):
        if check:
            raise SystemExit(f"{path.relative_to(DOCS.parent)} is stale; run scripts/manual")
        path.write_bytes(content)


if __name__ == "__main__":
    main()
