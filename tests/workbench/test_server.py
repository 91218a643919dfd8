"""What the page's server refuses. These need no browser."""

import gzip
import socket

import pytest

from jampar.parser import default_parser, engine_of
from jampar.workbench.page.answers import Bench
from jampar.workbench.page.server import LOOPBACK, MAX_REQUEST_BYTES, create_app, listening


@pytest.fixture(scope="module")
def app():
    return create_app(Bench(engine_of(default_parser())))


def post(app, headers=None, **fields):
    return app.test_client().post("/parse", json={"text": "花が", **fields}, headers=headers)


@pytest.mark.parametrize("host", ["localhost", "localhost:8765", "127.0.0.1:9000"])
def test_its_own_page_is_answered(app, host):
    reply = post(app, {"Host": host, "Origin": f"http://{host}"}, n=2)
    assert len(reply.json["paths"]) == 2
    assert "default-src 'self'" in reply.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Host": "other.example", "Origin": "http://other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Host": "localhost:8765", "Origin": "http://localhost:9000"},
    ],
)
def test_foreign_hosts_and_origins_are_refused(app, headers):
    assert post(app, headers).status_code == 403
    assert app.test_client().get("/", headers=headers).status_code == 403


@pytest.mark.parametrize(
    "fields, status",
    [
        ({"rules": "#" * MAX_REQUEST_BYTES}, 413),
        ({"text": "花" * 401}, 422),
        ({"text": 1}, 400),
        ({"rules": "\ud800"}, 400),
        ({"n": 51}, 400),
        ({"n": True}, 400),
        ({"width": "wide"}, 400),
        ({"pieces": 1}, 400),
        ({"pieces": ["花"]}, 400),
        ({"pieces": [{"end": "2"}]}, 400),
        ({"pieces": [{"end": 2, "colour": "red"}]}, 400),
    ],
)
def test_bad_fields(app, fields, status):
    reply = post(app, **fields)
    assert reply.status_code == status and reply.json["error"]


@pytest.mark.parametrize(
    "pieces",
    [[{"end": 1}], [{"end": 0}, {"end": 2}], [{"end": 2}, {"end": 1}], [{"end": 2, "pos": "Q"}], [{"end": 3}]],
)
def test_a_correction_that_makes_no_sense_leaves_the_paths(app, pieces):
    reply = post(app, pieces=pieces).json
    assert reply["refusal"] and reply["paths"] and "corrected" not in reply


def decode(app, data, query="", content_type="application/octet-stream"):
    return app.test_client().post(f"/decode?{query}", data=data, content_type=content_type)


def test_a_file_is_decoded_as_find_would(app):
    assert decode(app, gzip.compress("猫だ。\r\n犬だ。".encode("cp932"))).json == {"lines": ["猫だ。", "犬だ。"]}
    assert decode(app, "吾輩《わがはい》は猫".encode(), "kind=aozora").json == {"lines": ["吾輩は猫"]}


def test_files_that_are_refused(app):
    assert decode(app, b"a" * ((20 << 20) + 1)).status_code == 413
    assert "over 20 MB" in decode(app, gzip.compress((b"a" * 1023 + b"\n") * 21_000)).json["error"]
    assert decode(app, b"a", "kind=pdf").status_code == 400
    assert decode(app, b"a", content_type="text/plain").status_code == 415


@pytest.mark.parametrize("body", ["[]", "{", "[" * 100_000], ids=["list", "open", "deep"])
def test_bad_bodies(app, body):
    assert app.test_client().post("/parse", data=body, content_type="application/json").status_code == 400


def test_a_form_is_not_a_question(app):
    assert app.test_client().post("/parse", data='{"text": "花"}', content_type="text/plain").status_code == 415


@pytest.mark.parametrize("path", ["/server.py", "/static/page.js", "/../page/server.py"])
def test_only_the_pages_own_files_are_served(app, path):
    assert app.test_client().get(path).status_code == 404


def test_a_box_is_never_taken_for_a_file_name(app, tmp_path):
    path = tmp_path / "my.rules"
    path.write_text("(B1 @NNG)")
    assert "a rule must start with (" in post(app, rules=str(path)).json["error"]


def test_the_boxes_leave_no_trace_on_the_next_question(app):
    assert "BZ" in post(app, rules="(BZ @NNG @pP11 :cost -900)").json["paths"][0]["svg"]
    assert "BZ" not in post(app).json["paths"][0]["svg"]


def test_it_listens_on_loopback_only(app):
    server = listening(app, 0)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    server.server_close()


def test_a_port_in_use(command):
    with socket.create_server((LOOPBACK, 0)) as taken:
        assert "--port" in command("jampar", "serve", "--port", str(taken.getsockname()[1]), status=1)


def test_without_flask(command, monkeypatch):
    monkeypatch.setattr("jampar.cli.commands.serve.find_spec", lambda name: None)
    assert "needs Flask" in command("jampar", "serve", status=1)
