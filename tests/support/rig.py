"""Running commands on the virtual rig."""

import pytest

from support.programs import ROOT, SCANRIG_SANITIZED, SIM, run

BOARDS = ["icebreaker", "ulx3s"]
TOPS = sorted(path.stem for path in ROOT.glob("constraints/*-*.[pl][cp]f"))
SLOW_ON_ULX3S = ["icebreaker", pytest.param("ulx3s", marks=pytest.mark.long)]


def on_rig(options, script, sim=SIM, scanrig=SCANRIG_SANITIZED, **more):
    """Runs a shell script beside scanrig-sim. In it, `scanrig` is the build with sanitizers."""
    prelude = 'set -e; program=$1; scanrig() { "$program" "$@"; }\n'
    shell = ["sh", "-c", prelude + script, "sh", scanrig]
    return run(sim, *options.split(), "--", *shell, **more)
