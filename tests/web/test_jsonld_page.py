"""JSON-LD through the server behind the web page."""

import json
import zipfile
from io import BytesIO

from jsonld_support import kiln, package
from web_support import Client, folder_files, serving


def test_a_package_is_inspected_validated_and_converted(tmp_path):
    files = folder_files(package(tmp_path / "export", *kiln()))
    with serving() as server:
        client = Client(server.port)
        upload = client.upload(files)
        summary = client.finish(client.start(action="inspect", input=upload))["result"]["text"]
        assert summary.startswith("2 processes, 8 exchanges")
        assert client.finish(client.start(action="validate", input=upload))["state"] == "done"
        data = client.download(client.start(action="convert", input=upload, to="jsonld"), "result")
    with zipfile.ZipFile(BytesIO(data)) as archive:
        assert json.loads(archive.read("openlca.json")) == {"schemaVersion": 5}
        assert sum(name.startswith("processes/") for name in archive.namelist()) == 2
