"""A real Home Assistant, and Chromium, for each module."""

import os
import shutil

from playwright.sync_api import expect, sync_playwright
import pytest
import pytest_socket

from scripts.lib.instance import Instance

from .browser import TIMEOUT_MS, Browser


def _switched_off(name, scope="function"):
    return pytest.fixture(name=name, scope=scope)(lambda: None)


# The plugin's fixtures need an event loop, and Playwright holds this thread's.
no_loop = _switched_off("configure_event_loop")
no_session_loop = _switched_off("configure_session_event_loop", "session")
no_loop_debug = _switched_off("enable_event_loop_debug")
no_resolver = _switched_off("mock_zeroconf_resolver", "session")
no_cleanup = _switched_off("verify_cleanup")


@pytest.fixture(autouse=True)
def sockets(socket_enabled):
    """Let the plugin allow sockets, which it keeps to loopback."""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    pytest_socket.enable_socket()
    with Instance(tmp_path_factory.mktemp("home")) as instance:
        yield instance


@pytest.fixture(scope="module")
def chromium():
    expect.set_options(timeout=TIMEOUT_MS)
    with sync_playwright() as playwright:
        path = os.environ.get("CHROMIUM") or shutil.which("chromium")
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def shared_browser(chromium, home):
    """Loading the frontend takes seconds, so a module's tests share one page."""
    return Browser(chromium, home)


@pytest.fixture
def browser(shared_browser):
    """Fail a test that leaves an error of ours in the page or in the log."""
    yield shared_browser
    assert not shared_browser.take_errors()
