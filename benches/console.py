"""An installation with a year of history, and an admin who looks at it."""

import itertools
import subprocess
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

from load import Sample, address
from servers import Vestibule

DAY = 86_400_000
# Those up to here keep the addresses that wrk knows.
PLAIN_USERS = 500
FIRST_NAMES = "ada amir chen elena fatima grace hugo ines jonas kenji lena maria noah olga priya sam tomas"
SYLLABLES = "ba ber do fen gar ha ki lan lo mar mi na pe qui ro sa ten to vi wa yor zu ler"
DOMAINS = "example.com mail.example post.example.org corp.example net.example"
LAST_MONTH = (datetime.now(UTC) - timedelta(days=30)).date()

SCREENS = {
    "overview": "/admin",
    "users": "/admin/users",
    "users, a later page": "/admin/users?after=800",
    "users who wait": "/admin/users?status=waiting",
    "users of a group": "/admin/users?group=customers",
    "search, a common name": "/admin/users?search=maria",
    "search, one address": "/admin/users?search=user417%40",
    "search, no match": "/admin/users?search=xylophone",
    "search in a large group": "/admin/users?search=maria&group=customers",
    "search in a small group": "/admin/users?search=maria&group=staff",
    "search among the unverified": "/admin/users?search=maria&status=unverified",
    "a user": "/admin/users/417",
    "editing a user": "/admin/users/417/edit",
    "groups": "/admin/groups",
    "a group": "/admin/groups/customers",
    "invitations": "/admin/invitations",
    "apps": "/admin/apps",
    "an app, trying a user": "/admin/apps/wiki?try=418",
    "events": "/admin/events",
    "events of a user": "/admin/events?user=417",
    "events of an actor": "/admin/events?actor=cli",
    "events of a kind": "/admin/events?kind=sign_in_failed",
    "events of an actor and a kind": "/admin/events?actor=cli&kind=signed_in",
    "events until a day": f"/admin/events?to={LAST_MONTH}",
    "mail": "/admin/mail",
}


def pick(words: str, number: str) -> str:
    """SQL for one of the words."""
    cases = [f"WHEN {index} THEN '{word}'" for index, word in enumerate(words.split())]
    return f"CASE ({number}) % {len(cases)} {' '.join(cases)} END"


class Installation(Vestibule):
    """Each user has a session and ten events. Half are customers, and one in a hundred is staff."""

    def __init__(self, folder: Path, postgres: bool, binary: Path, users: int) -> None:
        super().__init__(folder, postgres, binary, users)
        self.users = users
        for group in ("customers", "staff"):
            self.run("group", "create", group)
        url = "http://wiki.localhost:8080"
        self.run("app", "create", "wiki", "--group", "customers", "--url", url, "--redirect-uri", f"{url}/callback")
        self.execute(self._people() + self._history() + ("ANALYZE;" if postgres else ""))
        self.run("group", "add", "admins", address(1))

    def _people(self) -> str:
        first, last = pick(FIRST_NAMES, "id"), " || ".join(pick(SYLLABLES, f"id / {n}") for n in (1, 23, 529))
        return f"""
            UPDATE users SET display_name = {first} || ' ' || {last},
                email = CASE WHEN id <= {PLAIN_USERS} THEN email
                    ELSE {first} || '.' || {last} || id || '@' || {pick(DOMAINS, "id")} END,
                verified_at = CASE WHEN id <= {PLAIN_USERS} OR id % 20 <> 1 THEN created_at END,
                waiting_since = CASE WHEN id > {PLAIN_USERS} AND id % 1000 = 503 THEN created_at END,
                group_names = CASE WHEN id % 100 = 0 THEN 'customers,staff' WHEN id % 2 = 0 THEN 'customers' ELSE '' END;
            INSERT INTO memberships (group_name, user_id) SELECT 'customers', id FROM users WHERE id % 2 = 0;
            INSERT INTO memberships (group_name, user_id) SELECT 'staff', id FROM users WHERE id % 100 = 0;
            INSERT INTO sessions (sid, user_id, access_hash, channel, started_at, proved_at, last_active_at,
                expires_at, access_expires_at)
            SELECT uuid, id, uuid, 'pages', created_at, created_at, created_at, created_at + {20 * DAY}, {2**63 - 1}
            FROM users;"""

    def _history(self) -> str:
        count = 10 * self.users
        start, step = int(time.time() * 1000) - 360 * DAY, 360 * DAY // count
        kind = pick("signed_in " * 8 + "sign_in_failed signed_out signed_up", "n")
        return f"""
            WITH RECURSIVE numbers(n) AS (SELECT CAST(1 AS BIGINT) UNION ALL SELECT n + 1 FROM numbers WHERE n < {count})
            INSERT INTO audit_events (user_id, event, actor, channel, address, device_name, created_at)
            SELECT 1 + n * 7919 % {self.users}, CASE WHEN n % 101 = 0 THEN 'activated' ELSE {kind} END,
                CASE WHEN n % 101 = 0 THEN 'cli' END, 'pages', '192.0.2.' || n % 250, 'Firefox on Linux', {start} + n * {step}
            FROM numbers;"""

    def catch_up(self) -> None:
        """Waits for the server's own index and count."""
        while self.users > 10_000 and self._has_unindexed():
            time.sleep(2)
        if self.database_url:
            # What autovacuum would have done over the year.
            self.execute("VACUUM ANALYZE")

    def open_console(self) -> None:
        """Some screens need a recent sign-in, so this comes just before them."""
        [self.cookie] = self.log_in(1, "cookie")

    def _has_unindexed(self) -> bool:
        query = "SELECT id FROM users WHERE indexed_at IS NULL LIMIT 1"
        if self.database_url:
            return bool(subprocess.check_output(["psql", "-At", self.database_url, "-c", query]).strip())
        with closing(self.sqlite()) as database:
            return bool(database.execute(query).fetchall())

    def render_ms(self, screen: str) -> float:
        started = time.perf_counter()
        page, _ = self.call("GET", SCREENS[screen], cookie=self.cookie)
        if 'href="/admin/mail"' not in page or "aria-invalid" in page:
            raise RuntimeError(f"{screen} is not shown")
        return (time.perf_counter() - started) * 1000

    def while_browsing(self, load: Callable[[], Sample]) -> Sample:
        """The admin opens five screens a second."""
        done = threading.Event()

        def browse() -> None:
            screens = itertools.cycle(SCREENS)
            while not done.wait(0.2):
                self.render_ms(next(screens))

        with ThreadPoolExecutor(1) as pool:
            browsing = pool.submit(browse)
            try:
                return load()
            finally:
                done.set()
                browsing.result()
