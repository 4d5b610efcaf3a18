"""Makes load on loopback with wrk, and counts only correct replies."""

import json
import socket
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

SCRIPT = Path(__file__).with_name("replay.lua")
DOMAIN = "@bench.example"
# A Lua pattern for the address of any test user.
ADDRESS = f"user%d+{DOMAIN}"


class Request(NamedTuple):
    raw: str
    # What a correct reply holds, and the replies to other users' requests do not.
    expected: str


class Sample(NamedTuple):
    correct: int
    rate: float
    p99_ms: float


def address(number: int) -> str:
    return f"user{number}{DOMAIN}"


def request(method: str, path: str, expected: str, header: str = "", body: object = None) -> Request:
    lines = [f"{method} {path} HTTP/1.1", "Host: 127.0.0.1", *filter(None, [header])]
    text = "" if body is None else json.dumps(body)
    if text:
        lines += ["Content-Type: application/json", f"Content-Length: {len(text)}"]
    return Request("\r\n".join([*lines, "", text]), expected)


class Load:
    """One run of wrk, which starts at once."""

    def __init__(
        self, port: int, requests: Sequence[Request], seconds: int, connections: int, pattern: str = ADDRESS
    ) -> None:
        self.file = tempfile.NamedTemporaryFile("w", newline="")  # noqa: SIM115 (wrk reads it later)
        self.file.writelines(f"{expected}\0{raw}\0" for raw, expected in requests)
        self.file.flush()
        options = ["-t1", f"-c{connections}", f"-d{seconds}s", "--timeout=30s", f"-s{SCRIPT}"]
        command = ["wrk", *options, f"http://127.0.0.1:{port}", "--", self.file.name, pattern]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)

    def finish(self) -> Sample:
        """Fails on any wrong reply: a figure from a server that refuses its work means nothing."""
        output, _ = self.process.communicate()
        self.file.close()
        correct, wrong, micros, p99 = map(int, output.split("RESULT")[1].split())
        if wrong or not correct:
            raise RuntimeError(f"{wrong} replies were wrong, and {correct} correct")
        return Sample(correct, correct / micros * 1e6, p99 / 1000)


def send_and_close(port: int, requests: Sequence[str], count: int, await_reply: bool) -> None:
    """Sends each request on a connection of its own. wrk can neither hang up nor send HEAD."""
    for number in range(count):
        with socket.create_connection(("127.0.0.1", port)) as connection:
            connection.sendall(requests[number % len(requests)].encode())
            if await_reply and not connection.recv(4096).startswith(b"HTTP/1.1 200"):
                raise RuntimeError("a request was refused")
