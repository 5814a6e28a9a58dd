"""Makes and saves figures, without pyplot and whatever the user's matplotlib settings."""

import io
import re
import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import Any

from matplotlib import font_manager, style
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font

from ductilis._base import _files
from ductilis._base._wording import visible

_WIDTH = 7.1  # In inches: A4 between its margins.
_FONT = "DejaVu Sans"  # It comes with matplotlib.
_TITLE_COLUMNS = 84
_STYLE: dict[str, Any] = {
    "axes.axisbelow": True,
    "axes.edgecolor": "#555555",
    "axes.formatter.limits": (-4, 7),
    "axes.formatter.useoffset": False,
    "axes.grid": True,
    "axes.linewidth": 0.6,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 8,
    "axes.titleweight": "bold",
    "figure.constrained_layout.w_pad": 0.06,
    "font.family": [_FONT, "sans-serif"],
    "font.size": 8,
    "grid.color": "#e6e6e6",
    "grid.linewidth": 0.5,
    "legend.edgecolor": "none",
    "legend.fontsize": 7,
    "legend.framealpha": 0.85,
    "lines.linewidth": 1.3,
    "lines.markersize": 4.5,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    "svg.hashsalt": "ductilis",
    "text.parse_math": False,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
}
# Without dates, the same result gives the same bytes.
_METADATA: dict[str, dict[str, None]] = {
    "png": {},
    "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
    "pdf": {"CreationDate": None},
}


class _Figure(Figure):
    def _repr_png_(self) -> bytes:
        """A notebook shows a plain Figure only once pyplot has been used."""
        return _render(self, "png", dpi=120)


def figure_of(draw: Callable[[Figure], None], title: str = "") -> Figure:
    with style.context(["default", _STYLE]):
        figure = _Figure(figsize=(_WIDTH, 4), layout="constrained")
        draw(figure)
        if lines := textwrap.wrap(visible(title), _TITLE_COLUMNS, max_lines=3, placeholder=" …"):
            text = "\n".join(lines)
            heading = figure.suptitle(text, fontsize=10, fontfamily=_fonts_for("".join(lines)))
            if max(map(len, lines)) > _TITLE_COLUMNS / 2:  # Wide letters may not fit.
                room = 0.97 * figure.bbox.width / max(heading.get_window_extent().width, 1)
                heading.set_fontsize(10 * min(room, 1))
            figure.set_figheight(figure.get_figheight() + 0.1 + 0.17 * len(lines))
    return figure


def save(figure: Figure, path: Path) -> None:
    _files.write_bytes(path, _render(figure, path.suffix.lower()[1:], dpi=200))


def inline_svg(figure: Figure) -> str:
    """For a page, where the names of groups would clash with those of another figure."""
    if engine := figure.get_layout_engine():  # Once, which spares `savefig` a whole dry run.
        with style.context(["default", _STYLE]):
            engine.execute(figure)
            figure.set_layout_engine(None)
    drawing = _render(figure, "svg", dpi=200).decode()
    return re.sub(r'<g id="[^"]*"', "<g", drawing[drawing.index("<svg") :])


def _render(figure: Figure, kind: str, dpi: int) -> bytes:
    content = io.BytesIO()
    with style.context(["default", _STYLE]):
        figure.savefig(content, format=kind, dpi=dpi, metadata=_METADATA[kind])
    return content.getvalue()


def _fonts_for(text: str) -> list[str]:
    """Our own font, and then installed ones for the letters that it lacks."""
    families = [_FONT]
    lacking = set(map(ord, text)) - FT2Font(font_manager.findfont(_FONT)).get_charmap().keys()
    for font in font_manager.fontManager.ttflist:
        is_usable = lacking and "Last Resort" not in font.name and Path(font.fname).is_file()
        if is_usable and (found := lacking & FT2Font(font.fname).get_charmap().keys()):
            families.append(font.name)
            lacking -= found
    return [*families, "sans-serif"]
