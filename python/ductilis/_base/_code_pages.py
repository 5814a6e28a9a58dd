"""Guesses the Windows code page of a file that is mostly numbers and keys.

Only the few words that are not ASCII are judged: a general detector loses them among the numbers.
"""

import re

# The lower-case letters of Russian and Greek as bytes, roughly from the commonest to the rarest.
_ALPHABETS = {
    "cp1251": "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё".encode("cp1251"),
    "cp1253": "αοτεινρσκπυμηλςάίέόδγωήχθύφώβξζψ".encode("cp1253"),
}
# The mean place in those lists is about 9 for the right language, and 16 for random letters.
_HIGHEST_MEAN_PLACE = 13
_OTHER_SCRIPTS = ["cp1256", "cp1251", "cp1253", "cp874", "cp932", "gb18030", "cp949", "cp950"]
# Letters of Polish and Czech, and of Turkish, that Western European words do not hold there.
_LATIN_SIGNS = {
    "cp1250": rb"[A-Za-z][\xb3\xb9\xbf][a-z]|[\xa3\xaf\xbf][a-z]|[\x8d\x8f\x9d\x9f]",
    "cp1254": rb"[\xd0\xdd\xde\xf0\xfe]",
}


def code_page(content: bytes) -> str:
    words = dict.fromkeys(word for word in re.split(rb'[\s,;"]', content) if not word.isascii())
    sample = b" ".join(list(words)[:1000])
    runs = re.findall(rb"[\xc0-\xff]+", sample)
    # An accented letter stands beside plain ones. Other scripts make whole words of high bytes.
    is_accented = re.search(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", sample)
    candidates = [page for page, signs in _LATIN_SIGNS.items() if re.search(signs, sample)]
    has_pair = re.search(rb"[\xc0-\xff]{2}", sample)
    if re.search(rb"[\x80-\xff]{3}", sample) or (has_pair and not is_accented):
        candidates = _scripts(sample, runs)
    elif not is_accented and re.search(rb"[\xe1-\xf6\xf9\xfa]|\xe0-?\d", sample):
        candidates = ["cp1255"]  # Letters that number specimens, and are no French word or sign.
    return next(page for page in [*candidates, "cp1252", "latin-1"] if _decodes(content, page))


def _scripts(sample: bytes, runs: list[bytes]) -> list[str]:
    letters = b"".join(runs)
    if letters and not re.search(rb"[\x81-\x90\x98-\x9f\xa1-\xa3\xa5-\xaf]", sample):
        if all(map(_is_hebrew, runs)):
            return ["cp1255"]
        places = {page: _mean_place(letters, page) for page in _ALPHABETS}
        # Arabic, Chinese and Korean would show capitals in the middle of their words.
        is_cased = not re.search(rb"[\xe0-\xff][\xc0-\xdb]", sample)
        if is_cased and min(places.values()) < _HIGHEST_MEAN_PLACE:
            return sorted(places, key=places.__getitem__)
    from charset_normalizer import from_bytes

    return [match.encoding for match in from_bytes(sample, cp_isolation=_OTHER_SCRIPTS)]


def _is_hebrew(word: bytes) -> bool:
    """Hebrew has 27 letters, five of which only end a word, and two marks of abbreviation."""
    letters = word.replace(b"\xd7", b"").replace(b"\xd8", b"")
    has_early_final = re.search(rb"[\xea\xed\xef\xf3\xf5].", letters)
    return not has_early_final and all(0xE0 <= letter <= 0xFA for letter in letters)


def _mean_place(letters: bytes, page: str) -> float:
    lower = letters.decode(page, "replace").lower().encode(page, "replace")
    return sum(_ALPHABETS[page].find(letter) % 40 for letter in lower) / len(lower)


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
