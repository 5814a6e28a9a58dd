"""Ctrl-C during work that would otherwise outlast the test by far."""

import pytest

from support.inputs import cases

SCRIPT = """
import os, signal, threading
import numpy as np
import ductilis

signal.signal(signal.SIGINT, signal.default_int_handler)
case = ductilis.load({keys})
long = ductilis.load({keys} | dict(history=[1, -1] * 5000, tolerance=1e-7))
before = case.solve()
try:
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    {work}
except KeyboardInterrupt:
    print("interrupted", case.solve() == before)
"""


@pytest.mark.parametrize(
    "work",
    [
        "long.solve()",
        "ductilis.batch(long, {'loads.0.value': [60] * 100}, [])",
        "ductilis.batch(case, {'loads.0.value': np.broadcast_to(60.0, 10**7)}, [], threads=1)",
    ],
    ids=["solve", "long-rows", "many-rows"],
)
def test_ctrl_c_stops_the_work_and_spoils_nothing(work):
    script = SCRIPT.format(keys=cases.keys("cycle"), work=work)
    assert cases.python(script) == "interrupted True\n"
