"""Nothing is lost, and nobody else gets in."""

import html
import io
import re
import subprocess
import sys

import pytest

from auditor.review.decisions import Decision
from auditor.web.app import create_app, create_server
from auditor.web.store import Store
from tests.auditor.cli.calls import THIN
from tests.auditor.importers.e2k_text import model_text

pytestmark = pytest.mark.xdist_group("web")
SIGNED = {"by": "Denetçi", "date": "2026-01-02"}


@pytest.fixture
def client(tmp_path):
    return create_app(Store(tmp_path / "data"), "en").test_client()


def tables(building=THIN, folder=""):
    return [
        (io.BytesIO(frame.to_csv(index=False).encode()), f"{folder}{name}.csv")
        for name, frame in building.frames().items()
    ]


def created(client, files=None, **more):
    return client.post("/projects", data={"files": files or tables(), **more}).location


def hidden(page):
    return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page))


def first(page, answer):
    return re.search(rf'name="answer-(\d+)" value="{answer}"', page)[1]


def test_input_errors_are_shown_by_cell_and_nothing_is_stored(client, tmp_path):
    response = client.post("/projects", data={"files": tables(THIN.changing("columns", "A2", bx_mm=45))})
    assert response.status_code == 422
    assert "<td>columns.csv<td><td>3<td>bx_mm<td><b>45</b>" in response.text
    assert not list((tmp_path / "data").glob("*/*"))


def test_a_format_that_is_not_read_says_what_to_send(client):
    assert "export the model as .e2k" in client.post("/projects", data={"files": [(io.BytesIO(b"x"), "a.EDB")]}).text


def test_an_uploaded_name_is_never_a_path_and_stays_text(client, tmp_path):
    address = created(client, tables(folder="../../..\\x/"), name='../<script>"\r\nX: y')
    assert all(
        re.fullmatch(r"\.lock|project\.json|[0-9a-f]{16}\.zip", file.name)
        for file in tmp_path.rglob("*")
        if file.is_file()
    )
    assert "../&lt;script&gt;" in client.get("/").text
    assert (
        client.get(f"{address}/1/review").headers["Content-Disposition"]
        == "attachment; filename=script-X-y-review.json"
    )
    assert {client.get(path).status_code for path in ("/projects/..", f"{address}/2", f"{address}/1/project.json")} == {
        404
    }


def test_facts_fill_only_what_the_submission_lacks(client):
    address = created(client, [(io.BytesIO(model_text().encode()), "model.e2k")])
    state = hidden(client.get(address).text)
    refused = client.post(f"{address}/facts", data=state | {"fact-sds": "much"})
    assert refused.status_code == 422 and 'value="much"' in refused.text
    assert client.post(f"{address}/facts", data=state | {"fact-sds": "0,8", "fact-concrete": "C50"}).status_code == 303
    assert client.get(f"{address}/1/json").json["set"] == {"sds": 0.8}


def test_two_tabs_cannot_overwrite_each_other(client):
    address = created(client)
    page = client.get(address).text
    key, form = first(page, "accepted"), hidden(page) | SIGNED

    def accept(reason, **more):
        chosen = {f"answer-{key}": "accepted", f"reason-{key}": reason, f"finding-{key}": key}
        return client.post(f"{address}/decisions", data=form | chosen | more)

    assert "needs a reason" in accept("").text
    assert accept("first tab").status_code == 303
    late = accept("second tab")
    assert late.status_code == 409 and 'value="second tab"' in late.text
    assert client.post(f"{address}/facts", data=form | {"fact-owner": "X"}).status_code == 409
    assert accept("second tab", **hidden(late.text)).status_code == 303
    assert [each["reason"] for each in client.get(f"{address}/1/review").json["decisions"]] == [
        "first tab",
        "second tab",
    ]
    client.post(f"{address}/revisions", data={"files": tables(THIN.declaring(sds=0.5))})
    assert "The reasons that you typed: third" in html.unescape(accept("third").text)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test"},
        {"Host": "localhost:81"},
        {"Origin": "http://other.test"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_another_site_is_refused(client, tmp_path, headers):
    assert client.post("/projects", data={"files": tables()}, headers=headers).status_code == 403
    assert not list((tmp_path / "data").glob("*/*"))


def test_an_upload_is_limited(client):
    response = client.post(
        "/projects", content_type="multipart/form-data; boundary=x", environ_overrides={"CONTENT_LENGTH": "100000001"}
    )
    assert (response.status_code, "at most 100 MB" in response.text) == (413, True)


def test_it_listens_on_loopback_only(tmp_path):
    server = create_server(Store(tmp_path), "en", 0)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    server.close()


# The process dies once the new content is written, and before it takes the place of the old.
KILLED = """
import os, pathlib, sys
from auditor.review.decisions import Decision
from auditor.web.store import Store
store = Store(pathlib.Path(sys.argv[1]))
(project,), _ = store.projects()
os.fsync = lambda file: (os.ftruncate(file, 9), os._exit(9))
store.add_decisions(project.id, project.state, [Decision("no", "B", "2026-01-03", "", {"b": "2"})])
"""


def test_a_kill_in_the_middle_of_a_save_leaves_the_earlier_state(tmp_path):
    store = Store(tmp_path)
    project = store.create("Çınar", b"zip", ["a.xlsx"])
    store.add_decisions(project.id, project.state, [Decision("yes", "A", "2026-01-02", "", {"a": "1"})])
    before = store.projects()
    assert subprocess.run([sys.executable, "-c", KILLED, str(tmp_path)]).returncode == 9
    assert Store(tmp_path).projects() == before
    assert len(before[0][0].decisions) == 1


def test_a_damaged_project_hides_no_other(client, tmp_path):
    store = Store(tmp_path / "data")
    store.create("Sound", b"zip", ["a"])
    (tmp_path / "data" / store.create("Other", b"zip", ["a"]).id / "project.json").write_text("{")
    assert "Sound" in client.get("/").text and "damaged" in client.get("/").text
