"""A server of the tests' own on 127.0.0.1, a plain client for it, and headless Chromium."""

import http.client
import json
import os
import shutil
import threading
import time
from contextlib import contextmanager

import pytest
from support import ROOT

from lcaconv.web.server import Server

BAKERY = ROOT / "examples" / "bakery"


@contextmanager
def serving(**limits):
    server = Server(0, **limits)
    thread = threading.Thread(target=server.run)
    thread.start()
    try:
        yield server
    finally:
        server.stop()
        thread.join()


def wait_for(condition, seconds=60):
    end = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < end, "waited in vain"
        time.sleep(0.03)
    return result


def folder_files(folder):
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return [(path.relative_to(folder.parent).as_posix(), path.read_bytes()) for path in paths]


def upload_body(files):
    listed = json.dumps([(name, len(data)) for name, data in files])
    return listed.encode() + b"\n" + b"".join(data for _, data in files)


class Client:
    def __init__(self, port):
        self.port = port

    def send(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            data = response.read()
        finally:
            connection.close()
        self.headers = response.headers
        return response.status, json.loads(data) if self.headers[
            "Content-Type"
        ] == "application/json" else data

    def upload(self, files):
        status, answer = self.send("POST", "/uploads", upload_body(files))
        assert status == 201, answer
        return answer["id"]

    def start(self, **order):
        status, answer = self.send("POST", "/jobs", json.dumps(order))
        assert status == 201, answer
        return f"/jobs/{answer['id']}"

    def finish(self, job):
        wait_for(lambda: self.send("GET", job)[1]["state"] != "running")
        return self.send("GET", job)[1]

    def download(self, job, name):
        state = self.finish(job)
        assert state["state"] == "done", state
        return self.send("GET", f"{job}/{name}")[1]


@contextmanager
def chromium(folder):
    """Downloads go to `folder`."""
    browser, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (browser and driver):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium or chromedriver is not installed")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = browser
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    flags += " disable-component-update disable-sync disable-dev-shm-usage window-size=1100,900"
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags += " no-sandbox"
    for flag in flags.split():
        options.add_argument(f"--{flag}")
    options.add_experimental_option("prefs", {"download.default_directory": str(folder)})
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    # With the driver's path given, selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as page:
        yield page


def find(page, selector):
    return wait_for(lambda: page.find_elements("css selector", selector))[0]


def text_of(page, selector):
    script = "return Array.from(document.querySelectorAll(arguments[0]), (e) => e.innerText).join('\\n')"
    return page.execute_script(script, selector)


def wait_for_text(page, selector, text):
    try:
        wait_for(lambda: text in text_of(page, selector), 30)
    except AssertionError:
        pytest.fail(f"{text!r} is not in {text_of(page, selector)!r}")
