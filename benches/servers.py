"""Starts Vestibule and the peer, fills them with users, and signs those in."""

import base64
import hashlib
import http.client
import json
import os
import socket
import sqlite3
import subprocess
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import Any, Self

from load import DOMAIN, Request, address, request

PEER = Path(__file__).with_name("peer")
CORES = len(os.sched_getaffinity(0))
# Short enough for the check against common passwords, whose lists take memory.
PASSWORD = "lantern-orchard-71"


def psql(url: str, statement: str) -> None:
    subprocess.run(["psql", "--quiet", "-v", "ON_ERROR_STOP=1", url, "-c", statement], check=True)


def new_postgres_database() -> str:
    admin, name = os.environ["TEST_DATABASE_URL"], f"bench_{uuid.uuid4().hex}"
    psql(admin, f"CREATE DATABASE {name}")
    return f"{admin.rsplit('/', 1)[0]}/{name}"


class Server:
    """A process on a free loopback port, running for the length of a `with` block."""

    command: list[str | Path]
    environment: dict[str, str]
    first_path: str
    login_path: str

    def __init__(self, folder: Path, postgres: bool) -> None:
        self.folder = folder / uuid.uuid4().hex
        self.folder.mkdir()
        self.database_url = new_postgres_database() if postgres else None
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port: int = probe.getsockname()[1]

    def __enter__(self) -> Self:
        inherited = {name: value for name, value in os.environ.items() if "VESTIBULE_" not in name}
        started = time.perf_counter()
        self.process = subprocess.Popen(
            self.command, cwd=self.folder, env=inherited | self.environment, stdout=subprocess.DEVNULL
        )
        while self.process.poll() is None:
            try:
                self.call("GET", self.first_path)
            except ConnectionError:
                time.sleep(0.001)
            else:
                self.start_ms = (time.perf_counter() - started) * 1000
                return self
        raise RuntimeError(f"{self.command[0]} did not start")

    def __exit__(self, *_: object) -> None:
        self.process.terminate()
        self.process.wait()

    def call(self, method: str, path: str, body: Any = None, form: bool = False, cookie: str = "") -> tuple[str, list[str]]:
        """A reply's body, and the cookies that it sets."""
        kind = "application/x-www-form-urlencoded" if form else "application/json"
        text = body if form or body is None else json.dumps(body)
        with closing(http.client.HTTPConnection("127.0.0.1", self.port)) as connection:
            connection.request(method, path, text, {"Content-Type": kind} | ({"Cookie": cookie} if cookie else {}))
            reply = connection.getresponse()
            if reply.status >= 400:
                raise RuntimeError(f"{path} answered {reply.status}: {reply.read()!r}")
            cookies = [cookie.split(";")[0] for cookie in reply.headers.get_all("Set-Cookie", [])]
            return reply.read().decode(), cookies

    def megabytes(self, field: str = "VmRSS") -> float:
        """Resident memory now, or with VmHWM at its peak."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split(f"{field}:")[1].split()[0]) * 1024 / 1e6

    def sign_ins(self, users: int) -> list[Request]:
        emails = map(address, range(1, users + 1))
        return [request("POST", self.login_path, e, body={"email": e, "password": PASSWORD}) for e in emails]

    def settle(self) -> None:
        """Waits out the requests that a run of wrk left behind, which would slow the next."""

        def ticks() -> list[str]:
            return Path(f"/proc/{self.process.pid}/stat").read_text().split()[13:15]

        before = None
        while before != (before := ticks()):
            time.sleep(0.2)


class Peer(Server):
    first_path, login_path = "/api/auth/ok", "/api/auth/sign-in/email"

    def __init__(self, folder: Path, postgres: bool) -> None:
        super().__init__(folder, postgres)
        self.command = ["node", PEER / "server.js", str(self.port), self.database_url or "peer.db"]
        self.environment = {"NODE_ENV": "production", "UV_THREADPOOL_SIZE": str(max(CORES, 4))}
        subprocess.run([*self.command, "migrate"], cwd=self.folder, check=True, capture_output=True)

    def checks(self, users: int) -> list[Request]:
        """Signs users up, and gives a session check for each."""

        def check(number: int) -> Request:
            body = {"name": "User", "email": address(number), "password": PASSWORD}
            _, cookies = self.call("POST", "/api/auth/sign-up/email", body)
            return request("GET", "/api/auth/get-session", address(number), f"Cookie: {'; '.join(cookies)}")

        with ThreadPoolExecutor(4) as pool:
            return list(pool.map(check, range(1, users + 1)))


class Vestibule(Server):
    first_path, login_path = "/readyz", "/api/auth/login"

    def __init__(self, folder: Path, postgres: bool, binary: Path, users: int) -> None:
        super().__init__(folder, postgres)
        self.command = [binary]
        self.environment = {
            "VESTIBULE_LISTEN": f"127.0.0.1:{self.port}",
            "VESTIBULE_DATABASE_URL": self.database_url or "",
            "VESTIBULE_SECRET_KEY": uuid.uuid4().hex,
            "VESTIBULE_RATE_LIMITS__ENABLED": "false",
            # The peer logs no requests either.
            "VESTIBULE_LOG__LEVEL": "warn",
        }
        with self:
            self.sign_up(1)
        self.copy_first_user(users)

    def sign_up(self, number: int) -> None:
        self.call("POST", "/api/auth/register", {"username": "U", "email": address(number), "password": PASSWORD})

    def copy_first_user(self, users: int) -> None:
        identifier = "gen_random_uuid()" if self.database_url else "lower(hex(randomblob(4))) || printf('-0000-4000-8000-%012d', n)"
        self.execute(
            f"""WITH RECURSIVE numbers(n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM numbers WHERE n < {users})
            INSERT INTO users (uuid, email, display_name, password_hash, user_type, auth_type, created_at)
            SELECT {identifier}, 'user' || n || '{DOMAIN}', 'User', password_hash, user_type, auth_type, created_at
            FROM numbers, (SELECT * FROM users) AS first;
            UPDATE users SET verified_at = created_at;"""
        )

    def run(self, *arguments: str) -> None:
        line = [*self.command, *arguments]
        subprocess.run(line, cwd=self.folder, env=self.environment, check=True, capture_output=True)

    def execute(self, script: str) -> None:
        if self.database_url:
            psql(self.database_url, script)
        else:
            with closing(self.sqlite()) as database:
                database.executescript(script)

    def sqlite(self) -> sqlite3.Connection:
        database = sqlite3.connect(self.folder / "data" / "vestibule.db")
        database.execute("PRAGMA cache_size = -1000000")
        return database

    def log_in(self, users: int, kind: str) -> list[Any]:
        """Signs each user in for a `token`, `jwt` or `cookie`, and gives the replies."""

        def one(number: int) -> Any:
            if kind == "cookie":
                form = f"email={address(number)}&password={PASSWORD}"
                return "; ".join(self.call("POST", "/login", form, form=True)[1])
            body = {"username" if kind == "jwt" else "email": address(number), "password": PASSWORD}
            return json.loads(self.call("POST", self.login_path, body)[0])

        with ThreadPoolExecutor(4) as pool:
            return list(pool.map(one, range(1, users + 1)))

    def checks(self, users: int, kind: str) -> list[Request]:
        replies = enumerate(self.log_in(users, kind), 1)
        if kind == "cookie":
            return [cookie_check(n, cookies) for n, cookies in replies]
        path = "/api/auth/verify" if kind == "jwt" else "/api/auth/me"
        return [request("GET", path, address(n), f"Authorization: Bearer {r['token']}") for n, r in replies]

    def make_app(self, in_one: list[int], in_fifty: list[int]) -> None:
        """Makes `wiki`, with public paths, for the last of 50 groups, and gives it these members."""
        names = [f"department-{number:02}" for number in range(50)]
        rules = ["--group", "admins", "--group", names[-1], "--public-path", "/health", "--public-path", "/static/*"]
        commands = [["group", "create", name] for name in names]
        commands.append(["app", "create", "wiki", "--url", "http://localhost:8080", *rules])
        for command in commands:
            self.run(*command)
        for users, own in [(in_one, names[-1:]), (in_fifty, names)]:
            ids, groups = ", ".join(map(str, users)), ", ".join(f"'{name}'" for name in own)
            self.execute(
                f"""INSERT INTO memberships (group_name, user_id)
                SELECT name, id FROM user_groups, users WHERE name IN ({groups}) AND id IN ({ids});
                UPDATE users SET group_names = '{",".join(own)}' WHERE id IN ({ids});"""
            )

    def refreshes(self, users: int) -> list[Request]:
        bodies = ({"refreshToken": reply["refreshToken"]} for reply in self.log_in(users, "token"))
        return [request("POST", "/api/auth/refresh", address(n), body=body) for n, body in enumerate(bodies, 1)]

    def plant_sessions(self, users: int) -> list[Request]:
        """Gives each user a browser session by SQL, where signing in would take hours."""

        def text(raw: bytes) -> str:
            return base64.urlsafe_b64encode(raw).decode().rstrip("=")

        now = int(time.time() * 1000)
        cookies = [text(os.urandom(16)) for _ in range(users)]
        hashes = (hashlib.sha256(cookie.encode()).digest() for cookie in cookies)
        rows = ((str(uuid.UUID(bytes=h[:16], version=4)), n, text(h)) for n, h in enumerate(hashes, 1))
        with closing(self.sqlite()) as database, database:
            database.executemany(
                f"""INSERT INTO sessions (sid, user_id, access_hash, channel, started_at, proved_at,
                    last_active_at, expires_at, access_expires_at)
                VALUES (?, ?, ?, 'pages', {now}, {now}, {now}, {now + 30 * 86_400_000}, {2**63 - 1})""",
                rows,
            )
        return [cookie_check(n, f"vestibule_session={cookie}") for n, cookie in enumerate(cookies, 1)]


def cookie_check(number: int, cookies: str) -> Request:
    return request("GET", "/forward-auth", address(number), f"Cookie: {cookies}")


def proxied_check(number: int, cookies: str, query: str) -> Request:
    """As a proxy asks. Without an app's name, the host is one that no app has."""
    host = "localhost:8080" if query else "other.localhost:8080"
    headers = ["X-Forwarded-Method: GET", "X-Forwarded-Proto: http", f"X-Forwarded-Host: {host}", "X-Forwarded-Uri: /notes/7"]
    return request("GET", f"/forward-auth{query}", address(number), "\r\n".join([f"Cookie: {cookies}", *headers]))
