"""Requests from a worker, while the window's thread is busy and handles its events late."""

import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

from qgis.core import QgsApplication, QgsTask

from fire_focus_plugin.provider.network import QgisNetwork

REQUESTS = 200


class Echo(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(self.path.encode())

    def log_message(self, *_):
        pass


def test_every_reply_survives(qgis_app):
    with ThreadingHTTPServer(("127.0.0.1", 0), Echo) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        root, outcomes = f"http://127.0.0.1:{server.server_port}", []

        def fetch(_task):
            return [QgisNetwork().get(f"{root}/{number}", lambda *_: None).body for number in range(REQUESTS)]

        task = QgsTask.fromFunction(
            "fetch", fetch, on_finished=lambda error, bodies=None: outcomes.append(error or bodies)
        )
        QgsApplication.taskManager().addTask(task)
        while not outcomes:
            time.sleep(0.005)
            QgsApplication.processEvents()
        server.shutdown()
    assert outcomes == [[f"/{number}".encode() for number in range(REQUESTS)]]
