import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[2] / "tools" / "check_layers.py"


@pytest.mark.parametrize(
    ("user", "included", "used", "allowed"),
    [
        ("cpp/section/a.cpp", "numerics/b.hpp", "cpp/numerics/b.hpp", True),
        ("cpp/numerics/a.cpp", "section/b.hpp", "cpp/section/b.hpp", False),
        ("cpp/numerics/a.cpp", "../section/b.hpp", "cpp/section/b.hpp", False),
        ("cpp/numerics/a.cpp", "ductilis/b.hpp", "cpp/include/ductilis/b.hpp", True),
        ("cpp/include/ductilis/a.h", "simd/b.hpp", "cpp/simd/b.hpp", False),
        ("cpp/member/a.hpp", "column/b.hpp", "cpp/column/b.hpp", False),
        ("cpp/bonded/a.cpp", "bonded/path/b.hpp", "cpp/bonded/path/b.hpp", True),
        ("cpp/bonded/model/a.cpp", "bonded/path/b.hpp", "cpp/bonded/path/b.hpp", False),
        ("cpp/bonded/path/a.cpp", "bonded/b.hpp", "cpp/bonded/b.hpp", False),
        ("cpp/corbel/a.cpp", "section/b.hpp", "cpp/section/b.hpp", True),
        ("cpp/section/a.cpp", "corbel/b.hpp", "cpp/corbel/b.hpp", False),
        ("src/a.cpp", "b.hpp", "src/b.hpp", True),
        ("src/a.cpp", "c_api/b.hpp", "cpp/c_api/b.hpp", False),
    ],
)
def test_an_include(user, included, used, allowed, tmp_path):
    for name, text in [(user, f'#include <vector>\n#include "{included}"\n'), (used, "")]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    done = subprocess.run([sys.executable, SCRIPT, tmp_path], capture_output=True, text=True)
    complaint = "" if allowed else f"{user}:2: {included} is not of a lower layer\n"
    assert (done.returncode, done.stderr) == (0 if allowed else 1, complaint)
