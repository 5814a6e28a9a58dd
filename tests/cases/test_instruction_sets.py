import json
import os
import subprocess
import sys
from pathlib import Path

EVERY_CASE = Path(__file__).parents[2] / "release" / "every_case.py"


def solved_under(cap):
    environment = os.environ | {"DUCTILIS_SIMD": cap}
    return json.loads(subprocess.check_output([sys.executable, EVERY_CASE], env=environment))


def test_every_instruction_set_gives_the_same_bits():
    baseline, widest = solved_under("baseline"), solved_under("avx512")
    assert baseline["instruction_set"] == "baseline"
    assert widest["results"] == baseline["results"]
    if widest["instruction_set"] == "avx512":
        assert solved_under("avx2")["results"] == baseline["results"]
