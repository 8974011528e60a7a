"""Runs each C unit test, as released and under ASan and UBSan."""

import pytest

from support.programs import BUILD, FLAVOURS, ROOT, run

NAMES = sorted(f"{path.parent.name}/{path.stem}" for path in ROOT.glob("tests/unit/*/*.c"))


@pytest.mark.parametrize("flavour", FLAVOURS)
@pytest.mark.parametrize("name", NAMES)
def test_unit(name, flavour):
    assert "[       OK ]" in run(BUILD / flavour / "tests/unit" / name).stdout
