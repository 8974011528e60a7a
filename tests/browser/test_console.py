"""The console in Chromium, on the virtual rig."""

import json
from pathlib import Path

import numpy as np
from PIL import Image
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

from support import signals
from support.cards import make_card
from support.modems import NUMBER, PhoneLine
from support.pictures import pixels
from support.programs import SCANRIG
from support.servers import GUEST, OWNER, add_accounts, eventually, serving, started
from support.signs import preview, same, write_playlist


def test_log_in_watch_inspect_and_save(browser):
    add_accounts()
    signals.save(signals.scene_signal())
    with serving("--tls", "--size", "256x256", rig="--camera camera.s16") as server:
        browser.log_in(server.url, "mali", "a wrong one")
        browser.await_text("#wrong", "Wrong name")
        browser.log_in(server.url, *OWNER)
        browser.await_text("#levels", "256×256")
        browser.await_text("#signal", "PAL, 625 lines")
        assert browser.texts("nav a") == ["Camera", "Pictures", "Log"]
        assert browser.shown("[name=saturation]") == []

        def mean():
            return float(browser.texts("#levels")[0].split("mean ")[1].split(",")[0])

        before = mean()
        browser.one("[name=brightness]").send_keys(Keys.PAGE_UP)
        eventually(lambda: mean() > before + 20)

        browser.one("#shot").click()
        browser.one("#view").send_keys(Keys.RIGHT, Keys.RIGHT, Keys.SHIFT, Keys.UP)
        browser.await_text("#pixel", "x 129, y 118 =")
        browser.one("#save").click()
        saved = pixels(eventually(lambda: list(Path().glob("scanrig-*.png")))[0], "L")
        assert browser.texts("#pixel") == [f"x 129, y 118 = {saved[118, 129]}"]
        browser.check_layout("camera")

        Image.fromarray(np.array([[[1, 2, 3], [40, 50, 60]]], "u1")).save("two.png")
        browser.choose_file("#open", "two.png")
        browser.await_text("#levels", "2×1")
        ActionChains(browser).move_to_element_with_offset(browser.one("#view"), 50, 0).perform()
        assert browser.texts("#pixel") == ["x 1, y 0 = R 40 G 50 B 60"]
        browser.one("#zoom").send_keys(Keys.RIGHT)
        assert browser.one("#view").size["width"] > 1.9 * browser.one("#viewport").size["width"]

        browser.one("#logout").click()
        browser.one("[name=name]")
        browser.log_in(server.url, *GUEST)
        browser.await_text("#user", "guest")
        assert browser.texts("nav a") == ["Camera", "Pictures"] and not browser.shown("#settings")


def test_drop_a_picture_on_the_card_and_show_it(browser):
    name = "ส้ม &amp; 'x' #1+%41.png"
    Image.new("RGB", (64, 48), (255, 85, 0)).save(name)
    card = make_card("sd.img", {"album/notes.txt": b"text"}, kind="fat12")
    with serving(rig="--card sd.img --vga screen.png --run-ms 40") as server:
        browser.get(server.url + "#pictures")
        browser.one("[aria-label='Open album']").click()
        browser.await_text("#files", "notes.txt")
        browser.drop_files(name)
        assert browser.one("#files img").get_property("naturalWidth") == 64
        assert sorted(browser.texts("#files .name")) == ["notes.txt", name]
        browser.check_layout("pictures")
        browser.one("[aria-label^='Show ส้ม']").click()
        browser.await_text("#notice", f"Showing {name}")

        for each in ("1.txt", "2.txt"):
            Path(each).write_text(each)
        browser.drop_files("1.txt", "2.txt")
        browser.one("#path button").click()  # the rest must not follow to the other folder
        browser.await_text("#notice", "Saved 2.txt")

        server.api("PUT", "card/file?path=<img%20src=x>", b"", status=None)
        browser.one("[href='#camera']").click()
        browser.one("#paused")
        browser.one("[href='#log']").click()
        browser.await_text("#entries", "<img src=x>")
        assert browser.shown("#entries img") == []
        browser.check_layout("log")
    assert np.all(pixels("screen.png") == (255, 85, 0))
    assert card.tree()[f"/album/{name}"] == Path(name).read_bytes()
    assert card.tree()["/album/2.txt"] == b"2.txt"


