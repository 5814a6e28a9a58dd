"""Three measures of how far values lie from those expected. A NaN on either side gives NaN."""

import numpy as np


def absolute(found, expected):
    assert np.shape(found) == np.shape(expected)
    return np.abs(np.subtract(found, expected)).max()


def of_peak(found, expected):
    return absolute(found, expected) / np.abs(expected).max()


def relative(found, expected):
    """Each over its own size. Where zero is expected, nothing else will do."""
    assert np.shape(found) == np.shape(expected)
    sizes = np.maximum(np.abs(expected), np.finfo(float).tiny)
    return (np.abs(np.subtract(found, expected)) / sizes).max()
