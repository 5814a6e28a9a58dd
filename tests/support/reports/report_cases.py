"""Solved cases, and ways to read what a figure or a page holds."""

from html.parser import HTMLParser

import numpy as np

import ductilis
from support.bundled import keys_of

TITLE = 'קורה <b>B1</b> & $x^2$ $\\frac{$ {{ 7*7 }} "</title><script>\x1b[2J\x00\u202e'
SHOWN_TITLE = 'קורה <b>B1</b> & $x^2$ $\\frac{$ {{ 7*7 }} "</title><script>\\x1b[2J\\x00\\u202e'


def keys(name, **changes):
    return keys_of(name) | changes


def solved(name, **changes):
    return ductilis.load(keys(name, **changes)).solve()


def panel(figure, words):
    """The first axes with these words in its title or its y label."""
    return next(
        axes
        for axes in figure.get_axes()
        if words in f"{axes.get_title('left')} {axes.get_ylabel()}".replace("\n", " ")
    )


def line(axes, label=""):
    """The points of the first line whose label starts so."""
    found = next(each for each in axes.lines if each.get_label().startswith(label))
    return np.asarray(found.get_xydata())


class Page(HTMLParser):
    """`tables` has the rows under each caption, and `texts` the text in each kind of element."""

    def __init__(self, html):
        super().__init__()
        self.tables, self.texts, self.addresses = {}, {}, []
        self._open, self._rows, self._caption = [], [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.addresses += [value for name, value in attrs if name.endswith(("href", "src"))]
        self.texts.setdefault(tag, []).append("")
        if tag != "meta":
            self._open.append(tag)
        if tag == "table":
            self._rows, self._caption = [], ""
        elif tag == "tr":
            self._rows.append([])

    def handle_data(self, data):
        for tag in set(self._open):
            self.texts[tag][-1] += data

    def handle_endtag(self, tag):
        assert self._open.pop() == tag
        if tag in ("td", "th"):
            self._rows[-1].append(self.texts[tag][-1].strip())
        elif tag == "caption":
            self._caption = self.texts[tag][-1]
        elif tag == "table":
            self.tables.setdefault(self._caption, []).extend(self._rows)

    @property
    def text(self):
        return " ".join(" ".join(self.texts.get("body") or self.texts["div"]).split())


def report(result, folder):
    result.report(folder / "report.html")
    return Page((folder / "report.html").read_text(encoding="utf-8"))
