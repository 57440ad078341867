"""The command and the service, as processes of their own."""

import http.client
import json
import os
import signal
import subprocess
from contextlib import closing, contextmanager

from conftest import COMMAND, HEED_CTRL_C
from peers import until

D = "/api/displays/d"


def write_site(folder, *rows):
    """A CSV site file. Each row is a dict, and a display with no name is called `d`."""
    rows = [{"name": "d", **row} for row in rows]
    lines = [rows[0], *(row.values() for row in rows)]
    (draft := folder / "draft").write_text(
        "".join(",".join(map(str, line)) + "\n" for line in lines), "utf-8"
    )
    return draft.replace(folder / "site.csv")


def limited(soft, hard):
    """Words to put before a command, which limit its open files."""
    return "sh", "-c", f'ulimit -S -n {soft} && ulimit -H -n {hard} && exec "$@"', "sh"


@contextmanager
def started(*words, program=(COMMAND,)):
    """A process, which is killed at the end if it is still there."""
    with subprocess.Popen(
        [*map(str, (*program, *words))],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        env=os.environ | {"PANELWIRE_TOKEN": ""},
        preexec_fn=HEED_CTRL_C,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def finished(*words, program=(COMMAND,)):
    done = subprocess.run(
        [*map(str, (*program, *words))], capture_output=True, encoding="utf-8", timeout=100
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


class Service:
    def __init__(self, process):
        line = process.stdout.readline()
        assert " on http://127.0.0.1:" in line, (process.stderr.read(), process.wait())
        self.process, self.port = process, int(line.rpartition(":")[2])

    def ask(self, method, path, body=None):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(method, path, body and json.dumps(body))
            answer = connection.getresponse()
            return answer.status, json.load(answer)

    def get(self, path):
        status, body = self.ask("GET", path)
        assert status == 200, body
        return body

    def post(self, path):
        status, body = self.ask("POST", path)
        assert status == 200, body
        return body

    def reaches(self, state, path=D):
        return until(lambda: (e := self.get(path))["asked"] and e["state"] == state and e)

    def logged(self, kind):
        return [entry for entry in self.get("/api/log") if entry["kind"] == kind]

    def reload(self):
        """Has it read its site again, which must go well."""
        before = len(self.logged("reload"))
        self.process.send_signal(signal.SIGHUP)
        entries = until(lambda: self.logged("reload")[before:])
        assert all(entry["ok"] for entry in entries), entries


@contextmanager
def serving(site, every="200ms", program=(COMMAND,)):
    with started("serve", site, "--port", "0", "--every", every, program=program) as process:
        yield Service(process)
        process.kill()
        assert "Traceback" not in (said := process.stderr.read()), said