def test_draw_a_glyph_and_send_a_thai_message(browser):
    Image.new("RGB", (4, 4), "red").save("dot.png")
    with serving(rig="--profile sign --panel panel.png --panel-exact --run-ms 50") as server:
        browser.get(server.url)
        browser.await_text("#messages", "Empty message")
        assert browser.texts("nav a") == ["Pictures", "Sign", "Log"]
        dots = browser.shown("#dots button")
        ActionChains(browser, 1).click_and_hold(dots[0]).move_to_element(
            dots[1]
        ).release().perform()
        browser.one("#pens [data-ink=green]").click()
        dots[17].click()
        ActionChains(browser).send_keys(Keys.DOWN, "y").perform()
        browser.one("#glyph-key").send_keys("@")
        browser.one("#glyph-save").click()
        browser.await_text("#glyphs", "@")

        browser.one("#text").send_keys("<b>")
        browser.one("#insert-time").click()
        browser.choose_file("#insert-picture", "dot.png")
        browser.await_text("#messages", "<b>◷▣")
        Select(browser.one("[name=enter]")).select_by_value("wipe")
        browser.one("#add-message").click()
        browser.one("#text").send_keys("ไทย@", Keys.HOME, Keys.SHIFT, Keys.RIGHT, Keys.RIGHT)
        browser.one("#inks [data-ink=yellow]").click()
        browser.one("[name=hold]").send_keys("900")
        browser.one("#messages li:last-child [aria-label='Move up']").click()
        is_lit = "return preview.getContext('2d').getImageData(0, 0, 512, 256).data.filter("
        eventually(
            lambda: browser.execute_script(is_lit + "(v, at) => at % 4 == 0 && v > 200).length")
        )
        browser.one("#sign-brightness").send_keys(Keys.END)
        browser.one("#send").click()
        browser.await_text("#notice", "Sent to the sign")
        browser.check_layout("sign")
        browser.refresh()
        browser.await_text("#messages", "ไทย@")

    first, second = json.loads(Path("state/playlist.json").read_text())["messages"]
    assert [*map(list, second["text"])] == [["text"], ["clock"], ["picture"]]
    assert (first["hold"], second["enter"]) == ("900", "wipe")
    rows = ["RR", ".G", ".Y", *[""] * 9]
    glyph = {"character": "@", "rows": "\n".join(row.ljust(16, ".") for row in rows)}
    Path("own.yaml").write_text(json.dumps({"version": 1, "glyphs": [glyph]}))
    write_playlist({"text": [{"text": "ไท", "colour": "yellow"}, "ย@"]}, glyphs="own.yaml")
    assert same(pixels("panel.png"), preview()[0])


def test_the_console_over_a_phone_line(browser):
    add_accounts()
    signals.save(signals.scene_signal())
    with PhoneLine() as line:
        options = ["--size", "256x128", "--modem", line.answerer.path]
        dial = [SCANRIG, "--json", "dial", NUMBER, "--modem", line.caller.path, "--listen", 0]
        with serving(*options, rig="--camera camera.s16"), started(*dial) as far:
            browser.log_in(far.url, *GUEST)
            browser.await_text("#levels", "256×128")
            assert line.seconds(line.answerer.sent) < 20  # for the login, the page and a picture
            asks_on_return = """const asked = [], usual = fetch;
                window.fetch = (url, options) => (asked.push(url), usual(url, options));
                document.dispatchEvent(new Event("visibilitychange"));
                return asked;"""
            assert browser.execute_script(asks_on_return) == ["api/v1/state"]
