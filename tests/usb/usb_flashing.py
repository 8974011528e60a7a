"""`scanrig flash`: what it tells openFPGALoader, and what it makes of the answer."""

import shutil
from pathlib import Path

import pytest

from support.programs import ENVIRONMENT, SCANRIG, run
from support.usb import STAND_IN, log_of, plug, usb_environment

ICE40, ECP5 = bytes.fromhex("ff0000ff7eaa997e"), b"\xff\0Part: LFE5U-85F\0\xff\xff\xff\xbd\xb3"


def flash(*arguments, script="", program=SCANRIG, **options):
    """With a script in place of openFPGALoader."""
    loader = Path("openFPGALoader")
    loader.write_text(f'#!/bin/sh\necho "$@" >arguments\n{script}\n')
    loader.chmod(0o755)
    env = usb_environment() | {"PATH": f"{Path.cwd()}:{ENVIRONMENT['PATH']}"}
    return run(program, "flash", *arguments, env=env, **options)


@pytest.fixture(autouse=True)
def bitstreams(in_empty_folder):
    Path("ice40").write_bytes(ICE40)
    Path("ecp5").write_bytes(ECP5)


def test_the_loader_is_told_the_board_its_place_and_the_type_of_file():
    plug("icebreaker", product="JTAG adapter")
    plug("ulx3s")
    plug("icebreaker")
    flash("icebreaker", "--bitstream", "ice40")
    said = "-b ice40_generic --busdev-num 1:3 --file-type bin -f --verify ice40\n"
    assert Path("arguments").read_text() == said
    flash("ulx3s", "--bitstream", "ecp5", "--unprotect")
    said = "-b ulx3s --busdev-num 1:2 --file-type bit -f --verify ecp5 --unprotect-flash\n"
    assert Path("arguments").read_text() == said


@pytest.mark.parametrize(("board", "file"), [("icebreaker", "ice40"), ("ulx3s", "ecp5")])
def test_the_real_loader_opens_only_the_board_that_was_named(board, file):
    """The stand-in has no FPGA behind it, so the loader is stopped once it has the chip."""
    env = usb_environment()
    loaded = run("openFPGALoader", env=env | {"LD_TRACE_LOADED_OBJECTS": "1"}).stdout
    assert f"=> {STAND_IN} " in loaded and loaded.count("libusb-1.0.so.0 =>") == 1
    first, second = plug(board, serial="K1"), plug(board, serial="K2")
    script = (
        f'{shutil.which("openFPGALoader")} "$@" &\n'
        f"until grep -qs baud usb/*/log || ! kill -0 $!; do sleep 0.05; done; kill $!; exit 1"
    )
    flash(board, "--bitstream", file, "--device", "ftdi:K2", script=script, status=1, timeout=60)
    assert log_of(first) == [] and "claim A" in log_of(second)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("icebreaker --bitstream ice40", "2 rigs found"),
        ("ulx3s --bitstream ecp5", "no rig found"),
        ("icebreaker --bitstream ecp5", "not a bitstream for the iCE40"),
        ("ulx3s --bitstream ice40", "not a bitstream for the ECP5"),
        ("icebreaker --bitstream huge --device ftdi:@1", "huge"),
        ("icebreaker --bitstream ice40 --device https://rig.invalid", "remote"),
    ],
)
def test_nothing_is_written_if_there_is_doubt(arguments, words):
    plug("icebreaker")
    plug("icebreaker")
    Path("huge").write_bytes(ICE40.ljust((3 << 20) + 1))  # it would reach what `boot save` stored
    assert words in flash(*arguments.split(), status=1).stderr
    assert not Path("arguments").exists()


@pytest.mark.parametrize("device", ["K2", "ftdi:"])
def test_a_mistyped_device_does_not_mean_whichever_board_is_there(device):
    plug("icebreaker")
    said = flash("icebreaker", "--bitstream", "ice40", "--device", device, status=2).stderr
    assert "ftdi:SERIAL" in said and not Path("arguments").exists()


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("exit 1", "Check the cable"),
        ("printf 'Wait for CDONE FA'; sleep 0.1; echo IL", "Check the cable"),
        ("echo Verification failed", "Check the cable"),
        ("echo 'Error: block protection is set'; echo Fail", "--unprotect"),
        ('echo "mismatch between target\'s idcode and bitstream idcode"; exit 1', "85F"),
        ("echo \"Option 'busdev-num' does not exist\"; exit 1", "0.10 or later"),
    ],
)
def test_it_fails_when_the_loader_does_even_with_status_0(script, words):
    plug("icebreaker")
    said = flash("icebreaker", "--bitstream", "ice40", script=script, status=1).stderr
    assert "could not flash" in said and words in said


def test_an_installed_program_finds_its_bitstreams_through_a_link():
    plug("icebreaker")
    shelf = Path("prefix/share/scanrig/bitstreams")
    shelf.mkdir(parents=True)
    Path("prefix/bin").mkdir()
    Path("link").symlink_to(shutil.copy(SCANRIG, "prefix/bin"))
    assert "make bitstream" in flash("icebreaker", "tv", program="./link", status=1).stderr
    shutil.copy("ice40", shelf / "icebreaker-tv.bin")
    assert f"{shelf}/icebreaker-tv.bin" in flash("icebreaker", "tv", program="./link").stdout


def test_the_revision_chooses_a_ulx3s_bitstream():
    plug("ulx3s")
    Path("bin").mkdir()
    Path("bitstreams").mkdir()
    program = shutil.copy(SCANRIG, "bin")
    for name in ("ulx3s-video.bit", "ulx3s-video.v3.0.bit"):
        shutil.copy("ecp5", f"bitstreams/{name}")
    assert "video.bit, which is for boards v3.1.6" in flash("ulx3s", program=program).stdout
    for revision in ("v3.0.8", "2.1", "3.1.4"):
        assert "video.v3.0.bit" in flash("ulx3s", "--revision", revision, program=program).stdout
    for board, revision in [("ulx3s", "3.1.5"), ("ulx3s", "1.7"), ("icebreaker", "3.1.7")]:
        assert "revision" in flash(board, "--revision", revision, status=2).stderr
