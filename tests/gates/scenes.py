"""Puts each netlist through the work that its pins allow, beside its RTL. `make test-gates` names
this file. twin.c compares the pins; these check that the work was really done."""

import os
import random
import re
from pathlib import Path

import numpy as np
import pytest

from support import signals
from support.cards import make_card
from support.pictures import pixels, save_noise
from support.programs import BUILD, ROOT, SCANRIG
from support.rig import on_rig

TOPS = os.environ["GATES"].split()
DATA = random.Random(1).randbytes(1500)


def tops_with(pin):
    def pins(top):
        return re.search(r"module netlist \((.*)\)", (BUILD / f"gates/{top}/netlist.v").read_text())

    return pytest.mark.parametrize("top", [top for top in TOPS if pin in pins(top)[1].split(", ")])


def on_twin(top, options, script):
    board, profile = top.split("-", 1)
    options += f" --board {board} --profile {profile} --seed {os.environ.get('SEED', '1')}"
    twin = BUILD / f"gates/{top}/scanrig-sim"
    result = on_rig(options, script, twin, SCANRIG, env={"SCANRIG_TIMEOUT": "300"}, timeout=1800)
    print(result.stderr)
    assert "the pins agreed" in result.stderr


@tops_with("uart_rx")
def test_bytes_go_into_the_store_and_come_back(top):
    Path("data.bin").write_bytes(DATA)
    on_twin(top, "", f"scanrig mem write 65001 data.bin; scanrig mem read 65001 {len(DATA)} got")
    assert Path("got").read_bytes() == DATA


@tops_with("vga_red")
def test_a_picture_is_shown(top):
    picture = save_noise(2, 480, 640)
    on_twin(top, "--vga screen.png", "scanrig show noise.bmp --threshold 128")
    assert np.array_equal(pixels("screen.png"), picture)


@tops_with("dvi")
def test_dvi_carries_the_bars(top):
    on_twin(top, "--dvi dvi.png --vga vga.png", "true")
    assert np.array_equal(pixels("dvi.png"), pixels("vga.png"))


@tops_with("adc")
def test_a_field_is_captured(top):
    source = ROOT / f"rtl/boards/{top.split('-')[0]}/{top.replace('-', '_')}.v"
    colour = "FEATURES_COLOUR" in source.read_text()
    signals.save(signals.scene_signal(colour=colour))
    capture = "scanrig capture frame.png --size 160x80" + " --colour" * colour
    on_twin(top, f"--camera camera.s16 {signals.DRIFT}", capture)
    assert signals.score("frame.png", colour=colour) > 25


@tops_with("sd_miso")
def test_a_file_is_read_from_the_card(top):
    make_card("sd.img", {"/data.bin": DATA}, kind="fat16")
    on_twin(top, "--card sd.img", "scanrig card get data.bin got")
    assert Path("got").read_bytes() == DATA


@tops_with("hub75_rgb")
def test_a_panel_is_scanned(top):
    picture = save_noise(2, 32, 64, 3)
    on_twin(top, "--panel panel.png --panel-exact --run-ms 40", "scanrig show noise.bmp")
    assert np.array_equal(pixels("panel.png"), picture)


@pytest.mark.parametrize("top", [top for top in TOPS if "sign" in top])
def test_a_message_is_replayed_from_the_flash(top):
    on_twin(top, "--flash flash.img", "scanrig boot save sign text 'Hello, and welcome to the lab'")
    on_twin(top, "--flash flash.img --panel panel.png --panel-exact --run-ms 100", "true")
    assert pixels("panel.png").any()
