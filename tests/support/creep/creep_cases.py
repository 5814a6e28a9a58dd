"""The bundled creep cases, with some of their keys changed."""

import ductilis
from support.bundled import keys_of, with_changes


def changed(name, changes=None):
    return ductilis.load(with_changes(keys_of(name), changes or {}))


def member(changes=None):
    return changed("creep-en1992-indoor", changes)


def column(changes=None):
    return changed("long-term-column-single-load", changes)
