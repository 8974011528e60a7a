"""`scanrig doctor` on the virtual rig. tests/unit/doctor has the signal's and memory's faults."""

import json
from pathlib import Path

import pytest
from PIL import Image

from support import signals
from support.boot import until_the_store_changes
from support.cards import MIB, blank, make_card
from support.programs import scanrig
from support.rig import on_rig


def findings(result):
    report = json.loads(result.stdout.splitlines()[-1])
    assert report["faults"] == [each["verdict"] for each in report["findings"]].count("fault")
    return {each["check"]: (each["verdict"], each["kind"]) for each in report["findings"]}


def test_a_sound_rig_passes_and_its_card_is_not_written():
    signals.save(signals.scene_signal())
    make_card("sd.img", {"/a": b"a"}, kind="fat12")
    result = on_rig("--camera camera.s16 --card sd.img --stats", "scanrig doctor")
    assert [line.split()[:2] for line in result.stdout.splitlines()] == [
        [check, "ok"] for check in ("device", "link", "memory", "flash", "card", "signal")
    ]
    assert "blocks read, 0 written" in result.stderr


@pytest.mark.parametrize(
    ("options", "check", "verdict", "kind"),
    [
        ("--link-faults 0.001", "link", "warning", "lossy"),
        ("--unplug-after 2000", "link", "fault", "no-rig"),
        ("--profile sign", "card", "fault", "unsupported"),
        ("", "signal", "note", "flat"),
        ("", "card", "note", "absent"),
        ("--card blank.img", "card", "warning", "no-volume"),
        ("--card sd.img --card-crc-errors 20", "card", "warning", "crc-errors"),
        ("--card sd.img --card-locked", "card", "warning", "write-protected"),
        ("--card sd.img --card-bad-block 2", "card", "fault", "unreadable"),
    ],
)
def test_a_fault_gives_its_finding(options, check, verdict, kind):
    make_card("sd.img", {}, kind="fat12")
    blank("blank.img", MIB)
    result = on_rig(options, f"scanrig --json doctor {check}", status=int(verdict == "fault"))
    assert findings(result) == {"device": ("ok", "open"), check: (verdict, kind)}


def test_a_sign_keeps_playing_and_has_no_camera_or_card_checked():
    script = "scanrig sign text .; scanrig --json doctor >&2; scanrig --json doctor memory"
    result = on_rig("--profile sign", script)
    assert findings(result)["memory"] == ("note", "in-use")
    assert "signal" not in result.stderr and "card" not in result.stderr


def test_what_is_stored_for_power_on_is_judged():
    def judge(options):
        return findings(on_rig(f"--flash flash.img {options}", "scanrig --json doctor flash"))

    on_rig("--flash flash.img --flash-size 4", "scanrig boot save pattern grid")
    assert judge("")["flash"] == ("ok", "ready")
    assert judge("--profile tv")["flash"] == ("warning", "other-profile")
    for offset, kind in [(12, "damaged"), (1, "other-version")]:
        with open("flash.img", "r+b") as image:
            image.seek(0x300000 + offset)
            image.write(b"\x63")
        assert judge("")["flash"] == ("warning", kind)


def test_a_stored_slideshow_goes_on():
    Path("slides").mkdir()
    for name in "ab":
        Image.new("1", (8, 6), name == "a").save(f"slides/{name}.png")
    on_rig(
        "",
        "scanrig boot save slideshow slides --delay 0.02 --threshold 128\n"
        "scanrig doctor link; scanrig doctor memory\n" + until_the_store_changes(20000),
    )


def test_with_no_rig_it_says_what_to_try():
    result = scanrig("--device", "/dev/no-such-rig", "doctor", status=1)
    assert result.stdout.startswith("device  fault    no rig at /dev/no-such-rig")
    assert "Plug the board in" in result.stdout and "found 1 fault" in result.stderr
    assert "link, memory, flash, card or signal" in scanrig("doctor", "heart", status=2).stderr
