"""Facts about the installed C and C++ headers, and the Cython declarations."""

import re
from collections import Counter
from pathlib import Path

import ductilis

INCLUDE = Path(ductilis.get_include())
# What the C++ headers declare for internal use; docs/guide/compatibility.md lists the same.
INTERNAL = re.compile(r"\bdetail\b|\bshape_result\b|const char\* table|^class Model$")
SCOPE = re.compile(r'(?:typedef )?(?:namespace|struct|class|enum class|enum|extern "C") ?([\w:]*)')


def facts():
    yield from c_facts((INCLUDE / "ductilis" / "ductilis.h").read_text(encoding="utf-8"))
    for header in sorted((INCLUDE / "ductilis").glob("*.hpp")):
        text = header.read_text(encoding="utf-8")
        yield from cpp_facts(header.name, text)
        # A declaration may move to a header that this one includes.
        own = f"C++ {header.name} ductilis::{header.stem}"
        for name in re.findall(r'#include "(ductilis/\w+\.hpp)"', text):
            included = cpp_facts(header.name, (INCLUDE / name).read_text(encoding="utf-8"))
            yield from (fact for fact in included if f"{fact[0]}::".startswith(f"{own}::"))
    pxd = (INCLUDE.parent / "cython_api.pxd").read_text(encoding="utf-8")
    for name in re.findall(r"\b(?:ductilis|DUCTILIS)_\w+", re.sub("#.*", "", pxd)):
        yield "Cython ductilis.cython_api", f"has {name}"


def c_facts(text):
    """A member's type and its place among the members settle its offset."""
    places = Counter()
    for scope, declaration in declarations(text):
        if scope:
            places[scope] += 1
            yield f"C struct {scope}", f"has as member {places[scope]} {declaration}"
        elif function := re.fullmatch(r"(.*) (\w+)\((.*)\)", declaration):
            arguments = re.sub(r" \w+(,|$)", r"\1", function[3])
            yield f"C function {function[2]}", f"maps ({arguments}) to {function[1]}"
        else:
            yield "C constants and types", f"has {declaration}"


def cpp_facts(name, text):
    for scope, declaration in declarations(text):
        if not (INTERNAL.search(scope) or INTERNAL.search(declaration)):
            yield f"C++ {name} {scope}", f"has {declaration}"


def declarations(text):
    """The scope and text of each public declaration and enumerator, without function bodies."""
    text = re.sub(r"/\*.*?\*/|//[^\n]*|^#[^\n]*|\[\[\w+\]\]", "", text, flags=re.S | re.M)
    text = re.sub(r"^ private:.*?^(?=};)|^ public:", "", text, flags=re.S | re.M)
    scopes, words, depth = [], "", 0
    for piece in re.split(r"([{};])", text):
        words = " ".join(words.split())
        if depth or piece not in ("{", "}", ";"):
            depth += (piece == "{") - (piece == "}")
            words += piece
            # A function's body ends its declaration, with no semicolon.
            if depth or piece != "}" or not re.match(r"[^{]*\)[\w ]*\{", words):
                continue
            words = re.split(r" : | ?\{", words)[0]
        elif piece == "{":
            if opened := SCOPE.match(words):
                scopes.append((opened[1], words.startswith("enum")))
                words = ""
            else:
                words, depth = words + piece, 1
            continue
        scope = "::".join(name for name, _ in scopes if name)
        closes = piece == "}" and (scopes[-1][1] or not words)
        parts = words.split(",") if closes else [words]
        yield from ((scope, part.strip()) for part in parts if part.strip())
        if closes:
            scopes.pop()
        words = ""
