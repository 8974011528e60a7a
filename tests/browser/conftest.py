"""Debian's Chromium, headless. With SCREENSHOTS=FOLDER, the tests leave their pages there."""

import base64
import os
import shutil
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from support.servers import eventually

WIDTHS = {"desktop": 1200, "phone": 360}


class Browser(webdriver.Chrome):
    def one(self, selector):
        return eventually(lambda: self.shown(selector))[0]

    def shown(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].filter(e => e.offsetWidth)"
        return self.execute_script(script, selector)

    def texts(self, selector):
        script = """return [...document.querySelectorAll(arguments[0])]
            .filter(e => e.offsetWidth).map(e => e.textContent)"""
        return self.execute_script(script, selector)

    def await_text(self, selector, words):
        eventually(lambda: any(words in text for text in self.texts(selector)))

    def choose_file(self, selector, path):
        self.find_element(By.CSS_SELECTOR, selector).send_keys(str(Path(path).resolve()))

    def drop_files(self, *paths):
        script = """const dataTransfer = new DataTransfer();
            for (const [name, bytes] of arguments)
                dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));"""
        self.execute_script(script, *([path, list(Path(path).read_bytes())] for path in paths))

    def log_in(self, url, name, password):
        self.get(url)
        self.one("[name=name]").send_keys(name)
        self.one("[name=password]").send_keys(password + "\n")

    def set_width(self, width, height=800):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def check_layout(self, name):
        """The page must fit each width in each language, and leave nothing untranslated."""
        for language in ("th", "en"):
            self.one("#language").click()
            assert all(text.isascii() == (language == "en") for text in self.texts("[data-t]"))
            for device, width in WIDTHS.items():
                self.set_width(width)
                size = "return [document.documentElement.scrollWidth, document.body.scrollHeight]"
                needed, height = self.execute_script(size)
                assert needed <= width
                if folder := os.environ.get("SCREENSHOTS"):
                    self.set_width(width, height)
                    shot = base64.b64decode(self.get_screenshot_as_base64())
                    Path(folder, f"{name}-{device}-{language}.png").write_bytes(shot)
        self.set_width(WIDTHS["desktop"])


@pytest.fixture
def browser(tmp_path):
    options = webdriver.ChromeOptions()
    options.accept_insecure_certs = True
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    for flag in ["headless=new", "disable-gpu", "disable-dev-shm-usage", "no-proxy-server"]:
        options.add_argument(f"--{flag}")
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium's sandbox does not run as root
    home = {"XDG_CONFIG_HOME": str(tmp_path), "HOME": str(tmp_path), "LANGUAGE": "en"}
    service = Service(shutil.which("chromedriver"), env=os.environ | home)
    with Browser(service=service, options=options) as chromium:
        chromium.set_width(WIDTHS["desktop"])
        downloads = {"behavior": "allow", "downloadPath": str(tmp_path)}
        chromium.execute_cdp_cmd("Browser.setDownloadBehavior", downloads)
        yield chromium
        assert [line for line in chromium.get_log("browser") if line["source"] != "network"] == []
