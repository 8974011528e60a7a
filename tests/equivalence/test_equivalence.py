"""Runs each bench, as released and under ASan and UBSan, and checks that no block lacks one."""

import os
import re

import pytest

from support.programs import BUILD, FLAVOURS, ROOT, run

SEED = int(os.environ.get("SEED", "1"))
BENCHES = [
    f"{path.parent.name}/{path.stem}-{variant}"
    for path in sorted(ROOT.glob("tests/equivalence/*/*.c"))
    for variant in re.findall(r"^/\* variant (\w+):", path.read_text(), re.M) or ["default"]
]


@pytest.mark.parametrize("flavour", FLAVOURS)
@pytest.mark.parametrize("bench", BENCHES)
def test_model_equals_rtl(bench, flavour):
    seed = SEED + FLAVOURS.index(flavour)
    assert "ok " in run(BUILD / flavour / "equivalence" / bench, "--seed", seed).stdout


def test_every_clocked_block_has_a_model_and_a_bench():
    clocked = [path for path in ROOT.glob("rtl/*/*.v") if "always @(posedge" in path.read_text()]
    wanted = [
        ROOT / folder / path.parent.name / f"{path.stem}.c"
        for path in clocked
        for folder in ("c-model", "tests/equivalence")
    ]
    assert clocked
    assert [path for path in wanted if not path.exists()] == []
