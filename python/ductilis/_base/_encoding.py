"""Decodes the text files that users give us: cases, studies and tables."""

import codecs
import warnings

from ductilis._base._code_pages import code_page
from ductilis._base._errors import InputError, InputWarning


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """The text of the file called `name`, with "\\n" for every line end."""
    chosen = _marked(content) or encoding
    if chosen is None and _is_legacy(content):
        # Numbers and keys are ASCII in every code page, so a wrong guess garbles only names.
        chosen = code_page(content)
        message = f"{name} is not UTF-8 and was read as {chosen}; check the names in it"
        warnings.warn(message, InputWarning, stacklevel=2)
    chosen = chosen or "UTF-8"
    try:
        text = content.decode(chosen)
    except LookupError:
        raise InputError("encoding", f"= {chosen!r} is not known; try one like cp1255") from None
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        complaint = f"{name} is not {chosen} text at line {line}; save it as UTF-8"
        raise InputError("", complaint) from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _marked(content: bytes) -> str | None:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "UTF-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "UTF-16"
    if content.startswith(codecs.BOM_UTF8):
        return "UTF-8"
    # Most characters are ASCII, so in UTF-16 without a mark most even or odd bytes are zero.
    even, odd = content[0:4096:2], content[1:4096:2]
    for encoding, high, low in (("UTF-16BE", even, odd), ("UTF-16LE", odd, even)):
        if high.count(0) > len(high) / 4 + 2 * low.count(0):
            return encoding
    return None


def _is_legacy(content: bytes) -> bool:
    """UTF-8 with a few stray bytes is damaged, and is no code page."""
    try:
        content.decode()
    except UnicodeDecodeError:
        text = content.decode(errors="replace")
        bad = text.count("\ufffd")
        return len(text) - len(text.encode("ascii", "ignore")) - bad < bad
    return False
