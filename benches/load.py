"""Makes load on loopback with wrk, and counts only correct replies."""

import json
import socket
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

SCRIPT = Path(__file__).with_name("replay.lua")


@dataclass
class Result:
    correct: int
    wrong: int
    rate: float
    p99_ms: float

    def __str__(self) -> str:
        note = f", {self.wrong} wrong" if self.wrong else ""
        return f"{self.rate:,.0f}/s, p99 {self.p99_ms:.1f} ms{note}"


def request(method: str, path: str, header: str = "", body: object = None) -> str:
    lines = [f"{method} {path} HTTP/1.1", "Host: 127.0.0.1", *filter(None, [header])]
    text = "" if body is None else json.dumps(body)
    if text:
        lines += ["Content-Type: application/json", f"Content-Length: {len(text)}"]
    return "\r\n".join([*lines, "", text])


class Load:
    """One run of wrk, which starts at once."""

    def __init__(
        self,
        port: int,
        requests: Sequence[str],
        expected: str,
        seconds: int,
        connections: int = 64,
        rotate: bool = False,
    ) -> None:
        self.file = tempfile.NamedTemporaryFile("w", newline="")
        self.file.write("".join(raw + "\0" for raw in requests))
        self.file.flush()
        options = ["-t1", f"-c{connections}", f"-d{seconds}s", "--timeout=30s", f"-s{SCRIPT}"]
        arguments = [self.file.name, expected, "rotate" if rotate else "replay"]
        command = ["wrk", *options, f"http://127.0.0.1:{port}", "--", *arguments]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)

    def result(self) -> Result:
        output, _ = self.process.communicate()
        self.file.close()
        correct, wrong, micros, p99 = map(int, output.split("RESULT")[1].split())
        return Result(correct, wrong, correct / micros * 1e6, p99 / 1000)


def send_and_close(port: int, requests: Sequence[str], count: int, await_reply: bool) -> None:
    """Sends each request on a connection of its own. wrk can neither hang up nor send HEAD."""
    for number in range(count):
        with socket.create_connection(("127.0.0.1", port)) as connection:
            connection.sendall(requests[number % len(requests)].encode())
            if await_reply and not connection.recv(4096).startswith(b"HTTP/1.1 200"):
                raise RuntimeError("a request was refused")
