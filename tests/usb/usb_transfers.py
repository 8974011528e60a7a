"""Moving data through the real libftdi1, and what may happen meanwhile."""

import os
import signal
from pathlib import Path

import numpy as np
import pytest

from support.link import bytes_each_way
from support.programs import SCANRIG
from support.rig import BOARDS
from support.usb import log_of, on_usb, plug

DATA = np.random.default_rng(3).bytes(20000)
# A shell ignores SIGINT in its background jobs, but scanrig sets its own handler.
LONG_READ = f"""
    {SCANRIG} mem read 0 all out.bin &
    while kill -0 $! && ! grep -qs latency usb/1/log; do sleep 0.01; done
"""


def round_trip_repeats(device, board, options="", program="scanrig"):
    """Whether data had to be sent again: the link's recovery would hide a host that loses it."""
    Path("in.bin").write_bytes(DATA)
    script = f"{program} mem write 0 in.bin; {program} mem read 0 {len(DATA)} out.bin"
    stats = on_usb(device, board, f"--stats {options}", script).stderr
    assert Path("out.bin").read_bytes() == DATA
    return max(bytes_each_way(stats)) > 1.1 * len(DATA)


@pytest.mark.parametrize("board", BOARDS)
def test_the_released_program_writes_and_reads(board):
    assert not round_trip_repeats(plug(board), board, program=SCANRIG)


def test_a_bad_cable():
    assert round_trip_repeats(plug("icebreaker"), "icebreaker", "--link-faults 0.001")


@pytest.mark.parametrize("board", BOARDS)
def test_a_host_that_stalls_loses_no_byte(board):
    # The virtual rig is about ten times slower than a board, so this is 200 ms of its time.
    device = plug(board, stall_after=5000, stall_ms=2000)
    assert not round_trip_repeats(device, board)
    assert [line for line in log_of(device) if line.startswith(("stall", "overrun"))] == ["stall"]


def test_a_busy_board_is_named_and_its_user_is_not_disturbed():
    device = plug("icebreaker", serial="ib7")
    script = LONG_READ + "scanrig info || echo status $?; ls usb/1/driver?; wait $!"
    result = on_usb(device, "icebreaker", "", script)
    assert "ftdi:ib7 is busy" in result.stderr and "Close that program" in result.stderr
    assert result.stdout == "status 1\nusb/1/driverA\n"
    assert Path("out.bin").stat().st_size == 131072


@pytest.mark.parametrize(("board", "interface"), [("icebreaker", "1-1:1.1"), ("ulx3s", "1-1:1.0")])
def test_a_program_that_has_the_tty_keeps_it(board, interface):
    device = plug(board, serial="K1")
    tty = Path(f"usb/sys/bus/usb/devices/{interface}/ttyUSB0/tty/ttyUSB0")
    tty.mkdir(parents=True)
    script = f"""
        port=$(cat {device}/port?)
        printf 'MAJOR=188\\nMINOR=0\\nDEVNAME=%s\\n' "${{port#/dev/}}" >{tty}/uevent
        flock "$port" "$program" info || echo status $?
        test ! -e {device}/log
        scanrig mem dump 0 1
    """
    result = on_usb(device, board, "", script)
    assert "ftdi:K1 is busy: another program is using it as /dev/pts/" in result.stderr
    assert result.stdout.startswith("status 1\n000000")


@pytest.mark.parametrize("name", ["INT", "TERM", "HUP"])
def test_a_signal_gives_the_kernels_driver_back(name):
    device = plug("icebreaker")
    script = LONG_READ + f"test ! -e usb/1/driverB; kill -{name} $!; wait $! || echo $?"
    status = int(on_usb(device, "icebreaker", "", script).stdout)
    assert status == 128 + signal.Signals[f"SIG{name}"]
    assert (device / "driverB").exists() and os.listdir() == ["usb"]


def test_the_next_command_gives_back_the_driver_that_a_killed_one_kept():
    device = plug("icebreaker")
    script = LONG_READ + "kill -KILL $!; ! wait $!; test ! -e usb/1/driverB; scanrig mem dump 0 1"
    on_usb(device, "icebreaker", "", script)
    assert (device / "driverB").exists()


@pytest.mark.parametrize("board", BOARDS)
@pytest.mark.parametrize("command", ["mem read 0 all out.bin", "mem write 0 in.bin"])
def test_unplugging(board, command):
    Path("in.bin").write_bytes(DATA)
    result = on_usb(plug(board), board, "--unplug-after 3000", f"scanrig {command}", status=1)
    assert "lost the link to ftdi:@1: it was disconnected" in result.stderr
    assert sorted(os.listdir()) == ["in.bin", "usb"]
