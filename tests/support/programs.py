"""Where the built programs and the optional outside data are, and how tests run a program."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SCANRIG_BUILD", ROOT / "build"))
SHARED = Path(os.environ.get("SCANRIG_SHARED", ROOT.parent / "shared"))
FLAVOURS = ["release", "sanitize"]

SCANRIG = BUILD / "bin/scanrig"
SCANRIG_SANITIZED = BUILD / "sanitize/bin/scanrig"
SIM = BUILD / "bin/scanrig-sim"

ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("SCANRIG_")}
ENVIRONMENT |= {
    "PATH": f"{os.environ['PATH']}:/usr/sbin:/sbin",
    "LC_ALL": "C.UTF-8",
    # A sanitizer's report must not pass for the status 1 of a refused input.
    "ASAN_OPTIONS": "exitcode=99",
    "UBSAN_OPTIONS": "exitcode=99",
}


def shared(name):
    """A file of the outside test data. Without it, the test is skipped and says so."""
    if not (SHARED / name).exists():
        pytest.skip(f"needs ../shared/{name}")
    return SHARED / name


def run(*command, status=0, env=None, timeout=300, text=True, **options):
    """Runs a command, checks its exit status, and returns what subprocess.run does."""
    if "input" not in options:
        options.setdefault("stdin", subprocess.DEVNULL)
    result = subprocess.run(
        [str(word) for word in command],
        capture_output=True,
        env=ENVIRONMENT | (env or {}),
        timeout=timeout,
        text=text,
        **options,
    )
    assert result.returncode == status, f"{command}\n{result.stdout[-4000:]}\n{result.stderr}"
    return result


def scanrig(*arguments, **options):
    """Runs the command-line program, built with ASan and UBSan."""
    return run(SCANRIG_SANITIZED, *arguments, **options)
