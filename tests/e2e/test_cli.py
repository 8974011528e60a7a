"""Help, usage errors, and scanrig-sim's own command line."""

import re
import shlex
from pathlib import Path

import pytest

from support.programs import ROOT, SCANRIG, SIM, run, scanrig


def test_every_command_has_help_with_an_example_of_itself():
    listing = run(SCANRIG, "--help").stdout.split("Commands:")[1].split("Options:")[0]
    names = re.findall(r"^  ([a-z]+(?: [a-z]+)?)\b", listing, re.M)
    assert {"info", "show", "capture", "mem test", "flash"} <= set(names)
    for name in names:
        examples = run(SCANRIG, *name.split(), "--help").stdout.split("Examples:")[1]
        assert all(word in examples.split() for word in name.split())


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "no command given"),
        ("sho", "unknown command 'sho'"),
        ("mem", "one of: read write fill dump test"),
        ("show", "show needs PICTURE"),
        ("info now", "'now' is one operand too many"),
        ("info --fit fill", "info has no option --fit"),
        ("info --fast", "unknown option --fast"),
        ("sign text '-10% today'", "put -- before it"),
        ("sign text -ลด", "put -- before it"),
        ("capture a.png --size", "--size needs a value"),
        ("capture a.png --size big", "--size must be like"),
        ("capture a.tiff", "tiff"),
        ("capture a.png --contrast 900", "from 0 to 200"),
        ("pattern plaid", "bars, ramp, grid or black"),
        ("mem fill 0 1 256", "from 0 to 255"),
        ("flash arty", "icebreaker or ulx3s"),
        ("flash ulx3s colour", "ulx3s: the profile must be"),
    ],
)
def test_wrong_usage_needs_no_rig(line, words):
    result = scanrig("--device", "/dev/null", *shlex.split(line), status=2)
    assert words in result.stderr and result.stdout == ""


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("-- sh -c 'exit 7'", 7, ""),
        ("-- no-such-program", 127, "cannot run: no-such-program"),
        ("--board arty", 2, "icebreaker or ulx3s"),
        ("--board ulx3s --profile tv", 2, "the profile must be"),
        ("--dvi out.png", 2, "has no pins for --dvi"),
        ("--vga out.txt", 2, "out.txt"),
        ("--camera missing.s16 -- true", 1, "missing.s16"),
        ("--camera /dev/null -- true", 1, "has no samples"),
        ("--run-ms soon", 2, "--run-ms must be a number"),
    ],
)
def test_the_virtual_rigs_exit_status(line, status, words):
    assert words in run(SIM, *shlex.split(line), status=status).stderr
    assert not list(Path().iterdir())


def test_the_waveform_has_the_pins_and_the_true_clock():
    run(SIM, "--vcd", "pins.vcd", "--run-ms", 0.2)
    text = Path("pins.vcd").read_text()
    assert "uart_tx" in text and "vga_hsync_n" in text and "$timescale 1ps" in text
    times = [int(time) for time in re.findall(r"^#(\d+)", text, re.M)]
    assert (times[2000] - times[0]) / 1000 == pytest.approx(1e12 / 25.125e6, abs=0.01)


def test_the_readme_and_the_manual_link_only_to_files_that_exist():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())
    ]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_the_ulx3s_revision_chooses_the_pins_that_are_built():
    make = ["make", "-n", "-C", ROOT, f"BUILD={Path.cwd()}", "bitstream", "BOARD=ulx3s"]
    for revision, pins in [("3.1.7", "v3.1.6.lpf"), ("v3.0.8", "v3.0.lpf")]:
        plan = run(*make, f"REVISION={revision}", env={"MAKEFLAGS": ""}).stdout
        assert re.findall(r"ulx3s-revisions/(\S+)", plan) == [pins]
    refusal = run(*make, "REVISION=4", env={"MAKEFLAGS": ""}, status=2)
    assert "REVISION must be" in refusal.stderr
