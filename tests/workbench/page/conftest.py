"""`jampar serve`, in headless Chromium."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from browsing import enter

import jampar

SERVE = "import sys; from jampar.cli.tools import main; sys.exit(main(['serve', '--port', '0']))"


@pytest.fixture(scope="module")
def address(chromium):
    folder = Path(jampar.__file__).parent.parent
    with subprocess.Popen([sys.executable, "-c", SERVE], cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(chromium, address):
    """The page, which must throw no error, open no dialog and ask nothing of any other address."""
    page, surprises = chromium.new_page(), []
    page.on("pageerror", lambda error: surprises.append(error))
    page.on("dialog", lambda dialog: (surprises.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url.startswith(address) or surprises.append(request.url))
    page.goto(address)
    enter(page)
    yield page
    page.close()
    assert surprises == []
