"""Drives headless Chromium through chromedriver, with the standard library alone."""

import base64
import http.client
import json
import os
import re
import shutil
import subprocess
import tempfile
import time

ELEMENT = "element-6066-11e4-a52e-4f735466cecf"
CONTROL, ENTER, RIGHT, END, RELEASE = "\ue009", "\ue007", "\ue014", "\ue010", "\ue000"
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--no-proxy-server",
         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]


def program(*names):
    for name in names:
        if path := shutil.which(name):
            return path
    raise RuntimeError(f"{names[0]} is not on PATH; `./run test` installs it")


class Browser:
    def __init__(self):
        options = {"binary": program("chromium", "chromium-browser", "google-chrome")}
        self.driver = subprocess.Popen([program("chromedriver"), "--port=0"], text=True,
                                       stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.session = ""
        try:
            started = (re.search(r"successfully on port (\d+)", line) for line in self.driver.stdout)
            self.port = int(next(filter(None, started))[1])
            # Chromium's own sandbox does not start as root.
            options["args"] = [*FLAGS, f"--user-data-dir={self.profile.name}",
                               *(["--no-sandbox"] if os.geteuid() == 0 else [])]
            wanted = {"goog:chromeOptions": options, "goog:loggingPrefs": {"browser": "WARNING"}}
            self.session = "/" + self.call("", capabilities={"alwaysMatch": wanted})["sessionId"]
        except BaseException:
            self.close()
            raise

    def close(self):
        try:
            if self.session:
                self.call("", method="DELETE")
        finally:
            self.driver.terminate()
            self.driver.wait()
            self.driver.stdout.close()
            self.profile.cleanup()

    def call(self, path, method="POST", **content):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=180)
        try:
            body = json.dumps(content) if method == "POST" else None
            connection.request(method, f"/session{self.session}{path}", body)
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise AssertionError(f"{path} {content}: {value['message']}")
        return value

    def evaluate(self, expression, *arguments):
        return self.call("/execute/sync", script=f"return {expression}", args=arguments)

    def wait_until(self, expression, *arguments):
        deadline = time.monotonic() + 90
        while not (value := self.evaluate(expression, *arguments)):
            if time.monotonic() > deadline:
                raise AssertionError(f"never true: {expression} {arguments}\n{self.text('body')}")
            time.sleep(0.1)
        return value

    def wait_for(self, selector, text=""):
        """The first element that matches, once one is visible and has the text."""
        return self.wait_until("[...document.querySelectorAll(arguments[0])].find("
                               "(e) => e.checkVisibility() && e.textContent.includes(arguments[1]))",
                               selector, text)[ELEMENT]

    def text(self, selector):
        return self.evaluate("document.querySelector(arguments[0]).innerText", selector)

    def click(self, selector):
        self.call(f"/element/{self.wait_for(selector)}/click")

    def type(self, selector, keys):
        element = self.evaluate("document.querySelector(arguments[0])", selector)[ELEMENT]
        self.call(f"/element/{element}/value", text=keys)

    def devtools(self, command, **parameters):
        return self.call("/goog/cdp/execute", cmd=command, params=parameters)

    def emulate(self, width, height, scheme="light"):
        self.devtools("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1,
                      mobile=False)
        self.devtools("Emulation.setEmulatedMedia",
                      features=[{"name": "prefers-color-scheme", "value": scheme}])

    def screenshot(self):
        """The whole page, as a PNG."""
        width, height = self.evaluate("[innerWidth, document.documentElement.scrollHeight]")
        clip = {"x": 0, "y": 0, "width": width, "height": height, "scale": 1}
        shot = self.devtools("Page.captureScreenshot", captureBeyondViewport=True, clip=clip)
        return base64.b64decode(shot["data"])

    def complaints(self):
        """Script errors, breaches of the content security policy and failed requests, since the last call."""
        return [entry["message"] for entry in self.call("/se/log", type="browser")]
